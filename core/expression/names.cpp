#include "core/expression/names.h"

#include "core/support/tr.h"

#include <QSet>

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace nines {
namespace {

struct GreekLetter {
    const char* word;
    char16_t letter;
};

constexpr auto greekAlphabet = std::to_array<GreekLetter>({
    {"alpha", u'α'}, {"beta", u'β'},   {"gamma", u'γ'}, {"delta", u'δ'},  {"epsilon", u'ε'}, {"zeta", u'ζ'},
    {"eta", u'η'},   {"theta", u'θ'},  {"kappa", u'κ'}, {"lambda", u'λ'}, {"mu", u'μ'},      {"mu", u'µ'},
    {"nu", u'ν'},    {"xi", u'ξ'},     {"pi", u'π'},    {"rho", u'ρ'},    {"sigma", u'σ'},   {"tau", u'τ'},
    {"phi", u'φ'},   {"chi", u'χ'},    {"psi", u'ψ'},   {"omega", u'ω'},  {"Gamma", u'Γ'},   {"Delta", u'Δ'},
    {"Theta", u'Θ'}, {"Lambda", u'Λ'}, {"Sigma", u'Σ'}, {"Phi", u'Φ'},    {"Omega", u'Ω'},
});

/// Levenshtein distance.
int editDistance(const QString& a, const QString& b) {
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        int diagonal = row[0]++;
        for (qsizetype j = 0; j < b.size(); ++j) {
            const int best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + int(letter != b[j])});
            diagonal = std::exchange(row[j + 1], best);
        }
    }
    return row.back();
}

} // namespace

QChar greekLetter(QStringView word) {
    for (const GreekLetter& entry : greekAlphabet) {
        if (word == QLatin1String(entry.word))
            return entry.letter;
    }
    return {};
}

QString greekWord(QChar letter) {
    for (const GreekLetter& entry : greekAlphabet) {
        if (letter == entry.letter)
            return entry.word;
    }
    return {};
}

QString canonicalName(const QString& name) {
    if (name.isEmpty() || name[0].unicode() < 0x80 || (name.size() > 1 && name[1].isLetter()))
        return name;
    const QString word = greekWord(name[0]);
    return word.isEmpty() ? name : word + name.mid(1);
}

bool isNameStart(QChar character) {
    return character.isLetter() || character == '_';
}

bool isNamePart(QChar character) {
    return character.isLetterOrNumber() || character == '_' || character == '.';
}

bool isPlainName(const QString& name) {
    static const QSet<QString> reserved = {"and", "or", "not", "true", "false", "inf"};
    return !name.isEmpty() && isNameStart(name[0]) && std::all_of(name.begin(), name.end(), isNamePart) &&
           !reserved.contains(name) && canonicalName(name) == name;
}

QString quotedName(const QString& name) {
    return isPlainName(name) ? name : '"' + QString(name).replace('"', "\"\"") + '"';
}

QString uniqueName(const QString& base, const QStringList& taken) {
    const QSet<QString> used(taken.begin(), taken.end());
    if (!used.contains(base))
        return base;
    QString stem = base;
    while (!stem.isEmpty() && stem.back().isDigit())
        stem.chop(1);
    // A title of several words is numbered as one writes it, and a name so that an expression can hold it.
    if (stem.contains(' ') && !stem.endsWith(' ') && stem == base)
        stem += ' ';
    int number = 2;
    while (used.contains(stem + QString::number(number)))
        ++number;
    return stem + QString::number(number);
}

QString suggestion(const QString& name, const QStringList& candidates) {
    constexpr qsizetype longestCompared = 80;
    int bestDistance = name.size() > 5 ? 3 : name.size() > 2 ? 2 : 1;
    QString best;
    for (const QString& candidate : candidates) {
        if (std::abs(candidate.size() - name.size()) >= bestDistance || name.size() > longestCompared)
            continue;
        const int distance = editDistance(name.toLower(), candidate.toLower());
        if (distance < bestDistance) {
            bestDistance = distance;
            best = candidate;
        }
    }
    return best.isEmpty() ? QString() : " " + Tr::tr("Did you mean “%1”?").arg(best);
}

} // namespace nines
