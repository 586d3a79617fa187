#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/scope.h"

namespace nines {

/// A table and two figures of the distribution of a block diagram's flow, in the long run or at a time. The model
/// `hasFlow`. A table of more than `mostRows` keeps the likeliest.
Outcome flowDistribution(const Scope& scope, const Model& model, double time, std::size_t mostRows);

/// The mean flow and, with a demand, the production, of the model that `name` names in a measure. Either is left out
/// where it has no value. `time` is an expression, or empty for the long run.
std::vector<Result> flowResults(const Scope& scope, const Model& model, const QString& name, const QString& time = {});
/// Whether it is one of those.
bool isFlowResult(const Result& result);

/// A warning if the model has a demand that it can never meet.
QStringList demandWarnings(System& system, const Model& model);

} // namespace nines
