#include "core/numerics/crews/implicit_chain.h"

#include "core/numerics/crews/state_table.h"
#include "core/support/contract.h"

namespace nines::crews {

struct ImplicitChain::Shared {
    std::shared_ptr<const Hierarchy> hierarchy;
    markov::Start start;
    std::mutex mutex;
    StateTable states;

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
        m_shared->read(state, m_code);
        std::size_t count = 0;
        m_stepper.forEachStep(m_code, [&](const Stepper::Step& step) {
            m_targets.resize(std::max(m_targets.size(), count + 1));
            m_targets[count++] = step.target;
            steps.rates.push_back(step.rate);
        });
        const std::scoped_lock lock(m_shared->mutex);
        for (const Code& target : std::span(m_targets).first(count))
            steps.targets.push_back(m_shared->states.numberOf(target));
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
    return m_shared->states.footprint();
}

} // namespace nines::crews
