#include "core/analysis/bar_chart.h"
#include "core/analysis/design/analyses.h"
#include "core/analysis/design/axes.h"
#include "core/analysis/options.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/measures.h"
#include "core/expression/names.h"
#include "core/expression/units.h"
#include "core/notations/chain/state_system.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/logic_system.h"
#include "core/notations/components/sets.h"
#include "core/notations/crews/coupling.h"
#include "core/notations/net/bound_net.h"
#include "core/numerics/markov/solution.h"
#include "core/numerics/petri/state_space.h"
#include "core/support/numbers.h"

#include <numeric>

namespace nines::design {
namespace {

constexpr Field causeDepth{.key = "depth",
                           .label = Tr::mark("Levels"),
                           .fallback = "10",
                           .range = Range::PositiveCount,
                           .help = Tr::mark("How far to follow submodels.")};

/// A part of a system, with its weight among its siblings.
struct Contributor {
    QString name;
    double weight = 0;
    const logic::Submodel* submodel = nullptr; ///< where its own down states tell how it brings the whole down
    bool hidesParts = false;                   ///< it has parts, but they do not
};

/// By criticality importance. That counts an outage once for each component whose repair would end it, so the
/// weights are shared out in proportion.
std::vector<Contributor> componentsOf(logic::LogicSystem& system, const Scope& scope) {
    logic::Inquiry inquiry{scope};
    const std::vector<UpDown> states =
        statesOf(system.readVariables(importanceMoment(system, {}, scope.job()), inquiry));
    const logic::DecisionDiagram& diagram = system.diagram(scope.job());
    const std::vector<logic::Criticality> criticalities = diagram.criticalities(states, false, scope.job());
    std::vector<Contributor> contributors;
    for (const int variable : diagram.components()) {
        const logic::Component* component = system.component(variable);
        contributors.push_back({system.variableName(variable),
                                criticalities[variable].birnbaum() * states[variable].down,
                                component ? std::get_if<logic::Submodel>(&component->behaviour) : nullptr});
    }
    return contributors;
}

/// The same where a crew or a demand ties the components, so that each has to be asked about. A submodel that waits for
/// others' repairs is not in the states that it would be in alone, and a graded one can miss a demand while it is up.
std::vector<Contributor> tiedComponentsOf(System& system, const logic::Instance& instance, const Scope& scope) {
    std::vector<bool> isCoupled(instance.components.size());
    for (const std::vector<int>& set : crews::coupledComponents(instance))
        std::ranges::for_each(set, [&](int index) { isCoupled[index] = true; });
    std::vector<Contributor> contributors;
    for (int index = 0; const logic::Component& component : instance.components) {
        const QString name = instance.model->diagram.node(component.element)->name();
        if (component.cause)
            throw Error(Tr::tr("With a crew or a demand, the downtime cannot be shared out among common causes."));
        const Query query{.measure = Measure::Criticality, .subject = Expression::parse(quotedName(name))};
        const auto* submodel = std::get_if<logic::Submodel>(&component.behaviour);
        const bool standsAlone = !isCoupled[index] && (system.asLogic() || !system.asFlow()->isGraded(index));
        contributors.push_back(
            {name, system.solve(query, scope).value, standsAlone ? submodel : nullptr, submodel && !standsAlone});
        ++index;
    }
    return contributors;
}

/// Names markings by the places that hold more than at the start, which are usually the failed parts. The place that
/// sets a marking apart from the others comes first.
QStringList markingNames(StateSystem& chain, std::span<const markov::State> states, const Job& job) {
    BoundNet& system = *chain.asNet();
    const petri::Marking start = system.net().initialMarking();
    std::vector<petri::Marking> markings(states.size());
    std::vector<int> popularity(start.size());
    for (std::size_t i = 0; i < states.size(); ++i) {
        system.stateSpace(job).unpack(states[i], markings[i]);
        for (std::size_t place = 0; place < start.size(); ++place)
            popularity[place] += int(markings[i][place] > start[place]);
    }
    std::vector<std::size_t> places(start.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, {}, [&](std::size_t place) { return popularity[place]; });

    QStringList names;
    for (std::size_t i = 0; i < states.size(); ++i) {
        QStringList gained;
        for (const std::size_t place : places) {
            const int tokens = markings[i][place];
            if (tokens > start[place])
                gained << system.net().places()[place].name + (tokens > 1 ? QString("=%1").arg(tokens) : QString());
        }
        names << (gained.isEmpty() ? chain.stateName(states[i]) : gained.join(", "));
    }
    return names;
}

std::vector<Contributor> downStatesOf(StateSystem& system, const Job& job) {
    constexpr std::size_t mostNamed = 12;
    const markov::Solution solution = system.distribution(job, infinity);
    const markov::StateSet& up = system.upStates(job);
    std::vector<markov::State> down;
    for (markov::State state = 0; state < up.size(); ++state) {
        if (!up[state])
            down.push_back(state);
    }
    const auto named = down.begin() + qsizetype(std::min(mostNamed, down.size()));
    std::ranges::partial_sort(down, named, std::greater(), [&](markov::State state) { return solution.values[state]; });

    std::vector<Contributor> contributors;
    const BoundNet* net = system.asNet();
    const QStringList markings = net ? markingNames(system, {down.begin(), named}, job) : QStringList();
    for (const markov::State state : std::span(down.begin(), named))
        contributors.push_back(
            {net ? markings[qsizetype(contributors.size())] : system.stateName(state), solution.values[state]});
    contributors.push_back(
        {Tr::tr("other states"), std::accumulate(named, down.end(), 0.0, [&](double sum, markov::State state) {
             return sum + solution.values[state];
         })});
    return contributors;
}

std::vector<Contributor> contributorsOf(System& system, const Scope& scope) {
    if (StateSystem* states = system.asStates())
        return downStatesOf(*states, scope.job());
    const logic::Instance* instance = crews::instanceWithin(system);
    if (!instance || system.solve({}, scope).value == 0)
        return {};
    if (logic::LogicSystem* logic = system.asLogic(); logic && instance->structure->couplings.empty())
        return componentsOf(*logic, scope);
    return tiedComponentsOf(system, *instance, scope);
}

struct Cause {
    QStringList path;
    double share = 0;
    bool isLeaf = true;
    bool hidesParts = false;
};

/// Appends the causes depth first, the larger ones first.
void addCauses(System& system, const Scope& scope, const Cause& whole, int depth, std::vector<Cause>& causes) {
    std::vector<Contributor> contributors = contributorsOf(system, scope);
    std::erase_if(contributors, [](const Contributor& contributor) { return !(contributor.weight > 0); });
    // A submodel with one way to be down has nothing to add to its own name.
    if (contributors.size() == 1 && !whole.path.isEmpty() && !contributors.front().submodel)
        return;
    std::ranges::stable_sort(contributors, std::greater(), &Contributor::weight);
    double total = 0;
    for (const Contributor& contributor : contributors)
        total += contributor.weight;
    for (const Contributor& contributor : contributors) {
        const Cause cause{.path = whole.path + QStringList(contributor.name),
                          .share = whole.share * contributor.weight / total,
                          .hidesParts = contributor.hidesParts && depth > 1};
        const std::size_t index = causes.size();
        causes.push_back(cause);
        scope.job().requireMemoryForResults(causes.size() * 1024, Tr::tr("the list of causes"));
        if (contributor.submodel && depth > 1)
            addCauses(*contributor.submodel->system, contributor.submodel->scope, cause, depth - 1, causes);
        causes[index].isLeaf = causes.size() == index + 1;
    }
}

Figure causeChart(std::vector<Cause> causes, const Label& title) {
    constexpr std::size_t mostBars = 12;
    std::erase_if(causes, [](const Cause& cause) { return !cause.isLeaf; });
    std::ranges::stable_sort(causes, std::greater(), &Cause::share);
    std::vector<Bar> bars;
    for (const Cause& cause : causes)
        bars.push_back({cause.path.join(" › "), 100 * cause.share});
    return barChart(title, {.title = Tr::tr("Share of the downtime (%)"), .minimum = 0}, bars, mostBars);
}

Outcome runCauses(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Scope scope = evaluator.scope();
    const Model& model = requireModel(scope.project(), request.settings.text(option::model));
    const auto ask = [&](Measure measure) { return scope.solve(model, {.measure = measure}); };
    const Estimate downtime = applyForm(*findFunction("downtime"), ask, scope.project());
    std::vector<Cause> causes;
    const auto depth = int(numberOption(scope, request.settings, causeDepth));
    located(locate(model), [&] { addCauses(*scope.system(model), scope, {.share = 1}, depth, causes); });

    const QString unit = scope.project().properties.text(study::timeUnit);
    Table table{.title = Tr::tr("Downtime of %1 by cause").arg(model.name),
                .columns = {{Tr::tr("Cause")},
                            {.title = Tr::tr("Share (%)"), .digits = 4, .isMixed = true},
                            {Tr::tr("Downtime per year (%1)").arg(unit), 4}}};
    for (const Cause& cause : causes)
        table.add({Label(cause.path.join(" › ")), 100 * cause.share, cause.share * downtime.value}).highlighted =
            cause.path.size() == 1 && !cause.isLeaf;
    Outcome outcome{.results = {{"downtime", downtime, Tr::tr("Downtime per year"), unit + "/y"}},
                    .tables = {table},
                    .figures = {causeChart(causes, table.title)}};
    outcome.tables.front().caption = Tr::tr("The downtime of %1, split through every level of its submodels. The "
                                            "shares within a part add up to its own.")
                                         .arg(model.name);
    if (!causes.empty()) {
        outcome.findings << Tr::tr("“%1” accounts for %2 % of the %3 of downtime a year.")
                                .arg(causes.front().path.first(), roundedText(100 * causes.front().share, 3),
                                     durationText(downtime.value, unit));
        outcome.results.front().isInWords = true;
        outcome.figures.front().subtitle = outcome.findings.first();
        outcome.figures.front().caption =
            Tr::tr("The single causes of downtime, the largest first.") + " " + outcome.findings.first();
    }
    if (causes.empty() && downtime.value > 0)
        outcome.warnings << Tr::tr("No single repair would end any of its outages, so they have no causes to list.");
    QStringList unsplit;
    for (const Cause& cause : causes) {
        if (cause.hidesParts)
            unsplit << cause.path.join(" › ");
    }
    if (!unsplit.isEmpty())
        outcome.warnings << Tr::tr("These are not split into their parts, because they wait for a crew or lose "
                                   "capacity by degrees: %1.")
                                .arg(unsplit.join(", "));
    return outcome;
}

} // namespace

const Analysis& causesAnalysis() {
    static const Analysis analysis{
        .id = "causes",
        .title = Tr::mark("Downtime by cause"),
        .summary = Tr::mark("Splits the downtime among components and down states, through all submodels."),
        .options = {&option::model, &causeDepth},
        .run = runCauses,
        .suggest = suggestModel};
    return analysis;
}

} // namespace nines::design
