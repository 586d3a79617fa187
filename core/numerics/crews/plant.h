#pragma once

#include "core/numerics/crews/crew.h"
#include "core/numerics/markov/chain.h"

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

    struct Move {
        markov::State to = 0;
        double rate = 0;       ///< while its job has a member of the crew to itself
        int job = none;        ///< which of the state's jobs it is work on
        std::vector<int> kept; ///< for each job of the next state, which of this state's it is; `none` if it is new
    };
    struct State {
        Level level;
        std::vector<int> jobs; ///< the duty of each. New ones join their queues in this order
        std::vector<Move> moves;
    };

    std::vector<Duty> duties;
    std::vector<State> states;
    markov::Start start = {{0, 1}};
    double dormancy = 1; ///< multiplies the rates out of its up states while it waits as a spare
};

struct Plant;
/// A plant never changes. Each place where it is used is a copy with a state of its own.
using SharedPlant = std::shared_ptr<const Plant>;

/// Like copies, which are counted and not told apart. It is up while `required` of them run, and its value is the sum
/// of the values of those that run.
struct Copies {
    /// Only `required` copies run, and the other working ones wait. The copy is a `Unit`.
    struct Standby {
        double switchSuccess = 1;
        double switchFailure = 0;
    };

    SharedPlant copy;
    int count = 1;
    int required = 1;
    std::optional<Standby> standby;
};

/// Unlike parts, whose level is a function of theirs. Jobs of one instant queue in the order of the parts.
struct Assembly {
    std::vector<SharedPlant> parts;
    std::vector<Crew> crews; ///< serve all below, but for what has a nearer crew of the same name
    /// Pure and safe to call from several threads. It is asked about each combination of levels about once.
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

} // namespace nines::crews
