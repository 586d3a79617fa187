#include "widgets/charts/chart_view.h"

#include "core/presentation/style.h"
#include "core/support/tr.h"
#include "widgets/charts/figure_picture.h"
#include "widgets/charts/plot.h"
#include "widgets/export/picture_dialog.h"
#include "widgets/look/page_look.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>

#include <algorithm>
#include <utility>

namespace nines {
namespace {

bool showsTheSame(const Axis& first, const Axis& second) {
    return first.title == second.title && first.scale == second.scale &&
           first.showsComplement == second.showsComplement && first.minimum == second.minimum &&
           first.maximum == second.maximum;
}

} // namespace

ChartView::ChartView(QWidget* parent) : QWidget(parent), m_editor(new QLineEdit(this)) {
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setCursor(Qt::CrossCursor);
    m_editor->setObjectName("figure-text");
    m_editor->setAccessibleName(Tr::tr("Text of the figure"));
    m_editor->setToolTip(
        Tr::tr("lambda_A and T_{mean} have subscripts, and \\n breaks the line. An empty text is hidden."));
    m_editor->installEventFilter(this);
    m_editor->hide();
}

ChartView::~ChartView() {
    m_editor->removeEventFilter(this);
}

void ChartView::setFigure(const Figure& figure) {
    if (!showsTheSame(figure.x, m_figure.x) || !showsTheSame(figure.y, m_figure.y))
        m_zoom.reset();
    m_figure = figure;
    setAccessibleName(figure.title.isEmpty() ? Tr::tr("Figure") : figure.title.plain());
    setAccessibleDescription(figure.subtitle.plain());
    redraw();
}

Figure ChartView::shownFigure() const {
    Figure figure = m_figure;
    if (m_zoom) {
        figure.x.minimum = m_zoom->x.minimum;
        figure.x.maximum = m_zoom->x.maximum;
        figure.y.minimum = m_zoom->y.minimum;
        figure.y.maximum = m_zoom->y.maximum;
        figure.zoomsOnCritical = false;
    }
    return figure;
}

const Plot& ChartView::plot() {
    if (m_plot)
        return *m_plot;
    const PageStyle& page = m_figure.page;
    const Theme& theme = page.isGrey ? pageTheme(page) : Theme::current();
    m_toView.reset();
    if (page.width || page.height || page.fontSize) {
        constexpr double largestType = 22;
        constexpr double margin = 8;
        const QSizeF onPage = pictureOf(shownFigure()).size;
        const FigureSetting setting = FigureSetting::of(page, onPage.width());
        const QSizeF laidOut = onPage / setting.scale;
        const double scale =
            std::min({(width() - 2 * margin) / laidOut.width(), (height() - 2 * margin) / laidOut.height(),
                      largestType / setting.lettering.size});
        m_toView.translate((width() - scale * laidOut.width()) / 2, (height() - scale * laidOut.height()) / 2)
            .scale(scale, scale);
        m_plot = std::make_unique<Plot>(shownFigure(), laidOut, theme, setting.lettering);
    } else {
        constexpr QSize roomy(520, 340);
        const bool isCramped = width() < roomy.width() || height() < roomy.height();
        m_plot = std::make_unique<Plot>(shownFigure(), size(), theme, isCramped ? Lettering{12, 11, 9} : Lettering());
    }
    return *m_plot;
}

const QTransform& ChartView::toView() {
    plot();
    return m_toView;
}

QPointF ChartView::inPlot(const QMouseEvent& event) {
    return toView().inverted().map(event.position());
}

std::optional<FigureText> ChartView::textAt(QPointF pixel) {
    for (const FigureText& text : plot().texts()) {
        if (text.box.adjusted(-2, -2, 2, 2).contains(pixel))
            return text;
    }
    return std::nullopt;
}

void ChartView::editText(const FigureText& text) {
    constexpr int spareWidth = 60;
    m_edited = text;
    m_editor->setText(typedText(text.text));
    m_editor->selectAll();
    const QPointF middle = text.box.isEmpty() ? QRectF(rect()).center() : toView().map(text.box.center());
    const int wanted =
        std::max(m_editor->fontMetrics().horizontalAdvance(m_editor->text()) + spareWidth, 4 * spareWidth);
    m_editor->setGeometry(
        placedWithin(rect(), middle, QSizeF(std::min(wanted, width()), m_editor->sizeHint().height())).toRect());
    m_editor->show();
    m_editor->setFocus();
}

void ChartView::finishEditing(bool keepsText) {
    const std::optional<FigureText> edited = std::exchange(m_edited, std::nullopt);
    if (!edited)
        return;
    if (m_editor->hasFocus())
        setFocus();
    m_editor->hide();
    StyleSettings keys;
    for (const QString& key : edited->keys)
        keys.insert(key, m_editor->text().trimmed());
    // A text that was hidden comes back even if it is left as it was.
    if (keepsText && (edited->box.isEmpty() || m_editor->text() != typedText(edited->text)))
        Q_EMIT styleEdited(keys);
}

bool ChartView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        finishEditing(true);
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Escape)
        return false;
    if (event->type() == QEvent::KeyPress)
        finishEditing(key != Qt::Key_Escape);
    event->accept();
    return true;
}

