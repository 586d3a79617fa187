#include "core/analysis/report/model_tables.h"
#include "core/evaluation/validation.h"
#include "core/presentation/table_export.h"
#include "tests/core/design/run.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

/// By the renewal reward theorem: a cycle is the life until a crash or the timer, and then a repair or a restart.
double unavailabilityOfService(double interval) {
    constexpr double age = 1.0 / 240;
    constexpr double crash = 1.0 / 2160;
    const double survives = (age * std::exp(-crash * interval) - crash * std::exp(-age * interval)) / (age - crash);
    const double up =
        (crash * std::expm1(-age * interval) / age - age * std::expm1(-crash * interval) / crash) / (age - crash);
    const double down = survives / 6 + (1 - survives) * 4;
    const auto either = [](double first, double second) { return first + second - first * second; };
    return either(std::pow(2.0 / 20002, 2), std::pow(either(4.0 / 8764, down / (up + down)), 2));
}

Outcome runSaved(const Project& project, const QString& name) {
    return runAnalysis(project, *find(project.analyses, name));
}

TEST(RejuvenationExample, HasItsBestIntervalBetweenTwoCriticalOnes) {
    const Project project = example("software-rejuvenation");
    EXPECT_TRUE(validate(project).empty());
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), unavailabilityOfService(720), 1e-9);
    const Outcome outcome = runSaved(project, "Best interval");
    EXPECT_CLOSE(result(outcome, "optimum"), 335.185658144, 1e-6);
    EXPECT_CLOSE(result(outcome, "delta#2"), 154.32000445374, 1e-9);
    EXPECT_CLOSE(result(outcome, "delta"), 1382.5278620285, 1e-9);
}

// The numbers are those of the chain of 7938 counted states, built and solved with SciPy.
TEST(DemandExample, MeetsItsJointChain) {
    const Project project = example("service-demand");
    EXPECT_TRUE(validate(project).empty());
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 1.40750812175959e-5, 1e-9);
    EXPECT_CLOSE(valueOf(project, "capacity(top)"), 11.937881527937078, 1e-9);
    EXPECT_CLOSE(valueOf(project, "utilisation(top, Techs)"), 0.015168141474007782, 1e-9);
}

TEST(DemandExample, HasACriticalDockerFailureRate) {
    const Outcome outcome = runSaved(example("service-demand"), "Sensitivity to λ_DCK");
    EXPECT_CLOSE(result(outcome, "lambda_DCK"), 0.0028478160211196, 1e-8);
}

TEST(DemandExample, IsCheapestWithASecondTechnicianAndOneServerLess) {
    const Outcome outcome = runSaved(example("service-demand"), "Cheapest redundancy");
    EXPECT_EQ(result(outcome, "cost"), 78);
    EXPECT_CLOSE(result(outcome, "unavailability"), 2.866890964518105e-5, 1e-9);
}

QString tablesOf(const Project& project, const QString& model) {
    QString text;
    for (const Table& table : modelTables(project, requireModel(project, model)))
        text += table.caption.plain() + '\n' + alignedText(table);
    return text.simplified();
}

TEST(ModelTables, ListCrewsCapacitiesAndTimers) {
    const Project chain = example("service-demand");
    EXPECT_MENTIONS(tablesOf(chain, "Chain"), "the demand (load)", "Capacity", "#up_CNT",
                    "Techs technicians Shared among all jobs 8 Gateway; Proxy; Server");
    EXPECT_MENTIONS(tablesOf(chain, "Node"), "repair_HST timed μ_HST 1 Techs");
    EXPECT_MENTIONS(tablesOf(example("software-rejuvenation"), "Docker"), "Rate or delay",
                    "timer deterministic Deterministic with time = δ");
}

} // namespace
} // namespace nines::test
