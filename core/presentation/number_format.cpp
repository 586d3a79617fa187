#include "core/presentation/number_format.h"

#include "core/expression/units.h"
#include "core/presentation/axis_unit.h"
#include "core/presentation/cells.h"
#include "core/presentation/report.h"
#include "core/support/numbers.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

using NumberForm = NumberFormat::Notation;

constexpr int mostSignificantDigits = 15;
/// Rows that differ by less than this many digits of their range look alike, and may.
constexpr int digitsOfRange = 6;

struct Number {
    double value;
    double complement;

    bool isNearOne() const { return complement >= 0 && complement < 0.1; }
};

Number numberOf(const Cell& cell) {
    if (const auto* probability = std::get_if<Probability>(&cell))
        return {probability->value, probability->complement};
    const double value = std::get<double>(cell);
    return {value, decimalComplement(value)};
}

int magnitudeOf(double value) {
    return int(std::floor(std::log10(std::abs(value)) + 1e-12));
}

QString scientificText(double value, int decimals) {
    const QString text = QString::number(value, 'e', decimals);
    return value == 0 ? "0" : text.section('e', 0, 0) + 'e' + QString::number(text.section('e', 1).toInt());
}

QString fixedText(Number number, int decimals) {
    constexpr int mostExactDecimals = 18;
    if (!number.isNearOne() || number.complement == 0 || decimals == 0 || decimals > mostExactDecimals)
        return QString::number(number.value + 0.0, 'f', decimals);
    // Subtracting whole numbers keeps digits that the double nearest to the probability has lost.
    const auto scale = qint64(std::llround(std::pow(10.0L, decimals)));
    const qint64 missing = std::llround(static_cast<long double>(number.complement) * scale);
    return missing == 0 ? "1." + QString(decimals, '0') : "0." + QString::number(scale - missing);
}

QString trimmedText(double value, int digits) {
    QString text = QString::number(value + 0.0, 'f', value == 0 ? 0 : std::max(digits - 1 - magnitudeOf(value), 0));
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text;
}

/// The finite numbers of a column, from a thousand rows at most, and its extremes from all.
class ColumnNumbers {
public:
    ColumnNumbers(const Table& table, std::size_t column) {
        constexpr std::size_t mostSamples = 1000;
        const std::size_t stride = 1 + table.rows.size() / mostSamples;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const Cell& cell = cellAt(table.rows[row], column);
            const auto* plain = std::get_if<double>(&cell);
            if (!isNumber(cell) || (plain && std::isinf(*plain)))
                continue;
            const Number number = plain ? Number{*plain, 1 - *plain} : numberOf(cell);
            if (m_cells.empty() || row % stride == 0)
                m_cells.push_back(cell);
            isWhole = isWhole && plain && *plain == std::floor(*plain);
            isShare = isShare && number.value >= 0 && number.complement >= 0;
            largest = std::max(largest, std::abs(number.value));
            smallest = number.value == 0 ? smallest : std::min(smallest, std::abs(number.value));
            leastComplement = number.complement > 0 ? std::min(leastComplement, number.complement) : leastComplement;
        }
        std::ranges::sort(m_cells, {},
                          [](const Cell& c) { return std::pair(numberOf(c).value, -numberOf(c).complement); });
    }

    bool isEmpty() const { return m_cells.empty(); }

    bool areToldApartBy(const NumberFormat& format, bool mustAllDiffer) const {
        const double range = mustAllDiffer ? 0 : gap(m_cells.front(), m_cells.back());
        for (std::size_t i = 1; i < m_cells.size(); ++i) {
            const Number number = numberOf(m_cells[i]);
            const double size = isShare && number.isNearOne() ? number.complement : std::abs(number.value);
            const double noise = std::max(std::min(range, size) * std::pow(10.0, -digitsOfRange), size * 1e-11);
            if (gap(m_cells[i - 1], m_cells[i]) > noise &&
                formattedText(m_cells[i - 1], format) == formattedText(m_cells[i], format))
                return false;
        }
        return true;
    }

    /// Whether the last decimal of every one is a zero that no rounding made.
    bool endInZero(const NumberFormat& format) const {
        return std::ranges::all_of(m_cells, [&](const Cell& cell) {
            const Number number = numberOf(cell);
            const double size = isShare && number.isNearOne() ? number.complement : number.value;
            const int lead = format.notation == NumberForm::Fixed || size == 0 ? 0 : magnitudeOf(size);
            const double scaled = size * std::pow(10.0, format.digits - 1 - lead);
            return std::abs(scaled - std::round(scaled)) <= 1e-9 * std::abs(scaled);
        });
    }

    bool isWhole = true;
    bool isShare = true;
    double smallest = infinity; ///< in size, but not 0
    double largest = 0;
    double leastComplement = infinity;

