#include "core/evaluation/evaluator.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/support/numbers.h"
#include "tests/core/design/run.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <random>

namespace nines::test {
namespace {

constexpr int mostCopies = 3;

struct RandomSystem {
    Project project;
    std::vector<int> tenths; ///< the cost of each block
};

/// Series, parallel and bridge shapes, some with a block that is mirrored into another branch.
RandomSystem randomSystem(std::mt19937& random) {
    const QStringList shapes = {"source A B C D sink", "source A B D sink; A C D",
                                "source A C sink; source B D sink; A E D; B E C", "source A B sink; A C D sink",
                                "source A B D sink; source C D"};
    RandomSystem system;
    Model& model = addBlocks(system.project, "System", shapes[qsizetype(random() % shapes.size())], chanceOf("0.1"));
    for (const QString& name : model.diagram.names()) {
        const QString copies = "n" + QString::number(system.tenths.size());
        system.project.parameters.append({copies, "1"});
        system.tenths.push_back(1 + int(random() % 3));
        set(model, name,
            {{"probability", exactText(0.1 * double(1 + random() % 3))},
             {"copies", copies},
             {"cost", QString("0.%1").arg(system.tenths.back())}});
    }
    if (random() % 2 == 0) {
        const Edge wire = model.diagram.edges().last();
        const Id mirror = put(model, block::mirror, {}, {{"of", "A"}});
        model.diagram.editEdge(wire.id).to = mirror;
        model.diagram.add(Edge{.kind = wire.kind, .from = mirror, .to = wire.to});
    }
    return system;
}

/// The same shapes, of blocks that are tested, stand by, share causes or are submodels with tests of their own.
RandomSystem tangledSystem(std::mt19937& random) {
    const auto oneOf = [&](const QStringList& words) { return words[qsizetype(random() % words.size())]; };
    const auto life = [&] { return lifeOf(oneOf({"0.1", "0.3"}), "1"); };
    const auto tested = [&] {
        return lifeOf(oneOf({"0.1", "0.3"})) +
               Bindings{{"test-interval", oneOf({"2", "4"})}, {"first-test", oneOf({"", "1"})}};
    };
    RandomSystem system;
    addBlocks(system.project, "System",
              oneOf({"source A B C sink", "source A B C sink", "source A B sink; A C sink",
                     "source A B sink; source C sink"}),
              life());
    addBlocks(system.project, "Tested", "source X sink", tested());
    addBlocks(system.project, "Deeper", "source Y sink", useOf("Tested"));
    addChain(system.project, "Chain", "up>worn 0.5, worn>down 0.5, down>up 2", {"down"});
    Model& model = system.project.models.first();
    const bool sharesCauses = random() % 3 == 0;
    const Bindings shared = random() % 2 == 0 ? life() : tested();
    for (const QString name : {"A", "B", "C"}) {
        const std::array kinds = {tested(), tested(), useOf(oneOf({"Tested", "Deeper"})), useOf("Chain"),
                                  life() + Bindings{{"redundancy", "standby"}, {"switch", oneOf({"1", "0.6"})}}};
        const QString copies = "n" + QString::number(system.tenths.size());
        system.project.parameters.append({copies, "1"});
        system.tenths.push_back(1 + int(random() % 3));
        set(model, name,
            (sharesCauses && name != u"A" ? shared : kinds[random() % kinds.size()]) +
                Bindings{{"copies", copies}, {"cost", QString("0.%1").arg(system.tenths.back())}});
    }
    if (sharesCauses) {
        const QString scheme = oneOf({"beta", "alpha", "phi"});
        put(model, component::commonCause, "Cause",
            {{"members", "B, C"}, {"scheme", scheme}, {"factors", scheme == u"beta" ? "0.2" : "0.6, 0.4"}});
    }
    return system;
}

/// The cost in tenths and the unavailability of every design, in order.
std::vector<std::pair<int, double>> everyDesign(const RandomSystem& system, std::optional<double> time) {
    Evaluator evaluator(system.project);
    std::vector<std::pair<int, double>> designs;
    for (int number = 0; number < std::pow(mostCopies, system.tenths.size()); ++number) {
        Scope scope = evaluator.scope();
        int cost = 0;
        for (int i = 0, rest = number; i < int(system.tenths.size()); ++i, rest /= mostCopies) {
            scope = scope.with("n" + QString::number(i), 1 + rest % mostCopies);
            cost += system.tenths[i] * (1 + rest % mostCopies);
        }
        designs.emplace_back(cost, scope.solve(scope.project().models.first(), {.time = time}).value);
    }
    std::ranges::sort(designs);
    return designs;
}

void compareWithExhaustiveSearch(const RandomSystem& system, std::optional<double> time, std::mt19937& random) {
    const Bindings options = {{"most", "3"}, {"time", time ? exactText(*time) : QString()}};
    const auto designs = everyDesign(system, time);
    const std::pair<int, double> pivot = designs[random() % designs.size()];
    const double allowed = pivot.second * 1.0001;
    const auto best = *std::ranges::find_if(designs, [&](const auto& d) { return d.second <= allowed; });
    const Outcome cheapest =
        run(system.project, "optimize", options + Bindings{{"target", "1 - " + exactText(allowed)}});
    EXPECT_EQ(result(cheapest, "cost"), best.first / 10.0);
    EXPECT_CLOSE(result(cheapest, "unavailability"), best.second, 1e-12);
    EXPECT_CLOSE(number(cheapest.tables.at(0), 0, system.tenths.size() + 2), best.second, 1e-12);
    EXPECT_EQ(result(cheapest, "ties"), std::ranges::count_if(designs, [&](const auto& d) {
                  return d.first == best.first && d.second <= allowed;
              }));
    // Only the winners are solved again as a whole, so the front shows whether the factors were sound.
    const Table& front = cheapest.tables.at(1);
    for (std::size_t row = 0; row < front.rows.size(); ++row) {
        const auto cost = int(std::lround(10 * number(front, row, system.tenths.size())));
        EXPECT_CLOSE(number(front, row, system.tenths.size() + 2),
                     std::ranges::lower_bound(designs, std::pair(cost, 0.0))->second, 1e-11);
    }

    double least = 1;
    for (const auto& [cost, down] : designs)
        least = cost <= pivot.first ? std::min(least, down) : least;
    const Outcome within =
        run(system.project, "optimize", options + Bindings{{"budget", exactText(pivot.first / 10.0)}});
    EXPECT_CLOSE(result(within, "unavailability"), least, 1e-11);
}

} // namespace

TEST(Redundancy, AgreesWithExhaustiveSearchOnRandomSystems) {
    std::mt19937 random(3);
    for (int round = 0; round < 60; ++round) {
        SCOPED_TRACE(round);
        compareWithExhaustiveSearch(randomSystem(random), {}, random);
    }
}

TEST(Redundancy, AgreesWithExhaustiveSearchWithTestsCommonCausesStandbyAndSubmodels) {
    std::mt19937 random(7);
    for (int round = 0; round < 48; ++round) {
        SCOPED_TRACE(round);
        compareWithExhaustiveSearch(tangledSystem(random), round % 4 == 0 ? std::optional(5.5) : std::nullopt, random);
    }
}

TEST(Redundancy, TheMeansOfTestedBlocksAreNotMultiplied) {
    const Project project = openFiles({sourcePath("tests/data/faults/numbers/optimize-staggered.nines.json")}).project;
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.650496578767, 1e-11);
    const Outcome outcome = run(project, "optimize", {{"target", "0.653"}});
    EXPECT_EQ(result(outcome, "cost"), 3);
    EXPECT_EQ(result(outcome, "ties"), 2);
    EXPECT_LT(result(outcome, "unavailability"), 1 - 0.653);
}

