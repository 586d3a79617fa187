#include "core/drawing/layout/layout.h"
#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/expression/references.h"
#include "core/io/exchange/name_pool.h"
#include "core/io/exchange/omissions.h"
#include "core/io/exchange/term.h"
#include "core/io/exchange/writers/generator.h"
#include "core/io/exchange/writers/writers.h"
#include "core/io/xml.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/support/numbers.h"

namespace nines::exchange {
namespace {

/// A place for each state, a transition for each arc, and one token.
Model netOfChain(const Model& model, const Scope& scope) {
    if (model.properties.is(chain::time, "discrete"))
        throw Error(Tr::tr("A net runs in continuous time, so PNML cannot hold this chain."), locate(model));
    Model net{.id = model.id, .name = model.name, .notation = net::id};
    QList<Id> starts;
    std::vector<Term> down;
    QMap<QString, std::vector<Term>> rewards;
    for (const Node& state : model.diagram.nodes()) {
        if (!state.is(chain::state))
            continue;
        net.diagram.add(
            Node{.id = state.id, .kind = net::place, .properties = Properties().set(element::name, state.name())});
        if (state.properties.has(chain::initial) &&
            scope.number(Expression::parse(state.properties.text(chain::initial))) > 0)
            starts << state.id;
        if (state.properties.is(chain::status, "down"))
            down.push_back(Term::tokens(state.name()));
        for (const Binding& reward : state.properties.bindings(chain::rewards))
            rewards[reward.name].push_back(Term::tokens(state.name()) * Term::verbatim(reward.expression));
    }
    if (starts.size() > 1)
        throw Error(
            Tr::tr("A net has one initial marking, so PNML cannot hold a chain that starts in one of several states."),
            locate(model));
    net.diagram.editNode(starts.value(0, net.diagram.nodes().front().id)).properties.set(net::tokens, "1");
    NamePool names;
    for (const QString& state : net.diagram.names())
        names.reserve(state);
    const bool hasClocks = !scope.system(model)->asChain();
    for (const Edge& edge : model.diagram.edges()) {
        if (hasClocks && edge.from == edge.to)
            throw Error(
                Tr::tr("In a net, a transition that leads back to its place would not start the other clocks anew."),
                locate(model, edge));
        const QString name =
            names.fresh(model.diagram.node(edge.from)->name() + "_to_" + model.diagram.node(edge.to)->name());
        const Id transition = net.diagram.add(Node{
            .kind = net::timed,
            .properties = Properties().set(element::name, name).set(net::rate, edge.properties.text(chain::rate))});
        net.diagram.add(Edge{.kind = net::arc, .from = edge.from, .to = transition});
        net.diagram.add(Edge{.kind = net::arc, .from = transition, .to = edge.to});
    }
    Bindings sums;
    for (auto reward = rewards.cbegin(); reward != rewards.cend(); ++reward)
        sums << Binding{reward.key(), Term::join(Operator::Add, reward.value()).text()};
    net.properties.set(net::up, Term::apply(Operator::Equal, Term::join(Operator::Add, down), 0).text())
        .set(net::rewards, sums);
    return net;
}

class PnmlWriter {
public:
    PnmlWriter(const Model& net, const Scope& scope, Exported& exported)
        : m_net(net), m_scope(scope), m_summary(exported.summary), m_xml(exported.bytes) {}

    void write(bool withMeasures) {
        m_xml.start("pnml", {{"xmlns", "http://www.pnml.org/version-2009/grammar/pnml"}});
        m_xml.start("net", {{"id", "net"}, {"type", "http://www.pnml.org/version-2009/grammar/ptnet"}});
        label("name", m_net.name);
        m_xml.start("page", {{"id", "page"}});
        for (const Node& node : m_net.diagram.nodes()) {
            if (!node.is(element::note))
                writeNode(node);
        }
        for (const Edge& arc : m_net.diagram.edges())
            writeArc(arc);
        m_xml.end();
        writeProject(withMeasures);
        m_xml.finish();
        m_summary.removeDuplicates();
    }

private:
    static QString idOf(Id element) { return 'n' + QString::number(element); }

    void label(const char* name, const QString& text) {
        m_xml.start(name);
        m_xml.leaf("text", {}, text);
        m_xml.end();
    }

    static Bindings coordinates(QPointF point) { return {{"x", exactText(point.x())}, {"y", exactText(point.y())}}; }