private:
    static double gap(const Cell& low, const Cell& high) {
        const Number a = numberOf(low);
        const Number b = numberOf(high);
        return a.isNearOne() && b.isNearOne() ? a.complement - b.complement : b.value - a.value;
    }

    std::vector<Cell> m_cells; ///< rising
};

NumberFormat formatWith(int digits, const ColumnNumbers& numbers, const Table::Column& column) {
    constexpr int mostNines = 12;
    constexpr int mostDecimals = 18;
    const QString timeUnit = column.format ? column.format->timeUnit : QString();
    if (!timeUnit.isEmpty())
        return {column.isChosen ? NumberForm::Trimmed : NumberForm::Fixed, column.isChosen ? digits : digits - 2,
                timeUnit};
    if (numbers.largest == 0)
        return {};
    const int lowest = magnitudeOf(numbers.smallest);
    const int highest = magnitudeOf(numbers.largest);
    if (numbers.isShare && numbers.leastComplement < 0.01) {
        const int nines = -magnitudeOf(numbers.leastComplement) - 1;
        if (nines > mostNines && numbers.smallest > 0.5)
            return {NumberForm::Complement, digits - 1};
        return {NumberForm::Fixed, std::min(std::max(std::min(nines, mostNines), -lowest - 1) + digits, mostDecimals)};
    }
    // Percentages and ratios read best as plain numbers, even if the smallest then has fewer digits than the others.
    const bool isPure = AxisTitle::of(column.title).unit.kind == AxisUnit::Kind::Share;
    const bool isWide = lowest < -3 || highest - lowest > 3;
    if (isPure && isWide && !column.isChosen && digits == Table::Column().fewestDigits && lowest >= -4 &&
        highest >= 0 && highest <= 2)
        return {NumberForm::Fixed, std::max(digits - 1 - highest, 1 - lowest)};
    if (lowest < -3 || highest > 6)
        return {NumberForm::Scientific, digits - 1};
    if (column.isChosen)
        return {NumberForm::Trimmed, digits};
    if (highest - lowest > 3)
        return {NumberForm::Scientific, digits - 1};
    return {NumberForm::Fixed, std::max(digits - 1 - lowest, 0)};
}

QString withMarks(QString number) {
    return number.replace('-', QChar(0x2212)).replace('.', decimalMark());
}

Label withPower(const QString& factor, const QString& exponent) {
    return Label(factor + "10") + Label(withMarks(exponent), Label::Script::Superscript);
}

} // namespace

std::pair<double, QString> humanDuration(double value, const QString& timeUnit, bool prefersWhole) {
    const double own = findUnit(timeUnit)->seconds;
    const double seconds = value * own;
    std::pair<double, QString> best{seconds, "s"};
    if (std::abs(seconds) < 1 && seconds != 0)
        best = std::abs(seconds) < 1e-4 ? std::pair(seconds * 1e6, QString("µs"))
                                        : std::pair(seconds * 1e3, QString("ms"));
    for (const char* name : {"min", "h", "d", "y"}) {
        const double size = findUnit(name)->seconds;
        const double count = std::abs(seconds) / size;
        if (size <= std::max(own, 3600.0) && (count > 2 - 1e-9 || (prefersWhole && std::abs(count - 1) < 1e-9)))
            best = {seconds / size, name};
    }
    return best;
}

QString asPercent(const QString& share) {
    if (share.startsWith("1 − "))
        return "100 − " + asPercent(share.mid(4));
    if (share.contains('e'))
        return share.section('e', 0, 0) + 'e' + QString::number(share.section('e', 1).toInt() + 2);
    static const QRegularExpression leadingZeros(R"((?<!\d)0+(?=\d))");
    const QString decimals = share.section('.', 1).leftJustified(2, '0');
    const QString whole = QString(share.section('.', 0, 0) + decimals.left(2)).remove(leadingZeros);
    return share.contains(u'∞') ? share : decimals.size() == 2 ? whole : whole + '.' + decimals.mid(2);
}

QChar decimalMark() {
    thread_local std::pair<QString, QChar> known;
    if (const QString language = languageTag(); language != known.first)
        known = {language, QLocale(language).decimalPoint().front()};
    return known.second;
}

