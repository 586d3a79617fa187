#include "core/analysis/estimation/fates.h"
#include "core/io/data/role_steps.h"
#include "core/support/estimate.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

class RemainderGuesser {
public:
    explicit RemainderGuesser(Candidates& candidates) : m_all(candidates) {}

    void run() {
        questionSpans();
        settleEntry();
        questionRivals();
        findRecurrences();
        settleCounts();
        if (m_all.hasTimes())
            questionTheRest();
        else
            askForTimes();
        // Which of several columns holds the flags is the first thing to ask.
        if (const auto flags = m_all.where([](const Candidate& each) { return each.role == Role::UnknownFlag; });
            flags.size() > 1)
            m_all.settle(flags, Role::Undecided);
    }

private:
    /// The column that an entry must not exceed.
    Candidate* lives() {
        const Candidates::List times = m_all.rowTimes();
        return m_all.has(Role::Lower)                              ? m_all.with(Role::Lower)
               : times.size() == 1 && times[0]->role == Role::Time ? times[0]
                                                                   : nullptr;
    }

    /// A unit that did not fail between its "start" and its "end" shows that those are no bounds of a failure.
    void questionSpans() {
        Candidate* start = m_all.with(Role::Lower);
        Candidate* end = m_all.with(Role::Upper);
        const Candidates::List flags = m_all.where([](const Candidate& each) { return isFlag(each.role); });
        if (!start || !end || start->hint != Hint::Start || start->isGiven || flags.empty())
            return;
        const estimation::Fates fates(*flags[0]->column, flags[0]->role);
        for (qsizetype row = 0; row < start->values().size(); ++row) {
            if (fates.at(row) == estimation::Fate::Survived && start->values()[row] < end->values()[row]) {
                m_all.settle(*start, Role::Undecided);
                m_all.settle(*end, Role::Time);
                return;
            }
        }
    }

    void settleEntry() {
        // A table may give the age at exit, and the time from entry to exit too.
        for (Candidate* entry : m_all.open({Hint::Entry, Hint::Start})) {
            for (Candidate* exit : m_all.open({Hint::Life})) {
                qsizetype row = 0;
                Candidate* watched = lives();
                const auto addsUp = [&](double time) {
                    const double gap = exit->values()[row] - entry->values()[row] - time;
                    ++row;
                    return !(std::abs(gap) > 1e-6 * exit->greatest);
                };
                if (watched && watched->role == Role::Time && !watched->isGiven &&
                    std::ranges::all_of(watched->values(), addsUp)) {
                    m_all.settle(*watched, Role::Unused);
                    m_all.settle(*exit, Role::Time);
                }
            }
        }
        const Candidates::List entries = m_all.open({Hint::Entry, Hint::Start, Hint::Lower});
        for (Candidate* entry : entries) {
            const Candidate* time = lives();
            // "start" and "stop" are how statisticians write late entry.
            const bool isTitled = entry->hint == Hint::Entry ||
                                  (time && time->title().contains("stop", Qt::CaseInsensitive) && m_all.hasFates());
            const bool isPlain = isTitled && entries.size() == 1 && time && !entry->isBinary &&
                                 holdsInEveryRow(*entry, *time, std::less_equal());
            const bool isIdle = entry->greatest == 0 || m_all.has(Role::Entry);
            m_all.settle(*entry, isIdle ? Role::Unused : isPlain ? Role::Entry : Role::Undecided);
        }
    }

    void questionRivals() {
        Candidates::List times = m_all.rowTimes();
        if (times.size() + (m_all.has(Role::Lower) ? 1 : 0) > 1)
            m_all.settle(times, Role::Undecided);
        const Candidates::List flags = m_all.where([](const Candidate& each) { return tellsFate(each.role); });
        if (flags.size() > 1)
            m_all.settle(flags, Role::Undecided);
    }

