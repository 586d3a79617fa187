#include "widgets/canvas/canvas_page.h"

#include "widgets/canvas/canvas_actions.h"
#include "widgets/canvas/controls/outline.h"
#include "widgets/canvas/controls/play_bar.h"
#include "widgets/canvas/controls/tool_palette.h"
#include "widgets/canvas/table/element_table.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QStackedLayout>

namespace nines {

CanvasPage::CanvasPage(Document& document, Id model, QWidget* parent)
    : QWidget(parent), m_view(new canvas::CanvasView(document, model, this)), m_panes(new QStackedLayout),
      m_outline(new QWidget) {
    m_outline->setBackgroundRole(QPalette::Mid);
    m_outline->setAutoFillBackground(true);
    auto* ruled = new QHBoxLayout(m_outline);
    ruled->setContentsMargins(1, 0, 0, 0);
    ruled->addWidget(new canvas::Outline(*m_view));

    auto* drawing = new QWidget;
    auto* row = new QHBoxLayout(drawing);
    auto* whole = new QHBoxLayout(this);
    for (QLayout* layout : {row, whole}) {
        layout->setContentsMargins({});
        layout->setSpacing(0);
    }
    row->addWidget(new canvas::ToolPalette(*m_view, *this));
    row->addWidget(m_view, 1);
    whole->addLayout(m_panes, 1);
    whole->addWidget(m_outline);
    m_panes->addWidget(drawing);
    m_actions = new canvas::CanvasActions(*m_view, *this);
    if (const canvas::Game* game = m_view->editor().style().game())
        new canvas::PlayBar(*m_view, *game);
    setFocusProxy(m_view);
    connect(m_view, &canvas::CanvasView::openRequested, this, &CanvasPage::openRequested);
    connect(m_view, &canvas::CanvasView::statusMessage, this, &CanvasPage::statusMessage);
}

Id CanvasPage::model() const {
    return m_view->editor().model().id;
}

QList<QAction*> CanvasPage::editActions() const {
    return m_actions->edit();
}

QList<QAction*> CanvasPage::viewActions() const {
    return m_actions->view();
}

QList<QAction*> CanvasPage::modelActions() const {
    return m_actions->model();
}

void CanvasPage::reveal(const QList<Id>& elements) {
    m_view->reveal(elements);
}

void CanvasPage::highlight(const QList<Id>& elements) {
    m_view->highlight(elements);
}

void CanvasPage::showTable(QAction& toggle) {
    // It is made anew each time, so that it costs nothing while the drawing is edited.
    if (QWidget* old = m_panes->widget(1)) {
        m_panes->removeWidget(old);
        old->deleteLater();
    }
    if (toggle.isChecked())
        m_panes->setCurrentIndex(m_panes->addWidget(new canvas::ElementTable(*m_view, toggle)));
    setFocusProxy(toggle.isChecked() ? m_panes->currentWidget() : m_view);
    setFocus();
}

void CanvasPage::showOutline(bool shown) {
    m_outline->setVisible(shown);
}

} // namespace nines
