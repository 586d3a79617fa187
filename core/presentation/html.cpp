#include "core/presentation/html.h"

#include "core/presentation/cells.h"
#include "core/support/plain_text.h"
#include "core/support/tr.h"

namespace nines {
namespace {

constexpr auto styleSheet = R"(
body { font: 15px/1.55 "DejaVu Sans", Verdana, sans-serif; color: #1f2933; background: #fff;
       max-width: 54em; margin: 3em auto; padding: 0 1.5em; overflow-wrap: break-word }
h1 { font-size: 2em; line-height: 1.2; margin-bottom: .2em }
h2 { margin-top: 2em }
h2, h3, caption, thead, tbody tr:first-child, .lead-in { break-after: avoid }
sub, sup { line-height: 0; font-size: max(.8em, 7pt) }
nav h2 { font-size: 1.15em; margin: 0 0 .4em }
nav p { margin: .15em 0 }
nav .inner { margin-left: 1.6em }
a { color: #1f62c9; text-decoration: none }
.byline { color: #5f6b7a; margin: 0 0 2em }
.warning { border-left: 3px solid #a86500; padding-left: .8em }
figure { margin: 1.8em 0; text-align: center; break-inside: avoid }
figure svg { width: 100%; height: auto }
figure div { margin: 0 auto .5em }
figcaption, table { font-size: .87em }
table { margin: 1.8em auto; min-width: 55%; font-variant-numeric: tabular-nums }
caption { padding-bottom: .5em }
tr, .lead-in, .short { break-inside: avoid }
th, td { padding: .2em .8em }
@page { size: A4; margin: 20mm; @bottom-center { content: counter(page) } }
@media print { body { font-size: 10pt; margin: 0; padding: 0 } }
)";

QByteArray htmlPage(const QString& title, const QString& body) {
    return QString("<!DOCTYPE html>\n<html lang=\"%1\">\n<head>\n<meta charset=\"utf-8\">\n"
                   "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                   "<title>%2</title>\n<style>%3</style>\n</head>\n<body>\n%4</body>\n</html>\n")
        .arg(languageTag(), xmlText(title), styleSheet, body)
        .toUtf8();
}

struct HtmlBlockWriter {
    const Illustrator& illustrator;

    QString operator()(const Report::Heading& heading) const {
        return QString("<%1 id=\"section-%2\">%2&ensp;%3</%1>\n")
            .arg(heading.isTopLevel() ? "h2" : "h3", heading.number, htmlText(heading.text));
    }

    QString operator()(const Report::Paragraph& paragraph) const {
        const char* opening = paragraph.isWarning ? R"(<p class="warning">)"
                              : paragraph.leadsIn ? R"(<p class="lead-in">)"
                                                  : "<p>";
        return opening + htmlText(paragraph.text) + "</p>\n";
    }

    QString operator()(const Report::NumberedTable& block) const {
        const QString caption = "<b>" + xmlText(block.name()) + ".</b> " + htmlText(block.table.title);
        const QString table = htmlTable(block.table, caption);
        return block.table.rows.size() > mostUnbrokenRows ? table : R"(<div class="short">)" + table + "</div>\n";
    }

    QString operator()(const Report::Illustration& illustration) const {
        const Artwork artwork = illustrator(illustration);
        return QString("<figure><div style=\"max-width:%1%\">\n%2</div>\n"
                       "<figcaption><b>%3.</b> %4</figcaption></figure>\n")
            .arg(QString::number(100 * artwork.size.width() / page::textWidth, 'f', 1),
                 QString::fromUtf8(artwork.bytes.mid(artwork.bytes.indexOf("<svg"))), xmlText(illustration.name()),
                 htmlText(illustration.caption));
    }
};

QString htmlContents(const Report& report) {
    QString html = "<nav>\n<h2>" + xmlText(Tr::tr("Contents")) + "</h2>\n";
    for (const Report::Heading& heading : report.headings()) {
        html += QString("<p%1><a href=\"#section-%2\">%2&ensp;%3</a></p>\n")
                    .arg(heading.isTopLevel() ? "" : " class=\"inner\"", heading.number, htmlText(heading.text));
    }
    return html + "</nav>\n";
}

} // namespace

QString htmlText(const Label& label) {
    return withoutControls(label.html()).replace('\n', "<br>");
}

QByteArray htmlOf(const Table& table) {
    return htmlPage(table.title.plain(), htmlTable(table, table.showsTitle ? htmlText(table.title) : QString()));
}

QByteArray htmlOf(const Report& report, const Illustrator& illustrator) {
    QString body = "<h1>" + xmlText(report.title) + "</h1>\n<p class=\"byline\">" + xmlText(report.byline) + "</p>\n" +
                   htmlContents(report);
    for (const Report::Block& block : report.blocks)
        body += std::visit(HtmlBlockWriter{illustrator}, block);
    return htmlPage(report.title, body);
}

} // namespace nines
