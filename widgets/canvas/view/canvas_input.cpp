// How the view turns the mouse and the keys into selections and gestures.
#include "core/drawing/layout/sizes.h"
#include "widgets/canvas/controls/label_editor.h"
#include "widgets/canvas/model_mime.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/canvas/view/tooltip.h"

#include <QMimeData>
#include <QMouseEvent>
#include <QToolTip>

namespace nines::canvas {
namespace {

constexpr double dragThreshold = 4;

bool addsToSelection(Qt::KeyboardModifiers modifiers) {
    return modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

Qt::CursorShape cursorFor(Hit::Part part) {
    switch (part) {
    case Hit::Part::Rim: return Qt::CrossCursor;
    case Hit::Part::Bend:
    case Hit::Part::Start:
    case Hit::Part::End: return Qt::SizeAllCursor;
    default: return Qt::ArrowCursor;
    }
}

QPointF arrowDirection(int key) {
    return {double(key == Qt::Key_Right) - double(key == Qt::Key_Left),
            double(key == Qt::Key_Down) - double(key == Qt::Key_Up)};
}

} // namespace

Pointer CanvasView::track(QPointF position, Qt::KeyboardModifiers modifiers) {
    m_pointer = position;
    m_modifiers = modifiers;
    return {toScene(position), modifiers};
}

Hit CanvasView::hitUnder(const Pointer& pointer) const {
    const bool selects = m_tool.mode == Tool::Mode::Select;
    Hit hit = hitAt(m_drawing, pointer.at, pixel(), selects ? m_editor.selection() : QList<Id>());
    if (m_tool.mode == Tool::Mode::Connect && hit.part == Hit::Part::Body)
        hit.part = Hit::Part::Rim;
    if (m_tool.mode == Tool::Mode::Play && !m_drawing.diagram().node(hit.id))
        hit = {};
    return hit;
}

void CanvasView::hover(const Pointer& pointer) {
    const bool pans = m_isSpaceDown || m_tool.mode == Tool::Mode::Pan;
    if (m_tool.mode == Tool::Mode::Place && !pans) {
        m_gesture = placeGesture(*this, {.kind = m_tool.kind});
        setCursor(Qt::CrossCursor);
        continueGesture(pointer);
        return;
    }
    const Hit hit = pans ? Hit() : hitUnder(pointer);
    const bool plays = m_tool.mode == Tool::Mode::Play && hit.id != noId;
    setCursor(pans ? Qt::OpenHandCursor : plays ? Qt::PointingHandCursor : cursorFor(hit.part));
    if (std::exchange(m_hovered, hit) != hit)
        update();
}

void CanvasView::selectOnPress(const Press& press) {
    const Id id = press.hit.id;
    const bool isBodyOrLine = id != noId && press.hit.part != Hit::Part::Rim;
    if (isBodyOrLine && !m_selected.contains(id) && !addsToSelection(press.pointer.modifiers))
        m_editor.select({id});
}

void CanvasView::click(const Press& press) {
    Id id = press.hit.id;
    if (m_tool.mode == Tool::Mode::Play) {
        if (id != noId)
            Q_EMIT played(id);
        return;
    }
    if (m_tool.mode == Tool::Mode::Connect)
        Q_EMIT statusMessage(Tr::tr("Drag from one node to another to connect them."));
    if (press.hit.part == Hit::Part::Rim && m_drawing.glyph(id)->distanceTo(press.pointer.at) > 2 * pixel()) {
        if (const Id edge = edgeAt(m_drawing, press.pointer.at, pixel()); edge != noId)
            id = edge;
    }
    QList<Id> selection = addsToSelection(press.pointer.modifiers) ? m_editor.selection() : QList<Id>();
    if (id != noId && !selection.removeOne(id))
        selection << id;
    m_editor.select(selection);
}

std::unique_ptr<Gesture> CanvasView::gestureFor(const Press& press) {
    const Hit& hit = press.hit;
    const QPointF start = press.pointer.at;
    if (m_tool.mode == Tool::Mode::Play)
        return panGesture(*this, start);
    const bool isInGroup = m_selected.size() > 1 && m_selected.contains(hit.id) && !m_editor.selectedNodes().isEmpty();
    switch (hit.part) {
    case Hit::Part::Nothing: break;
    case Hit::Part::Rim: return connectGesture(*this, hit.id, m_tool.kind);
    case Hit::Part::Start:
    case Hit::Part::End: return reconnectGesture(*this, hit.id, hit.part == Hit::Part::Start);
    case Hit::Part::Bend: return bendGesture(*this, hit.id, hit.bend);
    case Hit::Part::Caption: return isInGroup ? moveGesture(*this, start) : labelGesture(*this, hit.id, start);
    case Hit::Part::Track: return isInGroup ? moveGesture(*this, start) : newBendGesture(*this, hit.id, start);
    case Hit::Part::Body:
        if (!m_selected.contains(hit.id))
            m_editor.select(m_editor.selection() << hit.id);
        if (m_editor.selectedNodes().size() == 1 && m_editor.diagram().node(hit.id)->is(crew::kind))
            return crewGesture(*this, hit.id, press.selectedBefore, moveGesture(*this, start));
        return moveGesture(*this, start);
    }
    return bandGesture(*this, start, addsToSelection(press.pointer.modifiers));
}

void CanvasView::continueGesture(const Pointer& pointer) {
    const QString before = m_gesture->hint().text;
    m_gesture->move(pointer);
    if (m_gesture->hint().text != before)
        Q_EMIT statusMessage(m_gesture->hint().text);
    update();
}

void CanvasView::finishGesture(const Pointer& pointer) {
    const std::unique_ptr<Gesture> gesture = std::move(m_gesture);
    m_press.reset();
    gesture->move(pointer);
    Q_EMIT statusMessage(gesture->hint().isRefusal ? gesture->hint().text : QString());
    if (!gesture->hint().isRefusal)
        gesture->finish();
    showModel();
    update();
    const bool draws = m_tool.mode == Tool::Mode::Place || m_tool.mode == Tool::Mode::Connect;
    if (draws && gesture->usesUpTool() && !pointer.modifiers.testFlag(Qt::ShiftModifier))
        setTool({});
}

void CanvasView::cancelGesture() {
    m_press.reset();
    m_hovered = {};
    if (m_gesture && !m_gesture->hint().text.isEmpty())
        Q_EMIT statusMessage({});
    m_gesture.reset();
    showModel();
    update();
}

void CanvasView::scrollAfterPointer() {
    if (!m_gesture || !m_press || !m_pointer || !m_gesture->scrollsAtEdge()) {
        m_scrollTimer.stop();
        return;
    }
    const auto beyond = [](double at, double length) {
        return std::clamp(at - std::clamp(at, 0.0, length), -60.0, 60.0);
    };
    const QPointF excess(beyond(m_pointer->x(), width()), beyond(m_pointer->y(), height()));
    if (excess.isNull())
        return;
    panBy(-excess / 2);
    continueGesture({toScene(*m_pointer), m_modifiers});
}

void CanvasView::mousePressEvent(QMouseEvent* event) {
    setFocus(Qt::MouseFocusReason);
    holdStill();
    const Pointer pointer = track(event->position(), event->modifiers());
    const bool isLeft = event->button() == Qt::LeftButton;
    if (m_press) {
        cancelGesture();
    } else if (event->button() == Qt::MiddleButton || (isLeft && (m_isSpaceDown || m_tool.mode == Tool::Mode::Pan))) {
        m_press = Press{{}, pointer};
        m_gesture = panGesture(*this, pointer.at);
        setCursor(Qt::ClosedHandCursor);
    } else if (isLeft) {
        hover(pointer);
        m_press = Press{hitUnder(pointer), pointer, m_editor.selection()};
        if (m_tool.mode == Tool::Mode::Select)
            selectOnPress(*m_press);
    }
}

void CanvasView::mouseMoveEvent(QMouseEvent* event) {
    const Pointer pointer = track(event->position(), event->modifiers());
    if (m_press && !m_gesture && lengthOf(pointer.at - m_press->pointer.at) > dragThreshold * pixel()) {
        m_gesture = gestureFor(*m_press);
        m_scrollTimer.start();
    }
    if (m_gesture)
        continueGesture(pointer);
    else if (!m_press)
        hover(pointer);
}

void CanvasView::mouseReleaseEvent(QMouseEvent* event) {
    const Pointer pointer = track(event->position(), event->modifiers());
    if (!m_press)
        return;
    if (m_gesture)
        finishGesture(pointer);
    else
        click(*std::exchange(m_press, {}));
    hover(pointer);
}

void CanvasView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || m_tool.mode != Tool::Mode::Select || m_isSpaceDown) {
        mousePressEvent(event);
        return;
    }
    cancelGesture();
    const Pointer pointer = track(event->position(), event->modifiers());
    const Hit hit = hitUnder(pointer);
    const bool isBareEdge = m_editor.diagram().edge(hit.id) && !kindOf(m_editor.model(), hit.id).typedInPlace;
    if (hit.part == Hit::Part::Bend) {
        m_editor.edit(Tr::tr("Remove bend"),
                      [&](Model& m) { m.diagram.editEdge(hit.id).waypoints.removeAt(hit.bend); });
    } else if (hit.id == noId || isBareEdge) {
        m_gesture = placeGesture(*this, {.kind = m_editor.style().usualKind(m_editor.model())});
        finishGesture(pointer);
    } else if (!follow(hit.id)) {
        m_labelEditor->open({hit.id}, m_drawing.glyph(hit.id)->fieldAt(pointer.at));
    }
}

