#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/io/exchange/sharpe/model_parser.h"
#include "core/io/exchange/sharpe/models.h"
#include "core/notations/chain/chain_notation.h"

namespace nines::exchange::sharpe {
namespace {

/// SHARPE's own editor binds every initial probability to 0 until a transient result needs them.
void startWhereAllAreZero(Translator& translator, const Imported& imported, Diagram& diagram) {
    Node& first = diagram.editNode(diagram.nodes().front().id);
    const Term allZero = Term::apply(Operator::Equal, Term::join(Operator::Add, imported.start), 0);
    first.properties.set(chain::initial, Term::choice(allZero, 1, imported.start.front()).text());
    translator.note(Tr::tr("While all its initial probabilities are 0, the chain “%1” starts in “%2”.")
                        .arg(imported.name, first.name()));
}

class ChainReader {
public:
    ChainReader(Translator& translator, Imported& imported, const Context& context)
        : m_translator(translator), m_imported(imported), m_context(context) {}

    Model read() {
        m_translator.forEachRow(section(Transitions), m_context, std::bind_front(&ChainReader::addTransition, this));
        if (m_model.diagram.nodes().isEmpty())
            throw Error(Tr::tr("The chain “%1” has no transitions.").arg(m_imported.source->name));
        const bool needsPhases = !drawSojourns();
        m_imported.rewards = valuesOfStates(Rewards, m_imported.rewardUses);
        m_imported.start = valuesOfStates(InitialProbabilities, m_imported.startUses);
        m_imported.dependsOnStart = m_left != m_entered;
        if (m_imported.start.empty())
            startAtTheSource();
        for (std::size_t i = 0; i < std::size_t(m_model.diagram.nodes().size()); ++i)
            describeState(i);
        if (needsPhases)
            splitStates();
        return m_model;
    }

private:
    const Section& section(ChainSection which) const { return m_imported.source->sections[which]; }
    const Node& stateAt(std::size_t index) const { return m_model.diagram.nodes()[qsizetype(index)]; }

    Id state(const QString& name) {
        Id& id = m_imported.elements[name];
        if (id == noId) {
            m_indices.insert(name, std::size_t(m_model.diagram.nodes().size()));
            id = m_model.diagram.add(Node{.kind = chain::state, .properties = Properties().set(element::name, name)});
        }
        return id;
    }

    void addTransition(const Row& row, const Context& context) {
        const Id from = state(m_translator.nameOf(row.labels[0], context));
        const Id to = state(m_translator.nameOf(row.labels[1], context));
        if (m_imported.source->timing == ChainTiming::Rates) {
            addArc(from, to, m_translator.translate(row.values[0], context));
            return;
        }
        Departure departure = readDeparture(m_translator, row.values[0], context);
        departure.to = to;
        if (departure.mass.is(0))
            return;
        m_sojourns.try_emplace(from, Sojourn{.origin = row.origin}).first->second.departures.push_back(departure);
        if (from != to) {
            m_left << from;
            m_entered << to;
        }
    }

    void addArc(Id from, Id to, const Term& rate) {
        if (from == to) {
            m_translator.note(Tr::tr("Transitions from a state of “%1” to itself are left out; they change nothing.")
                                  .arg(m_imported.name));
            return;
        }
        auto& [edge, total] = m_transitions[{from, to}];
        total = edge == noId ? rate : total + rate;
        if (edge == noId)
            edge = m_model.diagram.add(Edge{.kind = chain::transition, .from = from, .to = to});
        m_model.diagram.editEdge(edge).properties.set(chain::rate, total.text());
        m_left << from;
        m_entered << to;
    }

