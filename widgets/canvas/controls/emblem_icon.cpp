#include "widgets/canvas/controls/emblem_icon.h"

#include "widgets/canvas/drawing/arcs.h"

#include <QIconEngine>
#include <QPainter>

#include <algorithm>

namespace nines::canvas {
namespace {

class EmblemEngine final : public QIconEngine {
public:
    explicit EmblemEngine(Glyph glyph) : m_glyph(std::move(glyph)) {
        m_glyph.measure();
        for (Shape& shape : m_glyph.shapes)
            shape.width = extent() / 18;
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const double scale = std::min(rect.width(), rect.height()) / (extent() * 1.06);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
        painter->translate(QRectF(rect).center());
        painter->scale(scale, scale);
        painter->translate(-m_glyph.bounds.center());
        m_glyph.paintShapes(*painter, Theme::current());
        m_glyph.paintTexts(*painter, Theme::current());
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

    QIconEngine* clone() const override { return new EmblemEngine(m_glyph); }

private:
    double extent() const { return std::max(m_glyph.bounds.width(), m_glyph.bounds.height()); }

    Glyph m_glyph;
};

Glyph noteEmblem() {
    Glyph glyph{.bodies = {{{}, {36, 32}, 3}}};
    glyph.shapes.push_back({glyph.bodies.front().outline(), Shade::NoteEdge, Shade::Note});
    for (const double y : {-7, 0, 7})
        glyph.shapes.push_back({linePath(QPolygonF{{-11, y}, {y > 0 ? 3.0 : 11.0, y}}), Shade::Muted});
    return glyph;
}

} // namespace

QIcon nodeIcon(const Model& model, const QString& kind) {
    return QIcon(new EmblemEngine(kind == QLatin1String(element::note) ? noteEmblem() : styleOf(model).emblem(kind)));
}

QIcon edgeIcon(const Model& model, const QString& kind) {
    const Body from{{0, 22}, {0, 0}};
    const Body to{{22, 0}, {0, 0}};
    Glyph glyph = bentArc(QPolygonF{from.centre, to.centre}, from, to, 0, styleOf(model).headOf(kind));
    setShade(glyph, Shade::Ink);
    return QIcon(new EmblemEngine(glyph));
}

} // namespace nines::canvas
