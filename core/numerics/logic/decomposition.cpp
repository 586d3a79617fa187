#include "core/numerics/logic/decomposition.h"

#include "core/numerics/logic/visits.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <unordered_set>

namespace nines::logic {
namespace {

using Op = Structure::Op;
using DisjointSets = boost::disjoint_sets_with_storage<>;

/// Extends the marks to all descendants.
void markBelow(const Structure& structure, std::vector<bool>& marks) {
    for (std::size_t index = marks.size(); index-- > 0;) {
        if (marks[index])
            std::ranges::for_each(structure.nodes[index].inputs, [&](int input) { marks[input] = true; });
    }
}

/// The dynamic gates, and all that lies below them or below a constraint, and the events that share a crew.
std::vector<bool> tangledNodes(const Structure& structure) {
    const std::vector<Structure::Node>& nodes = structure.nodes;
    std::vector<bool> tangled(nodes.size());
    for (std::size_t index = 0; index < nodes.size(); ++index)
        tangled[index] = nodes[index].isDynamic();
    for (const Structure::Constraint& constraint : structure.constraints)
        std::ranges::for_each(constraint.inputs, [&](int input) { tangled[input] = true; });
    if (std::ranges::count(nodes, Op::Spare, &Structure::Node::op) > 0) {
        // A spare wakes with all that ordinary gates join it to, even gates that the top does not depend on.
        std::vector<bool> belowTop(nodes.size());
        belowTop[structure.top] = true;
        markBelow(structure, belowTop);
        for (std::size_t index = 0; index < nodes.size(); ++index)
            tangled[index] = tangled[index] || (!belowTop[index] && !nodes[index].inputs.empty());
    }
    markBelow(structure, tangled);
    for (const std::vector<int>& coupling : structure.couplings)
        std::ranges::for_each(coupling, [&](int event) { tangled[event] = true; });
    return tangled;
}

} // namespace

Decomposition::Decomposition(const Structure& structure)
    : m_structure(structure), m_tangleOf(structure.nodes.size(), -1) {
    if (!structure.constraints.empty() || !structure.couplings.empty() ||
        std::ranges::any_of(structure.nodes, &Structure::Node::isDynamic))
        findTangles();
}

void Decomposition::findTangles() {
    const std::vector<bool> tangled = tangledNodes(m_structure);
    DisjointSets sets(tangled.size());
    for (std::size_t index = 0; index < tangled.size(); ++index) {
        if (tangled[index])
            std::ranges::for_each(m_structure.nodes[index].inputs,
                                  [&](std::size_t input) { sets.union_set(index, input); });
    }
    for (const Structure::Constraint& constraint : m_structure.constraints) {
        for (const int input : constraint.inputs)
            sets.union_set(constraint.inputs.front(), input);
    }
    for (const std::vector<int>& coupling : m_structure.couplings)
        std::ranges::for_each(coupling, [&](int event) { sets.union_set(coupling.front(), event); });
    std::unordered_map<std::size_t, int> numbers;
    for (std::size_t index = 0; index < tangled.size(); ++index) {
        if (!tangled[index])
            continue;
        m_tangleOf[index] = numbers.try_emplace(sets.find_set(index), int(numbers.size())).first->second;
        m_tangles.resize(numbers.size());
        m_tangles[m_tangleOf[index]].nodes.push_back(int(index));
        m_tangles[m_tangleOf[index]].actsDownwards |= m_structure.nodes[index].op == Op::Spare;
    }
    for (int index = 0; index < std::ssize(m_structure.constraints); ++index) {
        Tangle& tangle = m_tangles[m_tangleOf[m_structure.constraints[index].inputs.front()]];
        tangle.constraints.push_back(index);
        tangle.actsDownwards = true;
    }
    for (const std::vector<int>& coupling : m_structure.couplings)
        m_tangles[m_tangleOf[coupling.front()]].actsDownwards = true;
}

Excerpt Decomposition::excerpt(Structure::Node top) const {
    Excerpt result;
    std::unordered_map<int, int> images;
    std::vector<int> kept;
    const auto keep = [&](int node) {
        if (images.try_emplace(node).second)
            kept.push_back(node);
    };
    std::ranges::for_each(top.inputs, keep);
    std::unordered_set<int> tangles;
    for (std::size_t i = 0; i < kept.size(); ++i) { // NOLINT(modernize-loop-convert): the list grows
        const int node = kept[i];
        std::ranges::for_each(m_structure.nodes[node].inputs, keep);
        if (m_tangleOf[node] >= 0 && m_tangles[m_tangleOf[node]].actsDownwards &&
            tangles.insert(m_tangleOf[node]).second) {
            const Tangle& tangle = m_tangles[m_tangleOf[node]];
            std::ranges::for_each(tangle.nodes, keep);
            result.constraints.insert(result.constraints.end(), tangle.constraints.begin(), tangle.constraints.end());
        }
    }
    std::ranges::sort(kept);
    std::ranges::sort(result.constraints);

    Structure& part = result.structure;
    const auto renumber = [&](std::vector<int>& inputs) {
        for (int& input : inputs)
            input = images[input];
    };
    for (const int index : kept) {
        images[index] = int(part.nodes.size());
        Structure::Node& node = part.nodes.emplace_back(m_structure.nodes[index]);
        renumber(node.inputs);
        if (node.op == Op::Event)
            result.components.push_back(std::exchange(node.value, part.componentCount++));
    }
    for (const int index : result.constraints)
        renumber(part.constraints.emplace_back(m_structure.constraints[index]).inputs);
    for (const std::vector<int>& coupling : m_structure.couplings) {
        if (images.contains(coupling.front()))
            renumber(part.couplings.emplace_back(coupling));
    }
    renumber(top.inputs);
    part.top = top.inputs.size() == 1 ? top.inputs.front() : int(part.nodes.size());
    if (top.inputs.size() != 1)
        part.nodes.push_back(std::move(top));
    return result;
}

std::vector<std::vector<int>> Decomposition::independentGroups(const std::vector<int>& nodes) const {
    DisjointSets sets(nodes.size());
    std::unordered_map<int, std::size_t> owners; ///< of nodes, and of tangles by the complement of their number
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const auto claim = [&](int key) {
            const auto [owner, isNew] = owners.try_emplace(key, i);
            sets.union_set(owner->second, i);
            return isNew;
        };
        for (std::vector<int> open = {nodes[i]}; !open.empty();) {
            const int node = open.back();
            open.pop_back();
            if (m_tangleOf[node] >= 0)
                claim(~m_tangleOf[node]);
            else if (claim(node))
                open.insert(open.end(), m_structure.nodes[node].inputs.begin(), m_structure.nodes[node].inputs.end());
        }
    }
    std::map<std::size_t, std::vector<int>> bySet;
    for (std::size_t i = 0; i < nodes.size(); ++i)
        bySet[sets.find_set(i)].push_back(nodes[i]);
    std::vector<std::vector<int>> groups;
    groups.reserve(bySet.size());
    for (auto& entry : bySet)
        groups.push_back(std::move(entry.second));
    return groups;
}

