#include "core/notations/chain/compiled_chain.h"

#include "core/evaluation/inputs.h"
#include "core/expression/names.h"
#include "core/model/usage.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/chain/state_annotations.h"
#include "core/notations/chain/timed_chain.h"
#include "core/numerics/markov/steady/stationary.h"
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
    Subject(const Drawing& drawing, const std::vector<Precise>& numbers, const Scope& scope)
        : m_drawing(drawing), m_numbers(numbers), m_scope(scope) {}

    markov::Vector valuesOf(const Expression& subject) const {
        markov::Vector values;
        for (const Precise& number : valuesOf(subject, true)) {
            if (number.value != 0 && number.rounding > targetAccuracy * std::abs(number.value)) {
                throw Error(Tr::tr("“%1” takes the difference of numbers so nearly equal that too few digits are left. "
                                   "Write it without that difference.")
                                .arg(subject.text()));
            }
            values.push_back(number.value);
        }
        return values;
    }

private:
    using Values = std::vector<Precise>;

    /// `mayBeState` is set where the expression stands alone or as a truth value, so that 0 can name a state there.
    Values valuesOf(const Expression& expression, bool mayBeState) const {
        Values values(m_drawing.states.size());
        const Expression::Kind kind = expression.kind();
        const bool isName = kind == Expression::Kind::Name;
        if ((isName || (kind == Expression::Kind::Number && mayBeState)) && fill(expression.name(), values))
            return values;
        if (kind == Expression::Kind::Tokens) {
            if (!fill(expression.name(), values))
                throwUnknown(expression.name());
        } else if (kind == Expression::Kind::Operation && dependsOnState(expression)) {
            applyOperation(expression, values);
        } else {
            std::ranges::fill(values, constant(expression));
        }
        return values;
    }

    bool isUpOrDown(const QString& name) const {
        return (name == u"up" || name == u"down") && !m_scope.isParameter(name);
    }

    /// A part that does not is one input, so that its error counts as a whole. In doubt, it does.
    bool dependsOnState(const Expression& expression) const {
        switch (expression.kind()) {
        case Expression::Kind::Tokens: return true;
        case Expression::Kind::Name:
            return !m_scope.isParameter(expression.name()) || m_drawing.rewardSlots.contains(expression.name()) ||
                   m_drawing.findState(expression.name());
        case Expression::Kind::Operation:
            return expression.op() == Operator::Not || expression.op() >= Operator::Less ||
                   std::ranges::any_of(expression.operands(), [&](const Expression& e) { return dependsOnState(e); });
        default: return false;
        }
    }

    bool fill(const QString& name, Values& values) const {
        if (const auto reward = m_drawing.rewardSlots.constFind(name); reward != m_drawing.rewardSlots.cend()) {
            for (const StateSlot& entry : *reward)
                values[entry.state] = m_numbers[entry.slot];
        } else if (const State* index = m_drawing.findState(name)) {
            values[*index] = {1};
        } else if (isUpOrDown(name)) {
            for (std::size_t i = 0; i < values.size(); ++i)
                values[i] = {double(m_drawing.up[i] == (name == u"up"))};
        } else {
            return false;
        }
        return true;
    }

    void applyOperation(const Expression& operation, Values& values) const {
        const Operator op = operation.op();
        const bool isLogical = op == Operator::And || op == Operator::Or || op == Operator::Not;
        std::vector<Values> operands;
        for (const Expression& operand : operation.operands())
            operands.push_back(valuesOf(operand, isLogical || (op == Operator::If && operands.empty())));
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = op == Operator::If ? operands[operands[0][i].value != 0 ? 1 : 2][i]
                                           : apply(op, operands.front()[i], operands.back()[i]);
        }
    }

    Precise constant(const Expression& expression) const {
        try {
            return m_scope.input(expression).number;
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
    const std::vector<Precise>& m_numbers;
    const Scope& m_scope;
};

class ChainSystem final : public MarkovSystem {
public:
    ChainSystem(std::shared_ptr<const Drawing> drawing, markov::Process process, std::vector<Precise> numbers,
                std::shared_ptr<markov::WarmStart> warmStart)
        : MarkovSystem(std::move(warmStart)), m_drawing(std::move(drawing)), m_process(std::move(process)),
          m_numbers(std::move(numbers)) {}

    const markov::Process& process(const Job& /*job*/) override { return m_process; }
    const markov::StateSet& upStates(const Job& /*job*/) override { return m_drawing->up; }
    QString stateName(State index) const override { return m_drawing->states[index]->name(); }
    QList<Id> elementsOf(State index) const override { return {m_drawing->states[index]->id}; }

    const markov::Vector& values(const Expression& subject, const Scope& scope) override {
        return m_values = Subject(*m_drawing, m_numbers, scope).valuesOf(subject);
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

    std::vector<Annotation> annotations(const Scope& scope) override { return stateAnnotations(*this, scope.job()); }
    std::vector<Annotation> missionAnnotations(double mission, const Scope& scope) override {
        return stateAnnotationsAt(mission, *this, scope);
    }

    std::size_t footprint() const override { return MarkovSystem::footprint() + m_process.chain.footprint(); }

private:
    std::shared_ptr<const Drawing> m_drawing;
    markov::Process m_process; ///< its table of rates is every number of the model, by slot
    std::vector<Precise> m_numbers;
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
        for (const Edge& edge : model.diagram.edges())
            m_arcs.push_back(arcOf(model, edge, stateOf));
        if (std::ranges::any_of(m_arcs, [](const Arc& arc) { return arc.delay >= 0; }))
            m_racing = m_arcs;
        std::ranges::stable_sort(m_arcs, {}, &Arc::to);
        m_drawing = std::make_shared<const Drawing>(std::move(drawing));
    }

    std::shared_ptr<System> instantiate(const Scope& scope) override {
        Inputs::Values values = m_inputs.evaluate(scope);
        markov::Vector stays = m_isDiscrete ? staysFor(values.precise) : markov::Vector();
        markov::Start start = startFor(values.numbers);
        updateGraph(values.numbers);
        std::vector<Delay> delays;
        for (const Arc& arc : m_racing) {
            const Model& model = *m_drawing->model;
            delays.push_back({arc.from, arc.to,
                              arc.delay < 0 ? Distribution::exponential(values.numbers[arc.slot])
                                            : values.distributions[std::size_t(arc.delay)],
                              locateElement(model, arc.edge, &rate)});
        }
        markov::Process process{markov::Chain(m_graph, std::move(values.numbers)), std::move(start), m_isDiscrete,
                                std::move(stays)};
        auto system =
            std::make_shared<ChainSystem>(m_drawing, std::move(process), std::move(values.precise), m_warmStart);
        return delays.empty() ? system : makeTimedChain(std::move(system), std::move(delays), scope.job());
    }

    /// The last solution is only a starting point, so it does no harm whatever the edit was.
    void inherit(CompiledModel& earlier, const Model& /*before*/) override {
        m_warmStart = static_cast<CompiledChain&>(earlier).m_warmStart;
    }

private:
    struct Arc {
        State from;
        State to;
        std::size_t slot;
        Id edge;
        int delay = -1; ///< the slot of its distribution, if it has one; then its rate is 1
        bool isInGraph = false;
    };

    Arc arcOf(const Model& model, const Edge& edge, const QHash<Id, State>& stateOf) {
        Arc arc{.from = stateOf.value(edge.from), .to = stateOf.value(edge.to), .slot = 0, .edge = edge.id};
        const QString text = edge.properties.text(rate);
        const Expression law = text.contains('(') ? m_inputs.parse(edge.id, rate, text) : Expression();
        if (!law || !isDistribution(law)) {
            arc.slot = std::size_t(m_inputs.addNumber(edge.id, rate));
            return arc;
        }
        if (m_isDiscrete) {
            throw Error(Tr::tr("In discrete time a transition has a probability, not a distribution."),
                        locate(model, edge, &rate));
        }
        const bool isExponential = &law.function() == findFunction("exponential");
        arc.slot = std::size_t(
            m_inputs.addNumber(edge.id, rate, isExponential ? law.operand(0) : Expression::parse("1"), rate.range));
        arc.delay = isExponential ? -1 : m_inputs.addDistribution(edge.id, rate);
        return arc;
    }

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

    /// What the transitions leave over in discrete time.
    markov::Vector staysFor(const std::vector<Precise>& numbers) const {
        std::vector<Precise> totals(m_drawing->states.size());
        std::vector<Precise> exits(totals.size());
        for (const Arc& arc : m_arcs) {
            totals[arc.from] = apply(Operator::Add, totals[arc.from], numbers[arc.slot]);
            if (arc.from != arc.to)
                exits[arc.from] = apply(Operator::Add, exits[arc.from], numbers[arc.slot]);
        }
        const auto largest = std::ranges::max_element(totals, {}, &Precise::value);
        if (largest->value > 1 + 1e-12) {
            throw Error(Tr::tr("The probabilities of leaving this state add up to %1, but in discrete time they must "
                               "not pass 1.")
                            .arg(roundedText(largest->value, 14)),
                        locate(*m_drawing->model, *m_drawing->states[std::size_t(largest - totals.begin())]));
        }
        markov::Vector stays;
        for (const Precise& exit : exits)
            stays.push_back(std::max(exit.complement(), 0.0));
        return stays;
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
    std::vector<Arc> m_arcs;   ///< by target
    std::vector<Arc> m_racing; ///< the same in the order of the drawing, if any has a distribution
    std::vector<StateSlot> m_initial;
    std::shared_ptr<markov::Graph> m_graph;
    std::shared_ptr<markov::WarmStart> m_warmStart = std::make_shared<markov::WarmStart>();
};

} // namespace

std::unique_ptr<CompiledModel> compileChain(const Model& model) {
    return std::make_unique<CompiledChain>(model);
}

} // namespace nines::chain
