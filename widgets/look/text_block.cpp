#include "widgets/look/text_block.h"

#include "core/support/plain_text.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>

namespace nines {
namespace {

std::shared_ptr<QTextLayout> layoutOf(const Label& label, const Typeface& face) {
    QString text;
    QList<QTextLayout::FormatRange> scripts;
    for (const Label::Run& run : label.runs()) {
        const QString characters = withoutControls(run.text).replace('\n', QChar::LineSeparator).replace('\t', ' ');
        if (run.script != Label::Script::Normal) {
            // Qt sets scripts at two thirds of their font, which is too small to read at these sizes.
            QTextCharFormat format;
            format.setProperty(QTextFormat::FontPixelSize,
                               std::max(qRound(face.font.pixelSize() * 1.17), (3 * face.smallestScript + 1) / 2));
            format.setVerticalAlignment(run.script == Label::Script::Subscript ? QTextCharFormat::AlignSubScript
                                                                               : QTextCharFormat::AlignSuperScript);
            scripts.append({int(text.size()), int(characters.size()), format});
        }
        text += characters;
    }
    auto layout = std::make_shared<QTextLayout>(text, face.font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    option.setTextDirection(Qt::LeftToRight);
    layout->setTextOption(option);
    layout->setFormats(scripts);
    layout->setCacheEnabled(true);
    return layout;
}

Label leading(const Label& label, qsizetype characters) {
    Label start;
    for (const Label::Run& run : label.runs()) {
        start += Label(run.text.left(std::max<qsizetype>(characters, 0)), run.script);
        characters -= run.text.size();
    }
    return start;
}

} // namespace

QFont printFont(int pixels, QFont::Weight weight) {
    QFont font("DejaVu Sans");
    font.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

TextBlock::TextBlock(const Label& label, const Typeface& face, double widest, Qt::Alignment alignment, double leading) {
    if (label.isEmpty())
        return;
    m_layout = layoutOf(label, face);
    const QFontMetricsF metrics(face.font);
    m_layout->beginLayout();
    for (QTextLine line = m_layout->createLine(); line.isValid(); line = m_layout->createLine()) {
        line.setLineWidth(std::max(widest, 1.0));
        m_size.rwidth() = std::max(m_size.width(), line.naturalTextWidth());
    }
    m_layout->endLayout();

    const double lineHeight = (metrics.height() + 1) * leading;
    const double shareOfSlack = alignment == Qt::AlignRight ? 1 : alignment == Qt::AlignHCenter ? 0.5 : 0;
    for (int i = 0; i < m_layout->lineCount(); ++i) {
        QTextLine line = m_layout->lineAt(i);
        const double baseline = (lineHeight - metrics.height()) / 2 + metrics.ascent();
        line.setPosition(
            {shareOfSlack * (m_size.width() - line.naturalTextWidth()), i * lineHeight + baseline - line.ascent()});
    }
    m_size.setHeight(m_layout->lineCount() * lineHeight);
}

int TextBlock::lineCount() const {
    return m_layout ? m_layout->lineCount() : 0;
}

void TextBlock::draw(QPainter& painter, QPointF topLeft, const QColor& colour) const {
    painter.setPen(colour);
    for (int line = 0; line < lineCount(); ++line)
        m_layout->lineAt(line).draw(&painter, topLeft);
}

void TextBlock::drawUpwards(QPainter& painter, QPointF centre, const QColor& colour) const {
    painter.save();
    painter.translate(centre);
    painter.rotate(-90);
    draw(painter, {-width() / 2, -height() / 2}, colour);
    painter.restore();
}

void TextBlock::drawLine(QPainter& painter, int line, QPointF topLeft, const QColor& colour) const {
    painter.setPen(colour);
    m_layout->lineAt(line).draw(&painter, topLeft - QPointF(0, line * height() / lineCount()));
}

Label elided(const Label& label, const Typeface& face, double widest) {
    Label shown = label;
    qsizetype characters = label.plain().size();
    for (double width = TextBlock(shown, face).width(); width > widest && characters > 1;) {
        characters = std::clamp(qsizetype(double(characters) * widest / width), qsizetype(1), characters - 1);
        shown = leading(label, characters) + "…";
        width = TextBlock(shown, face).width();
    }
    return shown;
}

Label wrapped(const Label& label, const Typeface& face, double widest, int mostLines) {
    QList<Label> words{Label()};
    for (const Label::Run& run : label.runs()) {
        const QStringList pieces = run.text.split(' ');
        words.last() += Label(pieces.first(), run.script);
        for (const QString& piece : pieces.mid(1))
            words << Label(piece, run.script);
    }
    Label done;
    Label line = words.takeFirst();
    for (const Label& word : words) {
        if (mostLines > 1 && TextBlock(line + " " + word, face).width() > widest) {
            done += elided(line, face, widest) + "\n";
            line = word;
            --mostLines;
        } else {
            line += " " + word;
        }
    }
    return done + elided(line, face, widest);
}

} // namespace nines
