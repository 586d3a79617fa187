#include "core/notations/crews/coupled_system.h"

#include "core/notations/chain/markov_system.h"
#include "core/notations/crews/conditioned_logic.h"
#include "core/notations/crews/plant_system.h"
#include "core/notations/joint/simulated_logic.h"
#include "core/numerics/markov/solution.h"

#include <cmath>
#include <unordered_map>

namespace nines::crews {
namespace {

/// A function of the pattern, worked out once for each. A copy starts with what is known so far.
template <class Value>
class ByPattern {
public:
    explicit ByPattern(std::function<Value(double)> work) : m_work(std::move(work)) {}

    const Value& operator()(Stepper& stepper, const Code& state) {
        const double pattern = stepper.levelOf(state).value;
        const auto known = m_known.find(pattern);
        return known != m_known.end() ? known->second : m_known[pattern] = m_work(pattern);
    }

private:
    std::function<Value(double)> m_work;
    std::unordered_map<double, Value> m_known;
};

/// How much likelier a failure is in one state than in another. It is a difference, but its rounding is tiny beside
/// the unavailability times a rate of failure, and so beside the frequency that it adds to.
double riseBetween(UpDown before, UpDown after) {
    return std::max(before.down < before.up ? after.down - before.down : before.up - after.up, 0.0);
}

class CoupledSystem final : public PlantSystem {
public:
    explicit CoupledSystem(logic::Instance instance)
        : PlantSystem([this](const Job& job) { return wholePlantOf(m_instance, job); }),
          m_instance(std::move(instance)), m_coupled([this](const Job& /*job*/) { return m_logic->plant(); }) {}

    Estimate solve(const Query& query, const Scope& scope) override {
        const Job& job = scope.job();
        if (query.measure == Measure::Birnbaum || query.measure == Measure::Criticality)
            return importance(query, scope);
        if (query.measure == Measure::Unavailability && conditions(job))
            return unavailability(query.time, scope);
        if (query.measure == Measure::Frequency && conditions(job) && m_logic->isCoherent() &&
            !m_coupled.hasClocks(job))
            return frequency(query.time, scope);
        return PlantSystem::solve(query, scope);
    }

    Simulated simulated(const Query& /*query*/, const Scope& /*scope*/, SimulatedSystems& known) override {
        return joint::simulatedLogic(m_instance, known);
    }

    double clockworkCount(const Job& job) override {
        return conditions(job) ? m_coupled.clockworkCount(job) : PlantSystem::clockworkCount(job);
    }

    std::size_t footprint() const override { return PlantSystem::footprint() + m_coupled.footprint(); }

private:
    using Surroundings = ConditionedLogic::Surroundings;
    using Observer = std::function<Observation(const Surroundings&)>;

    const ConditionedLogic* logic(const Job& job) {
        if (!m_isTakenApart) {
            m_logic = ConditionedLogic::of(m_instance, {}, job);
            m_isTakenApart = true;
        }
        return m_logic.get();
    }

    /// Whether there are independent parts to keep out of the chain. Those that keep time would be in step with others
    /// outside this system, which could not know of them.
    bool conditions(const Job& job) {
        return logic(job) && m_logic->hasIndependentParts() && m_logic->flowsSmoothly(job);
    }

    Estimate mean(const Observer& observer, const std::optional<double>& time, bool withFlow, const Scope& scope) {
        logic::Inquiry inquiry{scope, withFlow, {.method = Tr::tr("decision diagram")}};
        const Surroundings surroundings = m_logic->read(logic::Moment::of(time), inquiry);
        Estimate estimate = m_coupled.mean(observer(surroundings), time.value_or(infinity), scope);
        estimate.error += surroundings.relativeError * std::abs(estimate.value);
        estimate.inherit(inquiry.record);
        return estimate;
    }

    Estimate unavailability(const std::optional<double>& time, const Scope& scope) {
        return markov::withComplement([&](bool ofDown) {
            const auto observer = [&](const Surroundings& surroundings) {
                return ByPattern<double>([&](double pattern) {
                    const UpDown state = m_logic->given(pattern, surroundings, false, scope.job()).state;
                    return ofDown ? state.down : state.up;
                });
            };
            return mean(observer, time, false, scope);
        });
    }

    /// It fails by a change of an independent part, or by a step of the chain.
    Estimate frequency(const std::optional<double>& time, const Scope& scope) {
        const auto observer = [&](const Surroundings& surroundings) {
            ByPattern<logic::Reading> readings(
                [&](double pattern) { return m_logic->given(pattern, surroundings, true, scope.job()); });
            return [readings](Stepper& stepper, const Code& state) mutable {
                const logic::Reading here = readings(stepper, state);
                double rate = here.failing;
                stepper.forEachStep(state, [&](const Stepper::Step& step) {
                    rate += step.rate * riseBetween(here.state, readings(stepper, step.target).state);
                });
                if (!std::isfinite(rate))
                    throw NoExactMethod(
                        Tr::tr("A part fails at an infinite rate at that time. Ask about a later one."));
                return rate;
            };
        };
        Estimate estimate = mean(observer, time, true, scope);
        estimate.errorKind = std::max(estimate.errorKind, ErrorKind::Estimate);
        return estimate;
    }

    /// Birnbaum's index is the probability that the others are in a state in which the component decides.
    Estimate importance(const Query& query, const Scope& scope) {
        const Job& job = scope.job();
        const Id element = m_instance.model->diagram.nodeNamed(query.subject.name())->id;
        const auto found = std::ranges::find(m_instance.components, element, &logic::Component::element);
        const int component = int(found - m_instance.components.begin());
        if (!logic(job) || !m_logic->isVariable(component)) {
            throw Error(Tr::tr("The order of failures matters for “%1”, so it has no importance of its own.")
                            .arg(query.subject.name()));
        }
        const bool isShare = query.measure == Measure::Criticality;
        const Estimate failed = solve({.time = query.time}, scope);
        const auto observer = [&](const Surroundings& surroundings) {
            return ByPattern<double>(
                [&](double pattern) { return m_logic->decisiveness(pattern, surroundings, component, isShare, job); });
        };
        const Estimate decisive = mean(observer, query.time, false, scope);
        return isShare && failed.value > 0 ? markov::quotient(decisive, failed) : decisive;
    }

    logic::Instance m_instance;
    std::unique_ptr<ConditionedLogic> m_logic;
    bool m_isTakenApart = false;
    PlantSystem m_coupled;
};

} // namespace

std::shared_ptr<System> coupledSystem(logic::Instance instance) {
    return std::make_shared<CoupledSystem>(std::move(instance));
}

logic::JointChain jointChainOf(const logic::Instance& instance, const Job& job) {
    CoupledSystem system(instance);
    MarkovSystem& chain = system.listed(job).asStates()->inPhases(job);
    return {chain.process(job), chain.upStates(job)};
}

} // namespace nines::crews
