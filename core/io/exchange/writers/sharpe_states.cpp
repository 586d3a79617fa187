#include "core/io/exchange/writers/sharpe_states.h"

#include "core/expression/names.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"

#include <QMap>

#include <algorithm>

namespace nines::exchange {
namespace {

/// `ind rate`, `placedep place rate` or `gendep function()`.
QStringList rateWords(SharpePrinter& printer, const Diagram& diagram, const QString& transition, const QString& rate) {
    const Expression product = Expression::parse(rate);
    if (product.kind() == Expression::Kind::Operation && product.op() == Operator::Multiply &&
        product.operand(0).kind() == Expression::Kind::Tokens && product.operand(1).kind() <= Expression::Kind::Name) {
        const QString each = printer.number(product.operand(1).text());
        if (!each.contains(u"()"))
            return {"placedep", printer.nameOf(*diagram.nodeNamed(product.operand(0).name())), each};
    }
    const QString value = printer.field(transition + "_rate", rate);
    return {value.contains(u"()") ? "gendep" : "ind", value};
}

QString transitionLine(SharpePrinter& printer, const Diagram& diagram, const Node& transition) {
    const QString name = printer.nameOf(transition);
    const bool isTimed = transition.is(net::timed);
    QStringList words = {name};
    words << rateWords(printer, diagram, name,
                       isTimed ? printer.totalRate(transition) : transition.properties.text(net::weight));
    if (transition.properties.has(net::guard))
        words << "guard" << printer.function(name + "_guard", transition.properties.text(net::guard)) + "()";
    if (!isTimed)
        words << "priority" << printer.number(transition.properties.text(net::priority));
    return sharpeLine(words);
}

} // namespace

SharpeModel sharpeChain(SharpePrinter& printer, const Model& model, SharpeRole role) {
    const Diagram& diagram = model.diagram;
    QString transitions;
    QSet<Id> left;
    QSet<Id> joined;
    const bool isSemiMarkov = std::ranges::any_of(diagram.edges(), [&](const Edge& edge) {
        return located(locate(model, edge),
                       [&] { return printer.phasesOf(edge.properties.text(chain::rate)).first > 1; });
    });
    for (const Edge& edge : diagram.edges()) {
        if (edge.from == edge.to && isSemiMarkov)
            throw Error(Tr::tr("SHARPE has no transition from a state to itself."), locate(model, edge));
        if (edge.from == edge.to)
            continue; // among rates it changes nothing
        const QString delay = edge.properties.text(chain::rate);
        transitions +=
            sharpeLine({printer.nameOf(*diagram.node(edge.from)), printer.nameOf(*diagram.node(edge.to)),
                        isSemiMarkov ? printer.distribution(delay) : printer.number(printer.phasesOf(delay).second)});
        left << edge.from;
        joined << edge.from << edge.to;
    }
    QString statuses;
    QMap<QString, QString> rewards;
    QString start;
    QString firstState;
    bool failsByAbsorption = left != joined;
    for (const Node& state : diagram.nodes()) {
        if (!state.is(chain::state))
            continue;
        if (!joined.contains(state.id))
            throw Error(Tr::tr("SHARPE knows a state only by its transitions, and this one has none."),
                        locate(model, state));
        const QString name = printer.nameOf(state);
        firstState = firstState.isEmpty() ? name : firstState;
        const bool isDown = state.properties.is(chain::status, "down");
        failsByAbsorption = failsByAbsorption && isDown != left.contains(state.id);
        statuses += sharpeLine({name, isDown == (role == SharpeRole::Submodel) ? "1" : "0"});
        if (state.properties.has(chain::initial))
            start += sharpeLine({name, printer.number(state.properties.text(chain::initial))});
        for (const Binding& reward :
             role == SharpeRole::Exported ? state.properties.bindings(chain::rewards) : Bindings())
            rewards[reward.name] += sharpeLine({name, printer.number(reward.expression)});
    }
    if (model.properties.is(chain::time, "discrete"))
        printer.note(Tr::tr("“%1” runs in discrete time. Its probabilities are written as rates, which keeps only its "
                            "steady state.")
                         .arg(model.name));
    start = (start.isEmpty() ? sharpeLine({firstState, "1"}) : start) + "end\n";
    if (isSemiMarkov && left == joined) {
        start.clear();
        printer.note(Tr::tr("SHARPE gives only the steady state of a semi-Markov chain that is never absorbed, so how "
                            "“%1” starts is left out.")
                         .arg(model.name));
    }
    const auto text = [&](const QString& name, const QString& reward) {
        const QString head = isSemiMarkov ? "semimark " + name + " cond\n" : "markov " + name + " readprobs\n";
        return head + transitions + "reward\n" + reward + "end\n" + start + '\n';
    };
    const QString name = printer.freshName(model.name);
    SharpeModel written{.text = printer.takeDeclarations(),
                        .distribution = failsByAbsorption ? "cdf(" + name + ')' : "prob(exrss(" + name + "))",
                        .results = {(failsByAbsorption ? "mean(" : "exrss(") + name + ')'}};
    for (auto reward = rewards.cbegin(); reward != rewards.cend(); ++reward) {
        const QString copy = printer.freshName(model.name + '_' + reward.key());
        printer.note(Tr::tr("A chain has one reward in SHARPE, so “%1” is a copy of it with the reward “%2”.")
                         .arg(copy, reward.key()));
        written.text += text(copy, reward.value());
        written.results << "exrss(" + copy + ')';
    }
    written.text += text(name, statuses);
    return written;
}

SharpeModel sharpeNet(SharpePrinter& printer, const Model& model, SharpeRole role) {
    const QString name = printer.freshName(model.name);
    const Diagram& diagram = model.diagram;
    std::array<QString, 6> sections = {"* places\n",     "* timed transitions\n", "* immediate transitions\n",
                                       "* input arcs\n", "* output arcs\n",       "* inhibitor arcs\n"};
    for (const Node& node : diagram.nodes()) {
        if (node.is(net::place))
            sections[0] += sharpeLine({printer.nameOf(node), printer.number(node.properties.text(net::tokens))});
        else if (!node.is(element::note))
            sections[node.is(net::timed) ? 1 : 2] +=
                located(locate(model, node), [&] { return transitionLine(printer, diagram, node); });
    }
    for (const Edge& arc : diagram.edges()) {
        const QString from = printer.nameOf(*diagram.node(arc.from));
        const QString to = printer.nameOf(*diagram.node(arc.to));
        const std::size_t ordinary = diagram.node(arc.from)->is(net::place) ? 3 : 4;
        sections[arc.is(net::inhibitor) ? 5 : ordinary] +=
            sharpeLine({from, to, printer.field(from + '_' + to, arc.properties.text(net::multiplicity))});
    }
    QStringList results;
    const auto measure = [&](const QString& function) { results << "srn_exrss(" + name + "; " + function + ')'; };
    const QString up = model.properties.text(net::up);
    if (role == SharpeRole::Submodel && up.isEmpty())
        throw Error(Tr::tr("The net describes a component, so it must say when it is up."));
    if (!up.isEmpty())
        measure(role == SharpeRole::Submodel ? printer.function("is_down", "if(" + up + ", 0, 1)")
                                             : printer.function("is_up", "if(" + up + ", 1, 0)"));
    for (const Binding& reward : role == SharpeRole::Exported ? model.properties.bindings(net::rewards) : Bindings())
        measure(printer.number(quotedName(reward.name)).remove("()"));
    QString text = printer.takeDeclarations() + "srn " + name + '\n';
    for (const QString& section : sections)
        text += section + "end\n";
    return {text + '\n', "prob(" + results.value(0) + ')', results};
}

} // namespace nines::exchange
