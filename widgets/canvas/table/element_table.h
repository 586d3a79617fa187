#pragma once

#include <QTabWidget>

namespace nines::canvas {

class CanvasView;

/// A model as tables, with a tab for each group of its elements.
class ElementTable : public QTabWidget {
public:
    /// `toggle` is the command that leads back to the drawing.
    ElementTable(CanvasView& canvas, QAction& toggle);

protected:
    bool event(QEvent* event) override;

private:
    void showSelectedGroup();

    CanvasView& m_canvas;
};

} // namespace nines::canvas
