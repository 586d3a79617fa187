#include "core/analysis/estimation/samples.h"
#include "core/numerics/estimation/life_fit.h"
#include "core/numerics/estimation/survival.h"
#include "core/storage/files.h"
#include "tests/core/analysis/estimation/running.h"
#include "tests/support/paths.h"

namespace nines::estimation {
namespace {

using namespace test;

QList<QStringList> expectedRows(const QString& folder) {
    QList<QStringList> rows;
    for (const QString& line :
         decodeText(readFile(sharedPath(folder + "/expected.csv"))).split(u'\n', Qt::SkipEmptyParts))
        rows << line.split(u',');
    return rows.mid(1);
}

double countOf(const LifeSample& sample, const QString& quantity) {
    return QHash<QString, double>{{"n_exact", unitsOf(sample.failures)},
                                  {"n_right", unitsOf(sample.survivors)},
                                  {"n_left", unitsOf(sample.earlier)},
                                  {"n_interval", unitsOf(sample.between)}}
        .value(quantity, -1);
}

double kaplanMeierCell(const Table& table, const QString& quantity, double time) {
    const QStringList columns{"", "at_risk", "", "survival", "se_greenwood", "lower95_loglog", "upper95_loglog"};
    std::size_t row = 0;
    while (numberIn(table, row, 0) != time)
        ++row;
    return numberIn(table, row, columns.indexOf(quantity));
}

double fittedQuantity(const Project& project, const QString& family, const QString& quantity) {
    if (quantity == u"loglik")
        return resultNamed(runOn(project, "fit", {{"distribution", family}}), quantity);
    if (quantity.startsWith("cov_"))
        return fitLife(lifeSampleOf(project.dataSets.first()), Distribution::findSignature(family)->family)
            .maximum.covariance[1];
    const Analysis& analysis = *findAnalysis("fit");
    const Fitted fitted = analysis.fit(project, Properties().set(*findField(analysis.options, "distribution"), family));
    const Fitted::Value value = *std::ranges::find(fitted.values, quantity.section(u'_', -1), &Fitted::Value::name);
    return quantity.startsWith("se_") ? value.standardError : value.value;
}

TEST(LifeDataCorpus, MatchesSurvreg) {
    SKIP_WITHOUT_SHARED("corpus/life-data");
    for (const QStringList& row : expectedRows("corpus/life-data")) {
        SCOPED_TRACE(qPrintable(row.join(u',')));
        const Project project = openFiles({sharedPath("corpus/life-data/" + row[0] + ".csv")}).project;
        const LifeSample sample = lifeSampleOf(project.dataSets.first());
        const QString& model = row[1];
        const QString& quantity = row[2];
        bool isGiven = false;
        const double expected = row[4].toDouble(&isGiven);
        if (!isGiven || std::isnan(expected))
            continue;
        if (model == u"data")
            EXPECT_EQ(countOf(sample, quantity), expected);
        else if (model == u"npmle")
            EXPECT_CLOSE(estimateSurvival(sample).at(row[3].toDouble()), expected, 1e-7);
        else if (model == u"kaplan-meier")
            EXPECT_CLOSE(kaplanMeierCell(runOn(project, "fit").tables.at(2), quantity, row[3].toDouble()), expected,
                         1e-9);
        else if (quantity.startsWith("cov_") && std::abs(expected) < 1e-9)
            EXPECT_NEAR(fittedQuantity(project, model, quantity), 0, 1e-9);
        else
            EXPECT_CLOSE(fittedQuantity(project, model, quantity), expected, quantity.contains(u'_') ? 1e-6 : 1e-8);
    }
}

TEST(GrowthCorpus, MatchesThePublishedFits) {
    SKIP_WITHOUT_SHARED("corpus/growth");
    for (const QStringList& row : expectedRows("corpus/growth")) {
        SCOPED_TRACE(qPrintable(row.join(u',')));
        QByteArray text = readFile(sharedPath("corpus/growth/" + row[0] + ".csv")).trimmed();
        if (row[3] == u"last failure" && text.endsWith(",0"))
            text.truncate(text.lastIndexOf('\n'));
        const Bindings options{{"model", row[4].toLower()}};
        if (row[6] == u"no finite MLE") {
            EXPECT_ERROR(runOn(projectOfData(text), "growth", options), "No finite estimate", "no growth", "delayed-s");
            continue;
        }
        const Outcome outcome = runOn(projectOfData(text), "growth", options);
        EXPECT_CLOSE(resultNamed(outcome, row[5]), row[6].toDouble(), 1e-8);
        EXPECT_CLOSE(resultNamed(outcome, row[8]), row[9].toDouble(), 1e-8);
        EXPECT_CLOSE(resultNamed(outcome, "loglik"), row[11].toDouble(), 1e-10);
        if (row[7].isEmpty()) {
            EXPECT_MENTIONS(outcome.warnings.join(' '), "on its bound");
            continue;
        }
        EXPECT_CLOSE(numberIn(outcome.tables.at(0), 0, 2), row[7].toDouble(), 1e-4);
        EXPECT_CLOSE(numberIn(outcome.tables.at(0), 1, 2), row[10].toDouble(), 1e-4);
    }
}

} // namespace
} // namespace nines::estimation
