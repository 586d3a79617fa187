#include "core/expression/shorthand.h"

#include "core/expression/functions.h"
#include "core/expression/lexer.h"
#include "core/expression/names.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <QHash>

namespace nines {
namespace {

const Function* measureMeantBy(const QString& word) {
    static const QHash<QString, QString> shortNames = {
        {"A", "availability"},  {"U", "unavailability"}, {"Q", "unavailability"}, {"R", "reliability"},
        {"F", "unreliability"}, {"mttr", "mdt"},         {"mttff", "mttf"}};
    const QString name = word.size() == 1 ? word : word.toLower();
    const Function* function = findFunction(shortNames.value(name, name));
    const bool isOfWholeModel = function && function->kind == Function::Kind::Measure &&
                                function->arguments.find_first_of("SE") == std::string_view::npos;
    return isOfWholeModel ? function : nullptr;
}

/// The index of the bracket that closes the one at `open`, or that of the end. Counts the separators between them.
std::size_t closingBracket(const std::vector<Token>& tokens, std::size_t open, int& separators) {
    int depth = 0;
    for (std::size_t i = open; i + 1 < tokens.size(); ++i) {
        depth += int(tokens[i].is("(")) - int(tokens[i].is(")"));
        separators += int(depth == 1 && (tokens[i].is(",") || tokens[i].is(";")));
        if (depth == 0)
            return i;
    }
    return tokens.size() - 1;
}

} // namespace

QString withMeasuresSpelledOut(const QString& text, const QString& model, const QString& time,
                               const QStringList& taken) {
    std::vector<Token> tokens;
    try {
        tokens = tokenize(text);
    } catch (const Error&) {
        return text;
    }
    QString result;
    int done = 0;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& word = tokens[i];
        const bool isCall = tokens[i + 1].is("(");
        const Function* called = word.kind == Token::Kind::Word && isCall ? findFunction(word.text) : nullptr;
        const Function* meant = word.kind == Token::Kind::Word ? measureMeantBy(word.text) : nullptr;
        int separators = 0;
        const std::size_t last = isCall ? closingBracket(tokens, i + 1, separators) : i;
        const bool isName = taken.contains(word.text) || tokens[i + 1].is("=") || (i > 0 && tokens[i - 1].is("#"));
        if (!meant || (!isCall && isName) || tokens[last].kind == Token::Kind::End) {
            // The arguments of these are the names of states and the like, whatever they look like.
            if (called && called->kind != Function::Kind::Operator && called->kind != Function::Kind::With)
                i = last;
            continue;
        }
        QString given = isCall ? text.mid(tokens[i + 1].end, tokens[last].begin - tokens[i + 1].end).trimmed() : "";
        const bool isTime =
            meant->arguments.size() > 1 && separators == 0 && !given.isEmpty() &&
            (tokens[i + 2].kind == Token::Kind::Number || taken.contains(tokens[i + 2].text) || given == u"t");
        if (isTime && given == u"t" && !taken.contains(given))
            given = time;
        QString arguments = isTime ? quotedName(model) + ", " + given : given.isEmpty() ? quotedName(model) : given;
        if (!isTime && separators == 0 &&
            (meant->arguments.ends_with('T') || (time == u"t" && meant->arguments.size() > 1)))
            arguments += ", " + time;
        result += text.mid(done, word.begin - done) + meant->name + '(' + arguments + ')';
        done = tokens[last].end;
        i = last;
    }
    return result + text.mid(done);
}

QString measureHint(const QString& text) {
    const QString call = withMeasuresSpelledOut(text, "top", "1 y");
    return call == text ? QString() : ' ' + Tr::tr("For that measure, write %1.").arg(call);
}

} // namespace nines
