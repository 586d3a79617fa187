#include "core/io/exchange/sharpe/lines.h"

#include "core/support/tr.h"

#include <QHash>
#include <QStringTokenizer>

namespace nines::exchange::sharpe {

QString Line::firstWord() const {
    return Scanner(text).adjacentRun(u"(");
}

QString Line::keyword() const {
    const QString word = firstWord();
    return word.isLower() || word.isUpper() ? word.toLower() : QString();
}

Lines::Lines(const QString& text, QString path) : m_path(std::move(path)) {
    int number = 0;
    bool isContinued = false;
    for (QStringView line : qTokenize(text, u'\n')) {
        ++number;
        line = line.trimmed();
        if (line.isEmpty() || line == u"\x1a") // DOS marked the end of a file so
            continue;
        if (line.startsWith('*') && !isContinued) {
            const QString remark = line.toString().replace('*', ' ').simplified();
            if (m_lines.empty() && !remark.isEmpty())
                m_heading << remark;
            continue;
        }
        if (!isContinued)
            m_lines.push_back({.number = number});
        isContinued = line.endsWith('\\');
        m_lines.back().text += isContinued ? line.chopped(1).toString() + ' ' : line.toString();
    }
}

const Line* Lines::peek(std::size_t ahead) const {
    return m_next + ahead < m_lines.size() ? &m_lines[m_next + ahead] : nullptr;
}

bool Lines::continues(const QString& what, int start) {
    if (!peek())
        fail(Tr::tr("The file ends inside the “%1” that begins here. An “end” is missing, or the file is cut short.")
                 .arg(what),
             start);
    const bool ends = peek()->isEnd();
    m_next += std::size_t(ends);
    return !ends;
}

void Lines::limitDepth(int depth) const {
    constexpr int deepestNesting = 100;
    if (depth > deepestNesting)
        fail(Tr::tr("Loops and conditions are nested more than %1 deep.").arg(deepestNesting), peek()->number);
}

void Lines::fail(const QString& cause, int line) const {
    throw Error(cause, Location::inFile(m_path, line));
}

std::optional<ModelKind> modelKindOf(const QString& keyword) {
    static const QHash<QString, std::optional<ModelKind>> kinds = {
        {"markov", ModelKind::Chain},   {"block", ModelKind::Block}, {"ftree", ModelKind::Tree},
        {"relgraph", ModelKind::Graph}, {"gspn", ModelKind::Net},    {"srn", ModelKind::Net}};
    return kinds.value(keyword);
}

QString foreignModelTitle(const QString& keyword) {
    static const QHash<QString, const char*> titles = {{"semimark", Tr::mark("a semi-Markov chain")},
                                                       {"graph", Tr::mark("a task graph")},
                                                       {"pfqn", Tr::mark("a queueing network")},
                                                       {"mpfqn", Tr::mark("a queueing network")},
                                                       {"pms", Tr::mark("a phased mission")},
                                                       {"mstree", Tr::mark("a multistate fault tree")},
                                                       {"mrgp", Tr::mark("a Markov regenerative process")}};
    return titles.contains(keyword) ? Tr::tr(titles[keyword]) : QString();
}

bool isSwitch(const QString& keyword) {
    static const QSet<QString> switches = {"format",  "factor",  "epsilon", "verbose", "imag",
                                           "unif_ss", "voronoi", "phold",   "phnew",   "eigen1",
                                           "eigen2",  "type",    "info",    "ltimep",  "rtimep"};
    return switches.contains(keyword);
}

bool isSymbolicOutput(const QString& keyword) {
    static const QSet<QString> outputs = {"cdf", "lcdf", "reward", "pqcdf", "mincuts", "minpaths"};
    return outputs.contains(keyword);
}

bool beginsStatement(const QString& keyword) {
    static const QSet<QString> others = {"bind", "var",   "func", "poly", "expr",   "eval",
                                         "loop", "while", "if",   "echo", "include"};
    return others.contains(keyword) || modelKindOf(keyword) || !foreignModelTitle(keyword).isEmpty() ||
           isSwitch(keyword) || isSymbolicOutput(keyword);
}

std::pair<QString, std::vector<Formula>> readLoopHead(Scanner& scanner, FormulaParser& parser) {
    const QString counter = scanner.expectIdentifier();
    scanner.accept(u",");
    std::vector<Formula> range = parser.list();
    if (range.size() == 2)
        range.push_back({.kind = Formula::Kind::Number, .number = 1});
    if (range.size() != 3)
        scanner.fail(Tr::tr("a loop is written “loop name, first, last, step”"));
    return {counter, range};
}

} // namespace nines::exchange::sharpe
