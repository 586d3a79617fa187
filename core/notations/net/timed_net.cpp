#include "core/notations/net/timed_net.h"

#include "core/expression/names.h"
#include "core/notations/chain/timed_system.h"
#include "core/notations/net/bound_net.h"
#include "core/numerics/regenerative/net_process.h"

namespace nines::net {
namespace {

petri::Activity tokensOf(BoundNet& system, const markov::Solution& probabilities, const Job& job) {
    return petri::activityOf(system.untimed().asNet()->net(), system.stateSpace(job), probabilities, job);
}

class TimedNetSystem final : public TimedSystem, public BoundNet {
public:
    TimedNetSystem(petri::Net net, std::shared_ptr<MarkovSystem> untimed)
        : m_net(std::move(net)), m_untimed(std::move(untimed)), m_bound(*m_untimed->asNet()) {}

    BoundNet* asNet() override { return this; }
    Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& /*known*/) override {
        return simulatedNet(*this, query, scope);
    }

    const petri::Net& net() const override { return m_net; }
    petri::Reward upCondition() const override { return withoutTimedRates(m_bound.upCondition()); }
    petri::Reward reward(const Expression& subject, const Scope& scope) const override {
        return withoutTimedRates(m_bound.reward(subject, scope));
    }
    int transitionNamed(const QString& name) const override { return m_bound.transitionNamed(name); }
    const petri::StateSpace& stateSpace(const Job& job) override { return m_bound.stateSpace(job); }
    MarkovSystem& untimed() override { return *m_untimed; }

    const regenerative::Process& process(const Job& job) override {
        if (!m_process)
            located(m_net.structure().location, [&] { m_process.emplace(m_net, stateSpace(job), job); });
        return m_process->process();
    }
    markov::State stateCount(const Job& job) override { return m_untimed->stateCount(job); }
    bool hasUpStates() const override { return m_untimed->hasUpStates(); }
    const markov::StateSet& upStates(const Job& job) override {
        upCondition();
        return m_untimed->upStates(job);
    }
    QString stateName(markov::State state) const override { return m_untimed->stateName(state); }
    QString stateInWords(markov::State state) const override { return Tr::tr("the marking %1").arg(stateName(state)); }
    QList<Id> elementsOf(markov::State state) const override { return m_untimed->elementsOf(state); }
    const markov::Vector& values(const Expression& subject, const Scope& scope) override {
        reward(subject, scope);
        return m_untimed->values(subject, scope);
    }

    markov::Vector firingsOnArcs(const QString& name, const Job& job) override {
        const int wanted = transitionNamed(name);
        process(job);
        return m_process->firingsOf(wanted);
    }
    double firingsAtStart(const QString& name, const Job& job) override { return m_untimed->firingsAtStart(name, job); }

    std::vector<Annotation> annotations(const Scope& scope) override {
        const petri::Activity activity = activityOf(*this, distribution(scope.job(), infinity), infinity, scope);
        std::vector<Annotation> all = placeAnnotations(activity, Tr::tr("mean tokens"));
        for (std::size_t i = 0; const petri::Transition& transition : m_net.transitions())
            all.push_back({transition.location.element, "X", Tr::tr("throughput"), activity.throughputs[i++]});
        return all;
    }

    std::vector<Annotation> missionAnnotations(double time, const Scope& scope) override {
        return placeAnnotations(tokensOf(*this, distribution(scope.job(), time), scope.job()),
                                Tr::tr("mean tokens at the mission time"));
    }

    std::size_t footprint() const override {
        return TimedSystem::footprint() + m_untimed->footprint() + (m_process ? m_process->footprint() : 0);
    }

private:
    petri::Reward withoutTimedRates(petri::Reward reward) const {
        for (const int index : reward.formula.uses().rates) {
            if (!m_net.isExponential(index)) {
                throw Error(Tr::tr("“%1” has no rate, because its delay is not exponential. Ask for its throughput.")
                                .arg(m_net.transition(index).name),
                            m_net.transition(index).location);
            }
        }
        return reward;
    }

    std::vector<Annotation> placeAnnotations(const petri::Activity& activity, const QString& meaning) const {
        std::vector<Annotation> all;
        for (const petri::Place& place : m_net.places())
            all.push_back({place.location.element, "#", meaning, activity.places[all.size()].mean});
        return all;
    }

    petri::Net m_net;
    std::shared_ptr<MarkovSystem> m_untimed;
    BoundNet& m_bound;
    std::optional<regenerative::NetProcess> m_process;
};

} // namespace

std::shared_ptr<System> makeTimedNet(petri::Net net, std::shared_ptr<MarkovSystem> untimed) {
    return std::make_shared<TimedNetSystem>(std::move(net), std::move(untimed));
}

petri::Activity activityOf(StateSystem& system, const markov::Solution& probabilities, double time,
                           const Scope& scope) {
    BoundNet& bound = *system.asNet();
    petri::Activity activity = tokensOf(bound, probabilities, scope.job());
    for (std::size_t i = 0; !system.asChain() && i < activity.throughputs.size(); ++i) {
        const Expression name = Expression::parse(quotedName(bound.net().transitions()[i].name));
        activity.throughputs[i] = system.solve({.measure = Measure::Throughput, .time = time, .subject = name}, scope);
    }
    return activity;
}

} // namespace nines::net
