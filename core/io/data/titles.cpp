#include "core/io/data/titles.h"

#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/fates.h"

#include <QRegularExpression>

#include <array>
#include <vector>

namespace nines::data {
namespace {

using estimation::FlagWord;

/// "timeToFailure_(h)" gives "time to failure".
QString wordsOf(const QString& title) {
    constexpr qsizetype longest = 200;
    static const QRegularExpression remark(R"((?<=\S)\s*[(\[].*[)\]])");
    static const QRegularExpression hump("(?<=[a-z])(?=[A-Z][a-z])");
    static const QRegularExpression accent(R"(\p{Mn})");
    static const QRegularExpression gap(R"([^\p{L}#]+)");
    static const QRegularExpression contraction(R"(n['’]t\b)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression number(R"(\bno\.)", QRegularExpression::CaseInsensitiveOption);
    QString words = title.left(longest).normalized(QString::NormalizationForm_KD).replace(number, "number ");
    words.replace(contraction, " not");
    return words.remove(accent).remove(remark).replace(hump, " ").replace(gap, " ").trimmed().toLower();
}

/// "failure free", "never failed", "removed without a fault".
constexpr const char* deniedFailure =
    "(fail\\w*|faults?|events?|defects?|errors?|deaths?) ?(free|less)|no (fault|event|death|defect)|"
    "(never|not|non|without|w o|zero|free of|free from|removed before|senza|mai|nessun) "
    "(\\w+ )?(fail\\w*|faults?|faulty|events?|defects?|errors?|deaths?|dead|died?|guast\\w+|event[oi])";

/// A title may explain its flags, whatever it calls them: "Status (0 = failed)".
Hint hintOfLegend(const QString& title) {
    static const QRegularExpression legend(R"(\b([01])\s*(?:=|:|if|is|for)\s*((\p{L}+)(?:[ -]\p{L}+){0,2}))");
    static const QRegularExpression denial(QString("^(%1|no failures?)\\b").arg(deniedFailure));
    const QRegularExpressionMatch match = legend.match(title);
    const FlagWord word =
        wordsOf(match.captured(2)).contains(denial) ? FlagWord::Survived : estimation::flagWord(match.capturedView(3));
    if (word != FlagWord::Failed && word != FlagWord::Survived)
        return Hint::None;
    return (word == FlagWord::Failed) == (match.captured(1) == u"1") ? Hint::Status : Hint::Censored;
}

QString has(const QString& words) {
    return "(?=.*\\b(" + words + ")\\b)";
}

QString is(const QString& words) {
    return "(" + words + ")$";
}

QRegularExpression patternOf(const QString& pattern) {
    return QRegularExpression("^(" + pattern + ")");
}

constexpr const char* plainAssets = "asset|equipment|equip|machine|device|host|hostname|server|cmdb|configuration item|"
                                    "macchina|apparato|apparecchiatura|impianto";
constexpr const char* otherAssets = "system|sys|service|component|ci|tag|site|node|line|link|circuit|unit|item|plant|"
                                    "station|monitor|application|app|pump|engine|turbine|vehicle|truck|valve|motor|"
                                    "generator|serial|sistema|servizio|componente|linea|pompa";

using Patterns = std::vector<std::pair<Hint, QString>>;

/// For titles that say nothing of times or counts.
Patterns bystanderPatterns() {
    return {
        {Hint::Asset, has(plainAssets) + '|' + is(QString("(%1)( (name|no|nr|number|#))?").arg(otherAssets))},
        {Hint::Label, is("i|fn|row|rownames|obs|case|subject|patient|specimen|sample|rank|order|unnamed")},
        {Hint::Label, has("ticket|incident|name|nome|ref|reference|key|url|description|descrizione|summary|title")},
        {Hint::Covariate,
         has("cost|costs|costo|price|prezzo|eur|usd|priority|priorita|severity|gravita|impact|urgency|level|rating|"
             "score|"
             "temp|temperature|temperatura|celsius|kelvin|degrees|volts?|voltage|kv|tensione|current|amps|load|carico|"
             "stress|strain|pressure|pressione|humidity|umidita|speed|rpm|power|size|length|height|dose|"
             "sex|gender|race|group|gruppo|grp|treat\\w*|trt|rx|arm|batch|lot|lotto|model|modello|make|brand|"
             "manufacturer|vendor|supplier|location|region|area|side|position|eye|shift|team|owner|assign\\w*|operator|"
             "technician|customers?|year|anno")},
    };
}

/// The first that matches holds.
Patterns titlePatterns() {
    const QString time =
        has("times?|temp[oi]|t|ttf|ttr|life|lives|lifetimes?|durations?|durata|vita|hours?|hrs|ore|"
            "minutes|seconds|days|giorni|weeks|months|years|cycles|cicli|km|miles|mileage|uptime|downtime");
    const QString age = has("age");
    const QString censored = has("(is|right)?cens\\w*|susp\\w*|sospes\\w*|survived|survivors?|alive|running|working|"
                                 "(not|no|non) ?fail\\w*|unfailed");
    const QString failures = has("failures|faults|defects|bugs|errors|events|deaths|guasti|fc");
    const QString failure = has("(is)?fail(ed|ure)?|fault|event|dead|death|died|guasto|evento");
    const QString denial = has(deniedFailure) + "(?!" + time + '|' + age + ')';
    const QString cumulative = has("cum|cumul\\w*");
    const QString units = "hours|days|weeks|months|years|minutes|cycles|miles|km|kilometers";
    const QString before = "((time|interval|t|state|age|" + units + ") )?";
    const QString after = "( (bound|limit|time|end|inspection))?( (" + units + "))?";
    const QString counts = "counts?|freq|frequency|quantity|qty|weights?|quantita|conteggio";
    const QString counted = "(of|units?|items?|cases?|parts?|total|row|obs|observations?|samples?|di|unita)";
    Patterns patterns{
        {Hint::Mode, has("modes?|causes?|modo|causa|mechanism|reason|motivo") + '|' +
                         is("(failure|fault|outage) (type|code|class|category)|type of failure|tipo( di)? guasto")},
        {Hint::Asset, has(QString("%1|%2").arg(plainAssets, otherAssets)) + has("id|code") + '|' + has("serial")},
        {Hint::Label, has("id|index|idx|date|timestamp|code")},
        {Hint::Doubtful,
         has("trunc\\w*") + has("right|type|kind|upper") + '|' + has("at risk|n risk|risk set|tested|sample size")},
        {Hint::Entry, has("entry|enter|entered|ltrunc\\w*|trunc\\w*|ingresso|(observed|watched|monitored) (from|since)|"
                          "(age|time|hours) at (start|install\\w*)|(start|starting|initial) age")},
        {Hint::Status, has("(un|not |non )censored") + '|' + is("fustat|(event|failure|death) (indicator|flag)")},
        {Hint::DoubtfulFlag, has("left|interval") + censored},
        {Hint::DoubtfulFlag,
         has("(not|never|non|no longer) (running|working|alive|surviv\\w*|suspended)") + "(?!" + time + ')'},
        {Hint::Life, denial + has("survival|period|interval|operation|distance")},
        {Hint::DoubtfulFlag, denial + has("status|indicator|or")},
        {Hint::Censored, denial},
        {Hint::SurvivorTime, censored + has("times?|temp[oi]")},
        {Hint::Time, has("running|working") + time},
        {Hint::DoubtfulFlag, has("cens\\w*|susp\\w*") + failure},
        {Hint::Censor, is("cens|censor|cnsr|cens(or|oring)? (indicator|status|ind)")},
        {Hint::Censored, censored},
        {Hint::Lower, is(before + "(lower|left|from|low|lo|lb|inferiore|da)" + after + "|last inspect\\w*")},
        {Hint::Upper, is(before + "(upper|right|to|high|hi|ub|superiore)" + after)},
        {Hint::Start, is(before + "(t?start|begin|inizio)" + after)},
        {Hint::End, is(before + "(end|fine)" + after)},
        {Hint::CumulativeFailures, cumulative + failures + '|' + has("cfc")},
        {Hint::Cumulative, cumulative},
        {Hint::Interval,
         has("intervals?|intervall[oi]|tbf|between|inter ?(failure|arrival)\\w*|gaps?") + '|' + is("if")},
        {Hint::Inspected, is("((number|no|n|units) )?(inspected|examined)")},
        {Hint::Demands, has("demands?|trials|attempts|tests|richieste|prove")},
        {Hint::Failures, failures + has("per|number|count")},
        {Hint::FailureTime, "(" + time + '|' + age + ")(" + failure + '|' + failures + ")"},
        {Hint::Life, age + has("exit|end|removal")},
        {Hint::Age, age},
        {Hint::Time, time},
        {Hint::Period, has("period|periodo|week|settimana|month|mese|day|giorno")},
        {Hint::Failures, failures},
        {Hint::Status, has("status|stato|observed|delta") + "|" + failure},
        {Hint::Count, is(QString("(%2 )*(%1)( %2)*|number in state").arg(counts, counted))},
        {Hint::Units, is("n|(n |(number|no) of )?units|(number|no) of (items|parts|devices|samples)")},
        {Hint::Doubtful, has(counts) + "|(number|num|no|n) of "},
        {Hint::Number, is("#|no|nr|num|number|numero")},
        {Hint::Life, has("survival|surv|[fs]u?time|survtime|lifespan|follow ?up|tte|mttf|mttr|mtbf|kilomet(er|re)s|"
                         "[a-z]+cycles|outages?|repairs?|riparazion[ei]|fermo") +
                         '|' + is("exit|t?stop|ft")},
    };
    const Patterns bystanders = bystanderPatterns();
    patterns.insert(patterns.end(), bystanders.begin(), bystanders.end());
    return patterns;
}

} // namespace

Hint hintOf(const QString& title) {
    static const auto rules = [] {
        std::vector<std::pair<Hint, QRegularExpression>> all;
        for (const auto& [hint, pattern] : titlePatterns())
            all.emplace_back(hint, patternOf(pattern));
        return all;
    }();
    static const QRegularExpression physicalUnit(R"([(\[](kg|g|lbs?|[km]?hz)[)\]])",
                                                 QRegularExpression::CaseInsensitiveOption);
    if (const Hint explained = hintOfLegend(title); explained != Hint::None)
        return explained;
    const QString words = wordsOf(title);
    for (const auto& [hint, pattern] : rules) {
        if (pattern.match(words).hasMatch())
            return hint == Hint::Count && title.contains(physicalUnit) ? Hint::Covariate : hint;
    }
    return estimation::unitInTitle(title).isEmpty() ? Hint::None : Hint::Life;
}

bool promisesNumbers(Hint hint) {
    return hint == Hint::Time || hint == Hint::FailureTime || hint == Hint::Lower || hint == Hint::Upper ||
           hint == Hint::Start || hint == Hint::End || hint == Hint::Count || hint == Hint::Failures ||
           hint == Hint::Demands;
}

bool tellsFates(Hint hint) {
    return hint == Hint::Censored || hint == Hint::Censor || hint == Hint::Status || hint == Hint::DoubtfulFlag;
}

bool namesLength(const QString& title) {
    static const QRegularExpression length =
        patternOf(has("durations?|durata|down ?time|m?ttr|outages?|repairs?|riparazion[ei]|fermo|elapsed|"
                      "time to (restore|recover|resolve|resolution)|(minutes|hours) down"));
    return wordsOf(title).contains(length);
}

bool namesStrength(const QString& title) {
    static const QRegularExpression strength =
        patternOf(has("volts?|voltage|kv|load|stress|strain|pressure|carico|tensione"));
    return wordsOf(title).contains(strength);
}

bool namesKind(const QString& title) {
    static const QRegularExpression kind = patternOf(has("cens\\w*") + '|' + is("kind|type|tipo|state|status|event"));
    return wordsOf(title).contains(kind);
}

bool namesPlace(const QString& title) {
    static const QRegularExpression place = patternOf(has("location|region|area|position|side"));
    return wordsOf(title).contains(place);
}

bool namesRemoval(const QString& title) {
    static const QRegularExpression removal = patternOf(
        has("remov\\w*|retire\\w*|decommission\\w*|uninstall\\w*|withdraw\\w*|scrap\\w*|dispos\\w*|censor\\w*|"
            "suspen\\w*|last seen|rimozione|dismissione") +
        "(?!.*\\b(fail\\w*|due|planned|scheduled|estimated|expected)\\b)");
    return wordsOf(title).contains(removal);
}

bool plainlyNamesAsset(const QString& title) {
    static const QRegularExpression asset = patternOf(has(plainAssets) + "(?!.*\\b(type|class|group|model|tipo)\\b)");
    return wordsOf(title).contains(asset);
}

Moment momentOf(const QString& title) {
    static const std::array<std::pair<Moment, QRegularExpression>, 4> rules{
        {{Moment::Unknown, patternOf(has("updated?|modified|due|planned|scheduled|estimated|expected|acknowledged?"))},
         {Moment::Installation,
          patternOf(
              "(?!.*\\b(back|return\\w*)\\b)" +
              has("install\\w*|commission\\w*|in service|manufactur\\w*|purchase\\w*|deployed|messa in servizio"))},
         {Moment::Restoration,
          patternOf(has("restor\\w*|resol\\w*|repair(ed)?|recover\\w*|end(ed|s)?|endtime|enddate|up|closed?|cleared|"
                        "fixed|finish\\w*|complete\\w*|restart\\w*|resumed?|to|until|back|return\\w*|online|"
                        "ripristin\\w*|fine|chiusura|risol\\w*|ende|fin") +
                    "(?!.*\\brepair start)")},
         {Moment::Failure,
          patternOf(has("fail\\w*|fault|open(ed)?|start(ed|s)?|starttime|startdate|begin|began|down|from|"
                        "occur\\w*|created|reported|detected|outage|trip(ped)?|breakdown|offline|"
                        "inizio|guasto|apertura|beginn|ausfall|debut"))}}};
    const QString words = wordsOf(title);
    for (const auto& [moment, pattern] : rules) {
        if (words.contains(pattern))
            return moment;
    }
    return Moment::Unknown;
}

} // namespace nines::data
