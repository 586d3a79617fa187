#pragma once

#include "core/analysis/estimation/columns.h"

#include <vector>

// What became of each unit, as flags and words tell it.
namespace nines::estimation {

/// What a word means in a column of flags. `F` is "failed" beside an `S`, and "false" beside a `T`.
enum class FlagWord { Other, Failed, Survived, Left, Interval, Yes, No, F };

FlagWord flagWord(QStringView text);

enum class Fate {
    Unknown,    ///< the cell is empty
    Unreadable, ///< it has something that means nothing here
    Failed,
    Survived,
    Earlier, ///< left-censored
    Between, ///< interval-censored
};

/// A column read as flags, as kinds of censoring, or as failure modes, among which a word such as "suspended" is none.
class Fates {
public:
    Fates(const DataSet::Column& column, Role role);

    Fate at(qsizetype row) const;

private:
    const DataSet::Column* m_column;
    Role m_role;
    std::vector<Fate> m_ofWords;
    Fate m_ofEmpty = Fate::Unknown;
};

} // namespace nines::estimation
