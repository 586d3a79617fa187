#include "core/evaluation/evaluator.h"
#include "core/expression/units.h"
#include "core/io/exchange/open_psa/declarations.h"
#include "core/io/exchange/open_psa/expression_writer.h"
#include "core/io/exchange/open_psa/formula_writer.h"
#include "core/io/exchange/open_psa/open_psa.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/block/conversion.h"
#include "core/notations/tree/tree_graph.h"
#include "core/notations/tree/tree_notation.h"
#include "core/support/numbers.h"

namespace nines::exchange::open_psa {
namespace {

class Writer {
public:
    Writer(const Scope& scope, const Model& model)
        : m_scope(scope), m_model(model), m_nodes(model.diagram.nodes()), m_graph(model), m_xml(m_exported.bytes),
          m_expressions(m_xml, scope) {
        const Unit timeUnit = *findUnit(scope.project().properties.text(study::timeUnit));
        m_missionTime =
            scope.isParameter(missionTime) ? scope.parameter(missionTime) : findUnit("y")->convert(1, timeUnit);
    }

    Exported write() {
        m_scope.system(m_model);
        m_xml.start("opsa-mef");
        m_xml.start("define-fault-tree", {{"name", Identifiers().of(m_model.name)}});
        writeGates();
        m_xml.end();
        for (const Node& node : m_nodes) {
            if (node.is(component::commonCause))
                writeGroup(node);
        }
        m_xml.start("model-data");
        for (const Node& node : m_nodes) {
            if (node.is(tree::house) || (tree::isEvent(node) && !m_members.contains(node.name())))
                writeEvent(node);
        }
        m_expressions.writeParameters(m_exported.summary);
        m_xml.finish();
        summarise();
        return std::move(m_exported);
    }

private:
    void startDefinition(const char* tag, const Node& node, const Bindings& attributes = {}) {
        const QString identifier = m_identifiers.of(node.name());
        m_xml.start(tag, Bindings{Binding{"name", identifier}} + attributes);
        if (identifier != node.name())
            m_renamed << node.name();
    }

    void writeLabel(const Node& node) {
        const QString description = node.properties.text(element::description).simplified();
        if (!description.isEmpty() || m_identifiers.of(node.name()) != node.name())
            m_xml.leaf("label", {}, description.isEmpty() ? node.name() : description);
    }

    void writeReference(const Node& node) {
        m_xml.leaf(tree::isEvent(node)    ? "basic-event"
                   : node.is(tree::house) ? "house-event"
                                          : "gate",
                   {{"name", m_identifiers.of(node.name())}});
    }

    /// The top comes first, which is how a reader tells it from other gates without a parent.
    void writeGates() {
        if (tree::hasInputs(m_nodes[m_graph.top])) {
            writeGate(m_graph.top);
        } else {
            m_xml.start("define-gate", {{"name", m_identifiers.of(m_nodes[m_graph.top].name() + " top")}});
            writeReference(m_nodes[m_graph.top]);
            m_xml.end();
        }
        for (int index = 0; index < m_nodes.size(); ++index) {
            if (index != m_graph.top && tree::hasInputs(m_nodes[index]))
                writeGate(index);
        }
    }

    void writeGate(int index) {
        const Node& gate = m_nodes[index];
        if (gate.is(tree::pandGate) || gate.is(tree::porGate) || gate.is(tree::spareGate) || !tree::hasOutput(gate))
            throw Error(Tr::tr("Open-PSA has no dynamic gates. Write this tree as Galileo (.dft)."),
                        locate(m_model, gate));
        startDefinition("define-gate", gate);
        writeLabel(gate);
        FormulaWriter formula(m_xml, m_graph.inputs[index], [this](int input) { writeReference(m_nodes[input]); });
        if (gate.is(tree::voteGate)) {
            const int needed = int(m_scope.number(Expression::parse(gate.properties.text(tree::threshold))));
            if (needed < 1 || needed > std::ssize(m_graph.inputs[index]))
                throw Error(Tr::tr("“%1” does not fit the number of inputs, which is %2.")
                                .arg(needed)
                                .arg(m_graph.inputs[index].size()),
                            locate(m_model, gate));
            formula.writeVote(needed, [&] { return m_identifiers.another(m_identifiers.of(gate.name())); });
            return;
        }
        if (gate.is(tree::xorGate))
            formula.writeXor();
        else
            formula.writePlain(gate.is(tree::inhibitGate) ? tree::andGate : gate.kind);
        m_xml.end();
    }

    /// The name and arguments of the format's law for that life, less the time. Empty if it has none.
    QStringList lawOf(const Properties& life) const {
        using namespace component;
        const auto argumentsOf = [&](const Field& field, const char* family) {
            const Expression law = Expression::parse(life.has(field) ? life.text(field) : "0");
            if (!isDistribution(law))
                return family == QLatin1String("exponential") ? QStringList{law.text()} : QStringList();
            QStringList texts;
            for (const Expression& operand : law.operands()) {
                if (law.function().name == QLatin1String(family))
                    texts << operand.text();
            }
            return texts;
        };
        if (life.has(replaceAt))
            return {};
        const QStringList rate = argumentsOf(failure, "exponential");
        const QStringList mending = argumentsOf(repair, "exponential");
        const bool isPlain = !life.has(repair) && !life.has(initiallyFailed) && !life.has(testInterval);
        if (const QStringList weibull = argumentsOf(failure, "weibull"); isPlain && !weibull.isEmpty())
            return {"Weibull", weibull[1], weibull[0], weibull.value(2, "0")};
        if (rate.isEmpty() || mending.isEmpty() || (life.has(testInterval) && life.has(initiallyFailed)))
            return {};
        if (isPlain)
            return {"exponential", rate[0]};
        if (!life.has(testInterval))
            return {"GLM", life.text(initiallyFailed), rate[0], mending[0]};
        const QStringList schedule = {life.text(testInterval),
                                      life.text(life.has(firstTest) ? firstTest : testInterval)};
        return QStringList{"periodic-test", rate[0]} + (life.has(repair) ? mending : QStringList()) + schedule;
    }

