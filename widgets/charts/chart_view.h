#pragma once

#include "core/model/project.h"
#include "widgets/charts/lettering.h"

#include <QPixmap>
#include <QWidget>

#include <memory>

class QLineEdit;
class QMenu;

namespace nines {

class Plot;

/// Shows a figure; one that has a size on the page is shown in those proportions. Hovering reads values, dragging zooms
/// or moves a label, a double click edits a text or resets the zoom, and the context menu exports.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);
    ~ChartView() override;

    /// A figure with the same axes keeps the zoom.
    void setFigure(const Figure& figure);
    /// With the ranges that the user has zoomed to.
    Figure shownFigure() const;
    bool isZoomed() const { return m_zoom.has_value(); }
    /// As it is laid out now.
    const Plot& plot();
    /// From the pixels of the plot to those of this view.
    const QTransform& toView();
    /// Opens a line to type that text in, over it or else in the middle.
    void editText(const FigureText& text);

    QSize sizeHint() const override { return {640, 420}; }
    QSize minimumSizeHint() const override { return {300, 220}; }

Q_SIGNALS:
    /// The user has typed a text or moved a label. The keys are without the figure's prefix.
    void styleEdited(const nines::StyleSettings& keys);
    /// For more entries at the head of the context menu.
    void menuOpening(QMenu* menu);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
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
    QPointF inPlot(const QMouseEvent& event);
    std::optional<FigureText> textAt(QPointF pixel);
    QRectF draggedArea();
    QRectF draggedLabel();
    void finishEditing(bool keepsText);
    void paintFigure();
    void paintReading(QPainter& painter);

    Figure m_figure;
    std::optional<Zoom> m_zoom;
    std::unique_ptr<Plot> m_plot;
    QTransform m_toView;
    QPixmap m_painted;
    std::optional<QPointF> m_pointer; ///< in the pixels of the plot, like the next
    std::optional<QPointF> m_dragStart;
    std::optional<FigureText> m_grabbed;
    QLineEdit* m_editor;
    std::optional<FigureText> m_edited;
};

} // namespace nines
