#include "core/io/exchange/name_pool.h"

#include "core/expression/names.h"

#include <algorithm>

namespace nines::exchange {

QString NamePool::claim(const QString& name) {
    if (m_taken.contains(name))
        return fresh(name);
    m_taken << name;
    return name;
}

QString NamePool::fresh(const QString& name) {
    QString candidate = name;
    while (m_taken.contains(candidate) || m_reserved.contains(candidate)) {
        int& number = m_lastNumbers[name];
        number = std::max(number + 1, 2);
        candidate = name + m_separator + QString::number(number);
    }
    m_taken << candidate;
    return candidate;
}

QString plainName(const QString& name) {
    QString plain = canonicalName(name);
    std::replace_if(plain.begin(), plain.end(), [](QChar character) { return !isNamePart(character); }, QChar('_'));
    return isPlainName(plain) ? plain : '_' + plain;
}

QString someOf(const QStringList& names) {
    constexpr qsizetype mostShown = 6;
    return "“" + names.mid(0, mostShown).join("”, “") + (names.size() > mostShown ? "”, …" : "”");
}

} // namespace nines::exchange
