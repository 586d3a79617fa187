#include "core/numerics/crews/implicit_chain.h"

#include "core/numerics/crews/state_table.h"
#include "core/support/contract.h"

namespace nines::crews {
namespace {

/// The steps of the states that were asked about lately. The walks that size up what a part misses meet the same
/// states over and over.
class StepCache {
public:
    /// Returns false if it does not have them.
    bool addSteps(markov::State state, partial::Steps& steps) const {
        if (state >= m_rows.size() || m_rows[state].end == 0)
            return false;
        for (std::uint32_t step = m_rows[state].begin; step < m_rows[state].end; ++step) {
            steps.targets.push_back(m_targets[step]);
            steps.rates.push_back(m_rates[step]);
        }
        return true;
    }

    /// Keeps the last `count` of the steps.
    void keep(markov::State state, const partial::Steps& steps, std::size_t count) {
        constexpr std::size_t mostSteps = 1 << 22;
        if (m_targets.size() + count > mostSteps) {
            m_rows.clear();
            m_targets.clear();
            m_rates.clear();
        }
        if (state >= m_rows.size())
            m_rows.resize(state + 1);
        m_targets.resize(m_rates.size()); // They differ if the memory ran out in between.
        const auto begin = std::uint32_t(m_targets.size());
        for (std::size_t step = steps.rates.size() - count; step < steps.rates.size(); ++step) {
            m_targets.push_back(markov::State(steps.targets[step]));
            m_rates.push_back(steps.rates[step]);
        }
        m_rows[state] = {begin, std::uint32_t(m_targets.size())};
    }

    std::size_t footprint() const {
        return sizeof(Row) * m_rows.capacity() + (sizeof(markov::State) + sizeof(double)) * m_rates.capacity();
    }

private:
    struct Row {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
    };

    LargeVector<Row> m_rows;
    LargeVector<markov::State> m_targets;
    LargeVector<double> m_rates;
};

} // namespace

struct ImplicitChain::Shared {
    std::shared_ptr<const Hierarchy> hierarchy;
    markov::Start start;
    std::mutex mutex;
    StateTable states;
    StepCache cache;

    void read(const partial::Word* state, Code& code) {
        const std::scoped_lock lock(mutex);
        states.read(markov::State(*state), code);
    }
};

class ImplicitChain::Rule final : public partial::Generator {
public:
    explicit Rule(std::shared_ptr<Shared> shared) : m_shared(std::move(shared)), m_stepper(*m_shared->hierarchy) {}

    std::size_t wordCount() const override { return 1; }
    std::unique_ptr<Generator> clone() const override { return std::make_unique<Rule>(m_shared); }

    void addStart(partial::Steps& steps) override {
        for (const markov::Mass& mass : m_shared->start) {
            steps.targets.push_back(mass.state);
            steps.rates.push_back(mass.probability);
        }
    }

    void addSteps(const partial::Word* state, partial::Steps& steps) override {
        const auto number = markov::State(*state);
        std::unique_lock lock(m_shared->mutex);
        if (m_shared->cache.addSteps(number, steps))
            return;
        m_shared->states.read(number, m_code);
        lock.unlock();

        std::size_t count = 0;
        m_stepper.forEachStep(m_code, [&](const Stepper::Step& step) {
            m_targets.resize(std::max(m_targets.size(), count + 1));
            m_targets[count++] = step.target;
            steps.rates.push_back(step.rate);
        });
        lock.lock();
        for (const Code& target : std::span(m_targets).first(count))
            steps.targets.push_back(m_shared->states.numberOf(target));
        m_shared->cache.keep(number, steps, count);
    }

private:
    std::shared_ptr<Shared> m_shared;
    Stepper m_stepper;
    Code m_code;
    std::vector<Code> m_targets;
};

ImplicitChain::ImplicitChain(std::shared_ptr<const Hierarchy> hierarchy, const Start& start)
    : m_shared(std::make_shared<Shared>()) {
    NINES_EXPECTS(!hierarchy->hasClocks());
    m_shared->hierarchy = std::move(hierarchy);
    for (const auto& [code, probability] : start)
        m_shared->start.push_back({m_shared->states.numberOf(code), probability});
}

std::unique_ptr<partial::Generator> ImplicitChain::generator() const {
    return std::make_unique<Rule>(m_shared);
}

partial::Reward ImplicitChain::reward(const Observation& observation) const {
    return [shared = m_shared, observe = observation, stepper = Stepper(*m_shared->hierarchy),
            code = Code()](const partial::Word* state) mutable {
        shared->read(state, code);
        return observe(stepper, code);
    };
}

partial::Condition ImplicitChain::isUp(bool wanted) const {
    const auto up = [](Stepper& stepper, const Code& code) { return stepper.levelOf(code).isUp ? 1.0 : 0.0; };
    return [wanted, shown = reward(up)](const partial::Word* state) { return (shown(state) != 0) == wanted; };
}

std::size_t ImplicitChain::footprint() const {
    const std::scoped_lock lock(m_shared->mutex);
    return m_shared->states.footprint() + m_shared->cache.footprint();
}

} // namespace nines::crews
