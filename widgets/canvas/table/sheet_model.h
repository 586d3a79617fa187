#pragma once

#include "widgets/canvas/editing/model_editor.h"
#include "widgets/canvas/table/sheet.h"
#include "widgets/controls/growing_table_model.h"

namespace nines::canvas {

/// A sheet for a view, with a last row that adds an element. Rows stay where the last sort put them as they are edited.
class SheetModel : public GrowingTableModel {
public:
    SheetModel(const ModelEditor& editor, const ElementGroup& group, QObject* parent);

    const Sheet& sheet() const { return m_sheet; }
    const QList<Id>& rows() const { return m_rows; }
    const Sheet::Column& columnOf(const QModelIndex& index) const {
        return m_sheet.columns()[std::size_t(index.column())];
    }
    /// Gives all those cells one text, in one undo step.
    void fill(const QModelIndexList& cells, const QString& text);

    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    /// Numbers and expressions by their value, and names with their digits read as numbers. Empty cells go last.
    void sort(int column, Qt::SortOrder order) override;

private:
    void follow();
    void addRow(const QString& text);
    QString problemOf(const QModelIndex& index) const;

    const ModelEditor& m_editor;
    Sheet m_sheet;
    QList<Id> m_rows;
};

} // namespace nines::canvas
