#include "tests/widgets/charts/sample_figures.h"

#include "core/support/estimate.h"

#include <cmath>
#include <functional>

namespace nines::test {
namespace {

using Style = Series::Style;
constexpr auto logarithmic = Axis::Scale::Logarithmic;

Series curve(const Label& name, Style style, int colour, double from, double to, int count,
             const std::function<double(double)>& function) {
    Series series{.name = name, .style = style, .colour = colour};
    for (int i = 0; i < count; ++i) {
        const double share = double(i) / (count - 1);
        series.x.push_back(from > 0 ? from * std::pow(to / from, share) : from + (to - from) * share);
        series.y.push_back(function(series.x.back()));
    }
    return series;
}

Figure tornado() {
    Figure figure{.title = "What moves the unavailability", .x = {.title = "Unavailability"}};
    Series low{.name = "Halved", .style = Style::HorizontalBars};
    Series high{.name = "Doubled", .style = Style::HorizontalBars, .colour = 1};
    const QStringList names{"n3", "mu_VM", "lambda_PHY", "lambda_DCK", QString("a very long name ").repeated(6)};
    for (int i = 0; i < names.size(); ++i) {
        figure.y.ticks.push_back({double(i), Label::symbol(names[i])});
        for (Series* series : {&low, &high}) {
            series->y.push_back(i);
            series->base.push_back(1.7e-7);
            series->x.push_back(1.7e-7 + (series == &low ? -1e-8 : 3e-8) * (i + 1));
        }
    }
    figure.series = {low, high};
    figure.guides = {{Qt::Vertical, 1.7e-7, "nominal"}};
    return figure;
}

Figure heatMap() {
    const std::vector<double> grid = curve({}, Style::Line, 0, 0.01, 10, 30, [](double x) { return x; }).x;
    HeatMap map{
        .x = grid, .y = grid, .scale = {.title = "Availability", .scale = logarithmic, .showsComplement = true}};
    for (const double y : grid) {
        for (const double x : grid)
            map.values.push_back(1e-6 * x / y);
    }
    return {.title = "Two parameters",
            .x = {.title = Label::symbol("lambda"), .scale = logarithmic},
            .y = {.title = Label::symbol("mu"), .scale = logarithmic},
            .map = map,
            .series = {curve("Target", Style::Line, 1, 0.01, 10, 30, [](double x) { return x; })},
            .markers = {{Marker::Role::Nominal, 0.1, 2, "nominal"}}};
}

Figure survival() {
    const auto law = [](double t) { return std::exp(-t / 400); };
    Series band = curve("Fit", Style::Band, 0, 0, 1500, 80, [&](double t) { return law(0.8 * t); });
    band.base = curve({}, Style::Band, 0, 0, 1500, 80, [&](double t) { return law(1.25 * t); }).y;
    return {.title = "Survival",
            .x = {.title = "Time (h)"},
            .y = {.title = "R(t)"},
            .series = {band, curve("Fit", Style::Line, 0, 0, 1500, 80, law),
                       curve("Kaplan–Meier", Style::Steps, 1, 0, 1400, 14, law),
                       curve("Observed", Style::Points, 2, 0, 1300, 9, [&](double t) { return law(t) * 0.8; }),
                       curve("Other", Style::Points, 3, 0, 1200, 9, [&](double t) { return law(t) * 0.5; }),
                       curve("Bound", Style::DashedLine, 4, 0, 1500, 80, [&](double t) { return law(t / 2); }),
                       curve("Run", Style::ThinLine, 5, 0, 1500, 80, [&](double t) { return law(t / 3); })}};
}

Figure categories() {
    Figure figure{.title = "a_b & 50% <i>\"x\"</i>", .y = {.title = "Importance", .scale = logarithmic}};
    figure.series = {curve("Birnbaum", Style::Bars, 0, 0, 11, 12, [](double i) { return std::pow(0.4, i); }),
                     curve("Criticality", Style::Bars, 1, 0, 11, 12, [](double i) { return 0.5 * std::pow(0.5, i); })};
    for (const double place : figure.series[0].x)
        figure.x.ticks.push_back({place, QString("<b>pump</b> %1").arg(int(place) / 2)});
    return figure;
}

} // namespace

Figure sensitivityFigure() {
    const auto unavailability = [](double rate) { return 1.5e-7 + std::pow(2.6e-3 + rate / 40, 3); };
    const double critical = 40 * (std::cbrt(8.5e-7) - 2.6e-3);
    const Label rate = Label::symbol("lambda_DCK");
    return {
        .title = Label::format("Sensitivity of the availability to %1", {rate}),
        .subtitle = Label::format("%1 may grow 330 times before the target is missed.", {rate}),
        .x = {.title = rate + " (1/h)", .scale = logarithmic},
        .y = {.title = "Availability", .showsComplement = true},
        .regions = {{critical, infinity, "Misses the target"}},
        .series = {curve("Availability", Style::Line, 0, 3e-4, 0.42, 200, unavailability)},
        .guides = {{Qt::Horizontal, 1e-6, "Target 0.999999"}},
        .markers = {{Marker::Role::Nominal, 1 / 1200.0, unavailability(1 / 1200.0), "Nominal\n" + rate + " = 0.000833"},
                    {Marker::Role::Critical, critical, 1e-6, "Critical " + rate + " = 0.2749\nMTTF = 3.638 h"}},
        .zoomsOnCritical = true};
}

std::map<QString, Figure> sampleFigures() {
    const auto sparse = [](double x) { return x < 1.5 ? 0 : x > 4 && x < 5 ? infinity : 1e-18 * x * x; };
    const auto density = [](double x) { return x * std::exp(-x); };
    return {{"sensitivity", sensitivityFigure()},
            {"tornado", tornado()},
            {"map", heatMap()},
            {"survival", survival()},
            {"categories", categories()},
            {"histogram",
             {.series = {curve("Sample", Style::Bars, 0, 0, 8, 25, density),
                         curve("Density", Style::Line, 1, 0, 8, 90, density)}}},
            {"tiny",
             {.x = {.title = "Within a decade", .scale = logarithmic},
              .y = {.title = "Availability", .scale = logarithmic, .showsComplement = true},
              .series = {curve({}, Style::Line, 0, 1.2, 8, 60, sparse)}}},
            {"empty", {.title = "Nothing"}}};
}

} // namespace nines::test
