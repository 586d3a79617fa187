#include "core/analysis/solve.h"
#include "core/drawing/layout/layout.h"
#include "core/drawing/layout/reshaping.h"
#include "core/notations/chain/chain_notation.h"
#include "core/storage/files.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/support/tools.h"
#include "tests/widgets/reporting/printed_words.h"
#include "widgets/canvas/print/sheets.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace nines::test {
namespace {

QStringList textsOn(const Picture& sheet) {
    QStringList texts;
    for (const PrintedWords& words : wordsOf(sheet))
        texts << words.text;
    return texts;
}

/// Every sheet has the width, every text is legible and on its sheet, and every name is on some sheet.
void expectLegible(const std::vector<Picture>& sheets, const Model& model, double width) {
    QString all;
    for (const Picture& sheet : sheets) {
        EXPECT_CLOSE(sheet.size.width() / pixelsPerMillimetre, width, 1e-9);
        EXPECT_LE(sheet.size.height() / pixelsPerMillimetre, 220.001);
        for (const PrintedWords& words : wordsOf(sheet)) {
            EXPECT_GE(words.points, 7) << qPrintable(words.text);
            EXPECT_TRUE(QRectF({}, sheet.size).contains(words.box)) << qPrintable(words.text);
            all += words.text + '\n';
        }
    }
    for (const Node& node : model.diagram.nodes())
        EXPECT_TRUE(node.name().isEmpty() || all.contains(node.name() + '\n')) << qPrintable(node.name());
}

Model& addBinaryTree(Project& project, int gateCount) {
    QStringList gates;
    for (int i = 1; i <= gateCount; ++i)
        gates << QString("N%1 = or N%2 N%3").arg(i).arg(2 * i).arg(2 * i + 1);
    return addTree(project, "Big", gates.join("; "), chanceOf("0.1"));
}

Model latticeChain(int side) {
    Model model{.name = "Lattice", .notation = chain::id};
    for (int i = 0; i < side * side; ++i) {
        const Id id = put(model, chain::state, QString("s%1").arg(i));
        const int row = i / side;
        model.diagram.editNode(id).position = QPointF(170 * (i % side), 150 * row);
        if (i > 0)
            join(model, QString("s%1").arg(i % side == 0 ? i - side : i - 1), QString("s%1").arg(i),
                 {{"rate", "mu_A"}});
    }
    return model;
}

TEST(Sheets, EveryModelOfTheFirstStudyIsLegibleAtEveryWidth) {
    const Project project = example("monitoring-network");
    for (const Model& model : project.models) {
        const std::vector<Annotation> results = solveModel(project, model.id).annotations;
        for (const PageStyle& page : {PageStyle{.width = 85, .font = "serif", .fontSize = 8},
                                      PageStyle{.width = 150, .fontSize = 10}, PageStyle{.width = 170}}) {
            SCOPED_TRACE(qPrintable(model.name + QString(" at %1 mm").arg(*page.width)));
            expectLegible(sheetsOf(model, results, project, page), model, *page.width);
        }
        EXPECT_EQ(sheetsOf(model, results, project, {.width = 170}).size(), 1U) << qPrintable(model.name);
    }
}

TEST(Sheets, TheFontSizeIsThatOfTheNamesOnThePageWhateverTheWidth) {
    Project project;
    const Model& model = addBlocks(project, "M", "source A B C D E F sink", chanceOf("0.1"));
    for (const std::optional<double> width : {std::optional<double>(), {85.0}, {300.0}}) {
        const Picture sheet = sheetsOf(model, {}, {}, {.width = width, .font = "mono", .fontSize = 8}).front();
        const std::vector<PrintedWords> words = wordsOf(sheet);
        const auto name = std::ranges::find(words, "F", &PrintedWords::text);
        ASSERT_NE(name, words.end());
        EXPECT_CLOSE(name->points, 8, 1e-6);
        EXPECT_EQ(name->family, "DejaVu Sans Mono");
    }
}

TEST(Sheets, ATransferNamesTheSheetThatHoldsItsGate) {
    Project project;
    const Model& model = addBinaryTree(project, 63);
    const std::vector<Picture> sheets = sheetsOf(model, {}, {}, {.width = 170});
    ASSERT_GT(sheets.size(), 4U);
    EXPECT_EQ(sheets.front().title, "N1");
    expectLegible(sheets, model, 170);
    std::size_t transfers = 0;
    for (const Picture& sheet : sheets) {
        // A transfer's remark is printed right after the name in its box.
        const QStringList texts = textsOn(sheet);
        for (qsizetype i = 1; i < texts.size(); ++i) {
            if (texts[i].startsWith("to sheet ")) {
                EXPECT_EQ(sheets.at(texts[i].section(' ', 2).toUInt() - 1).title, texts[i - 1]);
                ++transfers;
            }
        }
    }
    EXPECT_EQ(transfers, sheets.size() - 1);
}

TEST(Sheets, AGateWithManyInputsHasThemInRows) {
    Project project;
    QString gate = "Top = or";
    for (int i = 0; i < 18; ++i)
        gate += QString(" E%1").arg(i);
    const Model& model = addTree(project, "Wide", gate, chanceOf("0.1"));
    const std::vector<Picture> sheets = sheetsOf(model, {}, {}, {.width = 170});
    EXPECT_EQ(sheets.size(), 1U);
    expectLegible(sheets, model, 170);
}

TEST(Sheets, FoldingNeverJoinsWiresThatMeanDifferentThings) {
    Project project;
    Model& model = addBlocks(project, "M", "source A B C sink; source D E F sink", chanceOf("0.1"));
    layOut(model);
    EXPECT_FALSE(layout::folded(model, 400));
}

TEST(Sheets, ALargeChainIsCutIntoSheetsThatNameEachOther) {
    const Model model = latticeChain(9);
    const std::vector<Picture> sheets = sheetsOf(model, {}, {}, {.width = 150, .fontSize = 10});
    ASSERT_GT(sheets.size(), 1U);
    expectLegible(sheets, model, 150);
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        const QStringList links = textsOn(sheets[i]).filter("to sheet ");
        EXPECT_FALSE(links.isEmpty());
        for (const QString& link : links)
            EXPECT_TRUE(
                textsOn(sheets.at(link.section(' ', 2).toUInt() - 1)).contains(QString("to sheet %1").arg(i + 1)));
    }
    EXPECT_ERROR(sheetsOf(latticeChain(40), {}, {}, {.width = 85}), "more than 40 sheets");
}

TEST(Sheets, TheyAreThePagesOfAPdfOrNumberedFiles) {
    SKIP_WITHOUT_PROGRAM("pdftotext");
    Project project;
    const std::vector<Picture> sheets = sheetsOf(addBinaryTree(project, 3), {}, {}, {.width = 85, .fontSize = 8});
    ASSERT_EQ(sheets.size(), 3U);
    const QTemporaryDir folder;
    EXPECT_EQ(writeSheets(sheets, folder.filePath("tree.pdf")).size(), 1);
    EXPECT_MENTIONS(textOfPdf(folder.filePath("tree.pdf")).section('\f', 2, 2), "Sheet 3 of 3", "N7");
    EXPECT_EQ(writeSheets(sheets, folder.filePath("a.tree.svg")).last(), folder.filePath("a.tree-3.svg"));
    EXPECT_MENTIONS(QString(readFile(folder.filePath("a.tree-3.svg"))), "Sheet 3 of 3");
}

} // namespace
} // namespace nines::test
