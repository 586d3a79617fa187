#pragma once

#include "core/io/exchange/sharpe/formula_parser.h"
#include "core/storage/files.h"

#include <deque>

namespace nines::exchange::sharpe {

struct Line {
    Origin origin;
    QString text; ///< trimmed, with a line break before each continuation

    /// Up to a blank or a bracket.
    QString firstWord() const;
    /// The first word in lower case; but empty if its case is mixed, which makes `End` or `Reward` a name.
    QString keyword() const;
    bool isEnd() const { return text.compare(u"end", Qt::CaseInsensitive) == 0; }
};

/// The lines of a file that are neither blank nor comments.
class Lines {
public:
    /// `files` are those of an `Origin`.
    Lines(const QString& text, const QStringList& files);
    explicit Lines(std::deque<Line> lines) : m_lines(std::move(lines)) {}

    /// The comment before the first statement.
    const QStringList& heading() const { return m_heading; }
    /// Null beyond the last.
    const Line* peek(std::size_t ahead = 0) const;
    void skip() { m_lines.pop_front(); }
    /// Puts the lines of that file in place of the next one.
    void include(const QString& target);

    /// Whether the next line belongs to `what`, which began at `start`. If it is the `end`, it is skipped.
    bool continues(const QString& what, const Origin& start);

    /// Takes the next line and has `read(scanner, parser)` read all of it.
    template <class Read>
    void read(Read&& read) {
        const Line line = m_lines.front();
        skip();
        atLine(line.origin, [&] {
            Scanner scanner(line.text);
            FormulaParser parser(scanner, m_functions);
            read(scanner, parser);
            scanner.expectEnd();
        });
    }

    void addFunction(const QString& name) { m_functions << name; }
    /// Refuses a block that begins on the next line inside too many others.
    void limitDepth(int depth) const;

private:
    QStringList m_heading;
    std::deque<Line> m_lines;
    Includes m_includes;
    QSet<QString> m_functions;
};

/// The kind of model that a keyword begins, if it is one that can be represented.
std::optional<ModelKind> modelKindOf(const QString& keyword);
/// What a keyword's kind of model is called, if it is one that cannot; otherwise an empty string.
QString foreignModelTitle(const QString& keyword);
bool isSwitch(const QString& keyword);
bool isSymbolicOutput(const QString& keyword);
bool beginsStatement(const QString& keyword);

/// After the word `loop`: the counter's name, and its first value, last value and step.
std::pair<QString, std::vector<Formula>> readLoopHead(Scanner& scanner, FormulaParser& parser);

} // namespace nines::exchange::sharpe
