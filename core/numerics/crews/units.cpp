#include "core/numerics/crews/units.h"

#include "core/support/tr.h"

#include <algorithm>
#include <map>
#include <set>

namespace nines::crews {
namespace {

using markov::State;

constexpr Level working{true, 1};
constexpr Level broken{false, 0};

markov::Start startBetween(UpDown state, State failed) {
    markov::Start start = {{0, state.up}, {failed, state.down}};
    std::erase_if(start, [](const markov::Mass& mass) { return mass.probability == 0; });
    return start;
}

/// Lists the tangible markings of a net, each with the phases of its jobs.
class NetExplorer {
public:
    NetExplorer(const petri::Net& net, const Job& job) : m_net(net), m_job(job) {
        for (int index = 0; index < std::ssize(net.transitions()); ++index) {
            const petri::Transition& transition = net.transition(index);
            if (transition.isImmediate)
                continue;
            if (transition.crew.isEmpty() && net.isExponential(index)) {
                m_plainTransitions.push_back(index);
                continue;
            }
            m_transitionOf.push_back(index);
            Unit::Task& task = m_unit.tasks.emplace_back(
                Unit::Task{.duty = {transition.crew, net.priority(index)}, .location = transition.location});
            if (!net.isExponential(index) && !net.delay(index, {}).phases())
                task.clock = net.delay(index, {});
        }
    }

    Unit run(const std::function<Level(petri::MarkingView)>& levelOf) {
        m_unit.start.clear();
        for (const auto& [landing, probability] : settle(m_net.initialMarking()))
            m_unit.start.push_back({arrive(landing, {}, Unit::none).to, probability});
        while (m_unit.states.size() < m_locals.size()) {
            const Local& local = *m_locals[m_unit.states.size()];
            Unit::State state{.level = levelOf(local.marking)};
            for (const int transition : m_plainTransitions)
                fire(local, transition, Unit::none, m_net.rate(transition, local.marking), state);
            for (int job = 0; job < std::ssize(local.jobs); ++job) {
                state.jobs.push_back(local.jobs[job].task);
                work(local, job, state);
            }
            account(state);
            m_unit.states.push_back(std::move(state));
        }
        return std::move(m_unit);
    }

private:
    struct Server {
        int task;
        int phase;

        auto operator<=>(const Server&) const = default;
    };
    struct Local {
        petri::Marking marking;
        std::vector<Server> jobs; ///< by task, and then the oldest first

        auto operator<=>(const Local&) const = default;
    };
    /// A marking, and the tasks that were disabled on the way to it.
    using Landing = std::pair<petri::Marking, std::set<int>>;
    using Landings = std::map<Landing, double>;

    State numberOf(const Local& local) {
        const auto [entry, isNew] = m_numbers.emplace(local, State(m_locals.size()));
        if (isNew)
            m_locals.push_back(&entry->first);
        return entry->second;
    }

    void account(const Unit::State& state) {
        constexpr std::size_t mostNumbers = 50'000'000;
        constexpr std::size_t overhead = 50;
        m_job.checkpoint();
        m_heldNumbers += m_net.places().size() + overhead + state.moves.size() * (state.jobs.size() + overhead / 2);
        if (m_heldNumbers > mostNumbers)
            throw NoExactMethod(Tr::tr("It has too many states to be joined with other parts."),
                                m_net.structure().location);
    }

    void work(const Local& local, int job, Unit::State& state) {
        const auto [task, phase] = local.jobs[job];
        const int transition = m_transitionOf[task];
        const std::optional<Distribution::Phases> phases = m_net.delay(transition, local.marking).phases();
        if (!phases || phase + 1 == phases->count)
            return fire(local, transition, job, phases ? phases->rate : 1, state);
        Local next = local;
        ++next.jobs[job].phase;
        Unit::Move& move = state.moves.emplace_back(Unit::Move{numberOf(next), phases->rate, job});
        for (int kept = 0; kept < std::ssize(local.jobs); ++kept)
            move.kept.push_back(kept);
    }

    void fire(const Local& local, int transition, int job, double rate, Unit::State& state) {
        if (rate == 0)
            return;
        petri::Marking fired;
        m_net.fire(transition, local.marking, fired);
        for (const auto& [landing, probability] : settle(fired)) {
            state.moves.push_back(arrive(landing, local.jobs, job));
            state.moves.back().rate = rate * probability;
        }
    }

    /// The move to a landing, but for its rate, when the job `done` has ended.
    Unit::Move arrive(const Landing& landing, const std::vector<Server>& jobs, int done) {
        Local next{landing.first};
        Unit::Move move{.job = done};
        for (int task = 0; task < std::ssize(m_transitionOf); ++task) {
            int busy = busyServers(m_transitionOf[task], next.marking);
            for (int job = 0; job < std::ssize(jobs) && busy > 0 && !landing.second.contains(task); ++job) {
                if (jobs[job].task != task || job == done)
                    continue;
                next.jobs.push_back(jobs[job]);
                move.kept.push_back(job);
                --busy;
            }
            next.jobs.insert(next.jobs.end(), busy, Server{task, 0});
            move.kept.insert(move.kept.end(), busy, Unit::none);
        }
        move.to = numberOf(next);
        return move;
    }

