#include "core/numerics/markov/solution.h"
#include "core/numerics/partial/measures.h"
#include "core/support/contract.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <numeric>

namespace nines::partial {
namespace {

/// A chain whose steps end where a condition holds. From there it goes back to its start at some rate, which may be 0.
class CutShort final : public Generator {
public:
    CutShort(std::unique_ptr<Generator> whole, Condition isOver, double restartRate)
        : m_whole(std::move(whole)), m_isOver(std::move(isOver)), m_restartRate(restartRate) {}

    std::size_t wordCount() const override { return m_whole->wordCount(); }
    void addStart(Steps& steps) override { m_whole->addStart(steps); }

    void addSteps(const Word* state, Steps& steps) override {
        if (!m_isOver(state))
            return m_whole->addSteps(state, steps);
        if (m_restartRate == 0)
            return;
        const std::size_t first = steps.rates.size();
        m_whole->addStart(steps);
        for (double& rate : std::span(steps.rates).subspan(first))
            rate *= m_restartRate;
    }

    std::unique_ptr<Generator> clone() const override {
        return std::make_unique<CutShort>(m_whole->clone(), m_isOver, m_restartRate);
    }

private:
    std::unique_ptr<Generator> m_whole;
    Condition m_isOver;
    double m_restartRate;
};

/// About as long as the chain stays at its start, which suits its other times whatever their unit.
double pauseOf(Generator& generator) {
    Steps start;
    generator.addStart(start);
    Steps steps;
    generator.addSteps(start.targets.data(), steps);
    return steps.rates.empty() ? 1 : 1 / std::reduce(steps.rates.begin(), steps.rates.end());
}

} // namespace

Passage::Passage(std::unique_ptr<Generator> generator, const Condition& isOver)
    : m_isOver(isOver), m_pause(pauseOf(*generator)),
      m_stopped(std::make_unique<CutShort>(generator->clone(), isOver, 0)),
      m_renewed(std::make_unique<CutShort>(std::move(generator), isOver, 1 / m_pause)) {}

Estimate Passage::endedBy(double time, const Job& job) {
    return m_stopped.probability(m_isOver, time, job);
}

Estimate Passage::hazard(double time, const Job& job) {
    NINES_EXPECTS(time < infinity);
    const Estimate lasting = endedBy(time, job).flipped();
    if (lasting.value < 1e-280) {
        throw Error(Tr::tr("There is no rate at time %1, because it is as good as certain to be over by then. Ask "
                           "about an earlier time.")
                        .arg(roundedText(time)));
    }
    return markov::quotient(m_stopped.flow(std::not_fn(m_isOver), m_isOver, time, job), lasting);
}

// Passages and pauses take turns, so their means are in the ratio of their shares of the time.
Estimate Passage::mean(const Job& job) {
    const Estimate paused = m_renewed.probability(m_isOver, infinity, job);
    if (!paused.notes.isEmpty() || (paused.value == 0 && paused.error == 0)) {
        // The renewed chain is not irreducible, so the passage may never end.
        if (const Estimate ever = m_stopped.probability(m_isOver, infinity, job); *ever.complement > ever.error)
            return {.value = infinity, .method = ever.method, .size = ever.size};
    }
    const double least = paused.value - paused.error;
    if (least <= 0) {
        throw NoExactMethod(Tr::tr("The model has too many states to be solved whole, and it fails too seldom for its "
                                   "likely states to show when."));
    }
    Estimate mean = paused;
    mean.complement.reset();
    mean.value = m_pause * *paused.complement / paused.value;
    mean.error = m_pause * paused.error / (paused.value * least) + 4 * roundoff * mean.value;
    mean.notes.clear();
    return mean;
}

} // namespace nines::partial
