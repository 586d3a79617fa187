#include "core/io/data/time_columns.h"

#include "core/analysis/estimation/columns.h"
#include "core/expression/units.h"
#include "core/io/data/cell_text.h"
#include "core/io/data/options.h"
#include "core/io/data/titles.h"
#include "core/io/data/worksheet.h"
#include "core/support/dates.h"
#include "core/support/estimate.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <array>
#include <cmath>

namespace nines::data {
namespace {

using Orders = QList<DateOrder>;

/// A column of dates, with the column of their clock times if that is another.
struct DateSource {
    int dates;
    int clocks = -1;
    int earlierClocks = -1; ///< of the same day; a clock time before that one is of the next day
    QString title = {};
    std::vector<std::optional<WrittenDate>> written = {};
    Orders orders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst}; ///< those that suit every row

    int place() const { return clocks < 0 ? dates : clocks; }
};

/// The zone that a title such as "End (CET)" names, as `requireTimeZone` takes it, or an empty string.
QString zoneInTitle(const QString& title) {
    static const QRegularExpression region(R"([A-Z][a-z]+(?:/[A-Z][A-Za-z_-]+){1,2})");
    static const QRegularExpression brief(R"((?<![a-z])(?:(?:utc|gmt) ?[-+]\d\d?(?::?\d\d)?|[a-z]{3,4})(?![a-z]))",
                                          QRegularExpression::CaseInsensitiveOption);
    if (QString name = region.match(title).captured();
        !name.isEmpty() && QTimeZone::isTimeZoneIdAvailable(name.toUtf8()))
        return name;
    for (const QRegularExpressionMatch& match : brief.globalMatch(title)) {
        QString name = match.captured().toUpper();
        const bool isPlainWord = name != match.captured() && QStringList{"EST", "WEST", "WET"}.contains(name);
        const std::optional<int> offset = scanDate(QString("2000-01-01 00:00 " + name)).value_or(WrittenDate()).offset;
        if (!offset || isPlainWord)
            continue;
        if (name.startsWith("UTC") || name.startsWith("GMT"))
            return timeZoneName(*offset);
        return name;
    }
    return {};
}

/// "25/03/13" and "25.03.13", which `scanDate` takes to end with the year.
bool mayBeginWithYear(QStringView text) {
    static const QRegularExpression pairs(R"(^\D*\d\d([/.])\d\d?\1\d\d(?!\d))");
    return text.toString().contains(pairs);
}

/// From 202503130200 and the like: the day, and then so many pairs of digits of the clock. NaN if it is no date.
double instantOfDigits(double digits, std::size_t clockPairs) {
    constexpr std::array<int, 3> limits{24, 60, 60};
    constexpr std::array<double, 3> seconds{secondsPerHour, 60, 1};
    auto rest = qint64(digits);
    bool isDate = double(rest) == digits;
    double clock = 0;
    for (std::size_t pair = clockPairs; pair-- > 0; rest /= 100) {
        isDate = isDate && rest % 100 < limits.at(pair);
        clock += double(rest % 100) * seconds.at(pair);
    }
    const auto day = int(rest);
    const WrittenDate date{{day / 10000, day / 100 % 100, day % 100}, {DateOrder::YearFirst}, {}, {}};
    return isDate && date.day(DateOrder::YearFirst).isValid() ? date.wallTime(DateOrder::YearFirst) + clock
                                                              : std::nan("");
}

class DateReader {
public:
    DateReader(const TableCells& cells, const Properties& options) : m_cells(cells), m_options(options) {}

    DateColumns run() {
        if (m_options.has(option::timeZone))
            m_zone = requireTimeZone(m_options.text(option::timeZone).trimmed());
        std::vector<DateSource> sources = findSources();
        for (DateSource& source : sources)
            attempt(source, [&] { scan(source); });
        // A column that does not tell the order of day and month has that of its neighbours.
        for (const DateSource& source : sources) {
            if (source.orders.size() == 1 && !m_result.problems.contains(source.place()))
                m_shownOrders << source.orders;
        }
        for (const DateSource& source : sources)
            attempt(source, [&] { m_result.columns[source.place()] = convert(source); });
        return std::move(m_result);
    }

private:
    void attempt(const DateSource& source, const std::function<void()>& step) {
        if (m_result.problems.contains(source.place()))
            return;
        try {
            step();
        } catch (const Error&) {
            m_result.problems[source.place()] = std::current_exception();
            (m_result.columns[source.place()] = m_cells.words(source.dates)).title = source.title;
        }
    }

