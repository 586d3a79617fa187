#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/io/exchange/term.h"
#include "core/io/exchange/writers/generator.h"
#include "core/io/exchange/writers/printer.h"
#include "core/io/exchange/writers/writers.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/bound_net.h"
#include "core/notations/net/net_notation.h"
#include "core/numerics/petri/state_space.h"
#include "core/support/numbers.h"

#include <numbers>

namespace nines::exchange {
namespace {

/// When a transition's arcs and guard allow it, in our language.
QString enablingOf(const Diagram& diagram, const Node& transition) {
    std::vector<Term> conditions;
    for (const Edge& arc : diagram.edges()) {
        if (arc.to == transition.id)
            conditions.push_back(Term::apply(arc.is(net::arc) ? Operator::GreaterOrEqual : Operator::Less,
                                             Term::tokens(diagram.node(arc.from)->name()),
                                             Term::verbatim(arc.properties.text(net::multiplicity))));
    }
    if (transition.properties.has(net::guard))
        conditions.push_back(Term::verbatim(transition.properties.text(net::guard)));
    return Term::join(Operator::And, conditions, 1).text();
}

class PrismPrinter final : public Printer {
public:
    PrismPrinter(const Scope& scope, QStringList& summary)
        : Printer(scope, summary,
                  "a c e f g i p r s u w x bool clock const ctmc double dtmc endinit endinvariant endmodule "
                  "endobservables endrewards endsystem false filter formula func global init int invariant label max "
                  "mdp min module nondeterministic observable observables of Pmax Pmin pomdp popta prob probabilistic "
                  "pta rate rewards Rmax Rmin stochastic system true floor ceil round pow mod log deadlock ctmdp lts") {
    }

    /// PRISM has one set of names for variables, constants and actions.
    const QString& variable(const QString& node) {
        QString& name = m_variables[node];
        if (name.isEmpty())
            name = freshName(node);
        return name;
    }

private:
    Piece operation(Operator op, const std::vector<Piece>& operands) override {
        const Piece euler{exactText(std::numbers::e)};
        switch (op) {
        case Operator::If:
            return {operands[0].operand() + " ? " + operands[1].operand() + " : " + operands[2].operand(), false};
        case Operator::Not: return infix(op, "!", operands);
        case Operator::And: return infix(op, "&", operands);
        case Operator::Or: return infix(op, "|", operands);
        case Operator::Equal: return infix(op, "=", operands);
        case Operator::Multiply:
            // PRISM multiplies whole numbers in 32 bits, which 3600 * 8760 * 100 would overflow.
            if (operands[0].text.toInt() != 0 && operands[1].text.toInt() != 0)
                return infix(op, "*", {Piece{operands[0].text + ".0", operands[0].isAtom}, operands[1]});
            return infix(op, "*", operands);
        case Operator::Power: return call("pow", {{"1.0 * " + operands[0].operand()}, operands[1]});
        case Operator::Exp: return call("pow", {euler, operands[0]});
        case Operator::Ln: return call("log", {operands[0], euler});
        case Operator::Floor:
        case Operator::Ceil:
        case Operator::Round:
        case Operator::Min:
        case Operator::Max: return call(spellingOf(op), operands);
        default: return infix(op, spellingOf(op), operands);
        }
    }

    Piece tokens(const QString& place) override { return {variable(place)}; }
    Piece enabled(const Node& transition) override {
        return logical(print(Expression::parse(enablingOf(model().diagram, transition))));
    }
    void declareParameter(const QString& name, const QString& value) override {
        declare("const double " + name + " = " + value + ";\n");
    }
    Piece declareReward(const QString& name, const Piece& value) override {
        declare("formula " + name + " = " + value.operand() + ";\n");
        return {name, true, value.isCondition};
    }

    QHash<QString, QString> m_variables;
};

/// A chain whose states are the values of one variable.
struct PrismChain {
    using Row = std::vector<std::pair<markov::State, QString>>;

