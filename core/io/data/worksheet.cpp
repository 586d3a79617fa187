#include "core/io/data/worksheet.h"

#include "core/io/data/cell_text.h"
#include "core/io/data/table_layout.h"
#include "core/io/data/titles.h"
#include "core/io/data/workbook_xml.h"
#include "core/support/dates.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace nines::data {
namespace {

/// From a reference such as "AB12", counting from 0.
int columnOf(const QString& reference) {
    constexpr int letters = 26;
    int column = 0;
    for (const QChar letter : reference.left(3)) {
        if (letter >= u'A' && letter <= u'Z')
            column = column * letters + letter.unicode() - u'A' + 1;
    }
    return column - 1;
}

/// Whether the formula sums up, averages or counts the cells above it in its own column.
bool summarises(QString formula, int line, int column) {
    static const QRegularExpression call(R"(\b(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR)[A-Z.]*\()"
                                         R"((?:\d+,)*(?:([A-Z]+)(\d+):\2(\d+)|\w*\[[^@#\[\]]+\])[,)])");
    static const QRegularExpression addition(R"(^\+?([A-Z]+)\d+(?:\+\1\d+){2,}$)");
    constexpr qsizetype longest = 2000;
    formula = formula.left(longest).remove(u'$').remove(u' ').toUpper();
    if (const QRegularExpressionMatch match = addition.match(formula); match.hasMatch())
        return columnOf(match.captured(1)) == column;
    const QRegularExpressionMatch match = call.match(formula);
    if (!match.hasMatch() || formula.mid(1).contains(u'+') || formula.contains(u'-'))
        return false;
    // A table's own row of totals names its columns.
    if (match.capturedLength(2) == 0)
        return match.capturedLength() == formula.size();
    return columnOf(match.captured(2)) == column && match.captured(3).toInt() < match.captured(4).toInt() &&
           match.captured(4).toInt() < line;
}

QString styledText(double days, CellStyle style, bool countsFrom1904) {
    const double seconds = std::round(days * secondsPerDay * 1000) / 1000;
    const bool isWithinADay = seconds >= 0 && seconds < secondsPerDay;
    // A date that shows only its clock time is still a date. No outage lasts for decades.
    constexpr double decades = 20'000;
    if ((style == CellStyle::Date && !isWithinADay) || (style == CellStyle::Clock && days > decades)) {
        const QString text = instantText(serialInstant(days, countsFrom1904), QTimeZone::utc());
        return text.endsWith(" 00:00") ? text.section(u' ', 0, 0) : text;
    }
    if (style != CellStyle::Duration && isWithinADay) {
        const QTime clock = QTime::fromMSecsSinceStartOfDay(int(std::lround(seconds * 1000)));
        return clock.toString(clock.msec() == 0 ? "hh:mm:ss" : "hh:mm:ss.zzz");
    }
    return QString("PT%1S").arg(seconds, 0, 'f', seconds == std::floor(seconds) ? 0 : 3);
}

class SheetReader {
public:
    SheetReader(const SheetContext& context, bool skipsHiddenRows)
        : m_context(context), m_skipsHiddenRows(skipsHiddenRows) {}

    Worksheet read(const QByteArray& part) {
        findMerges(part);
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row")
                startRow(xml);
            else if (xml.name() == u"c")
                readCell(xml);
        });
        finishRow();
        m_sheet.grid.isWorksheet = true;
        // Such programs put a 0 where the value should be.
        if (m_context.awaitsCalculation && !m_hasComputedValue)
            m_sheet.grid.unsaved = m_formulas;
        noteWhatIsNotShown();
        return std::move(m_sheet);
    }

