#pragma once

#include "core/model/project.h"

#include <exception>
#include <map>
#include <vector>

namespace nines::data {

/// The columns of a file, with what is needed to tell the user how they were read.
struct NumberTable {
    DataSet data;           ///< its columns are of one length
    std::vector<int> lines; ///< of each row in the file; empty if the file has none
    QStringList notes;      ///< what was left out
    QStringList sheets;     ///< of a workbook, beginning with the one that was read
    Fields choices;         ///< the options that bear on this file, beyond those that bear on any
    /// Why the dates of a column are still words. It matters only if the column turns out to be needed.
    std::map<qsizetype, std::exception_ptr> unreadDates;
    /// The places in `data` of the columns that hold plain numbers or flags in the file.
    QList<qsizetype> numbered;
};

} // namespace nines::data
