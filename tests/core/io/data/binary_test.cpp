#include "core/storage/archive.h"
#include "core/storage/files.h"
#include "tests/core/io/data/reading.h"
#include "tests/support/paths.h"

#include <QDataStream>

namespace nines {
namespace {

using namespace test;

QByteArray workbookOf(const QByteArray& rows) {
    return packArchive({
        {"xl/workbook.xml",
         R"(<workbook xmlns:r="r"><sheets><sheet name="Cover" r:id="a"/><sheet name="Pumps" r:id="b"/></sheets></workbook>)"},
        {"xl/_rels/workbook.xml.rels",
         R"(<R><Relationship Id="a" Target="s/2.xml"/><Relationship Id="b" Target="/xl/s/1.xml"/></R>)"},
        {"xl/sharedStrings.xml",
         "<sst><si><r><t>ti</t></r><r><t>me</t></r><rPh><t>x</t></rPh></si><si><t>7,5</t></si></sst>"},
        {"xl/styles.xml",
         R"(<s><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="0.0&quot; h&quot;;[Red]0"/>)"
         R"(<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="165"/><xf numFmtId="164"/><xf numFmtId="22"/></cellXfs></s>)"},
        {"xl/s/2.xml", R"(<w><row><c t="inlineStr"><is><t>Report</t></is></c></row></w>)"},
        {"xl/s/1.xml",
         R"(<w><row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="inlineStr"><is><t>censored</t></is></c></row>)" +
             rows + "</w>"},
    });
}

TEST(DataWorkbook, ReadsFormulasBooleansAndNumbersStoredAsText) {
    const QByteArray bytes =
        workbookOf(R"(<row r="3"><c r="B3"><f>5/4</f><v>1.25</v></c><c r="D3" t="b"><v>0</v></c></row>)"
                   R"(<row r="9"><c/><c t="s"><v>1</v></c><c r="D9" t="b"><v>1</v></c></row>)");
    EXPECT_TRUE(data::dataFormat().recognises({"book", bytes}));
    EXPECT_EQ(livesOf(bytes), "1.25 7.5+");
    EXPECT_ERROR(dataOf(bytes, Properties().set(data::option::sheet, "Valves")), "Valves", "Cover, Pumps");
    EXPECT_ERROR(dataOf(bytes.left(bytes.size() - 30)), "damaged");
}

TEST(DataWorkbook, AClockTimeIsNoLifetime) {
    EXPECT_ERROR(dataOf(workbookOf(R"(<row><c r="B3"><v>5</v></c><c r="D3"><v>0</v></c></row>)"
                                   R"(<row><c r="B4" s="1"><v>0.5</v></c><c r="D4"><v>0</v></c></row>)")),
                 "line 4", "clock time");
}

QByteArray timeRow(int line, const QByteArray& cell, const QByteArray& flag = "<v>0</v>") {
    const QByteArray number = QByteArray::number(line);
    return "<row r=\"" + number + "\"><c r=\"B" + number + "\">" + cell + "</c><c r=\"D" + number + "\">" + flag +
           "</c></row>";
}

TEST(DataWorkbook, FormulasThatSumUpAreLeftOutAndOthersAreData) {
    const QByteArray rows =
        timeRow(3, "<v>5</v>") + timeRow(4, "<f>B3+2</f><v>7</v>") + timeRow(5, "<f>SUM(F3:F4)</f><v>9</v>");
    for (const QByteArray total : {"SUM(B3:B5)", "SUBTOTAL(109,$B$3:$B$5)", "ROUND(AVERAGE(B3:B5),1)", "B3+B4+B5",
                                   "SUBTOTAL(109,Pumps[time])"}) {
        const QByteArray below =
            timeRow(6, "<f>" + total + "</f><v>20</v>", "") + timeRow(7, "<f>B6/3</f><v>6.7</v>", "");
        EXPECT_EQ(livesOf(workbookOf(rows + below)), "5 7 9") << total.constData();
    }
}

TEST(DataWorkbook, ANameHoldsForEachRowThatItIsMergedOver) {
    const DataSet table = dataOf(workbookOf(
        R"(<row r="3"><c r="A3" t="inlineStr"><is><t>P1</t></is></c><c r="B3"><v>5</v></c><c r="D3"><v>0</v></c></row>)" +
        timeRow(4, "<v>7</v>") + timeRow(5, "<v>9</v>") + R"(<mergeCells><mergeCell ref="A3:A4"/></mergeCells>)"));
    EXPECT_EQ(estimation::cellText(table.columns[0], 1), "P1");
    EXPECT_EQ(estimation::cellText(table.columns[0], 2), "");
}

TEST(DataWorkbook, DatesAreReadAsDates) {
    const DataSet table =
        dataOf(workbookOf(R"(<row><c r="B3" s="2"><v>45662.13680555556</v></c><c r="D3"><v>0</v></c></row>)"));
    EXPECT_EQ(estimation::cellText(table.columns[0], 0), "2025-01-05 03:17");
}

/// A matrix of doubles as version 4 stores it.
QByteArray matlabVariable(const QByteArray& name, int rows, const std::vector<double>& values) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream << 0 << rows << int(values.size()) / rows << 0 << int(name.size() + 1);
    stream.writeRawData(name.constData(), int(name.size() + 1));
    for (const double value : values)
        stream << value;
    return bytes;
}

TEST(DataMatlab, VariablesBecomeColumns) {
    const auto columnsOf = [](const QByteArray& bytes) { return data::readTable({"test.mat", bytes}).data.columns; };
    const QList<DataSet::Column> named = columnsOf(matlabVariable("t", 1, {5, 7, 9}) + matlabVariable("n", 1, {3}) +
                                                   matlabVariable("cens", 3, {0, 1, 0}));
    EXPECT_EQ(named, (QList<DataSet::Column>{{"t", "time", {5, 7, 9}}, {"cens", "censored", {0, 1, 0}}}));
    const QList<DataSet::Column> matrix{{"Column 1", "time", {5, 7, 9}}, {"Column 2", "flag", {0, 1, 0}}};
    EXPECT_EQ(columnsOf(matlabVariable("x", 3, {5, 7, 9, 0, 1, 0})), matrix);
    EXPECT_EQ(columnsOf(matlabVariable("x", 2, {5, 0, 7, 1, 9, 0})), matrix);
}

TEST(DataMatlab, MatchesTheSameDataAsText) {
    for (const QString name : {"failures", "censoring", "repairs"}) {
        const auto columnsOf = [&](const char* type) {
            return dataOf(readFile(sourcePath("tests/data/failures/" + name + type))).columns;
        };
        EXPECT_EQ(columnsOf(".mat"), columnsOf(".csv"));
    }
}

TEST(DataMatlab, ReadsVersion73) {
    const QByteArray bytes = readFile(sourcePath("tests/data/failures/version-7.3.mat"));
    EXPECT_EQ(livesOf(bytes), "120 340 560 780 910 1300+ 1750+ 2100+");
    EXPECT_MENTIONS(data::readTable({"a.mat", bytes}).notes.join(' '), "“operator”", "“label”");
    EXPECT_ERROR(dataOf(bytes.left(bytes.size() / 2)), "damaged");
}

TEST(DataMatlab, ATruncatedOrDamagedFileIsRefused) {
    QByteArray bytes = readFile(sourcePath("tests/data/failures/failures.mat"));
    for (const qsizetype size : {qsizetype(60), qsizetype(131), qsizetype(300), bytes.size() - 1})
        EXPECT_ERROR(dataOf(bytes.left(size)), "table.txt", "cut short");
    bytes[300] = char(~bytes[300]);
    EXPECT_ERROR(dataOf(bytes), "damaged");
}

} // namespace
} // namespace nines
