#include "core/analysis/design/uncertainty.h"

#include "core/analysis/design/analyses.h"
#include "core/analysis/design/latin_hypercube.h"
#include "core/analysis/design/sensitivity.h"
#include "core/analysis/design/workers.h"
#include "core/analysis/options.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::design {
namespace {

constexpr Field sampleCount{.key = "samples",
                            .label = Tr::mark("Samples"),
                            .fallback = "10000",
                            .range = Range::PositiveCount,
                            .help = Tr::mark("How many sets of parameter values are drawn.")};
constexpr Field intervalLevel{.key = "level",
                              .label = Tr::mark("Interval holds"),
                              .fallback = "0.9",
                              .range = Range::Probability,
                              .help = Tr::mark("The share of the samples that lie inside it.")};
constexpr Field criticalParameter{
    .key = "parameter",
    .label = Tr::mark("Critical value of"),
    .type = Field::Type::Parameter,
    .help = Tr::mark("Adds the interval of its critical value, and the band on its sensitivity figure.")};
constexpr Field criticalSampleCount{.key = "critical-samples",
                                    .label = Tr::mark("Samples of the critical value"),
                                    .fallback = "1000",
                                    .range = Range::PositiveCount,
                                    .help = Tr::mark("Each takes a search, so fewer are drawn.")};

/// The 97.5 % point of the normal distribution. Sampling errors are those of plain random sampling, which is a
/// little cautious for a Latin hypercube.
constexpr double normalQuantile = 1.959963984540054;

QString noUncertainty() {
    return Tr::tr(
        "Nothing that the measure depends on is uncertain. Give a parameter a distribution, or bind it to a fit.");
}

/// Values in order, each standing for the middle of its stratum.
class OrderedValues {
public:
    explicit OrderedValues(std::vector<double> values) : m_values(std::move(values)) { std::ranges::sort(m_values); }

    double at(double share) const {
        const double position = std::clamp(share * count() - 0.5, 0.0, count() - 1);
        const double below = m_values[std::size_t(position)];
        const double above = m_values[std::size_t(std::ceil(position))];
        return std::isfinite(above - below) ? std::lerp(below, above, position - std::floor(position)) : below;
    }

    /// The error comes from the ranks between which the quantile lies with 95 % confidence.
    Estimate quantile(double share) const {
        const double spread = normalQuantile * std::sqrt(share * (1 - share) / count());
        const double width = at(share + spread) - at(share - spread);
        return estimate(at(share), std::isnan(width) ? 0 : width / 2);
    }

    Estimate mean() const {
        const double average = std::accumulate(m_values.begin(), m_values.end(), 0.0) / count();
        double squares = 0;
        for (const double value : m_values)
            squares += (value - average) * (value - average);
        return estimate(average, std::isfinite(average) ? normalQuantile * std::sqrt(squares) / count() : 0);
    }

    Estimate estimate(double value, double error) const {
        return {.value = value,
                .error = error,
                .errorKind = ErrorKind::Confidence,
                .method = Tr::tr("Latin hypercube sampling"),
                .size = qint64(m_values.size())};
    }

    const std::vector<double>& values() const { return m_values; }
    double count() const { return double(m_values.size()); }

private:
    std::vector<double> m_values;
};

class Propagation {
public:
    Propagation(const Scope& scope, const Properties& settings)
        : m_scope(scope), m_settings(settings), m_goal(scope, settings), m_workers(scope, m_goal),
          m_level(numberOption(scope, settings, intervalLevel)),
          m_seed(quint64(numberOption(scope, settings, option::seed))),
          m_keepsComplement(m_goal.nominal().complement && m_goal.nominal().value > 0.5) {}

