#pragma once

#include "core/presentation/table.h"

#include <QByteArray>

namespace nines {

/// The table element, under a caption that is HTML already.
QString htmlTable(const Table& table, const QString& caption);

/// For the clipboard, where a spreadsheet finds the exact value behind each rounded number.
QByteArray clipboardHtmlOf(const Table& table);

} // namespace nines
