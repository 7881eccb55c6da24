#pragma once

#include "core/scenario/key_codec.h"
#include "core/support/error.h"
#include "core/support/suggest.h"

#include <algorithm>
#include <optional>
#include <type_traits>

// One mechanism declares and checks the keys of parameters, studies, figures and views.
namespace sledscope {

/// What a key accepts. Every key of every table is checked by one of these.
struct KeyRule {
    /// How errors call the key.
    std::string_view spelling;
    ValueType type{};
    Range limits{};
    std::span<const Choice> choices{};

    // These throw InputError for a value of the wrong type or outside the limits.
    /// `value` in the key's own type.
    [[nodiscard]] Value checked(const Value& value) const;
    /// Reads a value as typed on a command line.
    [[nodiscard]] Value parse(std::string_view text) const;
    /// As checked(), but takes a number or a flag in quotes, and a choice in any letter case.
    [[nodiscard]] Value as_meant(const Value& value) const;

    /// "1 to 10", or the names of the choices.
    [[nodiscard]] Text allowed_values() const;
};

KeyRule rule_of(const Parameter& parameter);

/// The one declaration of a setting that lives in an Owner, as a Parameter lives in a Scenario.
/// Its line in a file, its flag and its checks all come from it.
template <typename Owner>
struct Key {
    /// Made by key_field().
    struct Field {
        ValueType type{};
        std::optional<Attachment> (*get)(const Owner&, const KeyRule&) = nullptr;
        void (*set)(Owner&, const std::optional<Attachment>&, const KeyRule&) = nullptr;
    };

    std::string_view key;
    Field field;
    Text help{};
    Range limits{-1e15, 1e15};
    std::vector<Choice> choices{};

    [[nodiscard]] ValueType type() const {
        return choices.empty() ? field.type : ValueType::choice;
    }
    [[nodiscard]] KeyRule rule(std::string_view spelling) const {
        return {spelling, type(), limits, choices};
    }
    /// Nothing if the field is optional and not set.
    [[nodiscard]] std::optional<Attachment> get(const Owner& owner) const {
        return field.get(owner, rule(key));
    }
    /// Nothing unsets an optional field. Throws InputError, which calls the key `spelling`.
    void set(Owner& owner, const std::optional<Attachment>& value,
             std::string_view spelling = {}) const {
        field.set(owner, value, rule(spelling.empty() ? key : spelling));
    }
};

/// One value as a list of one.
std::vector<Value> items_of(const Attachment& entry);
/// Throws InputError for a list.
const Value& single_value_of(const Attachment& entry, std::string_view spelling);

/// How a field holds its values: exactly one, at most one, or a list.
template <typename T>
struct KeyShape {
    using Item = T;

    static std::optional<Attachment> get(const T& field, const KeyRule& rule) {
        return KeyCodec<T>::encode(field, rule.choices);
    }
    static T make(const std::optional<Attachment>& entry, const KeyRule& rule) {
        const Value checked = rule.as_meant(single_value_of(entry.value(), rule.spelling));
        try {
            return KeyCodec<T>::decode(checked, rule.choices);
        } catch (const InputError& error) {
            throw InputError(Text::tr("%1: %2").arg(rule.spelling).arg(error.text()));
        }
    }
};

template <typename T>
struct KeyShape<std::optional<T>> {
    using Item = T;

    static std::optional<Attachment> get(const std::optional<T>& field, const KeyRule& rule) {
        return field ? KeyShape<T>::get(*field, rule) : std::nullopt;
    }
    static std::optional<T> make(const std::optional<Attachment>& entry, const KeyRule& rule) {
        return entry ? std::optional(KeyShape<T>::make(entry, rule)) : std::nullopt;
    }
};

template <typename T>
struct KeyShape<std::vector<T>> {
    using Item = T;

    static std::optional<Attachment> get(const std::vector<T>& field, const KeyRule& rule) {
        std::vector<Value> items;
        items.reserve(field.size());
        for (const T& item : field) {
            items.push_back(KeyCodec<T>::encode(item, rule.choices));
        }
        return items;
    }
    static std::vector<T> make(const std::optional<Attachment>& entry, const KeyRule& rule) {
        std::vector<T> list;
        for (const Value& item : items_of(entry.value())) {
            list.push_back(KeyShape<T>::make(item, rule));
        }
        return list;
    }
};

/// Ties a key to the field at the end of a path of members.
template <typename Owner, auto... path>
Key<Owner>::Field key_field() {
    using Shape = KeyShape<std::remove_cvref_t<decltype((std::declval<Owner>().*....*path))>>;
    return {KeyCodec<typename Shape::Item>::type,
            [](const Owner& owner, const KeyRule& rule) {
                return Shape::get((owner.*....*path), rule);
            },
            [](Owner& owner, const std::optional<Attachment>& entry, const KeyRule& rule) {
                (owner.*....*path) = Shape::make(entry, rule);
            }};
}

template <typename Owner>
using Keys = std::vector<Key<Owner>>;

/// `prefix` is that of the table, as in "study.". Throws InputError, naming the nearest key.
template <typename Owner>
const Key<Owner>& key_named(const Keys<Owner>& keys, std::string_view name,
                            std::string_view prefix = {}) {
    std::vector<std::string_view> names;
    for (const Key<Owner>& key : keys) {
        if (key.key == name) {
            return key;
        }
        names.push_back(key.key);
    }
    throw InputError(Text::tr("There is no key %1%2. Did you mean %1%3?")
                         .arg(prefix)
                         .arg(name)
                         .arg(nearest_name(name, names)));
}

/// Sets what `entries` has under `prefix`. Throws InputError.
template <typename Owner>
void read_keys(const Keys<Owner>& keys, const Attachments& entries, std::string_view prefix,
               Owner& owner) {
    for (const auto& [spelling, entry] : entries) {
        if (spelling.starts_with(prefix)) {
            key_named(keys, std::string_view(spelling).substr(prefix.size()), prefix)
                .set(owner, entry, spelling);
        }
    }
}

/// Replaces what `entries` has under `prefix` by the keys in which `owner` differs from a new one.
template <typename Owner>
void write_keys(const Keys<Owner>& keys, const Owner& owner, const std::string& prefix,
                Attachments& entries) {
    std::erase_if(entries, [&](const auto& entry) { return entry.first.starts_with(prefix); });
    const Owner usual{};
    for (const Key<Owner>& key : keys) {
        if (const std::optional<Attachment> entry = key.get(owner);
            entry && entry != key.get(usual)) {
            entries.emplace(prefix + std::string(key.key), *entry);
        }
    }
}

} // namespace sledscope
