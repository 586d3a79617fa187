#include "tests/core/analysis/estimation/running.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <map>
#include <numeric>

namespace nines {
namespace {

using namespace test;

Project samples(const QStringList& files) {
    Project project;
    for (const QString& file : files)
        addDataSet(project, openFiles({sourcePath("tests/data/failures/" + file)}).project.dataSets.first());
    return project;
}

void expectMean(const Outcome& outcome, double mean, double lower, double upper) {
    EXPECT_CLOSE(resultNamed(outcome, "mean"), mean, 1e-12);
    EXPECT_CLOSE(resultNamed(outcome, "rate"), 1 / mean, 1e-12);
    EXPECT_CLOSE(numberIn(outcome.tables.at(0), 1, 3), lower, 1e-6);
    EXPECT_CLOSE(numberIn(outcome.tables.at(0), 1, 4), upper, 1e-6);
}

TEST(LifeAnalysis, FitsOfTheMonitoringNetwork) {
    for (const QString type : {".csv", ".mat"}) {
        const Project project = samples({"failures" + type, "censoring" + type, "repairs" + type});
        const Outcome failures = runOn(project, "fit", {{"censoring", "censoring"}});
        expectMean(failures, 14518.64, 11491.36, 18624.41);
        EXPECT_MENTIONS(failures.findings.first().plain(), "Failed: 70", "Censored: 10");
        expectMean(runOn(project, "fit", {{"data", "repairs"}}), 5.18, 4.15236, 6.64487);
        EXPECT_ERROR(runOn(project, "fit", {{"data", "repairs"}, {"censoring", "censoring"}}), "row 71", "80 flags",
                     "70 times");
    }
}

TEST(LifeAnalysis, NoFailureGivesOnlyABound) { // F4
    const Outcome outcome = runOn(projectOfData("time,censored\n1000,1\n"), "fit");
    EXPECT_TRUE(std::isnan(resultNamed(outcome, "mean")));
    EXPECT_CLOSE(resultNamed(outcome, "mean_lower"), 333.81, 1e-5);
    EXPECT_MENTIONS(outcome.findings.last().plain(), "no point estimate");
}

TEST(LifeAnalysis, WarnsOnlyWhereTheExponentialFitsBadly) {
    const Project wearOut = projectOfData("time\n91\n97\n100\n104\n108\n95\n");
    EXPECT_MENTIONS(runOn(wearOut, "fit").warnings.join(' '), "Markov", "badly");
    EXPECT_TRUE(std::isnan(resultNamed(runOn(wearOut, "fit", {{"distribution", "best"}}), "rate")));
    EXPECT_TRUE(runOn(projectOfData("time\n5\n22\n41\n69\n110\n179\n300\n"), "fit").warnings.isEmpty());
}

TEST(LifeAnalysis, HistogramHoldsTheProbabilityOfFailing) {
    const Outcome outcome = runOn(samples({"failures.csv", "censoring.csv"}), "fit", {{"censoring", "censoring"}});
    const Series& bars = outcome.figures.at(1).series.at(0);
    EXPECT_CLOSE(std::accumulate(bars.y.begin(), bars.y.end(), 0.0) * (bars.x.at(1) - bars.x.at(0)), 70.0 / 80, 1e-12);
}

TEST(LifeAnalysis, TinySamplesStillHaveFigures) {
    for (const char* text : {"time\n5\n", "time\n5\n5\n", "lower,upper\n1,10\n", "time,failed\n0,1\n4,0\n"})
        EXPECT_EQ(runOn(projectOfData(text), "fit").figures.size(), 2U) << text;
}

/// The references are roots of the score of the conditional likelihood, found with mpmath to 30 digits.
TEST(LifeAnalysis, LateEntryInEveryFamily) {
    const Project project = projectOfData(
        "entry,time,event\n0,31,1\n10,47,1\n40,52,1\n40,60,0\n45,75,1\n50,90,0\n20,66,1\n0,58,0\n60,83,1\n");
    const std::map<QString, std::array<double, 3>> references{
        {"weibull", {-27.71907807929, 2.682271896541, 69.61537297812}},
        {"lognormal", {-27.74231410423, 4.066404971895, 0.4410635968338}},
        {"normal", {-27.80331455431, 60.96897134698, 25.72933751042}},
        {"gamma", {-27.71120654595, 5.632699837304, 11.210495407}}};
    for (const auto& [family, expected] : references) {
        const Outcome outcome = runOn(project, "fit", {{"distribution", family}});
        for (std::size_t i = 0; i < expected.size(); ++i)
            EXPECT_CLOSE(outcome.results.at(i).estimate.value, expected[i], 1e-9) << qPrintable(family);
    }
}

TEST(LifeAnalysis, WithLateEntryTheFitAndTheCurveStartTogether) {
    const Figure figure = runOn(projectOfData("entry,time\n40,50\n40,70\n45,95\n"), "fit").figures.at(0);
    for (const Series& series : figure.series) {
        EXPECT_EQ(series.x.front(), 40);
        EXPECT_CLOSE(series.y.front(), 1, 1e-15);
    }
}

TEST(LifeAnalysis, TurnbullsCurveHasABand) {
    const Outcome outcome = runOn(projectOfData("lower,upper,count\n0,10,3\n10,20,2\n20,,5\n"), "fit");
    const Series& band = outcome.figures.at(0).series.at(0);
    EXPECT_EQ(band.style, Series::Style::Band);
    const double spread = std::exp(1.959963984540054 * std::sqrt(0.25 / 10) / (0.5 * std::log(2.0)));
    EXPECT_CLOSE(band.base.back(), std::pow(0.5, spread), 1e-9);
    EXPECT_CLOSE(band.y.back(), std::pow(0.5, 1 / spread), 1e-9);
}

TEST(LifeAnalysis, FailuresOnDemand) {
    EXPECT_CLOSE(resultNamed(runOn(projectOfData("demands,failures\n100,1\n300,2\n"), "fit"), "probability"), 0.0075,
                 1e-15);
    EXPECT_CLOSE(resultNamed(runOn(projectOfData("failed\n0\n1\n0\n0\n"), "fit"), "probability"), 0.25, 1e-15);
    EXPECT_ERROR(projectOfData("demands,failures\n100,1\n3,20\n"), "line 3", "20 failures");
}

TEST(LifeAnalysis, AModelFollowsTheData) {
    Project project = projectOfData("minutes\n30\n90\n");
    project.properties.set(study::timeUnit, "h");
    addAnalysis(
        project,
        {.name = "Repair", .kind = "fit", .settings = *findAnalysis("fit")->suggest(project, project.dataSets[0].id)});
    EXPECT_CLOSE(valueOf(project, "fitted(Repair, rate)"), 1, 1e-14);
    project.dataSets[0].columns[0].values[1] = 210;
    EXPECT_CLOSE(valueOf(project, "fitted(Repair, mean)"), 2, 1e-14);
}

TEST(LifeAnalysis, DrawsFollowTheConfidenceIntervals) {
    Project project = samples({"repairs.csv"});
    for (const QString family : {"exponential", "weibull", "lognormal"}) {
        const Analysis& analysis = *findAnalysis("fit");
        const Fitted fitted =
            analysis.fit(project, Properties().set(*findField(analysis.options, "distribution"), family));
        const std::vector<double> uniforms{0.025, 0.5};
        const Fitted drawn = fitted.draw(std::span(uniforms).first(fitted.dimensions));
        const double lower = numberIn(runOn(project, "fit", {{"distribution", family}}).tables.at(0), 0, 3);
        EXPECT_CLOSE(drawn.values.at(0).value, lower, 1e-9);
        EXPECT_EQ(drawn.distribution->parameter(0), drawn.values.at(0).value);
    }
}

} // namespace
} // namespace nines
