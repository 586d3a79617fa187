#pragma once

#include "core/presentation/table.h"

#include <QByteArray>

namespace nines {

/// A booktabs table that stays on one page. `placement` is that of the float, such as "htbp".
QString latexFloatingTable(const Table& table, const QString& placement);
/// A longtable, which repeats its header on each page.
QString latexLongTable(const Table& table);

/// Whichever suits it, in several parts where it is too wide. One that is too wide for the column that its style
/// gives it spans both.
QString latexTable(const Table& table);
/// The same as a file that compiles by itself, and that another document can `\input`.
QByteArray latexOf(const Table& table);

} // namespace nines
