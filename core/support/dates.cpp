#include "core/support/dates.h"

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <QDateTime>
#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

constexpr qsizetype longestDate = 80;
constexpr double secondsPerMinute = 60;

QRegularExpression wholeText(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern), QRegularExpression::CaseInsensitiveOption);
}

/// Cheap, so that most text never meets a pattern.
bool couldTellTime(QStringView text) {
    return text.size() <= longestDate && std::ranges::any_of(text, [](QChar character) { return character.isDigit(); });
}

double decimalOf(QString text) {
    return parseNumber(text.replace(u',', u'.')).value_or(0);
}

/// The months from 1 to 12 and the days of the week as 0, in the languages that logs are most often kept in.
std::optional<int> calendarWord(const QString& word) {
    static const QHash<QString, int> words = [] {
        constexpr int days = 7;
        constexpr int months = 12;
        QHash<QString, int> all;
        for (const auto language : {QLocale::English, QLocale::Italian, QLocale::German, QLocale::French,
                                    QLocale::Spanish, QLocale::Portuguese, QLocale::Dutch}) {
            for (const auto format : {QLocale::LongFormat, QLocale::ShortFormat}) {
                for (int day = 1; day <= days; ++day) {
                    const QString name = QLocale(language).dayName(day, format).toLower().remove(u'.');
                    all.insert(name, all.value(name));
                }
                for (int month = 1; month <= months; ++month)
                    all.insert(QLocale(language).monthName(month, format).toLower().remove(u'.'), month);
            }
        }
        return all;
    }();
    const auto found = words.constFind(word.toLower());
    return found == words.constEnd() ? std::nullopt : std::optional(*found);
}

std::optional<WrittenDate> dayInFigures(const QString& text) {
    static const QRegularExpression figures =
        wholeText(R"((?:\p{L}{2,9}\.?,? )?(\d{1,2}|\d{4})([-/.]) ?(\d{1,2})\2 ?(\d{1,2}|\d{4})\.?)");
    const QRegularExpressionMatch match = figures.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    WrittenDate date{.parts = {match.captured(1).toInt(), match.captured(3).toInt(), match.captured(4).toInt()}};
    const qsizetype first = match.capturedLength(1);
    const qsizetype last = match.capturedLength(4);
    if (first == 4 ? last == 4 : last == 1)
        return std::nullopt;
    if (first == 4)
        date.orders = {DateOrder::YearFirst};
    else if (match.captured(2) == u".")
        date.orders = {DateOrder::DayFirst};
    else if (match.captured(2) == u"-" && first == 2 && last == 2)
        date.orders = {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};
    else
        date.orders = {DateOrder::DayFirst, DateOrder::MonthFirst};
    return date;
}

std::optional<WrittenDate> dayInWords(QString text) {
    static const QRegularExpression filler(R"((?<=\d)(st|nd|rd|th)\b|\b(of|de)\b)");
    static const QRegularExpression gap(R"([ ,./-]+|(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d))");
    QStringList numbers;
    int month = 0;
    for (const QString& token : text.remove(filler).split(gap, Qt::SkipEmptyParts)) {
        if (token.size() <= 4 && std::ranges::all_of(token, [](QChar digit) { return digit >= u'0' && digit <= u'9'; }))
            numbers << token;
        else if (const std::optional<int> named = calendarWord(token))
            month = *named > 0 ? *named : month; // "mar" may be a Tuesday, but the month comes after that.
        else
            return std::nullopt;
    }
    if (month == 0 || numbers.size() != 2)
        return std::nullopt;
    if (numbers[0].size() == 4)
        numbers.swapItemsAt(0, 1);
    if (numbers[0].size() > 2 || numbers[1].size() % 2 != 0)
        return std::nullopt;
    return WrittenDate{.parts = {numbers[0].toInt(), month, numbers[1].toInt()}, .orders = {DateOrder::DayFirst}};
}

std::optional<int> offsetOf(const QString& text) {
    static const QRegularExpression figures = wholeText(R"((?:UTC|GMT)? ?([-+])([01]?\d)(?::?([0-5]\d))?)");
    static const QHash<QString, int> hours{
        {"Z", 0},    {"UT", 0},   {"UTC", 0},  {"GMT", 0},  {"WET", 0},  {"WEST", 1}, {"BST", 1},   {"CET", 1},
        {"CEST", 2}, {"MEZ", 1},  {"MESZ", 2}, {"EET", 2},  {"EEST", 3}, {"JST", 9},  {"AEST", 10}, {"AEDT", 11},
        {"EST", -5}, {"EDT", -4}, {"CST", -6}, {"CDT", -5}, {"MST", -7}, {"MDT", -6}, {"PST", -8},  {"PDT", -7}};
    if (const QRegularExpressionMatch match = figures.match(text); match.hasMatch()) {
        const double size = match.captured(2).toInt() * secondsPerHour + match.captured(3).toInt() * secondsPerMinute;
        return int(match.captured(1) == u"-" ? -size : size);
    }
    const auto found = hours.constFind(text.toUpper());
    return found == hours.constEnd() ? std::nullopt : std::optional(*found * int(secondsPerHour));
}

