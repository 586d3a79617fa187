#include "core/notations/net/token_game.h"

#include "core/evaluation/evaluator.h"
#include "core/notations/net/bound_net.h"

namespace nines {
namespace {

petri::Net netOf(const Project& project, Id id) {
    Evaluator evaluator(project);
    const Scope scope = evaluator.scope();
    const Model* model = find(scope.project().models, id);
    const auto system = model ? scope.system(*model) : nullptr;
    if (!system || !system->asNet())
        throw Error(Tr::tr("The token game is played on a reward net."));
    return system->asNet()->net();
}

} // namespace

TokenGame::TokenGame(const Project& project, Id model) : m_net(netOf(project, model)) {
    enter(m_net.initialMarking());
}

QHash<Id, int> TokenGame::marking() const {
    QHash<Id, int> tokens;
    for (std::size_t place = 0; place < m_net.places().size(); ++place)
        tokens.insert(m_net.places()[place].location.element, m_steps.back().marking[place]);
    return tokens;
}

void TokenGame::enter(petri::Marking marking) {
    std::vector<int> firable;
    Step step{.isVanishing = m_net.findFirable(marking, firable)};
    for (const int transition : firable)
        step.enabled << m_net.transition(transition).location.element;
    step.marking = std::move(marking);
    m_steps.push_back(std::move(step));
}

void TokenGame::fire(Id transition) {
    if (!enabled().contains(transition))
        throw Error(Tr::tr("This transition cannot fire now."));
    const auto& all = m_net.transitions();
    const auto chosen = std::ranges::find(all, transition, [](const auto& each) { return each.location.element; });
    petri::Marking next;
    m_net.fire(int(chosen - all.begin()), m_steps.back().marking, next);
    enter(std::move(next));
    m_history << transition;
}

void TokenGame::stepBack() {
    if (m_history.isEmpty())
        return;
    m_steps.pop_back();
    m_history.removeLast();
}

void TokenGame::reset() {
    m_steps.resize(1);
    m_history.clear();
}

} // namespace nines