    void graphics(const QList<QPointF>& points) {
        if (points.isEmpty())
            return;
        m_xml.start("graphics");
        for (const QPointF point : points)
            m_xml.leaf("position", coordinates(point));
        m_xml.end();
    }

    bool seesMarking(const Expression& expression) const {
        const QStringList rewards = namesOf(m_net.properties.bindings(net::rewards));
        return dependsOnMarking(expression, QSet<QString>(rewards.begin(), rewards.end()));
    }

    void noteOwnLabels() {
        m_summary << Tr::tr("Guards, servers, most distributions and whatever depends on the marking have no standard "
                            "form in PNML. Nines reads them back, but other tools see the net without them.");
    }

    /// The plain number for other tools.
    QString plain(const Properties& properties, const Field& field) {
        const Expression expression = Expression::parse(properties.text(field));
        if (!seesMarking(expression))
            return exactText(m_scope.number(expression));
        noteOwnLabels();
        return "1";
    }

    /// The value of a call that needs another model or a fit; otherwise an empty string.
    QString standIn(const Expression& expression) {
        const Function::Kind kind =
            expression.kind() == Expression::Kind::Call ? expression.function().kind : Function::Kind::Operator;
        if (kind == Function::Kind::Measure || kind == Function::Kind::With || kind == Function::Kind::Fitted) {
            m_summary << Tr::tr("“%1” is written as its present value.").arg(expression.text());
            return isDistribution(expression) ? m_scope.distribution(expression).text()
                                              : '(' + exactText(m_scope.number(expression)) + ')';
        }
        return {};
    }

    /// The expression with its stand-ins. The parameters that it uses are collected.
    QString selfContained(QString text) {
        std::vector<std::pair<Expression, QString>> replacements;
        for (std::vector<Expression> open = {Expression::parse(text)}; !open.empty();) {
            const Expression part = open.back();
            open.pop_back();
            if (part.kind() == Expression::Kind::Name)
                use(part.name());
            else if (const QString value = standIn(part); !value.isEmpty())
                replacements.emplace_back(part, value);
            else
                open.insert(open.end(), part.operands().begin(), part.operands().end());
        }
        for (const auto& [part, value] : replacements) // they come from right to left
            text.replace(part.begin(), part.end() - part.begin(), value);
        return text;
    }

    void use(const QString& name) {
        if (!m_scope.isParameter(name))
            return;
        const Parameter& parameter = requireParameter(m_scope.project(), name);
        if (!m_parameters.contains(parameter.name)) {
            m_parameters.insert(parameter.name, {});
            const QString expression = selfContained(definitionOf(parameter, m_scope, m_summary));
            m_parameters.insert(parameter.name, expression);
        }
    }

    /// Leaves the element open.
    void startOwnLabels(const Properties& properties, const Fields& fields, const Bindings& attributes = {}) {
        m_xml.start("toolspecific", Bindings{{"tool", "Nines"}, {"version", "1"}} + attributes);
        for (const Field* field : fields) {
            if (field != &element::name && properties.has(*field))
                ownProperty(properties, *field);
        }
    }

    /// A field that has a plain number too records it, so that a change by another tool is noticed.
    void ownProperty(const Properties& properties, const Field& field) {
        if (field.isBindings()) {
            for (const Binding& binding : properties.bindings(field))
                m_xml.leaf("property", {{"key", field.key}, {"name", binding.name}}, selfContained(binding.expression));
            return;
        }
        Bindings attributes = {{"key", field.key}};
        if (&field == &net::tokens || &field == &net::multiplicity)
            attributes << Binding{"value", plain(properties, field)};
        if (&field == &net::guard || &field == &net::servers)
            noteOwnLabels();
        m_xml.leaf("property", attributes,
                   field.holdsExpressions() ? selfContained(properties.text(field)) : properties.text(field));
    }

    /// As ProM and PM4Py write it.
    void writeTiming(const Node& transition) {
        Bindings timing = {{"distributionType", "IMMEDIATE"}, {"weight", "1"}, {"priority", "0"}};
        if (transition.is(net::immediate)) {
            timing[1].expression = plain(transition.properties, net::weight);
            timing[2].expression = plain(transition.properties, net::priority);
        } else {
            const Expression rate = Expression::parse(transition.properties.text(net::rate));
            const Distribution delay = seesMarking(rate) ? Distribution() : m_scope.distribution(rate);
            const bool isPlain =
                !seesMarking(rate) && (delay.isExponential() || delay.family() == Distribution::Family::Deterministic);
            timing[0].expression = isPlain ? QString(delay.signature().name).toUpper() : "UNDEFINED";
            if (isPlain)
                timing << Binding{"distributionParameters", exactText(delay.parameter(0))};
            else
                noteOwnLabels();
        }
        m_xml.start("toolspecific", {{"tool", "StochasticPetriNet"}, {"version", "0.2"}});
        for (const Binding& property : std::as_const(timing))
            m_xml.leaf("property", {{"key", property.name}}, property.expression);
        m_xml.end();
    }

