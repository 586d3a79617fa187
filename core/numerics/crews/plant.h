#pragma once

#include "core/numerics/crews/crew.h"
#include "core/numerics/markov/chain.h"
#include "core/support/distribution.h"
#include "core/support/error.h"

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <variant>
#include <vector>

namespace nines::logic {
class Wiring;
}

namespace nines::crews {

/// What a part shows to the whole that it belongs to.
struct Level {
    bool isUp = true;
    double value = 0; ///< such as the flow that it can pass

    auto operator<=>(const Level&) const = default;
};

/// A small Markov chain, some of whose moves are work on a job that may have to wait.
struct Unit {
    static constexpr int none = -1;

    /// A kind of job: a repair, or the firing of a transition.
    struct Task {
        Duty duty;
        /// Its length, unless that is made of the exponential phases of its moves.
        std::optional<Distribution> clock;
        Location location;
    };
    struct Move {
        markov::State to = 0;
        /// While its job has a member of the crew to itself. If the job has a clock, the probability that it ends so.
        double rate = 0;
        int job = none;        ///< which of the state's jobs it is work on
        std::vector<int> kept; ///< for each job of the next state, which of this state's it is; `none` if it is new
    };
    struct State {
        Level level;
        std::vector<int> jobs; ///< the task of each. New ones join their queues in this order
        std::vector<Move> moves;
    };

    std::vector<Task> tasks;
    std::vector<State> states;
    markov::Start start = {{0, 1}};
    double dormancy = 1; ///< multiplies the rates out of its up states while it waits as a spare
};

struct Plant;
/// A plant never changes. Each place where it is used is a copy with a state of its own.
using SharedPlant = std::shared_ptr<const Plant>;

/// So many copies at one level.
struct Count {
    Level level;
    int copies = 0;

    auto operator<=>(const Count&) const = default;
};

/// Like copies, which are counted and not told apart.
struct Copies {
    /// Only so many copies run. The other working ones wait, and count as down. The copy is a `Unit` that has no job
    /// while it is up.
    struct Standby {
        int running = 1;
        double switchSuccess = 1;
        double switchFailure = 0;
    };

    SharedPlant copy;
    int count = 1;
    std::optional<Standby> standby;
    /// The level of all, from the counts by rising level. It is asked about each tally about once, by one thread at a
    /// time.
    std::function<Level(std::span<const Count>)> combine;
};

/// Unlike parts, whose level is a function of theirs. Jobs of one instant queue in the order of the parts.
struct Assembly {
    std::vector<SharedPlant> parts;
    std::vector<Crew> crews; ///< serve all below, but for what has a nearer crew of the same name
    /// It is asked about each combination of levels about once, by one thread at a time.
    std::function<Level(std::span<const Level>)> combine;
};

/// Parts under dynamic gates and constraints. Part `i` is the component `components[i]` of the wiring.
struct Gates {
    std::vector<SharedPlant> parts;
    std::vector<Crew> crews;
    std::shared_ptr<const logic::Wiring> wiring;
    std::vector<int> components;
};

/// Parts that fail and wait for their crews, at any depth: all that their joint chain follows from.
struct Plant : std::variant<Unit, Copies, Assembly, Gates> {
    using variant::variant;
};

template <class Kind>
SharedPlant makePlant(Kind kind) {
    return std::make_shared<const Plant>(std::move(kind));
}

} // namespace nines::crews
