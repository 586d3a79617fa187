#pragma once

#include "core/io/data/number_table.h"
#include "core/io/data/options.h"
#include "core/io/formats.h"

// Tables of failure data: delimited text, XLSX, MATLAB and Octave.
namespace nines::data {

const Format& dataFormat();

/// The table of the file, named after it, with a role for each column. The rows are not yet checked against those.
NumberTable readTable(const Source& source, const Properties& options = {});

/// The names of a workbook's sheets, which can be told even if its first table cannot be read. Otherwise none.
QStringList sheetsOf(const Source& source);

} // namespace nines::data
