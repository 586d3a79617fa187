#include "widgets/canvas/table/headings.h"

#include "core/expression/typed_text.h"
#include "core/expression/units.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace nines::canvas {
namespace {

struct Alias {
    const char* key;   ///< of a field, or the title of another column
    const char* words; ///< in lower case, parted by bars
    bool isMeanTime = false;
};

constexpr auto aliases = std::to_array<Alias>({
    {"name", "id|tag|event|basic event|gate|block|component|state|place|transition|evento|blocco|componente|stato"},
    {"probability", "p|q|probability|failure probability|unavailability|probabilità"},
    {"failure", "failure rate|lambda|λ|tasso di guasto"},
    {"failure", "mttf|mean time to failure", true},
    {"repair", "repair rate|mu|μ|µ|tasso di riparazione"},
    {"repair", "mttr|mean time to repair|repair time", true},
    {"rate", "mean time|tempo medio", true},
    {"Kind", "type|tipo"},
    {"From node", "from|source"},
    {"To node", "to|target"},
    {"Input of", "parent"},
});

bool isBareNumber(const QString& cell) {
    return parseNumber(storedExpression(cell)).has_value();
}

/// `suffix` is what follows a plain number. A cell with a name or a unit in it is left as it is.
QString inUnit(const QString& cell, const QString& suffix) {
    static const QRegularExpression arithmetic(R"(^(?:[\d\s.,+\-−*×·/^()]|(?<=[\d.])[eE])+$)");
    if (suffix.isEmpty() || !(isBareNumber(cell) || arithmetic.match(cell).hasMatch()))
        return cell;
    if (isBareNumber(cell))
        return storedExpression(cell) + suffix;
    return '(' + cell + ')' + (suffix.startsWith('/') ? suffix : " * (1" + suffix + ')');
}

Heading headingNamed(const Sheet& sheet, const QString& title) {
    for (const Sheet::Column& column : sheet.columns()) {
        const QString key = column.field ? column.field->key : column.title;
        if (QStringList{key, column.title, Tr::tr(column.title)}.contains(title, Qt::CaseInsensitive))
            return {.column = &column};
        for (const Alias& alias : aliases) {
            if (key == QLatin1String(alias.key) && QString(alias.words).split('|').contains(title.toLower()))
                return {.column = &column, .isMeanTime = alias.isMeanTime};
        }
    }
    return {};
}

/// The language's own name for a unit of time, or nothing.
QString timeUnitNamed(const QString& word) {
    for (const char* spellings : {"s|sec|second|seconds|secondi", "min|minute|minutes|minuti",
                                  "h|hr|hrs|hour|hours|ora|ore", "d|day|days|giorni", "y|yr|year|years|anno|anni"}) {
        if (const QStringList names = QString(spellings).split('|'); names.contains(word.toLower()))
            return names.first();
    }
    return findUnit(word) && !findUnit(word)->isRate ? word : QString();
}

QString suffixFor(const QString& unit, const QString& title) {
    static const QRegularExpression perTime(R"(^(?:1?\s*/|per\s)\s*(\w+)$|^(\w+)(?:\^?-1|⁻¹)$)");
    const QRegularExpressionMatch rate = perTime.match(unit);
    if (const QString time = timeUnitNamed(rate.captured(1) + rate.captured(2)); !time.isEmpty())
        return "/(1 " + time + ')';
    if (const QString time = timeUnitNamed(unit); !time.isEmpty())
        return ' ' + time;
    if (unit == u"%")
        return "/100";
    if (unit.compare("FIT", Qt::CaseInsensitive) == 0)
        return " FIT";
    throw Error(Tr::tr("The unit in the title “%1” is not known. Use one such as h, 1/h, FIT or %.").arg(title));
}

/// A known word such as "lambda" or "Basic event" may as well be a value, so one or two of them are not enough.
bool areTitles(const QStringList& line, const std::vector<Heading>& headings) {
    const auto isPlainTitle = [&](std::size_t i) {
        const Heading& heading = headings[i];
        return heading.column && (heading.isMeanTime || line[qsizetype(i)].startsWith(Tr::tr(heading.column->title)));
    };
    bool hasPlainTitle = false;
    for (std::size_t i = 0; i < headings.size(); ++i)
        hasPlainTitle |= isPlainTitle(i);
    const auto known = std::ranges::count_if(headings, [](const Heading& heading) { return heading.column; });
    return std::ranges::none_of(line, isBareNumber) &&
           (isPlainTitle(0) || (known > 1 && (hasPlainTitle || headings.front().column)));
}

} // namespace

QString Heading::expressionFor(const QString& cell) const {
    if (cell.isEmpty())
        return cell;
    const QString value = inUnit(cell, unit);
    return !isMeanTime ? value : isBareNumber(value) ? "1/" + value : "1/(" + value + ')';
}

std::optional<std::vector<Heading>> headingsOf(const Sheet& sheet, const QStringList& line) {
    static const QRegularExpression withUnit(R"(^(.*?)\s*(?:[(\[]\s*(.*?)\s*[)\]])?$)");
    std::vector<Heading> headings;
    for (const QString& title : line)
        headings.push_back(headingNamed(sheet, withUnit.match(title).captured(1)));
    if (!areTitles(line, headings))
        return {};

    for (qsizetype i = 0; Heading & heading : headings) {
        const QString& title = line[i++];
        if (heading.column && std::ranges::count(headings, heading.column, &Heading::column) > 1)
            throw Error(
                Tr::tr("Two of the pasted columns mean “%1”. Leave one out.").arg(Tr::tr(heading.column->title)));
        const QString unit = withUnit.match(title).captured(2);
        if (heading.column && heading.column->field && heading.column->field->holdsExpressions() && !unit.isEmpty())
            heading.unit = suffixFor(unit, title);
    }
    return headings;
}

} // namespace nines::canvas
