#include "core/workload/reading/sample.h"

#include "core/support/strings.h"
#include "core/workload/reading/header.h"

namespace sledscope::reading {
namespace {

constexpr std::size_t sample_rows = 500;

/// Whether `text` is a number only if `mark` is the decimal mark.
bool needs_mark(std::string_view text, char mark) {
    const auto is_number_with = [&](char decimal_mark) {
        const Cell cell{.text = text, .decimal_mark = decimal_mark};
        return cell.stamp().has_value();
    };
    return text.find_first_of(".,") != std::string_view::npos && is_number_with(mark) &&
           !is_number_with(mark == '.' ? ',' : '.');
}

} // namespace

Sample::Sample(std::string_view head, char separator) : dialect_{separator, '.'} {
    split(head);
    if (find_decimal_mark() == ',') {
        dialect_.decimal_mark = ',';
        split(head);
    }
    for (const Row& row : rows_) {
        if (row.looks_like_data()) {
            data_.push_back(&row);
        }
    }
    header_ = find_header(*this);
}

void Sample::split(std::string_view head) {
    const bool is_whole_file = head.size() < ByteStream::max_peek_bytes;
    rows_.clear();
    cells_.clear();
    RowSplitter splitter(dialect_);
    while (!head.empty() && rows_.size() < sample_rows) {
        head.remove_prefix(splitter.split(head));
        const Row& row = splitter.row();
        if (!row.cells.empty() && (is_whole_file || !head.empty())) {
            rows_.push_back(
                {cells_.emplace_back(row.cells.begin(), row.cells.end()), row.text, row.line});
        }
    }
}

char Sample::find_decimal_mark() {
    std::size_t for_point = 0;
    std::size_t for_comma = 0;
    std::optional<std::string> with_comma;
    for (const Row& row : rows_) {
        for (const Cell& cell : row.cells) {
            if (cell.decimals == 0 || cell.text.empty() || !is_digit(cell.text[0])) {
                continue;
            }
            for_point += needs_mark(cell.text, '.') ? 1U : 0U;
            for_comma += needs_mark(cell.text, ',') ? 1U : 0U;
            if (!with_comma && is_grouped(cell.text, ',')) {
                with_comma = cell.text;
            }
        }
    }
    if (for_point + for_comma > 0 || !with_comma) {
        // blkparse has a device such as 8,16 beside each time, so a bare majority is not enough.
        return for_comma > 4 * for_point ? ',' : '.';
    }
    doubtful_ = with_comma;
    // Spreadsheets separate by semicolons just where the comma is the decimal mark.
    return dialect_.separator == ';' ? ',' : '.';
}

std::vector<Sample> samples_of(std::string_view head) {
    std::vector<Sample> samples;
    for (const char separator : {';', ',', '|', '\t', ' '}) {
        samples.emplace_back(head, separator);
    }
    return samples;
}

const Sample& likeliest_sample(std::span<const Sample> samples) {
    return *std::ranges::max_element(samples, {}, [](const Sample& sample) {
        std::ptrdiff_t numbers = 0;
        for (const Row* row : sample.data()) {
            numbers += std::ranges::count_if(row->cells, &Cell::is_number);
        }
        return numbers;
    });
}

} // namespace sledscope::reading
