#pragma once

#include "core/model/project.h"
#include "core/presentation/figure.h"

namespace nines {

/// Names the rows of a bar chart, the first at the top, and returns where each goes. If some were left out, a last row
/// says how many.
std::vector<double> addRows(Axis& axis, const QList<Label>& names, std::size_t leftOut = 0);

struct Bar {
    Label name;
    double value;
    bool isKept = false; ///< it has a row wherever it ranks, even with no value to draw
};

/// Horizontal bars for the first `most` values that are finite and for those that are kept, the first on top.
/// `unlisted` counts any further ones that `bars` does not hold.
Figure barChart(const Label& title, const Axis& values, const std::vector<Bar>& bars, std::size_t most = 20,
                std::size_t unlisted = 0);

/// The parameters that the project's analyses vary. A chart of parameters keeps these.
QSet<QString> studiedParameters(const Project& project);

} // namespace nines