    bool holdsDates(int column) const {
        for (int row = 0; row < m_cells.rowCount() && m_cells.layout().isTemporal[column]; ++row) {
            if (isTemporal(m_cells.text(row, column)))
                return scanDate(m_cells.text(row, column)).has_value();
        }
        return false;
    }

    bool holdsClocks(int column) const {
        const std::optional<estimation::Role> named = estimation::findRole(namedRole(m_options, m_cells.title(column)));
        return m_cells.layout().isTemporal[column] && !namesLength(m_cells.title(column)) &&
               !(named && estimation::isRowTime(*named)) &&
               m_cells.holdsOnly(column, [](QStringView text) { return readClock(text) || isOpenEnd(text); });
    }

    /// The days of the same moment, or else the nearest to the left. -1 if there are none.
    int daysFor(int clocks, const QList<int>& days) const {
        const Moment moment = momentOf(m_cells.title(clocks));
        int nearest = -1;
        for (const int column : days) {
            if (moment != Moment::Unknown && momentOf(m_cells.title(column)) == moment)
                return column;
            nearest = column < clocks || nearest < 0 ? column : nearest;
        }
        return nearest == clocks - 1 || (moment != Moment::Unknown && days.size() == 1) ? nearest : -1;
    }

    std::vector<DateSource> findSources() {
        std::vector<DateSource> sources;
        QList<int> days;
        for (int column = 0; column < m_cells.columnCount(); ++column) {
            if (!holdsDates(column))
                continue;
            sources.push_back({.dates = column, .title = m_cells.title(column)});
            if (m_cells.holdsOnly(column,
                                  [](QStringView text) { return !scanDate(text).value_or(WrittenDate()).clock; }))
                days << column;
        }
        QHash<int, int> firstClocks;
        for (int column = 0; column < m_cells.columnCount() && !days.isEmpty(); ++column) {
            const int dates = holdsClocks(column) ? daysFor(column, days) : -1;
            if (dates < 0)
                continue;
            sources.push_back(
                {dates, column, firstClocks.value(dates, -1), m_cells.title(dates) + " + " + m_cells.title(column)});
            firstClocks.insert(dates, firstClocks.value(dates, column));
        }
        m_result.absorbed = firstClocks.keys();
        std::erase_if(
            sources, [&](const DateSource& source) { return source.clocks < 0 && firstClocks.contains(source.dates); });
        return sources;
    }

    [[noreturn]] void fail(const DateSource& source, int row, const QString& cause) const {
        throw Error(cause.arg(quotable(m_cells.text(row, source.dates)), source.title), m_cells.place(row));
    }

    std::optional<WrittenDate> scanRow(const DateSource& source, int row) const {
        const auto isAbsent = [&](int column) {
            return isMissing(m_cells.text(row, column)) || isOpenEnd(m_cells.text(row, column));
        };
        if (isAbsent(source.dates) || (source.earlierClocks >= 0 && isAbsent(source.clocks)))
            return std::nullopt;
        std::optional<WrittenDate> date = scanDate(m_cells.text(row, source.dates));
        if (!date)
            fail(source, row, Tr::tr("“%1” in column “%2” is no date. Correct it, or remove the row."));
        if (m_options.is(option::dates, "ymd") && mayBeginWithYear(m_cells.text(row, source.dates)))
            date->orders = {DateOrder::YearFirst};
        if (source.clocks < 0)
            return date;
        date->clock = readClock(m_cells.text(row, source.clocks));
        if (!date->clock)
            fail(source, row, Tr::tr("The day “%1” in column “%2” has no clock time. Fill it in, or remove the row."));
        if (source.earlierClocks >= 0 && date->clock < readClock(m_cells.text(row, source.earlierClocks)))
            *date->clock += secondsPerDay;
        return date;
    }

    void scan(DateSource& source) const {
        if (m_options.has(option::dates)) {
            source.orders = {m_options.is(option::dates, "dmy")   ? DateOrder::DayFirst
                             : m_options.is(option::dates, "mdy") ? DateOrder::MonthFirst
                                                                  : DateOrder::YearFirst};
        }
        for (int row = 0; row < m_cells.rowCount(); ++row) {
            const std::optional<WrittenDate>& date = source.written.emplace_back(scanRow(source, row));
            if (!date)
                continue;
            const auto suits = [&](DateOrder order) { return date->day(order).isValid(); };
            if (std::ranges::none_of(date->orders, suits))
                fail(source, row, Tr::tr("“%1” in column “%2” is no date. Correct it, or remove the row."));
            source.orders.removeIf(std::not_fn(suits));
            if (source.orders.isEmpty()) {
                throw OpenChoice(option::dates,
                                 Tr::tr("“%1” in column “%2” has its day and month in another order than the rest. "
                                        "Write them all alike, or choose the right order (--dates).")
                                     .arg(quotable(m_cells.text(row, source.dates)), source.title),
                                 m_cells.place(row));
            }
        }
        if (m_cells.grid().isWorksheet)
            refuseHalfConverted(source);
    }

