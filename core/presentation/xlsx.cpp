#include "core/presentation/xlsx.h"

#include "core/presentation/cells.h"
#include "core/storage/office.h"
#include "core/support/numbers.h"
#include "core/support/plain_text.h"
#include "core/support/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

constexpr auto sheetNamespace = R"(xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")";
constexpr std::size_t mostSheetRows = 1'048'575;
constexpr std::size_t mostSheetColumns = 16'384;

/// Bits of the index of a cell's style in `sheetStyles`.
constexpr int boldStyle = 1;
constexpr int manyDecimalsStyle = 2;

constexpr auto sheetStyles =
    R"(<numFmts count="1"><numFmt numFmtId="164" formatCode="0.000000000000000"/></numFmts>)"
    R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
    R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
    R"(<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>)"
    R"(<cellXfs count="4"><xf numFmtId="0" fontId="0"/><xf numFmtId="0" fontId="1" applyFont="1"/>)"
    R"(<xf numFmtId="164" fontId="0" applyNumberFormat="1"/>)"
    R"(<xf numFmtId="164" fontId="1" applyFont="1" applyNumberFormat="1"/></cellXfs>)"
    R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

/// A, B, … Z, AA.
QString columnLetters(std::size_t column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : QString()) + QChar(int('A' + column % 26));
}

QString sheetCell(const Cell& cell, const QString& reference, int style) {
    QString text = exactCellText(cell);
    if (text.isEmpty())
        return {};
    bool fits = isNumber(cell) && parseNumber(text);
    if (const auto* probability = std::get_if<Probability>(&cell); probability && probability->complement > 0) {
        // Spreadsheets show fifteen digits at most, and by default round 0.9999999999 to 1.
        fits = fits && probability->complement >= 1e-15;
        style |= probability->complement < 1e-3 ? manyDecimalsStyle : 0;
    }
    const QString opening = "<c r=\"" + reference + "\" s=\"" + QString::number(style) + '"';
    if (fits)
        return opening + "><v>" + text + "</v></c>";
    // _x0041_ would be read as the letter A.
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    return opening + R"( t="inlineStr"><is><t xml:space="preserve">)" + xmlText(text.replace(escape, "_x005F_")) +
           "</t></is></c>";
}

QString sheetRow(const Table::Row& row, std::size_t number) {
    const QString digits = QString::number(number);
    QString xml = "<row r=\"" + digits + "\">";
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        xml += sheetCell(row.cells[column], columnLetters(column) + digits, row.highlighted ? boldStyle : 0);
    return xml + "</row>";
}

QString sheetOf(const Table& table) {
    const std::vector<ColumnStyle> styles = columnStyles(table);
    QString widths;
    Table::Row header{.highlighted = true};
    for (std::size_t column = 0; column < styles.size(); ++column) {
        const Label& title = table.columns[column].title;
        header.cells.emplace_back(title);
        const int width = std::clamp(std::max(styles[column].width, int(title.plain().size())) + 2, 20, 80);
        widths += QString(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)").arg(column + 1).arg(width);
    }
    QString xml = QString(R"(<worksheet %1><sheetViews><sheetView workbookViewId="0">)"
                          R"(<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>)"
                          "</sheetView></sheetViews>%2<sheetData>")
                      .arg(sheetNamespace, widths.isEmpty() ? QString() : "<cols>" + widths + "</cols>");
    xml += sheetRow(header, 1);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        xml += sheetRow(table.rows[row], row + 2);
    return xml + "</sheetData></worksheet>";
}

QString sheetName(const Label& title) {
    constexpr int longestName = 31;
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'])");
    const QString name = title.plain().replace(forbidden, " ").simplified().left(longestName).trimmed();
    return name.isEmpty() ? Tr::tr("Results") : name;
}

} // namespace

QByteArray xlsxOf(const Table& table) {
    if (table.rows.size() > mostSheetRows || table.columns.size() > mostSheetColumns)
        throw Error(Tr::tr("The table is larger than a spreadsheet can hold. Export it as CSV."));
    const QString workbook =
        QString(R"(<workbook %1 xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">)"
                R"(<sheets><sheet name="%2" sheetId="1" r:id="rId1"/></sheets></workbook>)")
            .arg(sheetNamespace, xmlText(sheetName(table.title)));
    const QString styles = QString("<styleSheet %1>%2</styleSheet>").arg(sheetNamespace, sheetStyles);
    const QString type = "application/vnd.openxmlformats-officedocument.spreadsheetml.%1+xml";
    return packOffice("xl", {{"workbook.xml", type.arg("sheet.main"), "officeDocument", xmlFile(workbook)},
                             {"worksheets/sheet1.xml", type.arg("worksheet"), "worksheet", xmlFile(sheetOf(table))},
                             {"styles.xml", type.arg("styles"), "styles", xmlFile(styles)}});
}

} // namespace nines
