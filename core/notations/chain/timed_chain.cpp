#include "core/notations/chain/timed_chain.h"

#include "core/evaluation/scope.h"
#include "core/evaluation/simulated.h"
#include "core/notations/chain/state_annotations.h"
#include "core/notations/chain/timed_system.h"
#include "core/numerics/markov/solution.h"
#include "core/numerics/simulation/net_model.h"

namespace nines::chain {
namespace {

class TimedChainSystem final : public TimedSystem {
public:
    TimedChainSystem(std::shared_ptr<MarkovSystem> untimed, std::vector<Delay> delays, const Job& job)
        : m_untimed(std::move(untimed)), m_delays(std::move(delays)) {
        std::vector<std::vector<int>> running(m_untimed->stateCount(job));
        for (const Delay& delay : m_delays) {
            if (delay.length.isExponential()) {
                m_process.addMove(delay.from, delay.to, delay.length.parameter(0));
                continue;
            }
            const QString name = m_untimed->stateName(delay.from) + " → " + m_untimed->stateName(delay.to);
            m_process.addFiring(delay.from, int(running[delay.from].size()), delay.to);
            running[delay.from].push_back(m_process.addClock({delay.length, Tr::tr("“%1”").arg(name), delay.location}));
        }
        for (const std::vector<int>& clocks : running)
            m_process.addState(clocks);
        m_process.setStart(m_untimed->process(job).start);
    }

    const regenerative::Process& process(const Job& /*job*/) override { return m_process; }
    const markov::StateSet& upStates(const Job& job) override { return m_untimed->upStates(job); }
    QString stateName(markov::State index) const override { return m_untimed->stateName(index); }
    QString stateInWords(markov::State index) const override { return Tr::tr("the state “%1”").arg(stateName(index)); }
    QList<Id> elementsOf(markov::State index) const override { return m_untimed->elementsOf(index); }
    const markov::Vector& values(const Expression& subject, const Scope& scope) override {
        return m_untimed->values(subject, scope);
    }

    markov::Vector firingsOnArcs(const QString& name, const Job& job) override {
        const markov::State left = stateNamed(name, job);
        markov::Vector counts;
        for (const regenerative::Process::Arc& arc : m_process.arcs())
            counts.push_back(arc.from == left && arc.to != left ? 1 : 0);
        return counts;
    }

    std::vector<Annotation> annotations(const Scope& scope) override { return stateAnnotations(*this, scope.job()); }
    std::vector<Annotation> missionAnnotations(double mission, const Scope& scope) override {
        return stateAnnotationsAt(mission, *this, scope);
    }

    Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& /*known*/) override {
        using Shows = simulation::NetView::Shows;
        petri::Structure machine = stateMachine(m_process.size(), m_delays, m_process.start());
        simulation::NetView view;
        if (isAboutFirings(query))
            view.countedTransition = countDepartures(machine, m_delays, stateNamed(query.subject.name(), scope.job()));
        else if (query.subject)
            view = {rewardOfStates(values(query.subject, scope)),
                    isAboutCondition(query) ? Shows::WhetherTrue : Shows::Reward};
        else
            view = {rewardOfStates(markov::indicator(upStates(scope.job()))), Shows::WhetherFalse};
        return simulation::netModel(bindStateMachine(std::move(machine), m_delays), std::move(view));
    }

    std::size_t footprint() const override {
        return TimedSystem::footprint() + m_untimed->footprint() + 2 * sizeof(Delay) * m_delays.size();
    }

private:
    markov::State stateNamed(const QString& name, const Job& job) const {
        m_untimed->firingRates(name, job); // throws if there is none
        markov::State index = 0;
        while (stateName(index) != name)
            ++index;
        return index;
    }

    std::shared_ptr<MarkovSystem> m_untimed;
    std::vector<Delay> m_delays;
    regenerative::Process m_process;
};

} // namespace

std::shared_ptr<System> makeTimedChain(std::shared_ptr<MarkovSystem> untimed, std::vector<Delay> delays,
                                       const Job& job) {
    return std::make_shared<TimedChainSystem>(std::move(untimed), std::move(delays), job);
}

} // namespace nines::chain