    /// A spreadsheet that expects the other order turns the days up to the 12th into wrong dates, and leaves the rest.
    void refuseHalfConverted(const DateSource& source) const {
        constexpr int months = 12;
        int converted = -1;
        bool hasText = false;
        for (int row = 0; row < m_cells.rowCount(); ++row) {
            if (const std::optional<WrittenDate>& date = source.written[row]) {
                const bool isText = date->orders.size() > 1;
                if ((date->day(source.orders.first()).day() > months) != isText)
                    return;
                hasText = hasText || isText;
                converted = isText || converted >= 0 ? converted : row;
            }
        }
        if (hasText && converted >= 0)
            fail(source, converted,
                 Tr::tr(
                     "The spreadsheet may have swapped the day and the month of “%1” in column “%2”: it took only the "
                     "days up to the 12th for dates. Import the file that the sheet was made from."));
    }

    /// The days of a log differ more than its years, so dates that lie closer with the year first may well have it so.
    void questionYearFirst(const DateSource& source) const {
        std::vector<WrittenDate> dates;
        int shown = 0;
        for (int row = 0; row < m_cells.rowCount(); ++row) {
            if (!source.written[row])
                continue;
            if (!mayBeginWithYear(m_cells.text(row, source.dates)))
                return;
            dates.push_back(*source.written[row]);
            shown = row;
        }
        const auto spanIn = [&](DateOrder order) {
            double first = infinity;
            double last = -infinity;
            for (WrittenDate date : dates) {
                if (order == DateOrder::YearFirst)
                    date.orders = {order};
                if (!date.day(order).isValid())
                    return infinity;
                first = std::min(first, date.wallTime(order));
                last = std::max(last, date.wallTime(order));
            }
            return last - first;
        };
        if (spanIn(DateOrder::YearFirst) < std::min(spanIn(DateOrder::DayFirst), spanIn(DateOrder::MonthFirst))) {
            throw OpenChoice(option::dates,
                             Tr::tr("“%1” in column “%2” could begin or end with its year. Choose the order, or pass "
                                    "--dates ymd, --dates dmy or --dates mdy.")
                                 .arg(quotable(m_cells.text(shown, source.dates)), source.title),
                             m_cells.place(shown));
        }
    }

    DateOrder orderOf(const DateSource& source) const {
        if (!m_options.has(option::dates))
            questionYearFirst(source);
        Orders orders = source.orders;
        const auto isShown = [&](DateOrder order) { return m_shownOrders.contains(order); };
        if (std::ranges::any_of(orders, isShown))
            orders.removeIf(std::not_fn(isShown));
        for (int row = 0; row < m_cells.rowCount() && orders.size() > 1; ++row) {
            const std::optional<WrittenDate>& date = source.written[row];
            const auto differs = [&](DateOrder order) { return date->day(order) != date->day(orders.first()); };
            if (date && std::ranges::any_of(orders, differs)) {
                throw OpenChoice(option::dates,
                                 Tr::tr("No date in column “%2” tells the day from the month, as in “%1”. Choose the "
                                        "order, or pass --dates dmy or --dates mdy.")
                                     .arg(quotable(m_cells.text(row, source.dates)), source.title),
                                 m_cells.place(row));
            }
        }
        return orders.first();
    }

    /// That of the title, unless the chosen zone has that standard time and so tells when its summer time is.
    QTimeZone zoneOf(const QString& titled) const {
        if (titled.isEmpty())
            return m_zone;
        QTimeZone zone = requireTimeZone(titled);
        const QDateTime winter(QDate(2025, 1, 1), QTime(0, 0), QTimeZone::utc());
        if (m_zone.isValid() && !titled.startsWith("UTC") && !titled.contains(u'/') &&
            m_zone.standardTimeOffset(winter) == zone.standardTimeOffset(winter))
            return m_zone;
        return zone;
    }

