#pragma once

#include "core/evaluation/scope.h"
#include "core/numerics/simulation/model.h"

namespace nines {

/// A model of any notation, with its submodels, as the simulator runs it. It shows what the query is about: whether
/// the model or its part is down, whether a condition holds, or a reward.
Simulated simulatedModel(const Scope& scope, const Model& model, const Query& query = {});

/// Whether the subject of the query is true or false, and not a reward.
bool isAboutCondition(const Query& query);

} // namespace nines