void ChartView::setZoom(std::optional<Zoom> zoom) {
    m_zoom = std::move(zoom);
    redraw();
}

void ChartView::redraw() {
    m_plot.reset();
    m_painted = {};
    update();
}

bool ChartView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::PaletteChange: redraw(); break;
    case QEvent::Leave:
        m_pointer.reset();
        update();
        break;
    case QEvent::ShortcutOverride:
        if (static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy))
            event->accept();
        break;
    default: break;
    }
    return QWidget::event(event);
}

void ChartView::paintFigure() {
    const Theme& theme = Theme::current();
    m_painted = QPixmap((size() + QSize(1, 1)) * devicePixelRatio());
    m_painted.setDevicePixelRatio(devicePixelRatio());
    m_painted.fill(toView().isIdentity() ? theme.paper : theme.grid);
    QPainter painter(&m_painted);
    painter.setTransform(m_toView);
    painter.fillRect(QRectF({}, plot().size()), m_figure.page.isGrey ? pageTheme(m_figure.page).paper : theme.paper);
    plot().paint(painter);
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    if (m_painted.isNull() || m_painted.devicePixelRatio() != devicePixelRatio())
        paintFigure();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_painted);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_zoom) {
        const TextBlock hint(Tr::tr("Double-click to see it all"), printFont(11));
        const QPointF corner = m_toView.map(plot().frame().area.topRight()) + QPointF(-hint.width() - 6, 3);
        painter.fillRect(QRectF(corner, hint.size()), theme.paper);
        hint.draw(painter, corner, theme.mutedInk);
    }
    const std::optional<FigureText> hovered = m_pointer && !m_edited ? textAt(*m_pointer) : std::nullopt;
    painter.setPen(theme.accent);
    if (const QRectF area = m_grabbed ? draggedLabel() : draggedArea(); !area.isEmpty()) {
        painter.setBrush(translucent(theme.accent, 0.14F));
        painter.drawRect(m_toView.mapRect(area));
    } else if (hovered) {
        painter.drawRoundedRect(m_toView.mapRect(hovered->box).adjusted(-2, -1, 2, 1), 3, 3);
    } else if (m_pointer) {
        paintReading(painter);
    }
}

void ChartView::paintReading(QPainter& painter) {
    const std::optional<Plot::Reading> reading = plot().read(*m_pointer);
    if (!reading)
        return;
    constexpr double gap = 14;
    constexpr QPointF padding(8, 5);
    const Theme& theme = Theme::current();
    painter.setPen(QPen(theme.accent, 2));
    painter.setBrush(theme.paper);
    const QPointF point = m_toView.map(reading->pixel);
    painter.drawEllipse(point, 4, 4);

    const TextBlock text(reading->text, printFont(12), width() * 0.8, Qt::AlignLeft, 1.1);
    QRectF box(point + QPointF(gap, gap), text.size() + 2 * QSizeF(padding.x(), padding.y()));
    if (box.right() > width())
        box.moveLeft(std::max(point.x() - gap - box.width(), 1.0));
    if (box.bottom() > height())
        box.moveTop(std::max(point.y() - gap - box.height(), 1.0));
    painter.setPen(theme.mutedInk);
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(box, 4, 4);
    text.draw(painter, box.topLeft() + padding, theme.ink);
}

