#pragma once

#include <QDate>
#include <QString>
#include <QTimeZone>

#include <array>
#include <optional>

// Dates, clock times and durations as text. An instant is a number of seconds since 1970 began in UTC.
namespace nines {

inline constexpr double secondsPerHour = 3600;
inline constexpr double secondsPerDay = 86400;

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// A date as it was written, which may not yet tell its day from its month.
struct WrittenDate {
    std::array<int, 3> parts{};
    QList<DateOrder> orders;     ///< those that its form allows
    std::optional<double> clock; ///< seconds since midnight
    std::optional<int> offset;   ///< seconds ahead of UTC

    /// Invalid if there is no such day. A form that allows only one order is always read in that.
    QDate day(DateOrder order) const;
    /// What a clock shows, in seconds since 1970 began on that clock.
    double wallTime(DateOrder order) const;
};

/// ISO 8601, "5/1/2025 3:17 PM", "05.01.25 15.17", "Sun, 5 Jan 2025 15:17:00 +0100", "5 gennaio 2025" and the like.
std::optional<WrittenDate> scanDate(QStringView text);
/// "15:17", "3:17:05 pm", in seconds since midnight.
std::optional<double> readClock(QStringView text);
/// "26:30", "1 day, 2:30:00", "1d 2h 30m", "90 min" or "PT26H30M", in seconds.
std::optional<double> readDuration(QStringView text);

/// From an IANA name, "UTC" or "UTC+01:00". Throws if there is none.
QTimeZone requireTimeZone(const QString& name);
QString timeZoneName(int offset);

/// The instants at which clocks of the zone show that time: none in an hour that they skip, two in one they repeat.
QList<double> instantsOf(double wallTime, const QTimeZone& zone);

/// One date that can be read in only one way, in the zone unless it states its own. Throws otherwise.
double requireInstant(const QString& text, const QTimeZone& zone);
/// "2025-01-05 15:17", with seconds if there are any, and with its offset if the zone shows that time twice.
QString instantText(double instant, const QTimeZone& zone);

} // namespace nines
