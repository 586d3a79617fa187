#include "widgets/data/cell_edits.h"

#include "core/analysis/estimation/columns.h"
#include "core/io/data/delimited_text.h"
#include "core/storage/files.h"
#include "core/support/dates.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

using data::DecimalMark;
using estimation::Role;
using estimation::rowCount;

constexpr double emptyCell = std::numeric_limits<double>::quiet_NaN();

bool writesDecimalComma() {
    return QLocale::system().decimalPoint() == u",";
}

/// Either decimal mark will do. Only "1,234" needs the user's locale to settle it.
std::optional<double> typedNumber(QStringView text) {
    if (data::isMissing(text))
        return emptyCell;
    const bool prefersComma = text.contains(u',') && writesDecimalComma();
    const std::optional<double> withComma = prefersComma ? data::readNumber(text, DecimalMark::Comma) : std::nullopt;
    return withComma ? withComma : data::readNumber(text, DecimalMark::Unknown);
}

double requireNumber(QStringView text) {
    if (const std::optional<double> number = typedNumber(text))
        return *number;

    throw Error(Tr::tr("“%1” is not a number, so the table is left as it was.").arg(data::quotable(text)));
}

/// The value that the text has in the column, which learns a word that is new to it. A column with nothing in it yet
/// takes the words or the dates that its role calls for.
double valueIn(DataSet::Column& column, QStringView text) {
    if (data::isMissing(text))
        return emptyCell;
    const Role role = estimation::roleOf(column);
    const auto isNew = [&] {
        return std::ranges::all_of(std::as_const(column.values), [](double value) { return std::isnan(value); });
    };
    if (column.holdsWords() || ((role == Role::Mode || role == Role::Asset || role == Role::Kind) && isNew())) {
        const QString word = text.toString().simplified();
        const auto isSame = [&](const QString& known) { return known.compare(word, Qt::CaseInsensitive) == 0; };
        const auto place = std::ranges::find_if(std::as_const(column.words), isSame) - column.words.cbegin();
        if (place == column.words.size())
            column.words << word;
        return double(place);
    }
    if (!column.holdsDates() && isMoment(role) && scanDate(text) && isNew())
        column.timeZone = timeZoneName(0);
    return column.holdsDates() ? requireInstant(text.toString(), requireTimeZone(column.timeZone))
                               : requireNumber(text);
}

bool takesText(const DataSet::Column& column) {
    const Role role = estimation::roleOf(column);
    return column.holdsWords() || column.holdsDates() || isMoment(role) || role == Role::Mode || role == Role::Asset ||
           role == Role::Kind;
}

void setRowCount(DataSet& dataSet, qsizetype count) {
    for (DataSet::Column& column : dataSet.columns) {
        if (column.values.size() != count)
            column.values.resize(count, emptyCell);
    }
}

/// What a new row has in the column: it stands for one unit that failed.
double usualValue(const DataSet::Column& column) {
    switch (column.holdsWords() ? Role::Unused : estimation::roleOf(column)) {
    case Role::Censored: return 0;
    case Role::Failed:
    case Role::Count: return 1;
    default: return emptyCell;
    }
}

void dropEmptyEnd(DataSet& dataSet) {
    qsizetype count = rowCount(dataSet);
    const auto endsEmpty = [&](const DataSet::Column& column) {
        return std::isnan(estimation::cellAt(column, count - 1));
    };
    while (count > 0 && std::ranges::all_of(std::as_const(dataSet.columns), endsEmpty))
        --count;
    setRowCount(dataSet, count);
}

} // namespace

QString textOfCells(const DataSet& dataSet, const QRect& cells) {
    const qsizetype end = std::min(qsizetype(cells.bottom()) + 1, rowCount(dataSet));
    QString text;
    for (qsizetype row = cells.top(); row < end; ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            text += estimation::cellText(dataSet.columns.at(column), row);
            text += column < cells.right() ? u'\t' : u'\n';
        }
    }
    return text;
}

void setCell(DataSet& dataSet, int row, int column, const QString& text) {
    const double value = valueIn(dataSet.columns[column], QStringView(text).trimmed());
    if (row == rowCount(dataSet)) {
        if (std::isnan(value))
            return;
        for (DataSet::Column& each : dataSet.columns)
            each.values << usualValue(each);
    }
    dataSet.columns[column].values[row] = value;
    dropEmptyEnd(dataSet);
}

