#include "core/io/data/role_guess.h"

#include "core/analysis/estimation/columns.h"
#include "core/io/data/titles.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace nines::data {
namespace {

using estimation::Role;

constexpr qsizetype beyondChance = 5;

struct Candidate {
    DataSet::Column* column;
    Hint hint;
    Role role;
    bool isSettled;
    bool isBinary = true;     ///< only 0 and 1
    bool isCodeLike = true;   ///< mostly small codes, so a stray value is a mistake and not a time
    bool isRunning = true;    ///< 1, 2, 3… or 0, 1, 2…
    bool isRising = true;     ///< throughout, and for too long to be chance
    bool isCountLike = false; ///< whole numbers with a 0 among them

    void settle(Role chosen) {
        role = chosen;
        isSettled = true;
    }
};

Candidate candidateOf(DataSet::Column& column) {
    Candidate candidate{&column, hintOf(column.title), estimation::roleOf(column), !column.role.isEmpty()};
    const QList<double>& values = column.values;
    qsizetype filled = 0;
    qsizetype codes = 0;
    bool isWhole = true;
    double previous = -1;
    for (const double value : values) {
        if (std::isnan(value))
            continue;
        candidate.isRunning = candidate.isRunning && value == values[0] + double(filled);
        candidate.isRising = candidate.isRising && value > std::exchange(previous, value);
        ++filled;
        codes += value == std::floor(value) && value >= -1 && value <= 2 ? 1 : 0;
        isWhole = isWhole && value == std::floor(value);
        candidate.isBinary = candidate.isBinary && (value == 0 || value == 1);
    }
    candidate.isBinary = candidate.isBinary && filled > 0;
    candidate.isCodeLike = 2 * codes > filled || filled == 0;
    candidate.isRising = candidate.isRising && filled >= beyondChance;
    candidate.isRunning =
        candidate.isRunning && filled > 1 && !candidate.isBinary && (values[0] == 0 || values[0] == 1);
    candidate.isCountLike = isWhole && values.contains(0);
    return candidate;
}

/// The role that a title settles by itself.
std::optional<Role> plainRole(Hint hint) {
    switch (hint) {
    case Hint::Label: return Role::Unused;
    case Hint::Count: return Role::Count;
    case Hint::Time:
    case Hint::FailureTime: return Role::Time;
    case Hint::SurvivorTime: return Role::SurvivorTime;
    case Hint::Interval: return Role::Interval;
    case Hint::Cumulative: return Role::Cumulative;
    case Hint::CumulativeFailures: return Role::CumulativeFailures;
    case Hint::Period: return Role::Period;
    case Hint::Lower: return Role::Lower;
    case Hint::Upper: return Role::Upper;
    case Hint::Demands: return Role::Demands;
    case Hint::DoubtfulFlag: return Role::UnknownFlag;
    default: return std::nullopt;
    }
}

bool isRunningSum(const QList<double>& sums, const QList<double>& terms) {
    constexpr double rounding = 1e-3;
    double sum = 0;
    for (qsizetype row = 0; row < sums.size(); ++row) {
        sum += terms[row];
        if (std::abs(sums[row] - sum) > rounding * sums.last())
            return false;
    }
    return true;
}

class Guesser {
public:
    explicit Guesser(DataSet& dataSet) {
        for (DataSet::Column& column : dataSet.columns)
            m_candidates.push_back(candidateOf(column));
    }

    void run() {
        settleByTitle();
        dropRedundantTimes();
        if (!hasTimes() && !has(Role::Demands))
            findTimes();
        settleFailures();
        settleCensoring();
        settleTheRest();
        for (const Candidate& candidate : m_candidates)
            candidate.column->role = estimation::roleKey(candidate.role);
    }

private:
    Candidate* with(Role role) {
        const auto found = std::ranges::find(m_candidates, role, &Candidate::role);
        return found == m_candidates.end() ? nullptr : &*found;
    }
    bool has(Role role) { return with(role) != nullptr; }

    std::vector<Candidate*> open(std::initializer_list<Hint> hints) {
        std::vector<Candidate*> found;
        for (Candidate& candidate : m_candidates) {
            if (!candidate.isSettled && std::ranges::find(hints, candidate.hint) != hints.end())
                found.push_back(&candidate);
        }
        return found;
    }

    qsizetype timeColumns() const {
        return std::ranges::count_if(m_candidates, [](const Candidate& c) { return isRowTime(c.role); });
    }
    bool hasTimes() { return timeColumns() > 0 || has(Role::Lower); }
    bool isAlone() const { return m_candidates.size() == 1; }

