#pragma once

#include "core/model/project.h"

#include <memory>

namespace nines {

struct Fitted;

/// The estimates of the saved fit with that name. Recent ones are remembered, for all threads.
std::shared_ptr<const Fitted> fittedOf(const Project& project, const QString& analysis);

inline constexpr int mostFitDimensions = 4;
/// Pinning these names to uniform numbers makes `fitted(…)` give a draw from the fit instead of its estimates.
QString drawName(const QString& analysis, int dimension);

} // namespace nines