    QStringList names;
    std::vector<Row> rows;
    QMap<QString, Row> rewards;
};

class PrismWriter {
public:
    PrismWriter(const Model& model, const Scope& scope, QStringList& summary)
        : m_model(model), m_scope(scope), m_system(requireMarkovSystem(model, scope, summary)),
          m_printer(scope, summary) {
        m_printer.enter(model, scope);
    }

    QString write() {
        const QString body = module();
        return "// " + m_model.name.simplified() + ", written by Nines." +
               (m_system->hasUpStates() ? " Its availability is S=? [ \"up\" ].\n" : "\n") +
               (process().isDiscrete ? "dtmc" : "ctmc") + "\n\n" + m_printer.takeDeclarations() + '\n' + body;
    }

private:
    const markov::Process& process() { return m_system->process(m_scope.job()); }

    QString module() {
        if (!m_scope.system(m_model)->asChain())
            return chainModule(generatedChain());
        BoundNet* net = m_system->asNet();
        if (!net)
            return chainModule(drawnChain());
        if (std::ranges::none_of(m_model.diagram.nodes(), [](const Node& node) { return node.is(net::immediate); }))
            return netModule(*net);
        m_printer.note(Tr::tr("PRISM has no immediate transitions, so the net is written as the chain of its tangible "
                              "markings, with numbers for its parameters."));
        return chainModule(generatedChain());
    }

    QStringList rewardNames() const {
        QStringList names = namesOf(m_model.properties.bindings(net::rewards));
        for (const Node& node : m_model.diagram.nodes())
            names << namesOf(node.properties.bindings(chain::rewards));
        names.removeDuplicates();
        return names;
    }

    PrismChain drawnChain() {
        PrismChain chain;
        QHash<Id, markov::State> numbers;
        for (const Node& state : m_model.diagram.nodes()) {
            if (!state.is(chain::state))
                continue;
            const markov::State number = *numbers.insert(state.id, markov::State(chain.names.size()));
            chain.names << state.name();
            for (const Binding& reward : state.properties.bindings(chain::rewards))
                chain.rewards[reward.name].emplace_back(number, m_printer.number(reward.expression));
        }
        chain.rows.resize(std::size_t(numbers.size()));
        for (const Edge& edge : m_model.diagram.edges())
            chain.rows[numbers[edge.from]].emplace_back(
                numbers[edge.to], m_printer.number(m_printer.phasesOf(edge.properties.text(chain::rate)).second));
        return chain;
    }

    PrismChain generatedChain() {
        PrismChain chain;
        for (const GeneratorRow& row : rowsOf(process().chain, m_scope.job())) {
            m_scope.job().checkpoint();
            chain.names << m_system->stateName(markov::State(chain.rows.size()));
            PrismChain::Row& printed = chain.rows.emplace_back();
            for (const auto& [to, rate] : row)
                printed.emplace_back(to, m_printer.number(exactText(rate)));
        }
        for (const QString& reward : rewardNames()) {
            const markov::Vector& values = m_system->values(Expression::parse(quotedName(reward)), m_scope);
            PrismChain::Row& printed = chain.rewards[reward];
            for (markov::State state = 0; state < values.size(); ++state) {
                if (values[state] != 0)
                    printed.emplace_back(state, exactText(values[state]));
            }
        }
        return chain;
    }

    /// Runs of states become ranges, since PRISM parses a long disjunction slowly.
    QString upLabel(const QString& variable) {
        if (!m_system->hasUpStates())
            return {};
        const markov::StateSet& up = m_system->upStates(m_scope.job());
        QStringList runs;
        for (auto first = std::find(up.begin(), up.end(), true); first != up.end();) {
            const auto end = std::find(first, up.end(), false);
            runs << (end - first == 1
                         ? QString("%1=%2").arg(variable).arg(first - up.begin())
                         : QString("(%1>=%2 & %1<%3)").arg(variable).arg(first - up.begin()).arg(end - up.begin()));
            first = std::find(end, up.end(), true);
        }
        return "\nlabel \"up\" = " + (runs.isEmpty() ? "false" : runs.join(" | ")) + ";\n";
    }

