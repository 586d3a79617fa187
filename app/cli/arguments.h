#pragma once

#include "core/model/field.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <array>
#include <functional>

namespace nines::cli {

/// The command was not given as its help says.
class UsageError : public Error {
public:
    using Error::Error;
};

/// The flags that are not options of an analysis or of a format.
namespace flag {
inline constexpr Field set{
    .key = "set", .label = Tr::mark("Gives a parameter another value for this run"), .type = Field::Type::Overrides};
inline constexpr Field plot{.key = "plot",
                            .label =
                                Tr::mark("Writes the figure as .svg, .pdf or .png; with {} in the name, every figure"),
                            .type = Field::Type::Texts};
inline constexpr Field table{
    .key = "table",
    .label = Tr::mark("Writes the table as .csv, .xlsx, .tex, .md or .html; with {} in the name, every table"),
    .type = Field::Type::Texts};
inline constexpr Field style{
    .key = "style",
    .label = Tr::mark("Sets a key of the style of figures and tables, as in preset=paper or title=…"),
    .type = Field::Type::Texts};
inline constexpr Field output{.key = "output", .label = Tr::mark("The file to write"), .type = Field::Type::Text};
inline constexpr Field json{.key = "json",
                            .label = Tr::mark("Prints one JSON object, at full precision"),
                            .type = Field::Type::Flag,
                            .fallback = "false"};
inline constexpr Field threads{
    .key = "threads", .label = Tr::mark("How many threads to use; by default, one a core"), .type = Field::Type::Text};
inline constexpr Field memory{.key = "memory",
                              .label =
                                  Tr::mark("The memory limit, as in 500M or 8G; by default, half of the machine's"),
                              .type = Field::Type::Text};
inline constexpr auto languages = std::to_array<Choice>({{"en", "English"}, {"it", "Italiano"}});
inline constexpr Field language{.key = "language",
                                .label = Tr::mark("The language of messages, figures and reports"),
                                .type = Field::Type::Choice,
                                .choices = languages};
} // namespace flag

class Arguments;

struct Command {
    QString name;
    const char* heading = Tr::mark("How do I get a study in and out?"); ///< in the list of commands
    const char* summary;                                                ///< marked for translation
    const char* operands;
    int fewestOperands = 1;
    int mostOperands = 1;
    Fields options; ///< its own
    Fields shared;  ///< those that other commands have too
    std::function<void(const Arguments&)> run;
    bool readsData = false; ///< the others take the options of data files too, but do not list them
};

/// What follows a subcommand: its operands, and its flags as the values of its fields.
class Arguments {
public:
    /// Throws `UsageError`.
    Arguments(const Command& command, const QStringList& words);

    const QStringList& operands() const { return m_operands; }
    const Properties& values() const { return m_values; }
    bool has(const Field& field) const { return m_values.has(field); }
    /// The values of those fields alone.
    Properties valuesOf(const Fields& fields) const;

private:
    void store(const Field& field, const QStringList& given);

    QStringList m_operands;
    Properties m_values;
};

} // namespace nines::cli
