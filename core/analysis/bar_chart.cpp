#include "core/analysis/bar_chart.h"

#include "core/analysis/analysis.h"

#include <cmath>

namespace nines {

std::vector<double> addRows(Axis& axis, const QList<Label>& names, std::size_t leftOut) {
    std::vector<double> positions;
    for (const Label& name : names) {
        positions.push_back(double(names.size()) - double(positions.size()));
        axis.ticks.push_back({positions.back(), name});
    }
    if (leftOut > 0)
        axis.ticks.push_back({0, Tr::tr("%1 more not shown").arg(leftOut)});
    axis.minimum = leftOut > 0 ? -0.6 : 0.4;
    axis.maximum = double(std::max<qsizetype>(names.size(), 1)) + 0.6;
    return positions;
}

Figure barChart(const Label& title, const Axis& values, const std::vector<Bar>& bars, std::size_t most,
                std::size_t unlisted) {
    QList<Label> names;
    Series series{.style = Series::Style::HorizontalBars};
    for (const Bar& bar : bars) {
        if (bar.isKept || (std::isfinite(bar.value) && series.x.size() < most)) {
            names << bar.name;
            series.x.push_back(std::isfinite(bar.value) ? bar.value : NAN);
        }
    }
    Figure figure{.title = title, .x = values};
    series.y = addRows(figure.y, names, unlisted + bars.size() - series.x.size());
    figure.series = {series};
    return figure;
}

QSet<QString> studiedParameters(const Project& project) {
    QSet<QString> names;
    for (const SavedAnalysis& saved : project.analyses) {
        const Analysis* analysis = findAnalysis(saved.kind);
        for (const Field* option : analysis ? analysis->options : Fields()) {
            if (option->type == Field::Type::Parameter && saved.settings.has(*option))
                names << saved.settings.text(*option);
        }
    }
    return names;
}

} // namespace nines