    Outcome run() {
        const LatinHypercube draws = drawsOf(sampleCount);
        if (draws.isEmpty())
            throw Error(noUncertainty());
        const OrderedValues values = propagate(draws);
        addMeasureInterval(values);
        m_outcome.tables = {quantileTable(values), draws.description(m_scope.project())};
        m_outcome.figures = {histogram(values)};
        if (m_settings.has(criticalParameter))
            addCriticalInterval();
        return m_outcome;
    }

private:
    LatinHypercube drawsOf(const Field& count, const QString& held = {}) const {
        return {m_scope, m_goal.measure(), std::size_t(numberOption(m_scope, m_settings, count)), m_seed, held};
    }

    /// A probability near 1 is sampled as its complement.
    Estimate restored(Estimate kept) const {
        if (m_goal.nominal().complement)
            kept.complement = 1 - kept.value;
        return m_keepsComplement ? kept.flipped() : kept;
    }

    Estimate measureQuantile(const OrderedValues& values, double share) const {
        return restored(values.quantile(m_keepsComplement ? 1 - share : share));
    }

    OrderedValues propagate(const LatinHypercube& draws) {
        const std::size_t batch = m_goal.nominal().size > largeModel ? 1 : 64;
        std::vector<double> values(draws.size());
        m_workers.forEach(
            (draws.size() + batch - 1) / batch, Tr::tr("Sampling"), [&](std::size_t index, const Scope& scope) {
                for (std::size_t i = index * batch; i < std::min(draws.size(), (index + 1) * batch); ++i) {
                    try {
                        const Estimate value = m_goal.at(draws.draw(scope, i));
                        values[i] = m_keepsComplement ? value.flipped().value : value.value;
                    } catch (const Error& error) {
                        throw Error(
                            error.cause() + ' ' +
                                Tr::tr("This came from a sample: choose distributions that give only valid values."),
                            error.location());
                    }
                }
            });
        return OrderedValues(std::move(values));
    }

    void addMeasureInterval(const OrderedValues& values) {
        const Estimate lower = measureQuantile(values, (1 - m_level) / 2);
        const Estimate upper = measureQuantile(values, (1 + m_level) / 2);
        m_outcome.results = {{"lower", lower, Tr::tr("Lower end")},
                             {"upper", upper, Tr::tr("Upper end")},
                             {"median", measureQuantile(values, 0.5), Tr::tr("Median")},
                             {"mean", restored(values.mean()), Tr::tr("Mean")}};
        m_outcome.findings << Label::format(Tr::tr("With probability %1, %2 lies between %3 and %4."),
                                            {percentText(m_level), Label::expression(m_goal.measure().text()),
                                             estimateText(lower, 4), estimateText(upper, 4)});
        m_outcome.findings
            << Tr::tr("The mean of the samples is %1.").arg(estimateText(m_outcome.results.back().estimate, 4));
        m_outcome.results.back().isInWords = true;
        if (!m_goal.target())
            return;
        const auto isMet = [&](double value) { return m_goal.margin(restored({.value = value})) >= 0; };
        const double n = values.count();
        const double share = double(std::ranges::count_if(values.values(), isMet)) / n;
        // Wilson's score interval, which has a width even when every sample is on one side.
        const double weight = normalQuantile * normalQuantile / n;
        const double error =
            (std::sqrt(weight * share * (1 - share) + weight * weight / 4) + weight * std::abs(share - 0.5)) /
            (1 + weight);
        m_outcome.results.push_back({.name = "probability_met",
                                     .estimate = values.estimate(share, error),
                                     .title = Tr::tr("Probability that the target is met"),
                                     .isInWords = true});
        m_outcome.findings
            << Tr::tr("The target is met in %1 of %2 samples.").arg(exactText(std::round(share * n)), exactText(n));
    }

    Table quantileTable(const OrderedValues& values) const {
        Table table{.title = Tr::tr("Quantiles of the measure"),
                    .columns = {{Tr::tr("Share below")}, {Label::expression(m_goal.measure().text()), 4}}};
        table.caption = Tr::tr("The quantiles of the result, with the median in bold. Each row gives the value below "
                               "which that share of the samples lies.");
        for (const double share : {0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975, 0.99})
            table.add({share, valueCell(measureQuantile(values, share))}).highlighted = share == 0.5;
        return table;
    }

