// Times five-layer nodes that share a crew of two, in each order of work.

#include "tests/support/crews.h"

#include "core/analysis/install.h"
#include "tests/support/projects.h"

#include <QElapsedTimer>

#include <array>
#include <cmath>
#include <cstdio>

namespace {

struct Case {
    int copies;
    int required;
    const char* order;
    double unavailability; ///< from a separate solver, over the states with few nodes out of their best state
    double tolerance;
};

constexpr auto cases = std::to_array<Case>({
    {12, 10, "arrival", 6.0866282146e-6, 1e-8},
    {12, 10, "priority", 6.3894350693e-6, 1e-7},
    {12, 10, "shared", 5.7234156620e-6, 1e-8},
    {30, 27, "arrival", 4.3599646255e-6, 1e-6},
    {30, 27, "priority", 5.0745996295e-6, 1e-6},
    {30, 27, "shared", 3.5885547026e-6, 1e-6},
});

} // namespace

int main() {
    nines::installCatalogs();
    using namespace nines;
    bool isRight = true;
    for (const Case& one : cases) {
        const Project project = test::nodesWithCrew(one.copies, one.required, 2, one.order);
        QElapsedTimer timer;
        timer.start();
        const Estimate down = test::estimateOf(project, "unavailability(top)");
        std::printf("%d of %d nodes, %s: U = %.9e ± %.1e (reference %.9e), %lld states, %.2f s\n", one.required,
                    one.copies, one.order, down.value, down.error, one.unavailability, down.size,
                    double(timer.elapsed()) / 1000);
        isRight = isRight && std::abs(down.value / one.unavailability - 1) <= one.tolerance &&
                  down.relativeError() <= one.tolerance;
    }
    std::puts(isRight ? "The answers are right." : "AN ANSWER IS WRONG.");
    return isRight ? 0 : 1;
}
