#include "widgets/results/table_painting.h"

#include "widgets/look/text_block.h"
#include "widgets/look/theme.h"
#include "widgets/results/table_model.h"

#include <QAbstractScrollArea>
#include <QFontInfo>
#include <QPainter>
#include <QtMath>

#include <algorithm>

namespace nines {
namespace {

constexpr int cellPadding = 7;
constexpr int sortArrowRoom = 8;
constexpr int widestCell = 420;

QFont cellFont(QFont font, bool isBold) {
    font.setPixelSize(QFontInfo(font).pixelSize());
    font.setBold(isBold);
    return font;
}

Label onOneLine(const Label& label) {
    Label line;
    for (Label::Run run : label.runs())
        line += Label(run.text.replace('\n', ' ').remove(figureSpace), run.script);
    return line;
}

void drawInCell(QPainter& painter, const TextBlock& text, double left, const QRect& cell, const QColor& colour) {
    text.draw(painter, {left, qRound(QRectF(cell).center().y() - text.height() / 2) + 0.0}, colour);
}

/// What puts a number's decimal mark in line with the others, bold or not.
double indentOf(const Label& number, const ColumnStyle& style, const QFont& font) {
    const double digit = TextBlock("0", font).width();
    const double boldDigit = TextBlock("0", cellFont(font, true)).width();
    const auto padding = double(number.plain().count(figureSpace));
    return style.isText ? 0 : style.wholeDigits * (boldDigit - digit) + padding * digit;
}

/// A long heading takes two lines, so that its column is little wider than its numbers.
TextBlock headingIn(double width, const Label& title, const QFont& font) {
    return {wrapped(onOneLine(title), font, width, 2), font};
}

} // namespace

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Table::Row& row = m_model.row(index.row());
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const QPalette& palette = option.palette;
    if (isSelected)
        painter->fillRect(option.rect, palette.highlight());
    else if (row.highlighted)
        painter->fillRect(option.rect, blend(palette.base().color(), Theme::current().accent, 0.18));
    const QColor colour = (isSelected ? palette.highlightedText() : palette.text()).color();
    const QFont font = cellFont(option.font, row.highlighted);
    const Label label = m_model.label(index);
    const QRect room = option.rect.adjusted(cellPadding, 0, -cellPadding, 0);
    if (!isNumber(cellAt(row, index.column())))
        return drawInCell(*painter, {elided(onOneLine(label), font, room.width()), font}, room.left(), room, colour);

    // A part of a number is another number, so one that the column or the view would cut gives way to dots.
    const auto* view = qobject_cast<const QAbstractScrollArea*>(option.widget);
    const QRect inSight =
        view ? option.rect & view->viewport()->rect().adjusted(0, -option.rect.height(), 0, option.rect.height())
             : option.rect;
    const TextBlock number(onOneLine(label), font);
    const double left = room.left() + indentOf(label, m_model.style(index.column()), font);
    if (left >= inSight.left() && left + number.width() <= inSight.right())
        drawInCell(*painter, number, left, room, colour);
    else
        drawInCell(*painter, {"…", font}, std::max(room.left(), inSight.left()), room, colour);
}

QSize CellDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Table::Row& row = m_model.row(index.row());
    const QFont font = cellFont(option.font, row.highlighted);
    const Label label = m_model.label(index);
    const double indent =
        isNumber(cellAt(row, index.column())) ? indentOf(label, m_model.style(index.column()), font) : 0;
    return {std::min(qCeil(indent + TextBlock(onOneLine(label), font).width()) + 2 * cellPadding + 2, widestCell),
            option.fontMetrics.height() + cellPadding};
}

void TableHeader::initStyleOptionForIndex(QStyleOptionHeader* option, int column) const {
    QHeaderView::initStyleOptionForIndex(option, column);
    option->text.clear();
}

void TableHeader::paintSection(QPainter* painter, const QRect& rect, int column) const {
    painter->save();
    QHeaderView::paintSection(painter, rect, column);
    painter->restore();
    const int arrow = sortIndicatorSection() == column ? sortArrowRoom : 0;
    const Label& title = m_model.table().columns[column].title;
    const QFont bold = cellFont(font(), true);
    const double width = rect.width() - 2 * cellPadding - arrow;
    const TextBlock text = headingIn(width, title, bold);
    drawInCell(*painter, text.height() <= rect.height() ? text : TextBlock(elided(onOneLine(title), bold, width), bold),
               rect.left() + cellPadding, rect, palette().text().color());
}

QSize TableHeader::sectionSizeFromContents(int column) const {
    constexpr double widestOnOneLine = 110;
    const Label title = column < m_model.columnCount() ? m_model.table().columns[column].title : Label();
    const QFont bold = cellFont(font(), true);
    TextBlock text(onOneLine(title), bold);
    const double whole = text.width();
    for (double width = whole / 2; whole > widestOnOneLine && width < whole; width += 6) {
        if (const Label lines = wrapped(onOneLine(title), bold, width, 2); !lines.plain().contains(u'…')) {
            text = {lines, bold};
            break;
        }
    }
    return {std::min(qCeil(text.width()) + 2 * cellPadding + 2, widestCell) + sortArrowRoom,
            qCeil(text.height()) + cellPadding + 1};
}

} // namespace nines
