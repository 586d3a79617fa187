#pragma once

#include <QString>

#include <optional>

// The ways in which people write a number, or the lack of one.
namespace nines::data {

enum class DecimalMark { Unknown, Point, Comma };

/// The number as written with that mark, its thousands perhaps grouped: "1.234,5", "1 234.5", "−3", "1.5D+03".
/// With an unknown mark either will do, the point first.
std::optional<double> readNumber(QStringView text, DecimalMark mark);

/// Under either decimal mark, and perhaps marked as censored.
bool isNumber(QStringView text);

/// An empty cell, or a word for one: "NA", "NaN", "-". So is infinity, which as a bound means that there is none.
bool isMissing(QStringView text);

/// A date, a clock time or a duration.
bool isTemporal(QStringView text);

/// What a log has in place of the end of an outage that goes on: "open", "ongoing".
bool isOpenEnd(QStringView text);

/// The text without the "+" or "*" that marks a censored time, as in "32+".
QStringView withoutCensoringMark(QStringView text);

/// Cut short, for a message.
QString quotable(QStringView text);

} // namespace nines::data
