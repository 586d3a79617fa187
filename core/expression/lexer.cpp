#include "core/expression/lexer.h"

#include "core/expression/names.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <array>
#include <optional>

namespace nines {
namespace {

struct SymbolSpelling {
    QStringView written;
    const char* meaning;
};

// Longer spellings come before their prefixes.
constexpr auto symbolSpellings = std::to_array<SymbolSpelling>({
    {u"<=", "<="}, {u">=", ">="}, {u"==", "=="}, {u"!=", "!="}, {u"<>", "!="}, {u"&&", "and"},
    {u"||", "or"}, {u"**", "^"},  {u"+", "+"},   {u"-", "-"},   {u"*", "*"},   {u"/", "/"},
    {u"^", "^"},   {u"(", "("},   {u")", ")"},   {u",", ","},   {u";", ";"},   {u"<", "<"},
    {u">", ">"},   {u"=", "="},   {u"!", "not"}, {u"#", "#"},   {u"−", "-"},   {u"×", "*"},
    {u"·", "*"},   {u"≤", "<="},  {u"≥", ">="},  {u"≠", "!="},  {u"%", "%"},   {u"∞", "inf"},
});

class Lexer {
public:
    explicit Lexer(const QString& source) : m_source(source) {}

    Token next() {
        skipWhile([](QChar c) { return c.isSpace(); });
        Token token{.begin = m_position};
        if (m_position < m_source.size())
            read(token);
        token.end = m_position;
        return token;
    }

private:
    static bool isDigit(QChar character) { return character >= '0' && character <= '9'; }

    QChar peek(int ahead = 0) const {
        return m_position + ahead < m_source.size() ? m_source[m_position + ahead] : QChar();
    }

    void skipWhile(bool (*belongs)(QChar)) {
        while (m_position < m_source.size() && belongs(peek()))
            ++m_position;
    }

    void read(Token& token) {
        if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1))))
            readNumber(token);
        else if (isNameStart(peek()))
            readWord(token);
        else if (peek() == '"' || peek() == '\'')
            readQuoted(token);
        else
            readSymbol(token);
    }

    void readNumber(Token& token) {
        skipWhile([](QChar c) { return isDigit(c) || c == '.'; });
        const int signLength = int(peek(1) == '+' || peek(1) == '-');
        if (peek().toLower() == 'e' && isDigit(peek(1 + signLength))) {
            m_position += 1 + signLength;
            skipWhile(isDigit);
        }
        token.kind = Token::Kind::Number;
        token.text = m_source.mid(token.begin, m_position - token.begin);
    }

    void readWord(Token& token) {
        skipWhile(isNamePart);
        token.text = canonicalName(m_source.mid(token.begin, m_position - token.begin));
        const bool isOperator = token.text == u"and" || token.text == u"or" || token.text == u"not";
        token.kind = isOperator ? Token::Kind::Symbol : Token::Kind::Word;
    }

    void readQuoted(Token& token) {
        const QChar quote = m_source[m_position++];
        token.kind = Token::Kind::Quoted;
        while (peek() != quote || peek(1) == quote) {
            if (m_position >= m_source.size())
                throwSyntaxError(m_source, token.begin, Tr::tr("this quotation mark is never closed"));
            token.text += peek();
            m_position += peek() == quote ? 2 : 1;
        }
        ++m_position;
    }

    void readSymbol(Token& token) {
        for (const SymbolSpelling& spelling : symbolSpellings) {
            if (QStringView(m_source).mid(m_position).startsWith(spelling.written)) {
                m_position += int(spelling.written.size());
                token.kind = Token::Kind::Symbol;
                token.text = spelling.meaning;
                return;
            }
        }
        throwSyntaxError(m_source, m_position, Tr::tr("the character “%1” has no meaning here").arg(peek()));
    }

    const QString& m_source;
    int m_position = 0;
};

} // namespace

std::vector<Token> tokenize(const QString& source) {
    Lexer lexer(source);
    std::vector<Token> tokens;
    do {
        tokens.push_back(lexer.next());
    } while (tokens.back().kind != Token::Kind::End);
    return tokens;
}

void throwSyntaxError(const QString& source, int position, const QString& cause) {
    constexpr int context = 40;
    const int first = std::max(position - context, 0);
    const QString excerpt = (first > 0 ? "…" : "") + source.mid(first, 2 * qsizetype(context)) +
                            (first + 2 * context < source.size() ? "…" : "");
    throw Error(Tr::tr("In “%1”, at character %2: %3.").arg(excerpt, QString::number(position + 1), cause));
}

} // namespace nines
