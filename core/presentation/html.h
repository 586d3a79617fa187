#pragma once

#include "core/presentation/html_table.h"
#include "core/presentation/report.h"

namespace nines {

/// Escaped, with its subscripts and line breaks.
QString htmlText(const Label& label);

/// A page that holds the table alone.
QByteArray htmlOf(const Table& table);

/// One file that needs no other. The illustrator gives SVG.
QByteArray htmlOf(const Report& report, const Illustrator& illustrator);

} // namespace nines
