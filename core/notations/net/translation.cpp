#include "core/notations/net/translation.h"

#include "core/expression/names.h"
#include "core/model/crews.h"
#include "core/model/usage.h"
#include "core/notations/net/net_notation.h"
#include "core/numerics/petri/reads.h"

namespace nines::net {

class Translation::Symbols : public Formula::Symbols {
public:
    explicit Symbols(const Translation& net) : m_net(net) {}

    int place(const QString& name) const override {
        if (const auto found = m_net.m_places.constFind(name); found != m_net.m_places.cend())
            return *found;
        throw Error(Tr::tr("The net “%1” has no place “%2”.").arg(m_net.m_model.name, name) +
                    suggestion(name, m_net.m_places.keys()));
    }
    int transition(const QString& name) const override { return m_net.transitionNamed(name); }
    Expression definition(const QString& name) const override { return m_net.m_rewards.value(name); }

private:
    const Translation& m_net;
};

class Translation::FieldSymbols final : public Symbols {
public:
    FieldSymbols(Translation& net, Id element, const Field& field)
        : Symbols(net), m_inputs(net.m_inputs), m_element(element), m_field(field) {}

    int input(const Expression& part) override { return m_inputs.addNumber(m_element, m_field, part, m_range); }
    int restOf(int input) override { return m_inputs.addRest(input); }
    /// For an expression that is one input as a whole.
    void setRange(Range range) { m_range = range; }

private:
    Inputs& m_inputs;
    Id m_element;
    const Field& m_field;
    Range m_range = Range::Any;
};

/// In a measure, a name that is no reward and no parameter may also be a place, `up` or `down`.
class Translation::SubjectSymbols final : public Symbols {
public:
    SubjectSymbols(const Translation& net, const Expression& subject, const Scope& scope,
                   std::vector<Expression>& parts)
        : Symbols(net), m_net(net), m_subject(subject), m_scope(scope), m_parts(parts) {}

    Expression definition(const QString& name) const override {
        if (Expression reward = Symbols::definition(name))
            return reward;
        const bool standsAlone = m_subject.kind() == Expression::Kind::Name && m_subject.name() == name;
        const bool isParameter = m_scope.isParameter(name);
        if (m_net.m_places.contains(name) && (standsAlone || !isParameter))
            return Expression::parse("#" + quotedName(name));
        if (isParameter || (name != u"up" && name != u"down"))
            return {};
        m_net.upCondition();
        return Expression::parse("(" + m_net.m_model.properties.text(up) + (name == u"up" ? ") != 0" : ") == 0"));
    }

    int input(const Expression& part) override {
        m_parts.push_back(part);
        return 2 * (int(m_parts.size()) - 1);
    }
    int restOf(int input) override { return input + 1; }

private:
    const Translation& m_net;
    const Expression& m_subject;
    const Scope& m_scope;
    std::vector<Expression>& m_parts;
};

Translation::Translation(const Model& model) : m_model(model), m_inputs(model) {
    for (const Binding& reward : model.properties.bindings(rewards))
        m_rewards.insert(reward.name, m_inputs.parse(noId, rewards, reward.expression));
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(element::note))
            continue;
        QHash<QString, int>& names = node.is(place) ? m_places : m_transitions;
        const int index = int(names.size());
        names.insert(node.name(), index);
        m_indices.insert(node.id, index);
    }

    m_structure->location = locate(model);
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(place))
            m_structure->places.push_back({node.name(), locate(model, node), compileField(node.id, tokens)});
        else if (!node.is(element::note))
            m_structure->transitions.push_back(translate(node));
    }
    for (const Edge& edge : model.diagram.edges())
        addArc(edge);
    if (model.properties.has(up))
        m_up = compileField(noId, up);

    petri::Reads everything(*m_structure); // finds any rate or guard that depends on itself
    for (int index = 0; index < m_transitions.size(); ++index)
        everything.addEnabling(index).addIntensity(index);
}

