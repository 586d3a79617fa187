#pragma once

#include "widgets/canvas/view/tool.h"

#include <QWidget>

#include <vector>

class QToolButton;

namespace nines::canvas {

class CanvasView;

/// The tools and the notation's kinds of element, in as many columns as the height calls for. Each button is named
/// after its kind. A kind of node can also be dragged from here onto the drawing.
class ToolPalette : public QWidget {
public:
    /// The tools' keys work while `page` has the focus.
    ToolPalette(CanvasView& view, QWidget& page);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Entry {
        Tool tool;
        QToolButton* button;
        bool startsGroup;
    };

    void add(const Tool& tool, const QString& name, const QString& title, const QIcon& icon, const QKeySequence& key);
    void showTool();
    int arrange(int columns);

    CanvasView& m_view;
    std::vector<Entry> m_entries;
};

} // namespace nines::canvas
