#include "core/io/data/role_steps.h"
#include "core/io/data/time_columns.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace nines::data {
namespace {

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
    case Hint::Lower:
    case Hint::Start: return Role::Lower;
    case Hint::Upper:
    case Hint::End: return Role::Upper;
    case Hint::Demands: return Role::Demands;
    case Hint::Inspected: return Role::Inspected;
    case Hint::DoubtfulFlag: return Role::UnknownFlag;
    default: return std::nullopt;
    }
}

/// To the rounding of a printed table.
bool isRunningSum(const Candidate& sums, const Candidate& terms) {
    constexpr double rounding = 1e-3;
    if (&sums == &terms || sums.holds != Candidate::Holds::Numbers || terms.holds != Candidate::Holds::Numbers)
        return false;
    double sum = 0;
    return holdsInEveryRow(sums, terms, [&](double given, double term) {
        return std::abs(given - (sum += term)) <= rounding * sums.greatest;
    });
}

/// Units that are censored have outlasted others, so flags that mark the shorter lives more likely mark the failures.
bool marksLongerLives(const Candidate& flags, const Candidate& times) {
    std::array<double, 2> sums{};
    std::array<double, 2> counts{};
    holdsInEveryRow(flags, times, [&](double flag, double time) {
        sums[flag == 1 ? 1 : 0] += time;
        counts[flag == 1 ? 1 : 0] += 1;
        return true;
    });
    return counts[0] > 0 && sums[1] * counts[0] >= sums[0] * counts[1];
}

class NumberGuesser {
public:
    explicit NumberGuesser(Candidates& candidates) : m_all(candidates) {}

    void run() {
        findLogInNumbers();
        settleByTitle();
        pairBounds();
        dropRedundantTimes();
        if (!m_all.hasTimes() && !m_all.has(Role::Demands))
            findTimes();
        dropRunningSums();
        settleFailures();
        settleCensoring();
        // Such numbers mean nothing without those of the failures.
        for (const Role role : {Role::Demands, Role::Inspected}) {
            if (m_all.has(role) && !m_all.has(Role::Failures) && (m_all.hasTimes() || m_all.hasDates()))
                m_all.settle(*m_all.with(role), Role::Unused);
        }
    }

private:
    /// Words beside it do not count, unless its numbers could merely count the rows.
    bool isAlone() {
        const Candidates::List numbers =
            m_all.where([](const Candidate& each) { return each.holds == Candidate::Holds::Numbers; });
        return numbers.size() == 1 && (!numbers[0]->isRunning || m_all.all().size() == 1);
    }

    /// "Failed at" and "Restored at", in hours since some start, or as a computer counts dates.
    void findLogInNumbers() {
        static const QRegularExpression span(R"((?<![a-z])(to|until|up ?time)(?![a-z]))",
                                             QRegularExpression::CaseInsensitiveOption);
        const auto at = [&](Moment moment) {
            return m_all.where([&](const Candidate& each) {
                return !each.isSettled && each.holds == Candidate::Holds::Numbers && !each.isCodeLike &&
                       momentOf(each.title()) == moment && !namesLength(each.title()) && each.hint != Hint::Upper &&
                       each.hint != Hint::End && !each.title().contains(span);
            });
        };
        const Candidates::List failures = at(Moment::Failure);
        const Candidates::List restorations = at(Moment::Restoration);
        if (failures.size() != 1 || restorations.size() != 1 || m_all.hasDates() ||
            !holdsInEveryRow(*failures[0], *restorations[0], std::less_equal()))
            return;
        m_all.settle(failures, Role::FailedAt);
        m_all.settle(restorations, Role::RestoredAt);
        DataSet::Column from = *failures[0]->column;
        DataSet::Column to = *restorations[0]->column;
        recogniseDateNumbers(from, true);
        recogniseDateNumbers(to, true);
        if (from.holdsDates() && to.holdsDates()) {
            *failures[0]->column = from;
            *restorations[0]->column = to;
            failures[0]->holds = restorations[0]->holds = Candidate::Holds::Dates;
        }
    }

    void settleByTitle() {
        for (Candidate* candidate : m_all.open(Candidate::Holds::Numbers)) {
            if (const std::optional<Role> role = plainRole(candidate->hint))
                m_all.settle(*candidate, *role);
        }
        for (Candidate* candidate : m_all.open({Hint::None, Hint::Number, Hint::Units, Hint::Status, Hint::Life,
                                                Hint::Entry, Hint::Covariate, Hint::Doubtful})) {
            if (candidate->isRunning && !isAlone())
                m_all.settle(*candidate, Role::Unused);
        }
        const bool countsFailures = !m_all.open({Hint::Failures, Hint::Status}).empty() ||
                                    m_all.hasAny({Role::Count, Role::Failures, Role::CumulativeFailures});
        if (Candidate* interval = m_all.with(Role::Interval);
            interval && interval->isRunning && !m_all.open({Hint::Failures}).empty())
            m_all.settle(*interval, Role::Period);
        if (Candidate* period = m_all.with(Role::Period); period && !countsFailures && m_all.rowTimes().size() == 1)
            m_all.settle(*period, Role::Time);
    }

