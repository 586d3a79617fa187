#include "core/numerics/petri/state_space.h"

#include "core/numerics/markov/partition.h"
#include "core/numerics/petri/stepper.h"
#include "core/support/tr.h"

namespace nines::petri {
namespace {

/// All but the rates and weights.
Reads shapeOf(const Structure& structure) {
    Reads reads(structure);
    for (const Place& place : structure.places)
        reads.addFormula(place.tokens);
    for (int index = 0; const Transition& transition : structure.transitions) {
        reads.addEnabling(index).addOutputs(index).addFormula(transition.priority);
        ++index;
    }
    return reads;
}

} // namespace

StateSpace::StateSpace(Net net, const Job& job, markov::State mostStates)
    : m_net(std::move(net)), m_shape(shapeOf(m_net.structure())), m_terms(m_net),
      m_reach(explore(m_net, m_terms, job, mostStates)) {}

std::size_t StateSpace::footprint() const {
    return m_reach.graph->footprint() + sizeof(Word) * m_reach.markings.size() + m_terms.footprint();
}

std::optional<markov::Process> StateSpace::processOf(const Net& net) const {
    std::optional<std::vector<double>> rates = m_shape.holds(m_net, net) ? m_terms.evaluate(net) : std::nullopt;
    if (!rates)
        return std::nullopt;
    markov::Start start;
    for (const Reachability::Beginning& beginning : m_reach.start)
        start.push_back({beginning.state, (*rates)[beginning.probability]});
    return markov::Process{markov::Chain(m_reach.graph, std::move(*rates)), std::move(start)};
}

markov::Vector StateSpace::valuesOf(const Reward& reward, const Net& net, const Job& job) const {
    const std::vector<int> places = Reads(net.structure()).addFormula(reward.formula).places();
    markov::Vector values(size());
    markov::Partition(size(), size()).run([&](int /*part*/, markov::State begin, markov::State end) {
        Marking marking(net.places().size());
        for (markov::State state = begin; state < end; ++state) {
            job.checkpoint();
            for (const int place : places)
                marking[std::size_t(place)] = m_reach.packing.tokens(packed(state), place);
            values[state] = net.evaluate(reward, marking);
        }
    });
    return values;
}

void StateSpace::forEachFiring(const Net& net, const std::function<void(markov::State, int, double)>& visit,
                               const Job& job) const {
    RateTerms terms(net);
    Stepper stepper(net, m_reach.packing, terms, true, job);
    for (markov::State state = 0; state < size(); ++state) {
        constexpr markov::State statesPerReport = 4096;
        if (state % statesPerReport == statesPerReport - 1)
            job.report(Tr::tr("Counting the firings"), double(state) / size());
        stepper.forEachFiring(packed(state), [&](int timed, Term rate, const Word*, const Resolution* resolution) {
            visit(state, timed, stepper.valueOf(rate));
            if (!resolution)
                return;
            for (const Resolution::Firings& firings : resolution->firings)
                visit(state, firings.transition, stepper.valueOf(rate) * stepper.valueOf(firings.mean));
        });
    }
}

} // namespace nines::petri
