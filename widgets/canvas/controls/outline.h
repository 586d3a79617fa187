#pragma once

#include "core/model/diagram.h"

#include <QTreeWidget>

namespace nines::canvas {

class CanvasView;

/// A model's nodes by name: a fault tree as it branches, and any other by kind. Choosing one goes to it.
class Outline : public QTreeWidget {
public:
    explicit Outline(CanvasView& view);

protected:
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    QTreeWidgetItem* createRow(const Node& node);
    void listBranches();
    void listGroups();
    void showSelection();

    CanvasView& m_view;
    int m_revision = -1;
    QHash<Id, QTreeWidgetItem*> m_rows;
    QHash<QString, QIcon> m_icons;
};

} // namespace nines::canvas
