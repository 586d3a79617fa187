#include "core/numerics/petri/timeless.h"

#include "core/numerics/petri/reads.h"

#include <algorithm>
#include <deque>
#include <map>
#include <random>

namespace nines::petri {
namespace {

class LoopFinder {
public:
    LoopFinder(const Net& net, const Job& job) : m_net(net), m_job(job) {}

    LoopSearch run() {
        constexpr std::size_t work = 2'000'000;
        const std::size_t size = m_net.places().size() + m_net.transitions().size();
        const std::size_t mostMarkings = std::clamp<std::size_t>(work / size, 200, 5000);
        std::deque<std::size_t> open = {vertexOf(m_net.initialMarking())};
        for (bool goesDeep = false; !open.empty() && !m_search.loop; goesDeep = !goesDeep) {
            if (m_vertices.size() > mostMarkings)
                break;
            const std::size_t vertex = goesDeep ? open.back() : open.front();
            goesDeep ? open.pop_back() : open.pop_front();
            const std::size_t known = m_vertices.size();
            expand(vertex);
            for (std::size_t added = known; added < m_vertices.size(); ++added)
                open.push_back(added);
        }
        for (auto vertex = open.begin(); vertex != open.end() && !m_search.loop; ++vertex)
            m_search.loop = pumpFrom(*m_vertices[*vertex].marking);
        return m_search;
    }

private:
    struct Vertex {
        const Marking* marking;
        bool isKnown = false; ///< whether `firable` and `targets` are filled in
        bool isVanishing = false;
        bool escapes = false; ///< known to lead to a tangible marking
        std::vector<int> firable;
        std::vector<std::size_t> targets;
    };

    std::size_t vertexOf(const Marking& marking) {
        const auto [entry, isNew] = m_numbers.try_emplace(marking, m_vertices.size());
        if (isNew)
            m_vertices.push_back({.marking = &entry->first});
        return entry->second;
    }

    const Vertex& known(std::size_t index) {
        Vertex& vertex = m_vertices[index];
        if (std::exchange(vertex.isKnown, true))
            return vertex;
        m_job.checkpoint();
        vertex.isVanishing = m_net.findFirable(*vertex.marking, vertex.firable);
        vertex.escapes = !vertex.isVanishing;
        Marking next;
        for (const int transition : vertex.firable) {
            m_search.fired.insert(transition);
            m_net.fire(transition, *vertex.marking, next);
            vertex.targets.push_back(vertexOf(next));
        }
        return vertex;
    }

    /// The vanishing markings that follow from this one, in the order of a depth-first search, if they are all that do.
    std::vector<std::size_t> trapFrom(std::size_t start) {
        constexpr std::size_t largestTrap = 1000;
        std::vector<std::size_t> trap;
        std::set<std::size_t> seen = {start};
        for (std::vector<std::size_t> open = {start}; !open.empty();) {
            trap.push_back(open.back());
            open.pop_back();
            const Vertex& vertex = known(trap.back());
            m_vertices[start].escapes = vertex.escapes;
            if (vertex.escapes || trap.size() > largestTrap)
                return {};
            std::ranges::copy_if(vertex.targets, std::back_inserter(open),
                                 [&](std::size_t target) { return seen.insert(target).second; });
        }
        return trap;
    }

    void expand(std::size_t vertex) {
        std::vector<std::size_t> trap = trapFrom(vertex);
        if (trap.empty())
            return;
        // The smallest trap within it is the loop itself, without the firings that lead into it.
        for (std::size_t i = trap.size(); i-- > 1;) {
            if (std::vector<std::size_t> inner = trapFrom(trap[i]); inner.size() < trap.size()) {
                trap = std::move(inner);
                i = trap.size();
            }
        }
        TimelessLoop& loop = m_search.loop.emplace();
        loop.marking = *m_vertices[trap.front()].marking;
        for (const std::size_t member : trap)
            loop.transitions.insert(m_vertices[member].firable.begin(), m_vertices[member].firable.end());
    }

    /// A long run of immediate firings that repeats itself but for tokens that no guard or inhibitor arc looks at.
    std::optional<TimelessLoop> pumpFrom(Marking marking) {
        constexpr int longRun = 4000;
        std::minstd_rand random;
        std::vector<int> firable;
        Marking next;
        TimelessLoop loop;
        for (int step = 0; step < longRun && m_pumpSteps-- > 0; ++step) {
            m_net.findImmediate(marking, firable);
            if (firable.empty())
                return {};
            if (step == longRun / 4)
                loop = {.marking = marking};
            const int transition = firable[random() % firable.size()];
            loop.transitions.insert(transition);
            m_net.fire(transition, marking, next);
            std::swap(marking, next);
            if (step > longRun / 2 && std::ranges::equal(marking, loop.marking, std::greater_equal()))
                return growingLoop(std::move(loop), marking);
        }
        return {};
    }

    std::optional<TimelessLoop> growingLoop(TimelessLoop loop, const Marking& later) const {
        Reads conditions(m_net.structure());
        for (int index = 0; index < int(m_net.transitions().size()); ++index) {
            if (m_net.transition(index).isImmediate)
                conditions.addConditions(index).addIntensity(index).addOutputs(index);
        }
        for (std::size_t place = 0; place < later.size(); ++place) {
            if (later[place] > loop.marking[place])
                loop.growing.push_back(int(place));
        }
        const auto isWatched = [&](int place) { return conditions.readsPlace(place) || feedsAnother(place, loop); };
        if (loop.growing.empty() || std::ranges::any_of(loop.growing, isWatched))
            return {};
        return loop;
    }

    /// Whether enough tokens in the place could enable an immediate transition outside the loop.
    bool feedsAnother(int place, const TimelessLoop& loop) const {
        for (int index = 0; index < int(m_net.transitions().size()); ++index) {
            const Transition& other = m_net.transition(index);
            const auto needsMany = [&](const Arc& arc) { return arc.place == place && arc.fixed != 1; };
            if (other.isImmediate && !loop.transitions.contains(index) && std::ranges::any_of(other.inputs, needsMany))
                return true;
        }
        return false;
    }

    const Net& m_net;
    const Job& m_job;
    std::map<Marking, std::size_t> m_numbers;
    std::deque<Vertex> m_vertices;
    int m_pumpSteps = 20'000;
    LoopSearch m_search;
};

} // namespace

LoopSearch findTimelessLoop(const Net& net, const Job& job) {
    return LoopFinder(net, job).run();
}

} // namespace nines::petri
