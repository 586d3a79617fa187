#include "widgets/report/pages.h"

#include "core/presentation/cells.h"
#include "core/support/tr.h"
#include "widgets/export/gui_thread.h"
#include "widgets/export/pdf_file.h"
#include "widgets/look/theme.h"
#include "widgets/report/printed_table.h"

#include <QPainter>
#include <QThread>

#include <algorithm>
#include <deque>
#include <utility>

namespace nines {
namespace {

constexpr double pageMargin = page::margin * pixelsPerMillimetre;
constexpr double textWidth = Page::size.width() - 2 * pageMargin;
constexpr double textBottom = Page::size.height() - pageMargin - 8;
constexpr double blockGap = 14;
constexpr double captionGap = 6;
constexpr double numberGap = 12;
constexpr Face bodyFace{.points = 9.25, .leading = 1.15};
constexpr Face smallFace{.points = 8.25};

/// Sets blocks down the pages. A heading waits until it is known where the block after it begins, and a figure that
/// does not fit lets the text and the tables of its section go first.
class Paginator {
public:
    Paginator(const IllustratedReport& report, const Job& job) : m_report(report), m_job(job) {}

    std::vector<Page> run() {
        const Report& report = m_report.report();
        addTitle(report);
        addContents(report);
        for (std::size_t i = 0; i < report.blocks.size(); ++i) {
            m_job.report(Tr::tr("Setting the pages"), double(i) / double(report.blocks.size()));
            std::visit([this](const auto& content) { add(content); }, report.blocks[i]);
        }
        setFloats(true);
        makeRoom(0);
        addFooters(report.title);
        return std::move(m_pages);
    }

private:
    struct WaitingHeading {
        Report::Heading heading;
        PrintedText number;
        PrintedText text;
        double gapBefore;
    };

    struct ContentsLine {
        std::size_t page;
        double top;
        Face face;
    };

    static void put(Page& page, const PrintedText& text, QPointF place, const QColor& colour = Theme::light().ink) {
        page.marks.emplace_back([=](QPainter& painter) { text.draw(painter, place, colour); });
    }

    void put(const PrintedText& text, QPointF place) { put(m_pages.back(), text, place); }

    void fill(const QRectF& rectangle, const QColor& colour) {
        m_pages.back().marks.emplace_back([=](QPainter& painter) { painter.fillRect(rectangle, colour); });
    }

    void turnPage() {
        m_pages.emplace_back();
        m_top = pageMargin;
    }

    void skip(double gap) { m_top += m_top > pageMargin ? gap : 0; }

    double roomLeft() const {
        double room = textBottom - m_top;
        for (const WaitingHeading& waiting : m_waiting)
            room -= waiting.gapBefore + waiting.text.height() + captionGap;
        return room;
    }

    /// Turns the page unless the waiting headings and this much more fit, and then sets those headings.
    void makeRoom(double height) {
        while (roomLeft() < height && m_top > pageMargin) {
            turnPage();
            setFloats(false);
        }
        for (const WaitingHeading& waiting : std::exchange(m_waiting, {})) {
            skip(waiting.gapBefore);
            m_pages.back().anchors.push_back({waiting.heading, m_top});
            put(waiting.number, {pageMargin, m_top});
            put(waiting.text, {pageMargin + waiting.number.width() + numberGap, m_top});
            m_top += waiting.text.height() + captionGap;
            const ContentsLine& line = m_contents[m_headingsSet++];
            const PrintedText pageNumber(QString::number(m_pages.size()), line.face);
            put(m_pages[line.page], pageNumber, {pageMargin + textWidth - pageNumber.width(), line.top});
        }
    }

    void addTitle(const Report& report) {
        const PrintedText title(report.title, {20, true}, textWidth);
        const PrintedText byline(report.byline, bodyFace, textWidth);
        put(title, {pageMargin, m_top});
        m_top += title.height() + captionGap;
        put(m_pages.back(), byline, {pageMargin, m_top}, Theme::light().mutedInk);
        m_top += byline.height() + blockGap;
        fill({pageMargin, m_top, textWidth, 1.5}, Theme::light().accent);
        m_top += blockGap;
    }

