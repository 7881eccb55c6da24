#include "core/workload/reading/fields.h"

#include "core/support/strings.h"

#include <algorithm>
#include <cmath>

namespace sledscope::reading {
namespace {

/// ZA appends to a zone, ZR and its like manage zones, and WZ writes zeroes without a transfer.
Operation operation_with_z(std::string_view letters) {
    if (letters.size() < 2 || letters.find_first_not_of("ZWRAFOCSMU") != std::string::npos) {
        return Operation::unknown;
    }
    if (letters.starts_with("ZA")) {
        return Operation::write;
    }
    return letters[0] == 'Z' || letters.starts_with("WZ") ? Operation::other : Operation::unknown;
}

/// DiskRead, REQ_OP_WRITE, READ(10), PUT or write_zeroes.
Operation operation_by_long_name(std::string_view text) {
    std::string letters = to_lower(text);
    std::erase_if(letters, [](char c) { return !is_letter(c); });
    std::string_view name = letters;
    for (const std::string_view prefix : {"disk", "req", "io", "op"}) {
        name.remove_prefix(name.starts_with(prefix) ? prefix.size() : 0);
    }
    if (is_among(name, {"read", "get"})) {
        return Operation::read;
    }
    if (is_among(name, {"write", "put"})) {
        return Operation::write;
    }
    return is_among(name, {"flush", "sync", "fsync", "syncfs", "datasync", "syncfilerange", "trim",
                           "discard", "unmap", "writezeroes"})
               ? Operation::other
               : Operation::unknown;
}

/// blktrace's letters: an optional F for a flush, the operation, and then its flags.
Operation operation_by_letters(std::string_view letters) {
    if (letters.size() > 1 && to_lower(letters[0]) == 'f') {
        letters.remove_prefix(1);
    }
    if (letters.empty() || letters.find_first_not_of("FASMBEUfasmbeu", 1) != std::string::npos ||
        letters[0] == 'Z') {
        return operation_with_z(letters);
    }
    switch (to_lower(letters[0])) {
    case 'r': return Operation::read;
    case 'w': return Operation::write;
    case 'd':
    case 'f':
    case 'n': return Operation::other;
    default: return Operation::unknown;
    }
}

Operation by_flag(const Cell& cell, Operation if_set, Operation if_clear) {
    const bool is_word = !cell.text.empty() && is_letter(cell.text[0]);
    const std::optional<std::uint64_t> flag = is_word ? std::nullopt : cell.whole();
    if (flag == 1 || (is_word && is_among(cell.text, {"true", "yes"}))) {
        return if_set;
    }
    if (flag == 0 || (is_word && is_among(cell.text, {"false", "no"}))) {
        return if_clear;
    }
    return operation_by_word(cell);
}

void refuse_if_missing_or_rounded(const Cell& cell) {
    if (cell.text.empty()) {
        throw BadRecord(Text::tr("A number is missing."));
    }
    if (cell.is_rounded()) {
        throw InputError(Text::tr("%1 has lost its last digits: a spreadsheet has rounded it. Use "
                                  "the original file, or import that column into the spreadsheet "
                                  "as text.")
                             .arg(excerpt(cell.text)));
    }
}

} // namespace

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](auto other) { return equal_ignoring_case(word, other); });
}

Operation operation_by_word(const Cell& cell) {
    if (is_among(cell.text, {"r", "read", "rd"})) {
        return Operation::read;
    }
    if (is_among(cell.text, {"w", "write", "wr"})) {
        return Operation::write;
    }
    const Operation operation = operation_by_letters(cell.text);
    return operation == Operation::unknown && cell.text.size() > 2 && is_letter(cell.text[0])
               ? operation_by_long_name(cell.text)
               : operation;
}

Operation operation_by_scsi_code(std::uint8_t code) {
    switch (code) {
    case 0x08:
    case 0x28:
    case 0x88:
    case 0xa8: return Operation::read;
    case 0x0a:
    case 0x2a:
    case 0x8a:
    case 0xaa: return Operation::write;
    default: return Operation::other;
    }
}

Operation one_is_read(const Cell& cell) {
    return by_flag(cell, Operation::read, Operation::write);
}

Operation one_is_write(const Cell& cell) {
    return by_flag(cell, Operation::write, Operation::read);
}

std::uint64_t spelled_bytes(const Cell& cell, std::uint64_t unit_bytes) {
    if (const auto count = cell.whole()) {
        return to_bytes(*count, unit_bytes);
    }
    refuse_if_missing_or_rounded(cell);
    // Half a KiB is a whole number of bytes. Half a sector is a sign of the wrong column.
    const double bytes = cell.stamp().value_or(Stamp{-1}).value() * static_cast<double>(unit_bytes);
    if (unit_bytes == bytes_in(ByteUnit::kib) && bytes >= 0 && bytes < 0x1p53 &&
        bytes == std::floor(bytes)) {
        return static_cast<std::uint64_t>(bytes);
    }
    throw BadRecord(
        Text::tr("\"%1\" is not an offset or a size, which is a whole number from 0 up.")
            .arg(excerpt(cell.text)));
}

Stamp spelled_time(const Cell& cell) {
    if (const auto stamp = cell.stamp()) {
        return *stamp;
    }
    refuse_if_missing_or_rounded(cell);
    throw BadRecord(Text::tr("\"%1\" is not a time, which is a number or a date such as "
                             "2024-05-31T12:00:00.25.")
                        .arg(excerpt(cell.text)));
}

} // namespace sledscope::reading
