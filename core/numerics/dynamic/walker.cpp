#include "core/numerics/dynamic/walker.h"

#include "core/support/contract.h"
#include "core/support/error.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

namespace nines::logic {
namespace {

/// Summaries are narrowed so many values at a time, which compilers turn into a few vector instructions.
constexpr std::size_t chunkLength = 8;

bool canBeRepaired(const Unit& unit) {
    for (std::size_t state = 0; state < unit.moves.size(); ++state) {
        if (!unit.up[state] &&
            std::ranges::any_of(unit.moves[state], [&](auto move) { return bool(unit.up[move.to]); }))
            return true;
    }
    return false;
}

std::vector<bool> repairableComponents(std::span<const Unit> units, std::span<const int> kinds) {
    std::vector<bool> ofKind;
    for (const Unit& unit : units)
        ofKind.push_back(canBeRepaired(unit));
    std::vector<bool> repairable;
    for (const int kind : kinds)
        repairable.push_back(ofKind[kind]);
    return repairable;
}

/// The local state of a component whose start is still to be drawn.
markov::State undecidedStateOf(const Unit& unit) {
    return markov::State(unit.moves.size());
}

Relevance::Local localOf(const Unit& unit, markov::State state) {
    return {state, state != undecidedStateOf(unit) && unit.moves[state].empty()};
}

std::size_t bytesPerValueOf(const Wiring& wiring, std::span<const Unit> units) {
    markov::State highestLocal = 0;
    for (const Unit& unit : units)
        highestLocal = std::max(highestLocal, undecidedStateOf(unit));
    const std::uint64_t highest = Relevance::highestValue(wiring, highestLocal);
    return highest <= 0xff ? 1 : highest <= 0xffff ? 2 : 4;
}

template <class Narrow>
void narrow(const Relevance::Summary& summary, std::uint64_t* key) {
    std::array<std::uint32_t, chunkLength> wide{};
    std::array<Narrow, chunkLength> chunk{};
    for (std::size_t first = 0; first < summary.size(); first += chunkLength, key += sizeof(Narrow)) {
        std::memcpy(wide.data(), &summary[first], sizeof(wide));
        for (std::size_t i = 0; i < chunkLength; ++i)
            chunk[i] = Narrow(wide[i]);
        std::memcpy(key, chunk.data(), sizeof(chunk));
    }
}

} // namespace

Walker::Walker(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, const Clocks& clocks,
               Symmetry symmetry, Span span)
    : m_wiring(&wiring), m_units(units), m_kinds(kinds), m_clocks(&clocks), m_span(span), m_pools(wiring),
      m_symmetry(std::move(symmetry)), m_twins(m_symmetry.twins()),
      m_starting(wiring, repairableComponents(units, kinds), true),
      m_running(wiring, repairableComponents(units, kinds), false), m_bytesPerValue(bytesPerValueOf(wiring, units)),
      m_wordsPerKey((wiring.vertexCount() + chunkLength - 1) / chunkLength * m_bytesPerValue), m_machine(wiring),
      m_locals(kinds.size()), m_multiplicities(kinds.size()) {}

bool Walker::hasUncertainStart(int component) const {
    const Unit& unit = unitOf(component);
    return unit.start.size() > 1 || !unit.up[unit.start.front().state];
}

void Walker::resets(bool isLast, Branches& branches) {
    NINES_EXPECTS(m_path.empty());
    branchAtStart({}, 1, isLast, branches);
}

void Walker::starts(std::span<const Step> trail, std::size_t from, int component, bool isLast, Branches& branches) {
    goTo(trail, from);
    for (const markov::Mass& mass : unitOf(component).start) {
        branchAtStart({Step::Kind::Start, component, mass.state, trail[from].depth + 1, from}, mass.probability, isLast,
                      branches);
    }
}

void Walker::moves(std::span<const Step> trail, std::size_t from, Branches& branches) {
    goTo(trail, from);
    NINES_INVARIANT(m_machine.isConsistent());
    if (m_span == Span::ToFirstFailure && !isUp())
        return;
    const Relevance::Summary& summary = m_running.summarise(m_machine, m_locals);
    countMultiplicities(summary);
    Branch pattern{.step = {.kind = Step::Kind::Move, .depth = trail[from].depth + 1, .previous = from}};
    if (m_clocks->exist()) {
        findHeld(summary, m_held);
        branchByClocks(pattern.step, branches);
    }
    for (int component = 0; component < std::ssize(m_kinds); ++component) {
        const double speed = m_multiplicities[component] == 0 ? 0 : m_multiplicities[component] * speedOf(component);
        if (speed == 0)
            continue;
        for (const Unit::Move& move : unitOf(component).moves[m_locals[component].state]) {
            if (move.clock != Unit::none)
                continue;
            pattern.step.subject = component;
            pattern.step.to = move.to;
            pattern.weight = speed * move.rate;
            branch(pattern, move, branches);
        }
    }
}

void Walker::branchByClocks(const Step& pattern, Branches& branches) {
    if (const std::optional<Clocks::Conflict> conflict = m_clocks->conflictWithSchedules(m_held))
        refuse(*conflict);
    for (std::size_t index = 0; index < m_held.size(); ++index) {
        const auto [component, clock, speed] = m_held[index];
        for (const Unit::Move& move : unitOf(component).moves[m_locals[component].state]) {
            if (speed > 0 && move.clock == clock) {
                const Step step{Step::Kind::Move, component, move.to, pattern.depth, pattern.previous};
                branch({step, move.rate, m_clocks->labelOf(m_held, index)}, move, branches);
            }
        }
    }
    for (int schedule = 0; schedule < m_clocks->scheduleCount(); ++schedule) {
        const Step step{Step::Kind::Schedule, schedule, 0, pattern.depth, pattern.previous};
        branch({step, 1, Clocks::Label{.clock = schedule}}, {}, branches);
    }
}

/// A dormant component ages at its dormancy, and a blocked one not at all.
double Walker::speedOf(int component) {
    const Unit& unit = unitOf(component);
    if (!unit.up[m_locals[component].state])
        return 1;
    return m_machine.isBlocked(component) ? 0 : m_machine.isAwake(m_wiring->eventOf(component)) ? 1 : unit.dormancy;
}

void Walker::countMultiplicities(const Relevance::Summary& summary) {
    for (int component = 0; component < std::ssize(m_kinds); ++component)
        m_multiplicities[component] = summary[m_wiring->eventOf(component)] >= Relevance::open ? 1 : 0;
    for (const std::vector<int>& twins : m_twins) {
        m_leaders.clear();
        for (const int node : twins) {
            if ((*m_wiring)[node].op != Structure::Op::Event || summary[node] < Relevance::open)
                continue;
            const auto leader = std::ranges::find(m_leaders, summary[node], [&](int other) { return summary[other]; });
            if (leader == m_leaders.end())
                m_leaders.push_back(node);
            else
                m_multiplicities[m_wiring->componentOf(*leader)] +=
                    std::exchange(m_multiplicities[m_wiring->componentOf(node)], 0);
        }
    }
}

void Walker::rollBack(Mark mark) {
    m_machine.rollBack(mark.edits);
    for (; m_moved.size() > mark.moves; m_moved.pop_back(), m_formerLocals.pop_back())
        m_locals[m_wiring->componentOf(m_moved.back())] = m_formerLocals.back();
}

/// Takes back the steps of the path from that depth on. A reset cannot be taken back, but only another can follow.
void Walker::backUpTo(std::size_t depth) {
    for (; m_path.size() > depth; m_path.pop_back())
        rollBack(m_path.back().before);
}

void Walker::goTo(std::span<const Step> trail, std::size_t last) {
    const auto isOnPath = [&](std::size_t step) {
        return trail[step].depth < m_path.size() && m_path[trail[step].depth].step == step;
    };
    m_ahead.clear();
    for (std::size_t step = last; !isOnPath(step); step = trail[step].previous) {
        m_ahead.push_back(step);
        if (trail[step].kind == Step::Kind::Reset)
            break;
    }
    backUpTo(trail[last].depth + 1 - m_ahead.size());
    for (auto step = m_ahead.rbegin(); step != m_ahead.rend(); ++step) {
        m_path.push_back({*step, mark()});
        Outcomes recorded(trail[*step].choices);
        take(trail[*step], recorded);
    }
}

void Walker::take(const Step& step, Outcomes& outcomes) {
    switch (step.kind) {
    case Step::Kind::Reset: return reset(outcomes);
    case Step::Kind::Schedule: return ring(step.subject, outcomes);
    case Step::Kind::Start:
        moveTo(step.subject, step.to);
        if (!unitOf(step.subject).up[step.to])
            m_machine.failAtStart(step.subject, outcomes);
        return;
    case Step::Kind::Move: break;
    }
    const markov::StateSet& up = unitOf(step.subject).up;
    const bool wasUp = up[m_locals[step.subject].state];
    moveTo(step.subject, step.to);
    if (wasUp != up[step.to])
        m_machine.setFailed(step.subject, wasUp, outcomes);
}

void Walker::reset(Outcomes& outcomes) {
    m_machine.reset(outcomes);
    for (int component = 0; component < std::ssize(m_kinds); ++component) {
        const Unit& unit = unitOf(component);
        m_locals[component] =
            localOf(unit, hasUncertainStart(component) ? undecidedStateOf(unit) : unit.start.front().state);
    }
}

void Walker::moveTo(int component, markov::State to) {
    m_moved.push_back(m_wiring->eventOf(component));
    m_formerLocals.push_back(std::exchange(m_locals[component], localOf(unitOf(component), to)));
}

/// Every component that waits for the schedule moves, in the order of their numbers.
void Walker::ring(int schedule, Outcomes& outcomes) {
    std::vector<Unit::Move> due;
    for (int component = 0; component < std::ssize(m_kinds); ++component) {
        due.clear();
        std::ranges::copy_if(unitOf(component).moves[m_locals[component].state], std::back_inserter(due),
                             [&](const Unit::Move& move) { return m_clocks->scheduleOf(component, move) == schedule; });
        if (due.empty())
            continue;
        const int picked = outcomes.pickBy(int(due.size()), [&](int index) { return due[index].rate; });
        take({Step::Kind::Move, component, due[picked].to}, outcomes);
    }
}

void Walker::branchAtStart(const Step& step, double probability, bool isLast, Branches& branches) {
    Outcomes outcomes;
    do {
        const Mark before = mark();
        take(step, outcomes);
        Branch& branch = branches.all.emplace_back(Branch{step, probability * outcomes.probability()});
        branch.step.choices = outcomes.choices();
        branch.isUp = isUp();
        if (isLast && !branch.isUp && m_span == Span::ToFirstFailure)
            m_summary.clear();
        else
            m_summary = (isLast ? m_running : m_starting).summarise(m_machine, m_locals);
        appendKey(branches);
        rollBack(before);
    } while (outcomes.advance());
}

void Walker::branch(const Branch& pattern, const Unit::Move& move, Branches& branches) {
    Outcomes outcomes;
    do {
        const Mark before = mark();
        take(pattern.step, outcomes);
        Branch& branch = branches.all.emplace_back(pattern);
        branch.weight *= outcomes.probability();
        branch.step.choices = outcomes.choices();
        branch.isUp = isUp();
        if (!branch.isUp && m_span == Span::ToFirstFailure) {
            m_summary.clear();
            branch.restarts = true;
        } else {
            m_running.update(m_machine, m_locals, m_machine.editsSince(before.edits),
                             std::span(m_moved).subspan(before.moves), m_summary);
            NINES_INVARIANT(m_summary == Relevance(m_running).summarise(m_machine, m_locals));
            branch.restarts = !m_held.empty() && restartsClocks(pattern.step.subject, move);
        }
        appendKey(branches);
        rollBack(before);
    } while (outcomes.advance());
}

void Walker::findHeld(const Relevance::Summary& summary, std::vector<Clocks::Held>& held) {
    held.clear();
    for (int component = 0; component < std::ssize(m_kinds); ++component) {
        if (!unitOf(component).clocks.empty() && summary[m_wiring->eventOf(component)] >= Relevance::open)
            m_clocks->appendHeld(component, m_locals[component].state, speedOf(component), held);
    }
}

/// For the move just taken. The one other answer that it accepts is that every clock runs on.
bool Walker::restartsClocks(int component, const Unit::Move& move) {
    findHeld(m_summary, m_heldAfter);
    const std::vector<Clocks::Held> kept = Clocks::keptBy(component, move, m_held, m_heldAfter);
    if (const std::optional<Clocks::Conflict> conflict = Clocks::conflictOf(kept, m_held, m_heldAfter))
        refuse(*conflict);
    return kept.empty();
}

void Walker::refuse(const Clocks::Conflict& conflict) const {
    std::vector<int> down;
    for (int component = 0; component < std::ssize(m_kinds); ++component) {
        if (!unitOf(component).up[m_locals[component].state])
            down.push_back(component);
    }
    throw NoExactMethod(m_clocks->explain(conflict, down));
}

/// The normalised summary, narrowed. An empty one stands for all states after the first failure; its key of zeros is no
/// other's, because the top is never irrelevant.
void Walker::appendKey(Branches& branches) {
    branches.keys.resize(branches.keys.size() + m_wordsPerKey);
    if (m_summary.empty())
        return;
    m_pools.forgetHolders(m_summary);
    m_symmetry.normalise(m_summary);
    m_summary.resize(m_wordsPerKey / m_bytesPerValue * chunkLength);
    std::uint64_t* key = &branches.keys[branches.keys.size() - m_wordsPerKey];
    if (m_bytesPerValue == 1)
        narrow<std::uint8_t>(m_summary, key);
    else if (m_bytesPerValue == 2)
        narrow<std::uint16_t>(m_summary, key);
    else
        narrow<std::uint32_t>(m_summary, key);
}

} // namespace nines::logic
