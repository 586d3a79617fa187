#include "core/analysis/options.h"
#include "core/analysis/sampled_table.h"
#include "core/analysis/simulation/analyses.h"
#include "core/analysis/simulation/settings.h"
#include "core/expression/names.h"
#include "core/numerics/simulation/statistics.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

namespace nines::simulation {
namespace {

constexpr auto bandCurves = std::to_array<Choice>({{"unavailability", Tr::mark("Unavailability")},
                                                   {"availability", Tr::mark("Availability")},
                                                   {"unreliability", Tr::mark("Unreliability")},
                                                   {"reliability", Tr::mark("Reliability")}});
constexpr Field curveOption{.key = "curve",
                            .label = Tr::mark("Curve"),
                            .type = Field::Type::Choice,
                            .fallback = "unavailability",
                            .choices = bandCurves,
                            .help = Tr::mark("What is estimated at each time.")};

/// Presents counts of failed runs as the chosen curve.
class Bands {
public:
    Bands(const Request& request, const nines::Model& model, TimeGrid grid, double level)
        : m_project(request.project), m_model(model), m_key(request.settings.text(curveOption)), m_grid(grid),
          m_level(level), m_showsWorking(!m_key.startsWith(u"un")) {
        for (const Choice& choice : bandCurves)
            m_title = m_key == QLatin1String(choice.key) ? Tr::tr(choice.label) : m_title;
        m_whyNotExact = tryExactly(request, [this](const Scope& scope) { solveExactly(scope); });
    }

    Outcome outcome(const Curve& curve) const {
        const ProportionInterval intervalOf(m_level, curve.runs);
        std::vector<Interval> intervals;
        for (const std::int64_t down : curve.down)
            intervals.push_back(intervalOf(down));

        Outcome outcome{.results = {lastResult(curve, intervals.back())},
                        .tables = {table(curve, intervals)},
                        .figures = {figure(curve, intervals)}};
        if (m_whyNotExact) {
            outcome.findings << Tr::tr("There is no exact curve to compare with. %1").arg(*m_whyNotExact);
        } else {
            int covered = 0;
            for (int i = 0; i < m_grid.size(); ++i)
                covered += m_exact[i].down >= intervals[i].low && m_exact[i].down <= intervals[i].high ? 1 : 0;
            outcome.results.push_back({"coverage",
                                       {.value = double(covered) / m_grid.size()},
                                       Tr::tr("Share of the exact curve in the band")});
            outcome.results.back().isInWords = true;
            outcome.findings << Tr::tr("The exact curve lies within the band at %1 of the %2 times.")
                                    .arg(covered)
                                    .arg(m_grid.size());
        }
        outcome.figures.front().caption =
            Tr::tr("%1 of %2 over time, from %3 simulated runs, with its confidence band.")
                .arg(m_title, m_model.name, QString::number(curve.runs)) +
            " " + outcome.findings.first();
        if (std::ranges::max(curve.down) == 0)
            outcome.findings << Tr::tr("No run was ever down, so the band is only a bound. For so rare a failure, "
                                       "simulate the measure at one time.");
        if (const QString warning = warningAbout(curve.ending); !warning.isEmpty())
            outcome.warnings << warning;
        return outcome;
    }

private:
    void solveExactly(const Scope& scope) {
        const Measure measure = m_key.endsWith(u"reliability") ? Measure::Unreliability : Measure::Unavailability;
        for (int i = 0; i < m_grid.size(); ++i) {
            scope.job().checkpoint();
            m_exact.push_back(scope.solve(m_model, {measure, m_grid[i]}).asFailure());
        }
    }

    Cell cell(UpDown state) const {
        return m_showsWorking ? Cell(Probability{state.up, state.down}) : Cell(state.down);
    }
    Cell cell(double down) const { return cell(UpDown{1 - down, down}); }

    Result lastResult(const Curve& curve, Interval interval) const {
        const double mean = curve.mean(m_grid.steps);
        const Estimate down{
            .value = mean,
            .error = std::max(interval.high - mean, mean - interval.low),
            .complement = 1 - mean,
            .errorKind = ErrorKind::Confidence,
            .method = Tr::tr("%1, %2 runs").arg(Tr::tr("discrete-event simulation"), QString::number(curve.runs))};
        return {QString("%1(%2, %3)").arg(m_key, quotedName(m_model.name), roundedText(m_grid.end)),
                m_showsWorking ? down.flipped() : down};
    }

