#include "core/numerics/markov/measures.h"
#include "core/numerics/markov/outages/subsystem.h"
#include "tests/core/markov/reference.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

using namespace markov;

/// A subsystem beside the chain of the whole of it.
struct Twins {
    Subsystem subsystem;
    Chain chain;
    StateSet up;

    double exactMaintainability(double time) const {
        const Process process{chain};
        StateSet down = up;
        down.flip();
        return Measures(process, nullptr).typicalStay(down, Job())->endedBy(time, Job()).value;
    }
};

Twins joined(Subsystem::Kind kind, const std::vector<Twins>& parts) {
    std::vector<Subsystem> subsystems;
    std::vector<Chain> chains;
    const bool isSeries = kind == Subsystem::Kind::Series;
    StateSet up{isSeries};
    for (const Twins& part : parts) {
        subsystems.push_back(part.subsystem);
        chains.push_back(part.chain);
        StateSet wider;
        for (const bool own : part.up) {
            for (const bool earlier : up)
                wider.push_back(isSeries ? own && earlier : own || earlier);
        }
        up = wider;
    }
    return {Subsystem(kind, subsystems), productOf(chains), up};
}

class RandomOutages : public testing::TestWithParam<int> {
protected:
    /// Its first states are up. State 0 is left `rarity` times more slowly than the others.
    Twins part(State upCount, State size, double rarity) {
        ChainBuilder builder;
        randomChain(size, 2, m_random).forEachArc([&](State from, State to, double rate) {
            builder.add(from, to, from == 0 ? rarity * rate : rate);
        });
        StateSet up(size);
        std::fill_n(up.begin(), upCount, true);
        const Chain chain = builder.build(size);
        return {Subsystem(Process{chain}, up), chain, up};
    }

    /// Returns the largest error figure.
    static double expectCovered(const Twins& whole) {
        double largest = 0;
        for (const double time : {0.3, 4.0, 50.0, 2000.0}) {
            const Estimate found = whole.subsystem.maintainability(time, Job()).value_or(Estimate());
            EXPECT_NEAR(found.value, whole.exactMaintainability(time), found.error + 1e-13) << time;
            largest = std::max(largest, found.error);
        }
        return largest;
    }

private:
    std::mt19937 m_random{unsigned(GetParam() + 100 * GTEST_FLAG_GET(random_seed))};
};

TEST_P(RandomOutages, AreExactInParallel) {
    EXPECT_LT(expectCovered(joined(Subsystem::Kind::Parallel, {part(2, 4, 1), part(1, 3, 1e-3), part(2, 3, 0.1)})),
              1e-10);
}

TEST_P(RandomOutages, AreExactInASeriesWithoutMemory) {
    EXPECT_LT(expectCovered(joined(Subsystem::Kind::Series, {part(1, 4, 0.03), part(1, 3, 1e-3), part(1, 2, 0.1)})),
              1e-9);
}

TEST_P(RandomOutages, HaveAnErrorFigureThatCoversTheMemoryOfParts) {
    for (const double rarity : {0.3, 1e-2, 1e-4, 1e-7}) {
        const Twins pair =
            joined(Subsystem::Kind::Parallel, {part(1, 2, std::sqrt(rarity)), part(1, 2, std::sqrt(rarity))});
        const Twins series = joined(Subsystem::Kind::Series, {part(2, 4, rarity), pair, part(1, 2, rarity)});
        EXPECT_LT(expectCovered(series), 1e4 * rarity) << rarity;
        expectCovered(joined(Subsystem::Kind::Parallel, {series, part(1, 2, 0.1)}));
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomOutages, testing::Range(1, 7));

TEST(Outages, OfManyCopiesAreThoseOfTheirBirthDeathChain) {
    Project project;
    set(addBlocks(project, "Row", "source A sink", lifeOf("1e-5", "0.5")), "A",
        {{"copies", "5000"}, {"required", "5000"}});
    QStringList transitions;
    QStringList down;
    for (int failed = 1; failed < 20; ++failed) {
        transitions << QString("%1>%2 %3e-5, %2>%1 %2/2").arg(failed - 1).arg(failed).arg(5001 - failed);
        down << QString::number(failed);
    }
    addChain(project, "Count", transitions.join(", "), down);
    const Estimate found = estimateOf(project, "maintainability(Row, 3)");
    EXPECT_MENTIONS(found.method, "independent parts");
    EXPECT_CLOSE(found.value, valueOf(project, "maintainability(Count, 3)"), 1e-10);
}

TEST(Outages, OfALargeAndGateEndWithTheFirstRepair) {
    Project project;
    Model& tree = addTree(project, "Tree", "Top = and A B C D E F G H I J K L M N", lifeOf("0.01", "0.1"));
    set(tree, "A", lifeOf("0.3", "0.7"));
    const Estimate found = estimateOf(project, "maintainability(top, 0.5)");
    EXPECT_MENTIONS(found.method, "independent parts");
    EXPECT_CLOSE(found.value, -std::expm1(-1.0), 1e-11);
}

TEST(Outages, OfPartsThatShareAnEventAreLeftToTheChain) {
    Project project;
    addTree(project, "Tree", "Top = and G H; G = or X A B C D E F; H = or X I J K L M N", lifeOf("0.01", "0.1"));
    EXPECT_MENTIONS(estimateOf(project, "maintainability(top, 0.5)").method, "joint Markov chain");
}

// Two of its blocks are down together about once in a million outages, so all others are those of one block.
TEST(Outages, OfTheServiceChainAreNearlyThoseOfItsBlocks) {
    const Project project = example("service-chain");
    double frequency = 0;
    double ended = 0;
    for (const QString block : {"N1", "N2", "N3", "N4"}) {
        Project alone = project;
        for (const QString other : {"N1", "N2", "N3", "N4"}) {
            if (other != block)
                set(alone.models.front(), other, {{"behaviour", "life"}, {"failure", "0"}, {"copies", "1"}});
        }
        const double own = valueOf(alone, "frequency(top)");
        frequency += own;
        ended += own * valueOf(alone, "maintainability(top, 1 h)");
    }
    const double whole = valueOf(project, "maintainability(top, 1 h)");
    EXPECT_CLOSE(whole, ended / frequency, 1e-6);
}

} // namespace
} // namespace nines::test
