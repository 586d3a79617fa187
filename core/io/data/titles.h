#pragma once

#include <QString>

namespace nines::data {

/// What the title of a column suggests. Its values and the other columns have the last word.
enum class Hint {
    None,
    Label,     ///< an identifier or a date
    Covariate, ///< something else that is known of a unit: a load, a cost, a priority
    Doubtful,  ///< it could bear on the fit, but it does not say how
    Asset,
    Mode,
    Number, ///< "no.": a running number, a ticket's, or a count
    Units,  ///< "n": a count, or a running number
    Count,
    Time,
    Life, ///< a time, unless another column is more plainly one: "survival", "repairs"
    Age,  ///< a time, unless there is any other
    Entry,
    FailureTime,
    SurvivorTime,
    Interval,
    Cumulative,
    CumulativeFailures,
    Period,
    Lower,
    Upper,
    Start, ///< a lower bound, an entry, or the beginning of an outage
    End,
    Demands,
    Inspected,
    Censored,
    Censor,       ///< a name that statisticians give to flags of either sense
    DoubtfulFlag, ///< "failed or censored", or censoring on the left
    Status,
    Failures, ///< their times, or their number
};

/// In English or Italian, in any letter case, and with any punctuation between the words.
Hint hintOf(const QString& title);

/// Whether a fit would be wrong without the column.
bool promisesNumbers(Hint hint);
/// Whether the column should say which units failed.
bool tellsFates(Hint hint);
/// Whether the title calls its times lengths, of an outage or of anything: "downtime", "duration", "TTR".
bool namesLength(const QString& title);
/// Whether it names something that a unit can be tested to failure with: "load", "voltage".
bool namesStrength(const QString& title);
/// Whether it says of what kind something is: "type", "censoring".
bool namesKind(const QString& title);
/// Whether it says where something is, which may be all that tells one asset from another: "location".
bool namesPlace(const QString& title);
/// Whether it tells of leaving service: "removal date", "retired".
bool namesRemoval(const QString& title);
/// Of the titles that name an asset, those that can hardly mean anything else.
bool plainlyNamesAsset(const QString& title);

/// What the title of a column of dates says that they are.
enum class Moment { Unknown, Installation, Failure, Restoration };
Moment momentOf(const QString& title);

} // namespace nines::data
