#include "core/io/exchange/sharpe/model_parser.h"

#include "core/support/tr.h"

namespace nines::exchange::sharpe {
namespace {

using RowReader = void (*)(Scanner&, FormulaParser&, Row&);

void readNamedValue(Scanner& /*scanner*/, FormulaParser& parser, Row& row) {
    row.labels = {parser.label()};
    row.values = {parser.expression()};
}

void readLink(Scanner& /*scanner*/, FormulaParser& parser, Row& row) {
    row.labels = {parser.label(), parser.label()};
    row.values = {parser.expression()};
}

void readTimedLink(Scanner& /*scanner*/, FormulaParser& parser, Row& row) {
    row.labels = {parser.label(), parser.label()};
    row.values = {parser.distribution()};
}

void readEdge(Scanner& scanner, FormulaParser& parser, Row& row) {
    if (scanner.acceptWord(u"bidirect"))
        row.keyword = "bidirect";
    else
        readTimedLink(scanner, parser, row);
}

void readNetTransition(Scanner& scanner, FormulaParser& parser, Row& row) {
    row.labels = {parser.label()};
    if (scanner.acceptWord(u"dep") || scanner.acceptWord(u"placedep"))
        row.labels.push_back(parser.label());
    else if (!scanner.acceptWord(u"ind") && !scanner.acceptWord(u"gendep") && !scanner.acceptWord(u"gen_dep"))
        scanner.fail(Tr::tr("“ind”, “dep”, “placedep” or “gendep” must follow the name of a transition"));
    row.values = {parser.expression()};
    while (true) {
        if (!row.guard && scanner.acceptWord(u"guard"))
            row.guard = parser.expression();
        else if (!row.priority && scanner.acceptWord(u"priority"))
            row.priority = parser.expression();
        else
            return;
    }
}

/// A component or a gate: the keyword, the name, and then a distribution, or k and n and the inputs.
void readPart(Scanner& scanner, FormulaParser& parser, Row& row) {
    row.keyword = parser.word().toLower();
    row.labels = {parser.label()};
    if (row.keyword == u"comp" || row.keyword == u"basic" || row.keyword == u"repeat") {
        row.values = {parser.distribution()};
        return;
    }
    scanner.accept(u",");
    if (row.keyword.endsWith(u"kofn")) {
        row.values = {parser.expression()};
        scanner.expect(u",");
        row.values.push_back(parser.expression());
        scanner.accept(u",");
    }
    do {
        row.labels.push_back(parser.label());
        scanner.accept(u",");
    } while (!scanner.atEnd());
}

class SectionParser {
public:
    SectionParser(Lines& lines, const Statement& model) : m_lines(lines), m_model(model) {}

    Section section(RowReader reader, int depth = 0) {
        Section rows;
        while (m_lines.continues(m_model.name, m_model.origin))
            rows.push_back(row(reader, depth));
        return rows;
    }

    std::vector<Section> chain(bool readsProbabilities) {
        std::vector<Section> sections(3);
        while (m_lines.continues(m_model.name, m_model.origin)) {
            if (beginsRewards(*m_lines.peek())) {
                sections[Rewards] = rewards();
                break;
            }
            sections[Transitions].push_back(row(m_model.timing == ChainTiming::Rates ? readLink : readTimedLink, 0));
        }
        if (hasInitialProbabilities(sections[Transitions], readsProbabilities))
            sections[InitialProbabilities] = section(readNamedValue);
        return sections;
    }

private:
    static bool beginsLoop(const Line& line) {
        Scanner scanner(line.text);
        return line.keyword() == u"loop" && scanner.acceptWord(u"loop") && !scanner.identifier().isEmpty() &&
               scanner.sees(u",");
    }

    static bool beginsRewards(const Line& line) {
        Scanner scanner(line.text);
        return scanner.acceptWord(u"reward") && (scanner.atEnd() || scanner.acceptWord(u"default"));
    }

    Row row(RowReader reader, int depth) {
        Row row{.origin = m_lines.peek()->origin, .isLoop = beginsLoop(*m_lines.peek())};
        if (!row.isLoop) {
            m_lines.read([&](Scanner& scanner, FormulaParser& parser) { reader(scanner, parser, row); });
            return row;
        }
        m_lines.limitDepth(depth);
        m_lines.read([&](Scanner& scanner, FormulaParser& parser) {
            scanner.identifier();
            std::tie(row.keyword, row.values) = readLoopHead(scanner, parser);
        });
        row.body = section(reader, depth + 1);
        return row;
    }

    /// The default comes first, as a row without a label.
    Section rewards() {
        Row fallback{.origin = m_lines.peek()->origin};
        m_lines.read([&](Scanner& scanner, FormulaParser& parser) {
            scanner.identifier();
            if (scanner.acceptWord(u"default"))
                fallback.values = {parser.expression()};
        });
        Section rows = section(readNamedValue);
        if (!fallback.values.empty())
            rows.insert(rows.begin(), fallback);
        return rows;
    }

    /// SHARPE decides this from the graph, and files in use do not all follow its manual. What comes next tells
    /// more surely, except where a state bears the name of a statement.
    bool hasInitialProbabilities(const Section& transitions, bool readsProbabilities) const {
        const Line* next = m_lines.peek();
        if (!next)
            return false;
        if (next->isEnd())
            return m_lines.peek(1) != nullptr;
        if (beginsLoop(*next))
            return m_lines.peek(1) && m_lines.peek(1)->firstWord().contains('$') &&
                   !beginsStatement(m_lines.peek(1)->keyword());
        QSet<QString> left;
        QSet<QString> entered;
        for (const Row& transition : transitions) {
            if (!transition.isLoop) {
                left << transition.labels[0].operands[0].name;
                entered << transition.labels[1].operands[0].name;
            }
        }
        const QString word = next->firstWord();
        if (!beginsStatement(word.toLower()))
            return true;
        return (left.contains(word) || entered.contains(word)) && (readsProbabilities || left != entered);
    }

    Lines& m_lines;
    const Statement& m_model;
};

void collectSizes(const Formula& formula, bool isSize, QSet<QString>& names) {
    if (isSize && formula.kind == Formula::Kind::Name)
        names << formula.name;
    const bool isSum = formula.kind == Formula::Kind::Call && formula.name.toLower() == u"sum";
    for (std::size_t i = 0; i < formula.operands.size(); ++i) {
        const bool isBound = isSum && (i == 1 || i == 2);
        collectSizes(formula.operands[i], isSize || isBound || formula.kind == Formula::Kind::Label, names);
    }
}

void collectSizes(const Section& rows, QSet<QString>& names) {
    for (const Row& row : rows) {
        for (const Formula& label : row.labels)
            collectSizes(label, true, names);
        for (const Formula& value : row.values)
            collectSizes(value, row.isLoop, names);
        collectSizes(row.body, names);
    }
}

} // namespace

void parseSections(Lines& lines, Statement& model, bool readsProbabilities) {
    SectionParser parser(lines, model);
    switch (model.modelKind) {
    case ModelKind::Chain: model.sections = parser.chain(readsProbabilities); break;
    case ModelKind::Block:
    case ModelKind::Tree: model.sections.push_back(parser.section(readPart)); break;
    case ModelKind::Graph: model.sections.push_back(parser.section(readEdge)); break;
    case ModelKind::Net:
        for (const RowReader reader :
             {readNamedValue, readNetTransition, readNetTransition, readLink, readLink, readLink})
            model.sections.push_back(parser.section(reader));
    }
    for (const Section& section : model.sections)
        collectSizes(section, model.sizes);
}

} // namespace nines::exchange::sharpe
