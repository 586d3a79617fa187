#include "core/analysis/solve.h"

#include "core/analysis/failed_results.h"
#include "core/analysis/markov/flow_states.h"
#include "core/analysis/options.h"
#include "core/analysis/subjects.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/measures.h"
#include "core/expression/names.h"
#include "core/expression/units.h"
#include "core/model/crews.h"
#include "core/model/notation.h"
#include "core/model/timing.h"
#include "core/support/fault.h"
#include "core/support/numbers.h"
#include "core/support/parallel.h"

#include <cmath>

namespace nines {
namespace {

constexpr std::array headlineFunctions = {"availability", "unavailability", "nines", "downtime"};

constexpr Field wantedPrecision{
    .key = "precision",
    .label = Tr::mark("Precision"),
    .range = Range::Positive,
    .help =
        Tr::mark("For very large models: a relative error such as 1e-6, or a number of digits, up to nine. If empty, "
                 "as many as some seconds give.")};

std::optional<double> precisionOf(const Request& request) {
    if (!request.settings.has(wantedPrecision))
        return std::nullopt;
    Evaluator evaluator(request.project, request.job);
    const std::optional<double> number = optionalNumber(evaluator.scope(), request.settings, wantedPrecision);
    if (!number || *number < 1)
        return number;
    if (*number != std::floor(*number)) {
        throw Error(Tr::tr("The precision is %1, but it must be a relative error below 1, or a whole number of digits.")
                        .arg(roundedText(*number)));
    }
    return 0.5 * std::pow(10.0, -*number); // half a unit of the last digit, whatever the first is
}

Result resultOf(const Scope& scope, const SavedMeasure& measure) {
    const QString name = measure.name.isEmpty() ? measure.expression : measure.name;
    try {
        const Expression expression = Expression::parse(measure.expression);
        return {.name = name, .estimate = scope.estimate(expression), .unit = unitOf(scope.project(), expression)};
    } catch (Error& error) {
        error.locate({Tr::tr("measure “%1”").arg(name)});
        throw;
    }
}

/// For measures that stand or fall together.
std::vector<Result> resultsOf(const Scope& scope, const QList<SavedMeasure>& measures) {
    std::vector<Result> results;
    for (const SavedMeasure& measure : measures)
        results.push_back(resultOf(scope, measure));
    return results;
}

/// For measures of which each may fail alone. Throws only if all do.
/// Very many measures are a table over time from an imported loop. Each thread then takes one run of rising times.
Outcome outcomeOfEach(const Scope& scope, const QList<SavedMeasure>& measures) {
    constexpr qsizetype worthSharing = 2000;
    const qsizetype runs = measures.size() < worthSharing ? 1 : threadCount();
    Outcome outcome{.results = std::vector<Result>(measures.size())};
    std::vector<ResultGuard> guards(runs);
    parallelFor(runs, [&](std::size_t run, int) {
        std::optional<Evaluator> own;
        const Scope mine = run == 0 ? scope : own.emplace(scope.project(), scope.job().quiet()).scope();
        const qsizetype end = measures.size() * qsizetype(run + 1) / runs;
        for (qsizetype i = measures.size() * qsizetype(run) / runs; i < end; ++i) {
            outcome.results[i] = guards[run].attempt(measures[i], [&] { return resultOf(mine, measures[i]); });
            if (runs > 1 && mine.job().wantsProgress())
                mine.job().report(Tr::tr("Evaluating the measures"), double(i) / double(end));
        }
    });
    if (std::ranges::all_of(outcome.results, hasFailed))
        guards.front().rethrow();
    warnOfFailures(outcome);
    return outcome;
}

QList<SavedMeasure> headlineMeasures(const QString& model) {
    QList<SavedMeasure> measures;
    for (const char* function : headlineFunctions)
        measures.append({.expression = QString("%1(%2)").arg(function, quotedName(model))});
    return measures;
}

QList<SavedMeasure> survivalMeasures(const Project& project, const QString& model) {
    const QString arguments = quotedName(model) + ", " + missionOf(project);
    return {{.expression = QString("reliability(%1)").arg(arguments)},
            {.expression = QString("unreliability(%1)").arg(arguments)},
            {.expression = QString("mttf(%1)").arg(quotedName(model))}};
}

/// The long-run figures of the model's own crews.
QList<SavedMeasure> crewMeasures(const Model& model, const QString& name) {
    QList<SavedMeasure> measures;
    for (const Node* crew : crew::crewsOf(model)) {
        for (const char* function : {"utilisation", "mean_queue", "mean_wait"})
            measures.append(
                {.expression = QString("%1(%2, %3)").arg(function, quotedName(name), quotedName(crew->name()))});
    }
    return measures;
}

/// Adds what can be had of those measures. Where one cannot, a warning says why.
void addWhatSolves(Outcome& outcome, const Scope& scope, const QList<SavedMeasure>& measures) {
    for (const SavedMeasure& measure : measures) {
        try {
            outcome.results.push_back(resultOf(scope, measure));
        } catch (const Error& error) {
            outcome.warnings << sentenceOf(error);
        }
    }
    outcome.warnings.removeDuplicates();
}

Outcome runSolve(const Request& request) {
    const Project& project = request.project;
    QList<SavedMeasure> measures;
    for (const QString& text : request.settings.list(option::measures))
        measures.append({.expression = text});
    if (measures.isEmpty())
        measures = project.measures;
    Evaluator evaluator(project, request.job.withPrecision(precisionOf(request)));
    if (!measures.isEmpty())
        return outcomeOfEach(evaluator.scope(), measures);
    Outcome outcome{.results = resultsOf(evaluator.scope(), headlineMeasures("top"))};
    if (outcome.results.front().estimate.value == 0 || lacksRepair(project, *project.mainModel()))
        addWhatSolves(outcome, evaluator.scope(), survivalMeasures(project, "top"));
    for (Result& result : flowResults(evaluator.scope(), *project.mainModel(), "top"))
        outcome.results.push_back({result.name, std::move(result.estimate)});
    addWhatSolves(outcome, evaluator.scope(), crewMeasures(*project.mainModel(), "top"));
    return outcome;
}

std::optional<Properties> suggestSolve(const Project& project, Id item) {
    const Model* model = find(project.models, item);
    if (!model) // A project of formulas has measures without having models.
        return project.models.isEmpty() ? std::optional(Properties()) : std::nullopt;
    if (model == project.mainModel() && !project.measures.isEmpty())
        return Properties();
    QStringList measures;
    const std::vector<std::vector<MeasureChoice>> groups = measureChoices(project, *model, false);
    if (groups.size() > 1) {
        for (const SavedMeasure& measure : headlineMeasures(model->name) + crewMeasures(*model, model->name))
            measures << measure.expression;
        if (notationOf(*model).hasDemand(*model))
            measures << QString("production(%1)").arg(quotedName(model->name));
    } else if (!groups.front().empty()) { // It does not say when it is up, so only its elements can be measured.
        for (const MeasureChoice& choice : groups.front().front().choices)
            measures << choice.expression;
    }
    return Properties().set(option::measures, measures);
}

class ModelSolver {
public:
    ModelSolver(const Scope& scope, const Model& model, const Viewpoint& viewpoint)
        : m_scope(scope), m_project(scope.project()), m_model(model), m_system(scope.system(model)),
          m_isMain(m_project.mainModel() == &model && viewpoint.uses.isEmpty()),
          m_hasOwnMeasures(m_isMain && !m_project.measures.isEmpty()), m_name(m_isMain ? "top" : model.name),
          m_blank{.model = model.id, .viewpoint = viewpoint} {}