    Figure histogram(const OrderedValues& values) const {
        const MeasureAxis measure(m_goal, m_settings);
        std::vector<double> shown;
        for (const double value : values.values())
            shown.push_back(measure.plotted(restored({.value = value})));
        const OrderedValues ordered(std::move(shown));
        const double low = ordered.at(0.001);
        const double high = ordered.at(0.999);
        Figure figure{.title = Tr::tr("Uncertainty of the measure"),
                      .subtitle = m_outcome.findings.first(),
                      .x = measure.axis({low, high}, true),
                      .y = {.title = Tr::tr("Share of the samples (%)"), .minimum = 0}};
        figure.caption = Tr::tr("How the samples spread around the nominal result.") + " " + figure.subtitle;
        const int bins = std::clamp(int(std::sqrt(ordered.count())), 5, 50);
        const std::vector<double> edges = grid(low, high, 2 * bins + 1, figure.x.scale == Axis::Scale::Logarithmic);
        Series bars{.style = Series::Style::Bars};
        for (std::size_t i = 0; i + 2 < edges.size() && std::isfinite(high - low); i += 2) {
            const auto inside = std::ranges::lower_bound(ordered.values(), edges[i + 2]) -
                                std::ranges::lower_bound(ordered.values(), edges[i]);
            bars.x.push_back(edges[i + 1]);
            bars.y.push_back(100 * double(inside) / ordered.count());
        }
        figure.series = {bars};
        figure.guides = {{Qt::Vertical, measure.plotted(m_goal.nominal()), Tr::tr("nominal")}};
        // A target far outside the samples would squeeze them into a corner.
        if (m_goal.target() && std::abs(measure.plotted(*m_goal.target()) - (low + high) / 2) < 2 * (high - low))
            figure.guides.push_back(measure.targetLine(Qt::Vertical));
        return figure;
    }

    void addCriticalInterval() {
        m_goal.requireTarget();
        const Probe probe(m_scope, m_goal, m_settings.text(criticalParameter));
        Properties sweepSettings = m_settings;
        sweepSettings.setFlag(logarithmic, probe.nominal() > 0 && !probe.isWhole());
        const Sweep sweep = runSweep(probe, sweepSettings);
        const MeasureAxis measure(m_goal, m_settings);
        m_outcome.figures.push_back(sensitivityFigure(probe, sweep, measure));
        addBand(m_outcome, probe, sweep, measure, {m_level, m_seed});
        std::swap(m_outcome.figures.front(), m_outcome.figures.back());
        Label& caption = m_outcome.figures.front().caption;
        caption = Label::format(
            Tr::tr("The sensitivity to %1, in a band that holds %2 of the samples of the other parameters."),
            {sweep.axis.symbol(), percentText(m_level)});
        if (sweep.crossings.empty()) {
            m_outcome.warnings << Tr::tr("%1 has no critical value.").arg(probe.parameter());
            return;
        }

        const Crossing& nominal = nearestCrossing(sweep.crossings, probe.nominal());
        const LatinHypercube draws = drawsOf(criticalSampleCount, probe.parameter());
        std::vector<double> values(draws.size());
        m_workers.forEach(draws.size(), Tr::tr("Sampling the critical value"),
                          [&](std::size_t index, const Scope& scope) {
                              values[index] = criticalValue(probe.within(draws.draw(scope, index)), nominal);
                          });
        const OrderedValues ordered(std::move(values));
        const Estimate lower = ordered.quantile((1 - m_level) / 2);
        const Estimate upper = ordered.quantile((1 + m_level) / 2);
        m_outcome.results.push_back({"critical_lower", lower, Tr::tr("Critical value, lower end"), sweep.axis.unit()});
        m_outcome.results.push_back({"critical_upper", upper, Tr::tr("Critical value, upper end"), sweep.axis.unit()});
        m_outcome.findings << Label::format(
            Tr::tr("With probability %1, the critical %2 lies between %3 and %4."),
            {percentText(m_level), sweep.axis.symbol(), roundedText(lower.value, 4), roundedText(upper.value, 4)});
        m_outcome.results.rbegin()[0].isInWords = m_outcome.results.rbegin()[1].isInWords = true;
        caption += " " + m_outcome.findings.last();
    }

