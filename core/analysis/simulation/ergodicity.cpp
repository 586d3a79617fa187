#include "core/analysis/options.h"
#include "core/analysis/sampled_table.h"
#include "core/analysis/simulation/analyses.h"
#include "core/analysis/simulation/settings.h"
#include "core/notations/joint/chain_system.h"
#include "core/numerics/markov/classes.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::simulation {
namespace {

constexpr int fixedStarts = 10;
constexpr Field meanToleranceOption{
    .key = "tolerance",
    .label = Tr::mark("Tolerance on the mean"),
    .range = Range::Positive,
    .help = Tr::mark("How far the curve of a fixed start may lie from that of the random starts. If empty, as far as "
                     "chance alone can put it.")};
constexpr Field deviationToleranceOption{.key = "deviation-tolerance",
                                         .label = Tr::mark("Tolerance on the deviation"),
                                         .range = Range::Positive,
                                         .help = Tr::mark("If empty, as far as chance alone can put it.")};

struct ExactVerdict {
    bool isErgodic = false;
    markov::State closedClasses = 0;
    QString sentence;
};

ExactVerdict exactVerdict(const Scope& scope, const nines::Model& model) {
    const markov::Process process = joint::chainOf(*scope.system(model), noId, scope.job()).process;
    const markov::Classes& classes = process.chain.graph().classes(scope.job());
    if (classes.count > 1)
        return {false, classes.count,
                Tr::tr("Exactly: it is not ergodic. Its chain has %1 closed classes, so where it ends up depends on "
                       "how it starts.")
                    .arg(classes.count)};
    if (!classes.isIrreducible())
        return {false, 1,
                Tr::tr("Exactly: it is not ergodic, because it leaves some states for good. All starts still lead to "
                       "the same closed class.")};
    if (const int period = markov::periodOf(process, scope.job()); period > 1)
        return {false, 1, Tr::tr("Exactly: it is not ergodic. Its chain is periodic, with period %1.").arg(period)};
    return {true, 1, Tr::tr("Exactly: it is ergodic. Every state of its chain leads to every other.")};
}

/// The curve of random starts, and then those of the fixed ones, as far as they have come.
struct Evidence {
    TimeGrid grid;
    std::optional<double> meanTolerance;
    std::optional<double> deviationTolerance;
    std::vector<Curve> curves;

    double largestGap(int point, double (Curve::*statistic)(int) const) const {
        double gap = 0;
        for (const Curve& curve : curves)
            gap = std::max(gap, std::abs((curve.*statistic)(point) - (curves.front().*statistic)(point)));
        return gap;
    }

    /// How far chance alone can part two curves whose runs scatter by `deviation`, somewhere among all their points.
    double noise(double deviation) const {
        constexpr double standardErrors = 4.5;
        const auto runs = double(std::ranges::min(curves, {}, &Curve::runs).runs);
        return standardErrors * std::sqrt(2 * std::max(deviation * deviation, 5 / runs) / runs);
    }
    double meanNoise() const { return noise(curves.front().deviation(grid.steps)); }
    double meanLimit() const { return meanTolerance.value_or(meanNoise()); }
    /// The deviation of a state that is 0 or 1 has a standard error of at most 1/2 over the root of the runs.
    double deviationLimit() const { return deviationTolerance.value_or(noise(0.5)); }

