#include "core/analysis/estimation/fates.h"
#include "core/io/data/role_steps.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace nines::data {
namespace {

using estimation::Fate;
using estimation::Fates;
using estimation::FlagWord;

/// How many rows of a column of words have each kind of word.
class WordTally {
public:
    explicit WordTally(const Candidate& candidate) : m_words(candidate.column->words) {
        std::vector<FlagWord> meanings;
        for (const QString& word : m_words)
            meanings.push_back(estimation::flagWord(word));
        for (const double place : candidate.values()) {
            if (!std::isnan(place))
                ++m_rows[meanings[std::size_t(place)]];
        }
    }

    qsizetype of(std::initializer_list<FlagWord> kinds) const {
        qsizetype total = 0;
        for (const FlagWord kind : kinds)
            total += m_rows.contains(kind) ? m_rows.at(kind) : 0;
        return total;
    }

    bool has(const char* word) const { return m_words.contains(QLatin1String(word), Qt::CaseInsensitive); }

    /// Whether some word speaks of a unit that did not fail, or not at its time.
    bool speaksOfSurvival() const {
        static const QRegularExpression survival(R"(\bcensor|\bcensur|suspended|sospes|surviv|unfailed|run-?out|)"
                                                 R"(still (running|working|in|op|alive)|\bnot? fail)",
                                                 QRegularExpression::CaseInsensitiveOption);
        return !m_words.filter(survival).isEmpty();
    }

    /// Whether all its words could be short for fates: exact, left, right, interval, censored, dead and so on.
    bool holdsInitialsOfFates() const {
        static const QRegularExpression initial("^([elricsfdu]|[lri]c)$", QRegularExpression::CaseInsensitiveOption);
        return m_words.size() > 1 && m_words.filter(initial).size() == m_words.size();
    }

    /// A suspension may be a part of a car, "running" a mode of operation, and a letter the name of a mode.
    bool hasDoubtfulSurvivor() const {
        return has("suspension") || has("running") || has("working") || has("s") || (has("c") && !has("b"));
    }

private:
    QStringList m_words;
    std::map<FlagWord, qsizetype> m_rows;
};

class FateGuesser {
public:
    explicit FateGuesser(Candidates& candidates) : m_all(candidates) {}

    void run() {
        // Those whose title says what they are come first, so that the others need only agree with them.
        for (const bool isTitled : {true, false}) {
            for (Candidate* candidate : m_all.open(Candidate::Holds::Words)) {
                if (tellsFates(candidate->hint) == isTitled)
                    settleFlagWords(*candidate);
            }
        }
        settleModes();
        for (Candidate* candidate : m_all.open(Candidate::Holds::Words)) {
            if (!m_all.hasFates() && !m_hasSurvivingMode && couldTellFates(*candidate))
                m_all.settle(*candidate, Role::Undecided);
        }
    }

private:
    /// A status such as "closed" is that of a ticket.
    bool isOfTickets() { return m_all.isLog() || m_all.open(Candidate::Holds::Dates).size() > 1; }

    std::optional<Role> roleOfFlagWords(const Candidate& candidate) {
        const WordTally tally(candidate);
        const bool isTitled = tellsFates(candidate.hint);
        const qsizetype others = tally.of({FlagWord::Other});
        const qsizetype failed = tally.of({FlagWord::Failed, FlagWord::F});
        const qsizetype survived = tally.of({FlagWord::Survived});
        const qsizetype bounded = tally.of({FlagWord::Left, FlagWord::Interval});
        const qsizetype answers = tally.of({FlagWord::Yes, FlagWord::No});
        const bool isSpelt =
            candidate.column->words.first().size() > 1 || tally.of({FlagWord::F}) > 0 || answers == candidate.filled;
        if (others == candidate.filled || (others > 0 && (candidate.hint == Hint::Mode || isOfTickets())))
            return std::nullopt;
        if (!isTitled && (2 * (candidate.filled - others) <= candidate.values().size() || !isSpelt))
            return std::nullopt;
        // Left and right alone may be sides.
        if (bounded > 0)
            return isTitled || namesKind(candidate.title()) || failed > 0 || tally.has("interval")
                       ? std::optional(Role::Kind)
                       : std::nullopt;
        if (answers > 0 && tally.of({FlagWord::Failed, FlagWord::Survived}) == 0) {
            if (candidate.hint == Hint::Censored)
                return Role::Censored;
            if (candidate.hint == Hint::Status || candidate.hint == Hint::Failures)
                return Role::Failed;
            // No life and no asset is called "yes".
            const bool isUntold =
                candidate.hint == Hint::None || candidate.hint == Hint::Life || candidate.hint == Hint::Asset;
            const bool couldBeFlags = isTitled || (isUntold && !m_all.hasFates() && !isOfTickets() &&
                                                   !m_all.hasAny({Role::Failures, Role::Lower}));
            return couldBeFlags && others == 0 ? std::optional(Role::UnknownFlag) : std::nullopt;
        }
        // Words such as "OK" tell a fate only beside their opposite.
        if (!isTitled && survived > 0 && failed == 0 && !tally.speaksOfSurvival())
            return std::nullopt;
        return candidate.hint == Hint::Censored || candidate.hint == Hint::Censor ? Role::Censored : Role::Failed;
    }

