// What a report says, read as an examiner would.

#include "core/analysis/bar_chart.h"
#include "core/analysis/report/compose.h"
#include "core/analysis/report/model_tables.h"
#include "core/analysis/report/repetition.h"
#include "core/analysis/report/settings_prose.h"
#include "core/analysis/wording.h"
#include "core/model/edits.h"
#include "core/notations/net/net_notation.h"
#include "core/presentation/cells.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/widgets/reporting/printed_words.h"
#include "widgets/report/pages.h"

#include <QRegularExpression>

namespace nines::test {
namespace {

/// "Name: a | Kind: b" for each row, without the empty cells.
QStringList rowsOf(const std::vector<Table>& tables) {
    QStringList rows;
    for (const Table& table : tables) {
        for (const Table::Row& row : table.rows) {
            QStringList cells;
            for (std::size_t i = 0; i < table.columns.size(); ++i) {
                if (const QString text = cellText(cellAt(row, i), 7); !text.isEmpty())
                    cells << table.columns[i].title.plain() + ": " + text;
            }
            rows << cells.join(" | ");
        }
    }
    return rows;
}

void expectFitToHandIn(const Report& report, const std::vector<Page>& pages) {
    static const QRegularExpression code(
        R"(\b(\w*availability|\w*reliability|downtime|nines|mttf|fitted|lognormal|weibull|reward|probability)\(|)"
        R"(\b(lambda|mu)_|\de-\d|[<>]=|Parameter: |Measure: |The option “)");
    static const QRegularExpression sentenceEnd(R"(\.( |$))");
    EXPECT_EQ(report.failures, QStringList());
    for (const Report::Block& block : report.blocks) {
        const auto* table = std::get_if<Report::NumberedTable>(&block);
        const auto* figure = std::get_if<Report::Illustration>(&block);
        const QString caption = table ? table->table.title.plain() : figure ? figure->caption.plain() : QString();
        if (table || figure) {
            EXPECT_GE(caption.count(' '), 7) << qPrintable(caption);
        }
        if (figure && std::holds_alternative<Figure>(figure->subject)) {
            EXPECT_GE(caption.count(sentenceEnd), 2) << "no conclusion: " << qPrintable(caption);
        }
    }
    for (std::size_t number = 1; const Page& page : pages) {
        SCOPED_TRACE(testing::Message() << "page " << number++);
        for (const PrintedWords& words : wordsPaintedBy([&](QPainter& painter) { page.paint(painter); })) {
            EXPECT_GE(words.points, 7 - 1e-9) << qPrintable(words.text);
            EXPECT_FALSE(words.text.contains(code)) << qPrintable(words.text);
            EXPECT_TRUE(QRectF({}, Page::size).adjusted(70, 70, -70, -40).contains(words.box))
                << qPrintable(words.text);
        }
    }
}

TEST(ReportProse, TheFirstStudyTakesAtMost22PagesAndLosesNothing) {
    const Project project = example("monitoring-network");
    const Report report = composeReport(project, solveStudy(project));
    const std::vector<Page> pages = paginate(IllustratedReport(report));
    EXPECT_LE(pages.size(), 22U);
    expectFitToHandIn(report, pages);

    QString text;
    std::size_t charts = 0;
    for (const Report::Block& block : report.blocks) {
        if (const auto* table = std::get_if<Report::NumberedTable>(&block)) {
            EXPECT_GT(table->table.rows.size(), 1U) << qPrintable(table->table.title.plain());
            EXPECT_LE(table->table.rows.size(), 40U) << qPrintable(table->table.title.plain());
            text += rowsOf({table->table}).join('\n') + '\n';
        } else if (const auto* paragraph = std::get_if<Report::Paragraph>(&block)) {
            text += paragraph->text.plain() + '\n';
        } else if (const auto* figure = std::get_if<Report::Illustration>(&block)) {
            charts += std::holds_alternative<Figure>(figure->subject) ? 1 : 0;
        }
    }
    EXPECT_GE(charts, 17U);
    EXPECT_MENTIONS(text, "0.9999998317", "6.77 nines", "0.2773944", "0.2296906", "is up while #up_CNT ≥ 1");
    for (const Model& model : project.models) {
        for (const Node& node : model.diagram.nodes())
            EXPECT_TRUE(node.name().isEmpty() || text.contains(": " + node.name() + " |") ||
                        text.contains(": " + node.name() + '\n'))
                << qPrintable(node.name());
    }
}

class ExampleReport : public testing::TestWithParam<const char*> {};

TEST_P(ExampleReport, IsFitToHandIn) {
    const Project project = example(GetParam());
    const Report report = composeReport(project, solveStudy(project));
    expectFitToHandIn(report, paginate(IllustratedReport(report)));
}

INSTANTIATE_TEST_SUITE_P(ReportProse, ExampleReport,
                         testing::Values("service-chain", "bridge-network", "ordered-failures", "software-growth"));

TEST(ReportProse, ANetCanBeRebuiltFromItsTables) {
    Model model{.name = "N", .notation = net::id};
    put(model, net::place, "up", {{"tokens", "n"}});
    put(model, net::place, "down");
    put(model, net::timed, "fail", {{"rate", "weibull(2, 1e3)"}, {"servers", "inf"}, {"guard", "#down <= 2"}});
    put(model, net::immediate, "mend");
    put(model, net::immediate, "drop", {{"weight", "3"}, {"priority", "2"}});
    join(model, "up", "fail", {{"multiplicity", "2"}});
    join(model, "fail", "down", {{"multiplicity", "n - 1"}});
    join(model, "down", "mend");
    join(model, "mend", "up");
    join(model, "up", "mend", {{"multiplicity", "4"}}, net::inhibitor);
    EXPECT_EQ(
        rowsOf(modelTables({}, model)).join('\n').toStdString(),
        "Place: up | Tokens: n\n"
        "Place: down | Tokens: 0\n"
        "Transition: fail | Kind: general | Rate or delay: Weibull with shape = 2 and scale = 10^3 | Servers: ∞ | "
        "Guard: #down ≤ 2 | Takes from: 2 × up | Puts into: (n - 1) × down\n"
        "Transition: mend | Kind: immediate | Weight: 1 | Priority: 1 | Takes from: down | Puts into: up | "
        "Inhibited by: up ≥ 4\n"
        "Transition: drop | Kind: immediate | Weight: 3 | Priority: 2");
}

TEST(ReportProse, SoCanAChainATreeAndABlockDiagram) {
    Project project;
    addChain(project, "C", "a>b 2*lambda, a>c mu, b>a 1", {"c"});
    addTree(project, "T", "Top = pand G B; G = or A B", chanceOf("0.1"));
    addBlocks(project, "B", "source A C sink; source D C", chanceOf("0.1"));
    const auto rows = [&](int model) { return rowsOf(modelTables(project, project.models[model])).join('\n'); };
    EXPECT_MENTIONS(rows(0), "State: a | Status: Up | Leads to: b at 2·λ; c at μ", "State: c | Status: Down");
    EXPECT_MENTIONS(rows(1), "Gate: Top | Kind: Priority AND gate | Inputs: G; B", "Inputs: A; B",
                    "Event: A | Probability of failure: 0.1");
    EXPECT_MENTIONS(rows(2), "Leads to: A; D", "Block: D | Probability of failure: 0.1 | Leads to: C");
}

TEST(ReportProse, SettingsAreSentences) {
    const Project project = example("monitoring-network");
    EXPECT_EQ(
        settingsProse(project, *find(project.analyses, "Docker failure and repair")).plain().replace(QChar::Nbsp, ' '),
        "Availability is computed over a grid of λ_DCK and μ_DCK. λ_DCK runs from 10^−4 /h to 1 /h. "
        "μ_DCK runs from 0.1 /h to 200 /h.");
    EXPECT_EQ(formulaText(project, R"(2 * fitted("Hardware life", rate))").plain(),
              "2 · (the rate from the fit “Hardware life”)");
}

TEST(ReportProse, AResultStandsOnce) {
    Table table{.columns = {{"Cost"}, {"Share"}}};
    table.add({7.0, 0.125});
    Table longer = table;
    longer.add({3.0, 0.5});
    const Outcome outcome{.results = {{"said", {.value = 0.27739441}},
                                      {"said roughly", {.value = 0.6012}},
                                      {"listed", {.value = 0.125}},
                                      {"Cost", {.value = 7}},
                                      {"by chance", {.value = 3}}},
                          .tables = {table, longer},
                          .findings = {"It is 0.2774, and about 0.6."}};
    QStringList left;
    for (const Result& result : resultsNotYetGiven(outcome))
        left << result.name;
    EXPECT_EQ(left, (QStringList{"said roughly", "by chance"}));
    EXPECT_TRUE(onlyRepeats(table, outcome));
    EXPECT_FALSE(onlyRepeats(table, {.tables = {table}, .findings = outcome.findings}));
}

TEST(ReportProse, AChartSaysHowManyBarsItLeavesOutAndKeepsTheStudiedParameters) {
    const Project project = example("monitoring-network");
    for (const char* name : {"What matters most", "All critical values"}) {
        const Figure figure = runAnalysis(project, *find(project.analyses, name)).figures.front();
        QStringList rows;
        for (const Axis::Tick& tick : figure.y.ticks)
            rows << tick.label.plain();
        EXPECT_EQ(rows.takeLast(),
                  QString("%1 more not shown").arg(project.parameters.size() + 1 - std::ssize(figure.y.ticks)));
        EXPECT_TRUE(rows.contains("λ_DCK") && rows.contains("μ_DCK")) << name;
    }
    EXPECT_EQ(barChart({}, {}, {{"a", 3}, {"b", 2}}, 2).y.ticks.size(), 2U);
}

} // namespace
} // namespace nines::test
