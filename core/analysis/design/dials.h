#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/scope.h"
#include "core/numerics/optimization/problem.h"

// What a project leaves to be chosen, and what each choice costs.
namespace nines::design {

inline constexpr Field fewestCopies{.key = "fewest",
                                    .label = Tr::mark("At least"),
                                    .fallback = "1",
                                    .range = Range::Count,
                                    .help = Tr::mark("The fewest copies that are tried of anything.")};
inline constexpr Field mostCopies{.key = "most",
                                  .label = Tr::mark("At most"),
                                  .fallback = "10",
                                  .range = Range::PositiveCount,
                                  .help = Tr::mark("The most copies that are tried of anything.")};
inline constexpr Field chosenBlocks{.key = "block",
                                    .label = Tr::mark("Blocks and crews to vary"),
                                    .type = Field::Type::Texts,
                                    .help = Tr::mark("If empty, all those of the main model that have a cost.")};
inline constexpr Field parameterCosts{.key = "cost",
                                      .label = Tr::mark("Parameters to vary"),
                                      .type = Field::Type::Overrides,
                                      .help = Tr::mark("Whole-numbered parameters, each with the cost of one unit. A "
                                                       "cost may use other choices: c = 2 * n.")};
inline constexpr Field parameterFloors{.key = "min",
                                       .label = Tr::mark("At least, for single parameters"),
                                       .type = Field::Type::Overrides,
                                       .help = Tr::mark("Takes the place of the common lower limit.")};
inline constexpr Field parameterCeilings{.key = "max",
                                         .label = Tr::mark("At most, for single parameters"),
                                         .type = Field::Type::Overrides,
                                         .help = Tr::mark("Takes the place of the common upper limit.")};

/// The copies of a block, the members of a crew, or another whole-numbered parameter.
struct Dial {
    QString name;
    QString pin;
    Assignment assignment; ///< without its value
    double present = 0;
    int lowest = 1;
    bool addsOnlyActiveCopies = true; ///< and leaves the others as they are
};

/// So many units at a price each. Both may depend on the dials.
struct CostItem {
    Expression price;
    Expression count;
    Location location;

    /// Throws unless it is finite and not negative.
    double priceIn(const Scope& scope) const;
    double countIn(const Scope& scope) const;
};

struct Choices {
    Project project; ///< in which each dial is a name that can be pinned
    std::vector<Dial> dials;
    std::vector<CostItem> costs; ///< those of the blocks and crews that are not varied too
};

/// Throws if there is nothing to choose.
Choices choicesOf(const Scope& scope, const Properties& settings);

/// A variable for each dial, with its limits and with whether more of it is surely no worse, but without its cost.
std::vector<optimization::Variable> variablesOf(const Choices& choices, const Scope& scope, const Properties& settings);

} // namespace nines::design