void CanvasView::escape() {
    if (m_press)
        cancelGesture();
    else if (m_tool != Tool())
        setTool({});
    else
        m_editor.select({});
}

void CanvasView::keyPressEvent(QKeyEvent* event) {
    const QPointF direction = arrowDirection(event->key());
    if (event->key() == Qt::Key_Escape) {
        escape();
    } else if (event->key() == Qt::Key_Space) {
        m_isSpaceDown = true;
        setCursor(m_press ? cursor().shape() : Qt::OpenHandCursor);
    } else if (m_press) {
        event->ignore();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        typeInto(m_editor.selection().mid(0, 1));
    } else if (direction.isNull() || event->modifiers().testFlag(Qt::AltModifier)) {
        Viewport::keyPressEvent(event);
    } else if (m_editor.selectedNodes().isEmpty()) {
        panBy(-direction * 60);
    } else {
        const double step = event->modifiers().testFlag(Qt::ControlModifier) ? 1
                            : event->modifiers().testFlag(Qt::ShiftModifier) ? 5 * layout::grid
                                                                             : layout::grid;
        m_editor.nudge(direction * step);
    }
}

void CanvasView::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Space || event->isAutoRepeat()) {
        Viewport::keyReleaseEvent(event);
        return;
    }
    m_isSpaceDown = false;
    if (m_pointer && !m_press)
        hover({toScene(*m_pointer), m_modifiers});
}

