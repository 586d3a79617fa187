#include "core/expression/functions.h"
#include "core/io/project/project_json.h"
#include "core/presentation/cells.h"
#include "core/presentation/latex.h"
#include "core/presentation/measure_words.h"
#include "core/presentation/style.h"
#include "core/presentation/styling.h"
#include "core/presentation/table_export.h"
#include "core/storage/files.h"
#include "tests/support/expect.h"
#include "tests/support/tools.h"

#include <QTemporaryDir>

#include <cmath>
#include <random>

namespace nines::test {
namespace {

Outcome curveOverHours() {
    const Wording wording{"at %1",
                          {Wording::Amount{.value = 36.123456, .unit = "h", .digits = 7, .axis = Qt::Horizontal}}};
    Figure figure{.title = "Curve",
                  .subtitle = "It falls",
                  .x = Axis{.title = "Time (h)", .minimum = 0, .maximum = 48},
                  .y = Axis{.title = Label::expression("availability(top, t)"), .showsComplement = true},
                  .regions = {Region{24, 48, "late"}},
                  .series = {Series{.x = {0, 48}, .y = {1e-7, 2e-6}}},
                  .markers = {Marker{Marker::Role::Critical, 36.123456, 1e-6, wording.label(), wording}}};
    Table table{.title = "Curve", .columns = {{figure.x.title}, {figure.y.title}}};
    table.add({12.0, Probability{1 - 1e-7, 1e-7}});
    table.add({48.0, Probability{1 - 2e-6, 2e-6}});
    return {.tables = {table}, .figures = {figure}};
}

Outcome styledWith(const QStringList& words) {
    return styled(curveOverHours(), {}, parseStyle(words));
}

QStringList printedColumn(const Table& table, std::size_t column = 0) {
    QStringList cells;
    for (const Table::Row& row : table.rows)
        cells << cellText(cellAt(row, column), columnStyles(table)[column]);
    return cells;
}

QString printedAlone(const std::vector<Cell>& cells, const Table::Column& column = {}, const QStringList& style = {}) {
    Table table{.columns = {column}};
    for (const Cell& cell : cells)
        table.add({cell});
    return printedColumn(styled(table, {}, parseStyle(style))).join("; ");
}

Cell missing(double complement) {
    return Probability{1 - complement, complement};
}

TEST(Style, AUnitConvertsTheDataTheLabelsAndTheTable) {
    const Outcome outcome = styledWith({"x-unit=d", "y-unit=%", "digits=3"});
    const Figure& figure = outcome.figures[0];
    EXPECT_EQ(figure.x.title.plain(), "Time (d)");
    EXPECT_EQ(figure.y.title.plain(), "Availability (%)");
    EXPECT_EQ(figure.series[0].x, (std::vector{0.0, 2.0}));
    EXPECT_EQ(figure.x.maximum, 2);
    EXPECT_EQ(figure.regions[0].from, 1);
    EXPECT_EQ(figure.markers[0].label.plain(), "at 1.51 d");
    EXPECT_EQ(outcome.tables[0].columns[0].title.plain(), "Time (d)");
    EXPECT_EQ(printedColumn(outcome.tables[0], 1), QStringList({"99.9999900", "99.9998000"}));
    EXPECT_EQ(tableFormatOf("t.csv").write(outcome.tables[0]),
              tableFormatOf("t.csv").write(curveOverHours().tables[0]));
}

TEST(Style, RatesConvertToFit) {
    const Figure figure{.x = Axis{.title = "Rate (1/h)"}, .series = {Series{.x = {2e-6}, .y = {1}}}};
    const auto converted = [&](const QString& unit) {
        return styled(Outcome{.figures = {figure}}, {}, {{"x-unit", unit}}).figures[0].series[0].x[0];
    };
    EXPECT_CLOSE(converted("FIT"), 2000, 1e-14);
    EXPECT_CLOSE(converted("1/y"), 2e-6 * 8760, 1e-14);
}

TEST(Style, ALabelNeverClaimsAnotherUnitThanTheAxisHas) {
    EXPECT_EQ(styledWith({"x-label=Age (min)"}).figures[0].x.maximum, 48 * 60);
    EXPECT_EQ(styledWith({"x-label=Age (min)", "x-unit=d"}).figures[0].x.title.plain(), "Age (d)");
    EXPECT_EQ(styledWith({"x-label=Age (FIT)"}).figures[0].x.title.plain(), "Age (h)");
}

TEST(Style, LimitsAreInTheUnitShown) {
    const Figure figure = styledWith({"x-unit=min", "x-max=90", "y-unit=%", "y-min=99.999"}).figures[0];
    EXPECT_EQ(figure.x.maximum, 90);
    EXPECT_CLOSE(figure.y.maximum.value_or(0), 1e-5, 1e-14);
}

TEST(Style, AKeyThatDoesNotSuitIsAWarningUnlessItIsTheProjects) {
    EXPECT_MENTIONS(styledWith({"x-unit=FIT"}).warnings.join(' '), "x-unit", "in h");
    EXPECT_MENTIONS(styledWith({"x-min=9", "x-max=3"}).warnings.join(' '), "x-min");
    EXPECT_MENTIONS(styledWith({"series-2-colour=red"}).warnings.join(' '), "no such series");
    EXPECT_TRUE(styled(curveOverHours(), {.style = {{"x-unit", "FIT"}}}).warnings.isEmpty());
}

TEST(Style, AKeyForWhatIsNotThereIsAWarning) {
    EXPECT_MENTIONS(styledWith({"figure-2.title=A"}).warnings.join(' '), "figure-2.title", "no such figure");
    EXPECT_MENTIONS(styledWith({"table-3.digits=2"}).warnings.join(' '), "no such table");
    EXPECT_MENTIONS(styledWith({"column-3-name=A"}).warnings.join(' '), "no such column");
    EXPECT_TRUE(styledWith({"figure-1.title=A", "table-1.column-2-name=A", "table-2.digits=2"}).warnings.isEmpty());
}

TEST(Style, ALimitBeyondEveryValueIsAWarning) {
    EXPECT_MENTIONS(styledWith({"y-max=0.9"}).warnings.join(' '), "y-max", "every value");
    EXPECT_MENTIONS(styledWith({"y-min=0.99999999"}).warnings.join(' '), "y-min", "every value");
    EXPECT_TRUE(styledWith({"y-min=0.9"}).warnings.isEmpty());
}

TEST(Style, KeysWinOverPresetsAndAnAnalysisOverItsProject) {
    const Project project{.style = {{"preset", "paper"}, {"font-size", "9"}}};
    const Figure paper =
        styled(curveOverHours(), project, {{"preset", "grey"}, {"subtitle", "T_{mean} of lambda_A"}}).figures[0];
    EXPECT_EQ(paper.page, (PageStyle{.width = 85, .font = "serif", .fontSize = 9, .isGrey = true}));
    EXPECT_FALSE(paper.showsTitle);
    EXPECT_TRUE(paper.showsSubtitle);
    EXPECT_EQ(paper.subtitle.html(), "T<sub>mean</sub> of λ<sub>A</sub>");
    EXPECT_EQ(styled(curveOverHours(), project, parseStyle({"preset=thesis", "width=6in"})).figures[0].page,
              (PageStyle{.width = 6 * 25.4, .fontSize = 10}));
    EXPECT_EQ(pageStyleOf(layered({}, overridden({{"width", "50mm"}}, {{"preset", "paper"}}))).width, 85);
}

TEST(Style, TextsBelongToOneFigure) {
    Outcome two = curveOverHours();
    two.figures.push_back(two.figures[0]);
    two = styled(two, {}, parseStyle({"title=First", "figure-2.x-label=", "grid=none"}));
    EXPECT_EQ(two.figures[0].title.plain(), "First");
    EXPECT_EQ(two.figures[1].title.plain(), "Curve");
    EXPECT_FALSE(two.figures[0].x.title.isEmpty());
    EXPECT_TRUE(two.figures[1].x.title.isEmpty());
    EXPECT_EQ(two.figures[1].grid, Figure::Grid::None);
}

TEST(Style, BadKeysAndValuesAreNamed) {
    EXPECT_ERROR(parseStyle({"tite=A"}), "tite", "Did you mean “title”");
    EXPECT_ERROR(parseStyle({"preset=journal"}), "journal", "paper", "grey");
    EXPECT_ERROR(parseStyle({"width=wide"}), "width", "85mm");
    EXPECT_ERROR(parseStyle({"x-max=1,000"}), "a number");
    EXPECT_ERROR(parseStyle({"paper"}), "KEY=VALUE");
}

TEST(Style, IsSavedAndCheckedWithTheProject) {
    const Project project{
        .analyses = {SavedAnalysis{
            .id = 1, .name = "A", .kind = "solve", .style = {{"title", ""}, {"critical-1-at", "0.2 0.5"}}}},
        .style = {{"preset", "paper"}}};
    QByteArray json = projectToJson(project);
    EXPECT_EQ(projectFromJson(json, "a.json"), project);
    EXPECT_ERROR(projectFromJson(json.replace("paper", "papier"), "a.json"), "a.json", "papier");
}

TEST(Style, WhatIsOfferedForEditingReadsBackTheSame) {
    for (const Label& label : {Label::symbol("lambda_DCK") + " (1/h)", Label("fail_DCK\nx_1 \\ 2^3"),
                               typesetNumber("2e-7") + Label("a b", Label::Script::Subscript)})
        EXPECT_EQ(labelOfTyped(typedText(label)), label) << qPrintable(typedText(label));
}

TEST(MeasureWords, NameTheModelTheSubjectAndTheTime) {
    const auto words = [](const char* text) { return measureHeading(text, "h").plain(); };
    EXPECT_EQ(words("availability(top)"), "Availability");
    EXPECT_EQ(words("mttf(S2)"), "MTTF of S2 (h)");
    EXPECT_EQ(words("reliability(\"Web server\", 1000)"), "Reliability of Web server at 1000 h");
    EXPECT_EQ(words("throughput(Net, fail, t)"), "Throughput of fail in Net (1/h)");
    EXPECT_EQ(words("with(lambda_A = 2, downtime(top))"), "Downtime per year with λ_A = 2 (h)");
    EXPECT_EQ(words("1 - availability(S2)"), "1 - availability of S2");
    for (const Function& function : functions()) {
        const QString call = QString("%1(M%2)").arg(function.name, function.accepts(1) ? "" : ", x");
        EXPECT_TRUE(function.kind != Function::Kind::Measure || !measureInWords(call, "h").plain().contains('('))
            << function.name;
    }
}

TEST(ColumnFormat, IsOneForAllRows) {
    EXPECT_EQ(printedAlone({1 / 1200.0, 0.01, 0.27739}), "8.333e-4; 1.000e-2; 2.774e-1");
    EXPECT_EQ(printedAlone({98.4021, 0.00523}, {"Share (%)"}), "98.4021; 0.0052");
    EXPECT_EQ(printedAlone({1.0, 2.0000001, 2.0000002}, {.isChosen = true}), "1; 2.0000001; 2.0000002");
    EXPECT_EQ(printedAlone({0.5, 4.5621e-5}, {.title = "R", .role = Table::Column::Role::Vertical}, {"y-unit=%"}),
              "50.000000; 0.004562");
    EXPECT_EQ(printedAlone({5.8, 12.0}), "5.8; 12.0");
    EXPECT_EQ(printedAlone({1200.0, 3.604975}, {.isChosen = true}), "1200; 3.605");
    EXPECT_EQ(printedAlone({missing(1.6834e-7), missing(1e-6)}), "0.9999998317; 0.9999990000");
    EXPECT_EQ(printedAlone({missing(1.6834e-18), missing(1e-6)}), "1 − 1.683e-18; 1 − 1.000e-6");
    EXPECT_EQ(printedAlone({1000.0001, 1000.0002}), "1000.0001; 1000.0002");
    EXPECT_EQ(printedAlone({1 / 360.0, 0.5, 1.0, 1200.0}, {.title = "MTTR (h)", .isChosen = true}),
              "10 s; 30 min; 1 h; 1200 h");
    EXPECT_EQ(printedAlone({missing(1.6834e-7), missing(2e-7)}, {}, {"digits=2"}), "0.99999983; 0.99999980");
}

TEST(ColumnFormat, TellsRowsApartAndRoundsCorrectly) {
    std::mt19937 random(5);
    const auto between = [&](double from, double to) { return std::uniform_real_distribution(from, to)(random); };
    for (int round = 0; round < 300; ++round) {
        const double first = std::pow(10.0, between(-12, 12)) * (round % 3 == 0 ? -1 : 1);
        const double ratio = 1 + std::pow(10.0, between(-7, 0.5));
        std::vector<Cell> cells;
        for (int row = 0; row < 6; ++row)
            cells.emplace_back(first * std::pow(ratio, row));
        QStringList texts = printedAlone(cells, {"Rate (1/h)"}).split("; ");
        SCOPED_TRACE(qPrintable(texts.join("; ")));
        for (int row = 0; row < 6; ++row)
            ASSERT_TRUE(isClose(texts[row].toDouble(), std::get<double>(cells[row]), 5.1e-4));
        ASSERT_TRUE(texts.filter("e").isEmpty() || texts.filter("e").size() == 6);
        ASSERT_EQ(texts.removeDuplicates(), 0);
    }
}

TEST(ColumnFormat, NumbersInTextAreTypesetButNamesAreNot) {
    EXPECT_EQ(withNumbersTypeset("from 1.5e-7 to 2e5 in v1e3 or 1.2.3").html(),
              "from 1.5×10<sup>−7</sup> to 2×10<sup>5</sup> in v1e3 or 1.2.3");
}

TEST(Style, ATableTooWideForAColumnSpansBoth) {
    Table table = curveOverHours().tables[0];
    EXPECT_MENTIONS(latexTable(styled(table, {}, {{"preset", "paper"}})), R"(\begin{table}[)", R"(\fontsize{8})");
    table.columns.resize(5, table.columns[1]);
    for (Table::Row& row : table.rows)
        row.cells.resize(5, row.cells[1]);
    EXPECT_MENTIONS(latexTable(styled(table, {}, {{"preset", "paper"}, {"digits", "7"}})), R"(\begin{table*})");
}

TEST(Style, ATableThatJustFitsAColumnStaysWithinIt) {
    SKIP_WITHOUT_PROGRAM("pdflatex");
    const QTemporaryDir folder;
    Table table = curveOverHours().tables[0];
    table.rows[1].highlighted = true;
    table.columns.resize(6, table.columns[1]);
    for (Table::Row& row : table.rows)
        row.cells.resize(6, row.cells[1]);
    writeTable(styled(table, {}, {{"preset", "paper"}}), folder.filePath("narrow.tex"));
    writeFile(folder.filePath("page.tex"), R"(\documentclass{article}\usepackage{booktabs}\textwidth=85mm
\begin{document}\input{narrow}\end{document})");
    EXPECT_MENTIONS(QString::fromUtf8(readFile(folder.filePath("narrow.tex"))), R"(\begin{tabular*}{85mm})");
    ASSERT_TRUE(compilesWithLatex(folder.filePath("page.tex")));
    EXPECT_FALSE(readFile(folder.filePath("page.log")).contains("Overfull"));
}

} // namespace
} // namespace nines::test
