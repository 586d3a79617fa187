#pragma once

#include "widgets/document/document.h"

#include <QTabWidget>

namespace nines {

class PageHistory;
struct Difference;

/// A tab for each item of the project that is open. The item of the tab in sight is the document's selection.
class PageTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit PageTabs(Document& document);
    ~PageTabs() override;

    /// Back and Forward.
    QList<QAction*> historyActions() const;

    /// Brings the item's page into sight. Returns null if there can be none.
    QWidget* open(Id item);
    /// Goes to the model without leaving the breadcrumb trail, if it is the one in sight.
    void reveal(Id model, Id element);
    /// Brings into sight what an undo or a redo has changed.
    void reveal(const Difference& difference);
    void closeCurrent();
    QList<Id> openItems() const;
    /// For a page that has gone into a submodel, the submodel.
    Id currentItem() const;

    /// Null unless the page in sight is of that type.
    template <class Page>
    Page* current() const {
        return qobject_cast<Page*>(currentWidget());
    }

Q_SIGNALS:
    void pageChanged();
    void revealRequested(const nines::Location& location);
    void simulationRequested();
    void message(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* createPage(Id item);
    Id itemAt(int index) const;
    void followDocument();
    void showTitles();
    void announcePage();

    Document& m_document;
    PageHistory* m_history;
};

} // namespace nines
