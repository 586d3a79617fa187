#include "core/notations/net/token_game.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"

namespace nines::test {
namespace {

using testing::ElementsAre;

class TokenGameTest : public testing::Test {
protected:
    TokenGame start(const QString& places, const QStringList& transitions) {
        return {project, addNet(project, "N", places, transitions).id};
    }
    Id id(const QString& name) const { return project.models.front().diagram.nodeNamed(name)->id; }

    Project project;
};

TEST_F(TokenGameTest, FlushesAsTheSolverDoes) {
    TokenGame game = start("P", {"arrive: !P:2 -> P | rate=1", "flush: P:#P -> | rate=2"});
    EXPECT_THAT(game.enabled(), ElementsAre(id("arrive"), id("flush")));
    game.fire(id("arrive"));
    game.fire(id("arrive"));
    EXPECT_THAT(game.enabled(), ElementsAre(id("flush")));
    EXPECT_ERROR(game.fire(id("arrive")), "cannot fire");
    game.fire(id("flush"));
    EXPECT_EQ(game.marking().value(id("P")), 0);

    game.stepBack();
    EXPECT_EQ(game.marking().value(id("P")), 2);
    EXPECT_THAT(game.history(), ElementsAre(id("arrive"), id("arrive")));
    game.reset();
    game.stepBack();
    EXPECT_EQ(game.marking().value(id("P")), 0);
}

TEST_F(TokenGameTest, ImmediateTransitionsPreemptTimedOnesOfAnyDistribution) {
    TokenGame game = start("A=1, B=1", {"slow: A -> | rate=weibull(2, 10)", "low: B ->", "high: B -> | priority=2"});
    EXPECT_TRUE(game.isVanishing());
    EXPECT_THAT(game.enabled(), ElementsAre(id("high")));
    game.fire(id("high"));
    EXPECT_FALSE(game.isVanishing());
    EXPECT_THAT(game.enabled(), ElementsAre(id("slow")));
}

} // namespace
} // namespace nines::test
