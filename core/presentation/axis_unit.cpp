#include "core/presentation/axis_unit.h"

#include "core/expression/units.h"

#include <QRegularExpression>

namespace nines {

std::optional<AxisUnit> AxisUnit::named(const QString& text) {
    static const QRegularExpression inverse(R"(^1?/|\^-1$|⁻¹$)");
    const QString written = QString(text).remove(' ');
    if (written == u"%")
        return AxisUnit{written, Kind::Share, 100};
    const QString base = QString(written).remove(inverse);
    const std::optional<Unit> unit = findUnit(base);
    if (!unit || (unit->isRate && base != written))
        return std::nullopt;
    if (base != written)
        return AxisUnit{"1/" + base, Kind::Rate, unit->seconds};
    return AxisUnit{base, unit->isRate ? Kind::Rate : Kind::Time, unit->seconds};
}

QStringList AxisUnit::names() {
    return {"s", "min", "h", "d", "y", "1/s", "1/min", "1/h", "1/d", "1/y", "FIT", "%"};
}

double AxisUnit::convert(double value, const AxisUnit& other) const {
    if (size == other.size)
        return value;
    return kind == Kind::Time ? value * size / other.size : value * other.size / size;
}

AxisTitle AxisTitle::of(const Label& title) {
    static const QRegularExpression bracketed(R"( \(([^()]+)\)$)");
    const QRegularExpressionMatch match = bracketed.match(title.isEmpty() ? QString() : title.runs().last().text);
    const std::optional<AxisUnit> unit = AxisUnit::named(match.captured(1));
    if (!unit)
        return {.name = title};
    Label name;
    for (const Label::Run& run : title.runs())
        name += Label(&run == &title.runs().last() ? run.text.left(match.capturedStart()) : run.text, run.script);
    return {name, *unit};
}

Label AxisTitle::label() const {
    return unit.name.isEmpty() || name.isEmpty() ? name : name + Label(" (" + unit.name + ')');
}

} // namespace nines
