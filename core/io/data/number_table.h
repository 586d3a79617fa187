#pragma once

#include "core/model/project.h"

#include <vector>

namespace nines::data {

/// The numbers of a file, with what is needed to tell the user how they were read.
struct NumberTable {
    DataSet data;           ///< its columns are of one length
    std::vector<int> lines; ///< of each row in the file; empty if the file has none
    QStringList notes;      ///< what was left out
    QStringList sheets;     ///< of a workbook, beginning with the one that was read
};

} // namespace nines::data
