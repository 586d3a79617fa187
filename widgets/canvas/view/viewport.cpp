#include "widgets/canvas/view/viewport.h"

#include "core/drawing/layout/sizes.h"
#include "widgets/canvas/drawing/geometry.h"
#include "widgets/canvas/drawing/shade.h"

#include <QNativeGestureEvent>
#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace nines::canvas {
namespace {

constexpr double smallestZoom = 0.005;
constexpr double largestZoom = 8;
constexpr double smallestReadableZoom = 0.35;
constexpr double margin = 36;
constexpr double barHeight = 46; ///< of the controls that float along the bottom
constexpr int scrollBarWidth = 10;

QScrollBar* slimScrollBar(Qt::Orientation orientation, QWidget* parent) {
    auto* bar = new QScrollBar(orientation, parent);
    bar->setStyleSheet("QScrollBar { background: transparent; }"
                       "QScrollBar::handle { background: rgba(128, 138, 150, 120); border-radius: 3px; margin: 2px; }"
                       "QScrollBar::handle:horizontal { min-width: 30px; }"
                       "QScrollBar::handle:vertical { min-height: 30px; }"
                       "QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }"
                       "QScrollBar::add-page, QScrollBar::sub-page { background: none; }");
    bar->setCursor(Qt::ArrowCursor);
    bar->hide();
    return bar;
}

/// The bar's value is how far the view has scrolled; `start` and `end` are the content's, in the view.
void fitScrollBar(QScrollBar& bar, double origin, double start, double end, int length) {
    if (bar.isSliderDown())
        return;
    const auto whole = [](double value) { return int(std::clamp(value, -1e9, 1e9)); };
    const QSignalBlocker blocker(bar);
    bar.setRange(whole(std::min(start - margin, 0.0) - origin), whole(std::max(end + margin - length, 0.0) - origin));
    bar.setPageStep(length);
    bar.setValue(whole(-origin));
    bar.setVisible(start < 0 || end > length);
}

} // namespace

