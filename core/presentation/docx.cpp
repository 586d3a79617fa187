#include "core/presentation/docx.h"

#include "core/presentation/cells.h"
#include "core/storage/office.h"
#include "core/support/plain_text.h"
#include "core/support/tr.h"

#include <algorithm>
#include <numeric>

// WordprocessingML (ECMA-376, part 1). Word insists on the order of the elements within each set of properties.
namespace nines {
namespace {

constexpr auto wordNamespaces = R"(xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" )"
                                R"(xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships")";

/// Twentieths of a point.
QString twips(double millimetres) {
    return QString::number(qRound(millimetres / 25.4 * 1440));
}

QString wordStyle(const QString& name, const QString& paragraph, const QString& characters) {
    return QString(R"(<w:style w:type="paragraph" w:styleId="%1"><w:name w:val="%2"/><w:basedOn w:val="Normal"/>)"
                   "<w:qFormat/><w:pPr>%3</w:pPr><w:rPr>%4</w:rPr></w:style>")
        .arg(QString(name).remove(' '), name, paragraph, characters);
}

QString wordStyles() {
    const auto spacing = [](int before, int after) {
        return QString(R"(<w:spacing w:before="%1" w:after="%2"/>)").arg(before).arg(after);
    };
    const auto size = [](int halfPoints) { return QString(R"(<w:sz w:val="%1"/>)").arg(halfPoints); };
    const auto contentsTabs = [](double title) {
        return QString(R"(<w:tabs><w:tab w:val="left" w:pos="%1"/><w:tab w:val="right" w:leader="dot" w:pos="%2"/>)"
                       "</w:tabs>")
            .arg(twips(title), twips(page::textWidth));
    };
    const QString centred = R"(<w:jc w:val="center"/>)";
    const QString muted = R"(<w:color w:val="5F6B7A"/>)";
    return QString(R"(<w:styles %1><w:docDefaults><w:rPrDefault><w:rPr>)"
                   R"(<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="20"/><w:lang w:val="%2"/>)"
                   R"(</w:rPr></w:rPrDefault><w:pPrDefault><w:pPr>)"
                   R"(<w:spacing w:after="120" w:line="269" w:lineRule="auto"/></w:pPr></w:pPrDefault></w:docDefaults>)"
                   R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>)")
               .arg(wordNamespaces, languageTag()) +
           wordStyle("Title", spacing(480, 80), "<w:b/>" + size(44)) +
           wordStyle("Subtitle", spacing(0, 360), muted + size(22)) +
           wordStyle("Heading 1", "<w:keepNext/>" + spacing(400, 120) + R"(<w:outlineLvl w:val="0"/>)",
                     "<w:b/>" + size(30)) +
           wordStyle("Heading 2", "<w:keepNext/>" + spacing(300, 100) + R"(<w:outlineLvl w:val="1"/>)",
                     "<w:b/>" + size(24)) +
           wordStyle("Caption", "<w:keepLines/>" + spacing(120, 160) + centred, size(18)) +
           wordStyle("Picture", "<w:keepNext/>" + spacing(160, 0) + centred, {}) +
           wordStyle("Table Text", R"(<w:spacing w:before="30" w:after="30" w:line="240" w:lineRule="auto"/>)",
                     size(17)) +
           wordStyle(
               "Warning",
               R"(<w:pBdr><w:left w:val="single" w:sz="18" w:space="8" w:color="A86500"/></w:pBdr><w:ind w:left="200"/>)",
               {}) +
           wordStyle("TOC Heading", "<w:keepNext/>" + spacing(0, 100), "<w:b/>" + size(24)) +
           wordStyle("TOC 1", contentsTabs(7) + spacing(60, 0), "<w:b/>" + size(18)) +
           wordStyle("TOC 2", contentsTabs(17) + spacing(0, 0) + R"(<w:ind w:left=")" + twips(7) + "\"/>", size(18)) +
           wordStyle("Footer", centred, muted + size(18)) + "</w:styles>";
}

QString wordRuns(const Label& label, bool isBold = false) {
    QString xml;
    for (const Label::Run& run : label.runs()) {
        const QString script = run.script == Label::Script::Subscript ? "subscript" : "superscript";
        const QString text = xmlText(run.text).replace('\n', R"(</w:t><w:br/><w:t xml:space="preserve">)");
        xml += QString(R"(<w:r><w:rPr>%1%2</w:rPr><w:t xml:space="preserve">%3</w:t></w:r>)")
                   .arg(isBold ? "<w:b/>" : "",
                        run.script == Label::Script::Normal ? QString() : R"(<w:vertAlign w:val=")" + script + "\"/>",
                        text);
    }
    return xml;
}

QString wordParagraph(const QString& style, const QString& runs, const QString& properties = {}) {
    return QString(R"(<w:p><w:pPr><w:pStyle w:val="%1"/>%2</w:pPr>%3</w:p>)").arg(style, properties, runs);
}