    QString chainModule(const PrismChain& chain) {
        const QString variable = m_printer.freshName("state");
        const markov::Mass start = std::ranges::max(process().start, {}, &markov::Mass::probability);
        if (std::ranges::count_if(process().start, [](const markov::Mass& mass) { return mass.probability > 0; }) > 1)
            m_printer.note(Tr::tr("PRISM has one initial state, so the model starts in its likeliest one, “%1”.")
                               .arg(chain.names[start.state]));
        QString text = "module " + m_printer.freshName(m_model.name) + '\n' +
                       QString("  %1 : [0..%2] init %3;\n")
                           .arg(variable)
                           .arg(std::max(chain.names.size() - 1, qsizetype(1)))
                           .arg(start.state);
        std::vector<bool> isLeft(chain.rows.size());
        process().chain.forEachArc(
            [&](markov::State from, markov::State /*to*/, double rate) { isLeft[from] = isLeft[from] || rate > 0; });
        for (std::size_t state = 0; state < chain.rows.size(); ++state) {
            QStringList updates;
            QStringList rates;
            for (const auto& [to, rate] : chain.rows[state]) {
                updates << '(' + rate + ") : (" + variable + "'=" + QString::number(to) + ')';
                rates << rate;
            }
            // PRISM refuses a command whose rates add up to 0.
            const bool isIdle = !process().isDiscrete && !updates.isEmpty() && !isLeft[state];
            const QString moves = isIdle ? " & (" + rates.join(") + (") + ") > 0" : QString();
            if (process().isDiscrete || updates.isEmpty())
                updates << (rates.isEmpty() ? "1" : "max(0, 1 - (" + rates.join(") - (") + "))") + " : true";
            text += "  [] " + variable + '=' + QString::number(state) + moves + " -> " + updates.join(" + ") + "; // " +
                    chain.names[qsizetype(state)].simplified() + '\n';
        }
        text += "endmodule\n" + upLabel(variable);
        for (auto reward = chain.rewards.cbegin(); reward != chain.rewards.cend(); ++reward) {
            text += "\nrewards \"" + m_printer.freshName(reward.key()) + "\"\n";
            for (const auto& [state, value] : reward.value())
                text += "  " + variable + '=' + QString::number(state) + " : " + value + ";\n";
            text += "endrewards\n";
        }
        return text;
    }

    QString variableOf(const Node& node) { return m_printer.variable(m_printer.nameOf(node)); }

    bool followsMarking(const QString& expression) const {
        const QStringList rewards = namesOf(m_model.properties.bindings(net::rewards));
        return dependsOnMarking(Expression::parse(expression), {rewards.begin(), rewards.end()});
    }

    /// What a transition's arcs do to one place.
    struct Change {
        QString terms;                    ///< " - 1 + 2"
        std::optional<double> tokens = 0; ///< unless a multiplicity is a formula
    };

    QMap<Id, Change> changesOf(const Node& transition) {
        QMap<Id, Change> changes;
        for (const Edge& arc : m_model.diagram.edges()) {
            const bool takes = arc.to == transition.id;
            if (!arc.is(net::arc) || (!takes && arc.from != transition.id))
                continue;
            const QString count = m_printer.number(arc.properties.text(net::multiplicity));
            const std::optional<double> number = parseNumber(count);
            Change& change = changes[takes ? arc.from : arc.to];
            change.terms += (takes ? " - " : " + ") + (number ? count : "floor(" + count + ')');
            if (number && change.tokens)
                *change.tokens += takes ? -*number : *number;
            else
                change.tokens.reset();
        }
        return changes;
    }

