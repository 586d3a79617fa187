#pragma once

#include "core/io/archive.h"
#include "core/report/report.h"

namespace nines {

/// A booktabs table, or a longtable where it may not fit a page.
QString latexTable(const Table& table);

/// The same as a file that compiles by itself, and that another document can `\input`.
QByteArray latexOf(const Table& table);

struct LatexReport {
    QByteArray text;
    QList<ArchiveEntry> figures; ///< named relative to the text
};

/// The illustrator gives PDF. `figureFolder` must hold nothing that LaTeX reads as a command.
LatexReport latexOf(const Report& report, const QString& figureFolder, const Illustrator& illustrator);

} // namespace nines
