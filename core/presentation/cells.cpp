#include "core/presentation/cells.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines {
namespace {

constexpr int columnPadding = 3;
/// Text is not wrapped to fewer characters than this.
constexpr int narrowestText = 16;

int wholeDigitsOf(const QString& number) {
    return int(std::ranges::find_if(number, [](QChar c) { return !c.isDigit() && c != '-'; }) - number.begin());
}

/// What follows the whole part, with every digit as 0.
QString tailOf(const QString& number) {
    QString tail = number.mid(wholeDigitsOf(number));
    std::ranges::replace_if(tail, [](QChar c) { return c.isDigit(); }, QChar('0'));
    return tail;
}

int paddingOf(const QString& number, const ColumnStyle& style) {
    return std::max(style.wholeDigits - std::max(wholeDigitsOf(number), 1), 0);
}

int longestWord(const QString& text) {
    qsizetype longest = 0;
    for (const QString& word : text.split(' '))
        longest = std::max(longest, word.size());
    return int(longest);
}

ColumnStyle styleOfColumn(const Table& table, std::size_t column) {
    constexpr std::size_t mostSamples = 1000;
    ColumnStyle style{.digits = table.columns[column].digits, .format = table.columns[column].format};
    QStringList numbers;
    int longestText = 0;
    int longestNote = 0;
    for (std::size_t row = 0; row < table.rows.size(); row += 1 + table.rows.size() / mostSamples) {
        const Cell& cell = cellAt(table.rows[row], column);
        const QString text = cellText(cell, style);
        if (const Label& note = table.rows[row].note; column == 0 && !note.isEmpty())
            longestNote = std::max(longestNote, int(note.plain().size()) + 2);
        if (isNumber(cell))
            numbers << text;
        else
            longestText = std::max(longestText, int(text.size()));
    }
    style.isWhole = !numbers.isEmpty();
    style.isEven = style.isWhole && longestNote == 0 && longestText == 0;
    for (const QString& number : numbers) {
        const int whole = wholeDigitsOf(number);
        style.isWhole = style.isWhole && (whole == number.size() || whole == 0);
        style.isEven = style.isEven && tailOf(number) == tailOf(numbers.first());
        style.wholeDigits = std::max(style.wholeDigits, whole);
    }
    // Among powers of ten the point says nothing about size, so only a minus sign is made room for.
    if (style.wholeDigits > 2 && !numbers.filter("e").isEmpty())
        style.wholeDigits = 1;
    for (const QString& number : numbers)
        style.width =
            std::max(style.width, paddingOf(number, style) + int(number.size()) + (number.contains('e') ? 2 : 0));
    style.width += longestNote;
    style.isText = longestText > (numbers.isEmpty() ? 0 : style.width + narrowestText);
    const int title = std::min(longestWord(table.columns[column].title.plain()) + 1, 2 * narrowestText);
    style.width = std::max({style.width, longestText, title});
    return style;
}

int leastWidth(const ColumnStyle& style) {
    return (style.isText ? std::min(style.width, narrowestText) : style.width) + columnPadding;
}

Table withColumns(const Table& table, const std::vector<std::size_t>& columns) {
    Table part{.title = table.title,
               .caption = table.caption,
               .isGrid = table.isGrid,
               .page = table.page,
               .showsTitle = table.showsTitle};
    for (const std::size_t column : columns)
        part.columns.push_back(table.columns[column]);
    for (const Table::Row& row : table.rows) {
        Table::Row& copy = part.add({});
        copy.highlighted = row.highlighted;
        copy.note = row.note;
        for (const std::size_t column : columns)
            copy.cells.push_back(cellAt(row, column));
    }
    return part;
}

} // namespace

QString percentText(double share, QChar space) {
    return roundedText(100 * share, 6) + space + '%';
}

QString cellText(const Cell& cell, int digits) {
    if (const auto* label = std::get_if<Label>(&cell))
        return label->plain();
    if (!isNumber(cell))
        return {};
    if (const auto* probability = std::get_if<Probability>(&cell))
        return estimateText({.value = probability->value, .complement = probability->complement}, digits);
    // A count keeps all its digits.
    constexpr double largestCount = 1e12;
    const double value = std::get<double>(cell);
    return value == std::floor(value) && std::abs(value) < largestCount ? exactText(value) : roundedText(value, digits);
}

QString exactCellText(const Cell& cell) {
    if (!isNumber(cell))
        return cellText(cell, 0);
    if (const auto* probability = std::get_if<Probability>(&cell))
        return exactProbabilityText(probability->value, probability->complement);
    return exactText(std::get<double>(cell));
}

bool isNumber(const Cell& cell) {
    if (const auto* probability = std::get_if<Probability>(&cell))
        return !std::isnan(probability->value);
    const auto* value = std::get_if<double>(&cell);
    return value && !std::isnan(*value);
}

const Cell& cellAt(const Table::Row& row, std::size_t column) {
    static const Cell empty;
    return column < row.cells.size() ? row.cells[column] : empty;
}

