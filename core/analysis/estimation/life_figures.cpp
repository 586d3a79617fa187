#include "core/analysis/estimation/life_figures.h"

#include "core/analysis/estimation/quantity.h"
#include "core/analysis/estimation/samples.h"
#include "core/analysis/options.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

constexpr std::size_t mostPoints = 2000;
constexpr int curvePoints = 241;

/// All the steps of a short curve, and evenly spaced ones of a long curve, with the last.
std::vector<SurvivalStep> shownSteps(const SurvivalCurve& curve) {
    const std::size_t count = std::min(curve.steps.size(), mostPoints);
    std::vector<SurvivalStep> steps;
    for (std::size_t i = 1; i <= count; ++i)
        steps.push_back(curve.steps[i * curve.steps.size() / count - 1]);
    return steps;
}

Label curveName(const LifeSample& sample) {
    if (!sample.isRightCensored())
        return Tr::tr("Turnbull estimate");
    return sample.survivors.empty() && sample.entries.empty() ? Tr::tr("Empirical survival")
                                                              : Tr::tr("Kaplan-Meier estimate");
}

Axis timeAxis(const LifeEvidence& evidence) {
    return {.title = QString("%1 (%2)").arg(evidence.timeName, evidence.timeUnit)};
}

QString lawName(const LifeFit& fit) {
    return Tr::tr(fit.distribution().signature().title);
}

/// The fitted probability of reaching the first entry. The estimated curve is that of the units that do.
double fittedAtEntry(const LifeEvidence& evidence) {
    const double entry = evidence.sample.firstEntry();
    return entry > 0 ? evidence.fit.distribution().at(entry).up : 1;
}

QString survivalVerdict(const LifeEvidence& evidence) {
    const Distribution fitted = evidence.fit.distribution();
    int checked = 0;
    int outside = 0;
    for (const SurvivalStep& step : shownSteps(evidence.curve)) {
        const auto [lower, upper] = logLogInterval(step.survival, step.standardError, evidence.level);
        const double survival = fitted.at(step.time).up / fittedAtEntry(evidence);
        checked += lower < upper ? 1 : 0;
        outside += lower < upper && (survival < lower || survival > upper) ? 1 : 0;
    }
    if (checked == 0)
        return Tr::tr("The data are too few to judge the fit by.");
    if (outside == 0)
        return Tr::tr("The fit lies within the band at every step, so the data do not speak against it.");
    // A pointwise band misses even the true law at some of its steps.
    const bool isChance = outside <= 2 * (1 - evidence.level) * checked;
    return (isChance
                ? Tr::tr("The fit lies outside the band at %1 of %2 steps, which chance can explain.")
                : Tr::tr("The fit lies outside the band at %1 of %2 steps, so it describes the data only roughly."))
        .arg(outside)
        .arg(checked);
}

Series fittedSeries(const LifeFit& fit, std::vector<double> times, const std::function<double(double)>& height) {
    Series series{.name = Tr::tr("%1, maximum likelihood").arg(lawName(fit)), .x = std::move(times), .colour = 1};
    for (const double time : series.x)
        series.y.push_back(height(time));
    return series;
}

/// The scales on which a family's distribution functions are straight lines.
class Paper {
public:
    explicit Paper(const LifeFit& fit) : m_family(fit.family), m_shape(fit.maximum.point[0]) {}

    bool isLogarithmic() const { return m_family == Family::Weibull || m_family == Family::Lognormal; }
    double across(double time) const { return isLogarithmic() ? std::log(time) : time; }

    double up(double probability) const {
        switch (m_family) {
        case Family::Weibull: return std::log(-std::log1p(-probability));
        case Family::Exponential: return -std::log1p(-probability);
        case Family::Gamma: return Distribution(Family::Gamma, {m_shape, 1}).quantile(probability);
        default: return normalQuantile(probability);
        }
    }

    /// Ticks at round percentages, the roundest first, as far as they keep clear of each other.
    Axis axis(double lowest, double highest) const {
        const double margin = (highest - lowest) / 20;
        Axis axis{.title = Tr::tr("Failed (%)"), .minimum = lowest - margin, .maximum = highest + margin};
        for (const double percent :
             {50.0, 10.0, 90.0, 1.0,  99.0, 0.1,  99.9, 0.01, 99.99, 0.001, 30.0, 70.0, 5.0, 95.0,
              20.0, 80.0, 2.0,  98.0, 40.0, 60.0, 0.5,  0.2,  0.05,  0.02,  15.0, 3.0,  7.0}) {
            const double height = up(percent / 100);
            const auto crowds = [&](const Axis::Tick& tick) { return std::abs(tick.value - height) < 1.6 * margin; };
            if (height >= *axis.minimum && height <= *axis.maximum && std::ranges::none_of(axis.ticks, crowds))
                axis.ticks.push_back({height, roundedText(percent)});
        }
        std::ranges::sort(axis.ticks, {}, &Axis::Tick::value);
        return axis;
    }

private:
    Family m_family;
    double m_shape;
};

