#include "core/numerics/dynamic/machine.h"

#include "core/support/contract.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace nines::logic {
namespace {

bool isStaticallyFailed(const Wiring::Vertex& gate, int failedInputs) {
    using Op = Structure::Op;
    switch (gate.op) {
    case Op::Not: return failedInputs == 0;
    case Op::Xor: return failedInputs % 2 == 1;
    case Op::Event:
    case Op::False:
    case Op::True:
    case Op::And:
    case Op::Or:
    case Op::AtLeast: break;
    case Op::Pand:
    case Op::Por:
    case Op::Spare: NINES_EXPECTS(!Structure::isDynamic(gate.op));
    }
    return failedInputs >= gate.threshold;
}

} // namespace

Machine::Machine(const Wiring& wiring) : m_wiring(&wiring), m_states(wiring.vertexCount()) {
    Chance certain;
    for (int node = 0; node < wiring.nodeCount(); ++node)
        enqueue(node);
    propagate(certain);
    m_pristine = m_states;
    NINES_ENSURES(isConsistent());
}

void Machine::reset(Chance& chance) {
    m_states = m_pristine;
    m_now = {};
    m_victims.clear();
    for (int vertex = m_wiring->nodeCount(); vertex < m_wiring->vertexCount(); ++vertex) {
        if (m_wiring->kindOf(vertex) == Structure::Constraint::Kind::Dependency && !(*m_wiring)[vertex].inputs.empty())
            updateDependency(vertex, chance);
    }
    settle(chance);
}

void Machine::failAtStart(int component, Chance& chance) {
    NINES_EXPECTS(isStarting());
    change(component, 1, chance);
}

void Machine::setFailed(int component, bool failed, Chance& chance) {
    m_now.phase = Phase::Running;
    m_now.firstStep = m_now.step + 1;
    change(component, failed ? 1 : -1, chance);
}

void Machine::change(int component, int causes, Chance& chance) {
    const int event = m_wiring->eventOf(component);
    NINES_EXPECTS(m_states[event].causes + causes >= 0);
    m_stirred.clear();
    edit(event).causes += causes;
    step(event, chance);
    if (!m_wiring->structure().constraints.empty())
        settle(chance);
    NINES_ENSURES(m_dirty.empty() && m_victims.empty() && isConsistent(event));
}

bool Machine::isBlocked(int component) {
    const int event = m_wiring->eventOf(component);
    if ((*m_wiring)[event].blockers.empty() || isFailed(event))
        return false;
    Chance certain;
    const std::size_t before = mark();
    const std::size_t stirred = m_stirred.size();
    const bool raced = m_raced;
    ++m_now.step;
    force(event, true, certain);
    const bool blocked = breaksConstraint();
    rollBack(before);
    m_stirred.resize(stirred);
    m_raced = raced;
    return blocked;
}

bool Machine::isOutOfOrder(const Wiring::Vertex& gate, int first, int second) const {
    const State& early = m_states[first];
    const State& late = m_states[second];
    return early.failed && late.failed && early.changedAt + (gate.strict ? 1 : 0) > late.changedAt;
}

bool Machine::isConsistent() const {
    for (int node = 0; node < m_wiring->nodeCount(); ++node) {
        if (!isConsistent(node))
            return false;
    }
    return m_dirty.empty() && m_victims.empty();
}

bool Machine::isConsistent(int node) const {
    const Wiring::Vertex& vertex = (*m_wiring)[node];
    const State& state = m_states[node];
    const bool hasRightOutput =
        state.failed == (state.own || state.forced) &&
        state.failedInputs == std::ranges::count_if(vertex.inputs, [this](int input) { return isFailed(input); }) &&
        (Structure::isDynamic(vertex.op) || state.own == isStaticallyFailed(vertex, state.failedInputs));
    const bool followsCauses = state.isPending() ? !vertex.blockers.empty() : state.forced == (state.causes > 0);
    const bool hasSoundClaims = !(state.isClaimed() && state.failed) &&
                                (state.inUse < 0 || m_states[vertex.inputs[state.inUse]].holder == node);
    return hasRightOutput && followsCauses && hasSoundClaims;
}

std::size_t Machine::mark() {
    m_marks.push_back(m_now);
    return m_log.size();
}

void Machine::rollBack(std::size_t mark) {
    NINES_EXPECTS(!m_marks.empty() && mark <= m_log.size());
    for (; m_log.size() > mark; m_log.pop_back())
        m_states[m_log.back().vertex] = m_log.back().former;
    m_now = m_marks.back();
    m_marks.pop_back();
}

void Machine::keep() {
    NINES_EXPECTS(!m_marks.empty());
    m_marks.pop_back();
    if (m_marks.empty())
        m_log.clear();
}

/// Brings a node in line with its causes, unless a constraint forbids it. Returns whether it did anything.
bool Machine::step(int node, Chance& chance) {
    const bool forced = m_states[node].causes > 0;
    if (forced == m_states[node].forced)
        return false;
    m_now.step += isStarting() ? 0 : 1;
    if (!forced || (*m_wiring)[node].blockers.empty()) {
        force(node, forced, chance);
    } else {
        const std::size_t before = mark();
        force(node, true, chance);
        if (breaksConstraint()) {
            rollBack(before);
            return false;
        }
        keep();
    }
    for (const int changed : m_changed) {
        for (const int dependency : (*m_wiring)[changed].triggers)
            updateDependency(dependency, chance);
    }
    return true;
}

