#include "core/analysis/analysis.h"
#include "core/drawing/layout/layout.h"
#include "core/drawing/templates/templates.h"
#include "core/evaluation/validation.h"
#include "core/model/edits.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

constexpr double lambda = 1.0 / 1000;
constexpr double mu = 1.0 / 8;

const Template& titled(const QString& start) {
    return *std::ranges::find_if(templates(), [&](const Template& t) { return QString(t.title).startsWith(start); });
}

/// Of a birth-death chain that is down from its `firstDown`th state on, given the ratios of neighbouring states.
double birthDeathUnavailability(const std::vector<double>& ratios, std::size_t firstDown) {
    double weight = 1;
    double total = 1;
    double down = 0;
    for (std::size_t i = 0; i < ratios.size(); ++i) {
        weight *= ratios[i];
        total += weight;
        down += i + 1 >= firstDown ? weight : 0;
    }
    return down / total;
}

void expectUnavailability(const Template& chosen, const Properties& settings, double expected) {
    for (const auto& [notation, build] : chosen.builders) {
        const Project project = build(settings);
        EXPECT_EQ(project.models.first().notation, notation);
        EXPECT_TRUE(validate(project).empty());
        EXPECT_TRUE(isLaidOut(project.models.first()));
        EXPECT_CLOSE(valueOf(project, "unavailability(top)"), expected, 1e-12);
    }
}

TEST(Templates, RepairableUnit) {
    expectUnavailability(titled("Repairable"), {}, lambda / (lambda + mu));
}

TEST(Templates, ThreeOfFourWithTwoCrews) {
    const double r = lambda / mu;
    expectUnavailability(titled("k-of-n"),
                         Properties().set(pattern::units, "4").set(pattern::needed, "3").set(pattern::crews, "2"),
                         birthDeathUnavailability({4 * r, 3 * r / 2, 2 * r / 2, r / 2}, 2));
}

TEST(Templates, StandbyWithTwoSpares) {
    const double r = lambda / mu;
    const Properties settings = Properties().set(pattern::spares, "2");
    expectUnavailability(titled("Cold"), settings, birthDeathUnavailability({r, r, r}, 3));
    expectUnavailability(titled("Warm"), settings, birthDeathUnavailability({1.2 * r, 1.1 * r, r}, 3));
}

TEST(Templates, TheStackOfFiveLayersIsTheNodeOfTheFirstStudy) {
    Project project = titled("Layered").build(
        "markov", Properties().set(pattern::layers, "CNT, DCK, VM, HYP, PHY").set(pattern::topCopies, "3"));
    const QList<QStringList> layers = {{"CNT", "800", "90 s"},
                                       {"DCK", "1200", "1 min"},
                                       {"VM", "2400", "2"},
                                       {"HYP", "3600", "2"},
                                       {"PHY", "14518.64", "5.18"}};
    for (const QStringList& layer : layers) {
        setParameter(project, "lambda_" + layer[0], "1 / (" + layer[1] + ")");
        setParameter(project, "mu_" + layer[0], "1 / (" + layer[2] + ")");
    }
    EXPECT_EQ(valueOf(project, "states(top)"), 8);
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.9973882334006, 1e-12);
}

TEST(Templates, AStackHasAnyNumberOfLayers) {
    for (const int count : {1, 2, 30}) {
        const Project project =
            titled("Layered").build("net", Properties().set(pattern::layers, QString::number(count)));
        EXPECT_EQ(valueOf(project, "states(top)"), count + 1);
    }
}

TEST(Templates, RejuvenationComesWithTheFigureOfItsBestInterval) {
    Project project = titled("Software").build("markov");
    EXPECT_TRUE(validate(project).empty());
    const Outcome outcome = runAnalysis(project, project.analyses.at(0));
    const auto best = std::ranges::find(outcome.results, "optimum", &Result::name);
    ASSERT_NE(best, outcome.results.end());
    EXPECT_CLOSE(best->estimate.value, 335.185658144, 1e-6);
    setParameter(project, "delta", "500");
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 0.00133953613188, 1e-9);
}

TEST(Templates, SettingsThatMakeNoSenseAreRefusedByName) {
    EXPECT_ERROR(titled("k-of-n").build("net", Properties().set(pattern::needed, "4")), "Units needed",
                 "than there are");
    EXPECT_ERROR(titled("Cold").build("net", Properties().set(pattern::spares, "1.5")), "Spares", "whole number");
    EXPECT_ERROR(titled("Layered").build("net", Properties().set(pattern::layers, "a, b+c")), "b+c");
    EXPECT_ERROR(titled("Layered").build("net", Properties().set(pattern::layers, "0")), "Layers", "whole number");
}

} // namespace
} // namespace nines::test
