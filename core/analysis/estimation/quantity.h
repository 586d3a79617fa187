#pragma once

#include "core/analysis/analysis.h"
#include "core/numerics/estimation/confidence.h"
#include "core/numerics/estimation/maximise.h"

namespace nines::estimation {

/// Something that is estimated: a parameter of a fit, or a function of its parameters.
struct Quantity {
    enum class Domain { Real, Positive, Probability };

    QString name; ///< of the result, and in `fitted(…)`
    Label title;
    QString unit;
    Domain domain = Domain::Positive;
    std::function<double(const Point&)> at;
    double spent = 0; ///< where this is what is left of a total: it then takes its interval from the total
};

/// A quantity with its uncertainty, as one row of the table of estimates.
struct Estimated {
    Quantity quantity;
    std::optional<double> value;
    double error = 0; ///< of the computation
    std::optional<double> standardError;
    std::optional<Interval> interval;
    QString intervalMethod;
};

/// By the delta method, with a Wald interval on the scale that keeps it within its domain.
Estimated estimate(const Quantity& quantity, const Maximum& maximum, double level);

Table estimateTable(const Label& title, const std::vector<Estimated>& rows, double level);
Result resultOf(const Estimated& estimated, const QString& method, double size);
Result logLikelihoodResult(double logLikelihood, const QString& method, double size);

std::vector<Fitted::Value> fittedValues(const std::vector<Quantity>& quantities, const Maximum& maximum);

} // namespace nines::estimation