    /// Whether some title names a zone, and another column is on a clock that may differ from it.
    bool mixesTitledZones(const QString& title, const QString& titled, bool isBare) {
        static const QRegularExpression otherClock(R"((?i:local)|[(\[][A-Z]{2,4}[)\]])");
        m_hasTitledZone = m_hasTitledZone || (!titled.isEmpty() && titled != u"UTC");
        m_hasTitledUtc = m_hasTitledUtc || titled == u"UTC";
        m_hasBareDates = m_hasBareDates || isBare;
        m_hasUnknownZone = m_hasUnknownZone || (isBare && title.contains(otherClock));
        return (m_hasTitledZone && m_hasBareDates) || (m_hasTitledUtc && m_hasUnknownZone);
    }

    double instantOf(const DateSource& source, int row, double wallTime, const QTimeZone& zone) {
        const QList<double> instants = instantsOf(wallTime, zone);
        if (instants.isEmpty()) {
            throw OpenChoice(option::timeZone,
                             Tr::tr("The clocks of %1 skipped “%2”. Check the time zone.")
                                 .arg(QString::fromUtf8(zone.id()), instantText(wallTime, QTimeZone::utc())),
                             m_cells.place(row));
        }
        if (instants.size() > 1)
            m_result.notes << Tr::tr("The clocks showed the time of line %1, column “%2”, twice. The first is taken.")
                                  .arg(QString::number(m_cells.line(row)), source.title);
        return instants.first();
    }

    DataSet::Column convert(const DateSource& source) {
        const QString titled = zoneInTitle(source.title);
        const QTimeZone zone = zoneOf(titled);
        const bool isUniversal = titled == u"UTC";
        const DateOrder order = orderOf(source);
        DataSet::Column column{.title = source.title};
        QSet<int> offsets;
        for (int row = 0; row < m_cells.rowCount(); ++row) {
            const std::optional<WrittenDate>& date = source.written[row];
            if (!date) {
                column.values << std::nan("");
                continue;
            }
            const std::optional<int> offset = isUniversal ? date->offset.value_or(0) : date->offset;
            const double wallTime = date->wallTime(order);
            column.values << (offset           ? wallTime - *offset
                              : zone.isValid() ? instantOf(source, row, wallTime, zone)
                                               : wallTime);
            offsets << offset.value_or(0);
            m_hasOffsets = m_hasOffsets || date->offset;
            const bool isBare = !offset && titled.isEmpty();
            m_hasBareClocks = m_hasBareClocks || (isBare && date->clock);
            if (!m_zone.isValid() &&
                ((m_hasOffsets && m_hasBareClocks) || mixesTitledZones(source.title, titled, isBare))) {
                throw OpenChoice(
                    option::timeZone,
                    Tr::tr("Some dates state their time zone, and others do not. Give the zone of those, as "
                           "in --time-zone Europe/Rome."),
                    m_cells.place(row));
            }
        }
        column.timeZone = m_zone.isValid() ? m_options.text(option::timeZone).trimmed()
                          : !titled.isEmpty() && !isUniversal
                              ? titled
                              : timeZoneName(offsets.size() == 1 ? *offsets.begin() : 0);
        return column;
    }

    const TableCells& m_cells;
    const Properties& m_options;
    QTimeZone m_zone;
    Orders m_shownOrders;
    bool m_hasOffsets = false;
    bool m_hasBareClocks = false;
    bool m_hasBareDates = false;
    bool m_hasTitledZone = false;
    bool m_hasTitledUtc = false;
    bool m_hasUnknownZone = false;
    DateColumns m_result;
};

/// Whether all read as a date with a year of two digits and a clock, like 2503130230. Nothing tells whether the year
/// comes first or last, and hardly one Unix time in a hundred would pass.
bool spellsShortDates(const QList<double>& values) {
    const auto spells = [](double digits) {
        const std::size_t clockPairs = digits < 1e10 ? 2 : 3;
        const double century = digits < 1e10 ? 20e10 : 20e12;
        const double year = digits / (digits < 1e10 ? 1e6 : 1e8);
        const bool hasLongYear = year >= 1990 && year < 2101;
        return digits >= 1e9 && digits < 1e12 && !hasLongYear &&
               !std::isnan(instantOfDigits(century + digits, clockPairs));
    };
    const auto count = std::ranges::count_if(values, spells);
    return count > 1 && count == std::ranges::count_if(values, [](double value) { return !std::isnan(value); });
}

} // namespace

DateColumns readDateColumns(const TableCells& cells, const Properties& options) {
    return DateReader(cells, options).run();
}