std::vector<Excerpt> Decomposition::series() const {
    std::vector<int> causes;
    std::vector<bool> inSeries(m_structure.nodes.size());
    inSeries[m_structure.top] = true;
    for (int index = m_structure.top; index >= 0; --index) {
        const Structure::Node& node = m_structure.nodes[index];
        if (!inSeries[index])
            continue;
        const bool anyInputSuffices = node.op == Op::Or || (node.op == Op::AtLeast && node.value == 1) ||
                                      (node.op == Op::And && node.inputs.size() == 1);
        if (anyInputSuffices && m_tangleOf[index] < 0)
            std::ranges::for_each(node.inputs, [&](int input) { inSeries[input] = true; });
        else
            causes.push_back(index);
    }
    std::vector<std::vector<int>> groups = independentGroups(causes);
    if (groups.empty())
        groups.emplace_back();
    // Where the order matters, the gates above a group may tell which spares are awake, so one group stays whole.
    if (groups.size() == 1 && isDynamic())
        return {excerpt(m_structure.top)};
    std::vector<Excerpt> parts;
    parts.reserve(groups.size());
    for (std::vector<int>& group : groups)
        parts.push_back(excerpt({.op = Op::Or, .inputs = std::move(group)}));
    return parts;
}

Decomposition::Modules Decomposition::modules() const {
    const std::vector<Structure::Node>& nodes = m_structure.nodes;
    std::vector<Visit> visits = visitAll(
        nodes.size(), m_structure.top, [&](std::size_t index) -> const auto& { return nodes[index].inputs; },
        [](int input) { return input; });
    std::vector<Visit::Span> tangleSpans(m_tangles.size());
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        if (m_tangleOf[index] >= 0 && visits[index].entered != 0)
            tangleSpans[m_tangleOf[index]].cover({visits[index].entered, visits[index].entered});
    }

    // A node is unsettled if it depends on a tangle that no module below it encloses.
    std::vector<bool> unsettled(nodes.size());
    const auto passesUp = [&](int input) { return unsettled[input] && !visits[input].isModule(); };
    for (int index = 0; index <= m_structure.top; ++index) {
        if (m_tangleOf[index] >= 0)
            visits[index].below.cover(tangleSpans[m_tangleOf[index]]);
        for (const int input : nodes[index].inputs)
            visits[index].below.cover(visits[input].span());
        unsettled[index] = m_tangleOf[index] >= 0 || std::ranges::any_of(nodes[index].inputs, passesUp);
    }

    Modules result{.rest = {.componentCount = m_structure.componentCount}};
    Structure& rest = result.rest;
    const auto append = [&](Structure::Node node) {
        rest.nodes.push_back(std::move(node));
        return int(rest.nodes.size()) - 1;
    };
    const auto setApart = [&](Structure::Node top) {
        result.dynamic.push_back(excerpt(std::move(top)));
        return append({.op = Op::Event, .value = rest.componentCount++});
    };
    // Modules inside a larger one are set apart too, but nothing in the rest refers to them.
    std::vector<int> images(nodes.size(), -1);
    for (int index = 0; index <= m_structure.top; ++index) {
        Structure::Node node = nodes[index];
        if (visits[index].entered == 0 || passesUp(index))
            continue;
        if (!unsettled[index]) {
            std::ranges::transform(node.inputs, node.inputs.begin(), [&](int input) { return images[input]; });
        } else if (m_tangleOf[index] < 0 && (node.op == Op::And || node.op == Op::Or)) {
            for (const std::vector<int>& group : independentGroups(std::exchange(node.inputs, {}))) {
                if (std::ranges::any_of(group, passesUp))
                    node.inputs.push_back(setApart({.op = node.op, .inputs = group, .element = node.element}));
                else
                    std::ranges::for_each(group, [&](int input) { node.inputs.push_back(images[input]); });
            }
        } else {
            images[index] = setApart({.op = Op::Or, .inputs = {index}});
            continue;
        }
        images[index] = append(std::move(node));
    }
    rest.top = images[m_structure.top];
    return result;
}

std::vector<bool> negatedComponents(const Structure& structure) {
    constexpr int plain = 1;
    constexpr int inverted = 2;
    std::vector<int> polarities(structure.nodes.size());
    polarities[structure.top] = plain;
    std::vector<bool> result(structure.componentCount);
    for (int index = structure.top; index >= 0; --index) {
        const Structure::Node& node = structure.nodes[index];
        int polarity = polarities[index];
        if (node.op == Op::Event)
            result[node.value] = (polarity & inverted) != 0;
        if (node.op == Op::Xor && polarity != 0)
            polarity = plain | inverted;
        if (node.op == Op::Not && (polarity == plain || polarity == inverted))
            polarity ^= plain | inverted;
        for (const int input : node.inputs)
            polarities[input] |= polarity;
    }
    return result;
}

} // namespace nines::logic
