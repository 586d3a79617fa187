#pragma once

#include "widgets/look/theme.h"

#include <QPixmap>
#include <QWidget>

class QScrollBar;

namespace nines::canvas {

struct Camera {
    QPointF centre; ///< in the scene
    double zoom = 1;

    bool operator==(const Camera&) const = default;
};

/// A window on an endless sheet, which scrolls and zooms. It keeps a picture of the content, so that a frame paints
/// only what has changed or come into sight.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(QWidget* parent);

    QPointF toScene(QPointF point) const { return (point - m_origin) / m_zoom; }
    QPointF toView(QPointF point) const { return point * m_zoom + m_origin; }
    QRectF toView(const QRectF& rect) const { return {toView(rect.topLeft()), rect.size() * m_zoom}; }
    QRectF visibleArea() const { return {toScene({}), QSizeF(size()) / m_zoom}; }
    double zoom() const { return m_zoom; }
    /// The size of a pixel of the screen in the scene.
    double pixel() const { return 1 / m_zoom; }

    Camera camera() const { return {visibleArea().center(), m_zoom}; }
    void setCamera(const Camera& camera);
    /// Keeps the point of the view that is given, or else its middle, where it is.
    void setZoom(double zoom, std::optional<QPointF> anchor = {});
    void panBy(QPointF pixels);
    /// Shows all the content, and goes on doing so as the widget is resized, until the view is moved.
    void fit();
    /// Scrolls as little as it can, and zooms out only if it must.
    void bringIntoView(const QRectF& area);

    void setGridShown(bool shown);

Q_SIGNALS:
    void viewMoved();

protected:
    virtual QRectF contentBounds() const = 0;
    /// What to show first of content that is too large to read as a whole.
    virtual QRectF openingArea() const = 0;
    virtual void paintContent(QPainter& painter, const Theme& theme, const QRectF& area) const = 0;
    /// Painted anew in each frame, in the coordinates of the widget.
    virtual void paintOverlay(QPainter& painter, const Theme& theme) const = 0;

    /// Has that part of the content painted again, or with nothing all of it.
    void invalidate(std::optional<QRectF> area = {});
    /// From now on a resize leaves the drawing where it is.
    void holdStill() { m_framing = Framing::Free; }
    QTransform sceneTransform() const;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Framing { Opening, Whole, Free };

    void moveCamera(double zoom, QPointF origin);
    double zoomToHold(const QRectF& area) const;
    void centreOn(QPointF point, double zoom);
    void frame();
    void renderStaleParts();
    void paintGrid(QPainter& painter, const Theme& theme, const QRectF& area) const;
    void updateScrollBars();

    double m_zoom = 1;
    QPointF m_origin; ///< of the scene in the widget, on a whole pixel of the device
    Framing m_framing = Framing::Opening;
    bool m_isGridShown = true;
    QPixmap m_picture;
    QRegion m_stale; ///< in pixels of the device
    QScrollBar* m_horizontal;
    QScrollBar* m_vertical;
};

} // namespace nines::canvas
