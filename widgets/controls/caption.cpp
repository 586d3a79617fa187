#include "widgets/controls/caption.h"

#include "core/presentation/html.h"

#include <QApplication>
#include <QEvent>
#include <QPainter>

namespace nines {

Caption::Caption(const QString& text, Tone tone, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
    setTone(tone);
}

void Caption::setTone(Tone tone) {
    m_tone = tone;
    const QColor colour = Theme::current().*tone;
    if (testAttribute(Qt::WA_SetPalette) && palette().color(QPalette::WindowText) == colour)
        return;
    QPalette toned;
    toned.setColor(QPalette::WindowText, colour);
    toned.setColor(QPalette::Text, colour);
    setPalette(toned);
}

void Caption::setSize(double scale, QFont::Weight weight) {
    QFont scaled = QApplication::font();
    scaled.setPointSizeF(QFontInfo(scaled).pointSizeF() * scale);
    scaled.setWeight(weight);
    setFont(scaled);
}

void Caption::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && m_tone)
        setTone(m_tone);
    QLabel::changeEvent(event);
}

void ElidedCaption::paintEvent(QPaintEvent* /*event*/) {
    const QRect area = contentsRect();
    const bool fits = fontMetrics().horizontalAdvance(text()) <= area.width();
    QPainter(this).drawText(area, int(alignment()),
                            fits ? text() : fontMetrics().elidedText(text(), Qt::ElideRight, area.width()));
}

QString plainTip(const Label& text) {
    return text.isEmpty() ? QString() : "<qt>" + htmlText(text) + "</qt>";
}

QString plainTitle(QString text) {
    return text.replace('&', "&&");
}

} // namespace nines