TEST(Scenarios, AnOverrideKeepsItsComplementAndItsError) {
    Project project = openFiles({sourcePath("tests/data/faults/numbers/override-complement.nines.json")}).project;
    project.scenarios = {Scenario{"Good", Bindings{{"A", "with(n = 3, availability(Group))"}}}};
    const Outcome outcome = run(project, "scenarios", {{"measure", "unavailability(Inner)"}});
    EXPECT_CLOSE(result(outcome, "Good"), 9.99997000006e-19, 1e-12);
    EXPECT_GT(outcome.results.back().estimate.error, estimateOf(project, "with(n = 3, unavailability(Group))").error);
}

TEST(Redundancy, MoreOfAParameterIsNotTakenToBeBetter) {
    Project project{.parameters = {{"crews", "1"}}};
    addChain(project, "Unit", "up>down 1, down>up 100 - 10 * (crews - 4)^2 * (crews < 7)  - 99 * (crews >= 7)",
             {"down"});
    const Outcome outcome = run(project, "optimize", {{"cost", "crews=2.5"}, {"target", "0.99"}});
    EXPECT_EQ(result(outcome, "crews"), 4);
    EXPECT_EQ(result(outcome, "cost"), 10);
}

TEST(Redundancy, ADesignCanBeAppliedToLiteralCopies) {
    Project project;
    addBlocks(project, "Line", "source A sink", {{"probability", "0.1"}, {"cost", "1"}});
    const Outcome outcome = run(project, "optimize", {{"target", "0.999"}});
    const Assignment assignment = outcome.tables.at(0).rows.at(0).assignments.at(0);
    setProperty(project, assignment.model, assignment.element, block::copies, assignment.expression);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 1e-3, 1e-14);
}

TEST(Redundancy, AnUnreachableTargetSaysWhatLimitsIt) {
    Project project;
    set(addBlocks(project, "Line", "source Cheap Fixed sink", chanceOf("0.01")), "Cheap", {{"cost", "1"}});
    EXPECT_ERROR(run(project, "optimize", {{"target", "0.999"}}), "cannot be reached", "“Fixed”", "0.99", "not varied");
    EXPECT_ERROR(run(project, "optimize", {{"budget", "0.5"}}), "budget is too small", "costs 1");
    EXPECT_ERROR(run(project, "optimize"), "--target");
}

} // namespace nines::test
