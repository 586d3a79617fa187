#include "app/window/look/toast.h"

#include <QAccessible>
#include <QPainter>

namespace nines {

Toast::Toast(QWidget* parent) : Caption({}, &Theme::paper, parent) {
    setObjectName("toast");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setContentsMargins(14, 8, 14, 8);
    setWordWrap(true);
    m_life.setSingleShot(true);
    connect(&m_life, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void Toast::say(const QString& text) {
    constexpr int widest = 620;
    constexpr int clearance = 28;
    constexpr int shortestMs = 2500;
    constexpr int readingMsPerLetter = 50;
    setText(text);
    setHidden(text.isEmpty());
    const QSize room = parentWidget()->size();
    const int wide = std::min({fontMetrics().horizontalAdvance(text) + 32, widest, room.width() - clearance});
    const int high = heightForWidth(wide);
    setGeometry((room.width() - wide) / 2, room.height() - high - clearance, wide, high);
    raise();
    m_life.start(shortestMs + readingMsPerLetter * int(text.size()));
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Toast::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Theme::current().ink);
    painter.drawRoundedRect(rect(), 6, 6);
    painter.end();
    Caption::paintEvent(event);
}

} // namespace nines
