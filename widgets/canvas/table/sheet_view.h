#pragma once

#include "core/support/error.h"

#include <QTableView>

namespace nines::canvas {

class CanvasView;
class SheetModel;
struct ElementGroup;

/// One group of a model's elements as a spreadsheet. It shares its selection with the drawing.
class SheetView : public QTableView {
public:
    SheetView(CanvasView& canvas, const ElementGroup& group);

    bool holds(Id element) const;

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QList<Id> selectedElements() const;
    void showSelection();
    void widenColumns();
    void copy(bool withTitles) const;
    void paste();
    /// With a name among them the rows are removed, and otherwise the cells are emptied.
    void deleteSelection();
    void removeRows();

    CanvasView& m_canvas;
    SheetModel* m_model;
    bool m_isFollowing = false;
};

} // namespace nines::canvas
