#include "core/numerics/dynamic/joint_chain.h"

#include "core/numerics/dynamic/walker.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <optional>
#include <unordered_map>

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

/// Breadth-first generation. Threads expand a batch of states, and the results are numbered in one fixed order.
class Exploration {
public:
    Exploration(const Walker& walker, int componentCount, int vertexCount, Job job)
        : m_walkers(threadCount(), walker), m_componentCount(componentCount), m_job(std::move(job)) {
        // Beyond this the chain takes minutes to build, and simulation is the better tool.
        constexpr std::size_t mostStates = 2'000'000;
        constexpr std::size_t mostVertexStates = 150'000'000;
        const std::size_t bytesPerState = 2 * std::size_t(vertexCount) + 32 * std::size_t(componentCount) + 200;
        m_limit = std::min({mostStates, mostVertexStates / vertexCount, m_job.memoryLimit() / bytesPerState});
        m_batch = std::clamp<std::size_t>(20'000'000 / ((componentCount + 1) * std::size_t(vertexCount)), 2, 2048);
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
        m_numbers = {};
        return JointChain{markov::Process{m_builder.build(markov::State(m_steps.size()), m_job), start}, m_up,
                          hasRaced()};
    }

private:
    using Branches = std::vector<Walker::Branch>;

    bool hasRaced() const { return std::ranges::any_of(m_walkers, &Walker::hasRaced); }

    /// Decides the uncertain components one at a time, and merges what has become equal after each.
    markov::Start findStart() {
        Walker& walker = m_walkers.front();
        std::vector<int> uncertain;
        for (int component = 0; component < m_componentCount; ++component) {
            if (walker.hasUncertainStart(component))
                uncertain.push_back(component);
        }
        Branches layer = walker.resets(uncertain.empty());
        for (const int component : uncertain) {
            Branches next;
            std::unordered_map<std::string, std::size_t> places;
            for (const Walker::Branch& from : layer) {
                m_job.checkpoint();
                m_trail.push_back(from.step);
                for (auto& to : walker.starts(m_trail, m_trail.size() - 1, component, component == uncertain.back())) {
                    to.weight *= from.weight;
                    const auto [place, isNew] = places.emplace(to.key, next.size());
                    if (isNew)
                        next.push_back(std::move(to));
                    else
                        next[place->second].weight += to.weight;
                }
                requireRoom(double(m_trail.size() + next.size()));
            }
            layer = std::move(next);
        }
        markov::Start start;
        for (Walker::Branch& branch : layer) {
            const markov::State state = numberOf(branch);
            start.resize(m_steps.size(), {state, 0});
            start[state].probability += branch.weight;
        }
        return start;
    }

    void expand(std::size_t first, std::size_t count) {
        constexpr std::size_t share = 16;
        std::vector<Branches> branches(count);
        parallelFor((count + share - 1) / share, [&](std::size_t part, int worker) {
            for (std::size_t i = part * share; i < std::min(count, (part + 1) * share); ++i)
                branches[i] = m_walkers[worker].moves(m_trail, m_steps[first + i]);
        });
        for (std::size_t i = 0; i < count; ++i) {
            for (Walker::Branch& branch : branches[i])
                m_builder.add(markov::State(first + i), numberOf(branch), branch.weight);
        }
    }

    markov::State numberOf(Walker::Branch& branch) {
        const auto [entry, isNew] = m_numbers.try_emplace(std::move(branch.key), markov::State(m_steps.size()));
        if (isNew) {
            m_steps.push_back(m_trail.size());
            m_trail.push_back(std::move(branch.step));
            m_up.push_back(branch.isUp);
            requireRoom(double(m_steps.size()));
        }
        return entry->second;
    }

    std::vector<Walker> m_walkers;
    int m_componentCount;
    Job m_job;
    std::size_t m_limit;
    std::size_t m_batch;
    std::vector<Walker::Step> m_trail;
    std::vector<std::size_t> m_steps; ///< the last step to each state
    std::unordered_map<std::string, markov::State> m_numbers;
    markov::StateSet m_up;
    markov::ChainBuilder m_builder;
};

} // namespace

Unit unitOf(const markov::Process& process, markov::StateSet up) {
    Unit unit{.up = std::move(up), .start = process.start};
    unit.moves.resize(process.chain.size());
    process.chain.forEachArc(
        [&](markov::State from, markov::State to, double rate) { unit.moves[from].push_back({to, rate}); });
    return unit;
}

JointChain jointChain(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, Span span,
                      const Job& job) {
    const auto explore = [&](const Symmetry& symmetry) {
        const Walker walker(wiring, units, kinds, symmetry, span);
        Exploration exploration(walker, int(kinds.size()), wiring.vertexCount(), job);
        if (span == Span::ForEver)
            exploration.requireRoom(fewestStates(wiring, units, kinds));
        return exploration.run(!symmetry.isTrivial());
    };
    // A race is decided by the order of listing, which no symmetry respects.
    std::optional<JointChain> chain = explore(Symmetry(wiring, kinds));
    return chain ? std::move(*chain) : *explore(Symmetry());
}

} // namespace nines::logic
