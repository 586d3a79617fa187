#include "core/presentation/figure_styling.h"

#include "core/presentation/axis_unit.h"
#include "core/presentation/number_format.h"
#include "core/presentation/style.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace nines {
namespace {

/// An axis of a figure, and all that is measured along it.
struct Dimensioned {
    QString key; ///< "x", "y" or "scale"
    Axis& axis;
    std::optional<Qt::Orientation> orientation;
    std::vector<double*> values;

    void add(std::vector<double>& list) {
        for (double& value : list)
            values.push_back(&value);
    }
};

Dimensioned along(Figure& figure, Qt::Orientation orientation) {
    const bool isX = orientation == Qt::Horizontal;
    Dimensioned found{isX ? "x" : "y", isX ? figure.x : figure.y, orientation, {}};
    for (Series& series : figure.series) {
        found.add(isX ? series.x : series.y);
        if (isX == (series.style == Series::Style::HorizontalBars))
            found.add(series.base);
    }
    if (figure.map)
        found.add(isX ? figure.map->x : figure.map->y);
    for (Marker& marker : figure.markers)
        found.values.push_back(isX ? &marker.x : &marker.y);
    for (Guide& guide : figure.guides) {
        if (guide.orientation != orientation)
            found.values.push_back(&guide.value);
    }
    for (Region& region : figure.regions) {
        if (isX)
            found.values.insert(found.values.end(), {&region.from, &region.to});
    }
    return found;
}

/// Nobody says 0.002778 h.
void humanise(Wording::Amount& amount) {
    if (AxisUnit::named(amount.unit).value_or(AxisUnit()).kind == AxisUnit::Kind::Time && std::abs(amount.value) < 1)
        std::tie(amount.value, amount.unit) = humanDuration(amount.value, amount.unit, true);
}

class FigureStyler {
public:
    FigureStyler(Figure& figure, const StyleSettings& style) : m_figure(figure), m_style(style) {}

    QMap<QString, QString> apply() {
        m_figure.page = pageStyleOf(m_style);
        styleTitles();
        styleAxis(along(m_figure, Qt::Horizontal));
        styleAxis(along(m_figure, Qt::Vertical));
        if (m_figure.map) {
            Dimensioned scale{"scale", m_figure.map->scale, {}, {}};
            scale.add(m_figure.map->values);
            styleAxis(scale);
        }
        for (std::size_t i = 0; i < m_figure.series.size(); ++i)
            styleSeries(m_figure.series[i], stylekey::ofSeries(m_figure, i));
        for (std::size_t i = 0; i < m_figure.markers.size(); ++i)
            styleLabel(m_figure.markers[i], stylekey::ofMarker(m_figure, i));
        for (std::size_t i = 0; i < m_figure.guides.size(); ++i)
            styleLabel(m_figure.guides[i], stylekey::ofGuide(i));
        for (std::size_t i = 0; i < m_figure.regions.size(); ++i)
            replaceText(m_figure.regions[i].label, stylekey::ofRegion(i) + "-text");
        m_figure.legend = Figure::LegendPlace(styleChoice(stylekey::legendPlaces, m_style.value("legend")).value_or(0));
        m_figure.legendPlace = stylePlace(m_style.value("legend"));
        m_figure.grid = Figure::Grid(styleChoice(stylekey::grids, m_style.value("grid")).value_or(0));
        for (const QString& key : m_style.keys()) {
            if (key.startsWith("series-") && key.section('-', 1, 1).toUInt() > m_figure.series.size())
                m_misfits.insert(key, Tr::tr("the figure has no such series"));
        }
        return m_misfits;
    }

private:
    void replaceText(Label& label, const QString& key) const {
        if (m_style.contains(key))
            label = labelOfTyped(m_style.value(key));
    }

    /// A hidden title is kept, since it still names the figure in lists, files and captions.
    void styleTitles() {
        const auto style = [&](Label& text, bool& isShown, const char* key) {
            isShown = m_style.contains(key) ? !m_style.value(key).isEmpty() : m_style.value("titles") != u"no";
            if (isShown)
                replaceText(text, key);
        };
        style(m_figure.title, m_figure.showsTitle, "title");
        style(m_figure.subtitle, m_figure.showsSubtitle, "subtitle");
    }

    /// A label that ends in a unit asks for that unit, and one that the axis does not show is put right.
    void styleAxis(const Dimensioned& dimensioned) {
        const QString labelKey = dimensioned.key + "-label";
        const QString unitKey = dimensioned.key + "-unit";
        AxisTitle title = AxisTitle::of(dimensioned.axis.title);
        const AxisTitle typed = AxisTitle::of(labelOfTyped(m_style.value(labelKey)));
        const std::optional<AxisUnit> asked = AxisUnit::named(m_style.value(unitKey));
        const AxisUnit wanted = asked.value_or(typed.unit);
        const QString reason = wanted.name.isEmpty() ? QString() : whyNot(dimensioned, title.unit, wanted);
        if (reason.isEmpty() && !wanted.name.isEmpty()) {
            convert(dimensioned, title.unit, wanted);
            title.unit = wanted;
        } else if (!reason.isEmpty() && (asked || !title.unit.name.isEmpty())) {
            m_misfits.insert(asked ? unitKey : labelKey, reason);
        }
        if (m_style.contains(labelKey)) {
            const bool keepsUnit = !typed.unit.name.isEmpty() && !title.unit.name.isEmpty();
            dimensioned.axis.title = AxisTitle{typed.name, keepsUnit ? title.unit : typed.unit}.label();
        } else {
            dimensioned.axis.title = title.label();
        }
        styleLimits(dimensioned);
    }

