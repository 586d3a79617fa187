#pragma once

#include "widgets/document/background_task.h"

#include <QIcon>
#include <QKeySequence>
#include <QPointF>

class QAction;
class QMenu;

namespace nines {
class CanvasPage;
}

namespace nines::canvas {

class CanvasView;

/// The commands of a canvas, for the window's menus and its own context menu. Each action is named by a key.
class CanvasActions : public QObject {
public:
    CanvasActions(CanvasView& view, CanvasPage& page);

    const QList<QAction*>& edit() const { return m_edit; }
    const QList<QAction*>& view() const { return m_viewing; }
    const QList<QAction*>& model() const { return m_model; }

private:
    using Condition = std::function<bool()>;

    QAction* add(const char* key, const QString& title, const QList<QKeySequence>& shortcuts,
                 const std::function<void()>& command, const Condition& isEnabled = {});
    /// A setting that is remembered between sessions.
    QAction* addOption(const char* key, const QString& title, const std::function<void(bool)>& apply,
                       bool isOnAtFirst = true);
    QAction* separator();
    QAction* named(const char* key) const;

    void addEditActions();
    void addViewActions();
    void addPaneActions();
    void addModelActions();
    void addAttachments();
    QMenu* templateMenu();
    QMenu* alignMenu();
    void addZoomBar();

    void pasteAt(std::optional<QPointF> centre);
    void revealSelection();
    void toggleField();
    void layOutInBackground();
    void showMenu(QPoint globalPosition, QPointF at);
    void updateEnabled();

    CanvasView& m_view;
    CanvasPage& m_page;
    QList<QAction*> m_edit;
    QList<QAction*> m_viewing;
    QList<QAction*> m_model;
    QList<QAction*> m_attachments;
    QList<std::pair<QAction*, Condition>> m_conditions;
    QMenu* m_templates = nullptr;
    QMenu* m_align = nullptr;
    BackgroundTask m_layout;
};

} // namespace nines::canvas
