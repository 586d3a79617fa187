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

Lines::Lines(const QString& text, const QStringList& files) {
    constexpr qsizetype mostMegabytes = 64;
    constexpr qsizetype mostLines = 2'000'000;
    constexpr qsizetype longestStatement = 1'000'000;
    if (text.size() > mostMegabytes << 20 || text.count('\n') > mostLines)
        throw Error(Tr::tr("The file is beyond the limit of %1 MB and %2 lines. Write what repeats as a loop.")
                        .arg(QString::number(mostMegabytes), QString::number(mostLines)),
                    Location::inFile(files.last()));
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
            m_lines.push_back(Line{.origin = Origin{files, number}});
        isContinued = line.endsWith('\\');
        m_lines.back().text += isContinued ? line.chopped(1).toString() + '\n' : line.toString();
        if (m_lines.back().text.size() > longestStatement)
            throw Error(Tr::tr("This statement is longer than %1 characters. Split it with “var” or “func”.")
                            .arg(longestStatement),
                        m_lines.back().origin.location());
    }
}

const Line* Lines::peek(std::size_t ahead) const {
    return ahead < m_lines.size() ? &m_lines[ahead] : nullptr;
}

void Lines::include(const QString& target) {
    const Origin origin = m_lines.front().origin;
    skip();
    const QString path = atLine(origin, [&] { return m_includes.resolve(target, origin.files); });
    const Lines included(decodeText(readFile(path)), origin.files + QStringList(path));
    m_lines.insert(m_lines.begin(), included.m_lines.begin(), included.m_lines.end());
}

bool Lines::continues(const QString& what, const Origin& start) {
    if (!peek())
        throw Error(
            Tr::tr("The file ends inside the “%1” that begins here. An “end” is missing, or the file is cut short.")
                .arg(what),
            start.location());
    const bool ends = peek()->isEnd();
    if (ends)
        skip();
    return !ends;
}

void Lines::limitDepth(int depth) const {
    constexpr int deepestNesting = 100;
    if (depth > deepestNesting)
        throw Error(Tr::tr("Loops and conditions are nested more than %1 deep.").arg(deepestNesting),
                    peek()->origin.location());
}

std::optional<ModelKind> modelKindOf(const QString& keyword) {
    static const QHash<QString, std::optional<ModelKind>> kinds = {
        {"markov", ModelKind::Chain},   {"block", ModelKind::Block}, {"ftree", ModelKind::Tree},
        {"relgraph", ModelKind::Graph}, {"gspn", ModelKind::Net},    {"srn", ModelKind::Net},
        {"semimark", ModelKind::Chain}};
    return kinds.value(keyword);
}

QString foreignModelTitle(const QString& keyword) {
    static const QHash<QString, const char*> titles = {{"graph", Tr::mark("a task graph")},
                                                       {"pfqn", Tr::mark("a queueing network")},
                                                       {"mpfqn", Tr::mark("a queueing network")},
                                                       {"pms", Tr::mark("a phased mission")},
                                                       {"mstree", Tr::mark("a multistate fault tree")},
                                                       {"mrgp", Tr::mark("a Markov regenerative process")}};
    return titles.contains(keyword) ? Tr::tr(titles[keyword]) : QString();
}

bool isSwitch(const QString& keyword) {
    static const QSet<QString> switches = {"format",  "factor", "epsilon", "verbose", "imag",   "unif_ss",
                                           "voronoi", "phold",  "phnew",   "eigen1",  "eigen2", "type",
                                           "info",    "ltimep", "rtimep",  "debug"};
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
