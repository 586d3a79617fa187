#pragma once

#include "core/numerics/estimation/jet.h"
#include "core/support/job.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace nines::estimation {

using Point = std::array<double, 2>;

/// The maximum of a likelihood in one or two parameters.
struct Maximum {
    struct Step {
        Point point;
        double logLikelihood;
        double damping; ///< the share of the Newton step that led here
    };

    Point point{};
    Point error{}; ///< the Newton step that is left
    double logLikelihood = 0;
    std::array<double, 3> covariance{}; ///< the inverse of the observed information, ordered as `Jet::curvature`
    std::vector<Step> steps;

    /// The same maximum in other parameters, which are given as functions of these.
    Maximum reparameterised(const std::function<std::array<Jet, 2>(const Jet&, const Jet&)>& map) const;
    /// Of a function of the parameters, by the delta method.
    double standardError(const std::function<double(const Point&)>& quantity) const;
    /// How far a function of the parameters may be from its value at the true maximum.
    double numericalError(const std::function<double(const Point&)>& quantity) const;
    /// A point of the asymptotic normal distribution, from a uniform number for each parameter. The second parameter,
    /// and the first if it must be positive, are drawn on the log scale.
    Point draw(std::span<const double> uniforms, bool firstIsPositive) const;
};

enum class Vary { Both, First, Second };

/// Outside the parameters' domain it returns something that is not finite.
using LogLikelihood = std::function<Jet(const Jet& first, const Jet& second)>;

/// Newton-Raphson, safeguarded: where the surface is not concave the step is turned uphill, and it is halved until it
/// stays in the domain and gains. Returns nothing if that reaches no maximum.
std::optional<Maximum> maximise(const LogLikelihood& logLikelihood, const Point& start, Vary vary, const Job& job);

} // namespace nines::estimation
