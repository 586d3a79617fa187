#include "core/analysis/markov/analyses.h"
#include "core/analysis/markov/studied_model.h"
#include "core/numerics/petri/survey.h"

namespace nines {
namespace {

QString livenessText(petri::Liveness liveness) {
    switch (liveness) {
    case petri::Liveness::Dead: return Tr::tr("never (dead)");
    case petri::Liveness::Mortal: return Tr::tr("may stop for good");
    case petri::Liveness::Live: break;
    }
    return Tr::tr("again and again (live)");
}

Table boundsTable(const StudiedModel& studied, const petri::Survey& survey) {
    Table table{.title = Tr::tr("Place bounds of “%1”").arg(studied.model().name),
                .columns = {{Tr::tr("Place")}, {Tr::tr("Fewest tokens"), 10}, {Tr::tr("Most tokens"), 10}},
                .model = studied.model().id};
    table.caption = Tr::tr("The fewest and the most tokens that each place of “%1” holds in any reachable marking. No "
                           "place grows without bound.")
                        .arg(studied.model().name);
    for (std::size_t i = 0; const petri::Place& place : studied.net().net().places()) {
        table.add({Label(place.name), double(survey.fewestTokens[i]), double(survey.mostTokens[i])}).elements
            << place.location.element;
        ++i;
    }
    return table;
}

Table livenessTable(const StudiedModel& studied, const petri::Survey& survey) {
    Table table{.title = Tr::tr("Transitions of “%1”").arg(studied.model().name),
                .columns = {{Tr::tr("Transition")}, {Tr::tr("Fires")}},
                .model = studied.model().id};
    table.caption = Tr::tr("Whether each transition of “%1” can go on firing. One that never fires usually points to a "
                           "mistake in the model.")
                        .arg(studied.model().name);
    for (std::size_t i = 0; const petri::Transition& transition : studied.net().net().transitions()) {
        Table::Row& row = table.add({Label(transition.name), Label(livenessText(survey.liveness[i]))});
        row.elements << transition.location.element;
        row.highlighted = survey.liveness[i++] == petri::Liveness::Dead;
    }
    return table;
}

Table deadlockTable(const StudiedModel& studied, const petri::Survey& survey, std::size_t count) {
    Table table{.title = Tr::tr("Deadlocks of “%1”").arg(studied.model().name),
                .columns = {{Tr::tr("Marking")}},
                .model = studied.model().id};
    table.caption = Tr::tr("The markings of “%1” in which nothing can fire: once in one of them, the net stays there.")
                        .arg(studied.model().name);
    for (const markov::State state : std::span(survey.deadlocks).first(count))
        table.add({Label(studied.states().stateName(state))}).elements = studied.states().elementsOf(state);
    return table;
}

Outcome runNetStructure(const Request& request) {
    const StudiedModel studied(request);
    MarkovSystem& untimed = studied.net().untimed();
    BoundNet& system = *untimed.asNet();
    const markov::Process& process = untimed.process(request.job);
    const petri::Survey survey = petri::surveyOf(system.net(), system.stateSpace(request.job), process, request.job);
    const auto dead = std::size_t(std::ranges::count(survey.liveness, petri::Liveness::Dead));
    const int bound = std::ranges::max(survey.mostTokens);

    Outcome outcome{.results = {studied.count("states", Tr::tr("Tangible markings"), process.chain.size()),
                                studied.count("deadlocks", Tr::tr("Deadlocks"), survey.deadlocks.size()),
                                studied.count("dead_transitions", Tr::tr("Dead transitions"), dead),
                                studied.count("bound", Tr::tr("Most tokens in a place"), std::size_t(bound))},
                    .tables = {boundsTable(studied, survey), livenessTable(studied, survey)}};
    if (!studied.states().asChain()) {
        outcome.warnings << Tr::tr(
            "The structure ignores how long delays are. A marking that the timers rule out still "
            "counts as reachable.");
    }
    if (survey.deadlocks.empty()) {
        outcome.findings << Tr::tr("The net has no deadlock.");
    } else {
        outcome.findings << Tr::tr("The net can reach a deadlock, such as %1.")
                                .arg(studied.states().stateName(survey.deadlocks.front()));
        outcome.tables.push_back(deadlockTable(studied, survey, studied.rowsShown(survey.deadlocks.size(), outcome)));
    }
    outcome.findings << (dead == 0 ? Tr::tr("Every transition can fire.") : Tr::tr("Some transitions can never fire."))
                     << (process.chain.graph().classes(request.job).isIrreducible()
                             ? Tr::tr("Every tangible marking can be reached from every other.")
                             : Tr::tr("Some tangible markings cannot be reached again once they are left."));
    return outcome;
}

} // namespace

const Analysis& netStructureAnalysis() {
    static const Analysis analysis{.id = "structure",
                                   .title = Tr::mark("Net structure"),
                                   .summary = Tr::mark("Finds a net's deadlocks, dead transitions and place bounds."),
                                   .options = {&option::model, &option::mostRows},
                                   .run = runNetStructure,
                                   .suggest = suggestNet};
    return analysis;
}

} // namespace nines
