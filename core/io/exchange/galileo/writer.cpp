#include "core/evaluation/evaluator.h"
#include "core/io/exchange/galileo/galileo.h"
#include "core/io/exchange/name_pool.h"
#include "core/model/notation.h"
#include "core/notations/joint/assembly.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

namespace nines::exchange::galileo {
namespace {

using logic::Structure;
using logic::Wiring;

QString lifeText(const Distribution& life) {
    const QString first = exactText(life.parameter(0));
    const QString second = exactText(life.parameter(1));
    if (life.isExponential())
        return "lambda=" + first;
    if (life.family() == Distribution::Family::Erlang)
        return QString("lambda=%1 phases=%2").arg(second, first);
    if (life.family() == Distribution::Family::Weibull && life.parameter(2) == 0)
        return QString("shape=%1 rate=%2").arg(first, second);
    if (life.family() == Distribution::Family::Lognormal)
        return QString("mean=%1 stddev=%2").arg(first, second);
    throw Error(Tr::tr("Galileo has no life such as %1.").arg(life.text()));
}

QString attributesOf(const logic::Fixed& fixed) {
    return "prob=" + exactText(fixed.state.down);
}

QString attributesOf(const logic::Life& life) {
    if (life.isReplaced())
        throw Error(Tr::tr("Galileo has no preventive replacement."));
    if (life.testInterval > 0 || life.initiallyFailed > 0 || !life.repair.isExponential())
        throw Error(Tr::tr("Galileo has no periodic tests, no lives that start failed and only exponential repairs."));
    const QString text = lifeText(life.failure) + " dorm=" + exactText(life.dormancy);
    return life.repair.never() ? text : text + " repair=" + exactText(life.repair.parameter(0));
}

QString attributesOf(const logic::Submodel& submodel) {
    throw Error(Tr::tr("Galileo has no submodels. Put a failure rate in place of “%1”.").arg(submodel.model->name));
}

class Writer {
public:
    explicit Writer(const logic::Instance& instance)
        : m_instance(instance), m_assembly(joint::assemble(instance)), m_wiring(m_assembly.wiring),
          m_names(m_wiring.vertexCount()) {}

    Exported exported() {
        // From the top down, so that an element keeps its name and the nodes that it was expanded into are numbered.
        for (int vertex = m_wiring.vertexCount() - 1; vertex >= 0; --vertex)
            m_names[vertex] = claimName(elementOf(vertex));
        m_gates << QString("toplevel %1;").arg(m_names[m_wiring.structure().top]);
        for (int node = m_wiring.nodeCount() - 1; node >= 0; --node) {
            const Node* element = elementOf(node);
            const Model& model = *m_instance.model;
            located(element ? locate(model, *element) : locate(model), [&] { writeNode(node); });
        }
        for (int vertex = m_wiring.nodeCount(); vertex < m_wiring.vertexCount(); ++vertex)
            m_gates << gateText(m_names[vertex], constraintKeyword(vertex), namesOfInputs(vertex));
        return {((m_gates + m_events).join(u'\n') + u'\n').toUtf8(), m_summary};
    }

private:
    const logic::Component& componentAt(int event) const {
        return m_instance.components[m_assembly.origins[m_wiring.componentOf(event)]];
    }

    const Node* elementOf(int vertex) const {
        const Structure& structure = m_wiring.structure();
        const Diagram& diagram = m_instance.model->diagram;
        if (vertex >= m_wiring.nodeCount())
            return diagram.node(structure.constraints[vertex - m_wiring.nodeCount()].element);
        const Structure::Node& node = structure.nodes[vertex];
        return diagram.node(node.op == Structure::Op::Event ? componentAt(vertex).element : node.element);
    }

    /// In quotes, and without what other tools take for the end of a name.
    QString claimName(const Node* element) {
        static const QRegularExpression unsafe(R"([\s"“”;=]|//|/\*)", QRegularExpression::UseUnicodePropertiesOption);
        const QString original = element && !element->name().isEmpty() ? element->name() : "G";
        const QString base = QString(original).replace(unsafe, "_");
        const QString name = m_pool.fresh(base);
        if (base != original)
            m_summary << Tr::tr("“%1” is written as “%2”.").arg(original, name);
        return u'"' + name + u'"';
    }