    void addContents(const Report& report) {
        const PrintedText title(Tr::tr("Contents"), {11, true});
        put(title, {pageMargin, m_top});
        m_top += title.height() + 2;
        for (const Report::Heading& heading : report.headings()) {
            const Face face = smallFace.bold(heading.isTopLevel());
            const double numberLeft = heading.isTopLevel() ? 0 : 24;
            const double textLeft = heading.isTopLevel() ? 24 : 62;
            const PrintedText text = PrintedText::elided(heading.text, face, textWidth - textLeft - 40);
            skip(heading.isTopLevel() ? 3 : 0);
            makeRoom(text.height());
            put(PrintedText(heading.number, face), {pageMargin + numberLeft, m_top});
            put(text, {pageMargin + textLeft, m_top});
            m_contents.push_back({m_pages.size() - 1, m_top, face});
            m_top += text.height() + 1;
        }
        m_top += captionGap;
    }

    void addFooters(const QString& title) {
        const PrintedText name = PrintedText::elided(title.simplified(), smallFace, textWidth * 0.8);
        const double top = Page::size.height() - pageMargin * 0.8;
        for (std::size_t i = 0; i < m_pages.size(); ++i) {
            const PrintedText number(Tr::tr("Page %1 of %2").arg(i + 1).arg(m_pages.size()), smallFace);
            put(m_pages[i], name, {pageMargin, top}, Theme::light().mutedInk);
            put(m_pages[i], number, {pageMargin + textWidth - number.width(), top}, Theme::light().mutedInk);
        }
    }

    void add(const Report::Heading& heading) {
        setFloats(true);
        // A section with nothing in it has no block to wait for.
        if (!m_waiting.empty() && !(m_waiting.back().heading.isTopLevel() && !heading.isTopLevel()))
            makeRoom(0);
        const Face face{heading.isTopLevel() ? 14.0 : 11.0, true};
        const PrintedText number(heading.number, face);
        m_waiting.push_back({heading, number, PrintedText(heading.text, face, textWidth - number.width() - numberGap),
                             heading.isTopLevel() ? 18.0
                             : m_waiting.empty()  ? 12.0
                                                  : 4.0});
    }

    void add(const Report::Paragraph& paragraph) {
        const double indent = paragraph.isWarning ? 12 : 0;
        const PrintedText text(paragraph.text, bodyFace, textWidth - indent);
        const int count = text.lineCount();
        const double pitch = text.height() / std::max(count, 1);
        for (int first = 0, end = 0; first < count; first = end) {
            // No line stays alone at the foot or at the head of a page, nor under a heading there.
            makeRoom(pitch * (!m_waiting.empty() || count - first == 3 ? 3 : std::min(count - first, 2)));
            end = std::clamp(first + int(roomLeft() / pitch + 1e-6), first + 1, count);
            end -= end == count - 1 && end > first + 1 ? 1 : 0;
            m_pages.back().marks.emplace_back([=, place = QPointF(pageMargin + indent, m_top)](QPainter& painter) {
                text.draw(painter, place, Theme::light().ink, first, end);
            });
            if (paragraph.isWarning)
                fill({pageMargin, m_top, 3, (end - first) * pitch}, Theme::light().warning);
            m_top += (end - first) * pitch;
        }
        m_top += captionGap;
    }

    struct Caption {
        PrintedText name;
        PrintedText text;
    };

    static Caption captionOf(const QString& name, const Label& text) {
        const PrintedText lead(name + '.', smallFace.bold());
        return {lead, PrintedText(text, smallFace, textWidth - lead.width() - captionGap)};
    }

    void addCaption(const Caption& caption) {
        const double left = pageMargin + (textWidth - caption.name.width() - captionGap - caption.text.width()) / 2;
        put(caption.name, {left, m_top});
        put(caption.text, {left + caption.name.width() + captionGap, m_top});
        m_top += caption.text.height() + captionGap;
    }

    double heightOf(const Report::Illustration& illustration) const {
        return m_report.picture(illustration).size.height() + 2 * captionGap +
               captionOf(illustration.name(), illustration.caption).text.height();
    }

    void add(const Report::Illustration& illustration) {
        const bool followsHeading = !m_waiting.empty();
        if (followsHeading)
            makeRoom(heightOf(illustration));
        m_floats.push_back(&illustration);
        if (followsHeading)
            setNextFloat();
        setFloats(false);
    }

