#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/growth_figures.h"
#include "core/analysis/estimation/growth_study.h"
#include "core/analysis/estimation/samples.h"
#include "core/analysis/estimation/settings.h"
#include "core/analysis/options.h"
#include "core/evaluation/evaluator.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::estimation {
namespace {

struct Goal {
    QString words;
    std::function<double(const Point&)> time;
};

/// Nothing where the goal is a share of the faults, and the model knows no last fault.
std::optional<Goal> goalOf(const GrowthStudy& study, const Scope& scope, const Properties& settings) {
    const GrowthLaw& law = study.law();
    if (const std::optional<double> intensity = optionalNumber(scope, settings, option::goalIntensity)) {
        return Goal{Tr::tr("an intensity of %1 1/%2").arg(roundedText(*intensity, 4), study.timeUnit()),
                    [&law, intensity](const Point& p) { return law.timeToIntensity(p, *intensity); }};
    }
    if (std::isinf(law.totalFaults(study.point())))
        return std::nullopt;
    const double share = numberOption(scope, settings, option::goalShare);
    if (share == 1)
        throw Error(Tr::tr("No test removes every fault for certain. Give a share below 1, such as 0.99."));
    return Goal{Tr::tr("%1 of the faults removed").arg(percentText(share, QChar::Nbsp)),
                [&law, share](const Point& p) { return law.timeToRemove(p, share); }};
}

std::vector<Quantity> predictions(const GrowthStudy& study, const std::optional<Goal>& goal,
                                  const std::vector<double>& durations) {
    using Domain = Quantity::Domain;
    const GrowthLaw& law = study.law();
    const double end = study.history().end;
    const double seen = study.history().failures();
    std::vector<Quantity> quantities;
    if (goal) {
        const auto time = goal->time;
        const auto failures = [&law, time](const Point& p) { return law.failuresBy(p, time(p)); };
        quantities = {{"goal_time", Tr::tr("Test time to the goal, in all"), study.timeUnit(), Domain::Positive, time},
                      {"goal_failures", Tr::tr("Failures to the goal, in all"), {}, Domain::Positive, failures},
                      {"further_time", Tr::tr("Further test time"), study.timeUnit(), Domain::Positive,
                       [time, end](const Point& p) { return time(p) - end; }, end},
                      {"further_failures",
                       Tr::tr("Further failures"),
                       {},
                       Domain::Positive,
                       [=](const Point& p) { return time(p) > end ? std::max(failures(p) - seen, 0.0) : 0; },
                       seen}};
    }
    for (const double duration : durations) {
        const QString length = roundedText(duration);
        quantities.push_back({QString("reliability(%1)").arg(length),
                              Tr::tr("Reliability over the next %1 %2").arg(length, study.timeUnit()),
                              {},
                              Domain::Probability,
                              [&law, end, duration](const Point& p) { return law.reliability(p, end, duration); }});
        if (!goal)
            continue;
        quantities.push_back(
            {QString("goal_reliability(%1)").arg(length),
             Tr::tr("Reliability over %1 %2 from the goal").arg(length, study.timeUnit()),
             {},
             Domain::Probability,
             [&law, time = goal->time, duration](const Point& p) { return law.reliability(p, time(p), duration); }});
    }
    return quantities;
}

std::vector<double> durationsOf(const History& history, const Scope& scope, const Properties& settings) {
    if (settings.has(option::next))
        return numbersOption(scope, settings, option::next);
    return {std::pow(10.0, std::round(std::log10(history.end / history.failures())))};
}

Table modelTable(const GrowthStudy& study, const Job& job) {
    constexpr int roughDigits = 3;
    Table table{
        .title = Tr::tr("Models by AIC"),
        .columns = {{Tr::tr("Model")}, {Tr::tr("Log-likelihood")}, {Tr::tr("AIC")}, {Tr::tr("ΔAIC"), roughDigits}}};
    const std::vector<GrowthStudy::Rival> ranking = study.ranking(job);
    for (const auto& [model, fit] : ranking) {
        const Label title = titleOf(model);
        Table::Row& row =
            fit ? table.add({title, fit->maximum.logLikelihood, fit->aic(), fit->aic() - ranking.front().fit->aic()})
                : table.add({title, Label(Tr::tr("no finite estimate")), {}, {}});
        row.highlighted = model == study.model();
    }
    table.caption = Tr::tr("The growth models, ranked by Akaike's criterion. The best is: %1. One whose ΔAIC is below "
                           "about 4 describes the data nearly as well.")
                        .arg(titleOf(ranking.front().model));
    return table;
}

Table stepTable(const GrowthStudy& study) {
    constexpr int digits = 12;
    const std::vector<Quantity> parameters = study.quantities();
    Table table{.title = Tr::tr("Newton-Raphson steps"),
                .columns = {{Tr::tr("Step")},
                            {parameters[0].title, digits},
                            {parameters[1].title, digits},
                            {Tr::tr("Log-likelihood"), digits},
                            {Tr::tr("Relative change"), 2},
                            {Tr::tr("Share of the full step")}}};
    const std::vector<Maximum::Step>& steps = study.fit().maximum.steps;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const auto& [point, logLikelihood, damping] = steps[i];
        Table::Row& row = table.add({double(i), point[0], point[1], logLikelihood, {}, {}});
        if (i == 0)
            continue;
        const Point& before = steps[i - 1].point;
        row.cells[4] = std::max(std::abs(before[0] / point[0] - 1), std::abs(before[1] / point[1] - 1));
        row.cells[5] = damping;
    }
    table.caption =
        Tr::tr("The steps by which the likelihood was maximised. The last one changes the estimates only by "
               "rounding, so they have converged.");
    return table;
}

