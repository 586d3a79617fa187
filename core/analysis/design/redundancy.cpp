#include "core/analysis/design/analyses.h"
#include "core/analysis/design/design_space.h"
#include "core/analysis/options.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::design {
namespace {

using optimization::Answer;
using optimization::Candidate;
using optimization::Design;

constexpr Field wantedAvailability{.key = "target",
                                   .label = Tr::mark("Target availability"),
                                   .range = Range::Probability,
                                   .help = Tr::mark("The project's target if empty.")};
constexpr Field budgetOption{.key = "budget",
                             .label = Tr::mark("Budget"),
                             .range = Range::NonNegative,
                             .help = Tr::mark("With one, it finds the most available design that costs no more.")};
constexpr Field listedTies{.key = "list",
                           .label = Tr::mark("Ties to list"),
                           .fallback = "1000",
                           .range = Range::PositiveCount,
                           .help = Tr::mark("Of the designs that cost the same as the best, the most that are shown.")};

/// No availability that a double can hold has more.
constexpr double hazardOfNothing = 1000;

double downOf(double hazard) {
    return -std::expm1(-hazard);
}

QString availabilityText(double hazard) {
    return probabilityText(std::exp(-hazard), downOf(hazard));
}

QString designText(const Design& design) {
    QStringList values;
    for (const int value : design)
        values << QString::number(value);
    return values.join('-');
}

QString methodText(Answer::Method method) {
    switch (method) {
    case Answer::Method::DynamicProgramming: return Tr::tr("dynamic programming, proven optimal");
    case Answer::Method::BranchAndBound: return Tr::tr("branch and bound, proven optimal");
    case Answer::Method::Genetic: break;
    }
    return Tr::tr("genetic search, unproven");
}

class Optimizer {
public:
    explicit Optimizer(const Request& request) : m_request(request), m_space(request), m_problem(m_space.problem()) {
        const Scope scope = m_space.scope();
        const bool hasOwnTarget = request.settings.has(wantedAvailability);
        if (hasOwnTarget || request.project.properties.has(study::target)) {
            const Properties& source = hasOwnTarget ? request.settings : request.project.properties;
            const double target = numberOption(scope, source, wantedAvailability);
            const Estimate written = scope.estimate(Expression::parse(source.text(wantedAvailability)));
            m_targetHazard = m_problem.allowedHazard =
                std::min(0 - std::log1p(-written.complement.value_or(decimalComplement(target))), hazardOfNothing);
        }
        if (const std::optional<double> budget = optionalNumber(scope, request.settings, budgetOption))
            m_problem.budget = m_space.unitsOf(*budget);
        else if (!m_targetHazard)
            throw Error(Tr::tr("Give a target availability (--target) or a budget (--budget)."));
        m_problem.seed = quint64(numberOption(scope, request.settings, option::seed));
        m_problem.mostListed = std::size_t(numberOption(scope, request.settings, listedTies));
    }

    Outcome run() {
        Answer answer = optimization::solve(m_problem, m_request.job);
        if (!confirm(answer)) {
            m_space.joinFactors();
            m_problem.factors = m_space.problem().factors;
            answer = optimization::solve(m_problem, m_request.job);
        }
        if (answer.ties.empty())
            throw Error(whyNot(answer));
        const Candidate& best = answer.ties.front();
        const Design now = m_space.present();
        const Candidate present{now, m_problem.costOf(now), hazardOf(m_space.unavailability(now))};
        const std::vector<Candidate> front = shownFront(answer, present);

        Outcome outcome{.results = resultsOf(answer),
                        .tables = {designTable(Tr::tr("Best designs"), answer.ties, best),
                                   designTable(Tr::tr("Cost against availability"), front, best)},
                        .findings = findingsOf(answer, present)};
        outcome.figures = {frontFigure(front, best, present, outcome.findings.first())};
        outcome.tables[0].caption = Tr::tr("The designs that tie for the best cost, the most available first.");
        outcome.tables[1].caption = Tr::tr("The most available design at each cost, with the best in bold. Any other "
                                           "design costs more or gives less than one of these.");
        if (answer.method == Answer::Method::Genetic)
            outcome.warnings << Tr::tr("There are too many designs for a proof. This is the best that a genetic search "
                                       "found, and a better one may exist.");
        else if (!answer.countedAll)
            outcome.warnings << Tr::tr("More designs tie than could be counted: the number given is a lower bound.");
        if (!m_space.refusal().isEmpty())
            outcome.warnings << Tr::tr("Designs that could not be solved were left out. %1").arg(m_space.refusal());
        return outcome;
    }

private:
    /// Judges the designs that the answer rests on by the solve of the whole model, and gives them its values.
    /// False if that differs from the product of the factors.
    bool confirm(Answer& answer) {
        const auto agrees = [&](Candidate& candidate) {
            m_request.job.checkpoint();
            const Estimate whole = m_space.unavailability(candidate.design);
            const double product = std::exchange(candidate.hazard, hazardOf(whole));
            const double tolerance = optimization::hazardTolerance + 2 * whole.relativeError();
            const bool isAllowed = m_problem.budget || answer.ties.empty() ||
                                   candidate.hazard <= m_problem.allowedHazard * (1 + optimization::hazardTolerance);
            return isAllowed && std::abs(product - candidate.hazard) <= tolerance * candidate.hazard;
        };
        if (m_problem.factors.size() == 1 || answer.front.empty())
            return true;
        if (answer.ties.empty())
            return agrees(answer.front.back());
        if (!std::ranges::all_of(answer.ties, agrees))
            return false;
        optimization::sortBestFirst(answer.ties);
        return true;
    }

