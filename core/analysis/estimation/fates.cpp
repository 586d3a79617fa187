#include "core/analysis/estimation/fates.h"

#include <QHash>

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

Fate fateOfAnswer(bool isYes, Role role) {
    if (role != Role::Censored && role != Role::Failed)
        return role == Role::UnknownFlag ? Fate::Unknown : Fate::Unreadable;
    return isYes == (role == Role::Censored) ? Fate::Survived : Fate::Failed;
}

Fate fateOfMode(const QString& word) {
    // A letter is the name of a mode, and "right" is a side.
    const bool isSurvivor = flagWord(word) == FlagWord::Survived && word.size() > 1 && word.toLower() != u"right";
    return isSurvivor || word.toLower() == u"none" ? Fate::Survived : word == u"0" ? Fate::Unknown : Fate::Failed;
}

Fate fateOfWord(const QString& word, Role role, bool areAnswers) {
    static const QHash<QString, Fate> kinds{
        {"l", Fate::Earlier}, {"r", Fate::Survived}, {"i", Fate::Between}, {"e", Fate::Failed}, {"none", Fate::Failed}};
    switch (word == u"1" ? FlagWord::Yes : word == u"0" ? FlagWord::No : flagWord(word)) {
    case FlagWord::Failed: return Fate::Failed;
    case FlagWord::Survived: return Fate::Survived;
    case FlagWord::Left: return Fate::Earlier;
    case FlagWord::Interval: return Fate::Between;
    case FlagWord::F: return areAnswers ? fateOfAnswer(false, role) : Fate::Failed;
    case FlagWord::Yes: return areAnswers ? fateOfAnswer(true, role) : Fate::Unreadable;
    case FlagWord::No: return areAnswers ? fateOfAnswer(false, role) : Fate::Unreadable;
    case FlagWord::Other: break;
    }
    return role == Role::Kind ? kinds.value(word.toLower(), Fate::Unreadable) : Fate::Unreadable;
}

} // namespace

FlagWord flagWord(QStringView text) {
    static const QHash<QString, FlagWord> meanings = [] {
        QHash<QString, FlagWord> all;
        const auto add = [&](FlagWord meaning, const QString& words) {
            for (QString word : words.split(u','))
                all.insert(word.remove(u' '), meaning);
        };
        add(FlagWord::Failed, "failed,fail,failure,exact,event,dead,died,death,uncensored,not censored,observed,broken,"
                              "guasto,rotto");
        add(FlagWord::Survived,
            "s,c,censored,censor,cens,right,right censored,suspended,suspension,susp,survived,survivor,alive,running,"
            "working,still running,still working,operating,operational,in service,unfailed,not failed,no failure,"
            "never failed,failure free,event free,without failure,"
            "did not fail,ok,run out,end of test,removed,withdrawn,retired,preventive,preventive maintenance,"
            "preventive replacement,pass,passed,success,censurato,sospeso,funzionante,in servizio,nessun guasto");
        add(FlagWord::Left, "left,left censored");
        add(FlagWord::Interval, "interval,interval censored");
        add(FlagWord::Yes, "yes,y,true,t,sì,si,vero,ja,wahr,oui,vrai");
        add(FlagWord::No, "no,n,false,falso,nein,falsch,non,faux");
        add(FlagWord::F, "f");
        return all;
    }();
    return meanings.value(text.toString().toLower().remove(u' ').remove(u'-').remove(u'_'), FlagWord::Other);
}

Fates::Fates(const DataSet::Column& column, Role role) : m_column(&column), m_role(role) {
    const auto count = [&](FlagWord kind) {
        return std::ranges::count_if(column.words, [kind](const QString& word) { return flagWord(word) == kind; });
    };
    const bool areAnswers = role != Role::Mode && count(FlagWord::Failed) + count(FlagWord::Survived) == 0 &&
                            count(FlagWord::F) < column.words.size();
    for (const QString& word : column.words)
        m_ofWords.push_back(role == Role::Mode ? fateOfMode(word) : fateOfWord(word, role, areAnswers));
    // Where only the survivors are marked, the rest have failed.
    if (role != Role::Mode && column.holdsWords() && count(FlagWord::Survived) == column.words.size())
        m_ofEmpty = Fate::Failed;
}

Fate Fates::at(qsizetype row) const {
    const double value = cellAt(*m_column, row);
    if (std::isnan(value))
        return m_ofEmpty;
    if (m_column->holdsWords())
        return m_ofWords.at(std::size_t(value));
    if (m_role == Role::Mode)
        return value == 0 ? Fate::Unknown : Fate::Failed;
    return value == 0 || value == 1 ? fateOfAnswer(value == 1, m_role) : Fate::Unreadable;
}

} // namespace nines::estimation
