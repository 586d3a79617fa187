#include "core/analysis/simulation/measures.h"
#include "core/evaluation/evaluator.h"
#include "tests/core/crews/brute_force.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

class RandomCrews : public testing::TestWithParam<std::tuple<const char*, bool>> {
protected:
    static RandomPlant plantOf(unsigned seed) {
        std::mt19937 random(seed);
        return RandomPlant::draw(random, std::get<0>(GetParam()), std::get<1>(GetParam()));
    }
};

TEST_P(RandomCrews, AgreeWithAChainThatTellsEveryCopyApart) {
    const std::vector<std::pair<QString, Query>> measures = {
        {"unavailability(top)", {}},
        {"unavailability(top, 1.5)", {.time = 1.5}},
        {"interval_unavailability(top, 4)", {Measure::IntervalUnavailability, 4}},
        {"frequency(top)", {Measure::Frequency}},
        {"frequency(top, 2)", {Measure::Frequency, 2}},
        {"unreliability(top, 7)", {Measure::Unreliability, 7}},
        {"mttf(top)", {Measure::Mttf}},
        {"maintainability(top, 1)", {Measure::Maintainability, 1}}};
    for (unsigned seed = 1; seed <= 12; ++seed) {
        const RandomPlant plant = plantOf(seed);
        Evaluator evaluator(plant.project());
        const std::shared_ptr<System> chain = plant.chain();
        for (const auto& [measure, query] : measures) {
            SCOPED_TRACE(qPrintable(QString("seed %1: %2").arg(seed).arg(measure)));
            EXPECT_CLOSE(evaluator.evaluate(measure).value, chain->solve(query, evaluator.scope()).value, 1e-9);
        }
    }
}

TEST_P(RandomCrews, HaveTheWorkloadAndTheImportanceOfThatChain) {
    for (unsigned seed = 21; seed <= 28; ++seed) {
        SCOPED_TRACE(seed);
        const RandomPlant plant = plantOf(seed);
        Evaluator evaluator(plant.project());
        const auto [queue, utilisation] = plant.workload(evaluator.scope());
        EXPECT_CLOSE(evaluator.evaluate("mean_queue(top, Crew0)").value, queue, 1e-9);
        EXPECT_CLOSE(evaluator.evaluate("utilisation(top, Crew0)").value, utilisation, 1e-9);
        EXPECT_CLOSE(evaluator.evaluate("birnbaum(top, A)").value, plant.birnbaum(0, evaluator.scope()), 1e-9);
        EXPECT_CLOSE(evaluator.evaluate("birnbaum(top, C)").value, plant.birnbaum(2, evaluator.scope()), 1e-9);
    }
}

TEST_P(RandomCrews, AgreeWithTheSimulator) {
    for (unsigned seed = 31; seed <= 33; ++seed) {
        Evaluator evaluator(plantOf(seed).project());
        for (const char* measure : {"unavailability(top)", "unavailability(top, 1.5)", "mttf(top)"}) {
            SCOPED_TRACE(qPrintable(QString("seed %1: %2").arg(seed).arg(measure)));
            const double exact = evaluator.evaluate(measure).value;
            const simulation::Goal goal{.precision = 0.05, .runs = 100'000, .level = 0.9999, .seed = seed};
            const Estimate found = simulateExpression(evaluator.scope(), Expression::parse(measure), goal).estimate;
            EXPECT_NEAR(found.value, exact, found.error);
            // A system that starts down has a life of 0, which every run must find.
            EXPECT_LE(exact > 0 ? found.error : found.value, 0.15 * exact);
        }
    }
}

TEST_P(RandomCrews, ChangeNothingWithAMemberForEveryCopy) {
    for (unsigned seed = 41; seed <= 44; ++seed) {
        RandomPlant plant = plantOf(seed);
        for (RandomPlant::Crew& crew : plant.crews)
            crew.size = 5;
        const Project served = plant.project();
        for (RandomPlant::Block& block : plant.blocks)
            block.crew = -1;
        for (const char* measure : {"unavailability(top)", "frequency(top, 2)", "mttf(top)"})
            EXPECT_CLOSE(valueOf(served, measure), valueOf(plant.project(), measure), 1e-12) << seed << measure;
    }
}

INSTANTIATE_TEST_SUITE_P(Orders, RandomCrews,
                         testing::Combine(testing::Values("arrival", "priority", "shared"), testing::Bool()),
                         [](const auto& run) {
                             return std::string(std::get<0>(run.param)) + (std::get<1>(run.param) ? "InABridge" : "");
                         });

} // namespace
} // namespace nines::test
