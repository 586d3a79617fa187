#pragma once

#include "core/model/project.h"
#include "core/numerics/estimation/history.h"
#include "core/numerics/estimation/life_sample.h"

// A data set as the estimators take it. Times are multiplied by `scale`, and `doubts` gets what had to be assumed.
namespace nines::estimation {

/// A log that has a column of times too counts as `Lives`: it can be fitted without its dates.
enum class Content { Lives, Trials, History, Log, ServiceRecord };

/// What the roles of the columns suggest most.
Content contentOf(const DataSet& dataSet);

/// If some `modes` are named, a failure of any other counts as censored.
LifeSample lifeSampleOf(const DataSet& dataSet, double scale = 1, const QStringList& modes = {});
Trials trialsOf(const DataSet& dataSet);
History historyOf(const DataSet& dataSet, double scale, QStringList& doubts);

/// The times of one data set with the flags of another, in which 1 is censored unless its column says otherwise.
DataSet withCensoring(DataSet times, const DataSet& censoring);

/// Throws a `RowError` for the first row that no analysis could take. Faults of the roles are not reported.
void checkRows(const DataSet& dataSet);

QString describe(const LifeSample& sample);
QString describe(const Trials& trials);
QString describe(const History& history);
/// What the data set holds, in a sentence. Throws if it cannot be read.
QString describe(const DataSet& dataSet);

} // namespace nines::estimation
