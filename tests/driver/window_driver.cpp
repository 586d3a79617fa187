#include "tests/driver/window_driver.h"

#include "widgets/canvas/canvas_page.h"
#include "widgets/results/outcome_view.h"
#include "widgets/results/table_view.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>
#include <QScrollArea>
#include <QTest>
#include <QTimer>

#include <stdexcept>

namespace nines::test {
namespace {

QAction* actionTitled(const QWidget& menu, const QString& title) {
    for (QAction* action : menu.actions()) {
        if (action->text().remove('&') == title)
            return action;
    }
    return nullptr;
}

QWidget* keyboardTarget() {
    return QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::focusWidget();
}

} // namespace

WindowDriver::WindowDriver(QWidget& window) : m_window(window) {
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 768);
    window.show();
    activate();
}

void WindowDriver::click(const QString& name) {
    click(get(name));
}

void WindowDriver::click(QWidget& widget) {
    activate();
    settle();
    for (QWidget* outer = widget.parentWidget(); outer; outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer))
            area->ensureWidgetVisible(&widget);
    }
    // Through the window, so that the click also moves the focus, and misses a widget that is covered or clipped.
    QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, {},
                      widget.mapTo(widget.window(), widget.rect().center()));
}

void WindowDriver::press(const QString& title) {
    const QList<QAbstractButton*> buttons = m_window.findChildren<QAbstractButton*>();
    const auto found = std::ranges::find_if(buttons, [&](const QAbstractButton* button) {
        return button->isVisible() && button->text().startsWith(title);
    });
    require(found != buttons.end(), "button " + title);
    click(**found);
}

void WindowDriver::menu(const QStringList& titles) {
    auto& bar = get<QMenuBar>();
    QAction* action = actionTitled(bar, titles.first());
    require(action != nullptr, "menu " + titles.first());
    QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.actionGeometry(action).center());
    pick(titles.mid(1));
}

void WindowDriver::pick(const QStringList& titles) {
    for (const QString& title : titles) {
        const auto popup = [] { return qobject_cast<QMenu*>(QApplication::activePopupWidget()); };
        require(waitUntil([&] { return popup() && actionTitled(*popup(), title); }), "menu entry " + title);
        const QPoint at = popup()->actionGeometry(actionTitled(*popup(), title)).center();
        QTest::mouseClick(popup(), Qt::LeftButton, {}, at);
    }
    activate();
}

void WindowDriver::clickRow(const QString& view, const QString& text, Qt::MouseButton button) {
    activate();
    auto& rows = get<QAbstractItemView>(view);
    const auto matching = [&](Qt::MatchFlag how) {
        return rows.model()->match(rows.model()->index(0, 0), Qt::DisplayRole, text, 1, how | Qt::MatchRecursive);
    };
    require(waitUntil([&] { return !matching(Qt::MatchContains).isEmpty(); }), "row " + text);
    const QModelIndex row = (matching(Qt::MatchExactly) + matching(Qt::MatchContains)).first();
    rows.scrollTo(row);
    const QPoint at = rows.visualRect(row).center();
    QTest::mouseClick(rows.viewport(), button, {}, at);
    if (button == Qt::RightButton) {
        QContextMenuEvent request(QContextMenuEvent::Mouse, at, rows.viewport()->mapToGlobal(at));
        QApplication::sendEvent(rows.viewport(), &request);
    }
}

void WindowDriver::type(const QString& keys) {
    for (const QChar character : keys) {
        if (character == '\n' || character == '\t')
            key(character == '\n' ? Qt::Key_Return : Qt::Key_Tab);
        else
            QTest::sendKeyEvent(QTest::Click, keyboardTarget(), Qt::Key(character.toUpper().unicode()),
                                QString(character), {});
    }
}

void WindowDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(keyboardTarget() ? keyboardTarget() : &m_window, key, modifiers);
    QCoreApplication::processEvents();
}

void WindowDriver::fill(const QString& key, const QString& text) {
    QWidget& line = *get(key).focusProxy();
    click(line);
    require(line.hasFocus(), "the focus in " + key);
    this->key(Qt::Key_A, Qt::ControlModifier);
    this->key(Qt::Key_Backspace);
    type(text + '\n');
}

void WindowDriver::choose(const QString& key, const QString& entry) {
    auto* box = get(key).findChild<QComboBox*>();
    require(box && box->findText(entry) >= 0, "choice " + entry);
    click(*box);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int row = 0; row < box->findText(entry); ++row)
        QTest::keyClick(box->view(), Qt::Key_Down);
    QTest::keyClick(box->view(), Qt::Key_Return);
    activate();
}

void WindowDriver::addParameter(const QString& definition) {
    click("add-parameter");
    type(definition + '\n');
}

const Table& WindowDriver::solve() {
    click("solve");
    const auto& bar = get("solve-bar");
    require(waitUntil([&] { return !bar.property("busy").toBool(); }), "the end of the solve");
    require(text("headline-state").isEmpty(), "a solution: " + text("headline-state"));
    return m_window.findChild<TableView*>("results")->table();
}

const Outcome& WindowDriver::outcome() const {
    const QWidget& page = get("analysis-page");
    require(waitUntil([&] { return !page.property("busy").toBool(); }), "the end of the analysis");
    const QWidget* notice = shown("analysis-notice");
    require(!notice, "an outcome: " + (notice ? notice->accessibleName() : QString()));
    return page.findChild<OutcomeView*>()->outcome();
}

QString WindowDriver::text(const QString& label) const {
    const auto* found = shown<QLabel>(label);
    return found ? found->text().remove(QChar(0x2009)) : QString();
}

CanvasDriver WindowDriver::canvas() const {
    settle();
    return CanvasDriver(get<CanvasPage>());
}

void WindowDriver::answering(const QList<Answer>& answers, const std::function<void()>& action) {
    qsizetype answered = 0;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog && answered++ < answers.size())
            answers[answered - 1](*dialog);
        else if (dialog)
            dialog->reject();
    });
    watch.start(10);
    action();
    require(waitUntil([&] { return answered >= answers.size(); }), "a dialog");
    require(answered == answers.size(), "no more dialogs");
    activate();
}

WindowDriver::Answer WindowDriver::withPath(const QString& path) {
    return [path](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        // Only while the line has the focus does its text win over a file that is selected in the list.
        dialog.activateWindow();
        name->setFocus();
        require(waitUntil([name] { return name->hasFocus(); }), "the focus in the file dialog");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    };
}

WindowDriver::Answer WindowDriver::withButton(const QString& title) {
    return [title](QDialog& dialog) {
        for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
            if (button->text().remove('&') == title)
                return QTest::mouseClick(button, Qt::LeftButton);
        }
        dialog.reject();
    };
}

/// A change of size climbs one layout in each round of the event loop.
void WindowDriver::settle() {
    constexpr int deepestNesting = 12;
    for (int round = 0; round < deepestNesting; ++round)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QCoreApplication::processEvents();
}

void WindowDriver::require(bool found, const QString& what) {
    if (!found)
        throw std::runtime_error("The window never showed " + what.toStdString());
}

/// With no window manager, nothing gives the focus back when a menu or a dialog closes.
void WindowDriver::activate() const {
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget() || !m_window.isVisible())
        return;
    m_window.activateWindow();
    require(waitUntil([&] { return m_window.isActiveWindow(); }), "itself active");
}

} // namespace nines::test
