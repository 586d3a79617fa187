#include "core/numerics/crews/stepper.h"

#include "core/numerics/crews/gate_automaton.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::crews {
namespace {

/// Behind every job that is already there.
constexpr int firstNewTicket = 1 << 30;

/// Takes the item's copy out of its group, whose other copies stay as they were. Returns by how much `next` grew.
int splitOff(const Code& state, const Survey::Item& item, const Survey::Item& copies, Code& next, int growth) {
    const int size = item.begin - 1; // where that of the group stands
    if (state[size] == 1)
        return 0;
    next[size] = 1;
    ++next[copies.begin];
    --*next.insert(next.begin() + item.end + growth, state.begin() + size, state.begin() + item.end);
    return item.end - size;
}

/// Whether a job that takes a ticket comes or goes.
bool changesQueue(const Hierarchy& hierarchy, const Hierarchy::Node& node, int from, const Unit::Move& move) {
    const auto takesTicket = [&](int task) { return hierarchy.takesTicket(node.bindings[task]); };
    const std::vector<int>& before = node.unit->states[from].jobs;
    const std::vector<int>& after = node.unit->states[move.to].jobs;
    const bool keepsAll = before.size() == after.size() && std::ranges::count(move.kept, Unit::none) == 0;
    return !keepsAll && (std::ranges::any_of(before, takesTicket) || std::ranges::any_of(after, takesTicket));
}

} // namespace

void Stepper::read(const Code& state) {
    m_survey.read(state);
    m_survey.findSpeeds(state, m_speeds);
}

/// A working part ages at its dormancy while it is a spare, and not at all while a constraint forbids its failure.
double Stepper::speedUnderGates(const Code& state, int index) {
    const std::vector<Survey::Item>& items = m_survey.items();
    double speed = 1;
    for (; m_hierarchy->hasGates() && items[index].parent != none; index = items[index].parent) {
        const Survey::Item& item = items[index];
        const Survey::Item& above = items[item.parent];
        GateAutomaton* gates = (*m_hierarchy)[above.node].gates.get();
        const auto activity =
            gates ? gates->view(state[above.end - 1]).parts[item.place] : GateAutomaton::Activity::Awake;
        if (activity == GateAutomaton::Activity::Awake || !m_levels.levelOf(state, item.node, item.begin).isUp)
            continue;
        const Unit* unit = (*m_hierarchy)[item.node].unit;
        speed *= activity == GateAutomaton::Activity::Blocked ? 0 : unit ? unit->dormancy : 1;
    }
    return speed;
}

template <class Each>
void Stepper::forEachMove(const Code& state, Each visit) {
    for (int index = 0; index < std::ssize(m_survey.items()); ++index) {
        const Survey::Item& item = m_survey.items()[index];
        const Unit* unit = (*m_hierarchy)[item.node].unit;
        if (!unit)
            continue;
        const double speed = item.copies * speedUnderGates(state, index);
        for (const Unit::Move& move : unit->states[state[item.begin]].moves) {
            const double rate = speed * move.rate * (move.job == Unit::none ? 1 : m_speeds[item.firstJob + move.job]);
            if (rate > 0)
                visit(index, move, rate);
        }
    }
}

const Unit::Task& Stepper::taskOf(const Code& state, int job) const {
    const Survey::Item& item = m_survey.items()[m_survey.jobs()[job].item];
    const Unit& unit = *(*m_hierarchy)[item.node].unit;
    return unit.tasks[unit.states[state[item.begin]].jobs[job - item.firstJob]];
}

int Stepper::findClock(const Code& state) {
    int running = none;
    for (int index = 0; m_hierarchy->hasClocks() && index < std::ssize(m_speeds); ++index) {
        const Unit::Task& task = taskOf(state, index);
        if (!task.clock || m_speeds[index] == 0)
            continue;
        const Survey::Job& job = m_survey.jobs()[index];
        if (m_speeds[index] * speedUnderGates(state, job.item) != 1 ||
            (m_hierarchy->takesTicket(job.binding) && !m_hierarchy->isForemost(job.binding))) {
            throw NoExactMethod(Tr::tr("The time %1 is neither exponential nor Erlang, and this work can be slowed or "
                                       "interrupted, so there is no exact method. Simulate the model instead.")
                                    .arg(task.clock->text()),
                                task.location);
        }
        if (running != none || m_survey.items()[job.item].copies > 1) {
            throw NoExactMethod(Tr::tr("The time %1 is neither exponential nor Erlang, and another such time can run "
                                       "beside it, so there is no exact method. Simulate the model instead.")
                                    .arg(task.clock->text()),
                                task.location);
        }
        running = index;
    }
    return running;
}

const Unit::Task* Stepper::runningClock(const Code& state) {
    read(state);
    const int job = findClock(state);
    return job == none ? nullptr : &taskOf(state, job);
}

double Stepper::jobCount(const Code& state, int service) {
    m_survey.readJobs(state);
    double count = 0;
    for (const Survey::Job& job : m_survey.jobs())
        count += job.binding.service == service ? job.copies : 0;
    return count;
}

double Stepper::arrivalRate(const Code& state, int service) {
    read(state);
    const int clock = findClock(state);
    double total = 0;
    forEachMove(state, [&](int index, const Unit::Move& move, double rate) {
        const Survey::Item& item = m_survey.items()[index];
        const Hierarchy::Node& node = (*m_hierarchy)[item.node];
        int arrivals = 0;
        for (std::size_t job = 0; const int task : node.unit->states[move.to].jobs)
            arrivals += int(move.kept[job++] == Unit::none && node.bindings[task].service == service);
        if (arrivals > 0 && move.job != Unit::none && item.firstJob + move.job == clock) {
            throw NoExactMethod(Tr::tr("New work for the crew comes at the end of this time, which is not exponential, "
                                       "so the mean wait has no exact method. Simulate it instead."),
                                taskOf(state, clock).location);
        }
        total += arrivals * rate;
    });
    return total;
}