    /// Whether the rows of each unit are its failures in order of age, and then the age at which it was last seen.
    static bool listsHistories(const Candidate& units, const Candidate& time, const estimation::Fates& fates) {
        QHash<double, double> ages; // infinite once the unit's history has ended
        for (qsizetype row = 0; row < units.values().size(); ++row) {
            double& age = ages[units.values()[row]];
            if (std::isnan(units.values()[row]) || !(time.values()[row] >= age))
                return false;
            age = fates.at(row) == estimation::Fate::Survived ? infinity : time.values()[row];
        }
        return ages.size() >= 3 && ages.size() < units.filled &&
               std::ranges::all_of(ages, [](double age) { return std::isinf(age); });
    }

    /// The ages at which repaired units failed again and again are no lives, but the gaps between them are.
    void findRecurrences() {
        Candidate* time = m_all.with(Role::Time);
        const Candidates::List flags = m_all.where([](const Candidate& each) { return isFlag(each.role); });
        if (!time || time->isGiven || flags.size() != 1 || m_all.hasAny({Role::Entry, Role::FailedAt}))
            return;
        for (Candidate* units : m_all.where([](const Candidate& each) {
                 const bool isId = each.hint == Hint::Label && each.title().contains("id", Qt::CaseInsensitive);
                 return (isId || each.hint == Hint::Asset) && each.role == Role::Unused && !each.isGiven;
             })) {
            if (listsHistories(*units, *time, estimation::Fates(*flags[0]->column, flags[0]->role))) {
                m_all.settle(*units, Role::Asset);
                m_all.settle(*time, distinctValues(*units) >= 2 * beyondChance ? Role::Cumulative : Role::Undecided);
                return;
            }
        }
    }

    /// Different numbers with none missing between them, or large ones, name the rows. So do those that mostly count
    /// on.
    static bool namesRows(const Candidate& candidate) {
        constexpr double large = 1000;
        qsizetype steps = 0;
        for (qsizetype row = 1; row < candidate.values().size(); ++row)
            steps += candidate.values()[row] == candidate.values()[row - 1] + 1 ? 1 : 0;
        if (steps >= beyondChance && 3 * steps >= 2 * candidate.filled)
            return true;
        const bool isSequence = candidate.greatest - candidate.least + 1 == double(candidate.filled);
        if (distinctValues(candidate) < candidate.filled || candidate.filled < 2)
            return false;
        if (candidate.hint == Hint::Units)
            return isSequence && candidate.filled >= beyondChance;
        return isSequence || candidate.least >= large || (candidate.isRising && candidate.filled >= beyondChance);
    }

    void settleCounts() {
        for (Candidate* candidate : m_all.open({Hint::Number, Hint::Units})) {
            const bool isOfTickets = candidate->hint == Hint::Number && m_all.hasDates();
            // Counts seldom all differ, and a number that only falls or only rises may be of those at risk, or a sum.
            const bool isInDoubt = candidate->filled >= beyondChance &&
                                   distinctValues(*candidate) == candidate->filled &&
                                   (candidate->hint == Hint::Number || candidate->isRising ||
                                    std::ranges::is_sorted(candidate->values(), std::greater()));
            if (isOfTickets || namesRows(*candidate) || m_all.hasAny({Role::Count, Role::Failures}))
                m_all.settle(*candidate, Role::Unused);
            else
                m_all.settle(*candidate, isInDoubt ? Role::Undecided : Role::Count);
        }
        constexpr double fewUnits = 10;
        if (Candidate* count = m_all.with(Role::Count); count &&
                                                        count->title().contains("weight", Qt::CaseInsensitive) &&
                                                        (count->least > fewUnits || !count->isWhole))
            m_all.settle(*count, Role::Undecided);
    }

    /// It lies below the time in every row, and either its title tells nothing or chance would hardly have that.
    bool couldBeEntry(const Candidate& candidate) {
        const Candidate* time = lives();
        if (!time || m_all.hasAny({Role::Entry, Role::Failures}) || candidate.least < 0 || candidate.isCodeLike ||
            !holdsInEveryRow(candidate, *time, std::less()))
            return false;
        qsizetype overtaking = 0;
        for (const double life : time->values())
            overtaking += life < candidate.greatest ? 1 : 0;
        return candidate.isCryptic() || (overtaking >= 3 && 5 * overtaking >= time->filled);
    }