std::optional<double> secondsOfUnit(const QString& unit) {
    constexpr double daysPerWeek = 7;
    static const std::array<std::pair<QRegularExpression, double>, 5> units{
        {{wholeText("s|secs?|seconds?|second[oi]"), 1},
         {wholeText("m|mins?|minutes?|minut[oi]"), secondsPerMinute},
         {wholeText("h|hrs?|hours?|or[ae]"), secondsPerHour},
         {wholeText("d|days?|giorn[oi]"), secondsPerDay},
         {wholeText("wks?|weeks?|settiman[ae]"), daysPerWeek * secondsPerDay}}};
    for (const auto& [names, seconds] : units) {
        if (names.match(unit).hasMatch())
            return seconds;
    }
    return std::nullopt;
}

/// "1d 2h 30m". The units must fall.
std::optional<double> durationInUnits(const QString& text) {
    // "1,234 h" could be either of two numbers, so it is none.
    static const QRegularExpression term(R"(\G(\d+(?:\.\d+|,(?!\d{3}\D)\d+)?) ?([a-z]+)\.?(?:,? and |,? ?))",
                                         QRegularExpression::CaseInsensitiveOption);
    double total = 0;
    double previousUnit = infinity;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : term.globalMatch(text)) {
        const std::optional<double> unit = secondsOfUnit(match.captured(2));
        if (!unit || *unit >= previousUnit)
            return std::nullopt;
        previousUnit = *unit;
        total += decimalOf(match.captured(1)) * *unit;
        end = match.capturedEnd();
    }
    return end == text.size() ? std::optional(total) : std::nullopt;
}

int offsetAt(double instant, const QTimeZone& zone) {
    return zone.offsetFromUtc(QDateTime::fromSecsSinceEpoch(qint64(std::floor(instant)), QTimeZone::utc()));
}

} // namespace

QDate WrittenDate::day(DateOrder order) const {
    if (orders.size() == 1)
        order = orders.first();
    if (!orders.contains(order))
        return {};
    const auto [a, b, c] = parts;
    const int year = order == DateOrder::YearFirst ? a : c;
    // As POSIX reads a year of two digits.
    const int fullYear = year < 69 ? year + 2000 : year < 100 ? year + 1900 : year;
    return {fullYear, order == DateOrder::MonthFirst ? a : b,
            order == DateOrder::DayFirst     ? a
            : order == DateOrder::MonthFirst ? b
                                             : c};
}

double WrittenDate::wallTime(DateOrder order) const {
    return double(QDate(1970, 1, 1).daysTo(day(order))) * secondsPerDay + clock.value_or(0);
}

std::optional<WrittenDate> scanDate(QStringView text) {
    if (!couldTellTime(text))
        return std::nullopt;
    static const QRegularExpression compact = wholeText(R"((\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(.*))");
    // The day, the clock, the zone, and the year as the command `date` puts it.
    static const QRegularExpression pieces =
        wholeText(R"((.{5,}?)(?:(?:T|_|,? (?:at |- )?)(\d{1,2}(?:[:.]\d\d){1,2}(?:[.,]\d+)?(?: ?[ap]\.?m\.?)?))"
                  R"( ?((?:UTC|GMT)? ?[-+][\d:]+|[a-z]{1,4})?(?: [a-z]{3,4})?( \d{4})?)?)");
    QString plain = text.toString().simplified();
    const QRegularExpressionMatch match = pieces.match(plain.replace(compact, R"(\1-\2-\3T\4:\5:\6\7)"));
    const QString day = match.captured(1) + match.captured(4);
    std::optional<WrittenDate> date = dayInFigures(day);
    if (!date)
        date = dayInWords(day);
    if (date && match.capturedLength(2) > 0) {
        QString clock = match.captured(2);
        // Some countries part the hours and the minutes by points.
        for (int points = clock.contains(u':') ? 0 : 2; points > 0 && clock.indexOf(u'.') < 6; --points) {
            if (const qsizetype at = clock.indexOf(u'.'); at >= 0)
                clock[at] = u':';
        }
        date->clock = readClock(clock);
        date->offset = offsetOf(match.captured(3));
        if (!date->clock || (match.capturedLength(3) > 0 && !date->offset))
            return std::nullopt;
    }
    return date;
}

