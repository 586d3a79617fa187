#include "core/analysis/estimation/growth_figures.h"

#include "core/analysis/estimation/samples.h"
#include "core/analysis/options.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

/// The fitted curve over the test and its prediction beyond, with the goal marked on it.
Figure growthFigure(const GrowthStudy& study, std::optional<double> goalTime,
                    const std::function<double(double)>& height) {
    constexpr int points = 201;
    constexpr double farthestGoal = 4;
    const double end = study.history().end;
    const bool showsGoal = goalTime && *goalTime > end && *goalTime <= farthestGoal * end;
    Series past{.name = titleOf(study.model()), .x = grid(0, end, points), .colour = 1};
    Series future{.name = Tr::tr("Predicted"),
                  .style = Series::Style::DashedLine,
                  .x = grid(end, 1.2 * (showsGoal ? *goalTime : end), points),
                  .colour = 1};
    for (Series* series : {&past, &future}) {
        for (const double time : series->x)
            series->y.push_back(height(time));
    }
    Figure figure{.x = {.title = Tr::tr("Test time (%1)").arg(study.timeUnit()), .minimum = 0},
                  .y = {.minimum = 0},
                  .series = {past, future}};
    if (showsGoal) {
        figure.markers.push_back({Marker::Role::Critical, *goalTime, height(*goalTime),
                                  Tr::tr("Goal at %1 %2").arg(roundedText(*goalTime, 5), study.timeUnit())});
    }
    return figure;
}

/// At most `most` points of time and cumulative failures, evenly spaced in rows, with the last.
Series observedFailures(const History& history, std::size_t most) {
    Series series{.name = Tr::tr("Observed"), .style = Series::Style::Points};
    const std::size_t stride = (history.times.size() + most - 1) / most;
    double seen = 0;
    for (std::size_t i = 0; i < history.times.size(); ++i) {
        seen += history.isGrouped() ? history.counts[i] : 1;
        if ((i + 1) % stride == 0 || i + 1 == history.times.size()) {
            series.x.push_back(history.times[i]);
            series.y.push_back(seen);
        }
    }
    return series;
}

} // namespace

Figure failuresFigure(const GrowthStudy& study, std::optional<double> goalTime) {
    constexpr std::size_t mostShown = 2000;
    Figure figure =
        growthFigure(study, goalTime, [&](double time) { return study.law().expectedFailures(study.point(), time); });
    figure.title = Tr::tr("Cumulative failures");
    figure.subtitle = describe(study.history());
    figure.y.title = Tr::tr("Failures");
    figure.caption = Tr::tr("The failures seen during the test, with the fitted model (%1) and its prediction. %2")
                         .arg(titleOf(study.model()), study.trendInWords())
                         .trimmed();
    figure.series.insert(figure.series.begin(), observedFailures(study.history(), mostShown));
    return figure;
}

Figure intensityFigure(const GrowthStudy& study, std::optional<double> goalTime) {
    Figure figure =
        growthFigure(study, goalTime, [&](double time) { return study.law().intensity(study.point(), time); });
    figure.title = Tr::tr("Failure intensity");
    figure.y.title = Tr::tr("Intensity (1/%1)").arg(study.timeUnit());
    figure.caption =
        Tr::tr("The rate of failures during the test, observed and fitted (%1). By the model, it is %2 1/%3 at "
               "the end of the test.")
            .arg(titleOf(study.model()), roundedText(study.law().intensity(study.point(), study.history().end), 4),
                 study.timeUnit());

    // Single lifetimes scatter too widely to compare by eye, so the rate is observed over runs of rows.
    const auto groups = std::size_t(std::clamp(std::sqrt(double(study.history().times.size())) + 1, 2.0, 40.0));
    const Series cumulative = observedFailures(study.history(), groups);
    Series observed{.name = cumulative.name, .style = Series::Style::Points};
    double from = 0;
    double seen = 0;
    for (std::size_t i = 0; i < cumulative.x.size(); ++i) {
        if (cumulative.x[i] == from)
            continue;
        observed.x.push_back((from + cumulative.x[i]) / 2);
        observed.y.push_back((cumulative.y[i] - seen) / (cumulative.x[i] - from));
        from = cumulative.x[i];
        seen = cumulative.y[i];
    }
    figure.series.insert(figure.series.begin(), observed);
    return figure;
}

} // namespace nines::estimation
