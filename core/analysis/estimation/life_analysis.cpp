#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/life_data.h"
#include "core/analysis/estimation/life_figures.h"
#include "core/analysis/estimation/life_options.h"
#include "core/analysis/estimation/quantity.h"
#include "core/analysis/estimation/samples.h"
#include "core/analysis/estimation/settings.h"
#include "core/analysis/options.h"
#include "core/analysis/parameters.h"
#include "core/evaluation/evaluator.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

bool isOnDemand(const DataSet& data, const Properties& settings) {
    const bool countsDemands = settings.is(option::distribution, "binomial") ||
                               (!settings.has(option::distribution) && contentOf(data) == Content::Trials);
    if (countsDemands && (settings.has(option::times) || settings.has(option::until) || settings.has(option::mode)))
        throw Error(Tr::tr("A proportion takes no choice of times, of their end, or of failure modes."),
                    locationOf(data));
    return countsDemands;
}

LifeFit chosenFit(const DataSet& data, const LifeSample& sample, const Properties& settings, const Job& job) {
    Family family = Family::Exponential;
    if (const Distribution::Signature* named = Distribution::findSignature(settings.text(option::distribution)))
        family = named->family;
    else if (const std::vector<LifeFit> ranking = rankLifeFits(sample, job); !ranking.empty())
        family = ranking.front().family;
    return located(locationOf(data), [&] { return fitLife(sample, family, job); });
}

QString familyTitle(const LifeFit& fit) {
    return Tr::tr(fit.distribution().signature().title);
}

QString lifeMethod(const LifeFit& fit) {
    return Tr::tr("%1, maximum likelihood").arg(familyTitle(fit));
}

/// The parameters, and then what follows from them.
std::vector<Quantity> lifeQuantities(const Project& project, Family family) {
    using Domain = Quantity::Domain;
    const QString time = unitText(project, Dimension::Time);
    const auto first = [](const Point& p) { return p[0]; };
    const auto second = [](const Point& p) { return p[1]; };
    const auto at = [family](const Point& p) { return Distribution(family, {p[0], p[1]}); };

    std::vector<Quantity> quantities;
    if (family == Family::Exponential) {
        quantities = {{"rate", Tr::tr("Rate"), unitText(project, Dimension::Rate), Domain::Positive, first}};
    } else if (family == Family::Weibull || family == Family::Gamma) {
        quantities = {{"shape", Tr::tr("Shape"), {}, Domain::Positive, first},
                      {"scale", Tr::tr("Scale"), time, Domain::Positive, second}};
    } else {
        const QString unit = family == Family::Normal ? time : QString();
        quantities = {{"mu", Label::symbol("mu"), unit, Domain::Real, first},
                      {"sigma", Label::symbol("sigma"), unit, Domain::Positive, second}};
    }
    const Domain lives = family == Family::Normal ? Domain::Real : Domain::Positive;
    quantities.push_back({"mean", Tr::tr("Mean"), time, lives, [at](const Point& p) { return at(p).mean(); }});
    quantities.push_back(
        {"median", Tr::tr("Median"), time, lives, [at](const Point& p) { return at(p).quantile(0.5); }});
    quantities.push_back(
        {"B10", Tr::tr("B10 life"), time, lives, [at](const Point& p) { return at(p).quantile(0.1); }});
    return quantities;
}

/// Every quantity of the exponential is monotone in the rate, so it takes its interval from the rate's.
void useChiSquare(std::vector<Estimated>& rows, const Exposure& exposure, double level) {
    const Interval rates = exposure.rateInterval(level);
    for (Estimated& row : rows) {
        const double a = row.quantity.at({rates.lower, 0});
        const double b = row.quantity.at({rates.upper, 0});
        row.interval = Interval{std::min(a, b), std::max(a, b)};
        row.intervalMethod = exposure.failures == 0   ? Tr::tr("Chi-square, one-sided")
                             : exposure.endsAtFailure ? Tr::tr("Chi-square, ended at a failure")
                                                      : Tr::tr("Chi-square, ended at a time");
    }
}

Outcome boundWithoutFailures(const Project& project, const LifeSample& sample, double level) {
    std::vector<Estimated> rows;
    for (const Quantity& quantity : lifeQuantities(project, Family::Exponential))
        rows.push_back({.quantity = quantity});
    useChiSquare(rows, sample.exposure(), level);
    const Estimated& rate = rows[0];
    const Estimated& mean = rows[1];
    const auto bound = [&](const QString& name, const QString& title, const Estimated& row, double value) {
        return resultOf({{name, title, row.quantity.unit}, value, 4 * roundoff * value}, row.intervalMethod,
                        sample.units());
    };
    return {.results = {bound("mean_lower", Tr::tr("Lower bound on the mean"), mean, mean.interval->lower),
                        bound("rate_upper", Tr::tr("Upper bound on the rate"), rate, rate.interval->upper)},
            .tables = {estimateTable(Tr::tr("Bounds"), rows, level)},
            .findings = {
                Tr::tr("No unit has failed, so there is no point estimate. With %1 confidence, the mean life "
                       "is at least %2 %3.")
                    .arg(percentText(level, QChar::Nbsp), roundedText(mean.interval->lower, 5), mean.quantity.unit)}};
}

