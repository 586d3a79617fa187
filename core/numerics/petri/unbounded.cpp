#include "core/numerics/petri/unbounded.h"

#include "core/numerics/petri/reads.h"
#include "core/support/tr.h"

#include <deque>
#include <random>

namespace nines::petri {
namespace {

/// A sequence that can go on for this many firings is taken to go on for ever.
constexpr int endlessFirings = 10'000'000;

struct Pump {
    Marking from;
    std::vector<int> sequence;
    std::vector<int> growing; ///< places
};

/// Whether nothing that could stop the sequence looks at the places that grow.
bool isUnstoppable(const Net& net, const Pump& pump) {
    Reads reads(net.structure());
    reads.addImmediates();
    for (const int transition : pump.sequence)
        reads.addConditions(transition).addOutputs(transition).addFormula(net.transition(transition).rate);
    return std::ranges::none_of(pump.growing, [&](int place) { return reads.readsPlace(place); });
}

/// Repeats the sequence while `budget` lasts, and returns whether it was still adding tokens by then.
bool keepsGoing(const Net& net, const Pump& pump, int& budget, const Job& job) {
    const auto watched = std::size_t(pump.growing.front());
    Marking marking = pump.from;
    Marking next;
    std::vector<int> firable;
    for (int fired = 0; fired < endlessFirings;) {
        job.checkpoint();
        const int before = marking[watched];
        for (const int transition : pump.sequence) {
            net.findFirable(marking, firable);
            if (std::ranges::find(firable, transition) == firable.end())
                return false;
            net.fire(transition, marking, next);
            std::swap(marking, next);
            ++fired;
            --budget;
        }
        if (marking[watched] <= before)
            return false;
    }
    return true;
}

[[noreturn]] void throwUnbounded(const Net& net, const Pump& pump, const QString& pattern) {
    QStringList names;
    for (const int transition : pump.sequence)
        names << "“" + net.transition(transition).name + "”";
    names.removeDuplicates();
    const Place& place = net.places()[std::size_t(pump.growing.front())];
    throw NoExactMethod(pattern.arg(place.name, names.join(", ")) + " " +
                            Tr::tr("Limit the place with an inhibitor arc or a guard, or simulate the net."),
                        place.location);
}

/// A random walk that prefers what the last firing enabled, so that it follows one token round its cycle.
class Walk {
public:
    Walk(const Net& net, const Marking& start) : m_net(net), m_markings{start} {}

    bool step() {
        const std::vector<int> before = m_firable;
        m_net.findFirable(m_markings.back(), m_firable);
        if (m_firable.empty())
            return false;
        std::vector<int> choices;
        if (m_random() % 4 != 0)
            std::ranges::set_difference(m_firable, before, std::back_inserter(choices));
        if (choices.empty())
            choices = m_firable;
        m_fired.push_back(choices[m_random() % choices.size()]);
        Marking next;
        m_net.fire(m_fired.back(), m_markings.back(), next);
        m_markings.push_back(std::move(next));

        constexpr std::size_t longestSequence = 64;
        if (m_fired.size() > longestSequence) {
            m_fired.pop_front();
            m_markings.pop_front();
        }
        return true;
    }

    /// The shortest run of the latest firings that only added tokens.
    std::optional<Pump> latestPump() const {
        const Marking& now = m_markings.back();
        for (std::size_t first = m_fired.size(); first-- > 0;) {
            const Marking& then = m_markings[first];
            if (!std::ranges::equal(now, then, std::greater_equal()) || now == then)
                continue;
            Pump pump{then, {m_fired.begin() + std::ptrdiff_t(first), m_fired.end()}, {}};
            for (std::size_t place = 0; place < now.size(); ++place) {
                if (now[place] > then[place])
                    pump.growing.push_back(int(place));
            }
            return pump;
        }
        return std::nullopt;
    }

private:
    const Net& m_net;
    std::minstd_rand m_random;
    std::deque<Marking> m_markings;
    std::deque<int> m_fired;
    std::vector<int> m_firable;
};

} // namespace

void GrowthWatch::inspect(const Marking& marking, const Job& job) {
    constexpr std::size_t longestWalk = 20'000;
    int budget = int(std::min(m_nextLook / 16, longestWalk)); // in firings: a small share of the search so far
    // Each firing here looks at the whole net, which the search does not.
    constexpr std::size_t usualSize = 1024;
    constexpr int shortestWalk = 16;
    const std::size_t size = m_net.places().size() + m_net.transitions().size();
    budget = std::max(budget / int(size / usualSize + 1), shortestWalk);
    m_nextLook *= 8;
    for (Walk walk(m_net, marking); budget > 0 && walk.step(); --budget) {
        job.checkpoint();
        const std::optional<Pump> pump = walk.latestPump();
        if (!pump)
            continue;
        if (isUnstoppable(m_net, *pump))
            throwUnbounded(m_net, *pump, Tr::tr("The place “%1” is unbounded: firing %2 adds tokens for ever."));
        if (keepsGoing(m_net, *pump, budget, job)) {
            throwUnbounded(m_net, *pump,
                           Tr::tr("The place “%1” seems to be unbounded: firing %2 still adds tokens after ten million "
                                  "firings."));
        }
    }
}

} // namespace nines::petri