QString wordField(const QString& instruction, int value, bool isBold) {
    return QString(R"(<w:fldSimple w:instr="%1">%2</w:fldSimple>)")
        .arg(xmlText(instruction), wordRuns(QString::number(value), isBold));
}

/// The number is a field, so that it follows when the user adds a figure or a table of their own.
QString wordCaption(const QString& sequence, int number, const Label& text, const QString& properties) {
    return wordParagraph("Caption",
                         wordRuns(sequence + ' ', true) + wordField("SEQ " + sequence + R"( \* ARABIC)", number, true) +
                             wordRuns(". ", true) + wordRuns(text),
                         properties);
}

QString wordRow(const Table::Row& row, const std::vector<ColumnStyle>& styles, const QStringList& widths, bool isHeader,
                bool keepsWithNext) {
    const QString look =
        isHeader ? R"(<w:tcBorders><w:bottom w:val="single" w:sz="4"/></w:tcBorders><w:vAlign w:val="bottom"/>)"
        : row.highlighted ? R"(<w:shd w:val="clear" w:color="auto" w:fill="E8EEF8"/>)"
                          : "";
    QString xml = QString("<w:tr><w:trPr><w:cantSplit/>%1</w:trPr>").arg(isHeader ? "<w:tblHeader/>" : "");
    for (std::size_t column = 0; column < styles.size(); ++column) {
        const QString properties = keepsWithNext ? "<w:keepNext/>" : "";
        const QString runs = wordRuns(typesetCell(row, column, styles[column]), isHeader || row.highlighted);
        xml += QString(R"(<w:tc><w:tcPr><w:tcW w:w="%1" w:type="dxa"/>%2</w:tcPr>%3</w:tc>)")
                   .arg(widths[qsizetype(column)], look, wordParagraph("TableText", runs, properties));
    }
    return xml + "</w:tr>";
}

QString wordTable(const Table& table) {
    const std::vector<ColumnStyle> styles = columnStyles(table);
    const std::vector<double> shares = columnShares(table);
    const double total = std::reduce(shares.begin(), shares.end());
    const double width = page::textWidth * std::clamp(total * 1.1, narrowestTable, 1.0);
    QStringList widths;
    QString grid;
    Table::Row header;
    for (std::size_t column = 0; column < shares.size(); ++column) {
        widths << twips(width * shares[column] / total);
        grid += R"(<w:gridCol w:w=")" + widths.last() + "\"/>";
        header.cells.emplace_back(table.columns[column].title);
    }
    QString xml = QString(R"(<w:tbl><w:tblPr><w:tblW w:w="%1" w:type="dxa"/><w:jc w:val="center"/><w:tblBorders>)"
                          R"(<w:top w:val="single" w:sz="10"/><w:bottom w:val="single" w:sz="10"/></w:tblBorders>)"
                          R"(<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="80" w:type="dxa"/>)"
                          R"(<w:right w:w="80" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>%2</w:tblGrid>)")
                      .arg(twips(width), grid);
    xml += wordRow(header, styles, widths, true, true);
    const bool staysWhole = table.rows.size() <= mostUnbrokenRows;
    for (const Table::Row& row : table.rows)
        xml += wordRow(row, styles, widths, false, staysWhole && &row != &table.rows.back());
    return xml + "</w:tbl>" + wordParagraph("TableText", {});
}

QString wordPicture(qsizetype part, QSizeF millimetres, const QString& description) {
    constexpr double unitsPerMillimetre = 36'000;
    const QSize size = (millimetres * unitsPerMillimetre).toSize();
    return QString(R"(<w:r><w:drawing><wp:inline xmlns:wp="%1/wordprocessingDrawing" xmlns:a="%1/main" )"
                   R"(xmlns:pic="%1/picture"><wp:extent %2/><wp:docPr id="%3" name="Picture %3" descr="%4"/>)"
                   R"(<a:graphic><a:graphicData uri="%1/picture"><pic:pic>)"
                   R"(<pic:nvPicPr><pic:cNvPr id="%3" name="Picture %3"/><pic:cNvPicPr/></pic:nvPicPr>)"
                   R"(<pic:blipFill><a:blip r:embed="rId%3"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>)"
                   R"(<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext %2/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>)"
                   "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>")
        .arg("http://schemas.openxmlformats.org/drawingml/2006",
             QString(R"(cx="%1" cy="%2")").arg(size.width()).arg(size.height()), QString::number(part),
             xmlText(description));
}

constexpr auto wordTab = "<w:r><w:tab/></w:r>";

/// Word takes bookmarks that are named like this for those of its own table of contents.
QString wordBookmark(int heading) {
    return QString("_Toc%1").arg(heading, 9, 10, QChar('0'));
}

