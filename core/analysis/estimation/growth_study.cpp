#include "core/analysis/estimation/growth_study.h"

#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/samples.h"
#include "core/analysis/estimation/settings.h"
#include "core/analysis/options.h"
#include "core/analysis/parameters.h"
#include "core/support/numbers.h"

#include <cmath>
#include <numbers>

namespace nines::estimation {
namespace {

std::optional<Point> startOption(const Scope& scope, const Properties& settings) {
    const std::vector<double> start = numbersOption(scope, settings, option::start);
    if (start.empty())
        return std::nullopt;
    if (start.size() != 2)
        throw Error(Tr::tr("Give a first guess of both parameters, or of neither."));
    return Point{start[0], start[1]};
}

void appendTail(History& history, double tail) {
    history.end += tail;
    if (tail > 0 && history.isGrouped()) {
        history.times.push_back(history.end);
        history.counts.push_back(0);
    }
}

Label parameterTitle(const QString& name) {
    return name == u"lambda0" ? Label::symbol("lambda_0") : Label::symbol(name);
}

} // namespace

QString titleOf(GrowthModel model) {
    return Tr::tr(option::growthModels.at(std::size_t(model)).label);
}

GrowthStudy::GrowthStudy(const Scope& scope, const Properties& settings)
    : m_timeUnit(unitText(scope.project(), Dimension::Time)), m_rateUnit(unitText(scope.project(), Dimension::Rate)) {
    const DataSet& data = dataSetOption(scope.project(), settings, option::data);
    m_history = historyOf(data, timeScale(scope.project(), settings), m_doubts);
    m_doubts << unitWarnings(scope.project(), data, settings);
    m_columnsUsed =
        columnsInWords(data, [](Role role) { return needsNumbers(role) || tellsFate(role) || role == Role::Mode; });
    appendTail(m_history, numberOption(scope, settings, option::tail));
    for (const GrowthModel model : growthModels) {
        if (settings.is(option::model, option::growthModels.at(std::size_t(model)).key))
            m_model = model;
    }
    if (m_model == GrowthModel::Musa)
        m_factors = {numberOption(scope, settings, option::compression),
                     numberOption(scope, settings, option::reduction)};
    m_law = GrowthLaw::create(m_model, m_history, m_factors);

    const auto fitted = fitGrowth(*m_law, m_history, startOption(scope, settings), scope.job());
    if (const auto* reason = std::get_if<NoGrowthFit>(&fitted))
        throw Error((QStringList(whyNoFit(*reason, scope.job())) + m_doubts).join(' '), locationOf(data));
    m_fit = std::get<GrowthFit>(fitted);
}

QString GrowthStudy::method() const {
    return Tr::tr("%1, maximum likelihood").arg(titleOf(m_model));
}

std::vector<Quantity> GrowthStudy::quantities() const {
    const auto [first, second] = m_law->parameterNames();
    const bool countsFaults = std::isfinite(m_law->totalFaults(point()));
    const auto positive = Quantity::Domain::Positive;
    std::vector<Quantity> quantities{{first, parameterTitle(first), countsFaults ? QString() : m_rateUnit, positive,
                                      [](const Point& p) { return p[0]; }},
                                     {second, parameterTitle(second), countsFaults ? m_rateUnit : QString(), positive,
                                      [](const Point& p) { return p[1]; }},
                                     {"intensity", Tr::tr("Failure intensity now"), m_rateUnit, positive,
                                      [this](const Point& p) { return m_law->intensity(p, m_history.end); }}};
    if (countsFaults) {
        quantities.push_back({"faults_left", Tr::tr("Faults left"), {}, positive, [this](const Point& p) {
                                  return m_law->faultsLeft(p, m_history.end);
                              }});
    }
    return quantities;
}

QString GrowthStudy::trendInWords() const {
    const std::optional<double> trend = m_history.laplaceTrend();
    if (!trend)
        return {};
    const double chance = std::erfc(std::abs(*trend) / std::numbers::sqrt2);
    return (chance > trendSignificance ? Tr::tr("Laplace's trend test shows no significant growth (u = %1, p = %2).")
            : *trend < 0               ? Tr::tr("Laplace's trend test shows reliability growth (u = %1, p = %2).")
                         : Tr::tr("Laplace's trend test shows no growth: failures come ever faster (u = %1, p = %2)."))
        .arg(roundedText(*trend, 3), roundedText(chance, 2));
}

std::vector<GrowthStudy::Rival> GrowthStudy::ranking(const Job& job) const {
    std::vector<Rival> rivals;
    for (const GrowthModel model : growthModels) {
        const auto fitted = fitGrowth(*GrowthLaw::create(model, m_history, m_factors), m_history, {}, job);
        const auto* fit = std::get_if<GrowthFit>(&fitted);
        rivals.push_back({model, fit ? std::optional(*fit) : std::nullopt});
    }
    std::ranges::sort(
        rivals, {}, [](const Rival& rival) { return std::pair(rival.fit ? rival.fit->aic() : infinity, rival.model); });
    return rivals;
}

QString GrowthStudy::whyNoFit(NoGrowthFit reason, const Job& job) const {
    if (reason == NoGrowthFit::TooFewFailures)
        return Tr::tr("No estimate exists: a growth model needs at least two failures, and counts need two periods.");
    QStringList sentences{
        (reason == NoGrowthFit::NoGrowth
             ? Tr::tr("No finite estimate exists for the model “%1”: the data show no growth that it can describe.")
             : Tr::tr("No finite estimate exists for the model “%1”: its likelihood has no maximum on these data."))
            .arg(titleOf(m_model)),
        trendInWords()};
    const Rival best = ranking(job).front();
    sentences
        << (best.fit
                ? Tr::tr("The model “%1” has an estimate.").arg(option::growthModels.at(std::size_t(best.model)).key)
                : Tr::tr("No other model has one either. Test for longer, or fit a constant rate."));
    sentences.removeAll(QString());
    return sentences.join(' ');
}

} // namespace nines::estimation
