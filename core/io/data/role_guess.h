#pragma once

#include "core/analysis/estimation/columns.h"

namespace nines::data {

/// Gives a role to the columns that have none, where their titles and their values leave no doubt. A column that could
/// change the meaning of the rest gets a role that makes the fits ask. One that cannot keeps none.
void guessRoles(DataSet& dataSet);

/// The user's word on one column. Words such as "1:30" become numbers if the role needs them.
void giveRole(DataSet::Column& column, estimation::Role role);

/// The same, after which the questions that are still open are thought over, since one answer may settle others.
void answerRole(DataSet& dataSet, qsizetype column, estimation::Role role);

} // namespace nines::data
