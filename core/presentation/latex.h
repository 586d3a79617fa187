#pragma once

#include "core/presentation/latex_table.h"
#include "core/presentation/report.h"
#include "core/storage/archive.h"

namespace nines {

struct LatexReport {
    QByteArray text;
    QList<ArchiveEntry> figures; ///< named relative to the text
};

/// The illustrator gives PDF. `figureFolder` must hold nothing that LaTeX reads as a command.
LatexReport latexOf(const Report& report, const QString& figureFolder, const Illustrator& illustrator);

} // namespace nines