    Table table(const Curve& curve, const std::vector<Interval>& intervals) const {
        Table table{
            .title = Tr::tr("%1 of %2, simulated").arg(m_title, m_model.name),
            .columns = {{timeTitle(m_project)}, {m_title, 4}, {Tr::tr("Lower limit"), 4}, {Tr::tr("Upper limit"), 4}}};
        if (!m_whyNotExact)
            table.columns.push_back({Tr::tr("Exact")});
        for (int i = 0; i < m_grid.size(); ++i) {
            const auto [low, high] = intervals[i];
            Table::Row& row = table.add(
                {m_grid[i], cell(curve.mean(i)), cell(m_showsWorking ? high : low), cell(m_showsWorking ? low : high)});
            if (!m_whyNotExact)
                row.cells.push_back(cell(m_exact[i]));
        }
        table.caption =
            Tr::tr(
                "The simulated values at some of the times. The true value lies between the limits with %1 confidence.")
                .arg(percentText(m_level));
        addSampledBrief(table);
        return table;
    }

    Figure figure(const Curve& curve, const std::vector<Interval>& intervals) const {
        Series band{.name = Tr::tr("%1 confidence band").arg(percentText(m_level)), .style = Series::Style::Band};
        Series mean{.name = Tr::tr("Sample mean")};
        Series exact{.name = Tr::tr("Exact"), .style = Series::Style::DashedLine, .colour = 1};
        for (int i = 0; i < m_grid.size(); ++i) {
            mean.x.push_back(m_grid[i]);
            mean.y.push_back(curve.mean(i));
            band.y.push_back(intervals[i].high);
            band.base.push_back(intervals[i].low);
            if (!m_whyNotExact)
                exact.y.push_back(m_exact[i].down);
        }
        band.x = exact.x = mean.x;
        Figure figure{.title = Tr::tr("%1 of %2, simulated").arg(m_title, m_model.name),
                      .subtitle = Tr::tr("%1 runs").arg(curve.runs),
                      .x = {.title = timeTitle(m_project), .minimum = 0, .maximum = m_grid.end},
                      .y = {.title = m_title, .showsComplement = m_showsWorking},
                      .series = {band, mean}};
        if (!m_whyNotExact)
            figure.series.push_back(exact);
        return figure;
    }

    const Project& m_project;
    const nines::Model& m_model;
    QString m_key;
    QString m_title;
    TimeGrid m_grid;
    double m_level;
    bool m_showsWorking;
    std::vector<UpDown> m_exact;
    std::optional<QString> m_whyNotExact;
};

Outcome runBands(const Request& request) {
    constexpr std::int64_t usualRuns = 100'000;
    const CurveStudy study(request, usualRuns);
    const bool staysDown = request.settings.text(curveOption).endsWith(u"reliability");
    const TimeGrid grid = gridOf(study.scope, request.settings, *study.simulated,
                                 staysDown ? Horizon::Failing : Horizon::SettlingOrFailing);
    const Bands bands(request, study.model, grid, study.goal.level);
    LiveView live(request);
    const auto showSoFar = [&](const Curve& curve) { live.offer([&] { return bands.outcome(curve); }); };
    return bands.outcome(simulateCurve(*study.simulated, {grid, staysDown}, study.goal, request.job, showSoFar));
}

} // namespace
} // namespace nines::simulation

namespace nines {

const Analysis& bandsAnalysis() {
    using namespace simulation;
    static const Analysis analysis{
        .id = "bands",
        .title = Tr::mark("Confidence bands"),
        .summary = Tr::mark("Simulates the state of a model over time, with a confidence band and the exact curve."),
        .options = {&option::model, &curveOption, &endOption, &stepOption, &runsOption, &timeLimitOption,
                    &option::confidence, &option::seed},
        .run = runBands,
        .suggest = suggestModel,
        .isSlow = true};
    return analysis;
}

} // namespace nines
