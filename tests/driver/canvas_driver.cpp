#include "tests/driver/canvas_driver.h"

#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/model_mime.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QApplication>
#include <QMenu>
#include <QMimeData>
#include <QTest>
#include <QToolButton>

#include <stdexcept>

namespace nines::test {
namespace {

[[noreturn]] void giveUp(const QString& reason) {
    throw std::runtime_error(reason.toStdString());
}

template <class Element>
Id addedTo(const QList<Element>& now, const Diagram& before, const QString& kind = {}) {
    for (const Element& element : now) {
        if (!before.node(element.id) && !before.edge(element.id) && (kind.isEmpty() || element.kind == kind))
            return element.id;
    }
    return noId;
}

/// Clicks its way to the entry, through a submenu if need be.
bool clickEntry(QMenu& menu, const QString& entry) {
    for (QAction* action : menu.actions()) {
        const auto isIt = [&](const QAction* candidate) { return candidate->text().remove('&').remove(u'…') == entry; };
        const bool leadsThere = action->menu() && std::ranges::any_of(action->menu()->actions(), isIt);
        if (!isIt(action) && !leadsThere)
            continue;
        menu.setActiveAction(action);
        if (leadsThere)
            return clickEntry(*action->menu(), entry);
        QTest::keyClick(&menu, Qt::Key_Return);
        return true;
    }
    return false;
}

} // namespace

CanvasDriver::CanvasDriver(CanvasPage& page) : m_page(page), m_view(page.view()) {
    page.activateWindow();
    if (!QTest::qWaitForWindowActive(page.window()))
        giveUp("The canvas is not on show.");
    m_view.setFocus();
}

const Model& CanvasDriver::model() const {
    return m_view.editor().model();
}

Id CanvasDriver::node(const QString& name) const {
    const QList<Node>& nodes = model().diagram.nodes();
    if (const Node* named = model().diagram.nodeNamed(name))
        return named->id;
    const auto found = std::ranges::find(nodes, name, &Node::kind);
    if (found == nodes.end())
        giveUp("There is no node " + name);
    return found->id;
}

Id CanvasDriver::edge(Id from, Id to) const {
    for (const Edge& edge : model().diagram.edges()) {
        if (edge.from == from && edge.to == to)
            return edge.id;
    }
    return noId;
}

QPointF CanvasDriver::pointOf(Id element) const {
    const canvas::Glyph* glyph = m_view.drawing().glyph(element);
    if (!glyph)
        giveUp(QString("There is no element %1").arg(element));
    if (glyph->isNode())
        return glyph->bodies.front().centre;
    for (const double share : {0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.86}) {
        const QPointF point = canvas::along(glyph->track, share).point;
        if (canvas::hitAt(m_view.drawing(), point, m_view.pixel()).id == element)
            return point;
    }
    return canvas::along(glyph->track, 0.5).point;
}

QPointF CanvasDriver::rimOf(Id node) const {
    const canvas::Hit rim{canvas::Hit::Part::Rim, node};
    for (const QPointF port : m_view.drawing().glyph(node)->ports) {
        const QPointF shown = m_view.toScene(m_view.toView(port).toPoint());
        if (canvas::hitAt(m_view.drawing(), shown, m_view.pixel(), m_view.editor().selection()) == rim)
            return port;
    }
    return m_view.drawing().body(node).rimTowards({1, -1}, 3);
}

void CanvasDriver::choose(const QString& tool) {
    auto* button = m_page.findChild<QToolButton*>(tool);
    if (!button)
        giveUp("The palette has no " + tool);
    QTest::mouseClick(button, Qt::LeftButton);
}

Id CanvasDriver::place(const QString& kind, QPointF at, const QString& keys) {
    const Diagram before = model().diagram;
    choose(kind);
    click(at);
    const Id added = addedTo(model().diagram.nodes(), before, kind);
    enter(keys);
    return added;
}

Id CanvasDriver::connect(Id from, Id to, const QString& keys, const QString& kind) {
    const Diagram before = model().diagram;
    if (!kind.isEmpty())
        choose(kind);
    drag(rimOf(from), pointOf(to));
    enter(keys);
    return addedTo(model().diagram.edges(), before);
}

Id CanvasDriver::extend(Id from, QPointF to, const QString& keys) {
    const Diagram before = model().diagram;
    drag(rimOf(from), to);
    enter(keys);
    return addedTo(model().diagram.nodes(), before);
}

void CanvasDriver::retype(Id element, const QString& keys) {
    click(pointOf(element));
    key(Qt::Key_F2);
    enter(keys);
}

void CanvasDriver::pick(Id element, const QString& entry) {
    const QPointF at = element == noId ? m_view.drawing().bounds().bottomRight() + QPointF(90, 90) : pointOf(element);
    const QPoint position = scrollTo(at);
    QContextMenuEvent event(QContextMenuEvent::Mouse, position, m_view.mapToGlobal(position));
    QApplication::sendEvent(&m_view, &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    if (menu && clickEntry(*menu, entry)) {
        QApplication::processEvents();
        return;
    }
    if (menu)
        menu->close();
    giveUp("The menu has no entry " + entry);
}

void CanvasDriver::dropModel(Id model, QPointF at) {
    QMimeData data;
    data.setData(modelMimeType, QByteArray::number(model));
    const QPoint position = scrollTo(at);
    QDragEnterEvent enter(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDragMoveEvent move(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    for (QEvent* event : std::initializer_list<QEvent*>{&enter, &move, &drop})
        QApplication::sendEvent(&m_view, event);
}

void CanvasDriver::click(QPointF at, Qt::KeyboardModifiers modifiers) {
    press(at, modifiers);
    release(at, modifiers);
}

void CanvasDriver::doubleClick(QPointF at) {
    click(at);
    QTest::mouseDClick(&m_view, Qt::LeftButton, {}, scrollTo(at));
    QTest::mouseRelease(&m_view, Qt::LeftButton, {}, m_view.toView(at).toPoint());
}

void CanvasDriver::drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) {
    press(from, modifiers);
    moveTo((from + to) / 2, modifiers);
    moveTo(to, modifiers);
    release(to, modifiers);
}

void CanvasDriver::press(QPointF at, Qt::KeyboardModifiers modifiers) {
    moveTo(at, modifiers);
    QTest::mousePress(&m_view, Qt::LeftButton, modifiers, scrollTo(at));
    m_buttons = Qt::LeftButton;
}

void CanvasDriver::moveTo(QPointF at, Qt::KeyboardModifiers modifiers) {
    // QTest::mouseMove takes no modifiers, and with no button down it only moves the cursor.
    const QPoint position = scrollTo(at);
    QMouseEvent event(QEvent::MouseMove, position, m_view.mapToGlobal(position), Qt::NoButton, m_buttons, modifiers);
    QApplication::sendEvent(&m_view, &event);
}

void CanvasDriver::release(QPointF at, Qt::KeyboardModifiers modifiers) {
    QTest::mouseRelease(&m_view, Qt::LeftButton, modifiers, scrollTo(at));
    m_buttons = Qt::NoButton;
}

void CanvasDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(focus(), key, modifiers);
}

void CanvasDriver::type(const QString& keys) {
    for (const QChar character : keys) {
        if (character == '\t' || character == '\n')
            key(character == '\t' ? Qt::Key_Tab : Qt::Key_Return);
        else if (character.unicode() < 0x80)
            QTest::keyClick(focus(), character.toLatin1());
        else
            QTest::sendKeyEvent(QTest::Click, focus(), Qt::Key_unknown, QString(character), Qt::NoModifier);
    }
}

void CanvasDriver::enter(const QString& keys) {
    if (focus() == &m_view && !keys.isEmpty())
        giveUp("No label is open for " + keys);
    type(keys);
    for (const Qt::Key last : {Qt::Key_Return, Qt::Key_Escape}) {
        if (focus() != &m_view)
            key(last);
    }
}

QPoint CanvasDriver::scrollTo(QPointF at) {
    const QRectF room = QRectF(m_view.rect()).adjusted(16, 16, -16, -16);
    if (!room.contains(m_view.toView(at))) {
        const QPoint step = (room.center() - m_view.toView(at)).toPoint();
        QWheelEvent event(room.center(), m_view.mapToGlobal(room.center()), step, step, m_buttons, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&m_view, &event);
    }
    return m_view.toView(at).toPoint();
}

QWidget* CanvasDriver::focus() const {
    if (QWidget* popup = QApplication::activePopupWidget())
        return popup;
    // Without a window manager, nothing makes the window active again after a popup.
    if (!m_page.isActiveWindow() && !QApplication::activeModalWidget()) {
        m_page.activateWindow();
        if (!QTest::qWaitForWindowActive(m_page.window()))
            giveUp("The canvas is not on show.");
    }
    QWidget* focused = m_page.window()->focusWidget();
    return focused ? focused : &m_view;
}

} // namespace nines::test