    /// Gives each transition of a semi-Markov chain its arc, and says whether that could be done.
    bool drawSojourns() {
        if (m_imported.source->timing == ChainTiming::Unconditional) {
            for (auto& entry : m_sojourns) {
                const QString name = m_model.diagram.node(entry.first)->name();
                atLine(entry.second.origin, [&] { settleKernel(entry.second, name); });
            }
        }
        if (!std::ranges::all_of(m_sojourns, [](const auto& entry) { return fitsArcs(entry.first, entry.second); }))
            return false;
        bool hasMemory = false;
        for (const auto& [from, sojourn] : m_sojourns) {
            for (const Departure& departure : sojourn.departures) {
                const auto& [count, rate] = std::get<ErlangLaw>(departure.time);
                addArc(from, departure.to, departure.isExponential() ? rate : Term::call("erlang", {count, rate}));
                hasMemory = hasMemory || !departure.isExponential();
            }
        }
        if (hasMemory)
            m_imported.sojourns = m_sojourns;
        return true;
    }

    void splitStates() {
        const Diagram states = m_model.diagram;
        if (!m_imported.start.empty() && Term::join(Operator::Add, m_imported.start).value() == 0.0)
            startWhereAllAreZero(m_translator, m_imported, m_model.diagram);
        const std::vector<Id> origins = splitIntoPhases(m_translator, m_model.diagram, m_sojourns, m_context);
        const std::vector<Term> rewards = std::exchange(m_imported.rewards, {});
        const bool hasStart = !std::exchange(m_imported.start, {}).empty();
        for (const QString& name : states.names())
            m_imported.phases.insert(name, {});
        m_imported.elements.clear();
        for (std::size_t i = 0; i < origins.size(); ++i) {
            const Node& phase = stateAt(i);
            const QString name = states.node(origins[i])->name();
            m_imported.phases[name] << phase.name();
            m_imported.elements.insert(name, phase.id);
            if (!rewards.empty())
                m_imported.rewards.push_back(rewards[m_indices[name]]);
            if (hasStart)
                m_imported.start.push_back(
                    phase.properties.has(chain::initial) ? Term::verbatim(phase.properties.text(chain::initial)) : 0);
        }
        m_translator.note(Tr::tr("The states of “%1” are split into the phases of their distributions, which changes "
                                 "no result.")
                              .arg(m_imported.name));
    }

    /// Empty if the section is.
    std::vector<Term> valuesOfStates(ChainSection which, Uses& uses) {
        std::vector<Term> values(section(which).empty() ? 0 : std::size_t(m_indices.size()));
        Context outer = m_context;
        outer.uses = &uses;
        m_translator.forEachRow(section(which), outer, [&](const Row& row, const Context& context) {
            const Term value = m_translator.translate(row.values[0], context);
            if (row.labels.empty()) {
                std::ranges::fill(values, value);
                return;
            }
            const QString name = m_translator.nameOf(row.labels[0], context);
            if (!m_indices.contains(name))
                throw Error(Tr::tr("The chain “%1” has no state “%2”.").arg(m_imported.source->name, name) +
                            suggestion(name, m_indices.keys()));
            values[m_indices[name]] = value;
        });
        return values;
    }

    void startAtTheSource() {
        const QSet<Id> sources = m_left - m_entered;
        if (sources.size() == 1) {
            m_imported.start.resize(std::size_t(m_indices.size()));
            m_imported.start[m_indices[m_model.diagram.node(*sources.begin())->name()]] = 1;
        } else if (m_imported.dependsOnStart) {
            m_translator.note(Tr::tr("The file does not say how the chain “%1” starts. It starts in “%2”.")
                                  .arg(m_imported.name, stateAt(0).name()));
        }
    }

    void describeState(std::size_t index) {
        Node& node = m_model.diagram.editNode(stateAt(index).id);
        if (!m_left.contains(node.id)) {
            m_imported.absorbing << node.name();
            node.properties.set(chain::status, "down");
        }
        if (!m_imported.rewards.empty() && (index == 0 || !m_imported.rewards[index].is(0)))
            node.properties.set(chain::rewards,
                                Bindings{{m_translator.rewardName(), m_imported.rewards[index].text()}});
        if (!m_imported.start.empty() && !m_imported.start[index].is(0))
            node.properties.set(chain::initial, m_imported.start[index].text());
    }

