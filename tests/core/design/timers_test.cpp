#include "core/io/formats.h"
#include "tests/core/design/run.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

/// A part that wears out, and is serviced at the age T unless it has failed by then.
Project servicedPart() {
    Project project{.parameters = {{"T", "400"}, {"service", "4"}}};
    Model& chain = addChain(project, "Part", "failed>working 1/40, serviced>working 1/service", {"failed", "serviced"});
    set(chain, "working", {{"initial", "1"}});
    join(chain, "working", "failed", {{"rate", "weibull(2.5, 1000)"}});
    join(chain, "working", "serviced", {{"rate", "deterministic(T)"}});
    return project;
}

Project rejuvenation() {
    return openFiles({sourcePath("tests/data/timers/rejuvenation.nines.json")}).project;
}

} // namespace

TEST(BestInterval, OfAServiceLiesBetweenTwoCriticalValues) {
    for (const Bindings& range : {Bindings{{"from", "100"}, {"to", "1000"}}, Bindings()}) {
        const Outcome outcome = run(servicedPart(), "sweep", Bindings{{"parameter", "T"}, {"target", "0.98"}} + range);
        EXPECT_CLOSE(result(outcome, "T"), 486.913057947, 1e-9);
        EXPECT_CLOSE(result(outcome, "T#2"), 255.843867424, 1e-9);
        EXPECT_CLOSE(result(outcome, "optimum"), 354.57440963, 1e-8);
        EXPECT_CLOSE(1 - result(outcome, "optimum_value"), 0.018647837497, 1e-9);
    }
}

TEST(BestInterval, OfARejuvenationIsFoundAloneAndInRedundantCopies) {
    Project project = rejuvenation();
    set(addBlocks(project, "Cluster", "source Node sink", useOf("Software")), "Node", {{"copies", "8"}});
    for (const auto& [measure, copies] :
         {std::pair("availability(Software)", 1), std::pair("availability(Cluster)", 8)}) {
        const Outcome outcome =
            run(project, "sweep", {{"parameter", "delta"}, {"measure", measure}, {"from", "50"}, {"to", "2000"}});
        EXPECT_CLOSE(result(outcome, "optimum"), 335.185658144, 1e-8);
        EXPECT_CLOSE(*outcome.results.back().estimate.complement, std::pow(0.00130201886493, copies), 1e-9);
    }
}

TEST(BestInterval, OfAReplacementHasTheLeastCostPerHour) {
    Project project{.parameters = {{"T", "400"}}};
    addNet(project, "Part", "Working=1, Due",
           {"fail: Working -> Due | rate=weibull(2.5, 1000)", "retire: Working -> Due | rate=deterministic(T)",
            "replace: Due -> Working"});
    const Outcome outcome = run(
        project, "sweep", {{"parameter", "T"}, {"measure", "throughput(Part, retire) + 5 * throughput(Part, fail)"}});
    EXPECT_CLOSE(result(outcome, "optimum"), 493.046958, 1e-8);
    EXPECT_CLOSE(result(outcome, "optimum_value"), 0.00346204274, 2e-9);
}

TEST(DesignWithTimers, TheOtherAnalysesAgreeWithTheRenewalFormula) {
    // U = (40 F + s (1 − F)) / (m + 40 F + s (1 − F)), where F is the chance to fail before T, and s the service time.
    const double failing = -std::expm1(-std::pow(0.4, 2.5));
    const double down = 0.0188391280021;
    const double serviceShare = 4 * (1 - failing) / (40 * failing + 4 * (1 - failing));
    Project project = servicedPart();
    const Table causes = run(project, "causes").tables.at(0);
    EXPECT_CLOSE(number(causes, 1, 1), 100 * serviceShare, 1e-9);
    EXPECT_CLOSE(result(run(project, "rank", {{"measure", "unavailability(top)"}}), "service"),
                 serviceShare * (1 - down), 1e-8);

    project.scenarios = {{"Best", {{"T", "354.57440963"}}}};
    EXPECT_CLOSE(1 - result(run(project, "scenarios"), "Best"), 0.018647837497, 1e-9);
    const Table boundary = run(project, "map",
                               {{"parameter", "T"},
                                {"second", "service"},
                                {"target", "0.98"},
                                {"from", "100"},
                                {"to", "1000"},
                                {"second-from", "4"},
                                {"second-to", "8"},
                                {"points", "5"}})
                               .tables.at(0);
    EXPECT_CLOSE(number(boundary, 0, 1), 255.843867424, 1e-9);
    EXPECT_CLOSE(number(boundary, 1, 1), 486.913057947, 1e-9);

    project.parameters[1].uncertainty = "uniform(3, 5)";
    EXPECT_CLOSE(
        result(run(project, "uncertainty", {{"measure", "unavailability(top)"}, {"samples", "200"}}), "median"), down,
        2e-3);
}

} // namespace nines::test
