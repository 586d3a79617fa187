#include "app/window/pages/page_history.h"

#include "app/window/pages/model_page.h"
#include "app/window/pages/page_tabs.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/look/icons.h"
#include "widgets/panels/project_tree.h"

#include <QAction>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace nines {

PageHistory::PageHistory(PageTabs& pages, Document& document)
    : QObject(&pages), m_pages(pages), m_document(document),
      m_back(new QAction(themedIcon("left"), Tr::tr("&Back"), this)),
      m_forward(new QAction(themedIcon("right"), Tr::tr("For&ward"), this)) {
    m_back->setObjectName("back");
    m_back->setShortcuts({Qt::ALT | Qt::Key_Left, Qt::Key_Back});
    m_forward->setObjectName("forward");
    m_forward->setShortcuts({Qt::ALT | Qt::Key_Right, Qt::Key_Forward});
    connect(m_back, &QAction::triggered, this, [this] { travel(m_past, m_future); });
    connect(m_forward, &QAction::triggered, this, [this] { travel(m_future, m_past); });
    connect(&pages, &PageTabs::pageChanged, this, &PageHistory::watchPage);
    connect(&document, &Document::selectionChanged, this, &PageHistory::noteMove);
    connect(&document, &Document::changed, this, &PageHistory::enableActions);
    pages.installEventFilter(this);
    enableActions();
}

PageHistory::Place PageHistory::here() const {
    Place place{.page = m_pages.openItems().value(m_pages.currentIndex(), noId), .item = m_pages.currentItem()};
    if (const auto* page = m_pages.current<ModelPage>()) {
        for (const CanvasPage* outer : page->findChildren<CanvasPage*>().mid(0, page->depth() - 1))
            place.way << outer->view().lastEntered();
        place.camera = page->canvas().view().camera();
        place.selection = page->canvas().view().editor().selection();
    }
    return place;
}

void PageHistory::watchPage() {
    if (const auto* page = m_pages.current<ModelPage>()) {
        canvas::CanvasView* view = &page->canvas().view();
        connect(view, &canvas::CanvasView::viewMoved, this, &PageHistory::noteMove, Qt::UniqueConnection);
        connect(view, &canvas::CanvasView::aboutToJump, this, &PageHistory::noteJump, Qt::UniqueConnection);
        view->installEventFilter(this);
    }
    noteMove();
}

void PageHistory::noteMove() {
    const Place now = here();
    if (!now.isOnPageOf(m_here))
        noteJump();
    m_here = now;
}

void PageHistory::noteJump() {
    if (m_isTravelling || m_departure)
        return;
    m_departure = m_here;
    QTimer::singleShot(0, this, &PageHistory::endJump);
}

void PageHistory::endJump() {
    constexpr qsizetype longestPast = 100;
    const std::optional<Place> left = std::exchange(m_departure, {});
    if (!left || left->item == noId || (left->isOnPageOf(m_here) && left->camera == m_here.camera))
        return;
    m_past = m_past.mid(std::max<qsizetype>(0, m_past.size() - longestPast)) << *left;
    m_future.clear();
    enableActions();
}

void PageHistory::travel(QList<Place>& from, QList<Place>& to) {
    endJump();
    if (from.isEmpty())
        return;
    const QScopedValueRollback travelling(m_isTravelling, true);
    to << here();
    goTo(from.takeLast());
    m_here = here();
    enableActions();
}

void PageHistory::goTo(const Place& place) {
    if (!here().isOnPageOf(place)) {
        m_pages.open(place.page);
        for (const Id component : place.way) {
            if (const auto* page = m_pages.current<ModelPage>())
                page->canvas().view().follow(component);
        }
        if (m_pages.currentItem() != place.item) // The way there has been edited away.
            m_pages.open(place.item);
    }
    if (const auto* page = m_pages.current<ModelPage>(); page && place.camera) {
        page->canvas().view().setCamera(*place.camera);
        m_document.select({place.item, place.selection});
    }
    if (QWidget* page = m_pages.currentWidget())
        page->setFocus();
}

void PageHistory::enableActions() {
    const auto isGone = [this](const Place& place) {
        return summaryOf(m_document.project(), place.item).icon.isEmpty();
    };
    m_past.removeIf(isGone);
    m_future.removeIf(isGone);
    m_back->setEnabled(!m_past.isEmpty());
    m_forward->setEnabled(!m_future.isEmpty());
}

/// The side buttons of a mouse.
bool PageHistory::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseButtonDblClick)
        return false;
    const Qt::MouseButton button = static_cast<QMouseEvent*>(event)->button();
    if (button != Qt::BackButton && button != Qt::ForwardButton)
        return false;
    // Later, since the journey may close the very canvas that was clicked.
    QTimer::singleShot(0, button == Qt::BackButton ? m_back : m_forward, &QAction::trigger);
    return true;
}

} // namespace nines
