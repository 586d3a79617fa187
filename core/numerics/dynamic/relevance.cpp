#include "core/numerics/dynamic/relevance.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::logic {
namespace {

constexpr int flagBits = 6;

bool countsInputs(Structure::Op op) {
    return Structure::kindOf(op) == Structure::OpKind::Threshold;
}

} // namespace

Relevance::Relevance(const Wiring& wiring, const std::vector<bool>& isRepairable, bool isStarting)
    : m_wiring(&wiring), m_isMonotone(wiring.vertexCount(), 1), m_fates(wiring.vertexCount()) {
    std::vector<std::vector<int>> influenced(wiring.vertexCount());
    std::vector<int> reversible;
    for (int vertex = 0; vertex < wiring.vertexCount(); ++vertex) {
        for (const int source : m_influences.emplace_back(wiring.influences(vertex)))
            influenced[source].push_back(vertex);
        const Structure::Op op = wiring[vertex].op;
        if (op == Structure::Op::Not || op == Structure::Op::Xor ||
            (isStarting && (op == Structure::Op::Pand || op == Structure::Op::Por)) ||
            (op == Structure::Op::Event && isRepairable[wiring.componentOf(vertex)]))
            reversible.push_back(vertex);
    }
    while (!reversible.empty()) {
        const int vertex = reversible.back();
        reversible.pop_back();
        if (std::exchange(m_isMonotone[vertex], 0) != 0)
            reversible.insert(reversible.end(), influenced[vertex].begin(), influenced[vertex].end());
    }
}

void Relevance::summarise(const Machine& machine, std::span<const Local> locals, std::vector<std::uint32_t>& summary) {
    const Wiring& wiring = *m_wiring;
    for (int vertex = wiring.nodeCount(); vertex < wiring.vertexCount(); ++vertex)
        m_fates[vertex] = isSpent(machine, vertex) ? safeForGood : open;
    for (int node = 0; node < wiring.nodeCount(); ++node)
        m_fates[node] = fateOf(machine, locals, node);

    summary.assign(wiring.vertexCount(), irrelevant);
    const auto visit = [&](int vertex) {
        if (summary[vertex] != irrelevant)
            return;
        // A spare gate that a dependency brought down goes on claiming spares.
        const bool stillClaims = wiring[vertex].op == Structure::Op::Spare && !machine.state(vertex).own;
        if (m_fates[vertex] != open && !stillClaims) {
            summary[vertex] = m_fates[vertex];
            return;
        }
        summary[vertex] = open + detailOf(machine, locals, vertex);
        m_open.push_back(vertex);
    };
    for (visit(wiring.structure().top); !m_open.empty();) {
        const int vertex = m_open.back();
        m_open.pop_back();
        for (const int source : m_influences[vertex])
            visit(source);
    }
}

std::uint32_t Relevance::fateOf(const Machine& machine, std::span<const Local> locals, int node) const {
    const Wiring::Vertex& vertex = (*m_wiring)[node];
    const Machine::State& state = machine.state(node);
    if (state.failed && m_isMonotone[node] != 0)
        return failedForGood;
    const auto inputsWith = [&](std::uint32_t fate) {
        return int(std::ranges::count_if(vertex.inputs, [&](int input) { return m_fates[input] == fate; }));
    };
    if (state.failed)
        return countsInputs(vertex.op) && inputsWith(failedForGood) >= vertex.threshold ? failedForGood : open;
    if (!vertex.claimers.empty() || state.causes > 0 ||
        std::ranges::any_of(vertex.threats, [this](int threat) { return m_fates[threat] == open; }))
        return open;

    bool isSafe = false;
    if (vertex.op == Structure::Op::Event)
        isSafe = locals[m_wiring->componentOf(node)].isInert;
    else if (countsInputs(vertex.op))
        isSafe = int(vertex.inputs.size()) - inputsWith(safeForGood) < vertex.threshold;
    else if (vertex.op == Structure::Op::Pand)
        isSafe = inputsWith(safeForGood) > 0 || hasLostOrder(machine, node);
    else if (vertex.op == Structure::Op::Por)
        isSafe = m_fates[vertex.inputs.front()] == safeForGood || hasLostOrder(machine, node);
    return isSafe ? safeForGood : open;
}

/// Whether a probabilistic dependency has missed, and will get no other chance.
bool Relevance::isSpent(const Machine& machine, int dependency) const {
    const Machine::State& state = machine.state(dependency);
    return state.failed && !state.own && m_isMonotone[dependency] != 0;
}

/// For a priority gate that is not failed: whether it never can be.
bool Relevance::hasLostOrder(const Machine& machine, int gate) const {
    const Wiring::Vertex& vertex = (*m_wiring)[gate];
    if (m_isMonotone[gate] == 0)
        return false;
    if (vertex.op == Structure::Op::Por)
        return machine.state(gate).failedInputs > 0;
    return std::ranges::adjacent_find(vertex.inputs, [&](int first, int second) {
               return machine.isFailed(second) &&
                      (!machine.isFailed(first) || machine.isOutOfOrder(vertex, first, second));
           }) != vertex.inputs.end();
}

std::uint32_t Relevance::detailOf(const Machine& machine, std::span<const Local> locals, int vertex) const {
    const Wiring::Vertex& links = (*m_wiring)[vertex];
    const Machine::State& state = machine.state(vertex);
    std::uint32_t memory = 0;
    if (links.op == Structure::Op::Event) {
        memory = locals[m_wiring->componentOf(vertex)].state;
    } else if (links.op == Structure::Op::Spare) {
        memory = std::uint32_t(state.inUse + 1);
    } else if (links.op == Structure::Op::Pand) {
        for (std::size_t i = 1; i < links.inputs.size(); ++i) {
            if (!machine.isOutOfOrder(links, links.inputs[i - 1], links.inputs[i]))
                continue;
            if (i >= 31 - flagBits)
                throw NoExactMethod(Tr::tr("A priority AND gate has too many inputs for a Markov chain."));
            memory |= 1U << (i - 1);
        }
    }
    for (const bool flag :
         {state.own, state.forced, state.failed, state.awake, state.holder >= 0, !machine.isAwake(vertex)})
        memory = memory << 1 | (flag ? 1U : 0U);
    return memory;
}

} // namespace nines::logic
