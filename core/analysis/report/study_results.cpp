#include "core/analysis/report/study_results.h"

#include "core/analysis/markov/analyses.h"
#include "core/analysis/markov/flow_states.h"
#include "core/analysis/report/sections.h"
#include "core/analysis/subjects.h"
#include "core/evaluation/evaluator.h"
#include "core/model/notation.h"
#include "core/support/fault.h"

#include <new>

namespace nines {
namespace {

template <class Key, class Value, class Work>
void attemptOnce(std::map<Key, Attempt<Value>>& attempts, const Key& key, const Job& job, const Work& work) {
    if (attempts.contains(key))
        return;
    try {
        attempts[key].value = work();
    } catch (const Error& error) {
        attempts[key].failure = error.message();
    } catch (const std::bad_alloc& fault) {
        attempts[key].failure = faultOf(fault).message();
    }
    // A cancelled simulation returns its estimate so far, which has no place in a report.
    job.checkpoint();
}

/// With the distribution of any flow in the long run, unless an analysis of the project shows that.
Solution solveForReport(const Project& project, Id id, const Job& job) {
    constexpr std::size_t mostFlows = 20;
    Evaluator evaluator(project, job);
    Solution solution = solveModel(evaluator.scope(), id);
    const Model& model = *find(project.models, id);
    const auto showsFlow = [&](const SavedAnalysis& saved) {
        const Model* subject = subjectOf(project, saved);
        return saved.kind == QLatin1String(statesAnalysis().id) && (subject ? subject : project.mainModel()) == &model;
    };
    if (!solution.availability || !notationOf(model).hasFlow(model) || std::ranges::any_of(project.analyses, showsFlow))
        return solution;
    try {
        Outcome flow = flowDistribution(evaluator.scope(), model, infinity, mostFlows);
        solution.outcome.tables = std::move(flow.tables);
        if (!flow.figures.empty())
            solution.outcome.figures = {flow.figures.front()};
    } catch (const Error&) {
        return solution; // It was not asked for, so its absence needs no excuse.
    }
    return solution;
}

} // namespace

StudyResults solveStudy(const Project& project, const Job& job, StudyResults known) {
    const QList<ReportSection> sections = reportSections(project);
    for (qsizetype i = 0; i < sections.size(); ++i) {
        const ReportSection& section = sections[i];
        if (!section.included)
            continue;
        job.report(Tr::tr("Solving “%1”").arg(sectionTitle(project, section)), double(i) / double(sections.size()));
        if (section.kind == section::analysis) {
            attemptOnce(known.outcomes, section.item, job,
                        [&] { return runAnalysis(project, *find(project.analyses, section.item), job.quiet()); });
        } else if (section.kind == section::model || (section.kind == section::summary && project.mainModel())) {
            const Id model = section.kind == section::model ? section.item : project.mainModel()->id;
            attemptOnce(known.solutions, model, job, [&] { return solveForReport(project, model, job.quiet()); });
        }
    }
    Evaluator evaluator(project, job.quiet());
    for (const Parameter& parameter : project.parameters)
        attemptOnce(known.parameters, parameter.name, job, [&] { return evaluator.scope().parameter(parameter.name); });
    return known;
}

} // namespace nines
