#include "core/notations/block/conversion.h"

#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/components/sets.h"
#include "core/notations/tree/sketch.h"
#include "core/notations/tree/tree_notation.h"
#include "core/numerics/logic/bdd/circuit.h"
#include "core/support/numbers.h"

namespace nines::block {
namespace {

using logic::Circuit;
using logic::indexOf;
using logic::isNegated;
using logic::Literal;

constexpr int mostCopiesDrawn = 200;
constexpr double mostCutSetsDrawn = 40;
constexpr double mostBlocksDrawn = 2000;

/// The logic of a model without its common-cause groups and its crews, which are carried over as they are.
class Original {
public:
    Original(const Project& project, const Model& model, const Job& job)
        : m_evaluator(withoutGroups(project, model), job),
          m_system(m_evaluator.scope().system(*find(m_evaluator.scope().project().models, model.id))) {}

    logic::LogicSystem& system() const { return m_system->asLogic()->part(noId); }
    const logic::Component& component(int number) const { return system().instance().components[number]; }
    const Node& node(int number) const { return *system().instance().model->diagram.node(component(number).element); }

    Circuit circuit() const {
        Circuit result = logic::reduced(Circuit(*system().instance().structure));
        if (indexOf(result.root()) == 0)
            throw Error(Tr::tr("It is always up or always down, so there is nothing to draw."),
                        locate(*system().instance().model));
        return result;
    }

private:
    static Project withoutGroups(Project project, const Model& model) {
        QSet<Id> groups;
        for (const Node& node : model.diagram.nodes()) {
            if (node.is(nines::component::commonCause) || node.is(crew::kind))
                groups << node.id;
        }
        find(project.models, model.id)->diagram.remove(groups);
        return project;
    }

    Evaluator m_evaluator;
    std::shared_ptr<System> m_system;
};

Converted startOn(const Project& project, const Model& source, const char* notation, const QString& suffix) {
    Converted converted{{.name = uniqueName(source.name + suffix, namesOf(project.models)), .notation = notation}};
    QStringList frozen;
    for (const Node& node : source.diagram.nodes()) {
        for (const Field* field : {&copies, &required, &tree::threshold, &tree::occurs}) {
            if (node.properties.has(*field) && !parseNumber(node.properties.text(*field)) &&
                !node.properties.flag(*field))
                frozen << node.properties.text(*field);
        }
    }
    frozen.removeDuplicates();
    if (!frozen.isEmpty())
        converted.warnings << Tr::tr("The new model is drawn for the present values of %1, and does not follow them.")
                                  .arg(frozen.join(", "));
    return converted;
}

/// A part that never decides whether the system is up is not drawn again, and so no longer takes a crew's time.
void carryCrewsOver(const Project& project, const Model& source, Converted& converted) {
    const QStringList drawn = converted.model.diagram.names();
    for (const Node* node : crew::crewsOf(source)) {
        for (const Id client : crew::dependents(project, source, node->name())) {
            const QString name = source.diagram.node(client)->name();
            if (!drawn.contains(name)) {
                converted.warnings << Tr::tr("“%1” cannot bring the system down and is left out, so it no longer takes "
                                             "the time of the crew “%2”.")
                                          .arg(name, node->name());
            }
        }
        converted.model.diagram.add(Node{.kind = node->kind, .properties = node->properties});
    }
}

/// How many failed inputs fail a gate of a circuit without negation. There, an OR is an AND of working inputs.
int thresholdOf(const Circuit& circuit, std::size_t index) {
    const Circuit::Gate& gate = circuit[index];
    if (gate.kind == Circuit::Kind::AtLeast)
        return gate.value;
    // Follow first inputs down to something whose plain literal means a failure.
    bool countsWorking = false;
    for (; circuit[index].kind == Circuit::Kind::And; index = indexOf(circuit[index].inputs.front()))
        countsWorking = countsWorking != isNegated(circuit[index].inputs.front());
    return countsWorking ? 1 : int(gate.inputs.size());
}

Node recast(const Node& node, const Notation& notation, const char* kind) {
    Node result{.kind = kind, .properties = node.properties};
    result.properties.keepOnly(notation.nodeKind(kind)->fields);
    return result;
}

class TreeMaker {
public:
    TreeMaker(const Model& blocks, const Original& original)
        : m_blocks(blocks), m_original(original), m_taken(blocks.diagram.names()) {}

