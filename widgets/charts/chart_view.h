#pragma once

#include "core/report/figure.h"

#include <QPixmap>
#include <QWidget>

#include <memory>

namespace nines {

class Plot;

/// Shows a figure. Hovering reads values, dragging zooms, a double click resets, and the context menu exports.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);
    ~ChartView() override;

    /// A figure with the same axes keeps the zoom.
    void setFigure(const Figure& figure);
    /// With the ranges that the user has zoomed to.
    Figure shownFigure() const;
    /// As it is laid out now.
    const Plot& plot();

    QSize sizeHint() const override { return {640, 420}; }
    QSize minimumSizeHint() const override { return {300, 220}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Zoom {
        Axis x;
        Axis y;
    };

    void setZoom(std::optional<Zoom> zoom);
    void redraw();
    QRectF draggedArea();
    void paintReading(QPainter& painter);

    Figure m_figure;
    std::optional<Zoom> m_zoom;
    std::unique_ptr<Plot> m_plot;
    QPixmap m_painted;
    std::optional<QPointF> m_pointer;
    std::optional<QPointF> m_dragStart;
};

} // namespace nines
