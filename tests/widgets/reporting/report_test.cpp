#include "core/analysis/report/compose.h"
#include "core/analysis/report/sections.h"
#include "core/model/edits.h"
#include "core/presentation/table_export.h"
#include "core/storage/archive.h"
#include "core/storage/files.h"
#include "tests/driver/file_dialogs.h"
#include "tests/driver/waiting.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/support/tools.h"
#include "widgets/document/document.h"
#include "widgets/report/page_preview.h"
#include "widgets/report/report_export.h"
#include "widgets/report/report_page.h"

#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>

namespace nines::test {
namespace {

/// A unit with availability μ / (λ + μ) = 1000/1001, which meets 0.99 until λ = 1/99.
Project smallStudy() {
    Project project{.parameters = {{"lambda", "1 / (1000 h)", awkwardName}, {"mu", "1", "=1+1"}}};
    project.properties.set(study::title, awkwardName).set(study::target, "0.99");
    addChain(project, "Unit", "up>down lambda, down>up mu", {"down"});
    addAnalysis(project,
                {.name = "Sensitivity", .kind = "sweep", .settings = Properties().set(option::parameter, "lambda")});
    return project;
}

Report reportOf(const Project& project) {
    return composeReport(project, solveStudy(project));
}

QString textOf(const Report& report) {
    QStringList lines;
    for (const Report::Block& block : report.blocks) {
        if (const auto* heading = std::get_if<Report::Heading>(&block))
            lines << heading->number + ' ' + heading->text.plain();
        else if (const auto* paragraph = std::get_if<Report::Paragraph>(&block))
            lines << paragraph->text.plain();
        else if (const auto* table = std::get_if<Report::NumberedTable>(&block))
            lines << table->name() + ". " + alignedText(table->table);
        else if (const auto* illustration = std::get_if<Report::Illustration>(&block))
            lines << illustration->name() + ". " + illustration->caption.plain();
    }
    return lines.join('\n');
}

QStringList titlesOf(const Project& project) {
    QStringList titles;
    for (const ReportSection& section : reportSections(project))
        titles << sectionTitle(project, section);
    return titles;
}

TEST(Report, HoldsTheWholeStudy) {
    const Report report = reportOf(smallStudy());
    const QString text = textOf(report);
    EXPECT_MENTIONS(text.section("2 Parameters", 0, 0), "1 Summary", "0.999000999", "3.00 nines", "8.75 h",
                    "0.99 is met", "0.01010101");
    EXPECT_MENTIONS(text, "1/h", awkwardName, "3.1 Unit", "Figure 1. Markov chain", "4.1 Sensitivity", "Figure 2.",
                    "5 Methods", "Relative error");
    EXPECT_TRUE(report.failures.isEmpty());
}

TEST(Report, FollowsTheUsersChoices) {
    Project project = smallStudy();
    project.report = reportSections(project);
    project.report[1].included = false;
    project.report[3].caption = "My curve";
    project.report[3].note = "My note";
    project.report.move(3, 0);
    const QString text = textOf(reportOf(project));
    EXPECT_TRUE(text.startsWith("1 Analyses\n1.1 Sensitivity\nMy note\n"));
    EXPECT_MENTIONS(text, "Figure 1. My curve.", "2 Summary");
    EXPECT_FALSE(text.contains("Parameters"));
}

TEST(Report, RawGridsAreAnAppendixThatIsOffByDefault) {
    const QString usual = textOf(reportOf(smallStudy()));
    EXPECT_FALSE(usual.contains("Appendix"));
    EXPECT_LT(usual.count('\n'), 80);
    const Report whole = reportOf(withSection(smallStudy(), section::grids));
    EXPECT_MENTIONS(textOf(whole), "6 Appendix: raw grids", "Every point that “Sensitivity” computed");
    EXPECT_GE(std::get<Report::NumberedTable>(whole.blocks.back()).table.rows.size(), 101U);
}

TEST(Report, LongTablesGoToTheAppendixAndHugeOnesAreAbridged) {
    Project project;
    QStringList gates{"Top = and G0 G1 G2"};
    for (int gate = 0; gate < 3; ++gate)
        gates << QString("G%1 = or A%1 B%1 C%1 D%1 E%1 F%1 H%1").arg(gate);
    addTree(project, "Tree", gates.join("; "), chanceOf("0.1"));
    const Field& limit = *findField(findAnalysis("cutsets")->options, "limit");
    addAnalysis(project, {.name = "Cuts", .kind = "cutsets", .settings = Properties().set(limit, "1000")});
    const QString text = textOf(reportOf(project));
    const QString number = QRegularExpression(R"(See Table (\d+) in the appendix)").match(text).captured(1);
    EXPECT_MENTIONS(text.section("Appendix: long", 1), "Table " + number + ". Minimal cut sets", "40 of the 343 rows");
}

TEST(Report, NewSectionsJoinTheirKindAndRemovedOnesGo) {
    Project project = smallStudy();
    project.report = reportSections(project);
    removeItem(project, project.analyses.first().id);
    addChain(project, "Spare", "a>b 1, b>a 1");
    EXPECT_EQ(titlesOf(project),
              (QStringList{"Summary", "Parameters", "Unit", "Spare", "Methods and accuracy", "Appendix: raw grids"}));
}

TEST(Report, ASectionThatFailsSaysWhyAndTheRestStands) {
    Project project = smallStudy();
    addChain(project, "Broken", "a>b missing_rate, b>a 1");
    addAnalysis(project,
                {.name = "Unknown", .kind = "sweep", .settings = Properties().set(option::parameter, "nothing")});
    const Report report = reportOf(project);
    EXPECT_EQ(report.failures.size(), 2);
    EXPECT_MENTIONS(textOf(report), "could not be computed", "missing_rate", "nothing", "0.99 is met", "0.01010101");
}

TEST(Report, ACancelledOneWritesNothing) {
    const QTemporaryDir folder;
    const Job job;
    job.cancel();
    EXPECT_THROW(writeReport(smallStudy(), folder.filePath("study.pdf"), job), Cancelled);
    EXPECT_FALSE(QFile::exists(folder.filePath("study.pdf")));
    EXPECT_ERROR(writeReport(smallStudy(), "study.odt"), "study.odt", ".docx");
}

TEST(Report, AnEmptyProjectHasOneInEveryFormat) {
    const QTemporaryDir folder;
    for (const ReportFormat& format : reportFormats()) {
        const QString path = folder.filePath(QString("empty.") + format.extension);
        EXPECT_TRUE(writeReport(Project(), path).isEmpty());
        EXPECT_GT(readFile(path).size(), 500);
    }
}

TEST(Report, HtmlNeedsNoOtherFile) {
    const QTemporaryDir folder;
    writeReport(smallStudy(), folder.filePath("study.html"));
    const QString html = QString::fromUtf8(readFile(folder.filePath("study.html")));
    EXPECT_EQ(html.count("<svg"), 2);
    EXPECT_FALSE(html.contains(QRegularExpression(R"(<i>|src=|href="[^#])")));
}

TEST(Report, DocxIsWellFormedAndRepeatsItsHeaders) {
    const QTemporaryDir folder;
    writeReport(smallStudy(), folder.filePath("study.docx"));
    int pictures = 0;
    QString text;
    for (const ArchiveEntry& entry : unpackArchive(readFile(folder.filePath("study.docx")))) {
        if (entry.name.endsWith(".png")) {
            pictures += QImage::fromData(entry.bytes).isNull() ? 0 : 1;
            continue;
        }
        EXPECT_TRUE(isWellFormedXml(entry.bytes)) << qPrintable(entry.name);
        text += QString::fromUtf8(entry.bytes);
    }
    EXPECT_EQ(pictures, 2);
    EXPECT_MENTIONS(text, "<w:tblHeader/>", "SEQ Figure", "PAGE", awkwardName.toHtmlEscaped());
}

TEST(Report, LatexCompilesWithItsFigures) {
    SKIP_WITHOUT_PROGRAM("pdflatex");
    const QTemporaryDir folder;
    writeReport(smallStudy(), folder.filePath("my study & co.tex"));
    QFile::rename(folder.filePath("my study & co.tex"), folder.filePath("study.tex"));
    EXPECT_TRUE(compilesWithLatex(folder.filePath("study.tex")));
}

TEST(Report, EveryFormatHasItsContents) {
    SKIP_WITHOUT_PROGRAM("pdflatex");
    SKIP_WITHOUT_PROGRAM("pdftotext");
    const QTemporaryDir folder;
    for (const char* name : {"study.pdf", "study.html", "study.docx", "set.tex"})
        writeReport(smallStudy(), folder.filePath(name));
    ASSERT_TRUE(compilesWithLatex(folder.filePath("set.tex")) && compilesWithLatex(folder.filePath("set.tex")));
    const QRegularExpression entry(R"(Contents.*4\.1 +Sensitivity[ .]+\d.*The steady-state)",
                                   QRegularExpression::DotMatchesEverythingOption);
    EXPECT_TRUE(textOfPdf(folder.filePath("study.pdf")).contains(entry));
    EXPECT_TRUE(textOfPdf(folder.filePath("set.pdf")).contains(entry));
    EXPECT_MENTIONS(QString(readFile(folder.filePath("study.html"))), "Contents", R"(href="#section-4.1")",
                    R"(id="section-4.1")");
    QString word;
    for (const ArchiveEntry& part : unpackArchive(readFile(folder.filePath("study.docx"))))
        word += part.name.endsWith(".xml") ? QString::fromUtf8(part.bytes) : QString();
    EXPECT_MENTIONS(word, R"(TOC \o "1-2")", R"(w:anchor="_Toc000000005")", R"(w:name="_Toc000000005")");
}

TEST(Report, PdfRepeatsTheHeaderOfALongTableAndLosesNoRow) {
    SKIP_WITHOUT_PROGRAM("pdftotext");
    Table table{.title = "Long", .columns = {{"Heading"}}};
    for (int row = 0; row < 150; ++row)
        table.add({Label(QString("row-%1.").arg(row))});
    const QTemporaryDir folder;
    writeReport(Report{.title = "Study", .blocks = {Report::NumberedTable{1, table}}}, folder.filePath("study.pdf"));
    const QString text = textOfPdf(folder.filePath("study.pdf"));
    const QStringList pages = text.split('\f', Qt::SkipEmptyParts);
    ASSERT_GE(pages.size(), 3);
    for (qsizetype page = 0; page < pages.size(); ++page)
        EXPECT_MENTIONS(pages[page], "Table 1", "Heading", QString("Page %1 of %2").arg(page + 1).arg(pages.size()));
    EXPECT_EQ(text.count("row-"), 150);
}

class ReportPageTest : public testing::Test {
protected:
    void SetUp() override {
        page.resize(1000, 650);
        page.show();
        ASSERT_TRUE(waitUntil([&] { return headings().contains("Sensitivity"); }));
    }

    template <class Widget>
    Widget* named(const QString& name) const {
        const QList<Widget*> widgets = page.findChildren<Widget*>();
        return *std::ranges::find(widgets, name, &Widget::accessibleName);
    }

    QStringList headings() const {
        QStringList texts;
        for (const Page& sheet : dynamic_cast<PagePreview&>(*named<QAbstractScrollArea>("Preview")).pages()) {
            for (const Page::Anchor& anchor : sheet.anchors)
                texts << anchor.heading.text.plain();
        }
        return texts;
    }

    QListWidget* clickSection(int row) const {
        auto* list = named<QListWidget>("Sections");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(row)).center());
        return list;
    }

    Document document{smallStudy()};
    ReportPage page{document};
};

TEST_F(ReportPageTest, SectionsAreMovedAndLeftOutWithUndo) {
    clickSection(1);
    QTest::mouseClick(named<QToolButton>("Move the section up"), Qt::LeftButton);
    QTest::keyClick(clickSection(3), Qt::Key_Space);
    EXPECT_TRUE(
        waitUntil([&] { return headings().join(',') == "Parameters,Summary,Models,Unit,Methods and accuracy"; }));
    document.undoStack().undo();
    document.undoStack().undo();
    EXPECT_EQ(document.project(), smallStudy());
    EXPECT_TRUE(waitUntil([&] { return headings().contains("Sensitivity"); }));
}

TEST_F(ReportPageTest, EveryFormatIsWrittenInTheBackgroundAsOnTheCommandLine) {
    SKIP_WITHOUT_PROGRAM("pdftotext");
    const QTemporaryDir folder;
    for (const ReportFormat& format : reportFormats()) {
        const QString name = QString("study.") + format.extension;
        answeringFileDialog(folder.filePath(name),
                            [&] { QTest::mouseClick(page.findChild<QPushButton*>(), Qt::LeftButton); });
        ASSERT_TRUE(
            waitUntil([&] { return QFile::exists(folder.filePath(name)) && !page.findChild<QProgressDialog*>(); }));
    }
    writeReport(smallStudy(), folder.filePath("direct.pdf"));
    EXPECT_EQ(textOfPdf(folder.filePath("study.pdf")), textOfPdf(folder.filePath("direct.pdf")));
    EXPECT_MENTIONS(textOfPdf(folder.filePath("study-figures/figure-2.pdf")), "Availability");
}

TEST_F(ReportPageTest, AnExportHasTheTypedCaptionAndFreshResults) {
    clickSection(3);
    QTest::keyClicks(named<QLineEdit>("Caption"), "Typed caption");
    EXPECT_EQ(document.undoStack().count(), 1);
    document.edit("Slower repair", [](Project& project) { setParameter(project, "mu", "0.009"); });
    const QTemporaryDir folder;
    const QString path = folder.filePath("study.html");
    answeringFileDialog(path, [&] { QTest::mouseClick(page.findChild<QPushButton*>(), Qt::LeftButton); });
    ASSERT_TRUE(waitUntil([&] { return QFile::exists(path); }));
    EXPECT_MENTIONS(QString::fromUtf8(readFile(path)), "Typed caption.", "availability is 0.9,", "0.99 is missed");
}

} // namespace
} // namespace nines::test
