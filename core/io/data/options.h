#pragma once

#include "core/model/field.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <array>

// How a table of data is to be read, where the file does not tell.
namespace nines::data {

namespace option {
inline constexpr Field column{.key = "column",
                              .label = Tr::mark("Column"),
                              .type = Field::Type::Texts,
                              .help = Tr::mark("TITLE=ROLE, such as Hours=time or Cost=unused.")};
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
                            .choices = flagMeanings,
                            .help = Tr::mark("What a 1 stands for in a column of 0 and 1.")};
inline constexpr auto decimalMarks = std::to_array<Choice>(
    {{"auto", Tr::mark("As the numbers show")}, {"point", Tr::mark("Point")}, {"comma", Tr::mark("Comma")}});
inline constexpr Field decimal{.key = "decimal",
                               .label = Tr::mark("Decimal mark"),
                               .type = Field::Type::Choice,
                               .fallback = "auto",
                               .choices = decimalMarks,
                               .help = Tr::mark("Decides whether 1,234 is above a thousand or below two.")};
inline constexpr Field sheet{.key = "sheet",
                             .label = Tr::mark("Sheet"),
                             .type = Field::Type::Text,
                             .help = Tr::mark("Of a workbook. The first visible one with data if empty.")};
inline constexpr auto dateOrders = std::to_array<Choice>({{"auto", Tr::mark("As the dates show")},
                                                          {"dmy", Tr::mark("Day, month, year")},
                                                          {"mdy", Tr::mark("Month, day, year")},
                                                          {"ymd", Tr::mark("Year, month, day")}});
inline constexpr Field dates{.key = "dates",
                             .label = Tr::mark("Order of dates"),
                             .type = Field::Type::Choice,
                             .fallback = "auto",
                             .choices = dateOrders,
                             .help = Tr::mark("Decides whether 01/02 is in January or in February.")};
inline constexpr Field timeZone{.key = "time-zone",
                                .label = Tr::mark("Time zone"),
                                .type = Field::Type::Text,
                                .help = Tr::mark("Of dates that state none, such as Europe/Rome.")};
inline constexpr auto lastRows = std::to_array<Choice>(
    {{"auto", Tr::mark("As the table shows")}, {"total", Tr::mark("A total")}, {"data", Tr::mark("Data")}});
inline constexpr Field lastRow{.key = "last-row",
                               .label = Tr::mark("Last row"),
                               .type = Field::Type::Choice,
                               .fallback = "auto",
                               .choices = lastRows,
                               .help = Tr::mark("Whether it is a total, which is left out.")};
inline constexpr auto hiddenRowUses =
    std::to_array<Choice>({{"read", Tr::mark("Read them")}, {"skip", Tr::mark("Leave them out")}});
inline constexpr Field hiddenRows{.key = "hidden-rows",
                                  .label = Tr::mark("Hidden rows"),
                                  .type = Field::Type::Choice,
                                  .fallback = "read",
                                  .choices = hiddenRowUses,
                                  .help = Tr::mark("Whether the rows that a workbook hides count as data.")};
} // namespace option

/// The file can be read in more than one way, and that option would tell which.
class OpenChoice : public Error {
public:
    OpenChoice(const Field& option, const QString& cause, const Location& location)
        : Error(cause, location), m_option(&option) {}

    const Field& option() const { return *m_option; }

private:
    const Field* m_option;
};

/// The role that `--column` gives to the column with that title, or an empty string.
QString namedRole(const Properties& options, const QString& title);
/// Whether the title is the one that was typed. Letter case, and what reading has added to it, do not count.
bool isTitled(const QString& title, const QString& typed);

} // namespace nines::data
