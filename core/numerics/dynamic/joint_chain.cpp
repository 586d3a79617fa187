#include "core/numerics/dynamic/joint_chain.h"

#include "core/numerics/dynamic/walker.h"
#include "core/numerics/markov/key_table.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <exception>
#include <map>
#include <optional>

namespace nines::logic {
namespace {

/// Components that go on failing and being repaired under plain gates reach every combination of their states, and
/// symmetry can at most count those of one kind. Elsewhere there is no such bound, and this gives 1.
double fewestStates(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds) {
    const auto restricts = [](const Structure::Node& node) {
        return node.op == Structure::Op::Spare || node.op == Structure::Op::False || node.op == Structure::Op::True;
    };
    const auto canHalt = [](const Unit& unit) {
        return std::ranges::any_of(unit.moves, [](const auto& moves) { return moves.empty(); });
    };
    if (!wiring.structure().constraints.empty() || std::ranges::any_of(wiring.structure().nodes, restricts) ||
        std::ranges::any_of(units, canHalt))
        return 1;
    double states = 1;
    std::vector<double> copies(units.size());
    for (const int kind : kinds) {
        const double former = copies[kind]++;
        states *= (double(units[kind].moves.size()) + former) / (former + 1);
    }
    return states;
}

/// Breadth-first generation. Threads expand a batch of states and look up where they lead. What is new is then numbered
/// in one fixed order.
class Exploration {
public:
    Exploration(const Walker& walker, const Clocks& clocks, int componentCount, int vertexCount, Job job)
        : m_walkers(threadCount(), walker), m_clocks(clocks), m_componentCount(componentCount),
          m_words(walker.wordsPerKey()), m_job(std::move(job)), m_numbers(m_words) {
        // Beyond this the chain takes minutes to build, and simulation is the better tool.
        constexpr std::size_t mostStates = 2'000'000;
        constexpr std::size_t mostVertexStates = 150'000'000;
        const std::size_t bytesPerState = 16 * m_words + 32 * std::size_t(componentCount) + 200;
        m_limit = std::min({mostStates, mostVertexStates / vertexCount, m_job.memoryLimit() / bytesPerState});
        m_batch = std::clamp<std::size_t>(20'000'000 / ((componentCount + 1) * std::size_t(vertexCount)), 2, 512);
    }

    void requireRoom(double states) const {
        if (states > double(m_limit))
            throw NoExactMethod(
                Tr::tr("The joint Markov chain of the components has more than %1 states.").arg(m_limit));
    }

    /// Gives up, and returns nothing, at a race if `stopAtRace` is set.
    std::optional<JointChain> run(bool stopAtRace) {
        const markov::Start start = findStart();
        for (std::size_t next = 0; next < m_steps.size() && !(stopAtRace && hasRaced());) {
            const std::size_t count = std::min(m_batch, m_steps.size() - next);
            expand(next, count);
            next += count;
            m_job.checkpoint();
            if (m_job.wantsProgress())
                m_job.report(Tr::tr("Generating the joint chain: %1 states").arg(m_steps.size()));
        }
        if (stopAtRace && hasRaced())
            return std::nullopt;
        m_numbers = markov::KeyTable(m_words);
        if (m_timed.clocks.empty()) {
            // Any clocks that the units have never ran where it mattered.
            for (markov::State from = 0; from < m_timed.moves.size(); ++from)
                std::ranges::for_each(m_timed.moves[from], [&](auto move) { m_builder.add(from, move.to, move.rate); });
            return JointChain{markov::Process{m_builder.build(markov::State(m_steps.size()), m_job), start}, m_up,
                              hasRaced()};
        }
        m_timed.moves.resize(m_steps.size());
        m_timed.up = m_up;
        m_timed.start = start;
        const bool orderMatters = hasRaced();
        return JointChain{.orderMatters = orderMatters, .timed = std::move(m_timed)};
    }

private:
    /// What one task found.
    struct Share {
        Walker::Branches branches;
        std::vector<std::size_t> ends; ///< of the branches of each state
        std::vector<std::uint64_t> hashes;
        std::vector<markov::State> targets; ///< as far as they were numbered before this batch
        std::exception_ptr refusal;
    };