    Diagram draw(const Job& job) {
        const int count = int(m_original.system().instance().components.size());
        for (int number = 0; number < count; ++number)
            m_failures.push_back(failureOf(number));
        const Circuit circuit = m_original.circuit();
        int top = hasRepeats(circuit) ? fromCutSets(job) : -1;
        top = top < 0 ? fromCircuit(circuit) : top;
        for (const Node& node : m_blocks.diagram.nodes()) {
            if (!node.is(component::commonCause))
                continue;
            QStringList members;
            for (const QString& member : node.properties.list(component::members))
                members << m_eventsOf.value(member);
            m_sketch.push_back(
                {{.kind = node.kind, .properties = Properties(node.properties).set(component::members, members)}});
        }
        m_topName = m_sketch[top].node.name();
        return tree::drawTree(m_sketch, top);
    }

    const QString& topName() const { return m_topName; }

private:
    static bool hasRepeats(const Circuit& circuit) { return std::ranges::max(circuit.uses()) > 1; }

    int add(Node node, const QString& name, std::vector<int> inputs = {}) {
        m_sketch.push_back({std::move(node), std::move(inputs)});
        m_sketch.back().node.properties.set(element::name, name);
        return int(m_sketch.size()) - 1;
    }

    QString freeName(const QString& base) { return m_taken.emplace_back(uniqueName(base, m_taken)); }

    int gate(int needed, std::vector<int> inputs, const QString& name = {}) {
        if (inputs.size() == 1)
            return inputs.front();
        Node node{.kind = needed == 1 ? tree::orGate : needed == std::ssize(inputs) ? tree::andGate : tree::voteGate};
        if (node.is(tree::voteGate))
            node.properties.set(tree::threshold, QString::number(needed));
        return add(std::move(node), name.isEmpty() ? freeName("G" + QString::number(++m_gateCount)) : name,
                   std::move(inputs));
    }

    int failureOf(int number) {
        const logic::Component& source = m_original.component(number);
        const Node& drawn = m_original.node(number);
        if (source.copies > mostCopiesDrawn)
            throw Error(Tr::tr("A tree draws every copy, and this block has more than 200."), locate(m_blocks, drawn));
        if (source.standby && (source.required > 1 || source.switchSuccess < 1))
            throw Error(Tr::tr("A spare gate has one running input and a perfect switch, so this standby block has no "
                               "equivalent."),
                        locate(m_blocks, drawn));
        Node event = recast(drawn, tree::notation(), tree::basic);
        if (source.standby)
            event.properties.set(component::dormancy, drawn.properties.text(standbyDormancy));
        std::vector<int> events;
        for (int copy = 1; copy <= source.copies; ++copy) {
            const QString name =
                source.copies == 1 ? drawn.name() : freeName(drawn.name() + '_' + QString::number(copy));
            m_eventsOf[drawn.name()] << name;
            events.push_back(add(event, name));
        }
        return source.standby ? add({.kind = tree::spareGate}, drawn.name(), events)
                              : gate(logic::copiesInSet(source, logic::SetKind::Cut), events, drawn.name());
    }

    /// The plainest tree of a small network that is not series-parallel. Negative if it would not be small.
    int fromCutSets(const Job& job) {
        const logic::Instance& instance = m_original.system().instance();
        const std::vector<double> ones(instance.components.size(), 1);
        const logic::MinimalSets sets(m_original.system().diagram(job), logic::SetKind::Cut, ones, job);
        if (sets.count() > mostCutSetsDrawn)
            return -1;
        std::vector<int> causes;
        for (logic::MinimalSets::Set& set :
             sets.heaviest(std::vector<double>(ones.size(), 0.5), std::size_t(sets.count()), job)) {
            std::ranges::transform(set.members, set.members.begin(), [&](int member) { return m_failures[member]; });
            causes.push_back(gate(int(set.members.size()), set.members));
        }
        return gate(1, causes);
    }

    int fromCircuit(const Circuit& circuit) {
        const std::vector<int> uses = circuit.uses();
        std::vector<int> images(circuit.size());
        for (std::size_t index = 1; index < circuit.size(); ++index) {
            const Circuit::Gate& source = circuit[index];
            std::vector<int> inputs;
            for (const Literal input : source.inputs)
                inputs.push_back(images[indexOf(input)]);
            if (uses[index] > 0)
                images[index] = source.kind == Circuit::Kind::Variable ? m_failures[source.value]
                                                                       : gate(thresholdOf(circuit, index), inputs);
        }
        return images[indexOf(circuit.root())];
    }

    const Model& m_blocks;
    const Original& m_original;
    QStringList m_taken;
    std::vector<tree::Sketched> m_sketch;
    std::vector<int> m_failures;
    QHash<QString, QStringList> m_eventsOf;
    QString m_topName;
    int m_gateCount = 0;
};

/// OR is a series and AND a parallel. The count of blocks is bounded first, and that bounds the recursion.
class BlockMaker {
public:
    BlockMaker(const Model& tree, const Original& original)
        : m_tree(tree), m_original(original), m_circuit(original.circuit()) {}

