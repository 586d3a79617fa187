#include "widgets/canvas/table/sheet_model.h"

#include "core/evaluation/dependencies.h"
#include "core/evaluation/evaluator.h"
#include "core/notations/chain/chain_notation.h"
#include "widgets/controls/caption.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines::canvas {
namespace {

/// A text that sorts "E2" before "E10".
QString naturalKey(const QString& text) {
    static const QRegularExpression runs(R"(\d+|\D+)");
    constexpr int widestNumber = 20;
    QString key;
    for (const QRegularExpressionMatch& run : runs.globalMatch(text.toCaseFolded()))
        key += run.captured().front().isDigit() ? run.captured().rightJustified(widestNumber, '0') : run.captured();
    return key;
}

/// Nothing if it has none, or none without solving a model.
std::optional<double> plainValue(const QString& text, Evaluator& evaluator, Dependencies& dependencies) {
    try {
        const Expression expression = Expression::parse(text);
        if (dependencies.ofExpression(expression).solves)
            return {};
        const double value = evaluator.scope().number(expression);
        return std::isnan(value) ? std::nullopt : std::optional(value);
    } catch (const Error&) {
        return {};
    }
}

} // namespace

SheetModel::SheetModel(const ModelEditor& editor, const ElementGroup& group, QObject* parent)
    : GrowingTableModel(parent), m_editor(editor), m_sheet(editor.model(), group) {
    connect(&editor.document(), &Document::changed, this, &SheetModel::follow);
    follow();
}

void SheetModel::follow() {
    const QList<Id> now = m_sheet.elementsOf(m_editor.model());
    QSet<Id> unlisted(now.begin(), now.end());
    m_rows.removeIf([&](Id id) { return !unlisted.remove(id); });
    std::ranges::copy_if(now, std::back_inserter(m_rows), [&](Id id) { return unlisted.contains(id); });
    showRows(int(m_rows.size()) + 1);
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, int(m_sheet.columns().size()) - 1);
}

void SheetModel::fill(const QModelIndexList& cells, const QString& text) {
    const Model& model = m_editor.model();
    m_editor.editProject(Tr::tr("Change “%1”").arg(Tr::tr(columnOf(cells.first()).title)), [&](Project& project) {
        for (const QModelIndex& cell : cells) {
            if (cell.row() < m_rows.size() && m_sheet.hasCell(model, m_rows[cell.row()], columnOf(cell)))
                m_sheet.setText(project, model.id, m_rows[cell.row()], columnOf(cell), text);
        }
    });
}

void SheetModel::addRow(const QString& text) {
    static const QRegularExpression arrow(R"(\s*(-?>|→)\s*)");
    const QString kind = m_sheet.kindNamed({});
    m_editor.edit(Tr::tr("Add a row"), [&](Model& model) {
        if (m_sheet.holdsEdges())
            m_sheet.addEdge(model, kind, text.section(arrow, 0, 0), text.section(arrow, 1));
        else
            m_sheet.addNode(model, kind, text);
    });
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(m_sheet.columns().size());
}

QString SheetModel::problemOf(const QModelIndex& index) const {
    const Id element = m_rows[index.row()];
    const Field* field = columnOf(index).field;
    for (const Problem& problem : m_editor.document().problems()) {
        const Location& place = problem.location;
        if (place.item != m_editor.model().id || place.element != element)
            continue;
        if ((field && place == locateElement(m_editor.model(), element, field)) ||
            (index.column() == 0 && place == locateElement(m_editor.model(), element)))
            return problem.cause;
    }
    return {};
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    const Theme& theme = Theme::current();
    if (index.row() >= m_rows.size()) {
        if (role == Qt::DisplayRole && index.column() == 0)
            return m_sheet.holdsEdges() ? Tr::tr("Add: A > B") : Tr::tr("Add…");
        return role == Qt::ForegroundRole ? QVariant(theme.mutedInk) : QVariant();
    }
    const Model& model = m_editor.model();
    const Id element = m_rows[index.row()];
    const Field* field = columnOf(index).field;
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return m_sheet.text(model, element, columnOf(index));
    case Qt::ForegroundRole: return field && !propertiesOf(model, element).has(*field) ? theme.mutedInk : QVariant();
    case Qt::ToolTipRole: return problemOf(index).isEmpty() ? QVariant() : plainTip(problemOf(index));
    case Qt::BackgroundRole:
        if (!m_sheet.hasCell(model, element, columnOf(index)))
            return theme.surface;
        return problemOf(index).isEmpty() ? QVariant() : theme.badSurface;
    default: return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role != Qt::DisplayRole ? QVariant() : section < m_rows.size() ? QString::number(section + 1) : "+";
    const Sheet::Column& column = m_sheet.columns()[std::size_t(section)];
    if (role == Qt::ToolTipRole && column.field && *column.field->help != 0)
        return plainTip(Tr::tr(column.field->help));
    if (role != Qt::DisplayRole)
        return {};
    const bool isRate = column.field == &chain::rate ? !m_editor.model().properties.is(chain::time, "discrete")
                                                     : column.field && column.field->type == Field::Type::Distribution;
    const QString unit = m_editor.project().properties.text(study::timeUnit);
    return Tr::tr(column.title) + (isRate ? " (1/" + unit + ')' : QString());
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    const bool isEditable =
        index.isValid() &&
        (index.row() < m_rows.size() ? m_sheet.hasCell(m_editor.model(), m_rows[index.row()], columnOf(index))
                                     : index.column() == 0);
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, isEditable);
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    const QString text = value.toString().trimmed();
    if (index.row() < m_rows.size())
        fill({index}, text);
    else if (!text.isEmpty())
        addRow(text);
    return true;
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    if (column < 0)
        return;
    const Sheet::Column& by = m_sheet.columns()[std::size_t(column)];
    Evaluator evaluator(m_editor.project());
    Dependencies dependencies(m_editor.project());
    struct Key {
        int rank; ///< values, then other texts, then empty cells, in either order
        std::pair<double, QString> value;
        Id element;
    };
    std::vector<Key> keys;
    for (const Id element : std::as_const(m_rows)) {
        const QString text = m_sheet.text(m_editor.model(), element, by);
        const bool isExpression = by.field && by.field->holdsExpressions() && !text.isEmpty();
        const auto value = isExpression ? plainValue(text, evaluator, dependencies) : std::nullopt;
        keys.push_back({value ? 0 : text.isEmpty() ? 2 : 1, std::pair(value.value_or(0), naturalKey(text)), element});
    }
    std::ranges::stable_sort(keys, [&](const Key& a, const Key& b) {
        return a.rank != b.rank ? a.rank < b.rank : order == Qt::AscendingOrder ? a.value < b.value : b.value < a.value;
    });
    std::ranges::transform(keys, m_rows.begin(), &Key::element);
    showRows(rowCount());
}

} // namespace nines::canvas