    QString costText(const Candidate& candidate) const { return roundedText(m_space.costOf(candidate.cost)); }

    QString whyNot(const Answer& answer) const {
        if (answer.front.empty())
            return Tr::tr("No design within the limits is ever available.") + ' ' + m_space.refusal();
        if (m_problem.budget)
            return Tr::tr("The budget is too small: the cheapest design costs %1.").arg(costText(answer.front.front()));
        const Candidate& strongest = answer.front.back();
        std::vector<double> hazards;
        for (const optimization::Factor& factor : m_problem.factors)
            hazards.push_back(factor.hazard(strongest.design));
        const std::size_t weakest =
            answer.hopelessFactor.value_or(std::size_t(std::ranges::max_element(hazards) - hazards.begin()));
        const QStringList& blocks = m_space.factorNames(weakest);
        const QString culprit = blocks.isEmpty() ? m_request.project.mainModel()->name : blocks.join("”, “");
        const QString reach =
            answer.method == Answer::Method::Genetic
                ? Tr::tr("The search found no design that meets the target. The best, %1, has an availability of %2.")
                : Tr::tr("The target cannot be reached. The best design within the limits, %1, has an availability of "
                         "%2.");
        const QString limit =
            m_problem.factors[weakest].variables.empty()
                ? Tr::tr("What limits it is “%1”, which allows %2 and is not varied. Give it a cost, or improve it.")
                : Tr::tr("What limits it is “%1”, which allows %2 at best. Raise the limits (--most), or improve it.");
        return (answer.hopelessFactor ? Tr::tr("The target cannot be reached.")
                                      : reach.arg(designText(strongest.design), availabilityText(strongest.hazard))) +
               ' ' + limit.arg(culprit, availabilityText(hazards[weakest]));
    }

    std::vector<Result> resultsOf(const Answer& answer) {
        const Candidate& best = answer.ties.front();
        const auto chosen = [&](double value) { return Estimate{.value = value, .method = methodText(answer.method)}; };
        std::vector<Result> results = {
            {"cost", chosen(m_space.costOf(best.cost)), Tr::tr("Cost")},
            {"unavailability", m_space.unavailability(best.design), Tr::tr("Unavailability")},
            {"ties", chosen(answer.tieCount), Tr::tr("Designs that tie")}};
        results.back().isInWords = true;
        for (std::size_t i = 0; i < best.design.size(); ++i)
            results.push_back(
                {m_space.dials()[i].name, chosen(best.design[i]), Label::symbol(m_space.dials()[i].name)});
        return results;
    }

    QList<Label> findingsOf(const Answer& answer, const Candidate& present) const {
        const Candidate& best = answer.ties.front();
        const QString headline = m_problem.budget
                                     ? Tr::tr("The most available design within the budget costs %1 and reaches %2.")
                                     : Tr::tr("The cheapest design that meets the target costs %1 and reaches %2.");
        QList<Label> findings = {headline.arg(costText(best), availabilityText(best.hazard))};
        if (answer.tieCount > 1)
            findings << Tr::tr("%1 designs tie at that cost; the most available come first.")
                            .arg(roundedText(answer.tieCount, 15));
        if (m_problem.budget && m_targetHazard && best.hazard > *m_targetHazard * (1 + optimization::hazardTolerance))
            findings << Tr::tr("It misses the target of %1.").arg(availabilityText(*m_targetHazard));
        const bool isBest = present.cost == best.cost &&
                            std::abs(present.hazard - best.hazard) <= best.hazard * optimization::hazardTolerance;
        findings << (isBest ? Tr::tr("The present design is optimal.")
                            : Tr::tr("The present design costs %1 and reaches %2.")
                                  .arg(costText(present), availabilityText(present.hazard)));
        return findings;
    }

