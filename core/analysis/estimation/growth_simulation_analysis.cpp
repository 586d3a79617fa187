#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/quantity.h"
#include "core/analysis/options.h"
#include "core/analysis/parameters.h"
#include "core/analysis/sampled_table.h"
#include "core/evaluation/evaluator.h"
#include "core/numerics/estimation/growth_simulation.h"
#include "core/support/numbers.h"

namespace nines::estimation {
namespace {

constexpr Field preRunFailures{.key = "prerun",
                               .label = Tr::mark("Failures of the pre-run"),
                               .fallback = "100",
                               .range = Range::PositiveCount,
                               .help = Tr::mark("How many are drawn at a constant hazard.")};
constexpr Field preRunHazard{.key = "hazard",
                             .label = Tr::mark("Hazard of the pre-run"),
                             .fallback = "0.01",
                             .range = Range::Positive,
                             .dimension = Dimension::Rate,
                             .help = Tr::mark("Its constant rate of failures.")};
constexpr Field runFailures{.key = "failures",
                            .label = Tr::mark("Failures of the run"),
                            .fallback = "50",
                            .range = Range::PositiveCount,
                            .help = Tr::mark("How many are drawn while faults are being removed.")};
constexpr Field initialFaults{.key = "faults",
                              .label = Tr::mark("Faults at the start"),
                              .fallback = "60",
                              .range = Range::Positive,
                              .help = Tr::mark("How many the program holds before the run.")};
constexpr Field runCompression{.key = option::compression.key,
                               .label = option::compression.label,
                               .fallback = "1",
                               .range = Range::Positive,
                               .help = option::compression.help};
constexpr auto generators = std::to_array<Choice>(
    {{"mersenne", Tr::mark("Mersenne twister")}, {"multiplicative", Tr::mark("Multiplicative, 5¹³ mod 2³¹")}});
constexpr Field generator{.key = "generator",
                          .label = Tr::mark("Generator"),
                          .type = Field::Type::Choice,
                          .fallback = "mersenne",
                          .choices = generators,
                          .help = Tr::mark("The source of the random numbers.")};

int lifetimesOption(const Scope& scope, const Properties& settings, const Field& field) {
    constexpr int mostLifetimes = 100'000;
    const int count = int(numberOption(scope, settings, field));
    if (count > mostLifetimes)
        throw Error(Tr::tr("At most %1 failures can be simulated.").arg(mostLifetimes), {Tr::tr(field.label)});
    return count;
}

Uniforms uniformsOption(const Scope& scope, const Properties& settings) {
    const auto seed = std::uint32_t(numberOption(scope, settings, nines::option::seed));
    if (!settings.is(generator, "multiplicative"))
        return mersenneTwister(seed);
    if (seed % 2 == 0)
        throw Error(Tr::tr("The multiplicative generator needs an odd seed."));
    return multiplicativeGenerator(seed);
}

/// Adds the lifetimes as a table and a curve, and returns their total.
double presentRun(const QString& name, const std::vector<double>& lifetimes, Outcome& outcome) {
    Table table{.title = name, .columns = {{Tr::tr("Failure")}, {Tr::tr("Lifetime")}, {Tr::tr("Cumulative time")}}};
    std::vector<Series>& curves = outcome.figures.front().series;
    Series curve{.name = name, .style = Series::Style::Steps, .x = {0}, .y = {0}, .colour = int(curves.size())};
    for (const double lifetime : lifetimes) {
        curve.x.push_back(curve.x.back() + lifetime);
        curve.y.push_back(curve.y.back() + 1);
        table.add({curve.y.back(), lifetime, curve.x.back()});
    }
    curves.push_back(curve);
    table.caption =
        Tr::tr("%1: the simulated time to each failure, and the test time so far. Its %2 failures take %3 in all.")
            .arg(name, QString::number(lifetimes.size()), roundedText(curve.x.back(), 4));
    addSampledBrief(table, 1);
    outcome.tables.push_back(table);
    return curve.x.back();
}

Outcome runGrowthSimulation(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Scope scope = evaluator.scope();
    const Properties& settings = request.settings;
    const MusaExperiment experiment{.preRunFailures = lifetimesOption(scope, settings, preRunFailures),
                                    .preRunHazard = numberOption(scope, settings, preRunHazard),
                                    .failures = lifetimesOption(scope, settings, runFailures),
                                    .faults = numberOption(scope, settings, initialFaults),
                                    .compression = numberOption(scope, settings, runCompression)};
    const MusaRun simulated = simulateMusa(experiment, uniformsOption(scope, settings));

    const QString time = unitText(request.project, Dimension::Time);
    Outcome outcome{.figures = {{.title = Tr::tr("Simulated failures"),
                                 .x = {.title = Tr::tr("Test time (%1)").arg(time)},
                                 .y = {.title = Tr::tr("Failures")}}}};
    const double runTotal = presentRun(Tr::tr("Run", "a test run"), simulated.run, outcome);
    const double preRunTotal = presentRun(Tr::tr("Pre-run"), simulated.preRun, outcome);
    outcome.figures.front().caption = Tr::tr("The simulated failures against the test time. Those of the pre-run keep "
                                             "their pace, and those of the run thin out as faults are removed.");
    const auto result = [&](const Quantity& quantity, double value) {
        const int size = experiment.preRunFailures + experiment.failures;
        return resultOf({quantity, value, size * roundoff * value}, Tr::tr("Inverse transform sampling"), size);
    };
    outcome.results = {
        result({"prerun_total", Tr::tr("Length of the pre-run"), time}, preRunTotal),
        result({"phi0", Label::symbol("phi_0"), unitText(request.project, Dimension::Rate)}, simulated.phi),
        result({"run_total", Tr::tr("Length of the run"), time}, runTotal)};
    outcome.newDataSets << DataSet{
        .name = Tr::tr("Simulated run"),
        .columns = {{"interval", roleKey(Role::Interval), {simulated.run.begin(), simulated.run.end()}}}};
    if (int(simulated.run.size()) < experiment.failures)
        outcome.warnings
            << Tr::tr("The hazard died away after failure %1. Start with more faults.").arg(simulated.run.size());
    return outcome;
}

} // namespace

const Analysis& growthSimulationAnalysis() {
    static const Analysis analysis{
        .id = "growth-simulation",
        .title = Tr::mark("Simulated growth data"),
        .summary = Tr::mark("Simulates a pre-run at a constant hazard, and a run of Musa's execution-time model."),
        .options = {&preRunFailures, &preRunHazard, &runFailures, &initialFaults, &runCompression, &generator,
                    &nines::option::seed},
        .run = runGrowthSimulation,
        .needsInput = false};
    return analysis;
}

} // namespace nines::estimation
