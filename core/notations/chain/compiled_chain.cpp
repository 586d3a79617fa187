#include "core/notations/chain/compiled_chain.h"

#include "core/evaluation/inputs.h"
#include "core/expression/names.h"
#include "core/markov/steady/stationary.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/chain/markov_system.h"
#include "core/support/numbers.h"

namespace nines::chain {
namespace {

using markov::State;

/// A state and the slot of one of its numbers.
struct StateSlot {
    State state;
    std::size_t slot;
};

/// What all the systems of one chain share.
struct Drawing {
    const Model* model;
    std::vector<const Node*> states;
    QHash<QString, State> stateNamed;
    QHash<QString, std::vector<StateSlot>> rewardSlots;
    markov::StateSet up;

    const State* findState(const QString& name) const {
        const auto found = stateNamed.constFind(name);
        return found == stateNamed.cend() ? nullptr : &*found;
    }
};

/// Works out the subject of a measure in all states at once.
class Subject {
public:
    Subject(const Drawing& drawing, const std::vector<double>& numbers, const Scope& scope)
        : m_drawing(drawing), m_numbers(numbers), m_scope(scope) {}

    /// `mayBeState` is set where the expression stands alone or as a truth value, so that 0 can name a state there.
    markov::Vector valuesOf(const Expression& expression, bool mayBeState) const {
        markov::Vector values(m_drawing.states.size(), 0.0);
        const Expression::Kind kind = expression.kind();
        const bool isName = kind == Expression::Kind::Name;
        if ((isName || (kind == Expression::Kind::Number && mayBeState)) && fill(expression.name(), values))
            return values;
        if (kind == Expression::Kind::Tokens) {
            if (!fill(expression.name(), values))
                throwUnknown(expression.name());
        } else if (kind == Expression::Kind::Operation) {
            applyOperation(expression, values);
        } else {
            std::ranges::fill(values, constant(expression));
        }
        return values;
    }

private:
    bool fill(const QString& name, markov::Vector& values) const {
        if (const auto reward = m_drawing.rewardSlots.constFind(name); reward != m_drawing.rewardSlots.cend()) {
            for (const StateSlot& entry : *reward)
                values[entry.state] = m_numbers[entry.slot];
        } else if (const State* index = m_drawing.findState(name)) {
            values[*index] = 1;
        } else if ((name == u"up" || name == u"down") && !m_scope.isParameter(name)) {
            values = markov::indicator(m_drawing.up, name == u"up");
        } else {
            return false;
        }
        return true;
    }

    void applyOperation(const Expression& operation, markov::Vector& values) const {
        const Operator op = operation.op();
        const bool isLogical = op == Operator::And || op == Operator::Or || op == Operator::Not;
        std::vector<markov::Vector> operands;
        for (const Expression& operand : operation.operands())
            operands.push_back(valuesOf(operand, isLogical || (op == Operator::If && operands.empty())));
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = op == Operator::If ? operands[operands[0][i] != 0 ? 1 : 2][i]
                                           : apply(op, operands.front()[i], operands.back()[i]);
        }
    }

    double constant(const Expression& expression) const {
        try {
            return m_scope.number(expression);
        } catch (const Error&) {
            if (expression.kind() == Expression::Kind::Name && !m_scope.isParameter(expression.name()))
                throwUnknown(expression.name());
            throw;
        }
    }

    [[noreturn]] void throwUnknown(const QString& name) const {
        throw Error(Tr::tr("The chain “%1” has no state or reward “%2”.").arg(m_drawing.model->name, name) +
                    suggestion(name, m_drawing.model->diagram.names() + m_drawing.rewardSlots.keys()));
    }

    const Drawing& m_drawing;
    const std::vector<double>& m_numbers;
    const Scope& m_scope;
};

class ChainSystem final : public MarkovSystem {
public:
    ChainSystem(std::shared_ptr<const Drawing> drawing, markov::Process process,
                std::shared_ptr<markov::WarmStart> warmStart)
        : MarkovSystem(std::move(warmStart)), m_drawing(std::move(drawing)), m_process(std::move(process)) {}

    const markov::Process& process(const Job& /*job*/) override { return m_process; }
    const markov::StateSet& upStates(const Job& /*job*/) override { return m_drawing->up; }
    QString stateName(State index) const override { return m_drawing->states[index]->name(); }
    QList<Id> elementsOf(State index) const override { return {m_drawing->states[index]->id}; }

    const markov::Vector& values(const Expression& subject, const Scope& scope) override {
        return m_values = Subject(*m_drawing, m_process.chain.rates(), scope).valuesOf(subject, true);
    }

    markov::Vector firingRates(const QString& name, const Job& /*job*/) override {
        const State* index = m_drawing->findState(name);
        if (!index) {
            throw Error(Tr::tr("The chain “%1” has no state “%2”.").arg(m_drawing->model->name, name) +
                        suggestion(name, m_drawing->model->diagram.names()));
        }
        markov::Vector rates(m_process.chain.size(), 0.0);
        rates[*index] = m_process.chain.exitRates()[*index];
        return rates;
    }

    std::vector<Annotation> annotations(const Scope& scope) override {
        const markov::Solution solution = distribution(scope.job());
        const QString meaning = Tr::tr("steady-state probability");
        std::vector<Annotation> all;
        for (State index = 0; index < m_process.chain.size(); ++index)
            all.push_back({m_drawing->states[index]->id, "π", meaning, solution.probability(index)});
        return all;
    }

