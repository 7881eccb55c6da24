#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace sledscope {

/// An ordered set held in short arrays. A short queue is a single array, as quick as a sorted
/// vector, and a queue of millions still takes an insertion in well under a microsecond.
template <typename T>
class SortedList {
public:
    /// Points at an element or at the end. Any change to the list makes it invalid.
    struct Cursor {
        std::size_t chunk = 0;
        std::size_t index = 0;

        bool operator==(const Cursor&) const = default;
    };

    SortedList() : chunks_(1) {}

    [[nodiscard]] bool empty() const { return chunks_.front().empty(); }
    [[nodiscard]] Cursor begin() const { return {}; }
    [[nodiscard]] Cursor end() const { return {chunks_.size() - 1, chunks_.back().size()}; }
    [[nodiscard]] const T& operator[](Cursor at) const { return chunks_[at.chunk][at.index]; }

    /// Some of the elements from `at` onward, or of those just before it. Empty only at that end.
    [[nodiscard]] std::span<const T> run_from(Cursor at) const {
        return std::span(chunks_[at.chunk]).subspan(at.index);
    }
    [[nodiscard]] std::span<const T> run_before(Cursor at) const {
        return at.index == 0 && at.chunk > 0 ? chunks_[at.chunk - 1]
                                             : std::span(chunks_[at.chunk]).first(at.index);
    }

    /// By no more than the length of that run.
    [[nodiscard]] Cursor advanced(Cursor at, std::size_t count) const {
        const bool leaves_chunk =
            at.index + count == chunks_[at.chunk].size() && at.chunk + 1 < chunks_.size();
        return leaves_chunk ? Cursor{at.chunk + 1, 0} : Cursor{at.chunk, at.index + count};
    }
    [[nodiscard]] Cursor retreated(Cursor at, std::size_t count) const {
        return at.index > 0 ? Cursor{at.chunk, at.index - count}
                            : Cursor{at.chunk - 1, chunks_[at.chunk - 1].size() - count};
    }

    /// The first element that is not less than `value`.
    [[nodiscard]] Cursor lower_bound(const T& value) const {
        const std::size_t chunk = count_below(lasts_, value);
        return {chunk, count_below(chunks_[chunk], value)};
    }

    void insert(const T& value) {
        const Cursor at = lower_bound(value);
        std::vector<T>& chunk = chunks_[at.chunk];
        chunk.insert(chunk.begin() + offset(at.index), value);
        if (chunk.size() == chunk_capacity) {
            split(at.chunk);
        }
    }

    void erase(Cursor at) {
        std::vector<T>& chunk = chunks_[at.chunk];
        chunk.erase(chunk.begin() + offset(at.index));
        if (chunk.empty() && chunks_.size() > 1) {
            spare_.push_back(std::move(chunk));
            chunks_.erase(chunks_.begin() + offset(at.chunk));
            lasts_.erase(lasts_.begin() + offset(std::min(at.chunk, lasts_.size() - 1)));
        } else if (at.chunk < lasts_.size()) {
            lasts_[at.chunk] = chunk.back();
        }
    }

    /// `value` must be in the list.
    void erase(const T& value) { erase(lower_bound(value)); }

private:
    static constexpr std::size_t chunk_capacity = 128;

    static std::ptrdiff_t offset(std::size_t index) { return static_cast<std::ptrdiff_t>(index); }

    /// A binary search without branches, which random keys would mispredict half the time.
    static std::size_t count_below(const std::vector<T>& sorted, const T& value) {
        std::size_t low = 0;
        std::size_t length = sorted.size();
        for (; length > 1; length -= length / 2) {
            low += static_cast<std::size_t>(sorted[low + length / 2 - 1] < value) * (length / 2);
        }
        return low + static_cast<std::size_t>(length == 1 && sorted[low] < value);
    }

    void split(std::size_t index) {
        std::vector<T> upper;
        if (!spare_.empty()) {
            upper = std::move(spare_.back());
            spare_.pop_back();
        }
        upper.reserve(chunk_capacity);
        std::vector<T>& lower = chunks_[index];
        upper.assign(lower.begin() + offset(chunk_capacity / 2), lower.end());
        lower.resize(chunk_capacity / 2);
        lasts_.insert(lasts_.begin() + offset(index), lower.back());
        chunks_.insert(chunks_.begin() + offset(index + 1), std::move(upper));
    }

    /// None is empty, unless it is the only one.
    std::vector<std::vector<T>> chunks_;
    /// The last element of each chunk but the final one.
    std::vector<T> lasts_;
    std::vector<std::vector<T>> spare_;
};

} // namespace sledscope
