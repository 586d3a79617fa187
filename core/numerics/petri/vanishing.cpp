#include "core/numerics/petri/vanishing.h"

#include "core/numerics/petri/unbounded.h"
#include "core/support/tr.h"

#include <map>
#include <set>

namespace nines::petri {
namespace {

class VanishingGraph {
public:
    VanishingGraph(const Net& net, RateTerms& terms, bool countsFirings, const Job& job)
        : m_net(net), m_terms(terms), m_countsFirings(countsFirings), m_job(job) {}

    Resolution resolve(const Marking& first) {
        explore(first);
        if (m_vertices.front().firable.empty())
            return {.outcomes = {{}}};
        for (std::size_t vertex = m_vertices.size(); vertex-- > 0;) {
            if (!m_vertices[vertex].firable.empty())
                eliminate(vertex);
        }

        Resolution resolution;
        for (const auto& [vertex, probability] : m_vertices.front().arcs) {
            Resolution::Outcome& outcome = resolution.outcomes.emplace_back();
            outcome.probability = probability;
            for (std::size_t place = 0; place < first.size(); ++place) {
                if (const int change = (*m_vertices[vertex].marking)[place] - first[place]; change != 0)
                    outcome.changes.push_back({int(place), change});
            }
        }
        for (const auto& [transition, mean] : m_vertices.front().firings)
            resolution.firings.push_back({int(transition), mean});
        return resolution;
    }

private:
    using Row = std::map<std::size_t, Term>;

    struct Vertex {
        const Marking* marking;
        std::vector<int> firable; ///< empty if it is tangible
        Row arcs;                 ///< weights, by the vertex that they lead to
        Row firings;              ///< by transition, on the scale of those weights
        std::set<std::size_t> sources;
    };

    std::size_t vertexOf(const Marking& marking) {
        const auto [entry, isNew] = m_numbers.try_emplace(marking, m_vertices.size());
        if (isNew)
            m_vertices.push_back({.marking = &entry->first});
        return entry->second;
    }

    void add(Row& row, std::size_t key, Term term) {
        if (const auto [entry, isNew] = row.try_emplace(key, term); !isNew)
            entry->second = m_terms.sum(entry->second, term);
    }

    void requireMemory(std::size_t bytes) const {
        if (bytes > m_job.memoryLimit())
            m_job.requireMemory(bytes, Tr::tr("the markings that the immediate transitions pass through"));
    }

    void explore(const Marking& first) {
        vertexOf(first);
        GrowthWatch watch(m_net);
        Marking next;
        for (std::size_t vertex = 0; vertex < m_vertices.size(); ++vertex) {
            m_job.checkpoint();
            const Marking& marking = *m_vertices[vertex].marking;
            if (watch.isDue(vertex))
                watch.inspect(marking, m_job);
            constexpr std::size_t bytesPerVertex = 400;
            requireMemory(m_vertices.size() * (bytesPerVertex + sizeof(int) * marking.size()));
            std::vector<int> firable;
            m_net.findImmediate(marking, firable);
            noteIdleWeights(marking, firable);
            for (const int transition : firable) {
                m_net.fire(transition, marking, next);
                const std::size_t target = vertexOf(next);
                const Term weight = m_terms.intensity(transition, marking);
                add(m_vertices[vertex].arcs, target, weight);
                m_vertices[target].sources.insert(vertex);
                if (m_countsFirings)
                    add(m_vertices[vertex].firings, std::size_t(transition), weight);
            }
            m_vertices[vertex].firable = std::move(firable);
        }
    }

    /// A weight of 0 shapes the chain as well, so the terms must notice if it stops being 0.
    void noteIdleWeights(const Marking& marking, const std::vector<int>& firable) {
        const double level = firable.empty() ? -infinity : m_net.priority(firable.front());
        for (int index = 0; index < int(m_net.transitions().size()); ++index) {
            if (m_net.transition(index).isImmediate && m_net.priority(index) >= level &&
                !std::ranges::binary_search(firable, index) && m_net.isEnabled(index, marking))
                m_terms.intensity(index, marking);
        }
    }

    /// Turns the vertex's weights into probabilities, and leads the arcs of those before it past it.
    void eliminate(std::size_t vertex) {
        m_job.checkpoint();
        Vertex& pivot = m_vertices[vertex];
        pivot.arcs.erase(vertex);
        if (pivot.arcs.empty())
            throwTimelessLoop(*pivot.marking);
        Term total = pivot.arcs.begin()->second;
        for (auto arc = std::next(pivot.arcs.begin()); arc != pivot.arcs.end(); ++arc)
            total = m_terms.sum(total, arc->second);
        for (Row* row : {&pivot.arcs, &pivot.firings}) {
            for (auto& entry : *row)
                entry.second = m_terms.quotient(entry.second, total);
        }

        for (auto source = pivot.sources.begin(); source != pivot.sources.end() && *source < vertex; ++source) {
            Vertex& before = m_vertices[*source];
            const Term weight = before.arcs.extract(vertex).mapped();
            for (const auto& [target, probability] : pivot.arcs) {
                add(before.arcs, target, m_terms.product(weight, probability));
                m_vertices[target].sources.insert(*source);
            }
            for (const auto& [transition, mean] : pivot.firings)
                add(before.firings, transition, m_terms.product(weight, mean));
        }
        requireMemory(m_terms.footprint());
    }

    [[noreturn]] void throwTimelessLoop(const Marking& start) const {
        std::set<int> transitions;
        std::set<Marking> seen{start};
        Marking next;
        for (std::vector<Marking> open{start}; !open.empty();) {
            const Marking marking = std::move(open.back());
            open.pop_back();
            for (const int transition : m_vertices[m_numbers.at(marking)].firable) {
                transitions.insert(transition);
                m_net.fire(transition, marking, next);
                if (seen.insert(next).second)
                    open.push_back(next);
            }
        }
        QStringList names;
        for (const int transition : transitions)
            names << "“" + m_net.transition(transition).name + "”";
        throw Error(Tr::tr("There is a timeless loop: from the marking %1, the immediate transitions %2 fire for ever "
                           "and no time passes. Give the loop a way out, or make one of them timed.")
                        .arg(markingText(m_net.structure(), start), names.join(", ")),
                    m_net.transition(*transitions.begin()).location);
    }

    const Net& m_net;
    RateTerms& m_terms;
    bool m_countsFirings;
    const Job& m_job;
    std::map<Marking, std::size_t> m_numbers;
    std::vector<Vertex> m_vertices;
};

} // namespace

Resolution resolveVanishing(const Net& net, const Marking& marking, RateTerms& terms, bool countsFirings,
                            const Job& job) {
    return VanishingGraph(net, terms, countsFirings, job).resolve(marking);
}

std::vector<Opening> openingsOf(const Net& net, RateTerms& terms, const Job& job) {
    const Marking initial = net.initialMarking();
    const Resolution resolution = resolveVanishing(net, initial, terms, false, job);
    std::vector<Opening> openings;
    for (const Resolution::Outcome& outcome : resolution.outcomes) {
        openings.push_back({initial, outcome.probability});
        for (const Resolution::Change& change : outcome.changes)
            openings.back().marking[std::size_t(change.place)] += change.tokens;
    }
    return openings;
}

} // namespace nines::petri
