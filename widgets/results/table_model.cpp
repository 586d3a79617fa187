#include "widgets/results/table_model.h"

#include "widgets/controls/caption.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace nines {
namespace {

struct SortKey {
    enum class Kind { Number, Text, Empty };

    Kind kind = Kind::Empty;
    double value = 0;
    double excess = 0; ///< tells apart probabilities that round to the same double
    QString text;

    int compare(const SortKey& other) const {
        if (kind == Kind::Text)
            return text.compare(other.text);
        if (value != other.value)
            return value < other.value ? -1 : 1;
        return int(excess > other.excess) - int(excess < other.excess);
    }
};

/// Ignores case, and puts "pump 2" before "pump 10".
QString naturalKey(const QString& text) {
    QString key;
    for (qsizetype i = 0; i < text.size();) {
        qsizetype end = i;
        while (end < text.size() && text[end].isDigit())
            ++end;
        const bool isFraction = i > 0 && text[i - 1] == '.';
        if (end > i && !isFraction)
            key += QChar('0') + QString(QChar(char16_t(end - i)));
        end = std::max(end, i + 1);
        key += QStringView(text).mid(i, end - i);
        i = end;
    }
    return key.toCaseFolded();
}

SortKey sortKeyOf(const Cell& cell) {
    if (const auto* label = std::get_if<Label>(&cell); label && !label->isEmpty())
        return {.kind = SortKey::Kind::Text, .text = naturalKey(label->plain())};
    if (!isNumber(cell))
        return {};
    if (const auto* probability = std::get_if<Probability>(&cell))
        return {SortKey::Kind::Number, probability->value, -probability->complement};
    return {SortKey::Kind::Number, std::get<double>(cell)};
}

QString unitBehind(const ColumnStyle& style) {
    return style.format && !style.format->timeUnit.isEmpty() ? ' ' + style.format->timeUnit : QString();
}

} // namespace

bool TableModel::hasColumnsOf(const Table& table) const {
    return std::ranges::equal(table.columns, m_table.columns, {}, &Table::Column::title, &Table::Column::title);
}

void TableModel::setTable(Table table) {
    const auto adopt = [&] {
        m_order = orderOf(table);
        m_styles = columnStyles(table);
        m_table = std::move(table);
    };
    const int before = rowCount();
    const int after = int(table.rows.size());
    if (!hasColumnsOf(table)) {
        beginResetModel();
        m_sortColumn = -1;
        adopt();
        endResetModel();
    } else if (after > before) {
        beginInsertRows({}, before, after - 1);
        adopt();
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, after, before - 1);
        adopt();
        endRemoveRows();
    } else {
        adopt();
    }
    if (rowCount() > 0 && columnCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

Label TableModel::label(const QModelIndex& index) const {
    return typesetCell(row(index.row()), index.column(), style(index.column()));
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const Cell& cell = cellAt(row(index.row()), index.column());
    if (role == Qt::DisplayRole)
        return cellText(cell, style(index.column()));
    if (role == Qt::ToolTipRole)
        return plainTip(isNumber(cell) ? Label(exactCellText(cell) + unitBehind(style(index.column()))) : label(index));
    return {};
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::DisplayRole)
        return m_table.columns[section].title.plain();
    if (role == Qt::ToolTipRole)
        return plainTip(m_table.columns[section].title);
    return {};
}

std::vector<int> TableModel::orderOf(const Table& table) const {
    std::vector<int> order(table.rows.size());
    std::iota(order.begin(), order.end(), 0);
    if (m_sortColumn < 0)
        return order;
    std::vector<SortKey> keys;
    keys.reserve(order.size());
    for (const Table::Row& row : table.rows)
        keys.push_back(sortKeyOf(cellAt(row, m_sortColumn)));
    std::ranges::sort(order, [&](int first, int second) {
        const SortKey& a = keys[first];
        const SortKey& b = keys[second];
        if (a.kind != b.kind)
            return a.kind < b.kind;
        const int relation = a.compare(b);
        return relation == 0 ? first < second : (relation < 0) == (m_sortOrder == Qt::AscendingOrder);
    });
    return order;
}

void TableModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<int> before = std::exchange(m_order, orderOf(m_table));
    std::vector<int> shownAt(m_order.size());
    for (int shown = 0; shown < rowCount(); ++shown)
        shownAt[m_order[shown]] = shown;
    for (const QModelIndex& held : persistentIndexList())
        changePersistentIndex(held, index(shownAt[before[held.row()]], held.column()));
    Q_EMIT layoutChanged({}, VerticalSortHint);
}

} // namespace nines