    static bool sayTheSame(const Candidate& a, Role role, const Candidate& b) {
        const Fates first(*a.column, role);
        const Fates second(*b.column, b.role);
        for (qsizetype row = 0; row < a.values().size(); ++row) {
            if ((first.at(row) == Fate::Survived) != (second.at(row) == Fate::Survived))
                return false;
        }
        return true;
    }

    /// Bounds tell by themselves which units failed, unless a survivor has two.
    bool addsToBounds(const Candidate& candidate, Role role) {
        const Candidate* lower = m_all.with(Role::Lower);
        const Candidate* upper = m_all.with(Role::Upper);
        if (!lower || !upper || role == Role::Kind)
            return true;
        const Fates fates(*candidate.column, role);
        for (qsizetype row = 0; row < candidate.values().size(); ++row) {
            const double end = upper->values()[row];
            if (fates.at(row) == Fate::Survived
                    ? end == lower->values()[row] || (!std::isnan(end) && lower->hint == Hint::Start)
                    : fates.at(row) == Fate::Failed && std::isnan(end))
                return true;
        }
        return false;
    }

    void settleFlagWords(Candidate& candidate) {
        const std::optional<Role> role = roleOfFlagWords(candidate);
        if (!role)
            return;
        const Candidates::List flags = m_all.where([](const Candidate& each) { return tellsFate(each.role); });
        if (!addsToBounds(candidate, *role)) {
            m_all.settle(candidate, Role::Unused);
        } else if (flags.empty() || flags.front()->isGiven) {
            m_all.settle(candidate, *role);
        } else if (Candidate& other = *flags.front();
                   other.role != Role::UnknownFlag && !sayTheSame(candidate, *role, other)) {
            m_all.settle({&candidate, &other}, Role::Undecided);
        } else if (*role == Role::Kind || other.role == Role::UnknownFlag) {
            m_all.settle(other, Role::Unused);
            m_all.settle(candidate, *role);
        } else {
            m_all.settle(candidate, Role::Unused);
        }
    }

    void settleModes() {
        Candidates::List modes = m_all.where([](const Candidate& each) {
            return each.role == Role::Mode || (!each.isSettled && each.hint == Hint::Mode &&
                                               (each.holds == Candidate::Holds::Words ||
                                                (each.holds == Candidate::Holds::Numbers && each.isWhole)));
        });
        if (modes.empty() || m_all.hasAny({Role::Demands, Role::Period, Role::CumulativeFailures}))
            return;
        const auto hasSurvivors = [](const Candidate* each) {
            const Fates fates(*each->column, Role::Mode);
            for (qsizetype row = 0; row < each->values().size(); ++row) {
                if (fates.at(row) == Fate::Survived)
                    return true;
            }
            return false;
        };
        const auto telling = std::ranges::find_if(modes, hasSurvivors);
        Candidate& mode = m_all.has(Role::Mode)    ? *m_all.with(Role::Mode)
                          : telling == modes.end() ? *modes[0]
                                                   : **telling;
        m_hasSurvivingMode = hasSurvivors(&mode);
        // An empty cell or a 0 may stand for no failure, or for one whose mode is not known.
        const Candidates::List times = m_all.rowTimes();
        bool isInDoubt = mode.filled < (times.empty() ? mode.values().size() : times[0]->filled) ||
                         (!mode.column->holdsWords() && mode.least <= 0);
        if (mode.column->holdsWords()) {
            const WordTally tally(mode);
            isInDoubt = isInDoubt || tally.hasDoubtfulSurvivor() || tally.has("0") ||
                        tally.speaksOfSurvival() != m_hasSurvivingMode;
        }
        const bool isDecidedElsewhere = m_all.hasFates() || m_all.hasAny({Role::Lower, Role::Failures});
        // A repair with no cause, or a preventive one, is not censored for that.
        const bool areRepairs = !m_all.hasDates() && std::ranges::any_of(times, [](const Candidate* time) {
            return namesLength(time->title()) && !time->title().contains("durat", Qt::CaseInsensitive);
        });
        m_all.settle(mode, !isInDoubt || isDecidedElsewhere ? Role::Mode : areRepairs ? Role::Unused : Role::Undecided);
        m_hasSurvivingMode = m_hasSurvivingMode || mode.role == Role::Undecided;
    }

    bool couldTellFates(const Candidate& candidate) {
        if (m_all.hasAny({Role::Demands, Role::Failures, Role::CumulativeFailures}) || isOfTickets())
            return false;
        const WordTally tally(candidate);
        if (tally.speaksOfSurvival())
            return !m_all.has(Role::Lower);
        const bool isBystander =
            candidate.hint == Hint::Label || candidate.hint == Hint::Covariate || candidate.hint == Hint::Asset;
        const bool isMixed = candidate.column->words.size() > 1 || candidate.filled < candidate.values().size();
        const bool hasFlagWords = tally.of({FlagWord::Failed, FlagWord::Left, FlagWord::Interval}) > 0 ||
                                  (tally.has("s") && candidate.column->words.size() <= 2) ||
                                  (tally.of({FlagWord::Survived}) > 0 && !tally.has("c")) ||
                                  (tally.has("up") && tally.has("down")) || tally.holdsInitialsOfFates();
        return !m_all.has(Role::Lower) && isMixed && (tellsFates(candidate.hint) || (hasFlagWords && !isBystander));
    }

    Candidates& m_all;
    bool m_hasSurvivingMode = false;
};

} // namespace

void guessFateRoles(Candidates& candidates) {
    FateGuesser(candidates).run();
}

} // namespace nines::data
