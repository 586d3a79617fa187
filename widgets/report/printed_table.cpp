#include "widgets/report/printed_table.h"

#include "core/presentation/cells.h"

#include <algorithm>
#include <numeric>

namespace nines {
namespace {

constexpr double sidePadding = 6;
constexpr double rowPadding = 2;

struct ColumnWidths {
    std::vector<double> least;
    std::vector<double> natural;
};

double totalOf(const std::vector<double>& widths) {
    return std::reduce(widths.begin(), widths.end());
}

ColumnWidths measure(const Table& table, const std::vector<ColumnStyle>& styles, const Face& face) {
    const double narrowestText = 8 * face.points;
    ColumnWidths widths;
    for (std::size_t column = 0; column < styles.size(); ++column) {
        double cells = 0;
        for (const Table::Row& row : table.rows) {
            const PrintedText text(typesetCell(row, column, styles[column]), face.bold(row.highlighted));
            cells = std::max(cells, text.width());
        }
        const Label& title = table.columns[column].title;
        const Face bold = face.bold();
        double word = 0;
        for (const QString& piece : title.plain().split(' '))
            word = std::max(word, PrintedText(piece, bold).width());
        const double natural = std::max(cells, PrintedText(title, bold).width());
        const double least =
            std::max(styles[column].isText ? std::min(cells, narrowestText) : cells, std::min(word, 2 * narrowestText));
        widths.least.push_back(std::min(least, natural) + 2 * sidePadding + 1);
        widths.natural.push_back(natural + 2 * sidePadding + 1);
    }
    return widths;
}

/// Columns that lack little get all that they lack, and the others share what is left.
std::vector<double> shareOut(const ColumnWidths& wanted, double widest) {
    std::vector<double> widths = wanted.least;
    std::vector<std::size_t> columns(widths.size());
    std::iota(columns.begin(), columns.end(), 0);
    std::ranges::sort(columns, {}, [&](std::size_t column) { return wanted.natural[column] - wanted.least[column]; });
    double spare = std::max(widest - totalOf(widths), 0.0);
    for (std::size_t left = columns.size(); const std::size_t column : columns) {
        const double extra = std::min(wanted.natural[column] - widths[column], spare / double(left--));
        widths[column] += extra;
        spare -= extra;
    }
    const double total = totalOf(widths);
    for (double& width : widths)
        width *= std::clamp(total, narrowestTable * widest, widest) / total;
    return widths;
}

} // namespace

PrintedTable typesetTable(const Table& table, const Face& face, double widest) {
    const std::vector<ColumnStyle> styles = columnStyles(table);
    const std::vector<double> widths = shareOut(measure(table, styles, face), widest);

    const auto typesetRow = [&](const Table::Row& row, bool isHeader) {
        PrintedTable::Row printed{.highlighted = row.highlighted};
        for (std::size_t column = 0; column < styles.size(); ++column) {
            printed.cells.emplace_back(typesetCell(row, column, styles[column]), face.bold(isHeader || row.highlighted),
                                       widths[column] - 2 * sidePadding);
            printed.height = std::max({printed.height, printed.cells.back().height() + 2 * rowPadding, face.points});
        }
        double left = 0;
        for (std::size_t column = 0; column < styles.size(); ++column) {
            const PrintedText& text = printed.cells[column];
            printed.places.emplace_back(left + sidePadding,
                                        isHeader ? printed.height - rowPadding - text.height() : rowPadding);
            left += widths[column];
        }
        return printed;
    };
    Table::Row titles;
    for (const Table::Column& column : table.columns)
        titles.cells.emplace_back(column.title);
    PrintedTable printed{.width = totalOf(widths), .header = typesetRow(titles, true)};
    for (const Table::Row& row : table.rows)
        printed.rows.push_back(typesetRow(row, false));
    return printed;
}

} // namespace nines