Table rankingTable(const std::vector<LifeFit>& ranking, const LifeFit& chosen) {
    constexpr int roughDigits = 3;
    Table table{.title = Tr::tr("Distributions by AIC"),
                .columns = {{Tr::tr("Distribution")},
                            {Tr::tr("Parameters")},
                            {Tr::tr("Log-likelihood")},
                            {Tr::tr("AIC")},
                            {Tr::tr("ΔAIC"), roughDigits}}};
    for (const LifeFit& fit : ranking) {
        QStringList parameters;
        for (int i = 0; i < fit.parameterCount(); ++i) {
            parameters << QString("%1 = %2").arg(fit.distribution().signature().parameters.at(i),
                                                 roundedText(fit.maximum.point.at(i), 5));
        }
        table
            .add({Label(familyTitle(fit)), Label(parameters.join(", ")), fit.maximum.logLikelihood, fit.aic(),
                  fit.aic() - ranking.front().aic()})
            .highlighted = fit.family == chosen.family;
    }
    if (!ranking.empty())
        table.caption =
            Tr::tr("The distributions that fit the data, ranked by Akaike's criterion. The best is: %1. One "
                   "whose ΔAIC is below about 4 describes the data nearly as well.")
                .arg(familyTitle(ranking.front()));
    return table;
}

void judgeRanking(const std::vector<LifeFit>& ranking, const LifeFit& chosen, Outcome& outcome) {
    // Burnham and Anderson's rule of thumb for a model with considerably less support.
    constexpr double clearlyWorse = 4;
    const auto exponential = std::ranges::find(ranking, Family::Exponential, &LifeFit::family);
    if (ranking.size() < 2 || exponential == ranking.end())
        return;
    const LifeFit& best = ranking.front();
    const double gap = exponential->aic() - best.aic();
    if (gap > clearlyWorse) {
        outcome.warnings << Tr::tr("The exponential distribution, which a Markov model assumes, fits these data badly: "
                                   "its AIC is %1 above that of the best fit (%2).")
                                .arg(roundedText(gap, 3), familyTitle(best));
    } else {
        outcome.findings << Tr::tr("The data are consistent with the constant rate that a Markov model assumes.");
    }
    if (best.family != chosen.family)
        outcome.findings << Tr::tr("The best fit by AIC: %1.").arg(familyTitle(best));
}

/// The account of the data comes first among the sentences, and last among the results and the tables.
Outcome withAccount(Outcome outcome, const Outcome& account) {
    outcome.results.insert(outcome.results.end(), account.results.begin(), account.results.end());
    outcome.tables.insert(outcome.tables.end(), account.tables.begin(), account.tables.end());
    outcome.findings = account.findings + outcome.findings;
    outcome.warnings = account.warnings + outcome.warnings;
    return outcome;
}

QStringList doubtsAbout(const LifeSample& sample, const SurvivalCurve& curve, const QString& unit) {
    constexpr double nothingLeft = 1e-6;
    QStringList doubts;
    if (!curve.isConverged)
        doubts << Tr::tr(
            "Turnbull's curve is approximate: its iteration was stopped early. The fit does not depend on it.");
    const auto emptied =
        std::ranges::find_if(curve.steps, [](const SurvivalStep& step) { return step.survival < nothingLeft; });
    if (emptied != curve.steps.end() && !sample.entries.empty() && sample.entries.back().time >= emptied->time)
        doubts << Tr::tr(
                      "The survival curve falls to 0 at %1 %2, when the few units under watch have failed and others "
                      "have yet to enter. The fit does not depend on it.")
                      .arg(roundedText(emptied->time, 5), unit);
    return doubts;
}