    Diagram draw() {
        std::vector<double> sizes(m_circuit.size());
        for (std::size_t index = 1; index < sizes.size(); ++index) {
            sizes[index] = m_circuit[index].inputs.empty() ? 1 : 0;
            for (const Literal input : m_circuit[index].inputs)
                sizes[index] += sizes[indexOf(input)];
        }
        if (sizes[indexOf(m_circuit.root())] > mostBlocksDrawn)
            throw Error(Tr::tr("Its block diagram would have more than 2000 blocks. Convert a smaller tree."),
                        locate(m_tree));
        const Id start = m_diagram.add(Node{.kind = source});
        const Ends whole = lay(indexOf(m_circuit.root()));
        link({start}, whole.entries);
        link(whole.exits, {m_diagram.add(Node{.kind = sink})});
        for (const Node& node : m_tree.diagram.nodes()) {
            if (node.is(component::commonCause))
                m_diagram.add(Node{.kind = node.kind, .properties = node.properties});
        }
        return m_diagram;
    }

private:
    struct Ends {
        QList<Id> entries;
        QList<Id> exits;
    };

    void link(const QList<Id>& exits, const QList<Id>& entries) {
        const QList<Id> starts = exits.size() > 1 && entries.size() > 1 ? QList<Id>{gathered(exits)} : exits;
        for (const Id from : starts) {
            for (const Id to : entries)
                m_diagram.add(Edge{.kind = wire, .from = from, .to = to});
        }
    }

    Id gathered(const QList<Id>& exits, int needed = 1) {
        if (exits.size() == 1)
            return exits.front();
        const Id meeting =
            m_diagram.add(Node{.kind = junction, .properties = Properties().set(required, QString::number(needed))});
        link(exits, {meeting});
        return meeting;
    }

    Ends lay(std::size_t index) {
        const Circuit::Gate& gate = m_circuit[index];
        if (gate.kind == Circuit::Kind::Variable) {
            const Node& event = m_original.node(gate.value);
            const Id id = m_diagram.add(
                m_drawn.contains(event.id)
                    ? Node{.kind = mirror, .properties = Properties().set(component::original, event.name())}
                    : recast(event, notation(), block));
            m_drawn << event.id;
            return {{id}, {id}};
        }
        const int fatal = thresholdOf(m_circuit, index);
        const int needed = int(gate.inputs.size()) - fatal + 1;
        Ends ends;
        for (const Literal input : gate.inputs) {
            const Ends next = lay(indexOf(input));
            if (fatal == 1 && !ends.entries.isEmpty()) {
                link(std::exchange(ends.exits, next.exits), next.entries);
            } else {
                ends.entries << next.entries;
                ends.exits << (fatal == 1 || needed == 1 ? next.exits : QList<Id>{gathered(next.exits)});
            }
        }
        return fatal == 1 || needed == 1 ? ends : Ends{ends.entries, {gathered(ends.exits, needed)}};
    }

    const Model& m_tree;
    const Original& m_original;
    Circuit m_circuit;
    Diagram m_diagram;
    QSet<Id> m_drawn;
};

} // namespace

Converted toTree(const Project& project, const Model& blocks, const Job& job) {
    if (notation().hasDemand(blocks)) {
        throw Error(Tr::tr("A fault tree knows only whether each part works, so it cannot account for the demand. "
                           "Clear the demand to convert the wiring, or use this diagram as an event of a tree."),
                    locate(blocks, &demand));
    }
    Converted converted = startOn(project, blocks, tree::id, "_tree");
    if (notation().hasFlow(blocks))
        converted.warnings << Tr::tr("A fault tree has no capacities, so they are left out.");
    const Original original(project, blocks, job);
    TreeMaker maker(blocks, original);
    converted.model.diagram = maker.draw(job);
    converted.model.properties.set(tree::top, maker.topName());
    carryCrewsOver(project, blocks, converted);
    return converted;
}

Converted toBlocks(const Project& project, const Model& tree, const Job& job) {
    Converted converted = startOn(project, tree, id, "_blocks");
    const Original original(project, tree, job);
    const logic::Structure& structure = *original.system().instance().structure;
    const auto refuse = [&](Id element) {
        const Node* node = tree.diagram.node(element);
        throw Error(Tr::tr("A block diagram cannot show negation or the order of failures, so only a tree of AND, OR "
                           "and voting gates can be converted."),
                    node ? locate(tree, *node) : locate(tree));
    };
    for (const logic::Structure::Node& node : structure.nodes) {
        if (!logic::Structure::isMonotone(node.op))
            refuse(node.element);
    }
    for (const logic::Structure::Constraint& constraint : structure.constraints)
        refuse(constraint.element);
    converted.model.diagram = BlockMaker(tree, original).draw();
    carryCrewsOver(project, tree, converted);
    return converted;
}

} // namespace nines::block