    /// An end alone is just a time. A start alone may be a bound or an entry, which is settled later.
    void pairBounds() {
        Candidate* lower = m_all.with(Role::Lower);
        Candidate* upper = m_all.with(Role::Upper);
        if (upper && !lower)
            m_all.settle(*upper, Role::Time);
        if (!lower || upper)
            return;
        const Candidates::List times = m_all.rowTimes();
        if (lower->isGiven || !lower->title().contains("inspect", Qt::CaseInsensitive) || times.size() != 1) {
            m_all.settle(*lower, Role::Unused);
            lower->isSettled = lower->isGiven;
        } else {
            m_all.settle(*times.front(), Role::Upper);
        }
    }

    void dropRedundantTimes() {
        const Candidate* interval = m_all.with(Role::Interval);
        for (Candidate* candidate : m_all.rowTimes()) {
            if (m_all.rowTimes().size() + (m_all.has(Role::Lower) ? 1 : 0) < 2)
                break;
            const bool numbersRows =
                candidate->isRunning && (candidate->role == Role::Period || candidate->role == Role::Interval);
            if (numbersRows || (interval && interval->role == Role::Interval && isRunningSum(*candidate, *interval)))
                m_all.settle(*candidate, Role::Unused);
        }
        Candidate* cumulative = m_all.with(Role::CumulativeFailures);
        if (Candidate* time = m_all.with(Role::Time); cumulative && time && time->isRising)
            m_all.settle(*time, Role::Period);
        for (const Candidate* counts : m_all.open({Hint::Failures})) {
            if (cumulative)
                m_all.settle(*cumulative, isRunningSum(*cumulative, *counts) ? Role::Unused : Role::Undecided);
        }
    }

    /// A growth table may give both the gaps between failures and their running sum, under any titles.
    void dropRunningSums() {
        constexpr qsizetype fewestRows = 3;
        const auto couldBeTime = [](const Candidate& each) {
            return each.filled >= fewestRows && !each.isBinary &&
                   (each.isSettled ? each.role == Role::Time || each.role == Role::Cumulative
                                   : each.hint == Hint::None || each.hint == Hint::Life);
        };
        for (Candidate* sums : m_all.where(couldBeTime)) {
            for (const Candidate* counts : m_all.open({Hint::Failures})) {
                if (!counts->isBinary && sums->role != Role::Time && isRunningSum(*sums, *counts))
                    m_all.settle(*sums, Role::Unused);
            }
            for (Candidate* terms : m_all.where(couldBeTime)) {
                if ((!isRowTime(sums->role) && !isRowTime(terms->role)) || !isRunningSum(*sums, *terms))
                    continue;
                if (terms->isSettled)
                    m_all.settle(*sums, Role::Unused);
                else if (sums->role == Role::Time)
                    m_all.settle(*sums, Role::Cumulative);
                m_all.settle(*terms, terms->isSettled ? Role::Interval : Role::Unused);
            }
        }
    }

    Candidates::List openTimes(std::initializer_list<Hint> hints) {
        Candidates::List found = m_all.open(hints);
        std::erase_if(found, [](const Candidate* candidate) { return candidate->isBinary; });
        return found;
    }

    /// No title plainly names a time, so it is the column of "failures", or one whose title suggests a time.
    void findTimes() {
        const Candidates::List numbers = m_all.open({Hint::Number, Hint::Units});
        const Candidates::List failures = m_all.open({Hint::Failures, Hint::Status});
        Candidates::List lives = openTimes({Hint::Life});
        const Candidates::List ages = openTimes({Hint::Age});
        if (!numbers.empty() && !failures.empty() && lives.empty() && ages.empty()) {
            m_all.settle(*numbers.front(), Role::Demands);
            return;
        }
        for (Candidate* candidate : failures) {
            const bool isFlag = candidate->isBinary || (candidate->hint == Hint::Status && candidate->isCodeLike);
            const bool isCount =
                candidate->isWhole && candidate->least == 0 && m_all.open({Hint::Censored, Hint::Censor}).empty();
            // Beside dates or other times, "failures" may as well count them.
            const bool isRivalled = candidate->isWhole && (!lives.empty() || !ages.empty() || m_all.hasDates());
            if (!isFlag && !isCount && !m_all.has(Role::CumulativeFailures)) {
                m_all.settle(*candidate, isRivalled && (ages.empty() || candidate->hint == Hint::Status)
                                             ? Role::Undecided
                                         : isRivalled ? Role::Failures
                                                      : Role::Time);
                if (candidate->role != Role::Failures)
                    return;
            }
        }
        // In a log, "outage" and "repair" more often number the rows.
        std::erase_if(lives, [&](const Candidate* life) {
            return m_all.hasDates() && life->isWhole && estimation::unitInTitle(life->title()).isEmpty() &&
                   m_all.open(Candidate::Holds::Dates).size() > 1;
        });
        Candidates::List unknown = openTimes({Hint::None});
        std::erase_if(unknown, [](const Candidate* candidate) { return candidate->isCodeLike; });
        if (!lives.empty())
            m_all.settle(lives, Role::Time);
        else if (!ages.empty())
            m_all.settle(ages, unknown.empty() ? Role::Time : Role::Undecided);
        else
            takeOnlyMeasurement();
    }

