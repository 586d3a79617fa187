#include "core/analysis/markov/studied_model.h"

#include "core/analysis/options.h"
#include "core/support/numbers.h"

namespace nines {

StudiedModel::StudiedModel(const Request& request, Listing listing)
    : m_settings(request.settings), m_evaluator(request.project, request.job), m_scope(m_evaluator.scope()),
      m_model(requireModel(m_scope.project(), m_settings.text(option::model))), m_system(m_scope.system(m_model)),
      m_listing(listing) {}

MarkovSystem& StudiedModel::chain() const {
    return states().inPhases(m_scope.job());
}

StateSystem& StudiedModel::states() const {
    if (StateSystem* system = m_system->asStates())
        return m_listing == Listing::Phases ? system->inPhases(m_scope.job()) : *system;
    throw Error(Tr::tr("This analysis is for Markov chains and reward nets. Choose one as its model."),
                locate(m_model));
}

BoundNet& StudiedModel::net() const {
    if (BoundNet* system = m_system->asNet())
        return *system;
    throw Error(Tr::tr("This analysis is for reward nets. Choose one as its model."), locate(m_model));
}

QString StudiedModel::shortName(markov::State state) const {
    return isNet() ? QString("M%1").arg(state) : states().stateName(state);
}

Table StudiedModel::markingTable() const {
    Table table{.title = Tr::tr("Tangible markings of “%1”").arg(m_model.name),
                .columns = {{Tr::tr("State")}, {Tr::tr("Marking")}},
                .model = m_model.id};
    table.caption =
        Tr::tr("The markings in which “%1” spends time, each with its name as a state of the chain.").arg(m_model.name);
    StateSystem& system = states();
    for (markov::State state = 0; state < system.stateCount(m_scope.job()); ++state)
        table.add({Label(shortName(state)), Label(system.stateName(state))}).elements = system.elementsOf(state);
    return table;
}

Result StudiedModel::count(const char* name, const QString& title, std::size_t value) const {
    const markov::State size = states().stateCount(m_scope.job());
    return {name, {.value = double(value), .method = Tr::tr("counting"), .size = size}, title};
}

double StudiedModel::time() const {
    return optionalNumber(m_scope, m_settings, option::stateTime).value_or(infinity);
}

std::size_t StudiedModel::rowsShown(std::size_t count, Outcome& outcome) const {
    const auto shown = std::size_t(std::min(double(count), numberOption(m_scope, m_settings, option::mostRows)));
    if (shown < count) {
        outcome.warnings << Tr::tr("Only %1 of the %2 rows are listed. Raise “Most rows” to see more.")
                                .arg(QString::number(shown), QString::number(count));
    }
    return shown;
}

Label StudiedModel::titleAtTime(const QString& title) const {
    if (time() == infinity)
        return Tr::tr("%1, in the steady state").arg(title);
    return Tr::tr("%1, at time %2 %3").arg(title, roundedText(time()), timeUnit());
}

std::optional<Properties> suggestChainOrNet(const Project& project, Id item) {
    return suggestModelOf(&Traits::hasStates, project, item);
}

std::optional<Properties> suggestNet(const Project& project, Id item) {
    return suggestModelOf(&Traits::hasTokens, project, item);
}

} // namespace nines
