#include "core/notations/tree/tree_graph.h"

#include "core/expression/names.h"
#include "core/notations/tree/tree_notation.h"

namespace nines::tree {
namespace {

constexpr int none = TreeGraph::none;

class GraphReader {
public:
    GraphReader(const Model& model, TreeGraph& graph)
        : m_model(model), m_nodes(model.diagram.nodes()), m_graph(graph) {}

    void read() {
        resolveOriginals();
        collectInputs();
        for (int index = 0; index < m_nodes.size(); ++index) {
            if (hasInputs(m_nodes[index]))
                checkInputCount(index);
        }
        sortBottomUp();
        findTop();
        findLookalikes();
    }

private:
    void complain(int index, const QString& cause, Problem::Severity severity = Problem::Severity::Error) {
        m_graph.problems.push_back({cause, locate(m_model, m_nodes[index]), severity});
    }

    int placeOf(Id id) const { return int(m_model.diagram.node(id) - m_nodes.constData()); }

    int named(const QString& name) {
        if (m_named.isEmpty()) {
            m_named.reserve(m_nodes.size());
            for (int index = 0; index < m_nodes.size(); ++index) {
                if (m_nodes[index].properties.has(element::name) && hasOutput(m_nodes[index]))
                    m_named.insert(m_nodes[index].name(), index);
            }
        }
        return m_named.value(name, none);
    }

    QString unknown(const QString& name) const {
        return Tr::tr("There is no gate or event “%1”.").arg(name) + suggestion(name, m_model.diagram.names());
    }

    void resolveOriginals() {
        m_graph.originals.resize(m_nodes.size());
        for (int index = 0; index < m_nodes.size(); ++index) {
            const Node& node = m_nodes[index];
            const bool refers = node.is(repeat) || node.is(transfer);
            const QString name = refers ? node.properties.text(component::original) : QString();
            m_graph.originals[index] = refers ? named(name) : index;
            if (m_graph.originals[index] == none)
                complain(index,
                         name.isEmpty() ? Tr::tr("Choose the event or gate that it stands for.") : unknown(name));
        }
    }

    void collectInputs() {
        m_graph.inputs.resize(m_nodes.size());
        m_isUsed.resize(m_nodes.size());
        m_inputCounts.resize(m_nodes.size());
        for (const Edge& edge : m_model.diagram.edges()) {
            const int gate = placeOf(edge.from);
            const int child = placeOf(edge.to);
            ++m_inputCounts[gate];
            if (!hasInputs(m_nodes[gate])) {
                complain(gate, Tr::tr("Only a gate can have inputs. Delete the line below it."));
            } else if (!hasOutput(m_nodes[child])) {
                complain(child, Tr::tr("It has no output, so it cannot be the input of a gate. Delete that line."));
            } else if (const int original = m_graph.originals[child]; original != none) {
                m_graph.inputs[gate].push_back(original);
                // Being constrained does not keep a gate from being the top, but being a trigger does.
                m_isUsed[original] = m_isUsed[original] || hasOutput(m_nodes[gate]) || m_nodes[gate].is(dependency) ||
                                     !hasInputs(m_nodes[original]);
            }
        }
    }

    void checkInputCount(int index) {
        const Node& gate = m_nodes[index];
        const int count = m_inputCounts[index];
        if (count == 0)
            complain(index, Tr::tr("It has no inputs. Join an event or a gate to it, or delete it."));
        else if (count != 1 && gate.is(notGate))
            complain(index, Tr::tr("A NOT gate takes one input. For several, use a NOR or a NAND gate."));
        else if (count != 2 && gate.is(inhibitGate))
            complain(index, Tr::tr("An inhibit gate takes two inputs: the event, and then its condition."));
        else if (count == 1 && gate.is(dependency))
            complain(index, Tr::tr("A dependency takes its trigger, and then at least one event that it brings down."));
    }