    /// A list of numbers, with nothing beside it that could be its times, is a sample whatever it is called.
    void takeOnlyMeasurement() {
        const Candidates::List unknown =
            isAlone() ? openTimes({Hint::None, Hint::Number, Hint::Units}) : openTimes({Hint::None});
        const Candidates::List rivals = m_all.where([](const Candidate& each) {
            const bool isMeasured = each.hint == Hint::Covariate || each.hint == Hint::Entry ||
                                    each.hint == Hint::Start || each.hint == Hint::Lower ||
                                    each.hint == Hint::Doubtful || each.isGiven;
            return each.holds == Candidate::Holds::Dates || each.holds == Candidate::Holds::Clocks ||
                   (each.holds == Candidate::Holds::Numbers && isMeasured && each.role == Role::Unused &&
                    !each.isBinary && !each.isRunning);
        });
        if (unknown.size() == 1 && rivals.empty())
            m_all.settle(unknown, Role::Time);
        else if (unknown.empty() && rivals.size() == 1 && namesStrength(rivals[0]->title()))
            m_all.settle(rivals, Role::Time);
        else if (m_all.all().size() == 1)
            m_all.settle(openTimes({Hint::Covariate, Hint::Asset}), Role::Time);
    }

    void settleFailures() {
        const bool areCounted = m_all.hasAny({Role::Demands, Role::Inspected, Role::Period}) ||
                                (m_all.hasTimes() && !m_all.open({Hint::Censored, Hint::Censor}).empty());
        for (Candidate* candidate : m_all.open({Hint::Failures, Hint::Status})) {
            const bool isFlag = candidate->hint == Hint::Status ? candidate->isCodeLike
                                                                : candidate->isBinary && !m_all.has(Role::Lower);
            const bool numbersRows = candidate->isRunning && candidate->filled >= beyondChance &&
                                     m_all.hasAny({Role::Time, Role::Interval, Role::Cumulative});
            // A status that is no flag could be a code, and need not count anything.
            const bool isCode = candidate->hint == Hint::Status && !candidate->isBinary &&
                                namesKind(candidate->title()) && (areCounted || !isFlag);
            Candidate* period = m_all.with(Role::Period);
            // "week" and "status" are lives; in a table of periods, each comes once and in order.
            if (period && !period->isRising && isFlag && m_all.rowTimes().size() == 1 && !period->isGiven) {
                m_all.settle(*period, Role::Time);
                m_all.settle(*candidate, Role::Failed);
            } else {
                m_all.settle(*candidate, numbersRows             ? Role::Unused
                                         : isCode                ? Role::Undecided
                                         : isFlag && !areCounted ? Role::Failed
                                                                 : Role::Failures);
            }
        }
    }

    void settleCensoring() {
        const Candidate* time = m_all.with(Role::Time);
        const bool listsFailures =
            !m_all.hasTimes() ||
            (time && (time->hint == Hint::FailureTime || time->hint == Hint::Failures || time->hint == Hint::Status));
        for (Candidate* candidate : m_all.open({Hint::Censored, Hint::Censor})) {
            const bool isInDoubt = candidate->hint == Hint::Censor && time && !marksLongerLives(*candidate, *time);
            m_all.settle(*candidate, m_all.has(Role::Failures)                 ? Role::Suspensions
                                     : listsFailures && !candidate->isCodeLike ? Role::SurvivorTime
                                     : isInDoubt                               ? Role::UnknownFlag
                                                                               : Role::Censored);
        }
    }

    Candidates& m_all;
};

} // namespace

void guessNumberRoles(Candidates& candidates) {
    NumberGuesser(candidates).run();
}

} // namespace nines::data
