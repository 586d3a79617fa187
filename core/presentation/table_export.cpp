#include "core/presentation/table_export.h"

#include "core/presentation/axis_unit.h"
#include "core/presentation/cells.h"
#include "core/presentation/html.h"
#include "core/presentation/latex.h"
#include "core/presentation/xlsx.h"
#include "core/storage/files.h"
#include "core/support/numbers.h"
#include "core/support/plain_text.h"
#include "core/support/tr.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace nines {
namespace {

/// An apostrophe keeps a spreadsheet from running text as a formula.
QString delimitedField(const Cell& cell) {
    QString text = exactCellText(cell);
    if (isNumber(cell))
        return text;
    static const QRegularExpression formula(R"(^\s*[-+=@].)", QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression needsQuotes(R"([",;\t\r\n]|^ | $)");
    if (text.contains(formula) && !parseNumber(text))
        text.prepend('\'');
    return text.contains(needsQuotes) ? '"' + text.replace('"', "\"\"") + '"' : text;
}

QString delimitedText(const Table& table, QChar separator) {
    QStringList fields;
    for (const Table::Column& column : table.columns)
        fields << delimitedField(column.title);
    QString text = fields.join(separator) + '\n';
    for (const Table::Row& row : table.rows) {
        for (qsizetype column = 0; column < fields.size(); ++column)
            fields[column] = delimitedField(cellAt(row, column));
        text += fields.join(separator) + '\n';
    }
    return text;
}

QByteArray csvOf(const Table& table) {
    return delimitedText(table.forScripts(), ',').toUtf8();
}

QByteArray workbookOf(const Table& table) {
    return xlsxOf(table.forScripts());
}

QString markdownText(const Label& label) {
    static const QRegularExpression special(R"((?=[\\`*_\[\]|~$]))");
    return htmlText(label).replace("&quot;", "\"").replace(special, "\\");
}

/// Powers of ten need no markup, which not every reader of Markdown takes.
QString markdownNumber(const Label& number) {
    const QString plain = "0123456789−";
    const QString raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    Label flat;
    for (Label::Run run : number.runs()) {
        for (qsizetype i = 0; i < plain.size() && run.script == Label::Script::Superscript; ++i)
            run.text.replace(plain[i], raised[i]);
        flat += run.text;
    }
    return markdownText(flat).replace(QChar::Nbsp, ' ').replace(QChar(0x202f), ' ');
}

QByteArray markdownOf(const Table& table) {
    const std::vector<ColumnStyle> styles = columnStyles(table);
    QString text = table.title.isEmpty() || !table.showsTitle ? QString() : "**" + markdownText(table.title) + "**\n\n";
    for (const Table::Column& column : table.columns)
        text += "| " + markdownText(column.title) + ' ';
    text += "|\n";
    for (const ColumnStyle& style : styles)
        text += style.isWhole || style.format ? "|--:" : "|:--";
    text += "|\n";
    for (const Table::Row& row : table.rows) {
        for (std::size_t column = 0; column < styles.size(); ++column) {
            const Label cell = typesetCell(row, column, styles[column]);
            const QString content =
                (isNumber(cellAt(row, column)) ? markdownNumber(cell) : markdownText(cell)).trimmed();
            text += "| " + (row.highlighted && !content.isEmpty() ? "**" + content + "**" : content) + ' ';
        }
        text += "|\n";
    }
    return text.toUtf8();
}

constexpr auto formats = std::to_array<TableFormat>({{"csv", Tr::mark("Comma-separated values"), csvOf},
                                                     {"xlsx", Tr::mark("Spreadsheet"), workbookOf},
                                                     {"tex", Tr::mark("LaTeX"), latexOf},
                                                     {"md", Tr::mark("Markdown"), markdownOf},
                                                     {"html", Tr::mark("Web page"), htmlOf}});

QString terminalText(const QString& text) {
    return withoutControls(text).simplified();
}

QString terminalCell(const Table::Row& row, std::size_t column, const ColumnStyle& style) {
    const Cell& cell = cellAt(row, column);
    QString text = terminalText(cellText(cell, style));
    if (isNumber(cell) && style.format) {
        const qsizetype padding = style.isWhole ? 0 : typesetCell(cell, style).plain().count(figureSpace);
        text = QString(padding, ' ') + text.replace('.', decimalMark());
    }
    return text;
}

} // namespace

std::span<const TableFormat> tableFormats() {
    return formats;
}

const TableFormat& tableFormatOf(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    QStringList known;
    for (const TableFormat& format : formats) {
        if (extension == QLatin1String(format.extension))
            return format;
        known << QString(".") + format.extension;
    }
    throw Error(Tr::tr("A table cannot be written in this format. End the name in one of: %1.").arg(known.join(", ")),
                Location::inFile(path));
}

void writeTable(const Table& table, const QString& path) {
    writeFile(path, located(Location::inFile(path), [&] { return tableFormatOf(path).write(table); }));
}

QString alignedText(const Table& table) {
    constexpr qsizetype widestAligned = 60;
    const std::vector<ColumnStyle> styles = columnStyles(table);
    std::vector<QString> lines(table.rows.size() + 2);
    for (std::size_t column = 0; column < styles.size(); ++column) {
        QStringList cells{terminalText(table.columns[column].title.plain()), {}};
        for (const Table::Row& row : table.rows)
            cells << terminalCell(row, column, styles[column]);
        const qsizetype width = std::min(std::ranges::max(cells, {}, &QString::size).size(), widestAligned);
        cells[1] = QString(width, '-');
        for (qsizetype line = 0; line < cells.size(); ++line) {
            const QString& cell = cells[line];
            lines[line] += (styles[column].isWhole ? cell.rightJustified(width) : cell.leftJustified(width)) + "  ";
        }
    }
    QString text = table.title.isEmpty() || !table.showsTitle ? QString() : terminalText(table.title.plain()) + '\n';
    for (std::size_t i = 0; i < lines.size(); ++i) {
        QString& line = lines[i];
        if (i >= 2 && (table.rows[i - 2].highlighted || !table.rows[i - 2].note.isEmpty()))
            line += "← " + terminalText(table.rows[i - 2].note.plain());
        while (line.endsWith(' '))
            line.chop(1);
        text += line + '\n';
    }
    return text;
}

QString tabSeparatedText(const Table& table) {
    Table plain = table;
    for (Table::Column& column : plain.columns) {
        if (column.format && !column.format->timeUnit.isEmpty())
            column.title += " (" + column.format->timeUnit + ')';
        if (column.format && column.format->isPercent)
            column.title = AxisTitle::of(column.title).name;
    }
    return delimitedText(plain, '\t');
}

} // namespace nines
