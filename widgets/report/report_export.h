#pragma once

#include "core/model/project.h"
#include "core/support/job.h"

namespace nines {

struct Report;

/// Solves the whole project and writes its report as the extension says: pdf, html, docx or tex.
/// Returns why any sections could not be completed, which the report says too. Needs a QApplication and its thread.
QStringList writeReport(const Project& project, const QString& path, const Job& job = Job());

/// Writes a report that has been built already.
void writeReport(const Report& report, const QString& path);

} // namespace nines
