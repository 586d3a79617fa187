#include "core/notations/chain/chain_notation.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Opened semiMarkov(const QByteArray& text) {
    return openBytes("bind\nl 0.5\nm 0.2\nc 0.75\nend\n" + text + "\nend\n");
}

const QByteArray twoPhases = "gen 1,0,0, -1,0,-l, -l,1,-l";

TEST(SemiMarkov, AnErlangPolynomialBecomesAnErlangArc) {
    const Project project = semiMarkov("semimark s\nup down " + twoPhases +
                                       "\ndown up exp(m)\nreward\nup 1\nend\nexpr prob(s, down), exrss(s)")
                                .project;
    EXPECT_EQ(project.models.first().diagram.edges().first().properties.text(chain::rate), "erlang(2, l)");
    expectResults(project, {5.0 / 9, 4.0 / 9});
    EXPECT_CLOSE(valueOf(project, "with(l = 1, availability(s))"), 2.0 / 7, 1e-12);
}

TEST(SemiMarkov, ConditionalDistributionsRace) {
    // Both phases beat the exponential with the probability (l / (l + m))².
    const double p = 5.0 / 7;
    const double stay = (1 + p) / 0.7;
    const double meanGivenLost = ((1 - p) / 0.7 + p * (1 - p) * 2 / 0.7) / (1 - p * p);
    for (const QByteArray head : {"semimark s", "semimark s cond", "SEMIMARK s COND"}) {
        expectResults(
            semiMarkov(head + "\nup worn " + twoPhases +
                       "\nup lost exp(m)\nreward\nup 3\nend\nend\n"
                       "expr prob(s, worn), mean(s), mean(s, worn), mean(s, lost), tvalue(2; s, up), rvalue(6; s)")
                .project,
            {p * p, stay, 2 / 0.7, meanGivenLost, 2 * std::exp(-1.4), 1 - 2 * std::exp(-1.4)});
    }
}

TEST(SemiMarkov, UnconditionalDistributionsAreTheKernel) {
    const Opened opened = semiMarkov("semimark s uncond\n"
                                     "up quick gen c,0,0, -c,0,-l\n"
                                     "up slow gen 1-c,0,0, -(1-c),0,-m, -(1-c)*m,1,-m\n"
                                     "quick up exp(2)\nslow up Erlang(3, 1)\nend\n"
                                     "expr prob(s, up), prob(s, slow)");
    const double up = 0.75 * 2 + 0.25 * 10;
    const double cycle = up + 0.75 * 0.5 + 0.25 * 3;
    expectResults(opened.project, {up / cycle, 0.75 / cycle});
    EXPECT_MENTIONS(opened.summary.join(' '), "split into the phases");
}

TEST(SemiMarkov, TheKernelOfAMarkovChainGivesItsRates) {
    const Project project = semiMarkov("semimark s uncond\n"
                                       "a b gen l/(l+m),0,0, -l/(l+m),0,-(l+m)\n"
                                       "a d gen m/(l+m),0,0, -m/(l+m),0,-l-m\nend\nend\nexpr prob(s, b), mean(s)")
                                .project;
    EXPECT_EQ(project.models.first().diagram.nodes().size(), 3);
    expectResults(project, {5.0 / 7, 1 / 0.7});
}

TEST(SemiMarkov, PhasesOfUnlikeRatesKeepTheirMeansUnderEveryArgument) {
    expectResults(semiMarkov("semimark s(a, b)\nup down gen 1,0,0, -b/(b-a),0,-a, a/(b-a),0,-b\n"
                             "down up hyperexp(1, c, 4, 1 - c)\nend\nexpr prob(s, up; 1, 2), prob(s, up; 5, 4)")
                      .project,
                  {1.5 / (1.5 + 0.8125), 0.45 / (0.45 + 0.8125)});
    expectResults(semiMarkov("semimark s\na b hypoexp(l, m)\nb z exp(1)\nend\nend\nexpr mean(s), variance(s)").project,
                  {8, 4 + 25 + 1});
}

TEST(SemiMarkov, AStateMayTakeNoTimeAndAClockMayNeverRing) {
    expectResults(semiMarkov("semimark s uncond\nup test exp(l)\ntest up prob(c)\ntest lost prob(1 - c)\nend\n"
                             "up 1\nend\nexpr mean(s)")
                      .project,
                  {2 / 0.25});
    expectResults(
        semiMarkov("semimark s\nup caught gen c,0,0, -c,0,-l\nup lost exp(m)\nend\nend\nexpr prob(s, caught)").project,
        {0.75 * 5 / 7});
}

TEST(SemiMarkov, AReturnToTheSameStateStartsItsClocksAnew) {
    // The first passage through two phases that are reset at the rate m takes (2 l + m) / l².
    expectResults(semiMarkov("semimark s\nup up exp(m)\nup lost Erlang(2, l)\nend\nup 1\nend\nexpr mean(s)").project,
                  {1.2 / 0.25});
}

TEST(SemiMarkov, WhatItCannotMeanIsRefusedByLine) {
    EXPECT_ERROR(semiMarkov("semimark s uncond\na b exp(l)\na d exp(m)\nend\nend"), "line 7", "“a”", "add up to 2");
    EXPECT_ERROR(semiMarkov("semimark s\na b weibull(1, 2)\nend\nend"), "line 7", "weibull");
    EXPECT_ERROR(semiMarkov("semimark s\na b gen 2,0,0, -2,0,-l\nend\nend"), "line 7", "tends to 2");
    EXPECT_ERROR(semiMarkov("semimark s\na b tgen 1,0,0,none, -1,0,-1,cos,1\nend\nend"), "line 7", "phases");
    EXPECT_ERROR(semiMarkov("semimark s\na b zero\nb a zero\nend"), "no time");
}

} // namespace
} // namespace nines::test
