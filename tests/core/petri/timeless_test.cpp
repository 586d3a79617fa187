#include "core/notations/net/timeless_loops.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <random>

namespace nines::test {
namespace {

QStringList loopsOf(const QString& places, const QStringList& transitions) {
    Project project;
    addNet(project, "N", places, transitions);
    QStringList causes;
    for (const Problem& problem : net::timelessLoops(project, Job()))
        causes << problem.cause;
    return causes;
}

TEST(TimelessLoops, EachFlushGetsItsGuard) {
    const QStringList loops =
        loopsOf("Up=1, Down, A=2, B=1",
                {"fail: Up -> Down | rate=1", "flushA: A:#A -> | guard=#Down == 1", "flushB: Down, B:#B -> Down"});
    ASSERT_EQ(loops.size(), 2);
    EXPECT_MENTIONS(loops[0], "The guard #Down == 1 and #A > 0 on “flushA”");
    EXPECT_MENTIONS(loops[1], "The guard #B > 0 on “flushB”");
}

TEST(TimelessLoops, ATransitionThatUndoesAnotherWaitsForTheOppositeCondition) {
    const QStringList host = {"fail: Up -> Down | rate=1", "repair: Down -> Up | rate=1", "start: Off -> On"};
    const QString places = "Up=1, Down, On=1, Off";
    EXPECT_MENTIONS(loopsOf(places, host + QStringList{"stop: On, !Up -> Off"}).value(0), "#Up >= 1 on “start”");
    EXPECT_MENTIONS(loopsOf(places, host + QStringList{"stop: On -> Off | guard=#Down > 0"}).value(0),
                    "not (#Down > 0) on “start”");
}

TEST(TimelessLoops, EndlessGrowthIsOneToo) {
    EXPECT_MENTIONS(loopsOf("Up=1, Down, Alarm", {"fail: Up -> Down | rate=1", "ring: Down -> Down, Alarm"}).value(0),
                    "adds tokens to “Alarm”", "#Alarm == 0 on “ring”");
}

TEST(TimelessLoops, NamesOnlyTheLoopWhereNoGuardIsPlain) {
    const QString loop =
        loopsOf("Up=1, In, A, B", {"fail: Up -> In | rate=1", "enter: In -> A", "there: A -> B", "back: B -> A"})
            .value(0);
    EXPECT_MENTIONS(loop, "firing “there”, “back” never ends", "way out");
}

TEST(TimelessLoops, ALongRunThatEndsIsNone) {
    EXPECT_THAT(loopsOf("A=50000, B", {"move: A -> B"}), testing::IsEmpty());
    EXPECT_THAT(loopsOf("A=1, B", {"fill: A -> A, B | guard=#B < 50000"}), testing::IsEmpty());
    EXPECT_THAT(loopsOf("A=1, B, C", {"there: A -> B", "back: B -> A", "out: B -> C | weight=1e-9"}),
                testing::IsEmpty());
}

TEST(TimelessLoops, AreFoundInJustThoseSmallNetsThatTheSolverRefuses) {
    std::mt19937 random(15);
    const auto place = [&] { return QString(QChar('A' + int(random() % 5))); };
    int looping = 0;
    for (int trial = 0; trial < 150; ++trial) {
        QStringList transitions;
        for (int i = 0; i < 6; ++i) {
            const QString from = place();
            transitions << QString("t%1: %2 -> %3").arg(i).arg(from, place()) + (i < 3 ? " | rate=1" : "");
        }
        Project project;
        addNet(project, "N", "A=2, B, C, D, E", transitions, "#A > 0");
        const bool isRefused = failsWith([&] { valueOf(project, "availability(N, 1)"); }, {"timeless loop"});
        EXPECT_EQ(!net::timelessLoops(project, Job()).empty(), isRefused) << qPrintable(transitions.join("; "));
        looping += int(isRefused);
    }
    EXPECT_GT(looping, 20);
    EXPECT_LT(looping, 130);
}

} // namespace
} // namespace nines::test