private:
    struct Cell {
        int column;
        QString text;
        bool isTyped = false;
        bool isValue = false; ///< a number, however it is shown
        bool isFormula = false;
        bool isSummary = false;
        bool isUnsaved = false;
    };

    struct Merge {
        Cell cell;
        int lastLine;
    };

    /// They are listed after the cells.
    void findMerges(const QByteArray& part) {
        static const QRegularExpression range(R"(^([A-Z]+)(\d+):[A-Z]+(\d+)$)");
        if (!part.contains("mergeCell"))
            return;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"mergeCell")
                return;
            const QRegularExpressionMatch match = range.match(attribute(xml, u"ref"));
            if (const int line = match.captured(2).toInt(); line < match.captured(3).toInt())
                m_mergeEnds[{line, columnOf(match.captured(1))}] = match.captured(3).toInt();
        });
    }

    static bool holdsValue(const Cell& cell) { return cell.isValue || isNumber(cell.text) || isTemporal(cell.text); }

    /// A name or a date holds for each row that it is merged over. An amount would count several times.
    bool labelsRows(const Cell& cell) const {
        if (!holdsValue(cell) || scanDate(cell.text))
            return true;
        const auto title = m_latestWords.find(cell.column);
        const Hint hint = title == m_latestWords.end() ? Hint::None : hintOf(title->second);
        return hint == Hint::Asset || hint == Hint::Label || hint == Hint::Covariate || hint == Hint::Mode;
    }

    std::vector<Cell> withMergedCells(std::vector<Cell> row) {
        if (m_mergeEnds.empty())
            return row;
        const bool isData = std::ranges::any_of(row, holdsValue) &&
                            std::ranges::none_of(row, [](const Cell& cell) { return isTotalLabel(cell.text); });
        std::erase_if(m_merges, [&](const auto& entry) { return entry.second.lastLine < m_line; });
        std::map<int, Cell> cells;
        if (isData) {
            for (const auto& [column, merge] : m_merges)
                cells.insert_or_assign(column, merge.cell);
        }
        for (const Cell& cell : row) {
            cells.insert_or_assign(cell.column, cell);
            const auto end = m_mergeEnds.find({m_line, cell.column});
            if (end != m_mergeEnds.end() && labelsRows(cell))
                m_merges.insert_or_assign(cell.column, Merge{cell, end->second});
            if (!holdsValue(cell))
                m_latestWords[cell.column] = cell.text;
        }
        row.clear();
        for (const auto& entry : cells)
            row.push_back(entry.second);
        return row;
    }

    void startRow(const QXmlStreamReader& xml) {
        constexpr int lastLine = 1 << 30;
        finishRow();
        m_line = std::clamp(attribute(xml, u"r").toInt(), m_line + 1, std::max(lastLine, m_line + 1));
        m_column = -1;
        m_isHidden = isSet(xml, u"hidden");
    }

    void readFormula(QXmlStreamReader& xml, Cell& cell) {
        const QString shared = attribute(xml, u"si");
        const QString formula = xml.readElementText();
        cell.isFormula = true;
        cell.isSummary = formula.isEmpty() ? m_sharedSummaries.contains(shared) : summarises(formula, m_line, m_column);
        if (cell.isSummary && !shared.isEmpty())
            m_sharedSummaries << shared;
    }

    void readCell(QXmlStreamReader& xml) {
        m_column = std::max(columnOf(attribute(xml, u"r")), m_column + 1);
        const QString type = attribute(xml, u"t");
        const CellStyle style = m_context.styles.value(attribute(xml, u"s").toInt());
        Cell cell{.column = m_column, .isValue = type.isEmpty() || type == u"n"};
        cell.text = contentOf(xml, [&](QXmlStreamReader& formula) { readFormula(formula, cell); });
        cell.isUnsaved = cell.isFormula && cell.text.isEmpty() && type != u"str";
        if (cell.isUnsaved)
            cell.text = "0";
        if (cell.text.isEmpty())
            return;
        m_hasComputedValue = m_hasComputedValue || (cell.isFormula && cell.text != u"0");
        const std::optional<double> days = cell.isValue ? parseNumber(cell.text) : std::nullopt;
        if (type == u"s" && !cell.isUnsaved) {
            if (cell.text.toUInt() >= std::size_t(m_context.strings.size()))
                throwDamagedWorkbook();
            cell.text = m_context.strings[cell.text.toUInt()];
        } else if (days && style != CellStyle::Number) {
            cell.text = styledText(*days, style, m_context.countsFrom1904);
        } else {
            cell.isTyped = cell.isValue;
        }
        m_row.push_back(cell);
    }

    /// A row of totals has no number that was typed in. Nor have the rows below it that only work on those totals.
    void finishRow() {
        const std::vector<Cell> row = std::exchange(m_row, {});
        const bool hasEntry =
            std::ranges::any_of(row, [](const Cell& cell) { return cell.isValue && !cell.isFormula; });
        const bool hasSummary = std::ranges::any_of(row, &Cell::isSummary);
        const bool isTotal =
            !hasEntry && (hasSummary || (m_followsTotal && std::ranges::any_of(row, &Cell::isFormula)));
        m_followsTotal = !hasEntry && (isTotal || m_followsTotal) && !m_dataAreFormulas;
        m_dataAreFormulas = isTotal || row.empty() ? m_dataAreFormulas : !hasEntry;
        if (m_isHidden && !row.empty() && !isTotal)
            m_hiddenLines.push_back(m_line);
        const std::vector<Cell> shown = withMergedCells(row);
        if (m_isHidden && m_skipsHiddenRows)
            return;
        for (const Cell& cell : shown) {
            if (cell.isSummary || (isTotal && cell.isFormula))
                m_totals << cellName(m_line, cell.column);
            if (cell.isSummary || isTotal)
                continue;
            m_sheet.grid.add(m_line, cell.column, cell.text, cell.isTyped);
            if (cell.isUnsaved)
                m_sheet.grid.unsaved.push_back({m_line, cell.column});
            if (cell.isFormula)
                m_formulas.push_back({m_line, cell.column});
        }
    }

    void noteWhatIsNotShown() {
        constexpr qsizetype mostNamed = 10;
        if (!m_totals.isEmpty()) {
            m_sheet.notes << Tr::tr("These cells sum up the rows above them, and are left out: %1.")
                                 .arg(m_totals.mid(0, mostNamed).join(", ") +
                                      (m_totals.size() > mostNamed ? ", …" : ""));
        }
        m_sheet.hasHiddenRows = !m_hiddenLines.empty();
        if (m_sheet.hasHiddenRows) {
            m_sheet.notes << (m_skipsHiddenRows
                                  ? Tr::tr("Rows that are hidden or filtered away are left out: %1, from row %2.")
                                  : Tr::tr("Rows that are hidden or filtered away are read too: %1, from row %2. "
                                           "To leave them out, choose so, or pass --hidden-rows skip."))
                                 .arg(QString::number(m_hiddenLines.size()), QString::number(m_hiddenLines.front()));
        }
    }

    const SheetContext& m_context;
    bool m_skipsHiddenRows;
    Worksheet m_sheet;
    std::vector<Cell> m_row;
    int m_line = 0;
    int m_column = -1;
    bool m_isHidden = false;
    bool m_followsTotal = false;
    bool m_dataAreFormulas = false; ///< in its latest row of data, so that a formula tells no total from data
    bool m_hasComputedValue = false;
    QSet<QString> m_sharedSummaries;
    QStringList m_totals;
    std::map<std::pair<int, int>, int> m_mergeEnds; ///< the last line, by the first line and the column
    std::map<int, Merge> m_merges;                  ///< those that reach this row, by column
    std::map<int, QString> m_latestWords;           ///< by column; above a number, they are its title
    std::vector<int> m_hiddenLines;
    std::vector<Grid::Formula> m_formulas;
};

} // namespace

Worksheet readWorksheet(const QByteArray& part, const SheetContext& context, bool skipsHiddenRows) {
    return SheetReader(context, skipsHiddenRows).read(part);
}

double serialInstant(double days, bool countsFrom1904) {
    // The days from the start of each count to 1970. The first count takes 1900 for a leap year.
    const double origin = countsFrom1904 ? 24107 : 25569;
    return std::round((days - origin) * secondsPerDay * 1000) / 1000;
}

} // namespace nines::data
