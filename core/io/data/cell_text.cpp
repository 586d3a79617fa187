#include "core/io/data/cell_text.h"

#include "core/support/dates.h"
#include "core/support/numbers.h"

#include <QVarLengthArray>

#include <algorithm>
#include <array>

namespace nines::data {
namespace {

bool isAsciiDigit(QChar character) {
    return character >= u'0' && character <= u'9';
}

std::optional<double> readGrouped(QStringView text, QChar mark, QChar otherMark) {
    QVarLengthArray<QChar, 64> plain;
    qsizetype digits = 0; // in the group of the whole part that is being read
    bool isGrouped = false;
    bool isWholePart = true;
    for (const QChar character : text) {
        const bool parts = character == otherMark || character.isSpace() || character == u'\'' || character == u'’';
        if (parts) {
            const bool leads = !isGrouped && digits > 0 && digits <= 3 && plain[plain.size() - digits] != u'0';
            const bool follows = isGrouped && digits == 3;
            if (!isWholePart || (!leads && !follows))
                return std::nullopt;
            isGrouped = true;
            digits = 0;
            continue;
        }
        if (isAsciiDigit(character))
            digits += isWholePart ? 1 : 0;
        else if (!plain.isEmpty() || character == mark)
            isWholePart = false;
        const char16_t code = character.unicode();
        plain.append(QChar(character == mark ? u'.' : code == u'−' ? u'-' : code == u'D' ? u'e' : code));
    }
    if (isGrouped && digits != 3)
        return std::nullopt;
    return parseNumber(QStringView(plain.constData(), plain.size()));
}

} // namespace

std::optional<double> readNumber(QStringView text, DecimalMark mark) {
    if (mark == DecimalMark::Comma)
        return readGrouped(text, u',', u'.');
    if (const std::optional<double> plain = parseNumber(text))
        return plain;
    const std::optional<double> grouped = readGrouped(text, u'.', u',');
    return grouped || mark == DecimalMark::Point ? grouped : readGrouped(text, u',', u'.');
}

bool isNumber(QStringView text) {
    return readNumber(withoutCensoringMark(text), DecimalMark::Unknown).has_value();
}

bool isMissing(QStringView text) {
    static constexpr auto words =
        std::to_array<QStringView>({u"", u"na", u"n/a", u"#n/a", u"nan", u"null", u"none", u"-", u"--", u"–", u"—",
                                    u".", u"*", u"inf", u"+inf", u"-inf", u"infinity", u"∞"});
    return std::ranges::any_of(words, [&](QStringView word) { return text.compare(word, Qt::CaseInsensitive) == 0; });
}

bool isTemporal(QStringView text) {
    return !isNumber(text) && (scanDate(text) || readDuration(text) || readClock(text));
}

bool isOpenEnd(QStringView text) {
    static constexpr auto words =
        std::to_array<QStringView>({u"open", u"ongoing", u"pending", u"active", u"in progress", u"unresolved",
                                    u"still down", u"not restored", u"tbd", u"nat", u"aperto", u"in corso"});
    return std::ranges::any_of(words, [&](QStringView word) { return text.compare(word, Qt::CaseInsensitive) == 0; });
}

QStringView withoutCensoringMark(QStringView text) {
    const bool isMarked = text.size() > 1 && (text.back() == u'+' || text.back() == u'*');
    return isMarked ? text.chopped(1).trimmed() : text;
}

QString quotable(QStringView text) {
    constexpr qsizetype longest = 40;
    return text.size() > longest ? text.left(longest).toString() + u'…' : text.toString();
}

} // namespace nines::data
