#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <variant>
#include <vector>

namespace sledscope {

/// A choice is held as its name.
using Value = std::variant<double, std::int64_t, bool, std::string>;

/// What is saved with a scenario but has no effect on its run: the tables [study] and
/// [figure.NAME], which the layers that use them interpret. Keys are whole and dotted, as in
/// "figure.latency.width_mm". A whole real number reads back as an integer; see to_number().
using Attachment = std::variant<Value, std::vector<Value>>;
using Attachments = std::map<std::string, Attachment, std::less<>>;

/// The form that Parameter::parse() reads back exactly.
std::string to_string(const Value& value);
/// A real or an integer value as a number.
double to_number(const Value& value);

} // namespace sledscope