    void writeProbability(const Node& event) {
        const Properties& properties = event.properties;
        if (properties.applies(component::probability)) {
            if (properties.has(component::probability))
                m_expressions.write(properties.text(component::probability));
            return;
        }
        const QStringList law = properties.applies(component::failure) ? lawOf(properties) : QStringList();
        if (law.isEmpty()) {
            m_expressions.writeNumber(m_scope.solve(m_model, {.time = m_missionTime, .part = event.id}).value);
            m_fixed << event.name();
            return;
        }
        m_xml.start(law.front());
        for (const QString& argument : law.mid(1))
            m_expressions.write(argument);
        m_xml.leaf("system-mission-time");
        m_xml.end();
    }

    void writeEvent(const Node& event) {
        startDefinition(event.is(tree::house) ? "define-house-event" : "define-basic-event", event);
        writeLabel(event);
        if (event.is(tree::undeveloped)) {
            m_xml.start("attributes");
            m_xml.leaf("attribute", {{"name", "flavor"}, {"value", "undeveloped"}});
            m_xml.end();
        }
        if (event.is(tree::house)) {
            const bool occurs = m_scope.number(Expression::parse(event.properties.text(tree::occurs))) != 0;
            m_xml.leaf("constant", {{"value", occurs ? "true" : "false"}});
        } else {
            writeProbability(event);
        }
        m_xml.end();
    }

    void writeGroup(const Node& group) {
        const QString scheme = group.properties.text(component::commonCauseModel);
        const QStringList members = group.properties.list(component::members);
        startDefinition("define-CCF-group", group, {{"model", scheme == u"mgl" ? "MGL" : scheme + "-factor"}});
        m_xml.start("members");
        for (const QString& member : members) {
            m_members << member;
            writeReference(*m_model.diagram.nodeNamed(member));
        }
        m_xml.end();
        const Node& first = *m_model.diagram.nodeNamed(members.front());
        m_xml.start("distribution");
        writeProbability(first);
        m_xml.end();
        m_xml.start("factors");
        qsizetype level = scheme == u"beta" ? members.size() : scheme == u"mgl" ? 2 : 1;
        for (const QString& factor : group.properties.list(component::factors)) {
            m_xml.start("factor", {{"level", QString::number(level++)}});
            m_expressions.write(factor);
            m_xml.end();
        }
        m_xml.end();
        m_xml.end();
        if (first.properties.applies(component::failure))
            m_exported.summary << Tr::tr("“%1” shares out a failure rate, and Open-PSA shares out the probability. "
                                         "They agree only while that is small.")
                                      .arg(group.name());
    }

    void summarise() {
        constexpr double usualMissionTime = 8760;
        const auto mention = [&](const QStringList& names, const QString& sentence) {
            if (!names.isEmpty())
                m_exported.summary << sentence.arg(names.join(", "));
        };
        mention(m_fixed, Tr::tr("Open-PSA has no law for these events, so they were written as their probability at "
                                "the mission time: %1."));
        mention(m_expressions.frozen(), Tr::tr("These were written as their values: %1."));
        mention(m_expressions.madeCertain(),
                Tr::tr("The uncertainty of these parameters is left out: %1. Open-PSA holds a uniform, normal, "
                       "lognormal or gamma distribution whose mean is the value and whose samples are all valid."));
        mention(m_renamed, Tr::tr("These names were changed to suit the format: %1."));
        if (m_missionTime != usualMissionTime)
            m_exported.summary << Tr::tr("The format does not hold the mission time. Give the other tool %1.")
                                      .arg(roundedText(m_missionTime));
    }

    const Scope& m_scope;
    const Model& m_model;
    const QList<Node>& m_nodes;
    tree::TreeGraph m_graph;
    Exported m_exported;
    XmlWriter m_xml;
    ExpressionWriter m_expressions;
    Identifiers m_identifiers;
    double m_missionTime;
    QSet<QString> m_members;
    QStringList m_fixed;
    QStringList m_renamed;
};

} // namespace

Exported write(const Project& project, const Model& model, const Job& job) {
    if (model.notation != QLatin1String(tree::id) && model.notation != QLatin1String(block::id))
        throw Error(Tr::tr("Open-PSA holds only fault trees and block diagrams."), locate(model));
    Project written = project;
    Id id = model.id;
    QStringList summary;
    if (model.notation == QLatin1String(block::id)) {
        block::Converted converted = block::toTree(project, model, job);
        id = converted.model.id = project.nextId();
        written.models << converted.model;
        summary = converted.warnings;
    }
    Evaluator evaluator(written, job);
    const Scope scope = evaluator.scope();
    Exported exported = Writer(scope, *find(scope.project().models, id)).write();
    exported.summary = summary + exported.summary;
    return exported;
}

} // namespace nines::exchange::open_psa