    std::size_t footprint() const override { return MarkovSystem::footprint() + m_process.chain.footprint(); }

private:
    std::shared_ptr<const Drawing> m_drawing;
    markov::Process m_process; ///< its table of rates is every number of the model, by slot
    markov::Vector m_values;
};

class CompiledChain final : public CompiledModel {
public:
    explicit CompiledChain(const Model& model) : m_inputs(model), m_isDiscrete(model.properties.is(time, "discrete")) {
        Drawing drawing{.model = &model};
        QHash<Id, State> stateOf;
        for (const Node& node : model.diagram.nodes()) {
            if (node.is(state))
                stateOf.insert(node.id, addState(drawing, node));
        }
        for (const Edge& edge : model.diagram.edges()) {
            m_arcs.push_back(
                {stateOf.value(edge.from), stateOf.value(edge.to), std::size_t(m_inputs.addNumber(edge.id, rate))});
        }
        std::ranges::stable_sort(m_arcs, {}, &Arc::to);
        m_drawing = std::make_shared<const Drawing>(std::move(drawing));
    }

    std::shared_ptr<System> instantiate(const Scope& scope) override {
        std::vector<double> numbers = m_inputs.evaluate(scope).numbers;
        checkExits(numbers);
        markov::Start start = startFor(numbers);
        updateGraph(numbers);
        return std::make_shared<ChainSystem>(
            m_drawing, markov::Process{markov::Chain(m_graph, std::move(numbers)), std::move(start), m_isDiscrete},
            m_warmStart);
    }

private:
    struct Arc {
        State from;
        State to;
        std::size_t slot;
        bool isInGraph = false;
    };

    State addState(Drawing& drawing, const Node& node) {
        const auto index = State(drawing.states.size());
        drawing.states.push_back(&node);
        drawing.stateNamed.insert(node.name(), index);
        drawing.up.push_back(node.properties.is(status, "up"));
        if (node.properties.has(initial))
            m_initial.push_back({index, std::size_t(m_inputs.addNumber(node.id, initial))});
        for (const Binding& reward : node.properties.bindings(rewards)) {
            const Expression value = m_inputs.parse(node.id, rewards, reward.expression);
            drawing.rewardSlots[reward.name].push_back(
                {index, std::size_t(m_inputs.addNumber(node.id, rewards, value, Range::Any))});
        }
        return index;
    }

    void checkExits(const std::vector<double>& numbers) const {
        if (!m_isDiscrete)
            return;
        std::vector<double> totals(m_drawing->states.size());
        for (const Arc& arc : m_arcs)
            totals[arc.from] += numbers[arc.slot];
        const auto largest = std::ranges::max_element(totals);
        if (*largest > 1 + 1e-12) {
            throw Error(Tr::tr("The probabilities of leaving this state add up to %1, but in discrete time they must "
                               "not pass 1.")
                            .arg(roundedText(*largest, 14)),
                        locate(*m_drawing->model, *m_drawing->states[std::size_t(largest - totals.begin())]));
        }
    }

    markov::Start startFor(const std::vector<double>& numbers) const {
        if (m_initial.empty())
            return {{0, 1}};
        double total = 0;
        for (const StateSlot& entry : m_initial)
            total += numbers[entry.slot];
        if (std::abs(total - 1) > targetAccuracy) {
            throw Error(Tr::tr("The initial probabilities add up to %1, but they must add up to 1.")
                            .arg(roundedText(total, 12)),
                        locate(*m_drawing->model, *m_drawing->states[m_initial.back().state], &initial));
        }
        markov::Start start;
        for (const StateSlot& entry : m_initial) {
            if (numbers[entry.slot] > 0)
                start.push_back({entry.state, numbers[entry.slot] / total});
        }
        return start;
    }

    /// The graph has only the arcs with a positive rate, so it is made again when those change.
    void updateGraph(const std::vector<double>& numbers) {
        bool hasChanged = !m_graph;
        for (Arc& arc : m_arcs) {
            const bool belongs = arc.from != arc.to && numbers[arc.slot] > 0;
            hasChanged |= std::exchange(arc.isInGraph, belongs) != belongs;
        }
        if (!hasChanged)
            return;
        const auto size = State(m_drawing->states.size());
        m_graph = std::make_shared<markov::Graph>(size, numbers.size(), m_arcs.size());
        auto arc = m_arcs.begin();
        for (State to = 0; to < size; ++to) {
            for (; arc != m_arcs.end() && arc->to == to; ++arc) {
                if (arc->isInGraph)
                    m_graph->addArc(arc->from, markov::RateIndex(arc->slot));
            }
            m_graph->endRow();
        }
    }

    Inputs m_inputs;
    bool m_isDiscrete;
    std::shared_ptr<const Drawing> m_drawing;
    std::vector<Arc> m_arcs; ///< by target
    std::vector<StateSlot> m_initial;
    std::shared_ptr<markov::Graph> m_graph;
    std::shared_ptr<markov::WarmStart> m_warmStart = std::make_shared<markov::WarmStart>();
};

} // namespace

std::unique_ptr<CompiledModel> compileChain(const Model& model) {
    return std::make_unique<CompiledChain>(model);
}

} // namespace nines::chain