    Solution solve() const {
        const Aspect aspect = m_blank.viewpoint.aspect;
        Solution solution = aspect == Aspect::Usual          ? usual()
                            : aspect == Aspect::Availability ? longRun()
                                                             : firstFailure();
        std::vector<Result>& results = solution.outcome.results;
        if (solution.availability || solution.survival) {
            const QString time = solution.survival ? missionOf(m_project) : QString();
            std::ranges::move(flowResults(m_scope, m_model, m_name, time), std::back_inserter(results));
            solution.outcome.warnings << demandWarnings(*m_system, m_model);
        }
        const auto titled = std::ssize(results);
        Outcome own = m_hasOwnMeasures ? outcomeOfEach(m_scope, m_project.measures) : Outcome();
        solution.outcome.warnings << own.warnings;
        for (Result& result : own.results) {
            if (!hasFailed(result) &&
                std::ranges::count(results.begin(), results.begin() + titled, result.name, &Result::name) == 0)
                results.push_back(std::move(result));
        }
        return solution;
    }

private:
    Solution usual() const {
        std::optional<Solution> steady;
        if (!lacksRepair(m_project, m_model)) {
            steady = longRun();
            if (!steady->availability || steady->availability->value > 0)
                return *steady;
        }
        try {
            return firstFailure();
        } catch (const Error& error) {
            if (!steady && !m_hasOwnMeasures)
                throw;
            Solution solution = steady.value_or(m_blank);
            solution.outcome.warnings << sentenceOf(error);
            return solution;
        }
    }