Label lineInWords(Family family, const Line& line) {
    const auto text = [](double value) { return roundedText(value, 4); };
    const double location = -line.intercept / line.slope;
    if (family == Family::Weibull)
        return Tr::tr("Least squares: shape %1, scale %2, r² = %3")
            .arg(text(line.slope), text(std::exp(location)), text(line.determination));
    if (family == Family::Lognormal || family == Family::Normal)
        return Tr::tr("Least squares: μ = %1, σ = %2, r² = %3")
            .arg(text(location), text(1 / line.slope), text(line.determination));
    return Tr::tr("Least squares: scale %1, r² = %2").arg(text(1 / line.slope), text(line.determination));
}

} // namespace

Figure survivalFigure(const LifeEvidence& evidence) {
    const double last = evidence.sample.range().upper;
    Series curve{.name = curveName(evidence.sample)};
    Series band{.name = Tr::tr("%1 pointwise band").arg(percentText(evidence.level, QChar::Nbsp)),
                .style = Series::Style::Band};
    const auto addCorner = [&](double time, const SurvivalStep& step) {
        const Interval interval = logLogInterval(step.survival, step.standardError, evidence.level);
        curve.x.push_back(time);
        curve.y.push_back(step.survival);
        band.x.push_back(time);
        band.base.push_back(interval.lower);
        band.y.push_back(interval.upper);
    };
    SurvivalStep before;
    const double entry = evidence.sample.firstEntry();
    addCorner(entry, before);
    for (const SurvivalStep& step : shownSteps(evidence.curve)) {
        addCorner(step.from, before);
        addCorner(step.time, step);
        before = step;
    }
    addCorner(last, before);

    Figure figure{.title = Tr::tr("Survival"),
                  .subtitle = describe(evidence.sample),
                  .x = timeAxis(evidence),
                  .y = {.title = Tr::tr("Probability of surviving"), .maximum = 1}};
    if (entry > 0)
        figure.y.title = Tr::tr("Probability of surviving, from %1 %2").arg(roundedText(entry, 5), evidence.timeUnit);
    figure.caption = Label::format(
        Tr::tr("The share of the times that exceed each value (%1), with its %2 band and the fitted "
               "distribution (%3). %4"),
        {curve.name, percentText(evidence.level, QChar::Nbsp), lawName(evidence.fit), survivalVerdict(evidence)});
    figure.series.push_back(std::move(band));
    figure.series.push_back(std::move(curve));
    const Distribution fitted = evidence.fit.distribution();
    figure.series.push_back(fittedSeries(evidence.fit, grid(entry, last, curvePoints),
                                         [&](double time) { return fitted.at(time).up / fittedAtEntry(evidence); }));
    return figure;
}

Figure histogramFigure(const LifeEvidence& evidence) {
    const std::vector<SurvivalStep>& steps = evidence.curve.steps;
    const double first = steps.front().from < steps.back().time ? steps.front().from : 0;
    const double last = steps.back().time > 0 ? steps.back().time : evidence.sample.range().upper;
    // Rice's rule.
    const double bins = std::clamp(2 * std::cbrt(evidence.sample.failed()), 4.0, 60.0);
    const double width = roundedUp((last - first) / bins, {1, 2, 2.5, 5});
    const double start = std::max(std::ceil(first / width) - 1, 0.0) * width;
    const int count = std::max(int(std::ceil((last - start) / width)), 1);

    Series bars{.name = Tr::tr("Data"), .style = Series::Style::Bars};
    double survival = 1;
    for (int i = 0; i < count; ++i) {
        const double beyond = evidence.curve.at(start + (i + 1) * width);
        bars.x.push_back(start + (i + 0.5) * width);
        bars.y.push_back((survival - beyond) / width);
        survival = beyond;
    }
    const Distribution fitted = evidence.fit.distribution();
    // A density may rise without bound towards 0, which would flatten the bars.
    const double from = std::isinf(fitted.density(start)) ? width / 8 : start;
    const Series density = fittedSeries(
        evidence.fit, grid(std::max(from, evidence.sample.firstEntry()), start + count * width, curvePoints),
        [&](double time) { return fitted.density(time) / fittedAtEntry(evidence); });
    Figure figure{.title = Tr::tr("Histogram"),
                  .x = timeAxis(evidence),
                  .y = {.title = Tr::tr("Density (1/%1)").arg(evidence.timeUnit), .minimum = 0},
                  .series = {bars, density}};
    const double peak = bars.x[std::size_t(std::ranges::max_element(bars.y) - bars.y.begin())];
    figure.caption =
        Tr::tr("How the times are spread, with censoring allowed for, beside the fitted density (%1). They are "
               "most frequent between %2 and %3 %4.")
            .arg(lawName(evidence.fit), roundedText(peak - width / 2, 5), roundedText(peak + width / 2, 5),
                 evidence.timeUnit);
    return figure;
}

