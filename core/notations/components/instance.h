#pragma once

#include "core/evaluation/scope.h"
#include "core/numerics/crews/crew.h"
#include "core/numerics/logic/life.h"
#include "core/numerics/logic/structure.h"

#include <memory>
#include <variant>
#include <vector>

namespace nines::logic {

/// Failed from the start with this probability, and never changing.
struct Fixed {
    UpDown state; ///< NaN while none is given, which still leaves the logic; `instanceOf` refuses such a model
    std::shared_ptr<const Estimate> source; ///< where the probability is another model's measure
};

/// Each use is independent of all others, even where they share a `system`.
struct Submodel {
    const Model* model = nullptr;
    std::shared_ptr<System> system;
    Scope scope; ///< with the overrides applied
};

/// One way for some members of a common-cause group to fail together.
struct Cause {
    QString name; ///< "[A, B]"
    QList<Id> members;
};

/// A basic event, or a block with all its copies. It is failed while fewer than `required` copies work.
/// Common-cause groups are already expanded: each combination of members is a component of its own.
struct Component {
    std::variant<Fixed, Life, Submodel> behaviour; ///< of one copy
    int copies = 1;
    int required = 1;
    bool standby = false; ///< only `required` copies run and the others wait; set only if there are others
    double switchSuccess = 1;
    double switchFailure = 0;
    Id element = noId; ///< the event, the block or the common-cause group
    std::shared_ptr<const Cause> cause;
    crews::Duty duty; ///< of the repair of a life

    /// Whether a copy stays failed once it has failed.
    bool neverRecovers(const Job& job) const;
};

/// A fault tree or a block diagram with all its numbers.
struct Instance {
    const Model* model = nullptr;
    /// Shared by the instances that differ only in rates and copies, so its address can key a cache.
    std::shared_ptr<const Structure> structure;
    std::vector<Component> components;
    std::vector<UpDown> chances; ///< of each constraint's victims: surely down, but for a probabilistic dependency
    std::vector<crews::Crew> crews;
};

/// The instance behind the system of a fault tree or a block diagram; null for any other system.
const Instance* instanceOf(System& system);

/// The instance whose top is that gate, event or single copy of a block, with only what can affect it.
/// With `noId`, the whole model less whatever cannot affect its top. `system` is that of a tree or a block diagram.
const Instance& instanceOf(System& system, Id part);

} // namespace nines::logic
