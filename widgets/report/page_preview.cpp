#include "widgets/report/page_preview.h"

#include "core/support/tr.h"

#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <utility>

namespace nines {
namespace {

constexpr int pageGap = 16;

} // namespace

PagePreview::PagePreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setAccessibleName(Tr::tr("Preview"));
    verticalScrollBar()->setSingleStep(40);
}

void PagePreview::setPages(std::vector<Page> pages) {
    m_pages = std::move(pages);
    fitPages();
}

void PagePreview::setStale(bool stale) {
    m_isStale = stale;
    viewport()->update();
}

void PagePreview::scrollToHeading(const Label& text) {
    for (int page = 0; page < int(m_pages.size()); ++page) {
        for (const Page::Anchor& anchor : m_pages[page].anchors) {
            if (anchor.heading.text.plain() == text.plain())
                return verticalScrollBar()->setValue(page * pitch() +
                                                     int(anchor.top * m_pageSize.width() / Page::size.width()));
        }
    }
}

int PagePreview::pitch() const {
    return m_pageSize.height() + pageGap;
}

void PagePreview::fitPages() {
    const double place = double(verticalScrollBar()->value()) / pitch();
    const double scale = std::clamp((viewport()->width() - 2 * pageGap) / Page::size.width(), 0.1, 1.25);
    m_pageSize = (Page::size * scale).toSize();
    m_inSight.clear();
    verticalScrollBar()->setRange(0, std::max(int(m_pages.size()) * pitch() + pageGap - viewport()->height(), 0));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setValue(qRound(place * pitch()));
    viewport()->update();
}

QPixmap PagePreview::painted(const Page& page) const {
    QPixmap pixmap(m_pageSize * devicePixelRatio());
    pixmap.setDevicePixelRatio(devicePixelRatio());
    pixmap.fill(Qt::white);
    QPainter painter(&pixmap);
    const double scale = m_pageSize.width() / Page::size.width();
    painter.scale(scale, scale);
    page.paint(painter);
    return pixmap;
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().window().color().darker(115));
    painter.setOpacity(m_isStale ? 0.55 : 1);
    const int offset = verticalScrollBar()->value();
    std::map<int, QPixmap> known = std::exchange(m_inSight, {});
    for (int page = offset / pitch(); page < int(m_pages.size()) && page * pitch() < offset + viewport()->height();
         ++page) {
        const bool isKnown = known.contains(page) && known[page].devicePixelRatio() == devicePixelRatio();
        m_inSight[page] = isKnown ? known[page] : painted(m_pages[page]);
        painter.drawPixmap((viewport()->width() - m_pageSize.width()) / 2, pageGap + page * pitch() - offset,
                           m_inSight[page]);
    }
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    fitPages();
}

} // namespace nines
