#include "core/evaluation/evaluator.h"
#include "core/notations/components/component.h"
#include "core/notations/components/what_if.h"
#include "widgets/canvas/play/player.h"

namespace nines::canvas {
namespace {

class FailurePlayer final : public Player {
public:
    FailurePlayer(const Project& project, Id model) : m_model(*find(project.models, model)), m_evaluator(project) {
        enter({});
    }

    Play play() const override {
        const Moment& now = m_moments.back();
        const bool isDown = now.consequences.systemFailed;
        return {.failed = now.consequences.failed,
                .summary = isDown                   ? Tr::tr("The system has failed.")
                           : now.failures.isEmpty() ? Tr::tr("Click a component to fail it, and again to restore it.")
                                                    : Tr::tr("The system still works."),
                .isDown = isDown};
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
        if (!failures.removeOne(part))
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
