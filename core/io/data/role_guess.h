#pragma once

#include "core/model/project.h"

namespace nines::data {

/// Gives a role to the columns that have none, from their titles and their values. Where it cannot be told, a flag
/// gets the role that makes the fits ask, and rival columns of times all get theirs, to the same end.
void guessRoles(DataSet& dataSet);

} // namespace nines::data
