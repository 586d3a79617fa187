#include "core/io/exchange/sharpe/script.h"

#include "core/io/exchange/sharpe/model_parser.h"
#include "core/support/tr.h"

#include <QScopedValueRollback>

namespace nines::exchange::sharpe {
namespace {

QStringList readParameters(Scanner& scanner) {
    QStringList names;
    if (!scanner.accept(u"("))
        return names;
    while (!scanner.accept(u")")) {
        if (!names.isEmpty())
            scanner.expect(u",");
        names << scanner.expectIdentifier();
    }
    return names;
}

class ScriptParser {
public:
    explicit ScriptParser(Lines lines) : m_lines(std::move(lines)) {}

    Script parse() {
        m_script.remarks = m_lines.heading();
        while (m_lines.peek()) {
            if (!m_lines.peek()->isEnd())
                statement(m_script.statements, 0);
            else if (m_lines.peek()->origin.files.size() > 1)
                m_lines.skip(); // it ends only the included file
            else
                break;
        }
        if (!m_lines.peek())
            m_script.summary << Tr::tr("The file lacks its final “end”. Check that it is not cut short.");
        while (m_lines.peek() && m_lines.peek()->isEnd())
            m_lines.skip();
        if (const Line* rest = m_lines.peek())
            m_script.summary << Tr::tr("From line %1 on, the text follows the file's final “end” and is left out.")
                                    .arg(rest->origin.line);
        return std::move(m_script);
    }

private:
    using Block = std::vector<Statement>;
    using Kind = Statement::Kind;

    QString nextWord() const { return m_lines.peek()->firstWord().toLower(); }

    /// Starts a statement from the next line, of which `read` gets what follows the keyword.
    template <class Read>
    Statement begin(Kind kind, Read&& read) {
        Statement statement{.kind = kind, .origin = m_lines.peek()->origin};
        m_lines.read([&](Scanner& scanner, FormulaParser& parser) {
            scanner.identifier();
            read(statement, scanner, parser);
        });
        return statement;
    }

    void statement(Block& block, int depth) {
        m_lines.limitDepth(depth);
        const Line line = *m_lines.peek();
        const QString word = nextWord();
        if (word == u"bind")
            bind(block);
        else if (word == u"if")
            block.push_back(condition(depth));
        else if (m_inFunction)
            block.push_back(functionValue(line, word));
        else if (word == u"include")
            m_lines.include(line.text.mid(word.size()).remove('"').trimmed());
        else if (word == u"var")
            block.push_back(begin(Kind::Var, [&](auto&... parts) { readAssignment(parts...); }));
        else if (word == u"func" || word == u"poly")
            block.push_back(function(word == u"func" ? Kind::Func : Kind::Poly));
        else if (word == u"expr")
            block.push_back(begin(Kind::Expr, readResults));
        else if (word == u"eval")
            block.push_back(begin(Kind::Eval, readTable));
        else if (word == u"cdf" || word == u"pqcdf" || word == u"reward")
            block.push_back(distribution(word == u"reward" ? rewardDistribution() : *findQuestion("cdf")));
        else if (word == u"loop" || word == u"while")
            block.push_back(repetition(word, depth));
        else if (const std::optional<ModelKind> kind = modelKindOf(word))
            block.push_back(model(*kind));
        else
            passOver(line, word);
    }

    void passOver(const Line& line, const QString& word) {
        const QString written = line.firstWord();
        if (const QString title = foreignModelTitle(word); !title.isEmpty())
            throw Error(Tr::tr("“%1” begins %2, which cannot be represented.").arg(written, title),
                        line.origin.location());
        if (isSymbolicOutput(word))
            m_script.summary << Error(Tr::tr("“%1” asks for symbolic output, which is left out.").arg(written),
                                      line.origin.location())
                                    .message();
        else if (word == u"echo")
            m_script.remarks << line.text.mid(word.size()).replace('*', ' ').simplified();
        else if (!isSwitch(word))
            throw Error(
                Tr::tr("“%1” is not a statement of SHARPE. Check it, and count the “end” lines above it.").arg(written),
                line.origin.location());
        m_lines.skip();
    }

    void readAssignment(Statement& statement, Scanner& scanner, FormulaParser& parser) {
        statement.name = scanner.expectIdentifier();
        statement.values = {parser.expression()};
        m_script.variables << statement.name;
    }

    /// `bind x 2`, or a whole block on one line: `bind x 2 y 3 end`.
    void bindInLine(Block& block, const Line& line, Scanner& scanner, FormulaParser& parser) {
        const bool isBlock = line.text.simplified().endsWith(u" end", Qt::CaseInsensitive);
        scanner.identifier();
        do {
            readAssignment(block.emplace_back(Statement{.kind = Kind::Bind, .origin = line.origin}), scanner, parser);
        } while (isBlock && !scanner.acceptWord(u"end"));
    }

    void bind(Block& block) {
        const Line head = *m_lines.peek();
        if (head.text != head.firstWord()) {
            m_lines.read([&](Scanner& scanner, FormulaParser& parser) { bindInLine(block, head, scanner, parser); });
            return;
        }
        m_lines.skip();
        while (m_lines.continues("bind", head.origin)) {
            Statement& binding = block.emplace_back(Statement{.kind = Kind::Bind, .origin = m_lines.peek()->origin});
            m_lines.read([&](Scanner& scanner, FormulaParser& parser) { readAssignment(binding, scanner, parser); });
        }
    }

    static void readResults(Statement& statement, Scanner& scanner, FormulaParser& parser) {
        do {
            const qsizetype start = scanner.position();
            statement.values.push_back(parser.expression());
            statement.texts << scanner.textSince(start);
        } while (scanner.accept(u","));
    }

