#include "widgets/canvas/table/sheet_paste.h"

#include "core/model/usage.h"
#include "widgets/canvas/table/headings.h"

#include <QRegularExpression>

#include <algorithm>

namespace nines::canvas {
namespace {

class Paste {
public:
    Paste(Project& project, Id model, const Sheet& sheet, std::vector<Heading> headings, bool hasTitles)
        : m_project(project), m_model(model), m_sheet(sheet), m_headings(std::move(headings)), m_hasTitles(hasTitles) {}

    /// All the elements are there before any cell is set, so a line may name one that a later line adds.
    Pasted run(const Cells& lines, const QList<Id>& rows) {
        Pasted pasted{.elements = namedElements(lines)};
        const QSet<Id> named(pasted.elements.begin(), pasted.elements.end());
        for (qsizetype i = 0; i < lines.size(); ++i) {
            Id& element = pasted.elements[i];
            const bool addsByName = m_hasTitles && !keyOf(lines[i]).isEmpty();
            if (element == noId && i < rows.size() && !named.contains(rows[i]) && !addsByName &&
                !isBlank(lines[i], true))
                element = rows[i];
            if (element != noId || isBlank(lines[i], false))
                continue;
            element = located(placeOf(i), [&] { return add(lines[i]); });
            ++pasted.added;
        }
        for (qsizetype i = 0; i < lines.size(); ++i) {
            if (pasted.elements[i] != noId)
                fill(pasted.elements[i], lines[i], i);
        }
        pasted.elements.removeAll(noId);
        return pasted;
    }

private:
    using Role = Sheet::Column::Role;

    Model& model() const { return *find(m_project.models, m_model); }

    Location placeOf(qsizetype line, const Sheet::Column* column = nullptr) const {
        const QString place = Tr::tr("pasted line %1").arg(line + (m_hasTitles ? 2 : 1));
        return {column ? place + ", " + Tr::tr(column->title) : place};
    }

    static bool identifies(const Sheet::Column& column) {
        return column.field == &element::name || column.role == Role::From || column.role == Role::To;
    }

    /// With `amongNamed`, only a line that should have named its element counts as blank.
    bool isBlank(const QStringList& line, bool amongNamed) const {
        const auto isKey = [](const Heading& heading) { return heading.column && identifies(*heading.column); };
        return line.join(QString()).isEmpty() && (!amongNamed || std::ranges::any_of(m_headings, isKey));
    }

    QString cellOf(const QStringList& line, Role role, const Field* field = nullptr) const {
        const auto heading = std::ranges::find_if(m_headings, [&](const Heading& h) {
            return h.column && h.column->role == role && h.column->field == field;
        });
        return line.value(heading == m_headings.end() ? -1 : heading - m_headings.begin());
    }

    /// What tells the line's element from all others. Empty if the line does not say.
    QStringList keyOf(const QStringList& line) const {
        const QStringList key = m_sheet.holdsEdges() ? QStringList{cellOf(line, Role::From), cellOf(line, Role::To),
                                                                   m_sheet.kindNamed(cellOf(line, Role::Kind))}
                                                     : QStringList(cellOf(line, Role::Field, &element::name));
        return key.contains(QString()) ? QStringList() : key;
    }

    QList<Id> namedElements(const Cells& lines) const {
        const Diagram& diagram = model().diagram;
        QHash<QStringList, Id> known;
        for (const Id id : m_sheet.elementsOf(model())) {
            const Edge* edge = diagram.edge(id);
            known.insert(edge
                             ? QStringList{diagram.node(edge->from)->name(), diagram.node(edge->to)->name(), edge->kind}
                             : QStringList(diagram.node(id)->name()),
                         id);
        }
        QList<Id> elements;
        QSet<QStringList> seen;
        for (const QStringList& line : lines) {
            const QStringList key = located(placeOf(elements.size()), [&] { return keyOf(line); });
            if (!key.isEmpty() && seen.contains(key))
                throw Error(Tr::tr("An earlier line is about the same element."), placeOf(elements.size()));
            seen << key;
            elements << known.value(key, noId);
        }
        return elements;
    }