void pasteCells(DataSet& dataSet, int row, int column, const QString& text) {
    const DecimalMark mark = writesDecimalComma() ? DecimalMark::Comma : DecimalMark::Unknown;
    // Words and dates have spaces and commas of their own, so only tabs part them.
    const bool isTabbed = takesText(dataSet.columns.value(column)) || text.contains(u'\t');
    const QString plain = decodeText(text.toUtf8());
    const data::Grid grid = isTabbed ? data::splitAt(u'\t', plain, Tr::tr("the pasted text"))
                                     : data::splitText(plain, mark, Tr::tr("the pasted text"));
    if (grid.rowCount() == 0)
        return;
    const auto isTitle = [&](int at) {
        const QStringView cell = grid.cell(0, at).text;
        const DataSet::Column below = dataSet.columns.value(column + at);
        if (takesText(below) && !below.holdsDates())
            return cell.compare(below.title, Qt::CaseInsensitive) == 0;
        return !typedNumber(cell) && !scanDate(cell);
    };
    const bool hasTitles = grid.rowCount() > 1 && isTitle(0) && isTitle(grid.width(0) - 1);
    // Blank lines are empty cells, so each line of the text has its own row.
    const qsizetype offset = row - (hasTitles ? grid.line(0) : 0) - 1;
    setRowCount(dataSet, std::max(rowCount(dataSet), offset + grid.line(grid.rowCount() - 1) + 1));

    int width = 0;
    for (int at = 0; at < grid.rowCount(); ++at)
        width = std::max(width, grid.width(at));
    data::requireTableSize(rowCount(dataSet), column + width);
    while (dataSet.columns.size() < column + width)
        addDataColumn(dataSet);
    for (int i = 0; i < width; ++i) {
        QList<double>& values = dataSet.columns[column + i].values;
        std::fill(values.begin() + row, values.begin() + offset + grid.line(grid.rowCount() - 1) + 1, emptyCell);
        for (int at = hasTitles ? 1 : 0; at < grid.rowCount(); ++at)
            values[offset + grid.line(at)] = valueIn(dataSet.columns[column + i], grid.cell(at, i).text);
    }
    dropEmptyEnd(dataSet);
}

void clearCells(DataSet& dataSet, const QList<QRect>& ranges) {
    const QRect table(0, 0, int(dataSet.columns.size()), int(rowCount(dataSet)));
    for (const QRect& range : ranges) {
        const QRect cells = range & table;
        for (int column = cells.left(); column <= cells.right(); ++column)
            std::fill_n(dataSet.columns[column].values.begin() + cells.top(), cells.height(), emptyCell);
    }
    dropEmptyEnd(dataSet);
}

void insertDataRow(DataSet& dataSet, int row) {
    for (DataSet::Column& column : dataSet.columns)
        column.values.insert(std::min(qsizetype(row), column.values.size()), emptyCell);
    dropEmptyEnd(dataSet);
}

void removeDataRows(DataSet& dataSet, const QList<QRect>& ranges) {
    const auto rows = int(rowCount(dataSet));
    std::vector<bool> isRemoved(rows);
    for (const QRect& range : ranges)
        std::fill(isRemoved.begin() + std::min(range.top(), rows),
                  isRemoved.begin() + std::min(range.bottom() + 1, rows), true);
    for (DataSet::Column& column : dataSet.columns) {
        QList<double> kept;
        for (int row = 0; row < rows; ++row) {
            if (!isRemoved[row])
                kept << estimation::cellAt(column, row);
        }
        column.values = kept;
    }
}

void addCensoringColumn(DataSet& dataSet) {
    dataSet.columns.append({Tr::tr("Censored"), roleKey(Role::Censored), QList<double>(rowCount(dataSet), 0)});
}

void addDataColumn(DataSet& dataSet) {
    const QList<double> empty(rowCount(dataSet), emptyCell);
    dataSet.columns.append({.title = Tr::tr("Column %1").arg(dataSet.columns.size() + 1), .values = empty});
}

} // namespace nines
