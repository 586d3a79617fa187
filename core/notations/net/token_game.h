#pragma once

#include "core/model/project.h"
#include "core/numerics/petri/net.h"

namespace nines {

/// Plays a net by hand, under the same rules as the solver. Places and transitions go by the ids of their nodes.
class TokenGame {
public:
    /// Starts from the initial marking. Throws if the model is no net or has a problem. It keeps no reference.
    TokenGame(const Project& project, Id model);

    /// The tokens of every place.
    QHash<Id, int> marking() const;
    /// The transitions that may fire now. Immediate ones pre-empt the timed, and higher priorities the lower.
    const QList<Id>& enabled() const { return m_steps.back().enabled; }
    /// Whether those are immediate, so that no time passes in this marking.
    bool isVanishing() const { return m_steps.back().isVanishing; }
    /// The transitions fired so far, in order.
    const QList<Id>& history() const { return m_history; }

    /// Throws, and changes nothing, if the transition may not fire or an expression has no valid value.
    void fire(Id transition);
    /// Takes back the last firing, if there is one.
    void stepBack();
    void reset();

private:
    struct Step {
        petri::Marking marking;
        QList<Id> enabled;
        bool isVanishing = false;
    };

    void enter(petri::Marking marking);

    petri::Net m_net;
    std::vector<Step> m_steps;
    QList<Id> m_history;
};

} // namespace nines
