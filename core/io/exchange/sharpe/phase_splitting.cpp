#include "core/io/exchange/name_pool.h"
#include "core/io/exchange/sharpe/sojourns.h"
#include "core/io/exchange/sharpe/translator.h"
#include "core/notations/chain/chain_notation.h"

namespace nines::exchange::sharpe {
namespace {

/// Rates or probabilities, by where they lead.
template <class Key>
using Shares = std::map<Key, Term>;

template <class Key>
void addShare(Shares<Key>& shares, const Key& key, const Term& first, const Term& second = 1) {
    if (first.is(0) || second.is(0))
        return;
    if (const auto [known, isNew] = shares.try_emplace(key, first * second); !isNew)
        known->second = known->second + first * second;
}

/// A phase-type distribution that also tells to which state it leads (Neuts, "Matrix-geometric solutions", 1981).
struct PhaseType {
    struct Phase {
        Term start;
        Shares<std::size_t> inner;
        Shares<Id> exits;
    };

    std::vector<Phase> phases;
    Shares<Id> atOnce;
};

/// One or the other, as their masses decide.
void mixIn(PhaseType& mixture, const Phases& law, const Term& mass, Id to) {
    for (std::size_t i = 0; i < law.rates.size(); ++i) {
        PhaseType::Phase& phase = mixture.phases.emplace_back();
        phase.start = law.start[i].is(0) ? 0 : mass * law.start[i];
        if (law.areInRow && i + 1 < law.rates.size())
            phase.inner.emplace(mixture.phases.size(), law.rates[i]);
        else
            phase.exits.emplace(to, law.rates[i]);
    }
    // Terms that cancel at time 0 may do so only by the definitions of their parameters.
    if (law.rates.empty() || law.start.back().value() != 0.0)
        addShare(mixture.atOnce, to, mass, law.start.back());
}

/// The first of the two to end: the Kronecker sum of their generators.
PhaseType raceOf(const PhaseType& first, const PhaseType& second) {
    if (!first.atOnce.empty() && !second.atOnce.empty())
        throw Error(Tr::tr("Two transitions of this state can both take no time, and nothing says which is first. "
                           "Give their probabilities, in a “semimark” that is “uncond”."));
    PhaseType race{.atOnce = first.atOnce.empty() ? second.atOnce : first.atOnce};
    const std::size_t width = second.phases.size();
    for (std::size_t i = 0; i < first.phases.size(); ++i) {
        for (std::size_t j = 0; j < width; ++j) {
            const PhaseType::Phase& left = first.phases[i];
            const PhaseType::Phase& right = second.phases[j];
            PhaseType::Phase& both = race.phases.emplace_back();
            both.start = left.start.is(0) || right.start.is(0) ? 0 : left.start * right.start;
            for (const auto& [next, rate] : left.inner)
                addShare(both.inner, next * width + j, rate);
            for (const auto& [next, rate] : right.inner)
                addShare(both.inner, i * width + next, rate);
            both.exits = left.exits;
            for (const auto& [to, rate] : right.exits)
                addShare(both.exits, to, rate);
        }
    }
    return race;
}

class PhaseSplitter {
public:
    PhaseSplitter(Translator& translator, const Diagram& states, const Context& context)
        : m_translator(translator), m_states(states), m_context(context) {
        for (const QString& name : states.names())
            m_names.reserve(name);
    }

    Diagram split(const Sojourns& sojourns, std::vector<Id>& origins) {
        for (const Node& state : m_states.nodes()) {
            const auto sojourn = sojourns.find(state.id);
            addPhases(state, sojourn == sojourns.end() ? standstill() : atLine(sojourn->second.origin, [&] {
                          return phaseTypeOf(sojourn->second);
                      }));
            origins.resize(std::size_t(m_result.nodes().size()), state.id);
        }
        for (const Node& state : m_states.nodes())
            addArcs(m_split.at(state.id));
        setStart();
        return m_result;
    }

private:
    struct Split {
        PhaseType law;
        std::vector<Id> nodes;
        std::optional<Shares<Id>> entry; ///< the nodes that entering the state leads to
        bool isBeingEntered = false;
    };

    static constexpr qint64 stepsOfPhase = 500;

    static PhaseType standstill() { return {.phases = {PhaseType::Phase{.start = 1}}}; }

