#include "app/window/pages/page_tabs.h"

#include "app/window/pages/analysis_page.h"
#include "app/window/pages/model_page.h"
#include "app/window/pages/page_history.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/controls/caption.h"
#include "widgets/controls/panel.h"
#include "widgets/data/data_page.h"
#include "widgets/document/difference.h"
#include "widgets/panels/project_tree.h"
#include "widgets/report/report_page.h"

#include <QMouseEvent>
#include <QPainter>
#include <QTabBar>

namespace nines {
namespace {

constexpr const char* itemProperty = "item";
constexpr int widestTitle = 240;

} // namespace

PageTabs::PageTabs(Document& document) : m_document(document), m_history(new PageHistory(*this, document)) {
    setObjectName("pages");
    setDocumentMode(true);
    setTabsClosable(true);
    setMovable(true);
    setCornerWidget(toolRow(historyActions(), 14), Qt::TopLeftCorner);
    tabBar()->setAccessibleName(Tr::tr("Open pages"));
    tabBar()->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    tabBar()->installEventFilter(this);
    connect(this, &QTabWidget::currentChanged, this, &PageTabs::announcePage);
    connect(this, &QTabWidget::tabCloseRequested, this, [this](int index) { delete widget(index); });
    // Connected before any page is, so that none outlives its item.
    connect(&document, &Document::changed, this, &PageTabs::followDocument);
}

PageTabs::~PageTabs() {
    delete m_history; // It must not look at the pages as they go.
}

QList<QAction*> PageTabs::historyActions() const {
    return m_history->actions();
}

QWidget* PageTabs::open(Id item) {
    int index = int(openItems().indexOf(item));
    if (index < 0) {
        QWidget* page = createPage(item);
        if (!page)
            return nullptr;
        page->setProperty(itemProperty, item);
        index = addTab(page, themedIcon(summaryOf(m_document.project(), item).icon, &Theme::mutedInk), {});
        showTitles();
    }
    setCurrentIndex(index);
    if (auto* page = current<ModelPage>())
        page->goOutTo(1);
    m_document.select({.item = item});
    return currentWidget();
}

void PageTabs::reveal(Id model, Id element) {
    if (currentItem() != model)
        open(model);
    m_document.select({.item = model});
    if (const auto* page = current<ModelPage>(); page && element != noId)
        page->canvas().reveal({element});
}

void PageTabs::reveal(const Difference& difference) {
    const Id item = difference.isOfReport ? reportItem : difference.item;
    if (item == noId)
        return;
    if (QWidget* page = currentItem() == item ? nullptr : open(item))
        page->setFocus();
    m_document.select({item, difference.elements});
    if (const auto* page = current<ModelPage>()) {
        canvas::CanvasView& view = page->canvas().view();
        Q_EMIT view.aboutToJump();
        view.bringIntoView(view.drawing().boundsOf(difference.elements) | difference.area);
    }
}

void PageTabs::closeCurrent() {
    delete currentWidget();
}

QList<Id> PageTabs::openItems() const {
    QList<Id> items;
    for (int i = 0; i < count(); ++i)
        items << itemAt(i);
    return items;
}

Id PageTabs::currentItem() const {
    const auto* page = current<ModelPage>();
    return page ? page->canvas().model() : itemAt(currentIndex());
}

bool PageTabs::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonRelease) {
        if (const auto* click = static_cast<QMouseEvent*>(event); click->button() == Qt::MiddleButton)
            delete widget(tabBar()->tabAt(click->position().toPoint()));
    }
    return QTabWidget::eventFilter(watched, event);
}

void PageTabs::paintEvent(QPaintEvent* event) {
    QTabWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(this);
        painter.setPen(Theme::current().mutedInk);
        painter.drawText(rect(), Qt::AlignCenter, Tr::tr("Choose a model, data or an analysis on the left."));
    }
}

QWidget* PageTabs::createPage(Id item) {
    const Project& project = m_document.project();
    if (nines::find(project.models, item)) {
        auto* page = new ModelPage(m_document, item);
        connect(page, &ModelPage::trailChanged, this, &PageTabs::showTitles);
        connect(page, &ModelPage::trailChanged, this, &PageTabs::announcePage);
        connect(page, &ModelPage::message, this, &PageTabs::message);
        return page;
    }
    if (nines::find(project.dataSets, item)) {
        auto* page = new DataPage(m_document, item);
        connect(page, &DataPage::openRequested, this, &PageTabs::open);
        return page;
    }
    if (const SavedAnalysis* saved = nines::find(project.analyses, item); saved && findAnalysis(saved->kind)) {
        auto* page = new AnalysisPage(m_document, item);
        connect(page, &AnalysisPage::openRequested, this, &PageTabs::open);
        connect(page, &AnalysisPage::revealRequested, this, &PageTabs::revealRequested);
        connect(page, &AnalysisPage::simulationRequested, this, &PageTabs::simulationRequested);
        connect(page, &AnalysisPage::message, this, &PageTabs::message);
        return page;
    }
    return item == reportItem ? new ReportPage(m_document) : nullptr;
}

Id PageTabs::itemAt(int index) const {
    return widget(index) ? widget(index)->property(itemProperty).toInt() : noId;
}

void PageTabs::followDocument() {
    QList<QWidget*> orphans;
    for (int i = 0; i < count(); ++i) {
        if (summaryOf(m_document.project(), itemAt(i)).icon.isEmpty())
            orphans << widget(i);
    }
    // The page in sight goes last, so that no other orphan comes into sight.
    if (orphans.removeOne(currentWidget()))
        orphans << currentWidget();
    qDeleteAll(orphans);
    showTitles();
}

void PageTabs::showTitles() {
    for (int i = 0; i < count(); ++i) {
        const auto* page = qobject_cast<ModelPage*>(widget(i));
        const QString title = page ? page->title() : summaryOf(m_document.project(), itemAt(i)).name;
        setTabText(i, plainTitle(fontMetrics().elidedText(title, Qt::ElideMiddle, widestTitle)));
        setTabToolTip(i, plainTip(title));
    }
}

void PageTabs::announcePage() {
    if (m_document.selection().item != currentItem())
        m_document.select({.item = currentItem()});
    Q_EMIT pageChanged();
}

} // namespace nines
