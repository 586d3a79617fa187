#pragma once

#include "core/notations/components/builder.h"

namespace nines::logic {

/// What sets fault trees and block diagrams apart, for the compiler that they share.
struct Dialect {
    bool (*isComponent)(const Node& node);
    /// The field of this node whose value shapes the structure, such as a threshold. Null if it has none.
    const Field* (*shapingField)(const Node& node);
    /// Builds the structure and returns its top.
    int (*translate)(Builder& builder);
    const CopyFields* copyFields = nullptr;
    const Field* chance = nullptr; ///< of a dependency
};

/// The dialect outlives the result. The structure is built again only when a shaping field changes its value.
std::unique_ptr<CompiledModel> compile(const Model& model, const Dialect& dialect);

} // namespace nines::logic