void Stepper::forEachStep(const Code& state, const Visit& visit) {
    read(state);
    const int clock = findClock(state);
    forEachMove(state, [&](int index, const Unit::Move& move, double rate) {
        const Survey::Item& item = m_survey.items()[index];
        const bool holdsClock = clock != none && m_survey.jobs()[clock].item == index;
        const bool isRing = holdsClock && item.firstJob + move.job == clock;
        const bool keepsClock = holdsClock ? std::ranges::count(move.kept, clock - item.firstJob) > 0 : clock != none;
        const int jobsBefore = item.end - item.begin - 1;
        const bool changesJobs = changesQueue(*m_hierarchy, (*m_hierarchy)[item.node], state[item.begin], move);
        moveUnit(state, item, move);
        ascend({state, visit, changesJobs, isRing, keepsClock}, index, m_next, int(move.kept.size()) - jobsBefore,
               rate);
    });
}

void Stepper::moveUnit(const Code& state, const Survey::Item& item, const Unit::Move& move) {
    const Hierarchy::Node& node = (*m_hierarchy)[item.node];
    m_next.resize(state.size() - std::size_t(item.end - item.begin) + 1 + move.kept.size());
    int* out = std::ranges::copy_n(state.data(), item.begin, m_next.data()).out;
    *out++ = int(move.to);
    for (int job = 0; const int task : node.unit->states[move.to].jobs) {
        const int fresh = m_hierarchy->takesTicket(node.bindings[task]) ? firstNewTicket + job : 0;
        const int former = move.kept[job++];
        *out++ = former == Unit::none ? fresh : state[item.begin + 1 + former];
    }
    std::ranges::copy(state.data() + item.end, state.data() + state.size(), out);
}

void Stepper::ascend(const Ascent& ascent, int index, Code& next, int growth, double rate) {
    const std::vector<Survey::Item>& items = m_survey.items();
    for (; items[index].parent != none; index = items[index].parent) {
        const Survey::Item& item = items[index];
        const Hierarchy::Node& above = (*m_hierarchy)[items[item.parent].node];
        if (above.copies)
            growth += splitOff(ascent.state, item, items[item.parent], next, growth);
        const bool remembers = above.gates || (above.copies && above.copies->standby);
        if (!remembers || m_levels.levelOf(ascent.state, item.node, item.begin).isUp ==
                              m_levels.levelOf(next, item.node, item.begin).isUp)
            continue;
        return above.gates ? switchGates(ascent, index, next, growth, rate)
                           : switchOver(ascent, index, next, growth, rate);
    }
    if (ascent.changesJobs)
        m_lumping.closeRanks(next);
    m_lumping.sortCopies(next, Hierarchy::root, m_sorted);
    ascent.visit({m_sorted, rate, ascent.isRing, ascent.keepsClock});
}

void Stepper::switchGates(const Ascent& ascent, int index, const Code& next, int growth, double rate) {
    const Survey::Item& item = m_survey.items()[index];
    const Survey::Item& gates = m_survey.items()[item.parent];
    const int position = gates.end + growth - 1;
    for (const auto [state, probability] : (*m_hierarchy)[gates.node].gates->afterChange(next[position], item.place)) {
        Code branch = next;
        branch[position] = state;
        ascend(ascent, item.parent, branch, growth, rate * probability);
    }
}

/// The rule of `logic::Machine`: a copy that comes back from repair runs if a place is empty, and one that fails while
/// it runs is replaced by any of those that wait, if the switch works.
void Stepper::switchOver(const Ascent& ascent, int index, Code& next, int growth, double rate) {
    const Survey::Item& item = m_survey.items()[index];
    const Survey::Item& block = m_survey.items()[item.parent];
    const Hierarchy::Node& copy = (*m_hierarchy)[item.node];
    const Copies::Standby& standby = *(*m_hierarchy)[block.node].copies->standby;
    const int end = block.end + growth;

    int running = 0;
    int waiting = 0;
    std::vector<int> waitingGroups;
    for (int group = block.begin + 1; group < end; group += 2 + int(copy.unit->states[next[group + 1]].jobs.size())) {
        running += copy.unit->states[next[group + 1]].level.isUp ? next[group] : 0;
        if (next[group + 1] >= copy.waitingOffset) {
            waiting += next[group];
            waitingGroups.push_back(group);
        }
    }
    const bool isBack = copy.unit->states[next[item.begin]].level.isUp;
    if (isBack && running > standby.running)
        next[item.begin] += copy.waitingOffset;
    if (isBack || waiting == 0)
        return ascend(ascent, item.parent, next, growth, rate);

    for (const int group : standby.switchSuccess > 0 ? waitingGroups : std::vector<int>()) {
        Code branch = next;
        --branch[group];
        ++branch[block.begin];
        branch.insert(branch.begin() + end, {1, next[group + 1] - copy.waitingOffset});
        ascend(ascent, item.parent, branch, growth + 2, rate * standby.switchSuccess * next[group] / waiting);
    }
    if (standby.switchFailure > 0)
        ascend(ascent, item.parent, next, growth, rate * standby.switchFailure);
}

} // namespace nines::crews