    /// Those that fit on this page, or all of them on as many pages as it takes.
    void setFloats(bool all) {
        while (!m_floats.empty()) {
            if (textBottom - m_top < heightOf(*m_floats.front()) && m_top > pageMargin) {
                if (!all)
                    return;
                turnPage();
            }
            setNextFloat();
        }
    }

    void setNextFloat() {
        const Report::Illustration& illustration = *m_floats.front();
        m_floats.pop_front();
        const Picture& picture = m_report.picture(illustration);
        skip(captionGap);
        const QRectF target({pageMargin + (textWidth - picture.size.width()) / 2, m_top}, picture.size);
        m_pages.back().marks.emplace_back([=](QPainter& painter) { paintPicture(picture, painter, target); });
        m_top += target.height() + captionGap;
        addCaption(captionOf(illustration.name(), illustration.caption));
        m_top += captionGap;
    }

    void add(const Report::NumberedTable& block) {
        constexpr std::size_t fewestTogether = 3;
        const PrintedTable table = typesetTable(block.table, smallFace, textWidth);
        const double left = pageMargin + (textWidth - table.width) / 2;
        const auto rule = [&](double thickness) {
            fill({left, m_top + 1, table.width, thickness}, Theme::light().ink);
            m_top += thickness + 2;
        };
        const auto heightOfRows = [&](std::size_t first, std::size_t count) {
            double height = 4;
            for (std::size_t i = first; i < std::min(first + count, table.rows.size()); ++i)
                height += table.rows[i].height;
            return height;
        };
        const auto addHead = [&](const Caption& caption) {
            addCaption(caption);
            rule(1.2);
            addRow(table.header, left, table.width);
            rule(0.6);
        };
        const Caption caption = captionOf(block.name(), block.table.title);
        const bool staysWhole =
            table.rows.size() <= mostUnbrokenRows && heightOfRows(0, mostUnbrokenRows) < textBottom / 3;
        makeRoom(caption.text.height() + 2 * blockGap + table.header.height +
                 heightOfRows(0, staysWhole ? mostUnbrokenRows : fewestTogether));
        skip(captionGap);
        addHead(caption);
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            if (i > 0 && roomLeft() < heightOfRows(i, i + fewestTogether == table.rows.size() ? fewestTogether : 1)) {
                rule(0.6);
                turnPage();
                addHead(captionOf(block.name(), Tr::tr("Continued")));
            }
            addRow(table.rows[i], left, table.width);
        }
        rule(1.2);
        m_top += blockGap - captionGap;
        setFloats(false);
    }

    void addRow(const PrintedTable::Row& row, double left, double width) {
        if (row.highlighted)
            fill({left, m_top, width, row.height}, blend(Theme::light().paper, Theme::light().accent, 0.11));
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            put(row.cells[column], QPointF(left, m_top) + row.places[column]);
        m_top += row.height;
    }

    const IllustratedReport& m_report;
    const Job& m_job;
    std::vector<Page> m_pages = std::vector<Page>(1);
    double m_top = pageMargin;
    std::vector<WaitingHeading> m_waiting;
    std::deque<const Report::Illustration*> m_floats; ///< that wait for room
    std::vector<ContentsLine> m_contents;             ///< where the page number of each heading goes
    std::size_t m_headingsSet = 0;
};

} // namespace

void Page::paint(QPainter& painter) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const auto& mark : marks)
        mark(painter);
}

std::vector<Page> paginate(const IllustratedReport& report, const Job& job) {
    return Paginator(report, job).run();
}

QByteArray pdfOf(const std::vector<Page>& pages, const QString& title, const Job& job) {
    const auto dispose = [](PdfFile* file) {
        if (file->thread() == QThread::currentThread())
            delete file;
        else
            file->deleteLater();
    };
    std::unique_ptr<PdfFile, decltype(dispose)> file;
    onGuiThread(job, [&] { file.reset(new PdfFile(title)); });
    for (std::size_t i = 0; i < pages.size(); ++i) {
        job.report(Tr::tr("Writing page %1 of %2").arg(i + 1).arg(pages.size()), double(i) / double(pages.size()));
        onGuiThread(job, [&] { pages[i].paint(file->addPage(QPageSize(QPageSize::A4))); });
    }
    QByteArray bytes;
    onGuiThread(job, [&] { bytes = file->finish(); });
    return bytes;
}

} // namespace nines