/// A field that a word processor can bring up to date. Until then it shows the links and the pages given here.
QString wordContents(const Report& report, const QList<int>& pages) {
    const auto mark = [](const char* type) {
        return QString(R"(<w:r><w:fldChar w:fldCharType="%1"/></w:r>)").arg(type);
    };
    const std::vector<Report::Heading> headings = report.headings();
    QString xml = wordParagraph("TOCHeading", wordRuns(Tr::tr("Contents")));
    for (int i = 0; i < std::ssize(headings); ++i) {
        QString runs = R"(<w:hyperlink w:anchor=")" + wordBookmark(i) + "\">" + wordRuns(headings[i].number) + wordTab +
                       wordRuns(headings[i].text) + wordTab +
                       wordField("PAGEREF " + wordBookmark(i) + R"( \h)", pages.value(i, 1), false) + "</w:hyperlink>";
        if (i == 0)
            runs.prepend(mark("begin") + R"(<w:r><w:instrText xml:space="preserve"> TOC \o "1-2" \h \z )" +
                         "</w:instrText></w:r>" + mark("separate"));
        if (i + 1 == std::ssize(headings))
            runs += mark("end");
        xml += wordParagraph(headings[i].isTopLevel() ? "TOC1" : "TOC2", runs);
    }
    return xml;
}

struct WordBlockWriter {
    const Illustrator& illustrator;
    QList<OfficePart>& parts;
    int& headings; ///< so far

    QString operator()(const Report::Heading& heading) const {
        const int index = headings++;
        return wordParagraph(heading.isTopLevel() ? "Heading1" : "Heading2",
                             QString(R"(<w:bookmarkStart w:id="%1" w:name="%2"/>%3<w:bookmarkEnd w:id="%1"/>)")
                                 .arg(QString::number(index), wordBookmark(index),
                                      wordRuns(heading.number) + wordTab + wordRuns(heading.text)));
    }

    QString operator()(const Report::Paragraph& paragraph) const {
        return wordParagraph(paragraph.isWarning ? "Warning" : "Normal", wordRuns(paragraph.text),
                             paragraph.leadsIn ? "<w:keepNext/><w:keepLines/>" : "");
    }

    QString operator()(const Report::NumberedTable& block) const {
        return wordCaption(Tr::tr("Table"), block.number, block.table.title, "<w:keepNext/>") + wordTable(block.table);
    }

    QString operator()(const Report::Illustration& illustration) const {
        const Artwork artwork = illustrator(illustration);
        parts.append({QString("media/figure%1.png").arg(illustration.number), "image/png", "image", artwork.bytes});
        return wordParagraph("Picture", wordPicture(parts.size() - 1, artwork.size, illustration.caption.plain())) +
               wordCaption(Tr::tr("Figure"), illustration.number, illustration.caption, {});
    }
};

} // namespace

QByteArray docxOf(const Report& report, const Illustrator& illustrator, const QList<int>& headingPages) {
    const QString type = "application/vnd.openxmlformats-officedocument.wordprocessingml.%1+xml";
    const QString footer =
        QString("<w:ftr %1>%2</w:ftr>").arg(wordNamespaces, wordParagraph("Footer", wordField("PAGE", 1, false)));
    // The first has Word renew the page numbers of the contents, and the second keeps it out of compatibility mode.
    const QString settings =
        QString(R"(<w:settings %1><w:updateFields w:val="true"/>)"
                R"(<w:compat><w:compatSetting w:name="compatibilityMode" )"
                R"(w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>)")
            .arg(wordNamespaces);
    QList<OfficePart> parts{{"document.xml", type.arg("document.main"), "officeDocument"},
                            {"footer.xml", type.arg("footer"), "footer", xmlFile(footer)},
                            {"styles.xml", type.arg("styles"), "styles", xmlFile(wordStyles())},
                            {"settings.xml", type.arg("settings"), "settings", xmlFile(settings)}};
    QString body = wordParagraph("Title", wordRuns(report.title)) + wordParagraph("Subtitle", wordRuns(report.byline)) +
                   wordContents(report, headingPages);
    int headings = 0;
    for (const Report::Block& block : report.blocks)
        body += std::visit(WordBlockWriter{illustrator, parts, headings}, block);
    body += QString(R"(<w:sectPr><w:footerReference w:type="default" r:id="rId1"/><w:pgSz w:w="%1" w:h="%2"/>)"
                    R"(<w:pgMar w:top="%3" w:right="%3" w:bottom="%3" w:left="%3" w:header="%4" w:footer="%4" )"
                    R"(w:gutter="0"/></w:sectPr>)")
                .arg(twips(page::width), twips(page::height), twips(page::margin), twips(page::margin / 2));
    parts.first().bytes = xmlFile(QString("<w:document %1><w:body>%2</w:body></w:document>").arg(wordNamespaces, body));
    return packOffice("word", parts);
}

} // namespace nines
