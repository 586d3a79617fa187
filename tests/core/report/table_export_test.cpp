#include "core/presentation/cells.h"
#include "core/presentation/latex.h"
#include "core/presentation/latex_text.h"
#include "core/presentation/table_export.h"
#include "core/storage/archive.h"
#include "core/storage/files.h"
#include "tests/support/expect.h"
#include "tests/support/tools.h"

#include <QTemporaryDir>

#include <cmath>
#include <numeric>
#include <random>

namespace nines::test {
namespace {

Table awkwardTable() {
    Table table{.title = awkwardName, .columns = {{Label::symbol("lambda_DCK")}, {"Availability"}, {awkwardName}}};
    table.add({0.1 + 0.2, Probability{1 - 1e-7, 1e-7}, Label("=1+1")});
    table.add({infinity, Probability{1, 1e-18}, Label(awkwardName)}).highlighted = true;
    table.add({-1.5e-300, double(NAN), Label("[a] | Ω è 漢\n_x0041_\x01")});
    table.add({Label("*")});
    return table;
}

Table longTable(int rows, int columns) {
    Table table{.title = "Long"};
    for (int column = 0; column < columns; ++column)
        table.columns.push_back({QString("Heading%1").arg(column)});
    for (int row = 0; row < rows; ++row)
        table.add(std::vector<Cell>(columns, row + 1 / 3.0));
    return table;
}

QString written(const Table& table, const QString& extension) {
    return QString::fromUtf8(tableFormatOf("table." + extension).write(table));
}

TEST(TableExport, CsvKeepsEveryDigitAndRunsNoFormula) {
    const QStringList lines = written(awkwardTable(), "csv").split('\n');
    EXPECT_TRUE(lines[0].startsWith("λ_DCK,Availability,\"a_b & 50% <i>\"\"x\"\"</i>"));
    EXPECT_EQ(lines[1], "0.30000000000000004,0.9999999,'=1+1");
    EXPECT_TRUE(lines[2].startsWith("inf,0.999999999999999999,")) << qPrintable(lines[2]);
    EXPECT_TRUE(lines[3].startsWith("-1.5e-300,,\""));
    EXPECT_EQ(lines[5], "*,,");
}

TEST(TableExport, CsvNumbersReadBackTheSame) {
    std::mt19937_64 random(1);
    Table table{.columns = {{"x"}}};
    for (int i = 0; i < 500; ++i)
        table.add({std::ldexp(std::normal_distribution()(random), int(random() % 600) - 300)});
    const QStringList lines = written(table, "CSV").split('\n');
    for (std::size_t i = 0; i < table.rows.size(); ++i)
        EXPECT_EQ(lines[qsizetype(i) + 1].toDouble(), std::get<double>(table.rows[i].cells[0]));
}

TEST(TableExport, XlsxHoldsNumbersAsNumbersAndTextAsText) {
    QString sheet;
    for (const ArchiveEntry& entry : unpackArchive(tableFormatOf("t.xlsx").write(awkwardTable()))) {
        EXPECT_TRUE(isWellFormedXml(entry.bytes)) << qPrintable(entry.name);
        if (entry.name.endsWith("sheet1.xml"))
            sheet = QString::fromUtf8(entry.bytes);
    }
    EXPECT_MENTIONS(sheet, "<v>0.30000000000000004</v>", ">=1+1</t>", ">inf</t>", ">0.999999999999999999</t>",
                    "_x005F_x0041_");
    EXPECT_FALSE(sheet.contains("<f>"));
}

TEST(TableExport, MarkupFormatsKeepNamesAsText) {
    EXPECT_MENTIONS(written(awkwardTable(), "md"), R"(a\_b &amp; 50% &lt;i&gt;"x"&lt;/i&gt; \\input{x})",
                    R"(\[a\] \| Ω)", "| **∞** |");
    const QString html = written(awkwardTable(), "html");
    EXPECT_MENTIONS(html, "λ<sub>DCK</sub>", "a_b &amp; 50% &lt;i&gt;", "1 − 10<sup>−18</sup>");
    EXPECT_FALSE(html.contains("<i>"));
}

TEST(TableExport, LatexTextIsAsciiWithoutLiveCommands) {
    EXPECT_EQ(latexText(R"(\input{x} 5% è--)"), R"(\textbackslash{}input\{x\} 5\% \`{e}-{}-)");
    EXPECT_EQ(latexText(Label::symbol("mu_VM")), R"(\ensuremath{\mu}\textsubscript{VM})");
    EXPECT_EQ(latexText("漢"), "{[U+6F22]}");
}

TEST(TableExport, LatexCompilesAloneAndInsideADocument) {
    SKIP_WITHOUT_PROGRAM("pdflatex");
    const QTemporaryDir folder;
    Table table = awkwardTable();
    for (int first = 1; first < 0x2300; first += 64) {
        QString characters;
        for (int code = first; code < first + 64; ++code)
            characters += QString(QChar(code)) + ' ';
        table.add({Cell(), Cell(), Label(characters)});
    }
    writeTable(table, folder.filePath("long.tex"));
    writeTable(awkwardTable(), folder.filePath("short.tex"));
    writeFile(folder.filePath("paper.tex"),
              "\\documentclass{article}\\usepackage{booktabs,longtable}\\begin{document}\n"
              "\\input{short}\\input{long}\\typeout{REACHED THE END}\\end{document}\n");
    EXPECT_TRUE(compilesWithLatex(folder.filePath("short.tex")));
    EXPECT_TRUE(compilesWithLatex(folder.filePath("paper.tex")));
    EXPECT_TRUE(readFile(folder.filePath("paper.log")).contains("REACHED THE END"));
}

TEST(TableExport, LatexBreaksLongAndWideTables) {
    EXPECT_MENTIONS(latexTable(longTable(5, 2)), R"(\begin{tabular})", R"(\toprule)");
    EXPECT_MENTIONS(latexTable(longTable(80, 2)), R"(\begin{longtable})", R"(\endhead)");
    std::size_t columns = 0;
    for (const Table& part : splitToPageWidth(longTable(3, 30))) {
        const std::vector<double> shares = columnShares(part);
        EXPECT_LE(std::reduce(shares.begin(), shares.end()), 1 + 1e-12);
        EXPECT_LT(part.columns.size(), 10U);
        EXPECT_EQ(part.columns[0].title.plain(), "Heading0");
        columns += part.columns.size() - 1;
    }
    EXPECT_EQ(columns, 29U);
}

TEST(TableExport, TerminalTextLinesUp) {
    Table table{.title = "Designs", .columns = {{"Name"}, {"Copies"}, {"A"}}};
    table.add({Label("first"), 12345678.0, Probability{1 - 1.683e-7, 1.683e-7}}).highlighted = true;
    table.add({Label("two\nlines"), 3.0, Probability{0.5, 0.5}});
    EXPECT_EQ(alignedText(table), "Designs\n"
                                  "Name         Copies  A\n"
                                  "---------  --------  ------------\n"
                                  "first      12345678  0.9999998317  ←\n"
                                  "two lines         3  0.5\n");
}

TEST(TableExport, AnUnknownFormatListsTheKnownOnes) {
    EXPECT_ERROR(writeTable({}, "table.doc"), "table.doc", ".csv", ".xlsx", ".tex");
}

TEST(TableExport, EveryFormatTakesAnEmptyTable) {
    for (const TableFormat& format : tableFormats())
        EXPECT_FALSE(format.write({}).isEmpty()) << format.extension;
}

TEST(Cells, DecimalPointsLineUp) {
    Table table{.columns = {{"x"}}};
    table.add({123.5});
    table.add({0.25});
    const ColumnStyle style = columnStyles(table).front();
    EXPECT_EQ(typesetCell(123.5, style).plain(), "123.5");
    EXPECT_EQ(typesetCell(0.25, style).plain(), QString(2, figureSpace) + "0.25");
    table.add({2.5e-9});
    EXPECT_EQ(typesetCell(2.5e-9, columnStyles(table).front()).plain(), "2.5×10^−9");
}

} // namespace
} // namespace nines::test
