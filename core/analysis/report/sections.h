#pragma once

#include "core/model/project.h"

namespace nines {

/// The values of `ReportSection::kind`.
namespace section {
inline constexpr QLatin1String summary("summary");
inline constexpr QLatin1String parameters("parameters");
inline constexpr QLatin1String model("model");
inline constexpr QLatin1String data("data");
inline constexpr QLatin1String analysis("analysis");
inline constexpr QLatin1String methods("methods");
} // namespace section

/// Every section that the project has, in the user's order. One that the user has not placed follows its usual
/// predecessor, so that a new analysis joins the others.
QList<ReportSection> reportSections(const Project& project);

QString sectionTitle(const Project& project, const ReportSection& section);
/// The heading that neighbouring sections of this kind share. Empty for those that stand alone.
QString chapterTitle(const Project& project, const ReportSection& section);

} // namespace nines
