#include "core/analysis/options.h"
#include "core/analysis/simulation/analyses.h"
#include "core/analysis/simulation/measures.h"
#include "core/analysis/simulation/settings.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/measures.h"
#include "core/numerics/simulation/statistics.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::simulation {
namespace {

/// One measure's estimate as the runs came in.
struct Convergence {
    QString measure;
    QString unit;
    std::vector<Answer> history; ///< thinned out, and ending with the latest

    void note(const Answer& answer) {
        constexpr double growth = 1.03;
        const std::size_t count = history.size();
        if (count > 1 && double(history[count - 1].runs) < growth * double(history[count - 2].runs))
            history.pop_back();
        history.push_back(answer);
    }
    const Estimate& estimate() const { return history.back().estimate; }
};

Figure convergenceFigure(const Convergence& convergence, double level) {
    const bool isNearOne = convergence.estimate().complement.value_or(1) < 0.5;
    Series line{.name = Tr::tr("Estimate")};
    Series band{.name = Tr::tr("%1 confidence interval").arg(percentText(level)), .style = Series::Style::Band};
    for (const Answer& answer : convergence.history) {
        const Estimate estimate = isNearOne ? answer.estimate.flipped() : answer.estimate;
        const double low = estimate.value - estimate.error;
        if (!std::isfinite(low) || answer.runs == 0)
            continue;
        line.x.push_back(double(answer.runs));
        line.y.push_back(estimate.value);
        band.base.push_back(estimate.value >= 0 ? std::max(low, 0.0) : low);
        band.y.push_back(estimate.value + estimate.error);
    }
    band.x = line.x;
    const Label measure = Label::expression(convergence.measure);
    return {.title = Label::format(Tr::tr("Convergence of %1"), {measure}),
            .x = Axis{.title = Tr::tr("Runs"), .scale = Axis::Scale::Logarithmic},
            .y = Axis{.title = convergence.unit.isEmpty() ? measure : measure + " (" + convergence.unit + ")",
                      .showsComplement = isNearOne},
            .series = {band, line},
            .caption = Label::format(Tr::tr("%1 as the runs come in, with its confidence interval."), {measure}) + " " +
                       Tr::tr("After %1 runs the estimate is %2 ± %3.")
                           .arg(QString::number(convergence.history.back().runs),
                                estimateText(convergence.estimate(), shownDigits(convergence.estimate())),
                                roundedText(convergence.estimate().error, 2))};
}

Outcome outcomeOf(const std::vector<Convergence>& all, double level) {
    Outcome outcome;
    for (const Convergence& one : all) {
        if (one.history.empty())
            continue;
        outcome.results.push_back({.name = one.measure, .estimate = one.estimate(), .unit = one.unit});
        if (Figure figure = convergenceFigure(one, level); figure.series.back().x.size() > 1)
            outcome.figures.push_back(std::move(figure));
        if (const QString warning = warningAbout(one.history.back().ending); !warning.isEmpty())
            outcome.warnings << QString("%1: %2").arg(one.measure, warning);
    }
    return outcome;
}

/// Once the job is cancelled, those that have no estimate yet are left out.
std::vector<Convergence> simulateAll(const Request& request, const Scope& scope, const Goal& goal,
                                     const QStringList& measures, QStringList* skipped = nullptr) {
    std::vector<Convergence> all;
    LiveView live(request);
    for (const QString& text : measures) {
        const Expression expression = parseOption(option::measures, text);
        Convergence& current = all.emplace_back(Convergence{text, unitOf(request.project, expression)});
        try {
            current.note(located({Tr::tr("measure “%1”").arg(text)}, [&] {
                return simulateExpression(scope, expression, goal, [&](const Answer& answer) {
                    current.note(answer);
                    live.offer([&] { return outcomeOf(all, goal.level); });
                });
            }));
        } catch (const NotSimulable& error) {
            if (!skipped || measures.size() == 1)
                throw;
            *skipped << error.cause();
            all.pop_back();
        } catch (const Cancelled&) {
            all.pop_back();
            if (all.empty())
                throw;
            break;
        }
    }
    return all;
}

Outcome runSimulate(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Goal goal = goalOf(evaluator.scope(), request.settings);
    QStringList measures = request.settings.list(option::measures);
    if (measures.isEmpty())
        measures << "unavailability(top)";
    return outcomeOf(simulateAll(request, evaluator.scope(), goal, measures), goal.level);
}

/// A right answer falls outside a 95 % interval once in twenty times, so the verdict uses a far wider one.
constexpr double verdictLevel = 0.999;

bool agree(const Estimate& exact, const Answer& simulated, double level) {
    const std::int64_t runs = std::max<std::int64_t>(simulated.runs, 2);
    const double widening = studentFactor(verdictLevel, runs) / studentFactor(level, runs);
    const double size = std::min(std::abs(exact.value), exact.complement.value_or(infinity));
    if (std::isinf(exact.value))
        return exact.value == simulated.estimate.value;
    return std::abs(difference(exact, simulated.estimate)) <=
           widening * simulated.estimate.error + exact.error + targetAccuracy * size;
}

Outcome runCrossCheck(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Scope scope = evaluator.scope();
    const Goal goal = goalOf(scope, request.settings);
    QStringList measures = request.settings.list(option::measures);
    if (measures.isEmpty())
        measures = suggestMeasures(request.project, requireModel(request.project, {}).id)->list(option::measures);
    QHash<QString, Estimate> exact;
    for (const QString& text : measures) {
        exact[text] = located({Tr::tr("measure “%1”").arg(text)},
                              [&] { return scope.estimate(parseOption(option::measures, text)); });
    }

    QStringList skipped;
    const std::vector<Convergence> all = simulateAll(request, scope, goal, measures, &skipped);
    if (all.empty())
        throw Error(skipped.join(' '));
    Outcome outcome = outcomeOf(all, goal.level);
    outcome.warnings << skipped;
    outcome.figures.clear();
    Table table{.title = Tr::tr("Exact and simulated results"),
                .columns = {{Tr::tr("Measure")},
                            {Tr::tr("Exact")},
                            {Tr::tr("Simulated"), 4},
                            {Tr::tr("Half-width (%1)").arg(percentText(goal.level)), 2},
                            {Tr::tr("Verdict")}}};
    QStringList disagreeing;
    QStringList undecided;
    for (const Convergence& one : all) {
        const Estimate& solved = exact[one.measure];
        const bool isUndecided = one.history.back().ending == Ending::Unsettled;
        const bool agrees = !isUndecided && agree(solved, one.history.back(), goal.level);
        if (!agrees)
            (isUndecided ? undecided : disagreeing) << one.measure;
        const QString verdict = isUndecided ? Tr::tr("undecided") : agrees ? Tr::tr("agree") : Tr::tr("disagree");
        table
            .add({Label::expression(one.measure), valueCell(solved), valueCell(one.estimate()), one.estimate().error,
                  Label(verdict)})
            .highlighted = !agrees;
        if (Figure figure = convergenceFigure(one, goal.level); figure.series.back().x.size() > 1) {
            const double value = figure.y.showsComplement ? solved.flipped().value : solved.value;
            figure.guides.push_back({.value = value, .label = Tr::tr("exact")});
            outcome.figures.push_back(std::move(figure));
        }
    }
    table.caption = Tr::tr("Each measure, solved exactly and simulated.");
    outcome.tables.push_back(std::move(table));
    const bool allAgree = disagreeing.isEmpty() && undecided.isEmpty();
    outcome.results.push_back({.name = "agree",
                               .estimate = Estimate{.value = allAgree ? 1.0 : 0.0},
                               .title = Tr::tr("All agree"),
                               .isVerdict = true});
    if (allAgree)
        outcome.findings << Tr::tr("The simulation agrees with the exact solution.");
    if (!disagreeing.isEmpty())
        outcome.findings << Tr::tr("The simulation disagrees with the exact solution on %1: the exact value lies "
                                   "outside even the %2 interval.")
                                .arg(disagreeing.join(", "), percentText(verdictLevel));
    if (!undecided.isEmpty())
        outcome.findings
            << Tr::tr("The simulation cannot check %1, because its runs do not settle.").arg(undecided.join(", "));
    outcome.results.back().isInWords = true;
    outcome.tables.back().caption += " " + outcome.findings.last();
    return outcome;
}

Fields estimationOptions() {
    return {&option::measures,   &precisionOption, &runsOption, &timeLimitOption,
            &option::confidence, &option::seed,    &plainOption};
}

} // namespace
} // namespace nines::simulation

namespace nines {

const Analysis& simulateAnalysis() {
    static const Analysis analysis{
        .id = "simulate",
        .title = Tr::mark("Simulation"),
        .summary = Tr::mark("Estimates measures by simulation, with confidence intervals, however rare the failures."),
        .options = simulation::estimationOptions(),
        .run = simulation::runSimulate,
        .suggest = simulation::suggestMeasures,
        .isSlow = true};
    return analysis;
}

const Analysis& crossCheckAnalysis() {
    static const Analysis analysis{
        .id = "cross-check",
        .title = Tr::mark("Cross-check"),
        .summary = Tr::mark("Solves measures exactly, simulates them too, and says whether the two agree."),
        .options = simulation::estimationOptions(),
        .run = simulation::runCrossCheck,
        .suggest = simulation::suggestMeasures,
        .isSlow = true};
    return analysis;
}

} // namespace nines
