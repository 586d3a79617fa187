#include "core/io/data/flag_words.h"

#include <QHash>
#include <QStringList>

namespace nines::data {

FlagWord flagWord(QStringView text) {
    static const QHash<QString, FlagWord> meanings = [] {
        QHash<QString, FlagWord> all;
        const auto add = [&](FlagWord meaning, const QString& words) {
            for (const QString& word : words.split(u','))
                all.insert(word, meaning);
        };
        add(FlagWord::Failed, "failed,fail,failure,exact,event,dead,died,uncensored,observed,guasto,rotto");
        add(FlagWord::Survived, "s,c,censored,censor,right,right censored,right-censored,suspended,suspension,survived,"
                                "survivor,alive,running,working,pass,passed,success,censurato,sospeso");
        add(FlagWord::Yes, "yes,y,true,t,sì,si,vero,ja,wahr,oui,vrai");
        add(FlagWord::No, "no,n,false,falso,nein,falsch,non,faux");
        add(FlagWord::F, "f");
        return all;
    }();
    return meanings.value(text.toString().toLower(), FlagWord::Other);
}

} // namespace nines::data