Formula Translation::compileField(Id element, const Field& field, const Expression& expression, Range range) {
    try {
        FieldSymbols symbols(*this, element, field);
        if (!Formula::isNeededFor(expression, symbols))
            symbols.setRange(range);
        Formula formula(expression, symbols);
        const Formula::Uses uses = formula.uses();
        if (!field.seesMarking && !(uses.places.empty() && uses.rates.empty() && uses.enablings.empty()))
            throw Error(Tr::tr("This cannot depend on the marking."));
        if (const std::optional<double> value = formula.constant())
            requireRange(*value, range);
        return formula;
    } catch (Error& error) {
        error.locate(locateElement(m_model, element, &field));
        throw;
    }
}

Formula Translation::compileField(Id element, const Field& field) {
    const Expression expression = m_inputs.parse(element, field, propertiesOf(m_model, element).text(field));
    return compileField(element, field, expression, field.range);
}

petri::Transition Translation::translate(const Node& node) {
    petri::Transition transition{.name = node.name(), .location = locate(m_model, node), .rate = Formula()};
    transition.isImmediate = node.is(immediate);
    if (node.properties.has(guard))
        transition.guard = compileField(node.id, guard);
    if (transition.isImmediate) {
        transition.rate = compileField(node.id, weight);
        transition.priority = compileField(node.id, priority);
    } else {
        translateDelay(node, transition);
        transition.servers = compileField(node.id, servers);
        transition.crew = node.properties.text(crew::needed);
        if (!transition.crew.isEmpty())
            transition.priority = compileField(node.id, crew::priority);
    }
    return transition;
}

void Translation::translateDelay(const Node& node, petri::Transition& transition) {
    const Expression delay = m_inputs.parse(node.id, rate, node.properties.text(rate));
    if (!isDistribution(delay)) {
        transition.rate = compileField(node.id, rate, delay, Range::NonNegative);
    } else if (delay.kind() == Expression::Kind::Call && &delay.function() == findFunction("exponential")) {
        transition.rate = compileField(node.id, rate, delay.operand(0), Range::NonNegative);
    } else if (Formula::isNeededFor(delay, FieldSymbols(*this, node.id, rate))) {
        throw Error(Tr::tr("Only an exponential rate can depend on the marking or on a named reward."),
                    locate(m_model, node, &rate));
    } else {
        transition.distribution = m_inputs.addDistribution(node.id, rate);
    }
}

void Translation::addArc(const Edge& edge) {
    const bool leavesPlace = m_model.diagram.node(edge.from)->is(place);
    petri::Arc joint{.place = m_indices.value(leavesPlace ? edge.from : edge.to),
                     .multiplicity = compileField(edge.id, multiplicity),
                     .location = locate(m_model, edge, &multiplicity)};
    if (const std::optional<double> count = joint.multiplicity.constant(); count && *count <= petri::mostTokens)
        joint.fixed = int(*count);

    petri::Transition& transition =
        m_structure->transitions[std::size_t(m_indices.value(leavesPlace ? edge.to : edge.from))];
    if (edge.is(inhibitor))
        transition.inhibitors.push_back(std::move(joint));
    else
        (leavesPlace ? transition.inputs : transition.outputs).push_back(std::move(joint));
}

petri::Net Translation::bind(const Scope& scope) const {
    Inputs::Values values = m_inputs.evaluate(scope);
    return {m_structure, std::move(values.numbers), std::move(values.distributions)};
}

const Formula& Translation::upCondition() const {
    if (m_up)
        return *m_up;
    throw Error(Tr::tr("The net does not say when it is up. Give it a condition such as #%1 >= 1.")
                    .arg(quotedName(m_structure->places.front().name)),
                locate(m_model, &up));
}

Translation::Subject Translation::compileSubject(const Expression& subject, const Scope& scope) const {
    std::vector<Expression> parts;
    SubjectSymbols symbols(*this, subject, scope, parts);
    Formula formula(subject, symbols);
    return {std::move(formula), std::move(parts)};
}

int Translation::transitionNamed(const QString& name) const {
    if (const auto found = m_transitions.constFind(name); found != m_transitions.cend())
        return *found;
    throw Error(Tr::tr("The net “%1” has no transition “%2”.").arg(m_model.name, name) +
                suggestion(name, m_transitions.keys()));
}

} // namespace nines::net
