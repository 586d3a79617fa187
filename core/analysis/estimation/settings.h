#pragma once

#include "core/evaluation/scope.h"

// Reading the options that the analyses of data share.
namespace nines::estimation {

const DataSet& dataSetOption(const Project& project, const Properties& settings, const Field& field);
/// What turns the times of the data into the project's unit.
double timeScale(const Project& project, const Properties& settings);
/// Says so if the titles name a unit that no project can have, and the settings leave the times in it.
QStringList unitWarnings(const Project& project, const DataSet& dataSet, const Properties& settings);

std::vector<double> numbersOption(const Scope& scope, const Properties& settings, const Field& field);

/// Settings that name the data set and the unit that its titles give. Nothing if the item is no data set.
std::optional<Properties> suggestForData(const Project& project, Id item);

} // namespace nines::estimation