Outcome fitLives(const Request& request, const DataSet& data, double level) {
    const auto [sample, timeName, account] = lifeDataOf(request.project, data, request.settings);
    if (sample.failed() == 0 && sample.exposure().totalTime > 0 && !request.settings.has(option::distribution))
        return withAccount(boundWithoutFailures(request.project, sample, level), account);

    const LifeFit fit = chosenFit(data, sample, request.settings, request.job);
    std::vector<Estimated> rows;
    for (const Quantity& quantity : lifeQuantities(request.project, fit.family))
        rows.push_back(estimate(quantity, fit.maximum, level));
    if (fit.family == Family::Exponential && sample.isRightCensored())
        useChiSquare(rows, sample.exposure(), level);

    Outcome outcome;
    outcome.results = {logLikelihoodResult(fit.maximum.logLikelihood, lifeMethod(fit), sample.units()),
                       resultOf(rows[0], lifeMethod(fit), sample.units()),
                       resultOf(rows[1], lifeMethod(fit), sample.units())};
    const std::vector<LifeFit> ranking = rankLifeFits(sample, request.job);
    const SurvivalCurve curve = estimateSurvival(sample, request.job);
    const LifeEvidence evidence{sample, curve, fit, level, unitText(request.project, Dimension::Time), timeName};
    outcome.tables = {estimateTable(lifeMethod(fit), rows, level), rankingTable(ranking, fit), survivalTable(evidence)};
    outcome.figures = {survivalFigure(evidence), histogramFigure(evidence)};
    if (const std::optional<Figure> plot = probabilityPlot(evidence))
        outcome.figures.push_back(*plot);

    judgeRanking(ranking, fit, outcome);
    outcome.warnings << doubtsAbout(sample, curve, evidence.timeUnit);
    return withAccount(outcome, account);
}

Outcome fitTrials(const DataSet& data, double level) {
    const Trials trials = trialsOf(data);
    const QString method = Tr::tr("Binomial proportion");
    const bool isOneSided = trials.failures == 0 || trials.failures == trials.demands;
    const Estimated row{.quantity = Quantity{"probability", Tr::tr("Probability of failure on demand")},
                        .value = trials.proportion(),
                        .error = roundoff * trials.proportion(),
                        .standardError = trials.standardError(),
                        .interval = trials.interval(level),
                        .intervalMethod =
                            isOneSided ? Tr::tr("Clopper-Pearson, one-sided") : Tr::tr("Clopper-Pearson")};
    return {.results = {logLikelihoodResult(trials.logLikelihood(), method, trials.demands),
                        resultOf(row, method, trials.demands)},
            .tables = {estimateTable(method, {row}, level)},
            .findings = {describe(trials), columnsInWords(data, [](Role role) {
                             return tellsFate(role) || (needsNumbers(role) && !holdsTimes(role));
                         })}};
}

Outcome runLifeFit(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const double level = confidenceLevel(evaluator.scope(), request.settings);
    const DataSet data = dataToFit(request.project, request.settings);
    return isOnDemand(data, request.settings) ? fitTrials(data, level) : fitLives(request, data, level);
}

std::optional<Properties> suggestLifeFit(const Project& project, Id item) {
    std::optional<Properties> settings = suggestForData(project, item);
    if (settings && contentOf(*find(project.dataSets, item)) == Content::Log)
        settings->set(option::times, "up");
    return settings;
}

Fitted fittedProportion(const Trials& trials) {
    const auto at = [](double probability, double standardError) {
        return Fitted{.method = Tr::tr("Binomial proportion"), .values = {{"probability", probability, standardError}}};
    };
    Fitted fitted = at(trials.proportion(), trials.standardError());
    fitted.dimensions = 1;
    fitted.draw = [at, trials](std::span<const double> uniforms) { return at(trials.quantile(uniforms[0]), 0); };
    return fitted;
}

Fitted fittedLife(const Project& project, const Properties& settings) {
    const DataSet data = dataToFit(project, settings);
    if (isOnDemand(data, settings))
        return fittedProportion(trialsOf(data));

    const LifeSample sample = lifeDataOf(project, data, settings).sample;
    const LifeFit fit = chosenFit(data, sample, settings, Job());
    const auto at = [fit, method = lifeMethod(fit),
                     quantities = lifeQuantities(project, fit.family)](const Maximum& maximum) {
        return Fitted{method, fittedValues(quantities, maximum), fit.distributionAt(maximum.point)};
    };
    Fitted fitted = at(fit.maximum);
    fitted.dimensions = fit.parameterCount();
    const bool isChiSquare = fit.family == Family::Exponential && sample.isRightCensored();
    fitted.draw = [at, fit, isChiSquare, exposure = sample.exposure()](std::span<const double> uniforms) {
        if (isChiSquare)
            return at({.point = {exposure.rateQuantile(uniforms[0]), 0}});
        return at({.point = fit.maximum.draw(uniforms, fit.isFirstPositive())});
    };
    return fitted;
}

} // namespace

const Analysis& lifeAnalysis() {
    static const Analysis analysis{
        .id = "fit",
        .title = Tr::mark("Life-data fit"),
        .summary = Tr::mark("Fits a distribution to failure or repair times, by maximum likelihood."),
        .options = {&option::data, &option::distribution, &option::times, &option::until, &option::mode,
                    &option::censoring, &option::unit, &nines::option::confidence},
        .run = runLifeFit,
        .suggest = suggestLifeFit,
        .fit = fittedLife};
    return analysis;
}

} // namespace nines::estimation
