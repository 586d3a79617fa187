#pragma once

#include <QString>

#include <vector>

namespace nines {

struct Token {
    enum class Kind { Number, Word, Quoted, Symbol, End };

    Kind kind = Kind::End;
    QString text; ///< a quoted name without its quotes; a symbol in its plainest spelling, so `&&` is "and"
    int begin = 0;
    int end = 0;

    bool is(const char* symbol) const { return kind == Kind::Symbol && text == QLatin1String(symbol); }
    bool isName() const { return kind == Kind::Word || kind == Kind::Quoted; }
};

/// Splits an expression into tokens, the last of which is `End`. Throws at a character that has no meaning.
std::vector<Token> tokenize(const QString& source);

/// Throws an `Error` that shows the expression and the column of a fault.
[[noreturn]] void throwSyntaxError(const QString& source, int position, const QString& cause);

} // namespace nines
