#pragma once

#include "core/analysis/report/study_results.h"

#include <span>

namespace nines {

class IllustratedReport;
struct Report;

/// Solves what `known` lacks and writes the project's report as the extension says: pdf, html, docx or tex.
/// Returns why any sections could not be completed, which the report says too. Needs a QApplication.
QStringList writeReport(const Project& project, const QString& path, const Job& job = Job(),
                        const StudyResults& known = {});

/// Writes a report that has been composed already.
void writeReport(const Report& report, const QString& path);

struct ReportFormat {
    const char* extension;
    const char* title; ///< marked for translation
    void (*write)(const IllustratedReport& report, const QString& path, const Job& job);
};
std::span<const ReportFormat> reportFormats();

} // namespace nines