    void writeNode(const Node& node) {
        m_xml.start(node.is(net::place) ? "place" : "transition", {{"id", idOf(node.id)}});
        label("name", node.name());
        graphics(node.position ? QList{*node.position} : QList<QPointF>());
        if (!node.is(net::place))
            writeTiming(node);
        else if (node.properties.has(net::tokens))
            label("initialMarking", plain(node.properties, net::tokens));
        Bindings look;
        if (node.rotation != 0)
            look << Binding{"rotation", QString::number(node.rotation)};
        if (!node.labelOffset.isNull())
            look << Binding{"label-x", exactText(node.labelOffset.x())}
                 << Binding{"label-y", exactText(node.labelOffset.y())};
        startOwnLabels(node.properties, net::notation().nodeKind(node.kind)->fields, look);
        m_xml.end();
        m_xml.end();
    }

    void writeArc(const Edge& arc) {
        m_xml.start("arc", {{"id", idOf(arc.id)}, {"source", idOf(arc.from)}, {"target", idOf(arc.to)}});
        graphics(arc.waypoints);
        if (arc.is(net::inhibitor)) { // PIPE reads the first label, and ProM and PM4Py the second
            m_xml.leaf("type", {{"value", "inhibitor"}});
            label("arctype", "inhibitor");
        }
        if (arc.properties.has(net::multiplicity)) {
            label("inscription", plain(arc.properties, net::multiplicity));
            startOwnLabels(arc.properties, {&net::multiplicity});
            m_xml.end();
        }
        m_xml.end();
    }

    /// Whether it asks about this net and about nothing else.
    bool isOwn(const std::vector<Reference>& used) const {
        const bool isMain = m_scope.project().mainModel()->id == m_net.id;
        return std::ranges::none_of(used, [&](const Reference& r) {
            return r.role == Reference::Role::Analysis ||
                   (r.role == Reference::Role::Model && r.name != m_net.name && !(isMain && r.name == u"top"));
        });
    }

    void writeProject(bool withMeasures) {
        const Project& project = m_scope.project();
        startOwnLabels(m_net.properties, net::notation().description().modelFields,
                       {{"time-unit", project.properties.text(study::timeUnit)}});
        for (const SavedMeasure& measure : project.measures) {
            const std::vector<Reference> used = references(Expression::parse(measure.expression));
            if (!withMeasures || !isOwn(used)) {
                m_summary << Tr::tr("The measure “%1” is left out.")
                                 .arg(measure.name.isEmpty() ? measure.expression : measure.name);
                continue;
            }
            for (const Reference& reference : used)
                use(reference.name);
            m_xml.leaf("measure", {{"name", measure.name}}, measure.expression);
        }
        for (const Parameter& parameter : project.parameters) {
            if (m_parameters.contains(parameter.name))
                m_xml.leaf("parameter", {{"name", parameter.name}, {"note", parameter.note}},
                           m_parameters[parameter.name]);
        }
        for (const Node& node : m_net.diagram.nodes()) {
            if (node.is(element::note))
                m_xml.leaf("note", node.position ? coordinates(*node.position) : Bindings(),
                           node.properties.text(element::text));
        }
    }

    const Model& m_net;
    Scope m_scope;
    QStringList& m_summary;
    XmlWriter m_xml;
    QHash<QString, QString> m_parameters;
};

} // namespace

Exported writePnml(const Project& project, const Model& model, const Job& job) {
    const bool isChain = model.notation == QLatin1String(chain::id);
    Evaluator evaluator(project, job);
    const Scope scope = evaluator.scope();
    requireStateSystem(model, scope);
    Exported exported;
    if (isChain)
        exported.summary << Tr::tr("The chain is written as a net with a place for each state and one token.");
    Project drawn{.models = {isChain ? netOfChain(model, scope) : model}};
    completeLayout(drawn);
    PnmlWriter(drawn.models.front(), scope, exported).write(!isChain);
    return exported;
}

} // namespace nines::exchange