    /// PRISM checks every valuation that satisfies a guard, reachable or not: in each, the updates must stay in range
    /// and the rate must be above 0. So the guard says both.
    QString command(const Node& transition, const QHash<Id, qint64>& bounds) {
        QStringList limits;
        QStringList updates;
        const QMap<Id, Change> changes = changesOf(transition);
        for (auto change = changes.cbegin(); change != changes.cend(); ++change) {
            const QString variable = variableOf(*m_model.diagram.node(change.key()));
            const QString after = variable + change->terms;
            updates << '(' + variable + "'=" + after + ')';
            if (!change->tokens)
                limits << after + " >= 0";
            if (change->tokens.value_or(1) > 0)
                limits << after + " <= " + QString::number(bounds[change.key()]);
        }
        const QString rate = m_printer.number(m_printer.totalRate(transition));
        if (mayStandStill(transition))
            limits << '(' + rate + ") > 0";
        const QString enabling = m_printer.condition(enablingOf(m_model.diagram, transition));
        limits.prepend(limits.isEmpty() || !transition.properties.has(net::guard) ? enabling : '(' + enabling + ')');
        return "  [" + variableOf(transition) + "] " + limits.join(" & ") + " -> (" + rate +
               ") : " + (updates.isEmpty() ? "true" : updates.join(" & ")) + ";\n";
    }

    /// Whether its rate can be 0 while it is enabled.
    bool mayStandStill(const Node& transition) const {
        const QString rate = m_printer.exponentialRate(transition.properties.text(net::rate));
        return std::ranges::any_of(QStringList{rate, transition.properties.text(net::servers)},
                                   [&](const QString& factor) {
                                       return followsMarking(factor) || m_scope.number(Expression::parse(factor)) == 0;
                                   });
    }

    /// PRISM needs a range for each variable, and the reachable markings give it.
    petri::Marking boundsOf(BoundNet& net) {
        const petri::StateSpace& space = net.stateSpace(m_scope.job());
        petri::Marking bounds(net.net().places().size(), 1);
        petri::Marking marking(bounds.size());
        for (markov::State state = 0; state < space.size(); ++state) {
            space.unpack(state, marking);
            std::ranges::transform(bounds, marking, bounds.begin(), std::ranges::max);
        }
        return bounds;
    }

    QString netModule(BoundNet& net) {
        const petri::Marking bounds = boundsOf(net);
        const petri::Marking initial = net.net().initialMarking();
        QString text = "module " + m_printer.freshName(m_model.name) + '\n';
        text += "  // The ranges are those of the reachable markings. If you change the net, widen them and their "
                "guards.\n";
        QHash<Id, qint64> boundsById;
        for (std::size_t i = 0; i < bounds.size(); ++i) {
            const Node& place = *m_model.diagram.node(net.net().places()[i].location.element);
            boundsById.insert(place.id, bounds[i]);
            text += QString("  %1 : [0..%2] init %3;\n").arg(variableOf(place)).arg(bounds[i]).arg(initial[i]);
            if (!parseNumber(place.properties.text(net::tokens)))
                m_printer.note(
                    Tr::tr("The initial tokens and the ranges of the places are written as their present values."));
        }
        for (const Node& node : m_model.diagram.nodes()) {
            if (node.is(net::timed))
                text += command(node, boundsById);
        }
        text += "endmodule\n";
        if (m_model.properties.has(net::up))
            text += "\nlabel \"up\" = " + m_printer.condition(m_model.properties.text(net::up)) + ";\n";
        NamePool rewardPool;
        for (const Binding& reward : m_model.properties.bindings(net::rewards))
            text += "\nrewards \"" + rewardPool.fresh(m_printer.identifier(reward.name)) +
                    "\"\n  true : " + m_printer.number(reward.expression) + ";\nendrewards\n";
        return text;
    }

    const Model& m_model;
    Scope m_scope;
    std::shared_ptr<MarkovSystem> m_system;
    PrismPrinter m_printer;
};

} // namespace

Exported writePrism(const Project& project, const Model& model, const Job& job) {
    Evaluator evaluator(project, job);
    Exported exported;
    exported.bytes = located(locate(model),
                             [&] { return PrismWriter(model, evaluator.scope(), exported.summary).write().toUtf8(); });
    return exported;
}

} // namespace nines::exchange
