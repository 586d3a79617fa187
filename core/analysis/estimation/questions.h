#pragma once

#include "core/analysis/estimation/columns.h"

#include <vector>

namespace nines::estimation {

/// What has to be known of a column before a fit can be trusted.
struct Question {
    qsizetype column;
    QString text;
    std::vector<Role> answers; ///< those that the values allow, the likeliest first
};

/// The first that is open. Which column names the asset matters only to a fit `ofOutages`.
std::optional<Question> openQuestion(const DataSet& dataSet, bool ofOutages);

/// Throws it, with how it is answered in the window and on the command line.
void requireNoQuestion(const DataSet& dataSet, bool ofOutages);

} // namespace nines::estimation
