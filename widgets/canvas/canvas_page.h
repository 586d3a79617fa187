#pragma once

#include "widgets/document/document.h"

#include <QWidget>

class QAction;
class QStackedLayout;

namespace nines {

namespace canvas {
class CanvasActions;
class CanvasView;
} // namespace canvas

/// The editor of one model: its palette and its drawing. It follows the document, and shares its selection.
class CanvasPage : public QWidget {
    Q_OBJECT

public:
    CanvasPage(Document& document, Id model, QWidget* parent = nullptr);

    Id model() const;
    canvas::CanvasView& view() const { return *m_view; }

    /// For the window's menus, with separators and submenus. Their shortcuts work while the page has the focus.
    QList<QAction*> editActions() const;  ///< cut, copy, paste, duplicate, delete, select all, find
    QList<QAction*> viewActions() const;  ///< zoom, fit, grid, results
    QList<QAction*> modelActions() const; ///< templates, layout, align, and the token game or failing by click

    /// Selects the elements and brings them into view.
    void reveal(const QList<Id>& elements);
    /// Makes the elements stand out, as for a cut set, until it is called with none.
    void highlight(const QList<Id>& elements);

    /// The table of elements takes the place of the drawing, and the outline stands beside either.
    void showTable(QAction& toggle);
    void showOutline(bool shown);

Q_SIGNALS:
    /// The user wants to go into a submodel.
    void openRequested(nines::Id model);
    /// A line for the status bar, in plain text. An empty one clears it.
    void statusMessage(const QString& text);

private:
    canvas::CanvasView* m_view;
    QStackedLayout* m_panes;
    QWidget* m_outline;
    canvas::CanvasActions* m_actions = nullptr;
};

} // namespace nines
