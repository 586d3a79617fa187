#include "core/support/job.h"
#include "core/support/parallel.h"
#include "tests/support/expect.h"

namespace nines {

TEST(Parallel, NestedLoopsVisitEveryIndexOnce) {
    constexpr std::size_t side = 60;
    std::vector<int> visits(side * side);
    parallelFor(side, [&](std::size_t row, int) {
        parallelFor(side, [&](std::size_t column, int) { ++visits[row * side + column]; });
    });
    EXPECT_THAT(visits, testing::Each(1));
}

TEST(Parallel, AnErrorInATaskReachesTheCaller) {
    const auto task = [](std::size_t index, int) {
        if (index == 500)
            throw Error("at five hundred");
    };
    EXPECT_ERROR(parallelFor(1000, task), "five hundred");
}

TEST(Job, CopiesShareCancellationAndLimits) {
    const Job job({}, 10 << 20);
    const Job inner = job.quiet();
    EXPECT_ERROR(inner.requireMemory(11 << 20, "the test"), "10 MB", "the test", "--memory");
    job.cancel();
    EXPECT_THROW(inner.checkpoint(), Cancelled);
}

} // namespace nines
