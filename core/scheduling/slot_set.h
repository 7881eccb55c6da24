#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace sledscope {

/// Some of the slots of a block, in which slot = row · lanes + lane. Each lane has a bit for each
/// row, so that vector instructions can fill the set without moving anything between lanes.
class SlotSet {
public:
    static constexpr std::size_t lanes = 32;
    static constexpr std::size_t rows = 16;
    using Lanes = std::array<std::uint16_t, lanes>;

    explicit SlotSet(const Lanes& bits) : words_(std::bit_cast<Words>(bits)) { mark_words(); }

    [[nodiscard]] bool empty() const { return marks_ == 0; }

    /// Removes one slot. A loop over the words would cost a wrong guess for each.
    std::size_t take() {
        const auto index = static_cast<std::size_t>(std::countr_zero(marks_));
        std::uint64_t& word = words_[index];
        const auto bit = static_cast<std::size_t>(std::countr_zero(word));
        word &= word - 1;
        marks_ ^= static_cast<unsigned>(word == 0) << index;
        const std::size_t part = std::endian::native == std::endian::little
                                     ? bit / rows
                                     : lanes_per_word - 1 - bit / rows;
        return bit % rows * lanes + index * lanes_per_word + part;
    }

    /// `other` must be of the same block.
    void keep(const SlotSet& other) {
        for (std::size_t i = 0; i < words_.size(); ++i) {
            words_[i] &= other.words_[i];
        }
        mark_words();
    }

private:
    static constexpr std::size_t lanes_per_word = 4;
    using Words = std::array<std::uint64_t, lanes / lanes_per_word>;

    void mark_words() {
        marks_ = 0;
        for (std::size_t i = 0; i < words_.size(); ++i) {
            marks_ |= static_cast<unsigned>(words_[i] != 0) << i;
        }
    }

    Words words_;
    /// A bit for each word that is not 0.
    unsigned marks_ = 0;
};

} // namespace sledscope
