#pragma once

#include "core/expression/expression.h"
#include "core/model/project.h"

#include <functional>
#include <optional>
#include <vector>

namespace nines {

/// The dimension that a place asks of the expression in it, as a power of time. Without any of these it takes all.
struct Demand {
    std::optional<double> exponent;
    bool takesLaw = false; ///< a distribution of times, or else the rate of an exponential one
    QString likeParameter; ///< it stands in for this parameter, or is a distribution of it

    static Demand of(Dimension dimension);
    /// `owner` is the model that the field belongs to, or null.
    static Demand of(const Field& field, const Model* owner);
};

/// One expression of a project, and where it stands.
struct Site {
    QString text;
    Demand demand;
    const Field* field = nullptr;         ///< null for a parameter, a saved measure or a scenario
    const Properties* settings = nullptr; ///< those of the analysis that it is an option of
    QString defines;                      ///< the parameter that it is the definition of
    bool applies = true;
    std::function<Location()> place;
    std::function<void(Project&, const QString&)> write; ///< into a copy of the project
};

/// Every expression of the project, which must outlive the result.
std::vector<Site> sitesOf(const Project& project);
/// Those in the settings of an analysis that is not saved. They cannot be written.
std::vector<Site> sitesOf(const Fields& options, const Properties& settings);

/// "parameter “a”, start value".
Location locateStart(const Parameter& parameter);

/// No expression where the text does not parse: whoever evaluates it reports that.
Expression parsedOrNothing(const QString& text);

} // namespace nines