    void reportCycle(const std::vector<std::pair<int, std::size_t>>& path, int start) {
        constexpr qsizetype mostNamed = 12;
        QStringList names;
        for (auto step = std::ranges::find(path, start, &std::pair<int, std::size_t>::first); step != path.end();
             ++step)
            names << m_nodes[step->first].name();
        if (names.size() > mostNamed)
            names = names.first(mostNamed) << "…";
        names << m_nodes[start].name();
        complain(start, Tr::tr("It depends on itself: %1. Remove one of these inputs.").arg(names.join(" → ")));
    }

    void sortBottomUp() {
        enum class State : char { New, Open, Done };
        std::vector<State> states(m_nodes.size(), State::New);
        bool hasCycle = false;
        std::vector<std::pair<int, std::size_t>> path;
        for (int start = 0; start < m_nodes.size(); ++start) {
            if (states[start] != State::New || m_graph.originals[start] != start)
                continue;
            states[start] = State::Open;
            for (path.emplace_back(start, 0); !path.empty();) {
                auto& [node, next] = path.back();
                if (next == m_graph.inputs[node].size()) {
                    states[node] = State::Done;
                    m_graph.bottomUp.push_back(node);
                    path.pop_back();
                } else if (const int input = m_graph.inputs[node][next++]; states[input] == State::New) {
                    states[input] = State::Open;
                    path.emplace_back(input, 0);
                } else if (states[input] == State::Open && !std::exchange(hasCycle, true)) {
                    reportCycle(path, input);
                }
            }
        }
    }

    void findTop() {
        std::vector<int> gates;
        std::vector<int> events;
        for (int index = 0; index < m_nodes.size(); ++index) {
            if (!m_isUsed[index] && m_graph.originals[index] == index && hasOutput(m_nodes[index]))
                (hasInputs(m_nodes[index]) ? gates : events).push_back(index);
        }
        const std::vector<int>& roots = gates.empty() ? events : gates;
        if (const QString chosen = m_model.properties.text(top); !chosen.isEmpty()) {
            m_graph.top = named(chosen);
            if (m_graph.top == none)
                m_graph.problems.push_back({unknown(chosen), locate(m_model, &top)});
        } else if (roots.size() == 1) {
            m_graph.top = roots.front();
        } else if (roots.size() > 1) {
            complain(roots[1], Tr::tr("Both “%1” and “%2” could be the top event. Join them under one gate, or choose "
                                      "the top event in the properties of the model.")
                                   .arg(m_nodes[roots[0]].name(), m_nodes[roots[1]].name()));
        } else if (m_graph.problems.empty()) {
            m_graph.problems.push_back(
                {Tr::tr("The tree has no top event. Add a gate and its events."), locate(m_model)});
        }
        for (const int event : events) {
            if (event != m_graph.top && m_graph.top != none)
                complain(event, Tr::tr("It is the input of no gate, so it has no effect."), Problem::Severity::Warning);
        }
    }

    /// A repeated event whose name was mistyped counts as independent, and the answer looks as good as any.
    void findLookalikes() {
        QHash<QString, int> seen;
        for (int index = 0; index < m_nodes.size(); ++index) {
            if (!isEvent(m_nodes[index]))
                continue;
            const QString name = m_nodes[index].name();
            const QString plain = name.toCaseFolded().remove(' ');
            const QString other = m_nodes[seen.value(plain, index)].name();
            seen.insert(plain, index);
            if (other != name && plain.size() > 2) {
                complain(index,
                         Tr::tr("It is independent of “%1”. If they are one component, give it exactly that name on "
                                "the drawing.")
                             .arg(other),
                         Problem::Severity::Warning);
            }
        }
    }

    const Model& m_model;
    const QList<Node>& m_nodes;
    TreeGraph& m_graph;
    QHash<QString, int> m_named;
    std::vector<bool> m_isUsed;
    std::vector<int> m_inputCounts;
};

} // namespace

TreeGraph::TreeGraph(const Model& model) {
    GraphReader(model, *this).read();
}

bool isEvent(const Node& node) {
    return node.is(basic) || node.is(undeveloped);
}

} // namespace nines::tree
