#include "core/analysis/axis_values.h"
#include "core/analysis/design/shown_settings.h"
#include "core/analysis/design/sweep.h"
#include "core/analysis/sampled_table.h"
#include "core/analysis/short_table.h"
#include "core/evaluation/evaluator.h"
#include "core/model/edits.h"
#include "core/presentation/cells.h"
#include "core/presentation/styling.h"
#include "tests/core/design/run.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>
#include <random>

namespace nines::test {
namespace {

/// Down with probability lambda / (lambda + mu), so the target is reached at an MTTF of 99 h.
Project oneUnit() {
    Project project{.parameters = {{"lambda_A", "1/(999 h)"}, {"mu", "1/(1 h)"}}};
    project.properties.set(study::target, "0.99");
    addChain(project, "Unit", "up>down lambda_A, down>up mu", {"down"});
    return project;
}

QStringList linesOf(const Outcome& outcome, const Project& project) {
    const Table table = styled(outcome, project).tables.at(0);
    const std::vector<ColumnStyle> styles = columnStyles(table);
    QStringList lines(qsizetype(table.rows.size()) + 1);
    for (std::size_t column = 0; column < styles.size(); ++column) {
        lines[0] += table.columns[column].title.plain() + '|';
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            lines[qsizetype(row) + 1] +=
                typesetCell(table.rows[row], column, styles[column]).plain().simplified() + '|';
    }
    return lines;
}

std::vector<double> listedOn(Dimension dimension, const QString& list, const QString& unit = {}) {
    const Project project = oneUnit();
    Evaluator evaluator(project, Job());
    return AxisQuantity(project, dimension, unit).listed(evaluator.scope(), list);
}

TEST(ShortTable, HasTheListedRowsWithTheNominalAndTheCriticalOne) {
    const Outcome outcome = run(oneUnit(), "sweep",
                                {{"parameter", "lambda_A"},
                                 {"x-axis", "inverse"},
                                 {"at", "1999; 499 to 199 by 300; 30 min"},
                                 {"also", "\"Life\" = mttf(Unit)"}});
    EXPECT_EQ(linesOf(outcome, oneUnit()), QStringList({"MTTF of A|λ_A (1/h)|Life (h)|Availability|Downtime per year|",
                                                        "1999 h|5.00×10^−4|2.00×10^3|0.999 500|4.4 h|",
                                                        "999 h (nominal)|1.00×10^−3|9.99×10^2|0.999 000|8.8 h|",
                                                        "499 h|2.00×10^−3|4.99×10^2|0.998 000|17.5 h|",
                                                        "199 h|5.03×10^−3|1.99×10^2|0.995 000|43.8 h|",
                                                        "99 h (critical)|1.01×10^−2|9.90×10^1|0.990 000|87.6 h|",
                                                        "30 min|2.00×10^0|5.00×10^−1|0.333 333|5840.0 h|"}));
    const Table& forScripts = outcome.tables.at(0);
    ASSERT_EQ(forScripts.rows.size(), 6U);
    EXPECT_EQ(forScripts.columns.at(1).title.plain(), "availability(top)");
    EXPECT_CLOSE(number(forScripts, 5, 0), 2, 1e-14);
    EXPECT_CLOSE(number(forScripts, 2, 3), 499, 1e-9);
    EXPECT_GT(outcome.figures.at(0).series.at(0).x.size(), 100U);
}

TEST(ShortTable, ScriptsKeepTheFineGrid) {
    const Table table =
        styled(run(oneUnit(), "sweep", {{"parameter", "lambda_A"}, {"log", "true"}}), oneUnit()).tables.at(0);
    EXPECT_EQ(table.forScripts().rows.size(), 102U);
    EXPECT_EQ(table.forScripts().columns.size(), 2U);
    EXPECT_THAT(table.rows.size(), testing::AllOf(testing::Ge(10U), testing::Le(20U)));
    EXPECT_EQ(std::ranges::count(table.rows, true, &Table::Row::highlighted), 1);
    EXPECT_EQ(run(oneUnit(), "sweep", {{"parameter", "lambda_A"}, {"points", "30"}}).tables.at(0).brief->rows.size(),
              32U);
}

TEST(ShortTable, FindsACriticalValueBeyondTheCurve) {
    const Outcome outcome =
        run(oneUnit(), "sweep", {{"parameter", "lambda_A"}, {"from", "1e-4"}, {"to", "2e-3"}, {"at", "0.5"}});
    EXPECT_CLOSE(number(outcome.tables.at(0), 1, 0), 1.0 / 99, 1e-12);
}

TEST(ShortTable, FamiliesAndCurvesTakeRowsAndFurtherMeasures) {
    const Table family =
        run(oneUnit(), "family",
            {{"parameter", "lambda_A"}, {"second", "mu"}, {"value", "20 min"}, {"at", "1"}, {"also", "mdt(top)"}})
            .tables.at(0);
    ASSERT_EQ(family.rows.size(), 3U);
    EXPECT_CLOSE(number(family, 2, 1), 0.75, 1e-12);
    EXPECT_CLOSE(number(family, 2, 2), 1.0 / 3, 1e-9);
    const Outcome curve =
        run(oneUnit(), "curve", {{"at", "30 min; 2"}, {"also", "reliability(top, t)"}, {"also-curves", "true"}});
    EXPECT_EQ(linesOf(curve, oneUnit()).first(), "Time t|Availability|Reliability|");
    EXPECT_CLOSE(number(curve.tables.at(0), 0, 2), std::exp(-0.5 / 999), 1e-10);
    EXPECT_EQ(curve.figures.at(0).series.size(), 2U);
}

TEST(ShortTable, AFurtherAvailabilityJoinsTheCurveAndAnotherMeasureHasItsOwnFigure) {
    const Outcome outcome = run(
        oneUnit(), "sweep",
        {{"parameter", "lambda_A"}, {"also", "unavailability(Unit)"}, {"also", "mttf(top)"}, {"also-curves", "true"}});
    const Series& joined = outcome.figures.at(0).series.at(1);
    EXPECT_CLOSE(joined.y.back(), joined.x.back() / (joined.x.back() + 1), 1e-10);
    const Series& apart = outcome.figures.at(1).series.at(0);
    EXPECT_CLOSE(apart.y.back(), 1 / apart.x.back(), 1e-9);
}

TEST(ShortTable, AMeanTimeIsNamedAfterItsParametersNote) {
    Project project = oneUnit();
    const auto heading = [&](const QString& note) {
        project.parameters[0].note = note;
        const Outcome outcome = run(project, "sweep", {{"parameter", "lambda_A"}, {"x-axis", "inverse"}, {"at", "5"}});
        return linesOf(outcome, project).first().section('|', 0, 0);
    };
    EXPECT_EQ(heading("Docker failures; published"), "MTTF of Docker (h)");
    EXPECT_EQ(heading("Failure rate of the main pump (assumed)"), "MTTF of main pump (h)");
    EXPECT_EQ(heading("Tasso di guasto dell'unità"), "MTTF of unità (h)");
    for (const char* note : {"", "Failure rate", "From the data sheet", "Taken from last year's log of failures"})
        EXPECT_EQ(heading(note), "MTTF of A (h)") << note;
    project.parameters.push_back({"lambda_B", "1", "Docker failures"});
    EXPECT_EQ(heading("Docker failures"), "MTTF of A (h)");
}

TEST(ShortTable, AFamilyNamesItsCurvesInTheUnitThatSuitsThem) {
    const Outcome outcome =
        run(oneUnit(), "family",
            {{"parameter", "lambda_A"}, {"second", "mu"}, {"value", "1/(1 min)"}, {"x-axis", "inverse"}});
    EXPECT_EQ(outcome.figures.at(0).series.at(0).name.plain(), "MTTR = 1 min");
    EXPECT_MENTIONS(linesOf(outcome, oneUnit()).first(), "|MTTR = 1 min|");
    EXPECT_EQ(outcome.tables.at(0).columns.at(1).title.plain(), "MTTR = 0.01667 h");
}

TEST(ShortTable, EachParameterKeepsItsOwnDigits) {
    Project project = oneUnit();
    project.parameters = {{"lambda_A", "0.0002973"}, {"mu", "4"}};
    for (const char* kind : {"rank", "margins"})
        EXPECT_MENTIONS(linesOf(run(project, kind, {}), project).join(' '), "λ_A|0.0002973|", "μ|4|");
}

TEST(ShortTable, AGridIsSampledAtRoundRows) {
    const auto sampled = [](std::size_t first, std::size_t last) {
        Table table;
        for (std::size_t row = first; row <= last; ++row)
            table.add({double(row)});
        addSampledBrief(table, first);
        std::vector<double> kept;
        for (const Table::Row& row : (table.brief ? *table.brief : table).rows)
            kept.push_back(std::get<double>(row.cells[0]));
        return kept;
    };
    EXPECT_THAT(sampled(0, 100), testing::ElementsAre(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100));
    EXPECT_THAT(sampled(1, 42), testing::ElementsAre(1, 5, 10, 15, 20, 25, 30, 35, 40, 42));
    for (std::size_t last = 10; last < 500; ++last)
        ASSERT_THAT(sampled(1, last).size(), testing::AllOf(testing::Ge(8U), testing::Le(20U))) << last;
    const Table grid = run(oneUnit(), "ergodicity", {{"runs", "50"}}).tables.at(0);
    EXPECT_EQ(grid.rows.size(), 101U);
    ASSERT_TRUE(grid.brief);
    EXPECT_EQ(grid.brief->rows.size(), 11U);
}

TEST(ShortTable, FollowsARenamedModel) {
    Project project = oneUnit();
    addAnalysis(project,
                {.name = "A",
                 .kind = "sweep",
                 .settings = Properties().set(option::also, Properties::Value(QStringList{"\"Life\" = mttf(Unit)"}))});
    renameItem(project, project.models.first().id, "Pump");
    EXPECT_EQ(project.analyses.first().settings.list(option::also).first(), "\"Life\" = mttf(Pump)");
}

TEST(ListedValues, MixValuesRangesAndUnits) {
    using Values = std::vector<double>;
    EXPECT_EQ(listedOn(Dimension::Time, "1200; 300 to 100 by 100; 30 min"), (Values{1200, 300, 200, 100, 0.5}));
    EXPECT_EQ(listedOn(Dimension::Time, "0.1 to 0.3 by 0.1, max(1; 2)"), (Values{0.1, 0.2, 0.3, 2}));
    EXPECT_EQ(listedOn(Dimension::Rate, "15 to 30 min by 15; 3"), (Values{4, 2, 3}));
    EXPECT_EQ(listedOn(Dimension::Time, "2; 1 h", "d"), (Values{48, 1}));
    EXPECT_ERROR(listedOn(Dimension::Time, "100,10"), "semicolons");
    EXPECT_ERROR(listedOn(Dimension::Time, "1 to 2 by 0"), "step");
    EXPECT_ERROR(listedOn(Dimension::Time, "1 to"), "no range");
    EXPECT_ERROR(run(oneUnit(), "sweep", {{"parameter", "mu"}, {"at", "1; two"}}), "Table rows", "two");
}

TEST(RoundValues, AreFewRoundAndWithinAnyRange) {
    std::mt19937 random(2);
    const auto between = [&](double from, double to) { return std::uniform_real_distribution(from, to)(random); };
    const Project project;
    for (int round = 0; round < 500; ++round) {
        const double low = std::pow(10.0, between(-12, 9));
        const double high = low * (1 + std::pow(10.0, between(0, 14) - (round % 4 < 2 ? 0 : 13) * between(0, 1) / 13));
        const std::vector<double> values = AxisQuantity(project, Dimension::Rate).round(low, high, round % 2 == 0, 10);
        SCOPED_TRACE(testing::Message() << low << " to " << high);
        ASSERT_THAT(values.size(), testing::AllOf(testing::Ge(10U), testing::Le(20U)));
        ASSERT_TRUE(std::ranges::is_sorted(values) && values.front() >= low && values.back() <= high);
        for (const double value : values)
            ASSERT_EQ(QString::number(value, 'g', 4).toDouble(), value);
    }
}

TEST(Range, ATimeForARateIsItsMeanTime) {
    const Outcome outcome = run(
        oneUnit(), "sweep", {{"parameter", "lambda_A"}, {"x-axis", "inverse"}, {"from", "400 h"}, {"to", "2000 h"}});
    EXPECT_CLOSE(*outcome.figures.at(0).x.minimum, 400, 1e-14);
    EXPECT_CLOSE(*outcome.figures.at(0).x.maximum, 2000, 1e-14);
    const Outcome bare =
        run(oneUnit(), "sweep", {{"parameter", "lambda_A"}, {"x-axis", "inverse"}, {"from", "400"}, {"to", "2000"}});
    EXPECT_CLOSE(*bare.figures.at(0).x.maximum, 1.0 / 400, 1e-14);
    const Outcome open = run(oneUnit(), "sweep", {{"parameter", "lambda_A"}, {"x-axis", "inverse"}, {"from", "20 h"}});
    EXPECT_CLOSE(*open.figures.at(0).x.minimum, 20, 1e-14);
    EXPECT_GT(*open.figures.at(0).x.maximum, 999);
}

TEST(Range, IsShownAsTheAxisIs) {
    using namespace design;
    SavedAnalysis saved{.kind = "sweep"};
    saved.settings.set(option::parameter, "lambda_A")
        .set(parameterView, "inverse")
        .set(sweepFrom, "1e-4")
        .set(sweepTo, "0.01");
    const auto ends = [&] {
        const Properties shown = shownSettings(oneUnit(), saved);
        return shown.text(sweepFrom) + ' ' + shown.text(sweepTo);
    };
    EXPECT_EQ(ends(), "100 10000");
    saved.settings = withShownValue(oneUnit(), saved, sweepFrom, QString("400"));
    EXPECT_EQ(ends(), "400 10000");
    EXPECT_EQ(saved.settings.text(sweepFrom), "400 h");
    saved.settings.set(parameterView, "parameter");
    EXPECT_EQ(ends(), "0.0001 0.0025");
}

} // namespace
} // namespace nines::test
