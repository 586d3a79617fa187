#pragma once

#include "tests/driver/canvas_driver.h"
#include "tests/driver/waiting.h"

#include <QWidget>

class QDialog;

namespace nines {
struct Outcome;
struct Table;
} // namespace nines

namespace nines::test {

/// Works the main window as a person does, by mouse and key events alone. It throws if what it needs never shows.
class WindowDriver {
public:
    /// Shows and activates the window, at 1366 × 768.
    explicit WindowDriver(QWidget& window);

    /// The widget in sight with that object name, or with any, or null.
    template <class Widget = QWidget>
    Widget* shown(const QString& name = {}) const {
        for (Widget* widget : m_window.findChildren<Widget*>(name)) {
            if (widget->isVisible())
                return widget;
        }
        return nullptr;
    }

    /// Waits for it.
    template <class Widget = QWidget>
    Widget& get(const QString& name = {}) const {
        require(waitUntil([&] { return shown<Widget>(name) != nullptr; }), "widget " + name);
        return *shown<Widget>(name);
    }

    /// Buttons include "new-markov", "example-monitoring-network", "solve", "undo" and "simulate-instead".
    void click(const QString& name);
    void click(QWidget& widget);
    /// The button in sight whose text starts so.
    void press(const QString& title);
    /// Follows the titles from the menu bar down, without their "&": {"Model", "Add a model", "Reward net"}.
    void menu(const QStringList& titles);
    /// The same in the menu that is open.
    void pick(const QStringList& titles);
    /// A row of "project-tree", "parameters" or "problems", by a part of its text. The right button opens its menu.
    void clickRow(const QString& view, const QString& text, Qt::MouseButton button = Qt::LeftButton);
    /// Into whatever has the focus, with `\t` for Tab and `\n` for Enter.
    void type(const QString& keys);
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});

    /// Replaces the text of a field of a form, by its key, and presses Enter.
    void fill(const QString& key, const QString& text);
    /// Picks an entry of a field's drop-down list.
    void choose(const QString& key, const QString& entry);
    /// Types "name = expression" into the parameter table.
    void addParameter(const QString& definition);

    /// Clicks Solve, and returns the table of results once it is up to date.
    const Table& solve();
    /// That of the analysis in sight, once it has one.
    const Outcome& outcome() const;
    /// Of a label in sight, such as "headline", with no thin spaces. Empty if there is none.
    QString text(const QString& label) const;
    CanvasDriver canvas() const;

    /// Does `action`, and gives each modal dialog that it opens to the next answer, which must close it.
    using Answer = std::function<void(QDialog&)>;
    void answering(const QList<Answer>& answers, const std::function<void()>& action);
    static Answer withPath(const QString& path);
    static Answer withButton(const QString& title);

private:
    static void settle();
    static void require(bool found, const QString& what);
    void activate() const;

    QWidget& m_window;
};

} // namespace nines::test
