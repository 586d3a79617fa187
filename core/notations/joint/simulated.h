#pragma once

#include "core/evaluation/scope.h"
#include "core/numerics/simulation/model.h"

namespace nines::joint {

/// A model of any notation, with its submodels, as the simulator runs it. It shows what the query is about: whether
/// the model or its part is down, whether a condition holds, or a reward.
std::shared_ptr<const simulation::Model> simulatedModel(const Scope& scope, const Model& model,
                                                        const Query& query = {});

} // namespace nines::joint