    /// Infinite unless they agree over at least the last tenth of the time.
    double agreeFrom() const {
        const double mean = meanLimit();
        const double deviation = deviationLimit();
        int point = grid.size();
        while (point > 0 && largestGap(point - 1, &Curve::mean) <= mean &&
               largestGap(point - 1, &Curve::deviation) <= deviation)
            --point;
        return 10 * point <= 9 * grid.steps ? grid[point] : infinity;
    }
};

Figure ergodicityFigure(const Evidence& evidence, const Project& project, const QString& title, const QString& axis,
                        double (Curve::*statistic)(int) const) {
    Figure figure{.title = title,
                  .x = {.title = timeTitle(project), .minimum = 0, .maximum = evidence.grid.end},
                  .y = {.title = axis, .minimum = 0}};
    for (auto curve = evidence.curves.rbegin(); curve != evidence.curves.rend(); ++curve) {
        Series& series = figure.series.emplace_back(
            &*curve == &evidence.curves.front()
                ? Series{.name = Tr::tr("A random start for each run")}
                : Series{.name = Tr::tr("Fixed starts"), .style = Series::Style::ThinLine, .colour = 1});
        for (int point = 0; point < evidence.grid.size(); ++point) {
            series.x.push_back(evidence.grid[point]);
            series.y.push_back(((*curve).*statistic)(point));
        }
    }
    return figure;
}

Outcome picturesOf(const Evidence& evidence, const Project& project, const QString& model) {
    Outcome outcome;
    outcome.figures = {ergodicityFigure(evidence, project, Tr::tr("Mean state of %1 from random starts").arg(model),
                                        Tr::tr("Share of runs that are down"), &Curve::mean),
                       ergodicityFigure(evidence, project, Tr::tr("Deviation of %1 from random starts").arg(model),
                                        Tr::tr("Standard deviation of the state"), &Curve::deviation)};
    Table& table = outcome.tables.emplace_back(Table{.title = Tr::tr("Agreement between the starts"),
                                                     .columns = {{timeTitle(project)},
                                                                 {Tr::tr("Mean"), 4},
                                                                 {Tr::tr("Standard deviation"), 4},
                                                                 {Tr::tr("Largest gap in the mean"), 3},
                                                                 {Tr::tr("Largest gap in the deviation"), 3}}});
    table.isGrid = true;
    for (int point = 0; point < evidence.grid.size(); ++point) {
        table.add({evidence.grid[point], evidence.curves.front().mean(point), evidence.curves.front().deviation(point),
                   evidence.largestGap(point, &Curve::mean), evidence.largestGap(point, &Curve::deviation)});
    }
    table.caption = Tr::tr("The mean and the standard deviation of the state from random starts. The start no longer "
                           "matters once both gaps stay within their tolerances.");
    addSampledBrief(table);
    return outcome;
}

void addVerdicts(Outcome& outcome, const Evidence& evidence, const std::optional<ExactVerdict>& exact,
                 const QString& unit) {
    const double from = evidence.agreeFrom();
    const QString finding =
        from < infinity ? Tr::tr("The curves of all starts agree from time %1 %2 on.").arg(roundedText(from, 4), unit)
                        : Tr::tr("The curves do not agree over the last tenth of the time.");
    outcome.findings << finding
                     << Tr::tr("The tolerances are %1 on the mean and %2 on the standard deviation.")
                            .arg(roundedText(evidence.meanLimit(), 2), roundedText(evidence.deviationLimit(), 2));
    for (Figure& figure : outcome.figures) {
        figure.subtitle = finding;
        figure.caption =
            Label::format(Tr::tr("%1 over time, for random starts and for several fixed ones."), {figure.y.title}) +
            " " + finding;
        if (from > 0)
            figure.regions.push_back({0, std::min(from, evidence.grid.end), Tr::tr("The start still matters")});
    }
    if (from == infinity && evidence.meanNoise() > evidence.meanLimit())
        outcome.warnings << Tr::tr("Chance alone can part the curves by %1, which is above the tolerance. Make more "
                                   "runs, or widen the tolerance.")
                                .arg(roundedText(evidence.meanNoise(), 2));

    const QString bySimulation = Tr::tr("discrete-event simulation");
    const QString byClasses = Tr::tr("communicating classes");
    const bool isErgodic = exact ? exact->isErgodic : from < infinity;
    outcome.results = {
        {"agree_from", {.value = from, .method = bySimulation}, Tr::tr("The starts agree from"), unit},
        {.name = "ergodic",
         .estimate = Estimate{.value = isErgodic ? 1.0 : 0.0, .method = exact ? byClasses : bySimulation},
         .title = Tr::tr("Ergodic"),
         .isVerdict = true}};
    if (exact) {
        outcome.results.push_back(
            {"closed_classes", {.value = double(exact->closedClasses), .method = byClasses}, Tr::tr("Closed classes")});
        outcome.findings << exact->sentence;
    }
    for (Result& result : outcome.results)
        result.isInWords = true;
}

Outcome runErgodicity(const Request& request) {
    constexpr std::int64_t usualRuns = 25'000;
    const CurveStudy study(request, usualRuns);
    const Scope& scope = study.scope;
    const nines::Model& model = study.model;
    Goal goal = study.goal;
    if (goal.seconds)
        *goal.seconds /= fixedStarts + 1;
    Evidence evidence{gridOf(scope, request.settings, *study.simulated, Horizon::Settling),
                      optionalNumber(scope, request.settings, meanToleranceOption),
                      optionalNumber(scope, request.settings, deviationToleranceOption)};
    std::optional<ExactVerdict> exact;
    const auto whyNotExact = tryExactly(request, [&](const Scope& own) { exact = exactVerdict(own, model); });

    LiveView live(request);
    Ending ending = Ending::Reached;
    for (int index = 0; index <= fixedStarts && ending != Ending::Cancelled; ++index) {
        using Start = CurveRequest::Start;
        const CurveRequest wanted{evidence.grid, false, index == 0 ? Start::RandomForEachRun : Start::RandomButFixed,
                                  std::uint64_t(index)};
        goal.series = {index, fixedStarts + 1};
        try {
            evidence.curves.push_back(simulateCurve(*study.simulated, wanted, goal, request.job));
            ending = std::max(ending, evidence.curves.back().ending);
        } catch (const Cancelled&) {
            if (index == 0)
                throw;
            ending = Ending::Cancelled;
        }
        live.offer([&] { return picturesOf(evidence, request.project, model.name); });
    }

    Outcome outcome = picturesOf(evidence, request.project, model.name);
    if (evidence.curves.size() > 2)
        addVerdicts(outcome, evidence, exact, request.project.properties.text(study::timeUnit));
    if (whyNotExact)
        outcome.findings << Tr::tr("There is no exact verdict. %1").arg(*whyNotExact);
    if (ending != Ending::Reached)
        outcome.warnings << warningAbout(ending);
    return outcome;
}

} // namespace
} // namespace nines::simulation

namespace nines {

const Analysis& ergodicityAnalysis() {
    using namespace simulation;
    static const Analysis analysis{
        .id = "ergodicity",
        .title = Tr::mark("Ergodicity"),
        .summary = Tr::mark("Starts a model in random states, and finds from when on the start no longer matters."),
        .options = {&option::model, &endOption, &stepOption, &meanToleranceOption, &deviationToleranceOption,
                    &runsOption, &timeLimitOption, &option::seed},
        .run = runErgodicity,
        .suggest = suggestModel,
        .isSlow = true};
    return analysis;
}

} // namespace nines