void recogniseDateNumbers(DataSet::Column& column, bool holdsMoments) {
    struct Count {
        double least; ///< about 1990, and about 2100
        double greatest;
        double (*instant)(double);
        bool needsDateInTitle;
    };
    static constexpr auto counts =
        std::to_array<Count>({{1990e6, 2101e6, [](double digits) { return instantOfDigits(digits, 1); }, false},
                              {1900e8, 2101e8, [](double digits) { return instantOfDigits(digits, 2); }, false},
                              {1900e10, 2101e10, [](double digits) { return instantOfDigits(digits, 3); }, false},
                              {6e8, 4e9, [](double seconds) { return seconds; }, false},
                              {6e11, 4e12, [](double ms) { return ms / 1000; }, false},
                              {19000101, 21001231, [](double digits) { return instantOfDigits(digits, 0); }, true},
                              {3e4, 7e4, [](double days) { return serialInstant(days, false); }, true}});
    static const QRegularExpression date("date|timestamp|epoch|unix", QRegularExpression::CaseInsensitiveOption);
    const Hint hint = hintOf(column.title);
    const bool isDateTitle = column.title.contains(date) && hint != Hint::FailureTime && hint != Hint::Time &&
                             (hint == Hint::Label || momentOf(column.title) != Moment::Unknown);
    const bool saysDate = holdsMoments || isDateTitle;
    if ((!saysDate && hint != Hint::Start && hint != Hint::End) || !estimation::unitInTitle(column.title).isEmpty())
        return;
    const bool isOfEvents =
        holdsMoments || hint == Hint::Start || hint == Hint::End || momentOf(column.title) != Moment::Unknown;
    if (isOfEvents && spellsShortDates(column.values)) {
        throw Error(Tr::tr("The numbers in column “%1” look like dates, but of no known form. Write them as in "
                           "2025-12-31 18:30, or add their unit to the title, as in “(s)”.")
                        .arg(column.title));
    }
    for (const Count& count : counts) {
        const auto suits = [&](double value) {
            return std::isnan(value) ||
                   (value >= count.least && value <= count.greatest && !std::isnan(count.instant(value)));
        };
        const bool isFilled = std::ranges::any_of(std::as_const(column.values), [](double value) { return value > 0; });
        if ((count.needsDateInTitle && !saysDate) || !isFilled ||
            !std::ranges::all_of(std::as_const(column.values), suits))
            continue;
        for (double& value : column.values)
            value = std::isnan(value) ? value : count.instant(value);
        column.timeZone = timeZoneName(0);
        return;
    }
}

bool applyUnits(const DataSet::Column& units, DataSet::Column& times) {
    QList<double> seconds;
    for (const QString& word : units.words) {
        const std::optional<Unit> named = findUnit(estimation::unitInTitle('(' + word + ')'));
        const std::optional<double> length = named ? named->seconds : readDuration(QString("1 " + word));
        if (!length || (word.size() == 1 && !named))
            return false;
        seconds << *length;
    }
    const QString unit = estimation::unitInTitle('(' + units.words.first() + ')');
    if (seconds.size() == 1 && !unit.isEmpty()) {
        times.title += " (" + unit + ')';
        return true;
    }
    for (qsizetype row = 0; row < times.values.size(); ++row) {
        const double place = units.values[row];
        times.values[row] *= std::isnan(place) ? place : seconds[qsizetype(place)] / secondsPerHour;
    }
    times.title += " (h)";
    return true;
}

bool convertDurations(DataSet::Column& column) {
    constexpr double minutesPerHour = 60;
    const QString unit = estimation::unitInTitle(column.title);
    const bool startsAtMinutes = unit == u"min" || unit == u"s" ||
                                 (column.title.contains("m:ss", Qt::CaseInsensitive) && column.title.count(u':') == 1);
    QList<double> lengths;
    for (const QString& word : std::as_const(column.words)) {
        const std::optional<double> seconds = word == u"0" ? 0 : isOpenEnd(word) ? std::nan("") : readDuration(word);
        if (!seconds)
            return false;
        lengths << *seconds / (startsAtMinutes && word.count(u':') == 1 ? minutesPerHour : 1) /
                       findUnit(unit).value_or(Unit{secondsPerHour}).seconds;
    }
    for (double& value : column.values)
        value = std::isnan(value) ? value : lengths[qsizetype(value)];
    column.words.clear();
    column.title += unit.isEmpty() ? " (h)" : "";
    return true;
}

} // namespace nines::data
