#include "widgets/canvas/canvas_page.h"

#include "widgets/canvas/canvas_actions.h"
#include "widgets/canvas/controls/play_bar.h"
#include "widgets/canvas/controls/tool_palette.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QBoxLayout>

namespace nines {

CanvasPage::CanvasPage(Document& document, Id model, QWidget* parent)
    : QWidget(parent), m_view(new canvas::CanvasView(document, model, this)),
      m_actions(new canvas::CanvasActions(*m_view, *this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(new canvas::ToolPalette(*m_view, *this));
    row->addWidget(m_view, 1);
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

} // namespace nines
