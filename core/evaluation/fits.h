#pragma once

#include "core/model/project.h"
#include "core/support/distribution.h"

#include <functional>
#include <memory>
#include <optional>
#include <span>

namespace nines {

/// The estimates of a fit, as `fitted(…)` reads them.
struct Fitted {
    struct Value {
        QString name;
        double value = 0;
        double standardError = 0;
    };

    QString method;
    std::vector<Value> values;
    std::optional<Distribution> distribution;
    /// The estimates under their sampling uncertainty, given `dimensions` independent uniform numbers.
    std::function<Fitted(std::span<const double> uniforms)> draw;
    int dimensions = 0;
};

using FitMethod = Fitted (*)(const Project& project, const Properties& settings);
/// Null unless that kind of analysis is a fit.
FitMethod fitMethodOf(const QString& kind);
/// The analyses lie above this layer, so `installCatalogs` hands down what answers that.
void setFitMethods(FitMethod (*lookUp)(const QString& kind));

/// The estimates of the saved fit with that name. Recent ones are remembered, for all threads.
std::shared_ptr<const Fitted> fittedOf(const Project& project, const QString& analysis);

inline constexpr int mostFitDimensions = 4;
/// Pinning these names to uniform numbers makes `fitted(…)` give a draw from the fit instead of its estimates.
QString drawName(const QString& analysis, int dimension);

} // namespace nines