    Id add(const QStringList& line) const {
        const QString kind = m_sheet.kindNamed(cellOf(line, Role::Kind));
        return m_sheet.holdsEdges() ? m_sheet.addEdge(model(), kind, cellOf(line, Role::From), cellOf(line, Role::To))
                                    : m_sheet.addNode(model(), kind, cellOf(line, Role::Field, &element::name));
    }

    void fill(Id element, const QStringList& line, qsizetype number) const {
        std::vector<const Sheet::Column*> filled;
        for (std::size_t i = 0; i < m_headings.size(); ++i) {
            const Sheet::Column* column = m_headings[i].column;
            const QString text = m_headings[i].expressionFor(line.value(qsizetype(i)));
            if (!column || (text.isEmpty() && identifies(*column)))
                continue;
            located(placeOf(number, column), [&] { m_sheet.setText(m_project, m_model, element, *column, text); });
            if (!text.isEmpty() && column->field && column->field->required)
                filled.push_back(column);
        }
        const auto applies = [&](const Sheet::Column* c) { return propertiesOf(model(), element).applies(*c->field); };
        if (const auto lost = std::ranges::find_if_not(filled, applies); lost != filled.end() && filled.size() > 1)
            throw Error(Tr::tr("A component has a probability, a failure rate or a model, but only one of them."),
                        placeOf(number, *lost));
    }

    Project& m_project;
    Id m_model;
    const Sheet& m_sheet;
    std::vector<Heading> m_headings;
    bool m_hasTitles;
};

} // namespace

Cells cellsOf(const QString& text) {
    static const QRegularExpression cell(R"re(\G(?:"((?:[^"]|"")*+)"|([^\t\n]*))(\t|\n|\z))re");
    const QString lines = QString(text).replace("\r\n", "\n").replace('\r', '\n');
    Cells cells = {{}};
    for (const QRegularExpressionMatch& match : cell.globalMatch(lines)) {
        cells.last() << (match.captured(1).replace("\"\"", "\"") + match.captured(2)).trimmed();
        if (match.capturedEnd() == lines.size())
            break;
        if (match.captured(3) == u"\n")
            cells << QStringList();
    }
    return cells;
}

QString textOf(const Cells& cells) {
    static const QRegularExpression special("[\t\n\"]");
    QString text;
    for (QStringList line : cells) {
        for (QString& cell : line) {
            if (cell.contains(special))
                cell = '"' + cell.replace('"', "\"\"") + '"';
        }
        text += line.join('\t') + '\n';
    }
    return text;
}

Pasted pasteCells(Project& project, Id model, const Sheet& sheet, const QList<Id>& rows, std::size_t left,
                  Cells cells) {
    qsizetype width = 0;
    for (const QStringList& line : std::as_const(cells))
        width = std::max(width, line.size());
    const auto titled = cells.size() > 1 ? headingsOf(sheet, cells.first()) : std::nullopt;
    std::vector<Heading> headings = titled.value_or(std::vector<Heading>());
    const QStringList titles = titled ? cells.takeFirst() : QStringList();
    if (!titled && left + std::size_t(width) > sheet.columns().size())
        throw Error(
            Tr::tr("The pasted cells reach beyond the last column. Start further left, or copy the titles too."));
    for (std::size_t i = 0; !titled && i < std::size_t(width); ++i)
        headings.push_back({.column = &sheet.columns()[left + i]});

    Pasted pasted = Paste(project, model, sheet, headings, titled.has_value()).run(cells, rows);
    for (qsizetype i = 0; titled && i < width; ++i) {
        const auto isFilled = [&](const QStringList& line) { return !line.value(i).isEmpty(); };
        if ((i >= titles.size() || !headings[std::size_t(i)].column) && std::ranges::any_of(cells, isFilled))
            pasted.leftOut << titles.value(i);
    }
    return pasted;
}

} // namespace nines::canvas
