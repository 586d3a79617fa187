#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/axis_values.h"
#include "core/analysis/measurer.h"

// What the analyses that plot a curve share in their short tables.
namespace nines {

namespace option {
inline constexpr Field at{.key = "at",
                          .label = Tr::mark("Table rows"),
                          .type = Field::Type::Text,
                          .help = Tr::mark("Values of the horizontal axis, as in 1200; 500 to 100 by 100; 30 min. "
                                           "Round ones if empty.")};
inline constexpr Field also{.key = "also",
                            .label = Tr::mark("Further measures"),
                            .type = Field::Type::Measures,
                            .help = Tr::mark("Each is a column of the table. \"Name\" = expression names it.")};
inline constexpr Field alsoCurves{.key = "also-curves",
                                  .label = Tr::mark("Draw them too"),
                                  .type = Field::Type::Flag,
                                  .fallback = "false",
                                  .help = Tr::mark("Gives each further measure a curve.")};
} // namespace option

/// The rows of a short table, with the nominal and the critical one.
inline constexpr int fewestShortRows = 10;
inline constexpr int mostShortRows = 20;

/// The values of `option::at`, or nothing if it is empty. An error names the option.
std::vector<double> listedRows(const Scope& scope, const Properties& settings, const AxisQuantity& axis);

/// A measure, and the name that the user may have given it.
struct NamedMeasure {
    QString name;
    Expression expression;

    /// `"Name" = expression`, or an expression alone. An error names the option.
    static NamedMeasure parse(const Field& option, const QString& text);
    static std::vector<NamedMeasure> listOf(const Field& option, const Properties& settings);

    /// An error names the measure.
    Estimate at(const Scope& scope, const Measurer& measurer) const;
    /// For scripts: the name, or else the expression.
    Label scriptTitle() const;
    /// For people: in words, with its unit.
    Label heading(const Project& project) const;
    /// A column of a short table.
    Table::Column column(const Project& project) const;
};

} // namespace nines
