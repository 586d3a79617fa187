#include "core/numerics/partial/home.h"

#include "core/numerics/markov/key_table.h"
#include "core/numerics/partial/walker.h"

#include <algorithm>
#include <cmath>

namespace nines::partial {

Home findHome(Generator& generator, const Job& job) {
    Walker walker(generator, 1);
    walker.moveToStart();
    const std::size_t length = std::clamp<std::size_t>(400'000 / (walker.steps().targets.size() + 1), 4000, 20'000);
    markov::KeyTable seen(generator.wordCount());
    std::vector<std::size_t> lateVisits; // in the second half, once the start is forgotten
    std::size_t lateNews = 0;
    bool wasAbsorbed = false;
    for (std::size_t step = 0; step < length; ++step) {
        job.checkpoint();
        const markov::State state = seen.add(walker.state());
        const bool isLate = 2 * step >= length;
        lateNews += std::size_t(isLate && state == lateVisits.size());
        lateVisits.resize(seen.size());
        lateVisits[state] += std::size_t(isLate);
        if (std::isfinite(walker.holdingTime())) {
            walker.step();
        } else {
            wasAbsorbed = true;
            walker.moveToStart();
        }
    }

    Home home{.state = {}, .novelty = 2 * double(lateNews) / double(length)};
    if (!wasAbsorbed) {
        const auto most = std::ranges::max_element(lateVisits);
        const Word* state = seen.key(2 * lateVisits.front() >= *most ? 0 : markov::State(most - lateVisits.begin()));
        home.state.assign(state, state + generator.wordCount());
    }
    return home;
}

} // namespace nines::partial
