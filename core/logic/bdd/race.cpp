#include "core/logic/bdd/construction.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <memory>

namespace nines::logic {

ModuleDiagram diagramOf(const Module& module, const Job& job) {
    std::vector<std::unique_ptr<Construction>> runners;
    runners.push_back(std::make_unique<Construction>(module, orderOf(module, 0)));
    runners[0]->advance(20'000);
    if (runners[0]->isFinished())
        return runners[0]->finish();
    for (int heuristic = 1; heuristic < orderCount(); ++heuristic)
        runners.push_back(std::make_unique<Construction>(module, orderOf(module, heuristic)));
    while (!runners.empty()) {
        job.report(Tr::tr("Building the decision diagram"));
        parallelFor(runners.size(), [&](std::size_t index, int /*worker*/) { runners[index]->advance(100'000); });
        std::size_t bytes = 0;
        for (const auto& runner : runners) {
            if (runner->isFinished())
                return runner->finish();
            bytes += runner->bytes();
        }
        if (3 * bytes > job.memoryLimit())
            runners.erase(std::ranges::min_element(runners, {}, &Construction::progress));
    }
    throw NoExactMethod(
        Tr::tr("The decision diagram does not fit in the memory limit of %1 MB.").arg(job.memoryLimit() >> 20));
}

} // namespace nines::logic
