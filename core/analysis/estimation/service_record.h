#pragma once

#include "core/analysis/estimation/timeline.h"

// Tables with one row for each unit: when it was installed, and when it failed, if it has.
namespace nines::estimation {

/// The same rows, with lives and flags in place of the dates. The lives are in the unit of the results.
DataSet livesInService(const DataSet& record, const Timeline& timeline);

QString describeServiceRecord(const DataSet& record);

} // namespace nines::estimation
