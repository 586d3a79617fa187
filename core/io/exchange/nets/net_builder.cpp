#include "core/io/exchange/nets/net_builder.h"

#include "core/drawing/layout/sizes.h"
#include "core/expression/names.h"
#include "core/expression/references.h"
#include "core/io/exchange/implied_up.h"
#include "core/notations/net/net_notation.h"
#include "core/support/numbers.h"

#include <QFileInfo>

#include <set>

namespace nines::exchange {
namespace {

/// Our notes are larger than the bare text of other tools, so one that would hide a node moves a little.
void moveNotesAside(Diagram& diagram) {
    constexpr double room = layout::placeDiameter + 8;
    constexpr int mostSteps = 20;
    QList<QRectF> taken;
    QList<Id> notes;
    for (const Node& node : diagram.nodes()) {
        if (node.position && node.is(element::note))
            notes << node.id;
        else if (node.position)
            taken << layout::rectAround(*node.position, {room, room});
    }
    for (const Id id : std::as_const(notes)) {
        Node& note = diagram.editNode(id);
        const QSizeF size = layout::noteSize(note);
        constexpr std::array<QPointF, 4> directions = {{{1, 0}, {-1, 0}, {0, -1}, {0, 1}}};
        for (std::size_t attempt = 0; attempt < mostSteps * directions.size(); ++attempt) {
            const std::size_t steps = attempt / directions.size();
            const QPointF spot =
                *note.position + directions[attempt % directions.size()] * layout::grid * double(steps);
            const QRectF box = layout::rectAround(spot, size);
            if (std::ranges::none_of(std::as_const(taken),
                                     [&](const QRectF& other) { return box.intersects(other); })) {
                note.position = spot;
                break;
            }
        }
    }
}

} // namespace

NetBuilder::NetBuilder(Opened& opened, const Source& source, const QString& name)
    : m_opened(opened), m_path(source.path) {
    const QString wanted = (name.isEmpty() ? QFileInfo(source.path).completeBaseName() : name).simplified();
    m_model = {.id = opened.project.nextId(),
               .name = uniqueName(wanted.isEmpty() ? "Net" : wanted, namesOf(opened.project.models) << "top"),
               .notation = net::id};
    for (const Parameter& parameter : std::as_const(opened.project.parameters))
        m_parameterNames.claim(parameter.name);
}

Node& NetBuilder::addNode(const QString& key, const QString& name, const char* kind) {
    if (key.isEmpty())
        throw Error(Tr::tr("This place or transition has no identifier, so no arc can refer to it."));
    if (m_keys.contains(key))
        throw Error(Tr::tr("Two places or transitions are both identified as “%1”. Rename one of them.").arg(key));
    const QString wanted = (name.isEmpty() ? key : name).simplified();
    const QString given = m_nodeNames.claim(wanted);
    if (given != wanted)
        note(Tr::tr("The net “%1” has the name “%2” more than once; the others are numbered.")
                 .arg(this->name(), wanted));
    const Id id = m_model.diagram.add(Node{.kind = kind, .properties = Properties().set(element::name, given)});
    m_keys.insert(key, id);
    m_names.insert(given, id);
    return m_model.diagram.editNode(id);
}

void NetBuilder::addAlias(const QString& key, const QString& original) {
    m_aliases.insert(key, original);
}

Id NetBuilder::idOf(const QString& key) const {
    QString original = key;
    for (qsizetype steps = 0; steps < m_aliases.size() && m_aliases.contains(original); ++steps)
        original = m_aliases[original];
    if (!m_keys.contains(original))
        throw Error(Tr::tr("The net has no place or transition “%1”.").arg(original));
    return m_keys[original];
}

Node& NetBuilder::node(const QString& key) {
    return m_model.diagram.editNode(idOf(key));
}

const Node* NetBuilder::nodeCalled(const QString& name) const {
    return m_model.diagram.node(m_keys.value(name, m_names.value(name, noId)));
}

Edge& NetBuilder::addArc(const QString& fromKey, const QString& toKey, const char* kind, const Term& multiplicity) {
    Edge arc{.kind = kind, .from = idOf(fromKey), .to = idOf(toKey)};
    const bool leavesPlace = node(fromKey).is(net::place);
    if (leavesPlace == node(toKey).is(net::place))
        throw Error(Tr::tr("An arc joins a place and a transition, but this one joins “%1” and “%2”.")
                        .arg(node(fromKey).name(), node(toKey).name()));
    if (arc.is(net::inhibitor) && !leavesPlace)
        std::swap(arc.from, arc.to);
    Id& id = m_arcs[QString("%1 %2 %3").arg(arc.from).arg(arc.to).arg(kind)];
    Term total = multiplicity;
    if (id == noId)
        id = m_model.diagram.add(arc);
    else
        total = Term::apply(arc.is(net::inhibitor) ? Operator::Min : Operator::Add,
                            Term::verbatim(m_model.diagram.edge(id)->properties.text(net::multiplicity)), multiplicity);
    Edge& edge = m_model.diagram.editEdge(id);
    edge.properties.set(net::multiplicity, total.text());
    return edge;
}

void NetBuilder::addRemark(const QString& text, std::optional<QPointF> position) {
    if (!text.isEmpty())
        m_model.diagram.add(
            Node{.kind = element::note, .properties = Properties().set(element::text, text), .position = position});
}

void NetBuilder::declare(const QString& name, const QString& writtenValue) {
    if (name.isEmpty() || m_declared.contains(name))
        throw Error(Tr::tr("Every definition needs a name of its own, and “%1” is not one.").arg(name));
    QString given = plainName(name);
    const Parameter* other = find(std::as_const(m_opened.project.parameters), given);
    if (!other || !parseNumber(writtenValue) || parseNumber(writtenValue) != parseNumber(other->expression))
        given = m_parameterNames.claim(other ? plainName(m_model.name + '.' + name) : given);
    if (given != canonicalName(name))
        note(Tr::tr("“%1” of the net “%2” is the parameter “%3”.").arg(name, m_model.name, given));
    m_declared.insert(name, given);
}

void NetBuilder::define(const QString& name, const Term& value) {
    m_definitions << Binding{m_declared.value(name), value.text()};
}

Term NetBuilder::definition(const QString& name) const {
    if (!m_declared.contains(name))
        throw Error(Tr::tr("The net does not define “%1”.").arg(name) + suggestion(name, m_declared.keys()));
    return Term::name(m_declared[name]);
}

Term NetBuilder::addMeasure(const QString& name, const Term& value) {
    addDefinitions();
    Term measure = value;
    if (dependsOnMarking(Expression::parse(value.text()), m_rewardNames)) {
        measure = Term::call(value.isCondition() ? "probability" : "reward", {Term::name(m_model.name), value});
        measuresCondition(name, value);
    }
    m_opened.project.measures << SavedMeasure{name, measure.text()};
    return measure;
}

void NetBuilder::leaveOut(const QString& measure, const XmlElement& element, const Error& error) {
    note(Tr::tr("The measure “%1” on line %2 is left out. %3")
             .arg(measure, QString::number(element.line), error.cause()));
}

void NetBuilder::addDefinitions() {
    if (m_definitions.isEmpty())
        return;
    QMultiHash<QString, QString> users;
    QStringList open;
    for (const Binding& definition : std::as_const(m_definitions)) {
        const Expression expression = Expression::parse(definition.expression);
        if (usesMarking(expression))
            open << definition.name;
        for (const Reference& reference : references(expression)) {
            if (reference.role == Reference::Role::Value && reference.measured.isEmpty())
                users.insert(reference.name, definition.name);
        }
    }
    while (!open.isEmpty()) {
        const QString name = open.takeLast();
        m_rewardNames << name;
        open << users.values(name);
        users.remove(name);
    }
    const QStringList shared = namesOf(m_opened.project.parameters);
    Bindings rewards = m_model.properties.bindings(net::rewards);
    for (const Binding& definition : std::as_const(m_definitions)) {
        if (m_rewardNames.contains(definition.name))
            rewards << definition;
        else if (!shared.contains(definition.name))
            m_opened.project.parameters << Parameter{definition.name, definition.expression};
    }
    m_model.properties.set(net::rewards, rewards);
    m_definitions.clear();
}

/// Programs that generate nets often give many nodes one and the same position.
void NetBuilder::dropPiledPositions() {
    std::set<std::pair<double, double>> spots;
    qsizetype piled = 0;
    Diagram& diagram = m_model.diagram;
    for (const Node& node : diagram.nodes())
        piled += qsizetype(node.position && !spots.emplace(node.position->x(), node.position->y()).second);
    if (4 * piled <= diagram.nodes().size())
        return;
    for (qsizetype i = 0; i < diagram.nodes().size(); ++i) {
        Node& node = diagram.editNode(diagram.nodes()[i].id);
        node = {.id = node.id, .kind = node.kind, .properties = node.properties};
    }
    for (const Id arc : std::as_const(m_arcs))
        diagram.editEdge(arc).waypoints.clear();
    note(Tr::tr("The nodes of “%1” lie on top of each other in the file, so the net is laid out anew.").arg(name()));
}

void NetBuilder::finish() {
    located(Location::inFile(m_path), [&] { addDefinitions(); });
    dropPiledPositions();
    moveNotesAside(m_model.diagram);
    m_opened.project.models << m_model;
    m_opened.project.properties.set(study::mainModel, name());
    for (const auto& [measureName, condition] : m_conditions)
        implyUp(m_opened, m_opened.project.models.size() - 1, measureName, condition);
    m_opened.summary.removeDuplicates();
}

Term netMeasure(const char* function, const QString& net, const Term& subject, const std::optional<Term>& time) {
    std::vector<Term> arguments = {Term::name(net), subject};
    if (time)
        arguments.push_back(*time);
    return Term::call(function, arguments);
}

QList<SavedMeasure> basicMeasures(const Model& net, const std::optional<Term>& time) {
    QList<SavedMeasure> tokens;
    QList<SavedMeasure> throughputs;
    for (const Node& node : net.diagram.nodes()) {
        if (node.is(net::place))
            tokens.append({.expression = netMeasure("reward", net.name, Term::tokens(node.name()), time).text()});
        else if (!node.is(element::note))
            throughputs.append(
                {.expression = netMeasure("throughput", net.name, Term::name(node.name()), time).text()});
    }
    return tokens + throughputs;
}

void measureIfNothingIs(Opened& opened) {
    const Model& net = *opened.project.mainModel();
    if (opened.project.measures.isEmpty() && !net.properties.has(net::up))
        opened.project.measures = basicMeasures(net);
}

int halfTurnDegrees(double degrees) {
    return int((std::lround(degrees) % 180 + 180) % 180);
}

} // namespace nines::exchange