    bool hasRaced() const { return std::ranges::any_of(m_walkers, &Walker::hasRaced); }

    /// Decides the uncertain components one at a time, and merges what has become equal after each.
    markov::Start findStart() {
        Walker& walker = m_walkers.front();
        std::vector<int> uncertain;
        for (int component = 0; component < m_componentCount; ++component) {
            if (walker.hasUncertainStart(component))
                uncertain.push_back(component);
        }
        Walker::Branches layer;
        walker.resets(uncertain.empty(), layer);
        for (const int component : uncertain)
            layer = decide(layer, component, component == uncertain.back());
        markov::Start start;
        for (std::size_t i = 0; i < layer.all.size(); ++i) {
            const std::uint64_t* key = &layer.keys[i * m_words];
            const markov::State state = numberOf(layer.all[i], key, m_numbers.hashOf(key));
            start.resize(m_steps.size(), {state, 0});
            start[state].probability += layer.all[i].weight;
        }
        return start;
    }

    Walker::Branches decide(const Walker::Branches& layer, int component, bool isLast) {
        Walker::Branches next;
        markov::KeyTable places(m_words);
        for (const Walker::Branch& from : layer.all) {
            m_job.checkpoint();
            m_trail.push_back(from.step);
            Walker::Branches found;
            m_walkers.front().starts(m_trail, m_trail.size() - 1, component, isLast, found);
            for (std::size_t i = 0; i < found.all.size(); ++i) {
                const std::uint64_t* key = &found.keys[i * m_words];
                const std::size_t place = places.add(key);
                if (place == next.all.size()) {
                    next.all.emplace_back(found.all[i]).weight = 0;
                    next.keys.insert(next.keys.end(), key, key + m_words);
                }
                next.all[place].weight += from.weight * found.all[i].weight;
            }
            requireRoom(double(m_trail.size() + next.all.size()));
        }
        return next;
    }

    void expand(std::size_t first, std::size_t count) {
        constexpr std::size_t statesPerShare = 16;
        const std::size_t shareCount = (count + statesPerShare - 1) / statesPerShare;
        m_shares.resize(std::max(m_shares.size(), shareCount));
        // A walker that has refused stands in the middle of a move. The shares that it is given later come later, too.
        std::vector<char> hasRefused(m_walkers.size());
        parallelFor(shareCount, [&](std::size_t part, int worker) {
            const std::size_t offset = part * statesPerShare;
            try {
                if (hasRefused[worker] == 0)
                    fill(m_shares[part], m_walkers[worker],
                         std::span(m_steps).subspan(first + offset, std::min(statesPerShare, count - offset)));
            } catch (const NoExactMethod&) {
                m_shares[part].refusal = std::current_exception();
                hasRefused[worker] = 1;
            }
        });
        for (std::size_t part = 0; part < shareCount; ++part)
            collect(m_shares[part], markov::State(first + part * statesPerShare));
    }

    void fill(Share& share, Walker& walker, std::span<const std::size_t> steps) const {
        share.branches.all.clear();
        share.branches.keys.clear();
        share.ends.clear();
        share.hashes.clear();
        share.targets.clear();
        for (const std::size_t step : steps) {
            walker.moves(m_trail, step, share.branches);
            share.ends.push_back(share.branches.all.size());
            while (share.hashes.size() < share.ends.back()) {
                share.hashes.push_back(m_numbers.hashOf(&share.branches.keys[share.hashes.size() * m_words]));
                m_numbers.prefetch(share.hashes.back());
            }
        }
        for (std::size_t i = 0; i < share.hashes.size(); ++i)
            share.targets.push_back(m_numbers.find(&share.branches.keys[i * m_words], share.hashes[i]));
    }

