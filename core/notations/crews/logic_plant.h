#pragma once

#include "core/notations/components/logic_system.h"
#include "core/numerics/crews/plant.h"

// Trees and block diagrams as plants.
namespace nines::crews {

/// Some variables of the static logic of an instance, as the parts of an assembly.
struct Arrangement {
    struct Part {
        /// Several if they are alike and can trade places. The part then counts them, and its value is how many are up.
        std::vector<int> variables;
        SharedPlant plant;

        /// Writes the state of each variable. It does not matter which of like ones are the failed.
        void apply(const Level& level, std::span<UpDown> states) const;
    };

    std::vector<Part> parts; ///< in the order of their elements
    std::vector<int> others; ///< the variables that matter, and are in no part
};

/// Makes parts of the components that are `isWanted`, and of the dynamic modules that hold any. `plain` has no
/// couplings. `special` may give a component a plant of its own making, and is otherwise null.
/// Nothing if the dynamic gates cannot be set apart so.
std::optional<Arrangement> arrange(logic::LogicSystem& plain, const std::vector<bool>& isWanted,
                                   const std::function<SharedPlant(int component)>& special, const Job& job);

/// All that can affect the top of the instance, or give work to a crew. It is up while the top is.
SharedPlant wholePlantOf(const logic::Instance& instance, const Job& job);

/// The instance as if no part of it waited for another.
std::shared_ptr<logic::LogicSystem> plainSystemOf(const logic::Instance& instance);

} // namespace nines::crews