    /// A draw without a crossing counts as one beyond the end of the range, so that the interval is not flattered.
    double criticalValue(const Probe& probe, const Crossing& nominal) const {
        const double start = nominal.value.value;
        const Search search = searchCrossings(probe, start, Extent::Nearest);
        if (!search.crossings.empty())
            return nearestCrossing(search.crossings, start).value.value;
        const bool liesAbove = (m_goal.margin(probe.at(start)) >= 0) == nominal.metBelow;
        return liesAbove ? infinity : search.from >= 0 ? 0 : -infinity;
    }

    Scope m_scope;
    const Properties& m_settings;
    Goal m_goal;
    Workers m_workers;
    double m_level;
    quint64 m_seed;
    bool m_keepsComplement;
    Outcome m_outcome;
};

Outcome runUncertainty(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    return Propagation(evaluator.scope(), request.settings).run();
}

} // namespace

void addBand(Outcome& outcome, const Probe& probe, const Sweep& sweep, const MeasureAxis& measure,
             BandSettings settings) {
    constexpr std::size_t drawCount = 400;
    constexpr double pointCount = 41;
    const LatinHypercube draws(probe.scope(), probe.goal().measure(), drawCount, settings.seed, probe.parameter());
    if (draws.isEmpty()) {
        outcome.warnings
            << Tr::tr("Nothing but %1 itself is uncertain, so the curve has no band.").arg(probe.parameter());
        return;
    }
    std::vector<double> xs = spacedValues(probe, {sweep.samples.front().x, sweep.samples.back().x}, pointCount,
                                          sweep.axis, sweep.isLogarithmic);
    if (sweep.axis.isInverted())
        std::ranges::reverse(xs);
    std::vector<std::vector<double>> columns(xs.size(), std::vector<double>(drawCount));
    Workers(probe.scope(), probe.goal())
        .forEach(drawCount, Tr::tr("Sampling the band"), [&](std::size_t index, const Scope& scope) {
            const Probe drawn = probe.within(draws.draw(scope, index));
            for (std::size_t i = 0; i < xs.size(); ++i)
                columns[i][index] = measure.plotted(drawn.at(xs[i]));
        });

    Series band{.name = Tr::tr("%1 band").arg(percentText(settings.level)), .style = Series::Style::Band};
    for (std::size_t i = 0; i < xs.size(); ++i) {
        const OrderedValues ordered(std::move(columns[i]));
        band.x.push_back(sweep.axis.plotted(xs[i]));
        band.base.push_back(ordered.at((1 - settings.level) / 2));
        band.y.push_back(ordered.at((1 + settings.level) / 2));
    }
    std::vector<Series>& series = outcome.figures.back().series;
    series.insert(series.begin(), band);
}

const Analysis& uncertaintyAnalysis() {
    static const Analysis analysis{
        .id = "uncertainty",
        .title = Tr::mark("Uncertainty"),
        .summary = Tr::mark("Propagates the uncertainty of parameters and fits to a measure and a critical value."),
        .options = {&option::measure, &option::target, &sampleCount, &intervalLevel, &criticalParameter,
                    &criticalSampleCount, &option::seed, &measureView},
        .run = runUncertainty,
        .suggest = suggestMeasure};
    return analysis;
}

} // namespace nines::design