std::vector<ColumnStyle> columnStyles(const Table& table) {
    std::vector<ColumnStyle> styles;
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        styles.push_back(styleOfColumn(table, column));
    return styles;
}

QString cellText(const Cell& cell, const ColumnStyle& style) {
    return style.format && isNumber(cell) ? formattedText(cell, *style.format) : cellText(cell, style.digits);
}

Label typesetCell(const Cell& cell, const ColumnStyle& style) {
    if (const auto* label = std::get_if<Label>(&cell))
        return *label;
    const QString text = cellText(cell, style);
    const Label number = style.format ? typesetInColumn(text) : typesetNumber(text);
    return text.isEmpty() || style.isText ? number : Label(QString(paddingOf(text, style), figureSpace)) + number;
}

Label typesetCell(const Table::Row& row, std::size_t column, const ColumnStyle& style) {
    const Label cell = typesetCell(cellAt(row, column), style);
    return column > 0 || row.note.isEmpty() ? cell : cell + "\u00a0(" + row.note + ")";
}

std::vector<double> columnShares(const Table& table) {
    const std::vector<ColumnStyle> styles = columnStyles(table);
    std::vector<double> shares;
    std::vector<double> wanted;
    for (std::size_t column = 0; column < styles.size(); ++column) {
        const int title = int(table.columns[column].title.plain().size()) + 1;
        const int whole = std::min(std::max(styles[column].width, title) + columnPadding, pageCharacters);
        shares.push_back(leastWidth(styles[column]));
        wanted.push_back(std::max(whole - shares.back(), 0.0));
    }
    const double least = std::reduce(shares.begin(), shares.end());
    const double allWanted = std::max(std::reduce(wanted.begin(), wanted.end()), 1.0);
    const double granted = std::clamp((pageCharacters - least) / allWanted, 0.0, 1.0);
    for (std::size_t column = 0; column < shares.size(); ++column)
        shares[column] = (shares[column] + granted * wanted[column]) / std::max(least, double(pageCharacters));
    return shares;
}

std::vector<Table> splitToPageWidth(const Table& table) {
    const std::vector<ColumnStyle> styles = columnStyles(table);
    if (styles.empty())
        return {};
    std::vector<Table> parts;
    std::vector<std::size_t> columns{0};
    int width = leastWidth(styles[0]);
    for (std::size_t column = 1; column < styles.size(); ++column) {
        if (columns.size() > 1 && width + leastWidth(styles[column]) > pageCharacters) {
            parts.push_back(withColumns(table, columns));
            columns.resize(1);
            width = leastWidth(styles[0]);
        }
        columns.push_back(column);
        width += leastWidth(styles[column]);
    }
    parts.push_back(withColumns(table, columns));
    return parts;
}

Table withoutEmptyColumns(const Table& table) {
    std::vector<std::size_t> filled;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (std::ranges::any_of(table.rows,
                                [&](const Table::Row& row) { return !cellText(cellAt(row, column), 1).isEmpty(); }))
            filled.push_back(column);
    }
    return withColumns(table, filled);
}

QString errorText(const Estimate& estimate) {
    if (estimate.error == 0)
        return {};
    const QString pattern = estimate.errorKind == ErrorKind::Bound      ? Tr::tr("± %1 (bound)")
                            : estimate.errorKind == ErrorKind::Estimate ? Tr::tr("± %1 (estimate)")
                                                                        : Tr::tr("± %1 (confidence)");
    return pattern.arg(roundedText(estimate.error, 2));
}

Cell valueCell(const Estimate& estimate) {
    return estimate.complement ? Cell(Probability{estimate.value, *estimate.complement}) : estimate.value;
}

int shownDigits(const Estimate& estimate) {
    constexpr double most = 10;
    if (estimate.errorKind != ErrorKind::Confidence || !(estimate.error > 0) || !std::isfinite(estimate.value))
        return int(most);
    return int(std::clamp(std::log10(std::abs(estimate.value) / estimate.error) + 3, 4.0, most));
}

Label titleOf(const Result& result) {
    return result.title.isEmpty() ? Label::expression(result.name) : result.title;
}

Table resultsTable(const std::vector<Result>& results) {
    int digits = 1;
    for (const Result& result : results)
        digits = std::max(digits, shownDigits(result.estimate));
    Table table{.title = Tr::tr("Results"),
                .columns = {{Tr::tr("Result")},
                            {.title = Tr::tr("Value"), .digits = digits, .isMixed = true},
                            {Tr::tr("Unit")},
                            {Tr::tr("Error")},
                            {Tr::tr("Method")}}};
    for (const Result& result : results) {
        const Estimate& estimate = result.estimate;
        const Label verdict = estimate.value == 0 ? Tr::tr("no") : Tr::tr("yes");
        table.add({titleOf(result), result.isVerdict ? Cell(verdict) : valueCell(estimate), Label(result.unit),
                   Label(errorText(estimate)), Label(estimate.method)});
    }
    return withoutEmptyColumns(table);
}

} // namespace nines
