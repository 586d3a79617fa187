#pragma once

#include "core/support/error.h"
#include "widgets/canvas/view/viewport.h"

#include <QObject>

class QAction;

namespace nines {

class Document;
class PageTabs;

/// Back and Forward, through the pages, the submodels and the places in a drawing that the user has jumped between.
class PageHistory : public QObject {
public:
    PageHistory(PageTabs& pages, Document& document);

    QList<QAction*> actions() const { return {m_back, m_forward}; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Place {
        Id page = noId;
        QList<Id> way; ///< the components that lead from the page's model into the item
        Id item = noId;
        std::optional<canvas::Camera> camera;
        QList<Id> selection;

        bool isOnPageOf(const Place& other) const {
            return page == other.page && way == other.way && item == other.item;
        }
    };

    Place here() const;
    void watchPage();
    void noteMove();
    void noteJump();
    void endJump();
    void travel(QList<Place>& from, QList<Place>& to);
    void goTo(const Place& place);
    void enableActions();

    PageTabs& m_pages;
    Document& m_document;
    QAction* m_back;
    QAction* m_forward;
    QList<Place> m_past;
    QList<Place> m_future;
    Place m_here;
    std::optional<Place> m_departure; ///< of the jump under way, which may take several moves
    bool m_isTravelling = false;
};

} // namespace nines
