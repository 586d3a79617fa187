#include "core/analysis/design/shown_settings.h"

#include "core/analysis/design/sweep.h"
#include "core/analysis/short_table.h"
#include "core/expression/typed_text.h"
#include "core/presentation/style.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::design {
namespace {

bool takes(const SavedAnalysis& saved, const Field& field) {
    const Analysis* analysis = findAnalysis(saved.kind);
    return analysis && std::ranges::count(analysis->options, &field) > 0;
}

/// The options that give values along one axis of an analysis.
class AxisOptions {
public:
    AxisOptions(const Project& project, const SavedAnalysis& saved, bool isSecond)
        : m_axis(project, saved.settings.text(isSecond ? secondParameter : option::parameter),
                 saved.settings.is(parameterView, "inverse"),
                 !isSecond                  ? horizontalUnitOf(project, saved.style)
                 : takes(saved, secondFrom) ? styleOfFigure(layered(project.style, saved.style), 0).value("y-unit")
                                            : QString()),
          m_timeUnit(project.properties.text(study::timeUnit)), m_from(isSecond ? secondFrom : sweepFrom),
          m_to(isSecond ? secondTo : sweepTo), m_isSecond(isSecond) {}

    void show(Properties& settings) const {
        const QString from = settings.text(m_from);
        const QString to = settings.text(m_to);
        const auto turns = [&](const QString& text) { return text.isEmpty() || isInverse(text); };
        const bool swaps = turns(from) && turns(to);
        settings.set(m_from, shown(swaps ? to : from)).set(m_to, shown(swaps ? from : to));
        QStringList values = m_isSecond ? settings.list(secondValues) : QStringList();
        std::ranges::transform(values, values.begin(), [&](const QString& text) { return shown(text); });
        if (m_isSecond)
            settings.set(secondValues, Properties::Value(values));
    }

    /// An end that was not edited keeps its text, wherever it is shown.
    void store(Properties& settings, const Field& field, const QString& typed) const {
        const QString from = settings.text(m_from);
        const QString to = settings.text(m_to);
        if ((from.isEmpty() || isInverse(from)) && (to.isEmpty() || isInverse(to)))
            settings.set(m_from, to).set(m_to, from);
        settings.set(field, stored(typed));
        // Ends that are both inverses would be shown the other way round.
        const Field& other = &field == &m_from ? m_to : m_from;
        if (isInverse(settings.text(other)))
            settings.set(other, stored(shown(settings.text(other))));
    }

    QString stored(const QString& typed) const {
        const AxisQuantity quantity = m_axis.quantity();
        if (!parseNumber(typed.trimmed()) || !(m_axis.isInverted() || quantity.hasOwnUnit()))
            return typed;
        return quantity.suffix().isEmpty() ? "1/" + typed.trimmed() : typed.trimmed() + quantity.suffix();
    }

    QString suffix() const { return m_axis.quantity().suffix(); }

private:
    /// The value of the parameter, for a bare number or one in the project's unit, and whether that is its inverse.
    std::optional<GivenValue> plainValue(const QString& text) const {
        const bool isRate = (m_axis.quantity().dimension() == Dimension::Rate) != m_axis.isInverted();
        if (const std::optional<double> bare = parseNumber(text.trimmed()))
            return GivenValue{*bare, false};
        const QString inverse = isRate ? ' ' + m_timeUnit : "/(1 " + m_timeUnit + ')';
        const auto number = text.endsWith(inverse) ? parseNumber(text.chopped(inverse.size())) : std::nullopt;
        return number && m_axis.hasMeaningfulInverse() ? std::optional(GivenValue{1 / *number, true}) : std::nullopt;
    }

    /// Whether the axis shows the inverse of the number that is written.
    bool isInverse(const QString& text) const {
        const std::optional<GivenValue> given = plainValue(text);
        return given && given->isInverse != m_axis.isInverted() && std::isfinite(m_axis.plotted(given->value));
    }

    QString shown(const QString& text) const {
        const QString bare = suffix().isEmpty() ? text.mid(2) : text.left(text.size() - suffix().size());
        if (bare != text && parseNumber(bare) && stored(bare) == text)
            return bare;
        const std::optional<GivenValue> given = plainValue(text);
        if (!given || (!given->isInverse && stored(text) == text))
            return text;
        const double value = m_axis.quantity().shown(m_axis.plotted(given->value));
        return std::isfinite(value) ? roundedText(value, 12) : text;
    }

    ParameterAxis m_axis;
    QString m_timeUnit;
    const Field& m_from;
    const Field& m_to;
    bool m_isSecond;
};

/// A list that cannot be taken apart is left for the analysis to complain of.
QString withEachValue(const QString& list, const std::function<QString(const QString&, const QStringList&)>& change) {
    try {
        QList<QStringList> items = itemsOfList(list);
        for (QStringList& parts : items) {
            const QStringList written = parts;
            for (QString& part : parts)
                part = change(part, written);
        }
        return listOfItems(items);
    } catch (const Error&) {
        return list;
    }
}

bool isAllBare(const QStringList& parts) {
    return std::ranges::all_of(parts,
                               [](const QString& part) { return parseNumber(storedExpression(part)).has_value(); });
}

QString rowSuffix(const Project& project, const SavedAnalysis& saved) {
    return takes(saved, sweepFrom)
               ? AxisOptions(project, saved, false).suffix()
               : AxisQuantity(project, Dimension::Time, horizontalUnitOf(project, saved.style)).suffix();
}

} // namespace

Properties shownSettings(const Project& project, const SavedAnalysis& saved) {
    Properties settings = saved.settings;
    if (takes(saved, sweepFrom))
        AxisOptions(project, saved, false).show(settings);
    if (takes(saved, secondParameter))
        AxisOptions(project, saved, true).show(settings);
    if (takes(saved, option::at)) {
        const QString suffix = rowSuffix(project, saved);
        const auto hasIt = [&](const QString& part) {
            return part.endsWith(suffix) && parseNumber(part.chopped(suffix.size()));
        };
        const auto bare = [&](const QString& part, const QStringList& all) {
            return std::ranges::all_of(all, hasIt) ? part.chopped(suffix.size()) : part;
        };
        settings.set(option::at, withEachValue(settings.text(option::at), bare));
    }
    return settings;
}

Properties withShownValue(const Project& project, const SavedAnalysis& saved, const Field& field,
                          const Properties::Value& value) {
    Properties settings = saved.settings;
    if (&field == &option::at) {
        // With their unit, the rows stay the same ones when the axis is turned or given another unit.
        const QString suffix = rowSuffix(project, saved);
        const auto withUnit = [&](const QString& part, const QStringList& all) {
            return storedExpression(part) + (isAllBare(all) ? suffix : QString());
        };
        return settings.set(field, withEachValue(std::get<QString>(value), withUnit));
    }
    if (&field == &secondValues) {
        const AxisOptions options(project, saved, true);
        QStringList values = std::get<QStringList>(value);
        std::ranges::transform(values, values.begin(), [&](const QString& text) { return options.stored(text); });
        return settings.set(field, Properties::Value(values));
    }
    for (const bool isSecond : {false, true}) {
        if (&field == (isSecond ? &secondFrom : &sweepFrom) || &field == (isSecond ? &secondTo : &sweepTo)) {
            AxisOptions(project, saved, isSecond).store(settings, field, std::get<QString>(value));
            return settings;
        }
    }
    return settings.set(field, value);
}

} // namespace nines::design