    void settleByTitle() {
        for (Candidate& candidate : m_candidates) {
            if (const std::optional<Role> role = plainRole(candidate.hint); role && !candidate.isSettled)
                candidate.settle(*role);
        }
        for (Candidate* candidate : open({Hint::None, Hint::Number, Hint::Status})) {
            if (candidate->isRunning && !isAlone())
                candidate->settle(Role::Unused);
        }
        // One bound alone, such as "end time", is just a time.
        if (has(Role::Lower) != has(Role::Upper))
            (has(Role::Lower) ? with(Role::Lower) : with(Role::Upper))->role = Role::Time;
        const bool countsFailures =
            !open({Hint::Failures, Hint::Status}).empty() || has(Role::Count) || has(Role::CumulativeFailures);
        if (Candidate* interval = with(Role::Interval);
            interval && interval->isRunning && !open({Hint::Failures}).empty())
            interval->role = Role::Period;
        if (Candidate* period = with(Role::Period); period && !countsFailures && timeColumns() == 1)
            period->role = Role::Time;
    }

    void dropRedundantTimes() {
        const Candidate* interval = with(Role::Interval);
        for (Candidate& candidate : m_candidates) {
            if (!isRowTime(candidate.role) || timeColumns() + (has(Role::Lower) ? 1 : 0) < 2)
                continue;
            const bool numbersRows =
                candidate.isRunning && (candidate.role == Role::Period || candidate.role == Role::Interval);
            if (numbersRows || (interval && interval != &candidate && interval->role == Role::Interval &&
                                isRunningSum(candidate.column->values, interval->column->values)))
                candidate.role = Role::Unused;
        }
        if (Candidate* cumulative = with(Role::CumulativeFailures); cumulative && !open({Hint::Failures}).empty())
            cumulative->role = Role::Unused;
    }

    /// No title names a time, so it is the column of "failures", or the only one that could be.
    void findTimes() {
        const std::vector<Candidate*> numbers = open({Hint::Number});
        const std::vector<Candidate*> failures = open({Hint::Failures, Hint::Status});
        if (!numbers.empty() && !failures.empty()) {
            numbers.front()->settle(Role::Demands);
            return;
        }
        for (Candidate* candidate : failures) {
            const bool isFlag = candidate->isBinary || (candidate->hint == Hint::Status && candidate->isCodeLike);
            if (!isFlag && !(candidate->isCountLike && open({Hint::Censored}).empty())) {
                candidate->settle(Role::Time);
                return;
            }
        }
        std::vector<Candidate*> unknown = isAlone() ? open({Hint::None, Hint::Number}) : open({Hint::None});
        std::erase_if(unknown, [](const Candidate* candidate) { return candidate->isBinary; });
        if (unknown.size() == 1)
            unknown.front()->settle(Role::Time);
    }

    void settleFailures() {
        const bool areCounted =
            has(Role::Demands) || has(Role::Period) || (hasTimes() && !open({Hint::Censored}).empty());
        for (Candidate* candidate : open({Hint::Failures, Hint::Status})) {
            const bool isFlag =
                candidate->hint == Hint::Status ? candidate->isCodeLike : candidate->isBinary && !has(Role::Lower);
            if (candidate->isRunning && candidate->isRising &&
                (has(Role::Time) || has(Role::Interval) || has(Role::Cumulative)))
                candidate->settle(Role::Unused);
            else
                candidate->settle(isFlag && !areCounted ? Role::Failed : Role::Failures);
        }
    }

    void settleCensoring() {
        const Candidate* time = with(Role::Time);
        const bool listsFailures = !hasTimes() || (time && time->hint != Hint::Time && time->hint != Hint::None);
        for (Candidate* candidate : open({Hint::Censored})) {
            candidate->settle(has(Role::Failures)                       ? Role::Suspensions
                              : listsFailures && !candidate->isCodeLike ? Role::SurvivorTime
                                                                        : Role::Censored);
        }
    }

    void settleTheRest() {
        for (Candidate* candidate : open({Hint::Number}))
            candidate->settle(candidate->isRising || has(Role::Count) || has(Role::Failures) ? Role::Unused
                                                                                             : Role::Count);
        if (has(Role::Censored) || has(Role::Failed) || has(Role::Failures) || has(Role::Lower))
            return;
        for (Candidate* candidate : open({Hint::None})) {
            if (candidate->isBinary)
                candidate->settle(Role::UnknownFlag);
        }
    }

    std::vector<Candidate> m_candidates;
};

} // namespace

void guessRoles(DataSet& dataSet) {
    Guesser(dataSet).run();
}

} // namespace nines::data
