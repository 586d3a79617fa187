#pragma once

#include "core/analysis/estimation/columns.h"
#include "core/io/data/titles.h"

#include <functional>
#include <vector>

namespace nines::data {

using estimation::Role;

/// A column on its way to a role, with what its title and its values say.
struct Candidate {
    /// `Clocks` are words that are times of day or durations. Dates that could not be read are `Dates` all the same.
    enum class Holds { Numbers, Words, Dates, Clocks };

    explicit Candidate(DataSet::Column& given);

    const QList<double>& values() const { return column->values; }
    const QString& title() const { return column->title; }
    /// Whether the title is too short to tell anything, or there is none.
    bool isCryptic() const;

    DataSet::Column* column;
    Holds holds = Holds::Numbers;
    Hint hint;
    Role role;
    bool isGiven; ///< it came with its role, which is final
    bool isSettled;
    qsizetype filled = 0;
    double least = 0;
    double greatest = 0;
    bool isWhole = true;
    bool isBinary = true;   ///< only 0 and 1
    bool isCodeLike = true; ///< mostly small codes, so a stray value is a mistake and not a time
    bool isRunning = true;  ///< 1, 2, 3… or 0, 1, 2…
    bool isRising = true;   ///< throughout
};

/// Fewer rows than this may follow any pattern by chance.
inline constexpr qsizetype beyondChance = 5;

class Candidates {
public:
    using List = std::vector<Candidate*>;

    explicit Candidates(DataSet& dataSet);

    std::vector<Candidate>& all() { return m_all; }
    List where(const std::function<bool(const Candidate&)>& holds);
    /// Those with no role yet.
    List open(Candidate::Holds holds);
    /// The same, of the columns of numbers.
    List open(std::initializer_list<Hint> hints);

    Candidate* with(Role role);
    bool has(Role role) { return with(role) != nullptr; }
    bool hasAny(std::initializer_list<Role> roles);
    List rowTimes();
    bool hasTimes() { return !rowTimes().empty() || has(Role::Lower); }
    /// Whether some column says which units failed.
    bool hasFates();
    bool hasDates();
    /// Whether the rows are outages with a beginning and an end.
    bool isLog() { return has(Role::FailedAt) && has(Role::RestoredAt); }

    /// A role that was given to another column is taken, so this one then goes unused.
    void settle(Candidate& candidate, Role role);
    void settle(const List& candidates, Role role);

private:
    std::vector<Candidate> m_all;
};

/// How many different values the column has.
qsizetype distinctValues(const Candidate& candidate);
/// Whether that holds in each row where both have a value, and there is one.
bool holdsInEveryRow(const Candidate& a, const Candidate& b, const std::function<bool(double, double)>& holds);

} // namespace nines::data
