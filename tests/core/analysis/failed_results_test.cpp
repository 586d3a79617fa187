#include "core/analysis/failed_results.h"
#include "core/analysis/solve.h"
#include "core/io/formats.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"

namespace nines::test {
namespace {

Project withOneBadMeasure() {
    return openFiles({sourcePath("tests/data/faults/models/one-bad-measure.xml")}).project;
}

TEST(FailedResults, OneBadMeasureKeepsItsPlaceAndBlocksNoOther) {
    const Outcome outcome = runAnalysis(solveAnalysis(), {withOneBadMeasure(), {}, Job()});
    ASSERT_EQ(outcome.results.size(), 2U);
    EXPECT_EQ(outcome.results[0].name, "Draft");
    EXPECT_TRUE(hasFailed(outcome.results[0]));
    EXPECT_FALSE(hasFailed(outcome.results[1]));
    EXPECT_CLOSE(outcome.results[1].estimate.value, 0.8, 1e-12);
    EXPECT_MENTIONS(outcome.warnings.join(' '), "#Down / #Down");
}

TEST(FailedResults, TheSolveButtonShowsTheOthersAndSaysWhy) {
    const Project project = withOneBadMeasure();
    const Outcome outcome = solveModel(project, project.mainModel()->id).outcome;
    EXPECT_TRUE(std::ranges::none_of(outcome.results, hasFailed));
    EXPECT_EQ(outcome.results.back().name, "Avail");
    EXPECT_MENTIONS(outcome.warnings.join(' '), "#Down / #Down");
}

TEST(FailedResults, WhereAllFailTheFirstErrorIsThrown) {
    Project project;
    project.measures = {SavedMeasure{"A", "absent"}, SavedMeasure{"B", "0 / 0"}};
    EXPECT_ERROR(runAnalysis(solveAnalysis(), {project, {}, Job()}), "“absent”");
}

} // namespace
} // namespace nines::test