    /// The stretch of the front around the designs of interest, with the optimum in it.
    static std::vector<Candidate> shownFront(const Answer& answer, const Candidate& present) {
        const Candidate& best = answer.ties.front();
        const qint64 dearest = std::max(best.cost, present.cost);
        const qint64 limit = dearest + std::max((dearest - answer.front.front().cost) / 2, dearest / 4);
        std::vector<Candidate> front;
        for (const Candidate& candidate : answer.front) {
            if (candidate.cost < best.cost ||
                (candidate.cost > best.cost && candidate.cost <= limit && candidate.hazard < best.hazard))
                front.push_back(candidate);
        }
        front.insert(std::ranges::lower_bound(front, best.cost, {}, &Candidate::cost), best);
        return front;
    }

    Table designTable(const QString& title, const std::vector<Candidate>& candidates, const Candidate& best) const {
        Table table{.title = title};
        for (const Dial& dial : m_space.dials())
            table.columns.push_back({Label::symbol(dial.name)});
        table.columns.insert(
            table.columns.end(),
            {{Tr::tr("Cost"), 10}, {Tr::tr("Availability")}, {Tr::tr("Unavailability")}, {Tr::tr("Nines")}});
        for (const Candidate& candidate : candidates) {
            Table::Row& row = table.add({});
            row.highlighted = candidate.design == best.design;
            for (std::size_t i = 0; i < candidate.design.size(); ++i) {
                row.cells.emplace_back(double(candidate.design[i]));
                row.assignments.emplaceBack(m_space.dials()[i].assignment).expression =
                    QString::number(candidate.design[i]);
            }
            const double down = downOf(candidate.hazard);
            row.cells.insert(row.cells.end(),
                             {m_space.costOf(candidate.cost), Probability{std::exp(-candidate.hazard), down}, down,
                              -std::log10(down)});
        }
        return table;
    }

    Figure frontFigure(const std::vector<Candidate>& front, const Candidate& best, const Candidate& present,
                       const Label& finding) const {
        const auto ninesOf = [](double hazard) { return -std::log10(downOf(hazard)); };
        const auto marker = [&](Marker::Role role, const Candidate& candidate, const QString& name) {
            constexpr std::size_t mostSpeltOut = 8;
            const QString detail =
                candidate.design.size() <= mostSpeltOut ? ": " + designText(candidate.design) : QString();
            return Marker{role, m_space.costOf(candidate.cost), ninesOf(candidate.hazard), name + detail};
        };
        Series steps{.name = Tr::tr("best for its cost"), .style = Series::Style::Steps};
        for (const Candidate& candidate : front) {
            steps.x.push_back(m_space.costOf(candidate.cost));
            steps.y.push_back(ninesOf(candidate.hazard));
        }
        Figure figure{.title = Tr::tr("Cost against availability"),
                      .subtitle = finding,
                      .x = {Tr::tr("Cost")},
                      .y = {Tr::tr("Nines")},
                      .series = {steps}};
        figure.caption = Tr::tr("The highest availability, in nines, that each cost can buy.") + " " + finding;
        constexpr std::size_t mostDots = 60;
        if (front.size() <= mostDots)
            figure.series.emplace_back(steps).style = Series::Style::Points;
        const bool isPresent = present.design == best.design;
        figure.markers = {
            marker(Marker::Role::Critical, best, isPresent ? Tr::tr("best, and present") : Tr::tr("best"))};
        if (!isPresent)
            figure.markers.push_back(marker(Marker::Role::Nominal, present, Tr::tr("present")));
        if (m_targetHazard)
            figure.guides.push_back(
                {Qt::Horizontal, ninesOf(*m_targetHazard), Tr::tr("target %1").arg(availabilityText(*m_targetHazard))});
        if (m_problem.budget && *m_problem.budget < 2 * front.back().cost)
            figure.guides.push_back({Qt::Vertical, m_space.costOf(*m_problem.budget), Tr::tr("budget")});
        return figure;
    }

    const Request& m_request;
    DesignSpace m_space;
    optimization::Problem m_problem;
    std::optional<double> m_targetHazard;
};

} // namespace

const Analysis& optimizeAnalysis() {
    static const Analysis analysis{
        .id = "optimize",
        .title = Tr::mark("Cheapest redundancy"),
        .summary = Tr::mark("Finds the cheapest design that meets a target, or the best within a budget."),
        .options = {&wantedAvailability, &budgetOption, &fewestCopies, &mostCopies, &chosenBlocks, &parameterCosts,
                    &parameterFloors, &parameterCeilings, &missionTime, &listedTies, &option::seed},
        .run = [](const Request& request) { return Optimizer(request).run(); },
        .suggest = [](const Project& project,
                      Id item) { return find(project.models, item) ? std::optional(Properties()) : std::nullopt; }};
    return analysis;
}

} // namespace nines::design