std::optional<NumberFormat> formatOfColumn(const Table& table, std::size_t index, std::optional<int> digits) {
    constexpr double largestCount = 1e12;
    const Table::Column& column = table.columns[index];
    const ColumnNumbers numbers(table, index);
    if (numbers.isEmpty())
        return std::nullopt;
    const bool isDuration = column.format && !column.format->timeUnit.isEmpty();
    if (numbers.isWhole && numbers.largest < largestCount && !isDuration)
        return NumberFormat();
    // A column that asks for few digits holds statistical figures, whose further ones are noise.
    const bool isNoisy = column.digits < Table::Column().digits;
    int count = digits.value_or(isNoisy ? column.digits : column.fewestDigits);
    if (!digits && column.isChosen && formatWith(count, numbers, column).notation == NumberForm::Trimmed)
        count = std::max(count, Table::Column().fewestDigits);
    NumberFormat format = formatWith(count, numbers, column);
    format.digits = std::max(format.digits, 0);
    while (!digits && !isNoisy && count < mostSignificantDigits && !numbers.areToldApartBy(format, column.isChosen)) {
        ++count;
        ++format.digits;
    }
    while (!digits && format.notation == NumberForm::Fixed && !isDuration && format.digits > 0 &&
           numbers.endInZero(format))
        --format.digits;
    return format;
}

QString formattedText(const Cell& cell, const NumberFormat& format) {
    if (format.isPercent)
        return asPercent(formattedText(cell, {format.notation, format.digits}));
    const Number number = numberOf(cell);
    if (std::isinf(number.value))
        return roundedText(number.value);
    if (!format.timeUnit.isEmpty()) {
        const bool isTrimmed = format.notation == NumberForm::Trimmed;
        const auto [count, unit] = humanDuration(number.value, format.timeUnit, isTrimmed);
        const bool isTiny = count != 0 && std::abs(count) < 0.1;
        const int decimals = std::abs(count) < 1 && count != 0 ? format.digits + 1 : format.digits;
        return (isTiny      ? scientificText(count, std::max(format.digits, 1))
                : isTrimmed ? trimmedText(count, format.digits)
                            : QString::number(count, 'f', decimals)) +
               ' ' + unit;
    }
    switch (format.notation) {
    case NumberForm::Trimmed: return trimmedText(number.value, format.digits);
    case NumberForm::Scientific: return scientificText(number.value, format.digits);
    case NumberForm::Complement:
        return number.complement == 0 ? "1" : "1 − " + scientificText(number.complement, format.digits);
    case NumberForm::Fixed: break;
    }
    // Where the column's decimals run out, a number is written apart rather than rounded to 0 or 1.
    const QString text = fixedText(number, format.digits);
    if (std::holds_alternative<Probability>(cell) && number.complement > 0 && text.startsWith('1'))
        return "1 − " + scientificText(number.complement, 2);
    return number.value != 0 && text.toDouble() == 0 ? scientificText(number.value, 2) : text;
}

Label typesetNumber(const QString& text) {
    const qsizetype mark = text.indexOf('e');
    if (mark < 0)
        return withMarks(text);
    const QString mantissa = withMarks(text.left(mark));
    return withPower(mantissa == u"1" || mantissa.endsWith(u" 1") ? mantissa.chopped(1) : mantissa + "×",
                     text.mid(mark + 1));
}

Label typesetInColumn(const QString& text) {
    static const QRegularExpression parts(R"(^(.*?)(?:\.(\d+))?(?:e(-?\d+))?( \p{L}+)?$)");
    constexpr int longestUngrouped = 4;
    const QRegularExpressionMatch match = parts.match(text);
    QString fraction = match.captured(2);
    if (fraction.size() > longestUngrouped) {
        for (qsizetype place = (fraction.size() - 1) / 3 * 3; place > 0; place -= 3)
            fraction.insert(place, QChar(0x202f));
    }
    const QString mantissa = withMarks(match.captured(1) + (fraction.isEmpty() ? "" : ".") + fraction);
    return (match.hasCaptured(3) ? withPower(mantissa + "×", match.captured(3)) : Label(mantissa)) + match.captured(4);
}

Label withNumbersTypeset(const Label& text) {
    // Digits that touch a letter or a second point belong to a name.
    static const QRegularExpression number(
        R"((?<![\p{L}\d_.“"])(?:(?<![^\s(=])-)?\d+(?:\.\d+)?(?:e-?\d+)?(?![\p{L}\d_]|\.\d))");
    Label result;
    for (const Label::Run& run : text.runs()) {
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match :
             number.globalMatch(run.script == Label::Script::Normal ? run.text : QString())) {
            result += Label(run.text.mid(done, match.capturedStart() - done)) + typesetNumber(match.captured());
            done = match.capturedEnd();
        }
        result += Label(run.text.mid(done), run.script);
    }
    return result;
}

} // namespace nines
