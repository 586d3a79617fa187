#pragma once

#include "widgets/report/pages.h"

#include <QAbstractScrollArea>
#include <QPixmap>

#include <map>

namespace nines {

/// The pages of a report, one under the other and as wide as there is room for.
class PagePreview : public QAbstractScrollArea {
public:
    explicit PagePreview(QWidget* parent = nullptr);

    /// Keeps the scrolling.
    void setPages(std::vector<Page> pages);
    const std::vector<Page>& pages() const { return m_pages; }
    void setStale(bool stale);
    void scrollToHeading(const Label& text);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitPages();
    int pitch() const;
    QPixmap painted(const Page& page) const;

    std::vector<Page> m_pages;
    std::map<int, QPixmap> m_inSight;
    QSize m_pageSize{1, 1};
    bool m_isStale = false;
};

} // namespace nines