void CanvasView::contextMenuEvent(QContextMenuEvent* event) {
    setTool({});
    const QPointF at = toScene(event->pos());
    if (const Id id = hitAt(m_drawing, at, pixel()).id;
        event->reason() == QContextMenuEvent::Mouse && !m_selected.contains(id))
        m_editor.select(id == noId ? QList<Id>() : QList{id});
    Q_EMIT menuRequested(event->globalPos(), at);
}

void CanvasView::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->hasFormat(modelMimeType));
}

void CanvasView::dragMoveEvent(QDragMoveEvent* event) {
    const Model* dragged = nines::find(m_editor.project().models, Id(event->mimeData()->data(modelMimeType).toInt()));
    if (!dragged) {
        event->ignore();
        return;
    }
    m_gesture = submodelGesture(*this, dragged->name);
    continueGesture(track(event->position(), event->modifiers()));
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!m_gesture->hint().isRefusal);
}

void CanvasView::dropEvent(QDropEvent* event) {
    if (!m_gesture)
        return;
    holdStill();
    setFocus();
    finishGesture(track(event->position(), event->modifiers()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

bool CanvasView::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::DragLeave || (type == QEvent::Leave && !m_press)) {
        m_pointer.reset();
        cancelGesture();
    }
    if (type == QEvent::FocusOut)
        m_isSpaceDown = false;
    if (type == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape &&
        (m_press || m_tool != Tool())) {
        event->accept();
        return true;
    }
    if (type != QEvent::ToolTip)
        return Viewport::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Id id = m_gesture ? noId : hitAt(m_drawing, toScene(help->pos()), pixel()).id;
    QToolTip::showText(help->globalPos(),
                       id == noId ? QString() : tooltipFor(m_editor.document(), m_editor.model(), id), this,
                       QRect(help->pos() - QPoint(12, 12), QSize(24, 24)));
    return true;
}

} // namespace nines::canvas
