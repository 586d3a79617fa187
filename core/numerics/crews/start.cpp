#include "core/numerics/crews/start.h"

#include "core/numerics/crews/gate_automaton.h"
#include "core/numerics/crews/levels.h"
#include "core/numerics/crews/lumping.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::crews {
namespace {

/// Puts the starts of the parts together from the leaves up. Until the end, tickets count all jobs from 1.
class Starter {
public:
    Starter(const Hierarchy& hierarchy, const Job& job)
        : m_hierarchy(hierarchy), m_job(job), m_survey(hierarchy), m_lumping(hierarchy), m_levels(hierarchy) {}

    Start run() {
        Start start;
        for (const auto& [way, probability] : waysOf(Hierarchy::root)) {
            Code code = way.code;
            m_lumping.closeRanks(code);
            start[sorted(code, Hierarchy::root)] += probability;
        }
        return start;
    }

private:
    struct Way {
        Code code;
        int tickets = 0;
        std::vector<int> failedParts; ///< only while gates are put together

        auto operator<=>(const Way&) const = default;
    };
    using Ways = std::map<Way, double>;

    Ways waysOf(int index) {
        const Hierarchy::Node& node = m_hierarchy[index];
        if (node.unit)
            return waysOfUnit(node);
        return node.copies ? waysOfCopies(index) : waysOfParts(node);
    }

    Ways waysOfUnit(const Hierarchy::Node& node) const {
        Ways ways;
        for (const markov::Mass& mass : node.unit->start) {
            Way way{{int(mass.state)}};
            for (const int task : node.unit->states[mass.state].jobs)
                way.code.push_back(m_hierarchy.takesTicket(node.bindings[task]) ? ++way.tickets : 0);
            add(ways, way, mass.probability);
        }
        return ways;
    }

    Ways waysOfCopies(int index) {
        const Hierarchy::Node& node = m_hierarchy[index];
        const int copy = node.children.front();
        const Ways one = waysOf(copy);
        const int atOnce = one.size() == 1 && one.begin()->first.tickets == 0 ? node.copies->count : 1;
        Ways ways = {{Way{{0}}, 1.0}};
        for (int done = 0; done < node.copies->count; done += atOnce) {
            Ways more;
            for (const auto& [earlier, probability] : ways) {
                for (const auto& [next, chance] : one) {
                    Way way = earlier;
                    ++way.code.front();
                    way.code.push_back(atOnce);
                    append(way, next, copy);
                    way.code = sorted(way.code, index);
                    add(more, way, probability * chance);
                }
            }
            ways = std::move(more);
        }
        return node.copies->standby ? withSpares(ways, index) : ways;
    }

    /// The working copies beyond those that must run wait.
    Ways withSpares(const Ways& ways, int index) {
        const Hierarchy::Node& copy = m_hierarchy[m_hierarchy[index].children.front()];
        Ways result;
        for (const auto& [all, probability] : ways) {
            Way way = all;
            int places = m_hierarchy[index].copies->standby->running;
            for (std::size_t group = 1; group < all.code.size();) {
                const Unit::State& state = copy.unit->states[all.code[group + 1]];
                if (state.level.isUp) {
                    way.code[group] = std::min(all.code[group], places);
                    places -= way.code[group];
                    ++way.code.front();
                    way.code.insert(way.code.end(),
                                    {all.code[group] - way.code[group], all.code[group + 1] + copy.waitingOffset});
                }
                group += 2 + state.jobs.size();
            }
            add(result, way, probability);
        }
        return result;
    }

    Ways waysOfParts(const Hierarchy::Node& node) {
        Ways ways = {{Way(), 1.0}};
        for (int place = 0; place < std::ssize(node.children); ++place) {
            const int child = node.children[place];
            Ways more;
            for (const auto& [next, chance] : waysOf(child)) {
                for (const auto& [earlier, probability] : ways) {
                    Way way = earlier;
                    append(way, next, child);
                    if (node.gates && !m_levels.levelOf(next.code, child).isUp)
                        way.failedParts.push_back(place);
                    add(more, way, probability * chance);
                }
            }
            ways = std::move(more);
        }
        return node.gates ? withGates(ways, *node.gates) : ways;
    }

    Ways withGates(const Ways& ways, GateAutomaton& gates) {
        Ways result;
        for (const auto& [parts, probability] : ways) {
            for (const auto [state, chance] : gates.start(parts.failedParts)) {
                Way way{parts.code, parts.tickets};
                way.code.push_back(state);
                add(result, way, probability * chance);
            }
        }
        return result;
    }

    /// The jobs of `next`, which is a start of that node, come after all that are there.
    void append(Way& way, const Way& next, int node) {
        const std::size_t offset = way.code.size();
        way.code.insert(way.code.end(), next.code.begin(), next.code.end());
        m_survey.read(next.code, node);
        for (const Survey::Job& job : m_survey.jobs())
            way.code[offset + job.position] += next.code[job.position] > 0 ? way.tickets : 0;
        way.tickets += next.tickets;
    }

    void add(Ways& ways, const Way& way, double probability) const {
        constexpr std::size_t mostNumbers = 20'000'000;
        constexpr std::size_t overhead = 30;
        m_job.checkpoint();
        if (ways.size() * (way.code.size() + overhead) > mostNumbers)
            throw NoExactMethod(Tr::tr("Its parts can start in too many ways for a joint Markov chain."));
        if (probability > 0)
            ways[way] += probability;
    }

    Code sorted(const Code& code, int node) {
        Code result;
        m_lumping.sortCopies(code, node, result);
        return result;
    }

    const Hierarchy& m_hierarchy;
    const Job& m_job;
    Survey m_survey;
    Lumping m_lumping;
    LevelReader m_levels;
};

} // namespace

Start startOf(const Hierarchy& hierarchy, const Job& job) {
    return Starter(hierarchy, job).run();
}

} // namespace nines::crews
