#include "widgets/canvas/controls/minimap.h"

#include "widgets/canvas/view/canvas_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace nines::canvas {
namespace {

constexpr QSizeF largestMap(180, 120);
constexpr QSizeF smallestMap(60, 36);
constexpr int mapPadding = 6;

} // namespace

Minimap::Minimap(CanvasView& view) : QWidget(&view), m_view(view) {
    setObjectName("minimap");
    setAccessibleName(Tr::tr("Minimap"));
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::PointingHandCursor);
    hide();
    m_redraw.setSingleShot(true);
    m_redraw.setInterval(150);
    connect(&m_redraw, &QTimer::timeout, this, [this] {
        m_sketch = {};
        follow();
    });
    connect(&view, &CanvasView::drawingChanged, &m_redraw, qOverload<>(&QTimer::start));
    connect(&view, &Viewport::viewMoved, this, &Minimap::follow);
    view.installEventFilter(this);
}

void Minimap::setWanted(bool wanted) {
    m_isWanted = wanted;
    follow();
}

QTransform Minimap::mapping() const {
    const QRectF all = m_view.drawing().bounds();
    const double scale = std::min((width() - 2 * mapPadding) / std::max(all.width(), 1.0),
                                  (height() - 2 * mapPadding) / std::max(all.height(), 1.0));
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale, scale)
        .translate(-all.center().x(), -all.center().y());
}

void Minimap::follow() {
    constexpr double muchLarger = 1.3;
    constexpr QPoint clearOfTheZoomBar(14, 52);
    const QSizeF all = m_view.drawing().bounds().size();
    const QSizeF seen = m_view.visibleArea().size();
    const QSize wanted = all.scaled(largestMap, Qt::KeepAspectRatio).expandedTo(smallestMap).toSize();
    setGeometry(
        {QPoint(m_view.width() - wanted.width(), m_view.height() - wanted.height()) - clearOfTheZoomBar, wanted});
    const bool hasRoom = m_view.width() > 2 * largestMap.width() && m_view.height() > 2 * largestMap.height();
    setVisible(m_isWanted && hasRoom &&
               (all.width() > muchLarger * seen.width() || all.height() > muchLarger * seen.height()));
    update();
}

void Minimap::renderSketch() {
    const Theme& theme = Theme::current();
    m_sketch = QPixmap(size() * devicePixelRatioF());
    m_sketch.setDevicePixelRatio(devicePixelRatioF());
    m_sketch.fill(Qt::transparent);
    QPainter painter(&m_sketch);
    const QTransform map = mapping();
    painter.setPen(QPen(translucent(theme.mutedInk, 0.35F), 0));
    for (const Glyph& glyph : m_view.drawing().glyphs()) {
        if (!glyph.isNode() && !m_view.drawing().isTangled())
            painter.drawPolyline(map.map(glyph.track));
    }
    for (const Glyph& glyph : m_view.drawing().glyphs()) {
        if (const QRectF box = map.mapRect(glyph.box()); glyph.isNode())
            painter.fillRect(QRectF(box.topLeft(), box.size().expandedTo({1.5, 1.5})), theme.mutedInk);
    }
}

bool Minimap::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        m_redraw.start();
    if (event->type() == QEvent::Resize)
        follow();
    return false;
}

void Minimap::paintEvent(QPaintEvent* /*event*/) {
    if (m_sketch.size() != size() * devicePixelRatioF())
        renderSketch();
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.grid);
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 7, 7);
    painter.drawPixmap(0, 0, m_sketch);
    painter.setPen(theme.accent);
    painter.setBrush(translucent(theme.accent, 0.15F));
    painter.drawRect(grown(mapping().mapRect(m_view.visibleArea()), 1) & grown(rect(), -2.5));
}

void Minimap::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        QWidget::mousePressEvent(event);
        return;
    }
    const QPointF at = mapping().inverted().map(event->position());
    const bool isOnFrame = m_view.visibleArea().contains(at);
    if (!isOnFrame)
        Q_EMIT m_view.aboutToJump();
    m_grip = isOnFrame ? m_view.visibleArea().center() - at : QPointF();
    mouseMoveEvent(event);
}

void Minimap::mouseMoveEvent(QMouseEvent* event) {
    if (m_grip)
        m_view.setCamera({mapping().inverted().map(event->position()) + *m_grip, m_view.zoom()});
}

void Minimap::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_grip.reset();
}

} // namespace nines::canvas
