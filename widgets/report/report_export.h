#pragma once

#include "core/model/project.h"
#include "core/support/job.h"

#include <span>

namespace nines {

class IllustratedReport;
struct Report;

/// Solves the whole project and writes its report as the extension says: pdf, html, docx or tex.
/// Returns why any sections could not be completed, which the report says too. Needs a QApplication and its thread.
QStringList writeReport(const Project& project, const QString& path, const Job& job = Job());

/// Writes a report that has been composed already.
void writeReport(const Report& report, const QString& path);

struct ReportFormat {
    const char* extension;
    const char* title; ///< marked for translation
    void (*write)(const IllustratedReport& report, const QString& path);
};
std::span<const ReportFormat> reportFormats();

} // namespace nines
