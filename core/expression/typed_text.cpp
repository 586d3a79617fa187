#include "core/expression/typed_text.h"

#include "core/expression/functions.h"
#include "core/expression/lexer.h"
#include "core/support/error.h"

#include <QHash>

namespace nines {
namespace {

bool joinsDigits(const std::vector<Token>& tokens, std::size_t index) {
    if (index == 0 || !tokens[index].is(","))
        return false;
    const Token& before = tokens[index - 1];
    const Token& after = tokens[index + 1];
    return before.kind == Token::Kind::Number && after.kind == Token::Kind::Number && before.end + 1 == after.begin &&
           !before.text.contains('.') && !before.text.contains('e', Qt::CaseInsensitive) && !after.text.contains('.');
}

bool looksLikeThousands(const Token& before, const Token& after) {
    return after.text.size() == 3 && before.text.size() <= 3 && !before.text.startsWith('0');
}

struct Bracket {
    bool takesSeveralArguments = false;
    bool hasSemicolon = false;
    bool hasClearComma = false;
    std::vector<std::size_t> commasBetweenDigits;
};

/// Marks the commas that are decimal commas.
std::vector<bool> findDecimalCommas(const std::vector<Token>& tokens, bool commaLocale) {
    std::vector<bool> decimal(tokens.size());
    std::vector<Bracket> open(1);
    const auto close = [&] {
        const Bracket& bracket = open.back();
        if (!bracket.takesSeveralArguments || bracket.hasSemicolon || (bracket.hasClearComma && commaLocale)) {
            for (const std::size_t i : bracket.commasBetweenDigits)
                decimal[i] = commaLocale || !looksLikeThousands(tokens[i - 1], tokens[i + 1]);
        }
        open.pop_back();
    };
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].is("(")) {
            const Function* function = i > 0 ? findFunction(tokens[i - 1].text) : nullptr;
            open.push_back({.takesSeveralArguments = function && function->arguments.size() > 1});
        } else if (tokens[i].is(")") && open.size() > 1) {
            close();
        } else if (joinsDigits(tokens, i)) {
            open.back().commasBetweenDigits.push_back(i);
        } else {
            open.back().hasSemicolon |= tokens[i].is(";");
            open.back().hasClearComma |= tokens[i].is(",") && tokens[i + 1].begin > tokens[i].end;
        }
    }
    while (!open.empty())
        close();
    return decimal;
}

/// The unit that a word spells, in English or Italian, or an empty string.
QString unitSpeltBy(const QString& word) {
    static const QHash<QString, QString> units = [] {
        QHash<QString, QString> all;
        for (const char* spellings :
             {"s sec secs second seconds secondo secondi", "min mins minute minutes minuto minuti",
              "h hr hrs hour hours ora ore", "d day days giorno giorni", "y yr yrs year years anno anni", "FIT fit"}) {
            const QStringList words = QString(spellings).split(' ');
            for (const QString& spelling : words)
                all.insert(spelling, words.first());
        }
        return all;
    }();
    return units.value(word.size() > 1 ? word.toLower() : word);
}

} // namespace

QString withPlainUnits(const QString& typed, const QStringList& taken) {
    static const QStringList infinities = {"infinite", "infinity", "infinito", "infiniti", "inf"};
    std::vector<Token> tokens;
    try {
        tokens = tokenize(typed);
    } catch (const Error&) {
        return typed;
    }
    QString text = typed;
    for (std::size_t i = tokens.size(); i-- > 0;) {
        const Token& token = tokens[i];
        const auto replaceFrom = [&](int begin, const QString& with) { text.replace(begin, token.end - begin, with); };
        const bool isFree = token.kind == Token::Kind::Word && !taken.contains(token.text);
        if (token.is("inf") || (isFree && tokens.size() == 2 && infinities.contains(token.text.toLower())))
            replaceFrom(token.begin, "inf");
        const QString unit = token.kind == Token::Kind::Word && i > 0 ? unitSpeltBy(token.text) : QString();
        if (unit.isEmpty())
            continue;
        const Token& before = tokens[i - 1];
        const bool isPer = (before.is("/") && isFree) || (before.kind == Token::Kind::Word && before.text == u"per");
        if (isPer && i > 1 && unit != u"FIT")
            replaceFrom(tokens[i - 2].end, "/(1 " + unit + ')');
        else if (before.kind == Token::Kind::Number && !tokens[i + 1].is("("))
            replaceFrom(token.begin, unit);
    }
    return text;
}

QString storedExpression(const QString& typed, const QLocale& locale) {
    QString text = typed.trimmed();
    std::vector<Token> tokens;
    try {
        tokens = tokenize(text);
    } catch (const Error&) {
        return text; // Kept as typed, so that the problem list can point at the fault.
    }
    const std::vector<bool> decimal = findDecimalCommas(tokens, locale.decimalPoint() == ",");
    for (std::size_t i = tokens.size(); i-- > 0;) {
        const Token& token = tokens[i];
        if (decimal[i] || token.is(";"))
            text[token.begin] = decimal[i] ? '.' : ',';
        else if (token.kind == Token::Kind::Word)
            text.replace(token.begin, token.end - token.begin, token.text);
    }
    return text;
}

} // namespace nines
