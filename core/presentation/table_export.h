#pragma once

#include "core/presentation/table.h"

#include <QByteArray>

#include <span>

namespace nines {

struct TableFormat {
    const char* extension;
    const char* title; ///< marked for translation
    QByteArray (*write)(const Table& table);
};

/// CSV and XLSX hold `Table::forScripts`, with every digit; LaTeX, Markdown and HTML hold what the screen shows.
std::span<const TableFormat> tableFormats();

/// The format that the extension names. Throws where there is none, and lists those that there are.
const TableFormat& tableFormatOf(const QString& path);

void writeTable(const Table& table, const QString& path);

/// The title and aligned columns, for a terminal. Highlighted rows end in an arrow.
QString alignedText(const Table& table);

/// A header line and the rows at full precision, as spreadsheets paste them.
QString tabSeparatedText(const Table& table);

} // namespace nines
