#include "widgets/report/printed_text.h"

#include "core/presentation/report.h"
#include "widgets/export/picture.h"

#include <QPainter>
#include <QtMath>

namespace nines {
namespace {

/// Fonts come in whole pixels, so text is set this much larger than it is drawn.
constexpr double fineness = 3;

Typeface fontOfFace(const Face& face) {
    constexpr double pixels = fineness * pixelsPerInch / 72;
    return {printFont(qRound(pixels * face.points), face.isBold ? QFont::Bold : QFont::Normal),
            qCeil(pixels * page::smallestText)};
}

} // namespace

PrintedText::PrintedText(const Label& label, const Face& face, double widest)
    : m_label(label), m_face(face), m_widest(widest) {
    const TextBlock text = block();
    m_size = text.size() / fineness;
    m_lineCount = text.lineCount();
}

PrintedText PrintedText::elided(const Label& label, const Face& face, double widest) {
    return {nines::elided(label, fontOfFace(face), fineness * widest), face};
}

TextBlock PrintedText::block() const {
    return {m_label, fontOfFace(m_face), fineness * m_widest, Qt::AlignLeft, m_face.leading};
}

void PrintedText::draw(QPainter& painter, QPointF topLeft, const QColor& colour, int first, int end) const {
    const TextBlock text = block();
    painter.save();
    painter.translate(topLeft);
    painter.scale(1 / fineness, 1 / fineness);
    for (int line = first; line < (end < 0 ? m_lineCount : end); ++line)
        text.drawLine(painter, line, {0, (line - first) * text.height() / m_lineCount}, colour);
    painter.restore();
}

} // namespace nines