    /// `eval(model) first last step [reward]`: the question, and then the three times.
    static void readTable(Statement& statement, Scanner& scanner, FormulaParser& parser) {
        statement.values = {parser.question(*findQuestion("cdf"))};
        statement.texts << scanner.textSince(0);
        for (int i = 0; i < 3; ++i) {
            scanner.accept(u",");
            statement.values.push_back(parser.expression());
        }
        if (scanner.acceptWord(u"reward")) {
            statement.values[0].question = &rewardDistribution();
            statement.texts[0] += " reward";
        } else {
            scanner.acceptWord(u"cdf");
        }
    }

    Statement distribution(const Question& question) {
        return begin(Kind::Cdf, [&](Statement& statement, Scanner& scanner, FormulaParser& parser) {
            const qsizetype start = scanner.position();
            statement.values = {parser.question(question)};
            statement.texts << scanner.textSince(start);
        });
    }

    Statement function(Kind kind) {
        Statement function = begin(kind, [&](Statement& statement, Scanner& scanner, FormulaParser& parser) {
            statement.name = scanner.expectIdentifier();
            statement.parameters = readParameters(scanner);
            m_lines.addFunction(statement.name);
            if (kind == Kind::Poly)
                statement.values = {parser.distribution()};
            else if (!scanner.atEnd())
                statement.body.push_back(readValue(statement.origin, parser));
        });
        if (kind == Kind::Func && function.body.empty()) {
            const QScopedValueRollback inFunction(m_inFunction, true);
            while (m_lines.continues(function.name, function.origin))
                statement(function.body, 1);
        }
        return function;
    }

    static Statement readValue(const Origin& origin, FormulaParser& parser) {
        Statement value{.kind = Kind::Expr, .origin = origin};
        value.values.push_back(parser.expression());
        return value;
    }

    Statement functionValue(const Line& line, const QString& word) {
        if (beginsStatement(line.keyword()) && !isSwitch(word) && !isSymbolicOutput(word))
            throw Error(Tr::tr("“%1” inside a function cannot be represented. If the function is meant to end above "
                               "this line, an “end” is missing.")
                            .arg(word),
                        line.origin.location());
        Statement value;
        m_lines.read([&](Scanner& /*scanner*/, FormulaParser& parser) { value = readValue(line.origin, parser); });
        return value;
    }

    static void readCondition(Statement& statement, Scanner& /*scanner*/, FormulaParser& parser) {
        statement.values = {parser.expression()};
    }

    Statement repetition(const QString& word, int depth) {
        const auto readHead = [&](Statement& statement, Scanner& scanner, FormulaParser& parser) {
            std::tie(statement.name, statement.values) = readLoopHead(scanner, parser);
            m_script.variables << statement.name;
        };
        Statement loop = word == u"loop" ? begin(Kind::Loop, readHead) : begin(Kind::While, readCondition);
        while (m_lines.continues(word, loop.origin))
            statement(loop.body, depth + 1);
        return loop;
    }

    Statement condition(int depth) {
        m_lines.limitDepth(depth);
        Statement choice = begin(Kind::If, readCondition);
        Block* block = &choice.body;
        while (m_lines.continues("if", choice.origin)) {
            if (block == &choice.body && nextWord() == u"elseif") {
                choice.otherwise.push_back(condition(depth + 1));
                break;
            }
            if (block == &choice.body && nextWord() == u"else") {
                m_lines.read([](Scanner& scanner, FormulaParser& /*parser*/) { scanner.identifier(); });
                block = &choice.otherwise;
            } else {
                statement(*block, depth + 1);
            }
        }
        return choice;
    }

    Statement model(ModelKind kind) {
        bool readsProbabilities = false;
        const bool isSemiMarkov = nextWord() == u"semimark";
        Statement model = begin(Kind::Model, [&](Statement& statement, Scanner& scanner, FormulaParser& parser) {
            statement.name = parser.word();
            statement.parameters = readParameters(scanner);
            readsProbabilities = scanner.acceptWord(u"readprobs");
            if (!isSemiMarkov)
                return;
            const bool isUnconditional = !scanner.acceptWord(u"cond") && scanner.acceptWord(u"uncond");
            statement.timing = isUnconditional ? ChainTiming::Unconditional : ChainTiming::Conditional;
            readsProbabilities = readsProbabilities || scanner.acceptWord(u"readprobs");
        });
        model.modelKind = kind;
        m_script.models << model.name;
        parseSections(m_lines, model, readsProbabilities);
        return model;
    }

    Lines m_lines;
    Script m_script;
    bool m_inFunction = false;
};

} // namespace

Script parseScript(Lines lines) {
    return ScriptParser(std::move(lines)).parse();
}

bool looksLikeScript(const QString& text) {
    const Lines lines(text, QStringList(QString()));
    if (!lines.peek() || !lines.peek()->text.front().isLetter())
        return false;
    // A telling word could be a cell of a table, so the file must also begin with a statement, or have an `end`.
    int signs = int(beginsStatement(lines.peek()->firstWord().toLower()));
    bool tells = false;
    for (std::size_t i = 0; lines.peek(i); ++i) {
        const QString word = lines.peek(i)->firstWord().toLower();
        tells = tells || word == u"bind" || word == u"expr" || modelKindOf(word) || !foreignModelTitle(word).isEmpty();
        signs += int(lines.peek(i)->isEnd());
    }
    return tells && signs > 0;
}

} // namespace nines::exchange::sharpe
