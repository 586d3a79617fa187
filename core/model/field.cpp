#include "core/model/field.h"

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

Properties::Value fallbackOf(const Field& field) {
    if (field.isList())
        return QStringList();
    if (field.isBindings())
        return Bindings();
    return QString::fromUtf8(field.fallback);
}

/// What the value fails to be, or null.
const char* unmetRange(double value, Range range) {
    const bool whole = value == std::floor(value) && value <= std::numeric_limits<int>::max();
    switch (range) {
    case Range::Any: return std::isnan(value) ? Tr::mark("be a number") : nullptr;
    case Range::NonNegative:
        return value < 0              ? Tr::mark("not be negative")
               : std::isfinite(value) ? nullptr
                                      : Tr::mark("be a finite number");
    case Range::Positive: return value > 0 && std::isfinite(value) ? nullptr : Tr::mark("be positive and finite");
    case Range::Probability: return value >= 0 && value <= 1 ? nullptr : Tr::mark("lie between 0 and 1");
    case Range::Count: return whole && value >= 0 ? nullptr : Tr::mark("be a whole number, 0 or more");
    case Range::PositiveCount: return whole && value >= 1 ? nullptr : Tr::mark("be a whole number, 1 or more");
    }
    return nullptr;
}

} // namespace

bool Field::holdsExpressions() const {
    return type == Type::Expression || type == Type::Expressions || type == Type::Distribution ||
           type == Type::Measure || type == Type::Measures || isBindings();
}

const Field* findField(const Fields& fields, const QString& key) {
    const auto found =
        std::ranges::find_if(fields, [&](const Field* field) { return key == QLatin1String(field->key); });
    return found == fields.end() ? nullptr : *found;
}

void requireRange(double value, Range range) {
    if (const char* rule = unmetRange(value, range))
        throw Error(Tr::tr("The value is %1, but it must %2.").arg(roundedText(value), Tr::tr(rule)));
}

const Properties::Value* Properties::find(const Field& field) const {
    const QLatin1String key(field.key);
    for (const Entry& entry : m_entries) {
        if (entry.key == key)
            return &entry.value;
    }
    return nullptr;
}

Properties::Value Properties::value(const Field& field) const {
    const Value* stored = find(field);
    return stored ? *stored : fallbackOf(field);
}

QString Properties::text(const Field& field) const {
    return std::get<QString>(value(field));
}

QStringList Properties::list(const Field& field) const {
    return std::get<QStringList>(value(field));
}

Bindings Properties::bindings(const Field& field) const {
    return std::get<Bindings>(value(field));
}

bool Properties::applies(const Field& field) const {
    const Field* deciding = field.onlyIf.field;
    if (!deciding || !applies(*deciding))
        return !deciding;
    const QString values = field.onlyIf.values;
    return values.isEmpty() ? has(*deciding) : values.split('|').contains(text(*deciding));
}

Properties& Properties::set(const Field& field, const Value& value) {
    const QLatin1String key(field.key);
    const qsizetype index =
        std::ranges::count_if(std::as_const(m_entries), [&](const Entry& e) { return e.key < key; });
    Entry entry{key, value};
    if (has(field))
        m_entries.remove(index);
    if (entry.value != fallbackOf(field))
        m_entries.insert(index, std::move(entry));
    return *this;
}

void Properties::keepOnly(const Fields& fields) {
    m_entries.removeIf([&](const Entry& entry) { return !findField(fields, entry.key); });
}

} // namespace nines
