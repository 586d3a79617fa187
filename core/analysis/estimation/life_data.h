#pragma once

#include "core/numerics/estimation/life_sample.h"
#include "core/presentation/outcome.h"

namespace nines::estimation {

/// The data set that the settings of a life-data fit name, with its separate censoring.
DataSet dataToFit(const Project& project, const Properties& settings);

struct LifeData {
    LifeSample sample;
    QString timeName; ///< what the times are, for an axis
    /// How the sample came from the table, and what else the table tells: its modes, or its observed availability.
    Outcome account;
};

/// The times that the settings choose from the data set, in the project's unit.
LifeData lifeDataOf(const Project& project, const DataSet& dataSet, const Properties& settings);

} // namespace nines::estimation
