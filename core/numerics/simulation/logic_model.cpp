#include "core/numerics/simulation/logic_model.h"

#include "core/numerics/simulation/delays.h"
#include "core/numerics/simulation/logic_actor.h"

#include <algorithm>
#include <map>
#include <set>

namespace nines::simulation {
namespace {

using logic::Structure;
using logic::Wiring;

/// The vertices and all that can affect them, in rising order.
std::set<int> coneOf(const Layout& layout, std::vector<int> open) {
    std::set<int> cone(open.begin(), open.end());
    const auto add = [&](const std::vector<int>& sources) {
        std::ranges::copy_if(sources, std::back_inserter(open), [&](int source) { return cone.insert(source).second; });
    };
    for (std::vector<bool> isTaken(layout.couplings.size()); !open.empty();) {
        const int vertex = open.back();
        open.pop_back();
        add(layout.wiring.influences(vertex));
        for (std::size_t index = 0; index < isTaken.size(); ++index) {
            if (!isTaken[index] && std::ranges::binary_search(layout.couplings[index], vertex)) {
                isTaken[index] = true;
                add(layout.couplings[index]);
            }
        }
    }
    return cone;
}

bool isCoupled(const Layout& layout, int node) {
    return std::ranges::any_of(
        layout.couplings, [&](const std::vector<int>& events) { return std::ranges::binary_search(events, node); });
}

/// Which nodes the top reaches through the gates that are not `isLeaf`.
std::vector<bool> reachedFrom(const Wiring& wiring, int top, const std::vector<bool>& isLeaf) {
    std::vector<bool> reached(wiring.nodeCount());
    reached[top] = true;
    for (int node = top; node >= 0; --node) {
        if (!reached[node] || isLeaf[node])
            continue;
        for (const int input : wiring[node].inputs)
            reached[input] = true;
    }
    return reached;
}

/// The nodes at which static logic must stop for them to be independent. Where two are tied, their gates take over.
std::vector<bool> independentLeaves(const Layout& layout, int top) {
    const Wiring& wiring = layout.wiring;
    std::vector<bool> isLeaf(wiring.nodeCount());
    for (int node = 0; node < wiring.nodeCount(); ++node) {
        const Structure::Node& own = wiring.structure().nodes[node];
        isLeaf[node] =
            own.op == Structure::Op::Event || own.isDynamic() || wiring.influences(node).size() > own.inputs.size();
    }
    for (bool isTied = true; isTied && !isLeaf[top];) {
        const std::vector<bool> reached = reachedFrom(wiring, top, isLeaf);
        std::vector<int> owners(wiring.vertexCount(), -1);
        std::set<int> tied;
        for (int leaf = 0; leaf <= top; ++leaf) {
            if (!reached[leaf] || !isLeaf[leaf])
                continue;
            for (const int vertex : coneOf(layout, {leaf})) {
                if (const int other = std::exchange(owners[vertex], leaf); other >= 0)
                    tied.insert({other, leaf});
            }
        }
        for (const int leaf : tied) {
            for (const int parent : wiring[leaf].parents)
                isLeaf[parent] = true;
        }
        isTied = !tied.empty();
    }
    return isLeaf;
}

Split::Part loneComponent(const Part& part) {
    if (part.isFixed())
        return {.state = part.chance.down > 0 ? part.chance : UpDown{1 - part.initiallyFailed, part.initiallyFailed}};
    if (part.model)
        return {.model = part.model};
    const Structure single{.nodes = {{.op = Structure::Op::Event}}, .componentCount = 1};
    return {.model = std::make_shared<LogicModel>(std::make_shared<Layout>(Layout{Wiring(single), {part}, {0}}), 0)};
}

} // namespace

bool Part::driftsSlowly() const {
    const auto isRandom = [](const Distribution& delay) {
        return !delay.never() && delay.family() != Distribution::Family::Deterministic;
    };
    if (isReplaced())
        return recovers() && !isClockwork();
    return isRepaired() && (isNarrow(failure) || isNarrow(repair)) && (isRandom(failure) || isRandom(repair));
}

double Part::timeScale() const {
    const double life = failure.never() ? 0 : timeScaleOf(failure);
    const double outage = (repair.never() ? 0 : timeScaleOf(repair)) + testInterval;
    if (isReplaced()) {
        const double cycle = failure.meanTime(replaceAt) + (isDownForReplacement() ? timeScaleOf(replacement) : 0);
        const double fails = failure.at(replaceAt).down;
        return (isRepaired() || fails == 0 ? cycle + outage : cycle / fails) + firstTest;
    }
    // A short outage leaves a memoryless life as it was, so only the outage has to be forgotten.
    const bool forgetsAtOnce = failure.isExponential() && isRepaired();
    return (forgetsAtOnce ? outage : life + outage) + firstTest;
}

LogicModel::LogicModel(std::shared_ptr<const Layout> layout, int top, const std::vector<int>& bystanders)
    : m_layout(std::move(layout)), m_top(top) {
    const Wiring& wiring = m_layout->wiring;
    std::vector<int> roots = bystanders;
    roots.push_back(top);
    for (const int vertex : coneOf(*m_layout, roots)) {
        if (wiring[vertex].op == Structure::Op::Event)
            m_components.push_back(wiring.componentOf(vertex));
    }
}

std::unique_ptr<Actor> LogicModel::makeActor(Engine& engine) const {
    std::unique_ptr<Actor> actor;
    engine.dispatch().withCrews(m_layout->crews,
                                [&] { actor = std::make_unique<LogicActor>(*m_layout, m_top, m_components, engine); });
    return actor;
}

bool LogicModel::isKnownToStayDown() const {
    const auto lasts = [this](int component) {
        const Part& part = partOf(component);
        return part.model ? part.model->isKnownToStayDown() : !part.recovers();
    };
    return !m_layout->gauge && m_layout->wiring.structure().isCoherent() && std::ranges::all_of(m_components, lasts);
}

bool LogicModel::hasPart(const std::function<bool(const Part&)>& test) const {
    std::set<int> kinds;
    return std::ranges::any_of(m_components, [&](int component) {
        return kinds.insert(m_layout->kinds[component]).second && test(partOf(component));
    });
}

bool LogicModel::keepsTime() const {
    return hasPart([](const Part& part) {
        return part.model ? part.model->keepsTime() : part.testInterval > 0 || part.isClockwork();
    });
}

bool LogicModel::followsCalendar() const {
    return hasPart([](const Part& part) { return part.model ? part.model->followsCalendar() : part.testInterval > 0; });
}

bool LogicModel::hasNarrowDelays() const {
    return hasPart([](const Part& part) { return part.model ? part.model->hasNarrowDelays() : part.driftsSlowly(); });
}

std::optional<Split> LogicModel::split() const {
    if (m_layout->gauge)
        return std::nullopt;
    const Wiring& wiring = m_layout->wiring;
    const std::vector<bool> isLeaf = independentLeaves(*m_layout, m_top);
    const auto isLone = [&](int node) {
        return wiring[node].op == Structure::Op::Event && wiring.influences(node).empty() &&
               !isCoupled(*m_layout, node);
    };
    if (isLeaf[m_top]) {
        const Model* inner = isLone(m_top) ? partOf(wiring.componentOf(m_top)).model.get() : nullptr;
        return inner ? inner->split() : std::nullopt;
    }

    Split split;
    const std::vector<bool> reached = reachedFrom(wiring, m_top, isLeaf);
    std::vector<int> renumbered(wiring.nodeCount());
    std::map<int, int> partOfKind;
    for (int node = 0; node <= m_top; ++node) {
        if (!reached[node])
            continue;
        renumbered[node] = int(split.structure.nodes.size());
        if (!isLeaf[node]) {
            for (int& input : split.structure.nodes.emplace_back(wiring.structure().nodes[node]).inputs)
                input = renumbered[input];
            continue;
        }
        split.structure.nodes.push_back({.op = Structure::Op::Event, .value = split.structure.componentCount++});
        const int kind = isLone(node) ? m_layout->kinds[wiring.componentOf(node)] : -1 - node;
        const auto [entry, isNew] = partOfKind.emplace(kind, int(split.parts.size()));
        if (isNew)
            split.parts.push_back(kind >= 0 ? loneComponent(m_layout->parts[kind])
                                            : Split::Part{.model = std::make_shared<LogicModel>(m_layout, node)});
        split.partOfComponent.push_back(entry->second);
    }
    split.structure.top = renumbered[m_top];
    return split;
}

} // namespace nines::simulation