    /// The first refusal in the order of the states is the one reported, whatever the number of threads.
    void collect(Share& share, markov::State from) {
        if (share.refusal)
            std::rethrow_exception(share.refusal);
        std::size_t i = 0;
        for (const std::size_t end : share.ends) {
            for (; i < end; ++i) {
                Walker::Branch& branch = share.branches.all[i];
                const markov::State to = share.targets[i] != markov::KeyTable::absent
                                             ? share.targets[i]
                                             : numberOf(branch, &share.branches.keys[i * m_words], share.hashes[i]);
                if (m_clocks.exist())
                    addTimedMove(from, to, branch);
                else
                    m_builder.add(from, to, branch.weight);
            }
            ++from;
        }
    }

    void addTimedMove(markov::State from, markov::State to, const Walker::Branch& branch) {
        m_timed.moves.resize(m_steps.size());
        Unit::Move move{.to = to, .rate = branch.weight, .restarts = branch.restarts};
        if (branch.clock.clock != Unit::none) {
            const auto [entry, isNew] = m_clockNumbers.try_emplace(branch.clock, int(m_timed.clocks.size()));
            if (isNew)
                m_timed.clocks.push_back(m_clocks.clockOf(branch.clock));
            move.clock = entry->second;
        }
        const bool letsSchedulePass = branch.clock.kind == Unit::none && move.clock != Unit::none && move.rate == 1;
        if (move.rate > 0 && !(from == to && letsSchedulePass))
            m_timed.moves[from].push_back(move);
    }

    markov::State numberOf(Walker::Branch& branch, const std::uint64_t* key, std::uint64_t hash) {
        const markov::State state = m_numbers.add(key, hash);
        if (state == m_steps.size()) {
            m_steps.push_back(m_trail.size());
            m_trail.push_back(std::move(branch.step));
            m_up.push_back(branch.isUp);
            requireRoom(double(m_steps.size()));
        }
        return state;
    }

    std::vector<Walker> m_walkers;
    const Clocks& m_clocks;
    int m_componentCount;
    std::size_t m_words; ///< of a key
    Job m_job;
    std::size_t m_limit;
    std::size_t m_batch;
    std::vector<Share> m_shares;
    std::vector<Walker::Step> m_trail;
    std::vector<std::size_t> m_steps; ///< the last step to each state
    markov::KeyTable m_numbers;
    markov::StateSet m_up;
    markov::ChainBuilder m_builder;
    Unit m_timed;
    std::map<Clocks::Label, int> m_clockNumbers;
};

/// The components that a schedule moves go in the order of their numbers. Copies on standby can tell no difference, but
/// dynamic gates and constraints can.
bool canTellOrderOfSchedules(const Wiring& wiring) {
    for (int node = 0; node < wiring.nodeCount(); ++node) {
        if (Structure::isDynamic(wiring[node].op) && wiring[node].threshold == 0)
            return true;
    }
    return !wiring.structure().constraints.empty();
}

} // namespace

JointChain jointChain(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, Span span,
                      const Job& job, const ComponentNamer& nameOf) {
    const Clocks clocks(units, kinds, nameOf);
    const auto explore = [&](const Symmetry& symmetry) {
        const Walker walker(wiring, units, kinds, clocks, symmetry, span);
        Exploration exploration(walker, clocks, int(kinds.size()), wiring.vertexCount(), job);
        if (span == Span::ForEver && !clocks.exist())
            exploration.requireRoom(fewestStates(wiring, units, kinds));
        return exploration.run(!symmetry.isTrivial());
    };
    // A race is decided by the order of listing, which no symmetry respects.
    const bool followsListing = clocks.scheduleCount() > 0 && canTellOrderOfSchedules(wiring);
    std::optional<JointChain> chain = explore(followsListing ? Symmetry() : Symmetry(wiring, kinds));
    return chain ? std::move(*chain) : *explore(Symmetry());
}

} // namespace nines::logic