void Machine::force(int node, bool forced, Chance& chance) {
    m_changed.clear();
    edit(node).forced = forced;
    publish(node);
    propagate(chance);
}

void Machine::propagate(Chance& chance) {
    while (!m_dirty.empty()) {
        std::ranges::pop_heap(m_dirty, std::greater());
        const int gate = m_dirty.back();
        m_dirty.pop_back();
        const bool own = evaluate(gate, chance);
        if (own != m_states[gate].own) {
            edit(gate).own = own;
            publish(gate);
        }
    }
}

/// Tells the node's parents, if its output has changed.
void Machine::publish(int node) {
    const bool failed = m_states[node].own || m_states[node].forced;
    if (failed == m_states[node].failed)
        return;
    State& state = edit(node);
    state.failed = failed;
    state.changedAt = m_now.step;
    const Wiring::Vertex& vertex = (*m_wiring)[node];
    if (vertex.isWatched) {
        m_changed.push_back(node);
        refreshAwake(node);
    }
    for (const int parent : vertex.parents) {
        edit(parent).failedInputs += failed ? 1 : -1;
        if (mayChange(parent))
            enqueue(parent);
    }
}

/// Whether a gate needs evaluating now that one of its inputs has changed. True is always safe.
bool Machine::mayChange(int gate) const {
    const Wiring::Vertex& vertex = (*m_wiring)[gate];
    const State& state = m_states[gate];
    if (!Structure::isDynamic(vertex.op))
        return isStaticallyFailed(vertex, state.failedInputs) != state.own;
    if (vertex.op != Structure::Op::Pand)
        return true;
    const bool mayRecover = state.own;
    const bool mayFail = state.failedInputs == int(vertex.inputs.size());
    // Its output stays, but the order in which two dependent events reach it is a race that must be noted.
    return mayRecover || mayFail || followsDependentEvent();
}

void Machine::enqueue(int gate) {
    m_dirty.push_back(gate);
    std::ranges::push_heap(m_dirty, std::greater());
}

bool Machine::breaksConstraint() const {
    for (const int node : m_changed) {
        if (!isFailed(node))
            continue;
        for (const int guard : (*m_wiring)[node].guards) {
            const std::vector<int>& inputs = (*m_wiring)[guard].inputs;
            const auto failed = [this](int input) { return isFailed(input); };
            if (m_wiring->kindOf(guard) == Structure::Constraint::Kind::Mutex
                    ? std::ranges::count_if(inputs, failed) > 1
                    : !std::all_of(inputs.begin(), std::ranges::find(inputs, node), failed))
                return true;
        }
    }
    return false;
}

void Machine::updateDependency(int dependency, Chance& chance) {
    const Wiring::Vertex& vertex = (*m_wiring)[dependency];
    const bool triggered = isFailed(vertex.inputs.front());
    if (triggered == m_states[dependency].failed)
        return;
    const bool hits = triggered && (vertex.miss == 0 || chance.tossAgainst(vertex.chance, vertex.miss));
    State& state = edit(dependency);
    state.failed = triggered;
    if (std::exchange(state.own, hits) == hits)
        return;
    for (const int victim : std::span(vertex.inputs).subspan(1)) {
        edit(victim).causes += hits ? 1 : -1;
        m_victims.push_back(victim);
    }
}

/// Each victim falls in a step of its own. One that a constraint holds back falls as soon as it may.
void Machine::settle(Chance& chance) {
    const std::size_t mostVictims = 64 * m_states.size() + 1024;
    int guardedFalls = 0;
    std::size_t next = 0;
    const auto fell = [&](int victim) {
        const bool moved = step(victim, chance);
        guardedFalls += moved && !(*m_wiring)[victim].blockers.empty() ? 1 : 0;
        return moved;
    };
    do {
        for (; next < m_victims.size(); ++next) {
            if (next > mostVictims)
                throw Error(Tr::tr("A dependency undoes its own trigger through a negation, so the tree never "
                                   "settles. Take the victim out from under the trigger."));
            fell(m_victims[next]);
        }
    } while (std::ranges::any_of(m_wiring->guarded(), fell));
    m_victims.clear();

    // Had a rival of the same instant come later, it would be the one that is held back.
    const bool hadRivals = guardedFalls > 0 || isStarting();
    if (hadRivals && std::ranges::any_of(m_wiring->guarded(), [this](int node) { return lostToExclusion(node); }))
        m_raced = true;
}

bool Machine::lostToExclusion(int node) const {
    const auto excludes = [this](int guard) { return m_wiring->kindOf(guard) == Structure::Constraint::Kind::Mutex; };
    return m_states[node].isPending() && std::ranges::any_of((*m_wiring)[node].blockers, excludes);
}

bool Machine::failedAsEarlierDependent(int node) const {
    return isFailed(node) && m_states[node].changedAt > m_now.firstStep && !changedInThisStep(node);
}