    int busyServers(int transition, const petri::Marking& marking) const {
        constexpr int mostJobs = 2000;
        if (!m_net.isEnabled(transition, marking) || m_net.delay(transition, marking).never())
            return 0;
        const int busy = m_net.busyServers(transition, marking);
        if (busy > mostJobs)
            throw NoExactMethod(Tr::tr("It has too many states to be joined with other parts."),
                                m_net.structure().location);
        return busy;
    }

    /// Follows the immediate transitions. What is left in their loops shrinks geometrically, and is dropped once no
    /// double could show it.
    Landings settle(const petri::Marking& marking) const {
        constexpr int mostRounds = 200'000;
        Landings tangible;
        Landings open = {{Landing{marking, {}}, 1.0}};
        std::vector<int> firable;
        for (int round = 0; !open.empty(); ++round) {
            m_job.checkpoint();
            Landings later;
            for (const auto& [landing, probability] : open) {
                m_net.findImmediate(landing.first, firable);
                if (firable.empty())
                    tangible[landing] += probability;
                else if (round < mostRounds)
                    branch(landing, probability, firable, later);
                else
                    throw NoExactMethod(Tr::tr("It is in a loop of immediate transitions that hardly ever ends."),
                                        m_net.transition(firable.front()).location);
            }
            open = std::move(later);
        }
        return tangible;
    }

    void branch(const Landing& landing, double probability, const std::vector<int>& firable, Landings& later) const {
        constexpr double negligible = 1e-200;
        Landing next = landing;
        for (int task = 0; task < std::ssize(m_transitionOf); ++task) {
            if (!m_net.isEnabled(m_transitionOf[task], landing.first))
                next.second.insert(task);
        }
        double total = 0;
        for (const int transition : firable)
            total += m_net.intensity(transition, landing.first);
        for (const int transition : firable) {
            m_net.fire(transition, landing.first, next.first);
            if (const double share = probability * m_net.intensity(transition, landing.first) / total;
                share > negligible)
                later[next] += share;
        }
    }

    const petri::Net& m_net;
    const Job& m_job;
    std::vector<int> m_plainTransitions;
    std::vector<int> m_transitionOf; ///< of each task
    std::map<Local, State> m_numbers;
    std::vector<const Local*> m_locals;
    std::size_t m_heldNumbers = 0;
    Unit m_unit;
};

} // namespace

Unit unitOf(UpDown state) {
    return {.states = {{working}, {broken}}, .start = startBetween(state, 1)};
}

Unit unitOf(const logic::Life& life, const Duty& duty, const Location& location) {
    const std::optional<Distribution::Phases> ageing = life.failure.phases();
    if (life.testInterval > 0 || life.isReplaced()) {
        throw NoExactMethod(Tr::tr("With a crew or a demand this needs a Markov chain, which periodic tests and "
                                   "replacement at an age do not fit. Simulate the model instead."),
                            location);
    }
    if (!ageing) {
        throw NoExactMethod(Tr::tr("With a crew or a demand this needs a Markov chain, but the life %1 is neither "
                                   "exponential nor Erlang. Simulate the model instead.")
                                .arg(life.failure.text()),
                            location);
    }
    const auto failed = State(ageing->count);
    Unit unit{.start = startBetween({life.initiallyWorking(), life.initiallyFailed}, failed),
              .dormancy = life.dormancy};
    for (State phase = 0; phase < failed; ++phase)
        unit.states.push_back({working, {}, {Unit::Move{phase + 1, ageing->rate}}});
    if (life.repair.never()) {
        unit.states.push_back({broken});
        return unit;
    }

    const std::optional<Distribution::Phases> mending = life.repair.phases();
    unit.tasks.push_back({duty, mending ? std::nullopt : std::optional(life.repair), location});
    unit.states.back().moves.front().kept = {Unit::none};
    const auto [phases, rate] = mending.value_or(Distribution::Phases{1, 1});
    for (State phase = 1; phase < State(phases); ++phase)
        unit.states.push_back({broken, {0}, {Unit::Move{failed + phase, rate, 0, {0}}}});
    unit.states.push_back({broken, {0}, {Unit::Move{0, rate, 0}}});
    return unit;
}

Unit unitOf(const petri::Net& net, const std::function<Level(petri::MarkingView)>& levelOf, const Job& job) {
    return NetExplorer(net, job).run(levelOf);
}

} // namespace nines::crews
