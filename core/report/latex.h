#pragma once

#include "core/io/archive.h"
#include "core/report/latex_table.h"
#include "core/report/report.h"

namespace nines {

struct LatexReport {
    QByteArray text;
    QList<ArchiveEntry> figures; ///< named relative to the text
};

/// The illustrator gives PDF. `figureFolder` must hold nothing that LaTeX reads as a command.
LatexReport latexOf(const Report& report, const QString& figureFolder, const Illustrator& illustrator);

} // namespace nines