    Translator& m_translator;
    Imported& m_imported;
    const Context& m_context;
    Model m_model{.notation = chain::id};
    QHash<QString, std::size_t> m_indices;
    std::map<std::pair<Id, Id>, std::pair<Id, Term>> m_transitions;
    Sojourns m_sojourns;
    QSet<Id> m_left;
    QSet<Id> m_entered;
};

/// Empty if one of them cannot be evaluated.
std::vector<double> numbersOf(Evaluator& evaluator, const std::vector<Term>& terms) {
    std::vector<double> numbers;
    try {
        for (const Term& term : terms)
            numbers.push_back(evaluator.evaluate(term.text()).value);
    } catch (const Error&) {
        numbers.clear(); // the problem list says why
    }
    return numbers;
}

/// Files give the reward 1 to the up states or to the down states. A system starts up, and is mostly up.
std::optional<double> rewardOfUpStates(Translator& translator, Evaluator& evaluator, const Imported& imported,
                                       const std::vector<double>& rewards, const std::vector<double>& start) {
    const auto count = [&](double value) { return std::size_t(std::ranges::count(rewards, value)); };
    if (imported.failsByAbsorption || count(0) == 0 || count(1) == 0 || count(0) + count(1) < rewards.size())
        return std::nullopt;
    if (!start.empty())
        return rewards[std::size_t(std::ranges::max_element(start) - start.begin())];
    if (rewards.front() == 1 || !imported.absorbing.isEmpty())
        return rewards.front();
    const std::vector<double> mean =
        numbersOf(evaluator, {Term::call("reward", {Term::name(imported.name), Term::name(translator.rewardName())})});
    return mean.empty() ? 1 : std::round(mean.front());
}

} // namespace

Model buildChain(Translator& translator, Imported& imported, const Context& context) {
    return ChainReader(translator, imported, context).read();
}

void completeChains(Translator& translator, const std::list<Imported>& all) {
    Evaluator evaluator(translator.opened().project);
    std::array<QStringList, 2> byUpReward;
    QStringList byAbsorption;
    QStringList alwaysUp;
    for (const Imported& imported : all) {
        if (imported.kind() != ModelKind::Chain)
            continue;
        std::vector<double> start = numbersOf(evaluator, imported.start);
        if (!start.empty() && std::ranges::max(start) == 0) {
            startWhereAllAreZero(translator, imported, translator.modelOf(imported).diagram);
            start.clear();
        }
        const std::vector<double> rewards = numbersOf(evaluator, imported.rewards);
        const std::optional<double> up = rewardOfUpStates(translator, evaluator, imported, rewards, start);
        (up                             ? byUpReward[std::size_t(up == 1.0)]
         : imported.absorbing.isEmpty() ? alwaysUp
                                        : byAbsorption)
            << imported.name;
        Diagram& diagram = translator.modelOf(imported).diagram;
        for (std::size_t i = 0; up && i < rewards.size(); ++i)
            diagram.editNode(diagram.nodes()[qsizetype(i)].id)
                .properties.set(chain::status, rewards[i] == up ? "up" : "down");
    }
    for (const int up : {1, 0}) {
        if (const QStringList& chains = byUpReward[std::size_t(up)]; !chains.isEmpty())
            translator.note(
                Tr::tr("In %1, the states with reward %2 count as up.").arg(someOf(chains), QString::number(up)));
    }
    if (!byAbsorption.isEmpty())
        translator.note(Tr::tr("In %1, the absorbing states count as down.").arg(someOf(byAbsorption)));
    if (!alwaysUp.isEmpty())
        translator.note(Tr::tr("The file does not say which states of %1 are down. Mark them before you ask for "
                               "their availability.")
                            .arg(someOf(alwaysUp)));
}

} // namespace nines::exchange::sharpe
