#include "core/io/data/titles.h"

#include "core/io/data/flag_words.h"

#include <QRegularExpression>

#include <vector>

namespace nines::data {
namespace {

/// "timeToFailure_(h)" gives "time to failure".
QString wordsOf(const QString& title) {
    constexpr qsizetype longest = 200;
    static const QRegularExpression remark(R"((?<=\S)\s*[(\[].*[)\]])");
    static const QRegularExpression hump("(?<=[a-z])(?=[A-Z][a-z])");
    static const QRegularExpression accent(R"(\p{Mn})");
    static const QRegularExpression gap(R"([^\p{L}#]+)");
    QString words = title.left(longest).normalized(QString::NormalizationForm_KD);
    return words.remove(accent).remove(remark).replace(hump, " ").replace(gap, " ").trimmed().toLower();
}

/// A title may explain its flags, whatever it calls them: "Status (0 = failed)".
Hint hintOfLegend(const QString& title) {
    static const QRegularExpression legend(R"(\b([01])\s*(?:=|:|if|is|for)\s*(\p{L}+))");
    const QRegularExpressionMatch match = legend.match(title);
    const FlagWord word = flagWord(match.capturedView(2));
    if (word != FlagWord::Failed && word != FlagWord::Survived)
        return Hint::None;
    return (word == FlagWord::Failed) == (match.captured(1) == u"1") ? Hint::Status : Hint::Censored;
}

struct Rule {
    Hint hint;
    QRegularExpression pattern;
};

/// The first that matches holds.
std::vector<Rule> makeRules() {
    const auto has = [](const QString& words) { return "(?=.*\\b(" + words + ")\\b)"; };
    const auto is = [](const QString& words) { return "(" + words + ")$"; };
    const QString time =
        has("times?|temp[oi]|t|ttf|ttr|life|lives|lifetimes?|age|durations?|durata|vita|hours?|hrs|ore|"
            "minutes|seconds|days|giorni|weeks|months|years|cycles|cicli|km|miles|mileage|uptime|downtime");
    const QString censored = has("(is|right)?cens\\w*|susp\\w*|sospes\\w*|survived|survivors?|alive|running|working|"
                                 "(not|no|non) ?fail\\w*|unfailed");
    const QString failures = has("failures|faults|defects|bugs|errors|events|deaths|guasti|fc");
    const QString failure = has("(is)?fail(ed|ure)?|fault|event|dead|death|died|guasto|evento");
    const QString cumulative = has("cum|cumul\\w*|cfc");
    const QString bound = "( (bound|limit|time|end|inspection))?";
    const std::vector<std::pair<Hint, QString>> patterns{
        {Hint::Label, has("id|serial|index|idx|date|timestamp|mode|cause|code")},
        {Hint::Status, has("(un|not |non )censored")},
        {Hint::DoubtfulFlag, has("left|interval") + censored},
        {Hint::SurvivorTime, censored + has("times?|temp[oi]")},
        {Hint::Time, has("running|working") + time},
        {Hint::DoubtfulFlag, has("cens\\w*|susp\\w*") + failure},
        {Hint::Censored, censored},
        {Hint::Lower, is("((time|interval|t) )?(lower|left|from|start|low|lo|lb|inferiore|da|inizio)" + bound)},
        {Hint::Upper, is("((time|interval|t) )?(upper|right|to|end|high|hi|ub|superiore|fine)" + bound)},
        {Hint::CumulativeFailures, cumulative + failures},
        {Hint::Cumulative, cumulative},
        {Hint::Interval, has("intervals?|intervall[oi]|tbf|between|inter ?(failure|arrival)\\w*|gaps?")},
        {Hint::Demands, has("demands?|trials|attempts|tests|richieste|prove")},
        {Hint::Failures, failures + has("per|number|count")},
        {Hint::FailureTime, time + "(" + failure + "|" + failures + ")"},
        {Hint::Time, time},
        {Hint::Period, has("period|periodo|week|settimana|month|mese|day|giorno")},
        {Hint::Failures, failures},
        {Hint::Status, has("status|stato|observed|delta") + "|" + failure},
        {Hint::Count, has("counts?|freq|frequency|quantity|qty|weight|quantita|conteggio|number in state")},
        {Hint::Number, is("#|n|no|nr|num|number|numero|units|number of units")},
        {Hint::Label, is("i|row|unit|item|obs|case|subject|specimen")},
    };
    std::vector<Rule> rules;
    for (const auto& [hint, pattern] : patterns)
        rules.push_back({hint, QRegularExpression("^(" + pattern + ")")});
    return rules;
}

} // namespace

Hint hintOf(const QString& title) {
    static const std::vector<Rule> rules = makeRules();
    if (const Hint explained = hintOfLegend(title); explained != Hint::None)
        return explained;
    const QString words = wordsOf(title);
    for (const Rule& rule : rules) {
        if (rule.pattern.match(words).hasMatch())
            return rule.hint;
    }
    return Hint::None;
}

bool promisesNumbers(Hint hint) {
    return hint == Hint::Time || hint == Hint::FailureTime || hint == Hint::Lower || hint == Hint::Upper ||
           hint == Hint::Count || hint == Hint::Failures || hint == Hint::Demands;
}

} // namespace nines::data