bool Machine::evaluate(int gate, Chance& chance) {
    const Wiring::Vertex& vertex = (*m_wiring)[gate];
    using Op = Structure::Op;
    switch (vertex.op) {
    case Op::Pand:
    case Op::Por: return evaluatePriority(gate);
    case Op::Spare: return vertex.threshold > 0 ? evaluateStandby(gate, chance) : evaluateSpare(gate);
    case Op::Event:
    case Op::False:
    case Op::True:
    case Op::And:
    case Op::Or:
    case Op::AtLeast:
    case Op::Not:
    case Op::Xor: break;
    }
    return isStaticallyFailed(vertex, m_states[gate].failedInputs);
}

bool Machine::evaluatePriority(int gate) {
    const Wiring::Vertex& vertex = (*m_wiring)[gate];
    const std::vector<int>& inputs = vertex.inputs;
    if (followsDependentEvent() &&
        std::ranges::any_of(inputs, [this](int input) { return failedAsEarlierDependent(input); }))
        m_raced = true;

    if (vertex.op == Structure::Op::Pand) {
        const auto outOfOrder = [&](int first, int second) { return isOutOfOrder(vertex, first, second); };
        return m_states[gate].failedInputs == int(inputs.size()) &&
               std::ranges::adjacent_find(inputs, outOfOrder) == inputs.end();
    }
    // A priority OR is decided in the step in which its first input fails.
    const int first = inputs.front();
    if (!isFailed(first) || !changedInThisStep(first))
        return isFailed(first) && m_states[gate].own;
    return std::none_of(inputs.begin() + 1, inputs.end(),
                        [&](int other) { return isOutOfOrder(vertex, first, other); });
}

/// Claims the leftmost input that works and that no other gate has. It is failed if there is none.
bool Machine::evaluateSpare(int gate) {
    const std::vector<int>& inputs = (*m_wiring)[gate].inputs;
    const auto available = std::ranges::find_if(inputs, [&](int input) {
        const State& state = m_states[input];
        const bool isTaken = state.isClaimed() && state.holder != gate;
        m_raced = m_raced || (isTaken && !state.failed && wasClaimedInThisChange(input));
        return !state.failed && !isTaken;
    });
    const int wanted = available == inputs.end() ? -1 : int(available - inputs.begin());
    const int former = m_states[gate].inUse;
    if (wanted != former) {
        edit(gate).inUse = wanted;
        if (wanted >= 0)
            setHolder(inputs[wanted], gate);
        if (former >= 0) {
            setHolder(inputs[former], -1);
            for (const int rival : (*m_wiring)[inputs[former]].claimers) {
                if (rival != gate && !isFailed(inputs[former]))
                    enqueue(rival);
            }
        }
    }
    return wanted < 0;
}

// A running copy that fails is replaced by a waiting one, if the switch works. Otherwise its place stays empty until a
// copy comes back from repair.
bool Machine::evaluateStandby(int gate, Chance& chance) {
    const Wiring::Vertex& group = (*m_wiring)[gate];
    const auto isWaiting = [this](int copy) { return !isFailed(copy) && !m_states[copy].isClaimed(); };
    int running = 0;
    int lost = 0;
    for (const int copy : group.inputs) {
        if (!m_states[copy].isClaimed())
            continue;
        ++(isFailed(copy) ? lost : running);
        if (isFailed(copy))
            setHolder(copy, -1);
    }
    for (const int copy : group.inputs) {
        if (running < group.threshold && isWaiting(copy) && changedInThisStep(copy)) {
            setHolder(copy, gate);
            ++running;
        }
    }
    for (; lost > 0 && running < group.threshold; --lost) {
        const int waiting = int(std::ranges::count_if(group.inputs, isWaiting));
        if (waiting == 0 || (group.miss > 0 && !chance.tossAgainst(group.chance, group.miss)))
            continue;
        int skipped = waiting > 1 ? chance.pick(waiting) : 0;
        setHolder(*std::ranges::find_if(group.inputs, [&](int copy) { return isWaiting(copy) && skipped-- == 0; }),
                  gate);
        ++running;
    }
    return running < group.threshold;
}

void Machine::setHolder(int input, int gate) {
    State& state = edit(input);
    state.holder = gate;
    state.claimedAt = m_now.step;
    refreshAwake(input);
}

/// A spare is awake while an awake gate uses it, and stays so for as long as it is failed.
void Machine::refreshAwake(int input) {
    const std::vector<int>& sleepers = (*m_wiring)[input].sleepers;
    const State& state = m_states[input];
    if (sleepers.empty())
        return;
    const bool awake = state.isClaimed() ? isAwake(state.holder) : state.failed && state.awake;
    if (awake == state.awake)
        return;
    edit(input).awake = awake;
    for (const int sleeper : sleepers) {
        if ((*m_wiring)[sleeper].op == Structure::Op::Event)
            m_stirred.push_back(m_wiring->componentOf(sleeper));
        for (const int nested : (*m_wiring)[sleeper].inputs)
            refreshAwake(nested);
    }
}

} // namespace nines::logic
