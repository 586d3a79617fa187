#include "core/analysis/estimation/modes.h"
#include "core/expression/units.h"
#include "core/io/data/role_steps.h"

#include <QHash>

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

/// Whether the rows that share a value in one column share one in the other, as a name and its code do.
bool groupAlike(const Candidate& a, const Candidate& b) {
    QHash<double, double> partners;
    const auto keepsItsPartner = [&](double first, double second) {
        return partners.insert(first, partners.value(first, second)).value() == second;
    };
    return holdsInEveryRow(a, b, keepsItsPartner) && distinctValues(a) == distinctValues(b);
}

class LogGuesser {
public:
    explicit LogGuesser(Candidates& candidates) : m_all(candidates) {}

    void run() {
        // Beside counts of failures, or flags for each demand, dates only label the rows.
        const bool countsFailures =
            m_all.hasAny({Role::Demands, Role::Period, Role::Cumulative, Role::CumulativeFailures}) ||
            (m_all.has(Role::Failures) && m_all.open(Candidate::Holds::Dates).size() < 2);
        if (!countsFailures && !m_all.has(Role::Lower))
            settleDates();
        if (!m_all.has(Role::FailedAt) || m_all.has(Role::InstalledAt))
            return;
        settleLength();
        findPlannedOutages();
        settleAsset();
        for (Candidate& candidate : m_all.all()) {
            // Each row of a log is a failure, whether its mode is known or not.
            if (candidate.hint == Hint::Mode && candidate.role == Role::Undecided)
                m_all.settle(candidate, Role::Mode);
            const bool isOfLog = isMoment(candidate.role) || candidate.role == Role::Asset ||
                                 candidate.role == Role::MaybeAsset || candidate.role == Role::Mode ||
                                 candidate.holds == Candidate::Holds::Dates;
            if (m_all.isLog() && m_all.rowTimes().empty() && !isOfLog)
                m_all.settle(candidate, Role::Unused);
        }
    }

private:
    Candidates::List datesOf(Moment moment) {
        Candidates::List found = m_all.open(Candidate::Holds::Dates);
        std::erase_if(found, [&](const Candidate* each) { return momentOf(each->title()) != moment; });
        return found;
    }

    /// A table that has its times in a column can be fitted without its dates, so those raise no question.
    void settleOne(const Candidates::List& rivals, Role role) {
        if (rivals.size() == 1 || m_all.has(role))
            m_all.settle(rivals, role);
        else if (m_all.rowTimes().empty())
            m_all.settle(rivals, Role::Undecided);
    }

    /// Whether some column tells of units that did not fail, which no log of outages has.
    bool hasSurvivors() {
        const Candidate* mode = m_all.with(Role::Mode);
        const auto names = [&](const char* word) {
            return !mode->column->words.filter(word, Qt::CaseInsensitive).isEmpty();
        };
        return m_all.hasFates() || (mode && (names("censor") || names("suspended")));
    }

    /// Beside the dates of installation and of failure, a removal ends the life of a unit that did not fail.
    void settleRemoval() {
        const auto hasDatesOf = [&](Moment moment, Role role) {
            return m_all.has(role) || std::ranges::any_of(datesOf(moment), [](const Candidate* each) {
                       return !namesRemoval(each->title());
                   });
        };
        if (!m_all.rowTimes().empty() || !hasDatesOf(Moment::Installation, Role::InstalledAt) ||
            !hasDatesOf(Moment::Failure, Role::FailedAt) || hasDatesOf(Moment::Restoration, Role::RestoredAt))
            return;
        Candidates::List removals = m_all.open(Candidate::Holds::Dates);
        std::erase_if(removals, [](const Candidate* each) { return !namesRemoval(each->title()); });
        settleOne(removals, Role::RemovedAt);
    }

    /// Dates that only some units have, among them one that did not fail, may be the ends of their service.
    void questionOtherEnds() {
        const Candidate* failures = m_all.with(Role::FailedAt);
        if (!failures || m_all.has(Role::RemovedAt))
            return;
        for (Candidate* dates : m_all.open(Candidate::Holds::Dates)) {
            bool datesSurvivor = false;
            for (qsizetype row = 0; row < dates->values().size() && !datesSurvivor; ++row)
                datesSurvivor =
                    !std::isnan(dates->values()[row]) && std::isnan(estimation::cellAt(*failures->column, row));
            if (datesSurvivor && dates->filled < dates->values().size())
                m_all.settle(*dates, Role::Undecided);
        }
    }