    Phases phasesIn(const Departure& departure) {
        const auto* erlang = std::get_if<ErlangLaw>(&departure.time);
        if (!erlang)
            return std::get<Phases>(departure.time);
        constexpr int mostPhases = 10'000;
        const double count = m_translator.valueOf(erlang->count, m_context);
        if (!(count >= 1 && count <= mostPhases) || count != std::floor(count))
            throw Error(Tr::tr("Give a whole number from 1 to %1.").arg(mostPhases));
        Phases phases{std::vector<Term>(std::size_t(count), erlang->rate), std::vector<Term>(std::size_t(count) + 1)};
        phases.start.front() = 1;
        return phases;
    }

    PhaseType phaseTypeOf(const Sojourn& sojourn) {
        PhaseType whole = sojourn.isRace ? standstill() : PhaseType();
        for (const Departure& departure : sojourn.departures) {
            PhaseType own;
            mixIn(sojourn.isRace ? own : whole, phasesIn(departure), departure.mass, departure.to);
            if (sojourn.isRace && !departure.mass.is(1))
                own.phases.push_back({.start = 1 - departure.mass}); // it never ends
            m_translator.spend(stepsOfPhase *
                               qint64(whole.phases.size() * std::max(own.phases.size(), std::size_t(1))));
            if (sojourn.isRace)
                whole = raceOf(whole, own);
        }
        return whole;
    }

    void addPhases(const Node& state, PhaseType law) {
        Split& split = m_split[state.id];
        for (std::size_t i = 0; i < law.phases.size(); ++i) {
            Properties properties = state.properties;
            properties.set(chain::initial, "");
            if (law.phases.size() > 1)
                properties.set(element::name, m_names.fresh(state.name() + '_' + QString::number(i + 1)));
            split.nodes.push_back(m_result.add(Node{.kind = chain::state, .properties = properties}));
        }
        split.law = std::move(law);
    }

    const Shares<Id>& entryOf(Id state, int depth = 0) {
        constexpr int longestRun = 200;
        Split& split = m_split.at(state);
        if (split.entry)
            return *split.entry;
        if (std::exchange(split.isBeingEntered, true) || depth > longestRun)
            throw Error(Tr::tr("Transitions that take no time lead from “%1” back to itself, or on without end.")
                            .arg(m_states.node(state)->name()));
        Shares<Id> entry;
        for (std::size_t i = 0; i < split.nodes.size(); ++i)
            addShare(entry, split.nodes[i], split.law.phases[i].start);
        for (const auto& [next, probability] : split.law.atOnce)
            enter(entry, next, probability, depth + 1);
        return split.entry.emplace(std::move(entry));
    }

    void enter(Shares<Id>& shares, Id state, const Term& weight, int depth = 0) {
        constexpr qint64 stepsOfShare = 20;
        for (const auto& [node, probability] : entryOf(state, depth)) {
            m_translator.spend(stepsOfShare);
            addShare(shares, node, probability, weight);
        }
    }

    void addArcs(const Split& split) {
        for (std::size_t i = 0; i < split.nodes.size(); ++i) {
            Shares<Id> rates;
            for (const auto& [next, rate] : split.law.phases[i].inner)
                addShare(rates, split.nodes[next], rate);
            for (const auto& [state, rate] : split.law.phases[i].exits)
                enter(rates, state, rate);
            rates.erase(split.nodes[i]);
            for (const auto& [to, rate] : rates)
                m_result.add(Edge{.kind = chain::transition,
                                  .from = split.nodes[i],
                                  .to = to,
                                  .properties = Properties().set(chain::rate, rate.text())});
        }
    }

    void setStart() {
        Shares<Id> start;
        for (const Node& state : m_states.nodes()) {
            if (state.properties.has(chain::initial))
                enter(start, state.id, Term::verbatim(state.properties.text(chain::initial)));
        }
        if (start.empty())
            enter(start, m_states.nodes().front().id, 1);
        for (const auto& [node, probability] : start)
            m_result.editNode(node).properties.set(chain::initial, probability.text());
    }

    Translator& m_translator;
    const Diagram& m_states;
    const Context& m_context;
    NamePool m_names;
    std::map<Id, Split> m_split;
    Diagram m_result;
};

} // namespace

std::vector<Id> splitIntoPhases(Translator& translator, Diagram& diagram, const Sojourns& sojourns,
                                const Context& context) {
    std::vector<Id> origins;
    diagram = PhaseSplitter(translator, diagram, context).split(sojourns, origins);
    return origins;
}

} // namespace nines::exchange::sharpe
