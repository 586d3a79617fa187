#pragma once

#include "core/numerics/regenerative/process.h"
#include "core/numerics/regenerative/propagator.h"
#include "core/numerics/regenerative/race.h"

#include <deque>
#include <optional>

namespace nines::regenerative {

/// Two clocks that run together without starting and stopping together.
struct Overlap {
    State state;
    int first;
    int second;
};

/// The overlap that the arc brings about, if any.
std::optional<Overlap> overlapOn(const Process& process, const Process::Arc& arc);
[[noreturn]] void throwOverlap(const Clock& first, const Clock& second, const QString& stateName);

/// A Markov regenerative process, cut into its periods (Choi, Kulkarni and Trivedi, 1994).
///
/// It *regenerates* whenever it enters a state with no clock running on; that state is an *entry*. Until the next time,
/// it either stays in a state without clocks, or moves in a *subordinated* Markov chain while one race runs.
///
/// Whatever is measured is linear in its *coordinates*: one for the time in each state, numbered as the states are, and
/// then one for the firings of each clock in each state.
class Periods {
public:
    /// An arc that can be taken.
    struct Link {
        State from;
        State to;
        std::uint32_t arc;
        std::uint32_t channel; ///< 0 if it is exponential, or else 1 + its cause
        double weight;
        bool regenerates;
    };

    struct Subordinated {
        std::vector<State> states;
        std::vector<State> entries;
        const Race* race;
        Propagator chain;
        std::size_t firstFiring; ///< among the coordinates

        std::size_t channels() const { return std::size_t(race->causes()) + 1; }
        std::size_t coordinate(std::size_t channel, std::size_t place) const {
            return channel == 0 ? states[place] : firstFiring + (channel - 1) * states.size() + place;
        }
    };

    /// The process stops in the states outside `within`. Throws `NoExactMethod` if clocks overlap before that.
    Periods(const Process& process, markov::Start start, const markov::StateSet& within, const StateNamer& stateName,
            const Job& job);
    Periods(const Periods&) = delete;
    Periods& operator=(const Periods&) = delete;

    State size() const { return State(m_isReached.size()); }
    std::size_t coordinateCount() const { return m_coordinateCount; }
    const markov::Start& start() const { return m_start; }
    bool isReached(State state) const { return m_isReached[state]; }
    const std::vector<State>& entries() const { return m_entries; }
    const std::deque<Race>& races() const { return m_races; }

    std::span<Subordinated> subordinated() { return m_subordinated; }
    std::span<const Subordinated> subordinated() const { return m_subordinated; }
    bool hasClocks(State state) const { return m_owners[state] != markov::noState; }
    /// For a state with clocks: the number of its subordinated chain, and its place there.
    std::size_t ownerOf(State state) const { return m_owners[state]; }
    State placeOf(State state) const { return m_places[state]; }
    const Race& raceOf(State state) const { return *m_subordinated[ownerOf(state)].race; }
    /// For one without: the rate at which it is left.
    double exitRate(State state) const;

    std::span<const Link> links() const { return m_links; }
    std::span<const Link> linksFrom(State state) const {
        return links().subspan(m_firstLinks[state], m_firstLinks[state + 1] - m_firstLinks[state]);
    }
    /// The coordinate that, times its weight, says how often the link is taken.
    std::size_t sourceOf(const Link& link) const {
        return link.channel == 0 ? link.from
                                 : m_subordinated[ownerOf(link.from)].coordinate(link.channel, placeOf(link.from));
    }
    /// How often each state is entered, given the coordinates.
    Vector entriesAfter(const Vector& coordinates) const;
    /// The states from which links lead into the set, and the set itself.
    markov::StateSet leadingTo(markov::StateSet set) const;

    /// `Race::rule` for the chain, shared among those that are alike.
    const Rule& ruleFor(const Subordinated& part, int level);
    std::size_t footprint() const;

private:
    class Builder;

    markov::Start m_start;
    markov::StateSet m_isReached;
    std::vector<State> m_entries;
    markov::Array<Link> m_links;
    markov::Array<std::uint32_t> m_firstLinks;
    std::deque<Race> m_races;
    std::vector<Subordinated> m_subordinated;
    markov::Array<State> m_owners;
    markov::Array<State> m_places;
    std::size_t m_coordinateCount = 0;
    std::map<std::tuple<const Race*, double, int>, Rule> m_rules;
};

} // namespace nines::regenerative