std::optional<double> readClock(QStringView text) {
    if (!couldTellTime(text))
        return std::nullopt;
    static const QRegularExpression clock =
        wholeText(R"((\d{1,2}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)?)");
    constexpr int noon = 12;
    const QRegularExpressionMatch match = clock.match(text.toString().simplified());
    int hour = match.captured(1).toInt();
    if (!match.hasMatch() || (match.capturedLength(4) > 0 && hour > noon))
        return std::nullopt;
    if (match.capturedLength(4) > 0)
        hour = hour % noon + (match.captured(4).toLower() == u"p" ? noon : 0);
    const double seconds =
        hour * secondsPerHour + match.captured(2).toInt() * secondsPerMinute + decimalOf(match.captured(3));
    return seconds <= secondsPerDay ? std::optional(seconds) : std::nullopt;
}

std::optional<double> readDuration(QStringView text) {
    if (!couldTellTime(text))
        return std::nullopt;
    static const QRegularExpression colons =
        wholeText(R"((?:(\d+)(?: ?(?:d|days?),? ?|[.:](?=\d+:\d\d:)))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)");
    static const QRegularExpression iso =
        wholeText(R"(P(?:(\d+)D)?(?:T(?:(\d+(?:\.\d+)?)H)?(?:(\d+(?:\.\d+)?)M)?(?:(\d+(?:\.\d+)?)S)?)?)");
    const QString plain = text.toString().simplified();
    for (const QRegularExpression* form : {&colons, &iso}) {
        if (const QRegularExpressionMatch match = form->match(plain); match.hasMatch()) {
            return decimalOf(match.captured(1)) * secondsPerDay + decimalOf(match.captured(2)) * secondsPerHour +
                   decimalOf(match.captured(3)) * secondsPerMinute + decimalOf(match.captured(4));
        }
    }
    return durationInUnits(plain);
}

QTimeZone requireTimeZone(const QString& name) {
    constexpr int farthest = 14 * int(secondsPerHour);
    // A name such as "CET" is a zone with its summer time, and not the one offset that it is after a clock time.
    if (name != u"UTC" && QTimeZone::isTimeZoneIdAvailable(name.toUtf8()) && !name.startsWith("UTC"))
        return QTimeZone(name.toUtf8());
    if (const std::optional<int> offset = offsetOf(name); offset && std::abs(*offset) <= farthest)
        return QTimeZone(*offset);
    throw Error(Tr::tr("There is no time zone “%1”. Give one such as Europe/Rome, UTC or UTC+01:00.").arg(name));
}

QString timeZoneName(int offset) {
    const QString size = QTime(0, 0).addSecs(std::abs(offset)).toString("hh:mm");
    return offset == 0 ? QString("UTC") : (offset < 0 ? "UTC-" : "UTC+") + size;
}

QList<double> instantsOf(double wallTime, const QTimeZone& zone) {
    QList<double> instants;
    for (const double near : {wallTime - secondsPerDay, wallTime + secondsPerDay}) {
        const int offset = offsetAt(near, zone);
        if (!instants.contains(wallTime - offset) && offsetAt(wallTime - offset, zone) == offset)
            instants << wallTime - offset;
    }
    return instants;
}

double requireInstant(const QString& text, const QTimeZone& zone) {
    const WrittenDate date = scanDate(text).value_or(WrittenDate());
    QList<double> wallTimes;
    for (const DateOrder order : date.orders) {
        if (date.day(order).isValid() && !wallTimes.contains(date.wallTime(order)))
            wallTimes << date.wallTime(order);
    }
    if (wallTimes.size() != 1) {
        throw Error((wallTimes.isEmpty() ? Tr::tr("“%1” is no date. Write it as in 2025-12-31 18:30.")
                                         : Tr::tr("“%1” could be either of two days. Write it as in 2025-12-31 18:30."))
                        .arg(text));
    }
    if (date.offset)
        return wallTimes.first() - *date.offset;
    const QList<double> instants = instantsOf(wallTimes.first(), zone);
    if (instants.isEmpty())
        throw Error(
            Tr::tr("The clocks of %1 skipped “%2”. Check the time zone.").arg(QString::fromUtf8(zone.id()), text));
    return instants.first();
}

QString instantText(double instant, const QTimeZone& zone) {
    constexpr double beyondAnyCalendar = 1e12;
    if (!(std::abs(instant) < beyondAnyCalendar))
        return exactText(instant);
    const int offset = offsetAt(instant, zone);
    const QDateTime shown = QDateTime::fromMSecsSinceEpoch(std::llround((instant + offset) * 1000), QTimeZone::utc());
    const QString text = shown.toString(shown.time().msec() != 0     ? "yyyy-MM-dd hh:mm:ss.zzz"
                                        : shown.time().second() != 0 ? "yyyy-MM-dd hh:mm:ss"
                                                                     : "yyyy-MM-dd hh:mm");
    return instantsOf(instant + offset, zone).size() > 1 ? text + ' ' + timeZoneName(offset) : text;
}

} // namespace nines
