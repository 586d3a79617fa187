#include "core/evaluation/evaluator.h"
#include "core/notations/components/component.h"
#include "core/notations/components/what_if.h"
#include "core/support/numbers.h"
#include "widgets/canvas/play/player.h"

#include <cmath>

namespace nines::canvas {
namespace {

/// "Flow 6, demand 6. ", or nothing.
QString flowText(const logic::Consequences& now) {
    if (!now.flow || std::isinf(*now.flow))
        return {};
    const QString flow = roundedText(*now.flow, 6);
    return (now.demand ? Tr::tr("Flow %1, demand %2.").arg(flow, roundedText(*now.demand, 6))
                       : Tr::tr("Flow %1.").arg(flow)) +
           ' ';
}

class FailurePlayer final : public Player {
public:
    FailurePlayer(const Project& project, Id model) : m_model(*find(project.models, model)), m_evaluator(project) {
        enter({});
    }

    Play play() const override {
        const Moment& now = m_moments.back();
        const bool isDown = now.consequences.systemFailed;
        const QString invitation = now.consequences.flow
                                       ? Tr::tr("Click a block to fail its copies one by one.")
                                       : Tr::tr("Click a component to fail it, and again to restore it.");
        const QString verdict = isDown                   ? Tr::tr("The system has failed.")
                                : now.failures.isEmpty() ? invitation
                                                         : Tr::tr("The system still works.");
        return {.failed = now.consequences.failed,
                .summary = flowText(now.consequences) + verdict,
                .isDown = isDown,
                .copiesLeft = now.consequences.weakened,
                .flows = now.consequences.flows};
    }

    bool accepts(Id element) const override {
        const Node* node = m_model.diagram.node(element);
        return node && logic::canFail(m_model, *node);
    }

    void click(Id element) override {
        const Node* original =
            m_model.diagram.nodeNamed(m_model.diagram.node(element)->properties.text(component::original));
        const Id part = original ? original->id : element;
        QList<Id> failures = m_moments.back().failures;
        if (m_moments.back().consequences.weakened.contains(part) || failures.removeAll(part) == 0)
            failures << part;
        enter(failures);
    }

    bool canStepBack() const override { return m_moments.size() > 1; }
    void stepBack() override { m_moments.pop_back(); }

private:
    struct Moment {
        QList<Id> failures;
        logic::Consequences consequences;
    };

    void enter(const QList<Id>& failures) {
        m_moments.push_back({failures, logic::consequencesOf(m_model, failures, m_evaluator.scope())});
    }

    Model m_model;
    Evaluator m_evaluator;
    std::vector<Moment> m_moments;
};

} // namespace

const Game& failureGame() {
    static const Game game{Tr::mark("Fail components by click"),
                           [](const Project& project, Id model) -> std::unique_ptr<Player> {
                               return std::make_unique<FailurePlayer>(project, model);
                           }};
    return game;
}

} // namespace nines::canvas