    void settleDates() {
        if (hasSurvivors() && !m_all.rowTimes().empty())
            return;
        settleRemoval();
        const Candidates::List failures = datesOf(Moment::Failure);
        const Candidates::List restorations = datesOf(Moment::Restoration);
        const Candidates::List installations = datesOf(Moment::Installation);
        const Candidates::List unknown = datesOf(Moment::Unknown);
        const Candidates::List times = m_all.rowTimes();
        const bool hasLength = times.size() == 1 && (times[0]->role == Role::Length || namesLength(times[0]->title()));
        const bool hasStart = !failures.empty() || m_all.has(Role::FailedAt);
        const bool hasEnd = !restorations.empty() || m_all.has(Role::RestoredAt);
        if (m_all.has(Role::InstalledAt) || (!installations.empty() && hasStart != hasEnd)) {
            if (times.empty()) {
                settleOne(installations, Role::InstalledAt);
                settleOne(hasStart ? failures : restorations, Role::FailedAt);
                questionOtherEnds();
            }
        } else if (hasStart && hasEnd) {
            // With flags that say which units failed, the dates may bound lives and not outages.
            const bool isInDoubt = hasSurvivors() && !m_all.has(Role::FailedAt) && !m_all.has(Role::RestoredAt);
            settleOne(failures, isInDoubt ? Role::Undecided : Role::FailedAt);
            settleOne(restorations, isInDoubt ? Role::Undecided : Role::RestoredAt);
        } else if (failures.size() + unknown.size() == 1 && !hasEnd && installations.empty() &&
                   !m_all.has(Role::FailedAt)) {
            if (hasLength || (times.empty() && !m_all.hasFates()))
                settleOne(failures.empty() ? unknown : failures, Role::FailedAt);
        } else if (times.empty() && (m_all.open(Candidate::Holds::Dates).size() > 1 || hasStart || hasEnd)) {
            if (hasStart)
                settleOne(failures, Role::FailedAt);
            m_all.settle(m_all.open(Candidate::Holds::Dates), Role::Undecided);
        }
    }

    void settleLength() {
        Candidates::List times = m_all.rowTimes();
        if (times.size() == 1 && times[0]->role == Role::Time && namesLength(times[0]->title()))
            m_all.settle(times, Role::Length);
        else if (times.size() > 1 && m_all.isLog())
            m_all.settle(times, Role::Unused);
        if (m_all.isLog() && m_all.has(Role::Length))
            nameUnit(*m_all.with(Role::Length)->column, *m_all.with(Role::FailedAt)->column,
                     *m_all.with(Role::RestoredAt)->column);
    }

    /// The dates tell the unit of lengths whose title does not.
    static void nameUnit(DataSet::Column& lengths, const DataSet::Column& from, const DataSet::Column& to) {
        if (!from.holdsDates() || !to.holdsDates() || lengths.holdsWords() || estimation::secondsInTitle(lengths.title))
            return;
        double given = 0;
        double seconds = 0;
        for (qsizetype row = 0; row < lengths.values.size(); ++row) {
            if (const double span = to.values[row] - from.values[row]; !std::isnan(span + lengths.values[row])) {
                given += lengths.values[row];
                seconds += span;
            }
        }
        constexpr double rounding = 0.1;
        for (const Choice& unit : study::timeUnits) {
            if (std::abs(given * findUnit(unit.key).value().seconds - seconds) < rounding * seconds)
                lengths.title += QString(" (%1)").arg(unit.key);
        }
    }

    /// A column that tells planned outages from failures is the one that the user will want to choose by.
    void findPlannedOutages() {
        constexpr qsizetype mostKinds = 6;
        for (Candidate* candidate : m_all.open(Candidate::Holds::Words)) {
            const QStringList& words = candidate->column->words;
            if (words.size() < 2 || words.size() > mostKinds ||
                (!estimation::speaksOfPlanning(candidate->title()) &&
                 std::ranges::none_of(words, estimation::speaksOfPlanning)))
                continue;
            if (Candidate* mode = m_all.with(Role::Mode))
                m_all.settle(*mode, Role::Unused);
            m_all.settle(*candidate, Role::Mode);
            return;
        }
    }

    void settleAsset() {
        const auto groupsRows = [](const Candidate& each) {
            const qsizetype distinct = distinctValues(each);
            return distinct > 1 && distinct < each.filled;
        };
        const auto isOpen = [](const Candidate& each) {
            return !each.isSettled &&
                   (each.holds == Candidate::Holds::Words || (each.holds == Candidate::Holds::Numbers && each.isWhole));
        };
        Candidates::List assets = m_all.where([&](const Candidate& each) {
            return isOpen(each) && each.hint == Hint::Asset && plainlyNamesAsset(each.title());
        });
        if (assets.empty())
            assets = m_all.where(
                [&](const Candidate& each) { return isOpen(each) && each.hint == Hint::Asset && groupsRows(each); });
        if (m_all.has(Role::Asset))
            return;
        if (!assets.empty() &&
            std::ranges::all_of(assets, [&](const Candidate* each) { return groupAlike(*each, *assets[0]); })) {
            m_all.settle(*assets[0], Role::Asset);
            return;
        }
        if (assets.empty()) {
            assets = m_all.where([&](const Candidate& each) {
                const bool isName = each.hint == Hint::Label && each.title().contains("name", Qt::CaseInsensitive);
                const bool isId = each.hint == Hint::Label && each.title().contains("id", Qt::CaseInsensitive);
                const bool isPlace = isOpen(each) && each.hint == Hint::Covariate && namesPlace(each.title());
                return (isName || isId || isPlace ||
                        (isOpen(each) && each.hint == Hint::None && each.column->holdsWords())) &&
                       each.holds != Candidate::Holds::Dates && groupsRows(each);
            });
        }
        m_all.settle(assets, Role::MaybeAsset);
    }

    Candidates& m_all;
};

} // namespace

void guessLogRoles(Candidates& candidates) {
    LogGuesser(candidates).run();
}

} // namespace nines::data