QRectF ChartView::draggedArea() {
    if (!m_dragStart || !m_pointer || m_grabbed)
        return {};
    const QRectF& whole = plot().frame().area;
    QRectF area = QRectF(nearestPoint(whole, *m_dragStart), nearestPoint(whole, *m_pointer)).normalized();
    const bool spansX = area.width() >= QApplication::startDragDistance();
    const bool spansY = area.height() >= QApplication::startDragDistance();
    // A drag along one axis leaves the other as it is.
    if (!spansX)
        area = QRectF(whole.left(), area.top(), whole.width(), area.height());
    if (!spansY)
        area = QRectF(area.left(), whole.top(), area.width(), whole.height());
    return spansX || spansY ? area : QRectF();
}

QRectF ChartView::draggedLabel() {
    if (!m_grabbed || !m_dragStart || !m_pointer || m_grabbed->placeKey.isEmpty() ||
        m_toView.map(QLineF(*m_dragStart, *m_pointer)).length() < QApplication::startDragDistance())
        return {};
    const QRectF& box = m_grabbed->movedBox;
    return placedWithin(plot().frame().area, box.center() + *m_pointer - *m_dragStart, box.size());
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    m_dragStart = m_pointer = inPlot(*event);
    m_grabbed = textAt(*m_pointer);
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    m_pointer = inPlot(*event);
    const std::optional<FigureText> text = m_dragStart ? m_grabbed : textAt(*m_pointer);
    const bool moves = text && !text->placeKey.isEmpty();
    setCursor(moves ? Qt::SizeAllCursor : text ? Qt::IBeamCursor : Qt::CrossCursor);
    setToolTip(moves  ? Tr::tr("Double-click to edit, or drag to move")
               : text ? Tr::tr("Double-click to edit")
                      : QString());
    update();
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
    m_pointer = inPlot(*event);
    const QRectF area = draggedArea();
    const QRectF label = draggedLabel();
    const std::optional<FigureText> grabbed = std::exchange(m_grabbed, std::nullopt);
    m_dragStart.reset();
    update();
    if (grabbed && !label.isEmpty()) {
        const QPointF place = nearestPoint({0, 0, 1, 1}, plot().frame().positionOf(label.center()));
        Q_EMIT styleEdited({{grabbed->placeKey, QString("%1 %2").arg(place.x(), 0, 'f', 3).arg(place.y(), 0, 'f', 3)}});
    }
    if (area.isEmpty())
        return;
    const Frame& frame = plot().frame();
    const QPointF from = frame.positionOf(area.bottomLeft());
    const QPointF to = frame.positionOf(area.topRight());
    setZoom(Zoom{frame.x.between(from.x(), to.x()), frame.y.between(from.y(), to.y())});
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<FigureText> text = textAt(inPlot(*event)); text && !text->keys.isEmpty())
        editText(*text);
    else
        setZoom(std::nullopt);
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copyPicture(pictureOf(shownFigure()));
    } else if (event->matches(QKeySequence::Cancel) && m_dragStart) {
        m_dragStart.reset();
        m_grabbed.reset();
        update();
    } else if (event->matches(QKeySequence::Cancel) && m_zoom) {
        setZoom(std::nullopt);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ChartView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    Q_EMIT menuOpening(menu);
    menu->addSeparator();
    menu->addAction(Tr::tr("Copy the figure"), this, [this] { copyPicture(pictureOf(shownFigure())); });
    menu->addAction(Tr::tr("Export the figure…"), this, [this] { exportPicture(pictureOf(shownFigure()), this); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Reset the zoom"), this, [this] { setZoom(std::nullopt); })->setEnabled(m_zoom.has_value());
    menu->popup(event->globalPos());
}

} // namespace nines
