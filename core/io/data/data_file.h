#pragma once

#include "core/io/data/number_table.h"
#include "core/io/formats.h"

#include <array>

// Tables of failure data: delimited text, XLSX and MATLAB.
namespace nines::data {

namespace option {
inline constexpr Field columns{.key = "columns",
                               .label = Tr::mark("Columns"),
                               .type = Field::Type::Text,
                               .help = Tr::mark("The role of each column of numbers, in order: unused,time,censored.")};
inline constexpr auto flagMeanings = std::to_array<Choice>({{"auto", Tr::mark("As the column's name says")},
                                                            {"censored", Tr::mark("1 is censored")},
                                                            {"failed", Tr::mark("1 is failed")}});
inline constexpr Field flag{.key = "flag",
                            .label = Tr::mark("Meaning of the flags"),
                            .type = Field::Type::Choice,
                            .fallback = "auto",
                            .choices = flagMeanings};
inline constexpr auto decimalMarks = std::to_array<Choice>(
    {{"auto", Tr::mark("As the numbers show")}, {"point", Tr::mark("Point")}, {"comma", Tr::mark("Comma")}});
inline constexpr Field decimal{.key = "decimal",
                               .label = Tr::mark("Decimal mark"),
                               .type = Field::Type::Choice,
                               .fallback = "auto",
                               .choices = decimalMarks};
inline constexpr Field sheet{.key = "sheet",
                             .label = Tr::mark("Sheet"),
                             .type = Field::Type::Text,
                             .help = Tr::mark("Of a workbook. The first with numbers if empty.")};
} // namespace option

const Format& dataFormat();

/// The numbers of the file, named after it, with a role for each column. The rows are not yet checked against those.
NumberTable readTable(const Source& source, const Properties& options = {});

} // namespace nines::data
