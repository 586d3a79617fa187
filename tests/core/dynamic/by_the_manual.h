#pragma once

#include <string>
#include <vector>

/// The rules of docs/dynamic-trees.md, followed state by state with no thought of speed. It is a second opinion on
/// what they mean, so it must use nothing of the product.
namespace nines::test::manual {

/// An event, a gate or a constraint.
struct Element {
    std::string kind = "basic"; ///< as in a project file
    std::vector<int> inputs;    ///< earlier elements
    bool isStrict = false;
    int needed = 0;    ///< failed inputs of a vote
    double chance = 1; ///< of a dependency; for an event without a rate, that it is failed from the start
    double rate = 0;   ///< of each phase
    int phases = 1;
    double repairRate = 0;
    double dormancy = 1;
};

struct Tree {
    std::vector<Element> elements;
    int top = 0;
};

struct Standby {
    int copies;
    int needed;
    double rate;
    double repairRate;
    double ageing;
    double switchOver;
};

struct Answers {
    double unavailability = 0;
    double unreliability = 0;
};

/// About one of its elements. Throws `std::domain_error` if the dependencies never settle.
Answers solve(const Tree& tree, int element, double time);
Answers solve(const Standby& block, double time);

} // namespace nines::test::manual