    /// Whole numbers beside times that come in order, as in a table of frequencies.
    bool couldBeCount(const Candidate& candidate) {
        const Candidate* time = lives();
        if (!time || m_all.hasAny({Role::Count, Role::Failures}) || !candidate.isWhole || candidate.least < 0 ||
            candidate.least == candidate.greatest)
            return false;
        // Times that merely number the rows are periods, and something is counted in them.
        if (time->isRunning && time->filled >= beyondChance && !m_all.hasFates())
            return true;
        if (m_all.open({Hint::None}).size() > 2)
            return false;
        QList<double> times = time->values();
        times.removeIf([](double value) { return std::isnan(value); });
        const bool isTable =
            m_all.hasFates() || time->role == Role::Lower ? std::ranges::is_sorted(times) : time->isRising;
        static const QRegularExpression plural(R"(\p{L}{2}[^\Wsui]s$)", QRegularExpression::CaseInsensitiveOption);
        const bool isPlural = candidate.title().contains(plural);
        // Small counts repeat, and range more widely than the codes of a group do.
        const bool looksCounted =
            candidate.least <= 2 && candidate.greatest > 4 && distinctValues(candidate) < candidate.filled;
        return (isTable && (candidate.isCryptic() || isPlural || looksCounted)) || (isPlural && candidate.least <= 1);
    }

    void questionTheRest() {
        const bool knowsFates = m_all.hasFates() || m_all.hasAny({Role::Failures, Role::Lower}) ||
                                (m_all.has(Role::Mode) && m_all.with(Role::Mode)->isGiven);
        constexpr double mostCodes = 3;
        Candidates::List flags;
        Candidates::List doubtful;
        for (Candidate* candidate : m_all.open({Hint::None, Hint::Life})) {
            const bool isCode = candidate->isWhole && candidate->least >= -1 && candidate->greatest <= mostCodes &&
                                candidate->least < candidate->greatest;
            if (candidate->isBinary && !knowsFates)
                flags.push_back(candidate);
            else if (candidate->isBinary || candidate->hint == Hint::Life || m_all.isLog())
                continue;
            else if ((isCode && !knowsFates) || couldBeEntry(*candidate) || couldBeCount(*candidate))
                doubtful.push_back(candidate);
        }
        m_all.settle(flags, Role::UnknownFlag);
        m_all.settle(doubtful, Role::Undecided);
        m_all.settle(m_all.where([&](const Candidate& each) {
            const bool counts = each.holds == Candidate::Holds::Numbers && each.isWhole &&
                                !m_all.hasAny({Role::Count, Role::Suspensions});
            return !each.isSettled && each.hint == Hint::Doubtful && !m_all.isLog() &&
                   (counts || each.title().contains("trunc", Qt::CaseInsensitive));
        }),
                     Role::Undecided);
    }

    void askForTimes() {
        const bool needsNone =
            m_all.hasAny({Role::Demands, Role::Failures, Role::CumulativeFailures, Role::InstalledAt});
        for (Candidate* candidate : m_all.open({Hint::None})) {
            if (candidate->isBinary && !m_all.hasFates() && !needsNone && !m_all.has(Role::FailedAt))
                m_all.settle(*candidate, Role::UnknownFlag);
        }
        if (needsNone)
            return;
        const auto couldHoldTimes = [](const Candidate& each) {
            return !each.isSettled && (each.holds == Candidate::Holds::Clocks ||
                                       (each.holds == Candidate::Holds::Numbers && !each.isBinary));
        };
        Candidates::List unknown = m_all.where([&](const Candidate& each) {
            return couldHoldTimes(each) && each.hint != Hint::Covariate && each.hint != Hint::Asset &&
                   each.hint != Hint::Label;
        });
        if (unknown.empty() && !m_all.hasAny({Role::FailedAt, Role::Undecided, Role::Failed}))
            unknown = m_all.where(couldHoldTimes);
        m_all.settle(unknown, Role::Undecided);
    }

    Candidates& m_all;
};

} // namespace

void guessRemainingRoles(Candidates& candidates) {
    RemainderGuesser(candidates).run();
}

} // namespace nines::data
