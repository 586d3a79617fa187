#include "core/numerics/dynamic/relevance.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <utility>

namespace nines::logic {
namespace {

constexpr int flagBits = 6;

bool countsInputs(Structure::Op op) {
    return Structure::kindOf(op) == Structure::OpKind::Threshold;
}

} // namespace

Relevance::Lists::Lists(const std::vector<std::vector<int>>& lists) : m_starts{0} {
    for (const std::vector<int>& list : lists) {
        m_entries.insert(m_entries.end(), list.begin(), list.end());
        m_starts.push_back(int(m_entries.size()));
    }
}

std::uint64_t Relevance::highestValue(const Wiring& wiring, std::uint32_t highestLocal) {
    std::uint64_t memory = highestLocal;
    for (int node = 0; node < wiring.nodeCount(); ++node) {
        const std::size_t inputs = wiring[node].inputs.size();
        if (wiring[node].op == Structure::Op::Spare && wiring[node].threshold == 0)
            memory = std::max<std::uint64_t>(memory, inputs);
        else if (wiring[node].op == Structure::Op::Pand && inputs > 0)
            memory = std::max(memory, (std::uint64_t(1) << std::min<std::size_t>(inputs - 1, 32)) - 1);
    }
    return open + ((memory + 1) << flagBits) - 1;
}

Relevance::Relevance(const Wiring& wiring, const std::vector<bool>& isRepairable, bool isStarting)
    : m_wiring(&wiring), m_isMonotone(wiring.vertexCount(), 1), m_visits(wiring.vertexCount()),
      m_fates(wiring.vertexCount()), m_setAside(wiring.vertexCount()) {
    std::vector<std::vector<int>> influences(wiring.vertexCount());
    std::vector<std::vector<int>> influenced(wiring.vertexCount());
    std::vector<std::vector<int>> fateReaders(wiring.vertexCount());
    std::vector<std::vector<int>> woken(wiring.vertexCount());
    std::vector<int> reversible;
    for (int vertex = 0; vertex < wiring.vertexCount(); ++vertex) {
        influences[vertex] = wiring.influences(vertex);
        for (const int source : influences[vertex])
            influenced[source].push_back(vertex);
        for (const int parent : wiring[vertex].parents)
            fateReaders[vertex].push_back(parent);
        for (const int threat : wiring[vertex].threats)
            fateReaders[threat].push_back(vertex);
        for (const int waker : wiring[vertex].wakers)
            woken[waker].push_back(vertex);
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
    m_influences = Lists(influences);
    m_influenced = Lists(influenced);
    m_fateReaders = Lists(fateReaders);
    m_woken = Lists(woken);
}

const Relevance::Summary& Relevance::summarise(const Machine& machine, std::span<const Local> locals) {
    const Wiring& wiring = *m_wiring;
    for (int vertex = wiring.nodeCount(); vertex < wiring.vertexCount(); ++vertex)
        m_fates[vertex] = fateOf(machine, locals, vertex);
    for (int node = 0; node < wiring.nodeCount(); ++node)
        m_fates[node] = fateOf(machine, locals, node);
    m_baseFates = m_fates;

    m_base.assign(wiring.vertexCount(), irrelevant);
    m_order.clear();
    const auto reach = [&](int vertex) {
        m_base[vertex] = valueOf(machine, locals, vertex);
        m_order.push_back(vertex);
    };
    reach(wiring.structure().top);
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows while it is read
    for (std::size_t next = 0; next < m_order.size(); ++next) {
        const int vertex = m_order[next];
        const int firstChild = int(m_order.size());
        for (const int source : m_base[vertex] >= open ? m_influences[vertex] : std::span<const int>()) {
            if (m_base[source] == irrelevant)
                reach(source);
        }
        m_visits[vertex] = {firstChild, int(m_order.size()), machine.state(vertex).awake};
    }
    return m_base;
}

void Relevance::update(const Machine& machine, std::span<const Local> locals, std::span<const Machine::Edit> edits,
                       std::span<const int> moved, Summary& summary) {
    summary = m_base;
    m_fates = m_baseFates;
    m_queue.clear();
    m_doubtful.clear();
    const auto review = [this](int vertex) {
        if (m_base[vertex] >= open && !std::exchange(m_visits[vertex].isQueued, true))
            m_queue.push_back(vertex);
    };
    std::ranges::for_each(moved, review);
    for (const Machine::Edit& edit : edits) {
        review(edit.vertex);
        if (machine.state(edit.vertex).awake != m_visits[edit.vertex].wasAwake)
            std::ranges::for_each(m_woken[edit.vertex], review);
    }
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows while it is read
    for (std::size_t next = 0; next < m_queue.size(); ++next) {
        const int vertex = m_queue[next];
        m_visits[vertex].isQueued = false;
        if (const std::uint8_t fate = fateOf(machine, locals, vertex); fate != std::exchange(m_fates[vertex], fate))
            std::ranges::for_each(m_fateReaders[vertex], review);
        const std::uint32_t value = valueOf(machine, locals, vertex);
        if (std::exchange(summary[vertex], value) >= open && value < open)
            m_doubtful.push_back(vertex);
    }
    if (!m_doubtful.empty())
        dropCutOff(summary);
}

/// Decremental reachability: only what the search of the base reached through a vertex that has closed is in doubt.
/// That is set aside, and taken back as far as some other open vertex leads to it.
void Relevance::dropCutOff(Summary& summary) {
    const std::size_t closed = m_doubtful.size();
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows while it is read
    for (std::size_t next = 0; next < m_doubtful.size(); ++next) {
        const Visit visit = m_visits[m_doubtful[next]];
        for (int place = visit.firstChild; place < visit.endChild; ++place) {
            if (const int child = m_order[place]; summary[child] != irrelevant) {
                m_setAside[child] = std::exchange(summary[child], irrelevant);
                m_doubtful.push_back(child);
            }
        }
    }
    m_queue.clear();
    const auto takeBack = [&](int vertex) {
        summary[vertex] = m_setAside[vertex];
        if (summary[vertex] >= open)
            m_queue.push_back(vertex);
    };
    for (const int vertex : std::span(m_doubtful).subspan(closed)) {
        if (std::ranges::any_of(m_influenced[vertex], [&](int reader) { return summary[reader] >= open; }))
            takeBack(vertex);
    }
    while (!m_queue.empty()) {
        const int vertex = m_queue.back();
        m_queue.pop_back();
        for (const int source : m_influences[vertex]) {
            if (summary[source] == irrelevant)
                takeBack(source);
        }
    }
}

/// `failedForGood`, `safeForGood` or `open`, given the fates of its inputs and threats.
std::uint8_t Relevance::fateOf(const Machine& machine, std::span<const Local> locals, int node) const {
    if (node >= m_wiring->nodeCount())
        return isSpent(machine, node) ? safeForGood : open;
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

std::uint32_t Relevance::valueOf(const Machine& machine, std::span<const Local> locals, int vertex) const {
    const Machine::State& state = machine.state(vertex);
    // A spare gate that a dependency brought down goes on claiming spares.
    const bool stillClaims = (*m_wiring)[vertex].op == Structure::Op::Spare && !state.own;
    if (m_fates[vertex] != open && !stillClaims)
        return m_fates[vertex];
    const auto bit = [](bool flag, int place) { return std::uint32_t(flag) << place; };
    return open + (memoryOf(machine, locals, vertex) << flagBits | bit(state.own, 5) | bit(state.forced, 4) |
                   bit(state.failed, 3) | bit(state.awake, 2) | bit(state.isClaimed(), 1) |
                   bit(!machine.isAwake(vertex), 0));
}

/// What it remembers besides its flags: a local state, the input in use, or which neighbours are out of order.
std::uint32_t Relevance::memoryOf(const Machine& machine, std::span<const Local> locals, int vertex) const {
    const Wiring::Vertex& links = (*m_wiring)[vertex];
    if (links.op == Structure::Op::Event)
        return locals[m_wiring->componentOf(vertex)].state;
    if (links.op != Structure::Op::Pand)
        return std::uint32_t(machine.state(vertex).inUse + 1);
    std::uint32_t disorder = 0;
    for (std::size_t i = 1; i < links.inputs.size(); ++i) {
        if (!machine.isOutOfOrder(links, links.inputs[i - 1], links.inputs[i]))
            continue;
        if (i >= 31 - flagBits)
            throw NoExactMethod(Tr::tr("A priority AND gate has too many inputs for a Markov chain."));
        disorder |= 1U << (i - 1);
    }
    return disorder;
}

} // namespace nines::logic
