#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/instances.h"

// A block that overrides a parameter does not follow it, so varying the parameter may show less than it seems to.
namespace nines {

namespace option {
inline constexpr Field varyOverrides{
    .key = "vary-overrides",
    .label = Tr::mark("Vary the overriding values"),
    .type = Field::Type::Flag,
    .fallback = "false",
    .help = Tr::mark("Where a block overrides a parameter, its value changes in proportion; in a ranking it gets a row "
                     "of its own.")};
} // namespace option

/// For each parameter, the overrides beneath the measure that take its place, or that of one defined by it.
/// An override such as `mu = 2 * mu` follows the parameter, and is not among them.
QHash<QString, QList<Overriding>> overridingsThatHide(const Project& project, const QString& measure);
/// "N1, N2, N3".
QString usersInWords(const Project& project, const QList<Overriding>& overridings);
/// "“mu” is overridden in N1, N2, …", or an empty string if there are no overridings.
QString hiddenSentence(const Project& project, const QString& parameter, const QList<Overriding>& overridings);

/// The parameters that the analysis varies and that overrides hide from it, with its settings as they are.
QStringList hiddenParameters(const Analysis& analysis, const Project& project, const Properties& settings);

/// Runs an analysis that has `option::varyOverrides`: it varies those values too, or else warns of them.
Outcome runMindingOverrides(const Analysis& analysis, const Request& request);

} // namespace nines