QString goalInWords(const GrowthStudy& study, const std::optional<Goal>& goal) {
    if (!goal)
        return Tr::tr("This model knows no last fault, so its goal must be a failure intensity.");
    const double further = goal->time(study.point()) - study.history().end;
    if (further == 0)
        return Tr::tr("The goal, %1, is met already.").arg(goal->words);
    return Tr::tr("The goal, %1, needs a further %2 %3 of testing.")
        .arg(goal->words, roundedText(further, 5), study.timeUnit());
}

Outcome runGrowth(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Scope scope = evaluator.scope();
    const Properties& settings = request.settings;
    const double level = confidenceLevel(scope, settings);
    const GrowthStudy study(scope, settings);
    const History& history = study.history();
    const Maximum& maximum = study.fit().maximum;
    const std::optional<Goal> goal = goalOf(study, scope, settings);

    std::vector<Quantity> quantities = study.quantities();
    std::ranges::move(predictions(study, goal, durationsOf(history, scope, settings)), std::back_inserter(quantities));
    Outcome outcome{.results = {logLikelihoodResult(maximum.logLikelihood, study.method(), history.failures())},
                    .findings = {describe(history), study.columnsUsed()},
                    .warnings = study.doubts()};
    std::vector<Estimated> rows;
    for (const Quantity& quantity : quantities) {
        rows.push_back(estimate(quantity, maximum, level));
        outcome.results.push_back(resultOf(rows.back(), study.method(), history.failures()));
    }
    outcome.tables = {estimateTable(study.method(), rows, level), modelTable(study, request.job)};
    if (settings.flag(option::steps))
        outcome.tables.push_back(stepTable(study));
    const std::optional<double> goalTime = goal ? std::optional(goal->time(maximum.point)) : std::nullopt;
    outcome.figures = {failuresFigure(study, goalTime), intensityFigure(study, goalTime)};

    if (const std::optional<double> trend = history.laplaceTrend()) {
        const Estimated statistic{
            {"laplace", Tr::tr("Laplace's trend statistic")}, *trend, 64 * roundoff * std::abs(*trend)};
        outcome.results.push_back(resultOf(statistic, Tr::tr("Laplace's trend test"), history.failures()));
        if (*trend < normalQuantile(trendSignificance / 2))
            outcome.findings << study.trendInWords();
        else
            outcome.warnings << study.trendInWords();
    }
    outcome.findings << goalInWords(study, goal);
    if (study.model() == GrowthModel::Musa && settings.text(option::compression) != settings.text(option::reduction))
        outcome.findings << Tr::tr("The failures to the goal are the faults removed, divided by the fault reduction "
                                   "factor. The curve integrates the hazard, so it does not depend on that factor.");
    if (study.fit().isOnFloor)
        outcome.warnings << Tr::tr("N lies on its bound, the failures seen: the model takes every fault to be found. "
                                   "Do not rely on its predictions.");
    return outcome;
}

Fitted fittedGrowth(const Project& project, const Properties& settings) {
    Evaluator evaluator(project);
    const auto study = std::make_shared<const GrowthStudy>(evaluator.scope(), settings);
    const auto at = [study, method = study->method(), quantities = study->quantities()](const Maximum& maximum) {
        return Fitted{.method = method, .values = fittedValues(quantities, maximum)};
    };
    Fitted fitted = at(study->fit().maximum);
    fitted.dimensions = 2;
    fitted.draw = [study, at](std::span<const double> uniforms) {
        const auto [first, second] = study->fit().maximum.draw(uniforms, true);
        return at({.point = {std::max(first, study->law().floor()), second}});
    };
    return fitted;
}

} // namespace

const Analysis& growthAnalysis() {
    static const Analysis analysis{
        .id = "growth",
        .title = Tr::mark("Reliability growth"),
        .summary = Tr::mark("Fits a software reliability growth model, and predicts the testing that is left."),
        .options = {&option::data, &option::model, &option::compression, &option::reduction, &option::tail,
                    &option::goalShare, &option::goalIntensity, &option::next, &option::unit,
                    &nines::option::confidence, &option::steps, &option::start},
        .run = runGrowth,
        .suggest = suggestForData,
        .fit = fittedGrowth};
    return analysis;
}

} // namespace nines::estimation