    static QString whyNot(const Dimensioned& dimensioned, const AxisUnit& own, const AxisUnit& wanted) {
        const auto isShare = [](const double* value) { return !(std::abs(*value) > 1.5) || std::isinf(*value); };
        if (own.name.isEmpty() && (wanted.kind != own.kind || !std::ranges::all_of(dimensioned.values, isShare)))
            return Tr::tr("the axis has no unit that converts to %1").arg(wanted.name);
        if (!dimensioned.axis.ticks.empty() && own.name != wanted.name)
            return Tr::tr("the axis has a scale of its own");
        return wanted.kind == own.kind
                   ? QString()
                   : Tr::tr("the axis is in %1, which does not convert to %2").arg(own.name, wanted.name);
    }

    void convert(const Dimensioned& dimensioned, const AxisUnit& own, const AxisUnit& wanted) {
        Axis& axis = dimensioned.axis;
        const auto restate = [&](Wording& wording) {
            for (Wording::Amount& amount : wording.amounts) {
                if (!amount.axis || amount.axis != dimensioned.orientation)
                    continue;
                if (!amount.isComplement)
                    amount.value = AxisUnit::named(amount.unit).value_or(own).convert(amount.value, wanted);
                amount.unit = wanted.name;
            }
        };
        for (Marker& marker : m_figure.markers)
            restate(marker.wording);
        for (Guide& guide : m_figure.guides)
            restate(guide.wording);
        axis.isComplementInPercent = axis.showsComplement && wanted.name == u"%";
        if (axis.showsComplement)
            return;
        for (double* value : dimensioned.values)
            *value = own.convert(*value, wanted);
        for (std::optional<double>* limit : {&axis.minimum, &axis.maximum}) {
            if (*limit)
                *limit = own.convert(**limit, wanted);
        }
    }

    /// Whether all that is drawn lies beyond those limits. A bar reaches further than its value.
    bool showsNothing(const Dimensioned& dimensioned, double low, double high) const {
        double least = infinity;
        double most = -infinity;
        for (const double* value : dimensioned.values) {
            least = std::fmin(least, *value);
            most = std::fmax(most, *value);
        }
        const auto isBars = [](const Series& series) { return series.style >= Series::Style::Bars; };
        return least <= most && (low > most || high < least) && std::ranges::none_of(m_figure.series, isBars);
    }

    void styleLimits(const Dimensioned& dimensioned) {
        Axis& axis = dimensioned.axis;
        const QString& name = dimensioned.key;
        const auto limit = [&](const QString& key) -> std::optional<double> {
            std::optional<double> value = styleNumber(m_style.value(key));
            if (value && axis.showsComplement)
                value =
                    decimalComplement(axis.isComplementInPercent ? roundedText(*value / 100, 15).toDouble() : *value);
            if (value && !axis.ticks.empty())
                m_misfits.insert(key, Tr::tr("the axis has a scale of its own"));
            else if (value <= 0 && value && axis.scale == Axis::Scale::Logarithmic)
                m_misfits.insert(key, Tr::tr("a logarithmic axis does not reach that value"));
            return m_misfits.contains(key) ? std::nullopt : value;
        };
        std::optional<double> low = limit(name + "-min");
        std::optional<double> high = limit(name + "-max");
        if (axis.showsComplement)
            std::swap(low, high);
        if (!low && !high)
            return;
        const bool isReversed =
            low.value_or(axis.minimum.value_or(-infinity)) >= high.value_or(axis.maximum.value_or(infinity));
        // Two limits fix the axis, as for figures side by side. One alone leaves its other end to the values.
        const bool isEmpty =
            !(low && high) && showsNothing(dimensioned, low.value_or(-infinity), high.value_or(infinity));
        if (isReversed || isEmpty) {
            const QString key = name + (m_style.value(name + "-min").isEmpty() ? "-max" : "-min");
            m_misfits.insert(key, isReversed ? Tr::tr("the axis must end above its start")
                                             : Tr::tr("every value lies beyond it"));
            return;
        }
        axis.minimum = low ? low : axis.minimum;
        axis.maximum = high ? high : axis.maximum;
    }

    void styleSeries(Series& series, const QString& key) const {
        replaceText(series.name, key + "-name");
        if (const std::optional<unsigned> colour = styleColour(m_style.value(key + "-colour")))
            series.ownColour = colour;
        if (const std::optional<int> dashes = styleChoice(stylekey::dashes, m_style.value(key + "-dashes")))
            series.dashes = Series::Dashes(*dashes);
    }

    template <class Labelled>
    void styleLabel(Labelled& item, const QString& key) const {
        constexpr int digitsInPrint = 4;
        const std::optional<double> digits = styleNumber(m_style.value("digits"));
        for (Wording::Amount& amount : item.wording.amounts)
            amount.digits = digits                ? int(*digits)
                            : m_figure.page.width ? std::min(amount.digits, digitsInPrint)
                                                  : amount.digits;
        std::ranges::for_each(item.wording.amounts, humanise);
        if (item.wording.pattern.isEmpty())
            item.wording.pattern = item.label;
        replaceText(item.wording.pattern, key + "-text");
        item.label = item.wording.label();
        item.labelPlace = stylePlace(m_style.value(key + "-at"));
    }

    Figure& m_figure;
    const StyleSettings& m_style;
    QMap<QString, QString> m_misfits;
};

} // namespace

QMap<QString, QString> applyStyle(Figure& figure, const StyleSettings& style) {
    return FigureStyler(figure, style).apply();
}

} // namespace nines
