#include "core/evaluation/evaluator.h"
#include "core/model/crews.h"
#include "core/notations/block/block_notation.h"
#include "core/support/numbers.h"
#include "tests/core/design/run.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>
#include <random>

namespace nines::test {
namespace {

/// A project whose choices are all parameters from 1 to `most`, and what a design costs.
struct Catalogue {
    Project project;
    QStringList dials;
    QString cost;
    Bindings options;
    int most = 3;
};

/// The cost and the unavailability of every design, in order.
std::vector<std::pair<double, double>> wholeCatalogue(const Catalogue& catalogue) {
    Evaluator evaluator(catalogue.project);
    std::vector<std::pair<double, double>> designs;
    for (int number = 0; number < std::pow(catalogue.most, catalogue.dials.size()); ++number) {
        Scope scope = evaluator.scope();
        for (int rest = number; const QString& dial : catalogue.dials)
            scope = scope.with(dial, 1 + std::exchange(rest, rest / catalogue.most) % catalogue.most);
        designs.emplace_back(scope.number(Expression::parse(catalogue.cost)),
                             scope.number(Expression::parse("unavailability(top)")));
    }
    std::ranges::sort(designs);
    return designs;
}

void compareWithBruteForce(const Catalogue& catalogue, std::mt19937& random) {
    std::vector<std::pair<double, double>> designs = wholeCatalogue(catalogue);
    std::erase_if(designs, [](const auto& design) { return design.second > 0.99; });
    const Bindings options = catalogue.options + Bindings{{"most", QString::number(catalogue.most)}};
    for (int round = 0; round < 2; ++round) {
        const std::pair<double, double> pivot = designs.at(random() % designs.size());
        const double allowed = pivot.second * 1.0001;
        const auto best = *std::ranges::find_if(designs, [&](const auto& d) { return d.second <= allowed; });
        const Outcome cheapest =
            run(catalogue.project, "optimize", options + Bindings{{"target", "1 - " + exactText(allowed)}});
        EXPECT_EQ(result(cheapest, "cost"), best.first);
        EXPECT_CLOSE(result(cheapest, "unavailability"), best.second, 1e-10);
        EXPECT_EQ(result(cheapest, "ties"), std::ranges::count_if(designs, [&](const auto& d) {
                      return d.first == best.first && d.second <= allowed;
                  }));
        EXPECT_MENTIONS(cheapest.results.front().estimate.method, "proven optimal");
        // The front comes from the factors, so it shows whether they were independent.
        const Table& front = cheapest.tables.at(1);
        for (std::size_t row = 0; row < front.rows.size(); ++row) {
            const std::pair shown(number(front, row, catalogue.dials.size()),
                                  number(front, row, catalogue.dials.size() + 2));
            EXPECT_TRUE(std::ranges::any_of(designs,
                                            [&](const auto& d) {
                                                return d.first == shown.first && isClose(shown.second, d.second, 1e-10);
                                            }) ||
                        shown.second > 0.99);
        }

        double least = 1;
        for (const auto& [cost, down] : designs)
            least = cost <= pivot.first ? std::min(least, down) : least;
        const Outcome within =
            run(catalogue.project, "optimize", options + Bindings{{"budget", exactText(pivot.first)}});
        EXPECT_CLOSE(result(within, "unavailability"), least, 1e-10);
    }
}

Catalogue randomCatalogue(std::mt19937& random, bool hasCrews, bool hasDemand) {
    const auto oneOf = [&](const QStringList& words) { return words[qsizetype(random() % words.size())]; };
    Catalogue catalogue{.cost = "0"};
    const auto addDial = [&](const QString& name) {
        const QString price = oneOf({"1", "2", "3"});
        catalogue.project.parameters.append({name, "2"});
        catalogue.dials << name;
        catalogue.cost += QString(" + %1 * %2").arg(price, name);
        return price;
    };
    Model& model = addBlocks(catalogue.project, "System",
                             oneOf({"source A B C sink", "source A B C sink", "source A B sink; A C sink"}), {});
    for (const QString name : {"A", "B", "C"}) {
        set(model, name,
            lifeOf(oneOf({"0.05", "0.2", "0.6"}), oneOf({"0.5", "2"})) +
                Bindings{{"copies", "n" + name}, {"cost", addDial("n" + name)}});
        if (hasCrews)
            set(model, name, {{"crew", name == u"A" ? "Techs" : oneOf({"Techs", "Others", ""})}});
        if (hasDemand)
            set(model, name, {{"capacity", oneOf({"1", "2", ""})}});
    }
    if (hasDemand)
        model.properties.set(block::demand, oneOf({"2", "3"}));
    if (hasCrews) {
        put(model, crew::kind, "Techs", {{"size", "k"}, {"cost", addDial("k")}, {"order", "shared"}});
        put(model, crew::kind, "Others");
    }
    return catalogue;
}

/// `n` nodes of `c` containers each, of which `k` technicians repair the nodes.
Catalogue serviceTier() {
    Catalogue catalogue{.project = Project{.parameters = {{"n", "2"}, {"c", "2"}, {"k", "1"}}},
                        .dials = {"n", "k", "c"},
                        .cost = "n * (10 + 2 * c) + 7 * k",
                        .options = {{"cost", "c=0"}}};
    Model& tier = addBlocks(catalogue.project, "Tier", "source Node sink", useOf("Host"));
    set(tier, "Node", {{"copies", "n"}, {"cost", "10 + 2 * c"}});
    put(tier, crew::kind, "Techs", {{"size", "k"}, {"cost", "7"}, {"order", "shared"}});
    addNet(catalogue.project, "Host", "Up=c, Down, On=1, Off",
           {"crash: Up -> Down | rate=0.2; servers=inf", "restart: Down -> Up | rate=1", "fail: On -> Off | rate=0.05",
            "mend: Off -> On | rate=0.3; crew=Techs"},
           "#On == 1 and #Up > 0");
    return catalogue;
}

Project pumpsWithOneRepairer() {
    Project project{.parameters = {{"lambda", "0.1"}, {"n", "3"}}};
    Model& model = addBlocks(project, "Pumps", "source Pump sink", lifeOf("lambda", "0.5"));
    set(model, "Pump", {{"copies", "n"}, {"crew", "Techs"}, {"cost", "1"}});
    put(model, crew::kind, "Techs", {{"cost", "3"}});
    return project;
}

} // namespace

TEST(RedundancyWithCrews, AgreesWithBruteForceOnRandomDiagrams) {
    std::mt19937 random(21);
    for (int round = 0; round < 8; ++round) {
        SCOPED_TRACE(round);
        compareWithBruteForce(randomCatalogue(random, true, false), random);
    }
}

TEST(RedundancyWithCrews, ChoosesNodesContainersAndTechniciansWithACostForEachContainerOnEachNode) {
    std::mt19937 random(22);
    compareWithBruteForce(serviceTier(), random);
}

TEST(RedundancyWithCrews, SolvesNoDesignThatCostsTooMuchToWin) {
    // With one repairer, three pumps are down 3/118 of the time, and four 24/1569.
    const Outcome outcome = run(pumpsWithOneRepairer(), "optimize", {{"target", "0.98"}, {"most", "1000"}});
    EXPECT_EQ(result(outcome, "n"), 4);
    EXPECT_EQ(result(outcome, "Techs"), 1);
    EXPECT_CLOSE(result(outcome, "unavailability"), 24.0 / 1569, 1e-12);
    EXPECT_EQ(outcome.tables.at(0).rows.at(0).assignments.at(1).field, "size");
}

TEST(RedundancyWithCrews, APartThatNoCrewCanHelpEndsTheSearchAtOnce) {
    Project project{.parameters = {{"n", "1"}}};
    Model& model = addBlocks(project, "Line", "source Pump Valve sink", lifeOf("0.1", "0.5"));
    set(model, "Pump", {{"copies", "n"}, {"crew", "Techs"}, {"cost", "1"}});
    put(model, crew::kind, "Techs", {{"cost", "3"}});
    EXPECT_ERROR(run(project, "optimize", {{"target", "0.9"}, {"most", "1000"}}), "cannot be reached", "“Valve”");
}

TEST(DesignWithCrews, SensitivitiesAndCausesCountTheWaiting) {
    // With r = lambda / 0.5, the unavailability is 6 r³ / (1 + 3 r + 6 r² + 6 r³).
    const Project project = pumpsWithOneRepairer();
    EXPECT_CLOSE(result(run(project, "rank", {{"measure", "unavailability(top)"}}), "lambda"), 3 - 1.224 / 1.888, 1e-8);
    EXPECT_CLOSE(result(run(project, "margins", {{"target", "1 - 6 / 16"}}), "lambda"), 0.5, 1e-10);

    // In series with one repairer, only A down is 0.1 / 1 and only B down is 0.3 / 1 times as likely as none down.
    Project series;
    Model& model = addBlocks(series, "Line", "source A B sink", lifeOf("0.1", "1") + Bindings{{"crew", "Techs"}});
    set(model, "B", {{"failure", "0.3"}});
    put(model, crew::kind, "Techs", {{"order", "shared"}});
    const Table causes = run(series, "causes").tables.at(0);
    ASSERT_EQ(causes.rows.size(), 2U);
    EXPECT_CLOSE(number(causes, 0, 1), 75, 1e-10);
}

TEST(RedundancyWithADemand, AgreesWithBruteForceWithAndWithoutCrews) {
    std::mt19937 random(23);
    for (int round = 0; round < 12; ++round) {
        SCOPED_TRACE(round);
        compareWithBruteForce(randomCatalogue(random, round % 2 == 1, true), random);
    }
    Catalogue tier = serviceTier();
    set(tier.project.models.first(), "Node", {{"capacity", "#Up"}});
    tier.project.models.first().properties.set(block::demand, "3");
    compareWithBruteForce(tier, random);
}

TEST(DesignWithADemand, CausesAreThoseOfMissingIt) {
    // Either pipe alone connects, but only the wide one meets the demand.
    Project project;
    Model& model = addBlocks(project, "Pipes", "source Wide Pump sink; source Narrow Pump", chanceOf("0.1"));
    set(model, "Wide", {{"capacity", "3"}, {"probability", "0.2"}});
    set(model, "Narrow", {{"capacity", "1"}});
    model.properties.set(block::demand, "2");
    const Table causes = run(project, "causes").tables.at(0);
    ASSERT_EQ(causes.rows.size(), 2U);
    EXPECT_CLOSE(number(causes, 0, 1), 100 * 0.18 / (0.18 + 0.08), 1e-12);
}

} // namespace nines::test
