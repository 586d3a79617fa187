#pragma once

#include "tests/driver/canvas_driver.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QAction>

namespace nines::test {

/// A project of one blank model.
Project blankProject(const QString& notation);
/// A small model that can be solved, whose first two named nodes are "A" and "B".
Project sampleProject(const QString& notation);
QStringList notationIds();

/// The canvas of a project's first model, on show at its actual size, and a hand to work it.
struct Easel {
    explicit Easel(const Project& project);

    const Diagram& diagram() const { return hand.model().diagram; }
    const canvas::Drawing& drawing() const { return page.view().drawing(); }
    const Node& node(const QString& name) const { return *diagram().node(hand.node(name)); }
    QPointF at(const QString& name) const { return hand.pointOf(hand.node(name)); }
    /// A point of empty canvas beneath the drawing.
    QPointF below(double distance = 160) const;
    QList<Id> selection() const { return document.selection().elements; }
    int steps() { return document.undoStack().index(); }
    double value(const QString& expression) const;
    QAction& action(const char* key) const { return *page.findChild<QAction*>(key); }

    Document document;
    CanvasPage page;
    CanvasDriver hand;
    QString status;
};

} // namespace nines::test