std::optional<Figure> probabilityPlot(const LifeEvidence& evidence) {
    const std::vector<PlottingPosition> positions = plottingPositions(evidence.sample, evidence.curve, mostPoints);
    const Paper paper(evidence.fit);
    Series points{.name = Tr::tr("Data"), .style = Series::Style::Points};
    std::vector<double> across;
    for (const auto& [time, probability] : positions) {
        // Meeker and Escobar's adjustment: the fit supplies the failures before the first entry.
        const double reaching = fittedAtEntry(evidence);
        const double failed = probability * reaching + (1 - reaching);
        if (failed >= 1)
            continue;
        points.x.push_back(time);
        points.y.push_back(paper.up(failed));
        across.push_back(paper.across(time));
    }
    if (across.empty() || across.front() == across.back() || points.y.front() == points.y.back())
        return std::nullopt;

    const Line line = leastSquares(across, points.y);
    const std::vector<double> times = grid(points.x.front(), points.x.back(), curvePoints, paper.isLogarithmic());
    Series regression{.name = Tr::tr("Least squares"), .style = Series::Style::DashedLine, .x = times, .colour = 2};
    for (const double time : times)
        regression.y.push_back(line.intercept + line.slope * paper.across(time));
    const Distribution fitted = evidence.fit.distribution();
    const Series likeliest =
        fittedSeries(evidence.fit, times, [&](double time) { return paper.up(fitted.at(time).down); });

    Figure figure{.title = Tr::tr("Probability plot"),
                  .subtitle = lineInWords(evidence.fit.family, line),
                  .x = timeAxis(evidence),
                  .y = paper.axis(points.y.front(), points.y.back()),
                  .series = {points, likeliest, regression}};
    figure.x.scale = paper.isLogarithmic() ? Axis::Scale::Logarithmic : Axis::Scale::Linear;
    constexpr double straightEnough = 0.95;
    figure.caption =
        (line.determination >= straightEnough
             ? Tr::tr("The data on scales that make the fitted distribution (%1) a straight line. They lie "
                      "close to one (r² = %2), as they should.")
             : Tr::tr("The data on scales that make the fitted distribution (%1) a straight line. They stray "
                      "from one (r² = %2): a bend points to another distribution, or to mixed modes."))
            .arg(lawName(evidence.fit), roundedText(line.determination, 3));
    return figure;
}

Table survivalTable(const LifeEvidence& evidence) {
    const std::vector<SurvivalStep> steps = shownSteps(evidence.curve);
    Table table{.title = curveName(evidence.sample)};
    if (steps.size() < evidence.curve.steps.size())
        table.title = Label::format(Tr::tr("%1, at %2 of its steps"), {table.title, QString::number(steps.size())});
    table.caption =
        Tr::tr("The steps of the survival curve, which assumes no distribution, with their confidence bounds.");
    table.isGrid = true;
    constexpr int roughDigits = 4;
    const QString level = percentText(evidence.level, QChar::Nbsp);
    const bool areExact = evidence.sample.isRightCensored();
    if (areExact)
        table.columns = {{timeAxis(evidence).title}, {Tr::tr("At risk")}, {Tr::tr("Failures")}};
    else
        table.columns = {{Tr::tr("From")}, {Tr::tr("To")}};
    table.columns.insert(table.columns.end(), {{Tr::tr("Survival")},
                                               {Tr::tr("Standard error"), roughDigits},
                                               {Tr::tr("Lower %1").arg(level), roughDigits},
                                               {Tr::tr("Upper %1").arg(level), roughDigits}});
    for (const SurvivalStep& step : steps) {
        const auto [lower, upper] = logLogInterval(step.survival, step.standardError, evidence.level);
        std::vector<Cell>& cells =
            (areExact ? table.add({step.time, step.atRisk, step.failures}) : table.add({step.from, step.time})).cells;
        if (areExact || step.standardError > 0 || step.survival == 0)
            cells.insert(cells.end(), {step.survival, step.standardError, lower, upper});
        else
            cells.insert(cells.end(), {step.survival, Cell(), Cell(), Cell()});
    }
    return table;
}

} // namespace nines::estimation