    Solution longRun() const {
        Solution solution = m_blank;
        try {
            solution.annotations = located(locate(m_model), [&] { return m_system->annotations(m_scope); });
        } catch (const Error& error) {
            if (!m_hasOwnMeasures)
                throw;
            solution.outcome.warnings << sentenceOf(error);
            return solution;
        }
        try {
            addAvailability(solution);
        } catch (const NoExactMethod&) {
            throw;
        } catch (const Error& error) {
            // A net need not say when it is up: its tokens and throughputs are results too.
            solution.outcome.warnings << sentenceOf(error);
        }
        return solution;
    }

    void addAvailability(Solution& solution) const {
        solution.outcome.results = resultsOf(m_scope, headlineMeasures(m_name));
        const auto titles = {Tr::tr("Availability"), Tr::tr("Unavailability"), Tr::tr("Nines"),
                             Tr::tr("Downtime per year")};
        for (std::size_t i = 0; const QString& title : titles)
            solution.outcome.results[i++].title = title;

        const Estimate& availability = solution.availability.emplace(solution.outcome.results.front().estimate);
        solution.downtimeSeconds = availability.flipped().value * findUnit("y")->seconds;
        if (m_isMain && m_project.properties.has(study::target)) {
            const double target = solution.target.emplace(numberOption(m_scope, m_project.properties, study::target));
            solution.meetsTarget =
                difference(availability, {.value = target, .complement = decimalComplement(target)}) >=
                -availability.error;
        }
    }

    Solution firstFailure() const {
        const QString mission = missionOf(m_project);
        const double time = numberOption(m_scope, Properties().set(study::missionTime, mission), study::missionTime);
        const QString unit = countsSteps(m_model) ? QString() : m_project.properties.text(study::timeUnit);
        const Expression written = Expression::parse(mission);
        const bool isPlain = written.kind() == Expression::Kind::Unit && !unit.isEmpty() &&
                             written.operand(0).kind() == Expression::Kind::Number;
        Survival survival{.mission = isPlain ? mission : (roundedText(time, 6) + ' ' + unit).trimmed(), .unit = unit};

        Solution solution = m_blank;
        const QList<SavedMeasure> measures = survivalMeasures(m_project, m_name);
        std::vector<Result>& results = solution.outcome.results = resultsOf(m_scope, measures.first(2));
        addWhatSolves(solution.outcome, m_scope, measures.last(1));
        results[0].title = Tr::tr("Reliability at %1").arg(survival.mission);
        results[1].title = Tr::tr("Unreliability at %1").arg(survival.mission);
        survival.reliability = results[0].estimate;
        if (std::ssize(results) == measures.size()) {
            results.back().title = Tr::tr("Mean time to failure (MTTF)");
            survival.mttf = results.back().estimate;
        }
        solution.survival = survival;
        try {
            solution.annotations = m_system->missionAnnotations(time, m_scope);
        } catch (const Error& error) {
            solution.outcome.warnings << sentenceOf(error);
        }
        return solution;
    }

    const Scope& m_scope;
    const Project& m_project;
    const Model& m_model;
    std::shared_ptr<System> m_system;
    bool m_isMain;
    bool m_hasOwnMeasures;
    QString m_name; ///< in its measures
    Solution m_blank;
};

} // namespace

const Analysis& solveAnalysis() {
    static const Analysis analysis{.id = "solve",
                                   .title = Tr::mark("Measures"),
                                   .summary = Tr::mark("Evaluates measures; without any, those saved in the file."),
                                   .options = {&option::measures, &wantedPrecision},
                                   .run = runSolve,
                                   .suggest = suggestSolve};
    return analysis;
}

Solution solveModel(const Project& project, Id model, const Job& job, const Viewpoint& viewpoint) {
    Evaluator evaluator(project, job);
    return solveModel(evaluator.scope(), model, viewpoint);
}

Solution solveModel(const Scope& whole, Id model, const Viewpoint& viewpoint) {
    const Scope scope = scopeWithin(whole, viewpoint.uses);
    const Model* solved = find(scope.project().models, model);
    if (!solved)
        throw Error(Tr::tr("The project has no model yet."));
    return ModelSolver(scope, *solved, viewpoint).solve();
}

} // namespace nines