    QStringList namesOfInputs(int vertex) const {
        QStringList names;
        for (const int input : m_wiring[vertex].inputs)
            names << m_names[input];
        return names;
    }

    static QString gateText(const QString& name, const QString& keyword, const QStringList& inputs) {
        return QString("%1 %2 %3;").arg(name, keyword, inputs.join(u' '));
    }

    void writeNode(int node) {
        const Wiring::Vertex& vertex = m_wiring[node];
        const int inputs = int(vertex.inputs.size());
        const auto event = [&](const QString& attributes) {
            m_events.prepend(m_names[node] + u' ' + attributes + u';');
        };
        const auto gate = [&](const QString& keyword) {
            m_gates << gateText(m_names[node], keyword, namesOfInputs(node));
        };
        switch (vertex.op) {
        case Structure::Op::Event:
            return event(
                std::visit([](const auto& behaviour) { return attributesOf(behaviour); }, componentAt(node).behaviour));
        case Structure::Op::Not:
        case Structure::Op::Xor: throw Error(Tr::tr("Galileo has no negation. Save this tree as Open-PSA instead."));
        case Structure::Op::Pand: return gate(vertex.strict ? "pand<" : "pand");
        case Structure::Op::Por: return gate(vertex.strict ? "por<" : "por");
        case Structure::Op::Spare: return vertex.threshold > 0 ? writeStandby(node) : gate("wsp");
        case Structure::Op::False:
        case Structure::Op::True:
        case Structure::Op::And:
        case Structure::Op::Or:
        case Structure::Op::AtLeast: break;
        }
        if (vertex.threshold < 1 || vertex.threshold > inputs)
            event(vertex.threshold < 1 ? "prob=1" : "prob=0");
        else if (vertex.op == Structure::Op::AtLeast && vertex.threshold > 1 && vertex.threshold < inputs)
            gate(QString("%1of%2").arg(vertex.threshold).arg(inputs));
        else
            gate(vertex.threshold == 1 && vertex.op != Structure::Op::And ? "or" : "and");
    }

    /// One spare gate for each running copy, all sharing the waiting ones.
    void writeStandby(int node) {
        const Wiring::Vertex& group = m_wiring[node];
        if (group.chance < 1)
            throw Error(Tr::tr("Galileo has no switch-over that can fail."));
        const QStringList copies = namesOfInputs(node);
        QStringList places;
        for (int place = 0; place < group.threshold; ++place) {
            places << claimName(nullptr);
            m_gates << gateText(places.last(), "wsp", QStringList(copies[place]) + copies.mid(group.threshold));
        }
        m_gates << gateText(m_names[node], "or", places);
        const auto* life = std::get_if<logic::Life>(&componentAt(group.inputs.front()).behaviour);
        if (life && life->isRepaired())
            m_summary << Tr::tr("A standby block became spare gates, which go back to a primary once it is repaired.");
    }

    QString constraintKeyword(int vertex) const {
        if (m_wiring.kindOf(vertex) != Structure::Constraint::Kind::Dependency)
            return m_wiring.kindOf(vertex) == Structure::Constraint::Kind::Mutex ? "mutex" : "seq";
        return m_wiring[vertex].chance == 1 ? "fdep" : "pdep=" + exactText(m_wiring[vertex].chance);
    }

    const logic::Instance& m_instance;
    joint::Assembly m_assembly;
    const Wiring& m_wiring;
    QStringList m_names;
    NamePool m_pool;
    QStringList m_gates;
    QStringList m_events;
    QStringList m_summary;
};

} // namespace

Exported write(const Project& project, const Model& model, const Job& job) {
    Evaluator evaluator(project, job);
    const std::shared_ptr<System> system = evaluator.scope().system(model);
    const logic::Instance* instance = logic::instanceOf(*system);
    if (!instance)
        throw Error(Tr::tr("Only a fault tree or a block diagram can be written as Galileo."), locate(model));
    Exported exported = Writer(*instance).exported();
    if (!project.parameters.isEmpty())
        exported.summary << Tr::tr("Parameters are written as their present values.");
    return exported;
}

} // namespace nines::exchange::galileo
