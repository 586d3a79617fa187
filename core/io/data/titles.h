#pragma once

#include <QString>

namespace nines::data {

/// What the title of a column suggests. Its values and the other columns have the last word.
enum class Hint {
    None,
    Label,  ///< an identifier or a date
    Number, ///< "n": a running number, or a count
    Count,
    Time,
    FailureTime,
    SurvivorTime,
    Interval,
    Cumulative,
    CumulativeFailures,
    Period,
    Lower,
    Upper,
    Demands,
    Censored,
    DoubtfulFlag, ///< "failed or censored", or censoring on the left
    Status,
    Failures, ///< their times, or their number
};

/// In English or Italian, in any letter case, and with any punctuation between the words.
Hint hintOf(const QString& title);

/// Whether a fit would be wrong without the column.
bool promisesNumbers(Hint hint);

} // namespace nines::data
