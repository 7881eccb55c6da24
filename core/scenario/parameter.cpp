#include "core/scenario/parameter.h"

#include "core/scenario/keys.h"

namespace sledscope {

void Parameter::set(Scenario& scenario, const Value& value) const {
    field.set(scenario, *this, checked(value));
}

Value Parameter::checked(const Value& value) const {
    return rule_of(*this).checked(value);
}

Value Parameter::parse(std::string_view text) const {
    return rule_of(*this).parse(text);
}

Text Parameter::allowed_values() const {
    return rule_of(*this).allowed_values();
}

} // namespace sledscope
