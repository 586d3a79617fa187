#pragma once

#include <QPixmap>
#include <QTimer>
#include <QWidget>

#include <optional>

namespace nines::canvas {

class CanvasView;

/// The whole drawing in small, with a frame round the part in sight. A click or a drag moves that part.
/// It shows itself only while much of the drawing is out of sight.
class Minimap : public QWidget {
public:
    explicit Minimap(CanvasView& view);

    void setWanted(bool wanted);
    /// From the drawing to this widget.
    QTransform mapping() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void follow();
    void renderSketch();

    CanvasView& m_view;
    bool m_isWanted = true;
    std::optional<QPointF> m_grip; ///< from the pointer to the middle of the view, in the drawing
    QPixmap m_sketch;
    QTimer m_redraw;
};

} // namespace nines::canvas
