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
inline constexpr QLatin1String grids("grids"); ///< left out unless the user asks for it
} // namespace section

/// Every section that the project has, in the user's order. One that the user has not placed follows its usual
/// predecessor, so that a new analysis joins the others.
QList<ReportSection> reportSections(const Project& project);

/// The project with that section, of which there is one, in its report.
Project withSection(Project project, QLatin1String kind);

QString sectionTitle(const Project& project, const ReportSection& section);
/// The heading that neighbouring sections of this kind share. Empty for those that stand alone.
QString chapterTitle(const Project& project, const ReportSection& section);

} // namespace nines
