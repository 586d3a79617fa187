#include "core/presentation/html_table.h"

#include "core/presentation/cells.h"
#include "core/presentation/html.h"
#include "core/support/numbers.h"

namespace nines {
namespace {

enum class Destination { Page, Clipboard };

/// Rules and emphasis are inline, because word processors drop the style sheet of what they paste.
QString htmlCell(const char* tag, const Table::Row& row, std::size_t column, const ColumnStyle& format,
                 const QString& style, Destination destination) {
    const Cell& cell = cellAt(row, column);
    QString attributes = QString(R"( style="text-align:%1;%2%3")")
                             .arg(format.isEven ? "right" : "left", isNumber(cell) ? "white-space:nowrap;" : "", style);
    if (destination == Destination::Clipboard) {
        const QString exact = exactCellText(cell);
        const bool showsOwnUnit = format.format && (!format.format->timeUnit.isEmpty() || format.format->isPercent);
        if (isNumber(cell) && parseNumber(exact) && !showsOwnUnit)
            attributes += QString(R"( sdval="%1" x:num="%1")").arg(exact);
        else
            attributes += R"( sdnum="1033;0;@" x:str)";
    }
    return QString("<%1%2>%3</%1>").arg(tag, attributes, htmlText(typesetCell(row, column, format)));
}

QString htmlLook(const PageStyle& page) {
    const QString family = page.font == u"sans" ? "sans-serif" : page.font == u"mono" ? "monospace" : page.font;
    QString look;
    if (!family.isEmpty())
        look += ";font-family:" + QString(family).replace(';', ' ').toHtmlEscaped();
    if (page.fontSize)
        look += ";font-size:" + roundedText(*page.fontSize, 4) + "pt";
    if (page.width)
        look += ";min-width:0;width:" + roundedText(*page.width, 4) + "mm";
    return look;
}

QString htmlTableFor(Destination destination, const Table& table, const QString& caption) {
    const std::vector<ColumnStyle> styles = columnStyles(table);
    QString html = "<table style=\"border-collapse:collapse" + htmlLook(table.page) + "\">\n";
    if (!caption.isEmpty())
        html += "<caption>" + caption + "</caption>\n";
    html += "<thead><tr>";
    Table::Row header;
    for (std::size_t column = 0; column < styles.size(); ++column) {
        header.cells.emplace_back(table.columns[column].title);
        html += htmlCell("th", header, column, styles[column],
                         "vertical-align:bottom;border-top:1.5pt solid;border-bottom:.75pt solid", destination);
    }
    html += "</tr></thead>\n<tbody style=\"vertical-align:top\">\n";
    const QString emphasis =
        table.page.isGrey ? "font-weight:bold;background:#eee;" : "font-weight:bold;background:#e8eef8;";
    for (const Table::Row& row : table.rows) {
        const QString style =
            (row.highlighted ? emphasis : "") + (&row == &table.rows.back() ? "border-bottom:1.5pt solid" : "");
        html += "<tr>";
        for (std::size_t column = 0; column < styles.size(); ++column)
            html += htmlCell("td", row, column, styles[column], style, destination);
        html += "</tr>\n";
    }
    return html + "</tbody>\n</table>\n";
}

} // namespace

QString htmlTable(const Table& table, const QString& caption) {
    return htmlTableFor(Destination::Page, table, caption);
}

QByteArray clipboardHtmlOf(const Table& table) {
    return R"(<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head>)"
           R"(<meta http-equiv="content-type" content="text/html; charset=utf-8"></head><body>)" +
           htmlTableFor(Destination::Clipboard, table, {}).toUtf8() + "</body></html>";
}

} // namespace nines
