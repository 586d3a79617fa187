#pragma once

#include <QHeaderView>
#include <QStyledItemDelegate>

// Cells and headings with real subscripts, drawn from labels so that no text is ever read as markup.
namespace nines {

class TableModel;

class CellDelegate : public QStyledItemDelegate {
public:
    CellDelegate(const TableModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    const TableModel& m_model;
};

class TableHeader : public QHeaderView {
public:
    TableHeader(const TableModel& model, QWidget* parent) : QHeaderView(Qt::Horizontal, parent), m_model(model) {}

protected:
    void initStyleOptionForIndex(QStyleOptionHeader* option, int column) const override;
    void paintSection(QPainter* painter, const QRect& rect, int column) const override;
    QSize sectionSizeFromContents(int column) const override;

private:
    const TableModel& m_model;
};

} // namespace nines
