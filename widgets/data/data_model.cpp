#include "widgets/data/data_model.h"

#include "core/analysis/estimation/columns.h"
#include "widgets/controls/caption.h"
#include "widgets/data/cell_edits.h"
#include "widgets/look/theme.h"

namespace nines {

DataModel::DataModel(Mode mode, Editor editor, QObject* parent)
    : GrowingTableModel(parent), m_mode(mode), m_editor(std::move(editor)) {}

void DataModel::show(const DataSet& dataSet) {
    if (dataSet.columns.size() != m_dataSet.columns.size()) {
        beginResetModel();
        m_dataSet = dataSet;
        endResetModel();
    }
    m_dataSet = dataSet;
    showRows(int(estimation::rowCount(dataSet)) + (isEditable() ? 1 : 0));
    if (columnCount() > 0)
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

int DataModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(m_dataSet.columns.size());
}

QVariant DataModel::data(const QModelIndex& index, int role) const {
    const DataSet::Column& column = m_dataSet.columns.at(index.column());
    const double value = estimation::cellAt(column, index.row());
    const estimation::Role use = estimation::roleOf(column);
    const auto problem = [&] { return column.holdsWords() ? QString() : estimation::cellProblem(use, value); };
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return estimation::cellText(column, index.row());
    case Qt::TextAlignmentRole: return int((column.holdsWords() ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    case Qt::ForegroundRole: return use == estimation::Role::Unused ? Theme::current().mutedInk : QVariant();
    case Qt::BackgroundRole:
        if (isQuestion(use))
            return translucent(Theme::current().warning, 0.13F);
        return problem().isEmpty() ? QVariant() : Theme::current().badSurface;
    case Qt::ToolTipRole: return problem();
    default: return {};
    }
}

QVariant DataModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole)
            return int(Qt::AlignRight | Qt::AlignVCenter);
        if (role != Qt::DisplayRole)
            return {};
        return isEditable() && section == rowCount() - 1 ? QString(u'+') : QString::number(section + 1);
    }
    const QString title = m_dataSet.columns.value(section).title;
    if (role == Qt::ToolTipRole)
        return plainTip(title);
    return role == Qt::DisplayRole ? title : QVariant();
}

Qt::ItemFlags DataModel::flags(const QModelIndex& /*index*/) const {
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (isEditable() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool DataModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    edit(Tr::tr("Edit data"),
         [&](DataSet& dataSet) { setCell(dataSet, index.row(), index.column(), value.toString()); });
    return true;
}

} // namespace nines
