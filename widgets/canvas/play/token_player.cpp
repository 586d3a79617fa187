#include "core/notations/net/token_game.h"
#include "widgets/canvas/play/player.h"

namespace nines::canvas {
namespace {

class TokenPlayer final : public Player {
public:
    TokenPlayer(const Project& project, Id model) : m_game(project, model) {}

    Play play() const override {
        const QList<Id>& enabled = m_game.enabled();
        const QString advice = enabled.isEmpty()      ? Tr::tr("No transition can fire.")
                               : m_game.isVanishing() ? Tr::tr("An immediate transition fires before time passes.")
                                                      : Tr::tr("Click a lit transition to fire it.");
        return {.tokens = m_game.marking(),
                .enabled = {enabled.begin(), enabled.end()},
                .summary = Tr::tr("Step %1. %2").arg(m_game.history().size()).arg(advice),
                .isDown = enabled.isEmpty()};
    }

    bool accepts(Id element) const override { return m_game.enabled().contains(element); }
    void click(Id element) override { m_game.fire(element); }
    bool canStepBack() const override { return !m_game.history().isEmpty(); }
    void stepBack() override { m_game.stepBack(); }

private:
    TokenGame m_game;
};

} // namespace

const Game& tokenGame() {
    static const Game game{Tr::mark("Token game"), [](const Project& project, Id model) -> std::unique_ptr<Player> {
                               return std::make_unique<TokenPlayer>(project, model);
                           }};
    return game;
}

} // namespace nines::canvas