Viewport::Viewport(QWidget* parent)
    : QWidget(parent), m_horizontal(slimScrollBar(Qt::Horizontal, this)),
      m_vertical(slimScrollBar(Qt::Vertical, this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(m_horizontal, &QScrollBar::valueChanged, this, [this](int value) { panBy({-value - m_origin.x(), 0}); });
    connect(m_vertical, &QScrollBar::valueChanged, this, [this](int value) { panBy({0, -value - m_origin.y()}); });
    for (QScrollBar* bar : {m_horizontal, m_vertical})
        connect(bar, &QScrollBar::sliderReleased, this, &Viewport::updateScrollBars);
}

void Viewport::moveCamera(double zoom, QPointF origin) {
    const double ratio = devicePixelRatioF();
    origin = QPointF(std::round(origin.x() * ratio), std::round(origin.y() * ratio)) / ratio;
    const QPointF shift = (origin - m_origin) * ratio;
    if (zoom == m_zoom && shift.manhattanLength() < m_picture.width()) {
        const QPoint step = shift.toPoint();
        m_picture.scroll(step.x(), step.y(), m_picture.rect());
        m_stale = m_stale.translated(step) + (QRegion(m_picture.rect()) - m_picture.rect().translated(step));
    } else {
        m_stale = m_picture.rect();
    }
    m_zoom = zoom;
    m_origin = origin;
    updateScrollBars();
    update();
    Q_EMIT viewMoved();
}

QTransform Viewport::sceneTransform() const {
    // Thin lines are sharp where they run through the middles of pixels.
    const double half = 0.5 / devicePixelRatioF();
    return {m_zoom, 0, 0, m_zoom, m_origin.x() + half, m_origin.y() + half};
}

void Viewport::setCamera(const Camera& camera) {
    holdStill();
    centreOn(camera.centre, camera.zoom);
}

void Viewport::setZoom(double zoom, std::optional<QPointF> anchor) {
    holdStill();
    zoom = std::clamp(zoom, smallestZoom, largestZoom);
    const QPointF fixed = anchor.value_or(QRectF(rect()).center());
    moveCamera(zoom, fixed - toScene(fixed) * zoom);
}

void Viewport::panBy(QPointF pixels) {
    holdStill();
    moveCamera(m_zoom, m_origin + pixels);
}

double Viewport::zoomToHold(const QRectF& area) const {
    const double across = (width() - 2 * margin) / std::max(area.width(), 1.0);
    const double down = (height() - 2 * margin) / std::max(area.height(), 1.0);
    return std::max(std::min(across, down), smallestZoom);
}

void Viewport::centreOn(QPointF point, double zoom) {
    moveCamera(zoom, QRectF(rect()).center() - point * zoom);
}

void Viewport::frame() {
    const QRectF content = contentBounds();
    const double zoom = std::min(zoomToHold(content), m_framing == Framing::Opening ? 1.0 : 1.5);
    if (m_framing == Framing::Whole || zoom >= smallestReadableZoom) {
        centreOn(content.center(), zoom);
        return;
    }
    constexpr double readable = 0.7;
    const QSizeF half = (QSizeF(size()) / 2 - QSizeF(margin, margin)) / readable;
    const auto within = [](double wanted, double low, double high) {
        return low < high ? std::clamp(wanted, low, high) : (low + high) / 2;
    };
    const QPointF start = openingArea().center();
    centreOn({within(start.x(), content.left() + half.width(), content.right() - half.width()),
              within(start.y(), content.top() + half.height(), content.bottom() - half.height())},
             readable);
}

void Viewport::fit() {
    m_framing = Framing::Whole;
    frame();
}

void Viewport::bringIntoView(const QRectF& area) {
    if (area.isNull() || visibleArea().adjusted(0, 0, 0, -barHeight * pixel()).contains(area))
        return;
    holdStill();
    if (zoomToHold(area) < m_zoom || !visibleArea().intersects(grown(area, 200))) {
        centreOn(area.center(), std::min(zoomToHold(area), m_zoom));
        return;
    }
    const QRectF wanted = toView(area).adjusted(-margin, -margin / 2, margin, barHeight + 4);
    panBy({std::max(0.0, -wanted.left()) + std::min(0.0, width() - wanted.right()),
           std::max(0.0, -wanted.top()) + std::min(0.0, height() - wanted.bottom())});
}

void Viewport::setGridShown(bool shown) {
    m_isGridShown = shown;
    invalidate();
}

void Viewport::invalidate(std::optional<QRectF> area) {
    if (area && area->isNull())
        return;
    if (!area && m_framing != Framing::Free && !visibleArea().contains(contentBounds()))
        frame();
    // Halos, handles and badges reach a little beyond what they adorn.
    const QRectF shown = area ? grown(toView(grown(*area, 10)), 12) & QRectF(rect()) : QRectF(rect());
    m_stale += QRectF(shown.topLeft() * devicePixelRatioF(), shown.size() * devicePixelRatioF()).toAlignedRect();
    updateScrollBars();
    update();
}

void Viewport::updateScrollBars() {
    const QRectF content = contentBounds().isNull() ? QRectF(rect()) : toView(contentBounds());
    fitScrollBar(*m_horizontal, m_origin.x(), content.left(), content.right(), width());
    fitScrollBar(*m_vertical, m_origin.y(), content.top(), content.bottom(), height());
}

void Viewport::paintGrid(QPainter& painter, const Theme& theme, const QRectF& area) const {
    double step = 2 * layout::grid;
    while (step * m_zoom < 14)
        step *= 2;
    const double ratio = devicePixelRatioF();
    const double size = std::round(1.4 * ratio) / ratio;
    const QColor dot = translucent(theme.mutedInk, 0.4F);
    for (double column = std::floor(area.left() / step); column * step <= area.right(); ++column) {
        for (double row = std::floor(area.top() / step); row * step <= area.bottom(); ++row)
            painter.fillRect(layout::rectAround(toView(QPointF(column, row) * step), {size, size}), dot);
    }
}

void Viewport::renderStaleParts() {
    const double ratio = devicePixelRatioF();
    const QSize pixels(int(std::ceil(width() * ratio)), int(std::ceil(height() * ratio)));
    if (m_picture.size() != pixels || m_picture.devicePixelRatio() != ratio) {
        m_picture = QPixmap(pixels);
        m_picture.setDevicePixelRatio(ratio);
        m_stale = m_picture.rect();
    }
    const QRegion stale = std::exchange(m_stale, {}) & m_picture.rect();
    const Theme& theme = Theme::current();
    for (const QRect& part : stale.rectCount() > 4 ? QRegion(stale.boundingRect()) : stale) {
        QPainter painter(&m_picture);
        painter.scale(1 / ratio, 1 / ratio);
        painter.setClipRect(part);
        painter.fillRect(part, theme.paper);
        painter.resetTransform();
        const QRectF area =
            grown({toScene(QPointF(part.topLeft()) / ratio), QSizeF(part.size()) / ratio / m_zoom}, 2 * pixel());
        if (m_isGridShown)
            paintGrid(painter, theme, area);
        painter.setTransform(sceneTransform());
        painter.setRenderHint(QPainter::Antialiasing);
        paintContent(painter, theme, area);
    }
}

void Viewport::paintEvent(QPaintEvent* /*event*/) {
    renderStaleParts();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    painter.setRenderHint(QPainter::Antialiasing);
    paintOverlay(painter, Theme::current());
}

void Viewport::resizeEvent(QResizeEvent* /*event*/) {
    m_horizontal->setGeometry(0, height() - scrollBarWidth, width() - scrollBarWidth, scrollBarWidth);
    m_vertical->setGeometry(width() - scrollBarWidth, 0, scrollBarWidth, height() - scrollBarWidth);
    if (m_framing != Framing::Free)
        frame();
    updateScrollBars();
}

void Viewport::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        setZoom(m_zoom * std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
        return;
    }
    const QPointF step = event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 2 : event->pixelDelta();
    panBy(event->modifiers().testFlag(Qt::ShiftModifier) && step.x() == 0 ? step.transposed() : step);
}

bool Viewport::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        invalidate();
    if (event->type() == QEvent::NativeGesture) {
        if (const auto* pinch = static_cast<QNativeGestureEvent*>(event); pinch->gestureType() == Qt::ZoomNativeGesture)
            setZoom(m_zoom * (1 + pinch->value()), pinch->position());
    }
    return QWidget::event(event);
}

} // namespace nines::canvas
