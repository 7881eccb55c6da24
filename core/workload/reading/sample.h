#pragma once

#include "core/workload/reading/rows.h"

#include <algorithm>

namespace sledscope::reading {

/// The first rows of a file, split by one separator, from which its format and units are judged.
/// It points into the text, so it must not be used once that is read on.
class Sample {
public:
    /// `head` is as ByteStream::peek() gives it.
    Sample(std::string_view head, char separator);
    Sample(Sample&&) = default;

    [[nodiscard]] Dialect dialect() const { return dialect_; }
    [[nodiscard]] std::span<const Row> rows() const { return rows_; }
    /// The rows that look like data.
    [[nodiscard]] std::span<const Row* const> data() const { return data_; }
    /// Null if nothing stands above the data.
    [[nodiscard]] const Row* header() const { return header_; }
    /// A number such as 1,234, if nothing in the sample shows what its comma means.
    [[nodiscard]] const std::optional<std::string>& doubtful_number() const { return doubtful_; }

    /// The share of all rows that are data and fit. It can be compared between separators.
    template <typename Fits>
    [[nodiscard]] double share_of(Fits fits) const {
        const auto count = std::ranges::count_if(data_, [&](const Row* row) { return fits(*row); });
        return count == 0 ? 0 : static_cast<double>(count) / static_cast<double>(rows_.size());
    }

    /// Whether more than half of the data fit.
    template <typename Fits>
    [[nodiscard]] bool mostly(Fits fits) const {
        return 2 * std::ranges::count_if(data_, [&](const Row* row) { return fits(*row); }) >
               std::ssize(data_);
    }

private:
    void split(std::string_view head);
    char find_decimal_mark();

    Dialect dialect_;
    std::vector<std::vector<Cell>> cells_;
    std::vector<Row> rows_;
    std::vector<const Row*> data_;
    const Row* header_ = nullptr;
    std::optional<std::string> doubtful_;
};

/// One for each separator.
std::vector<Sample> samples_of(std::string_view head);
/// The one whose separator sets the most numbers apart.
const Sample& likeliest_sample(std::span<const Sample> samples);

} // namespace sledscope::reading
