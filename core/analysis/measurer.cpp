#include "core/analysis/measurer.h"

#include "core/analysis/options.h"
#include "core/analysis/simulation/measures.h"
#include "core/analysis/simulation/settings.h"
#include "core/numerics/simulation/random.h"
#include "core/presentation/cells.h"

#include <cmath>
#include <set>

namespace nines {
namespace {

using simulation::Ending;

constexpr Field whileSimulating(Field field, const char* help = nullptr) {
    field.onlyIf = {&option::simulate, "true"};
    field.help = help ? help : field.help;
    return field;
}

constexpr Field runsOfEachPoint = whileSimulating(simulation::runsOption, Tr::mark("For each point."));
constexpr Field precisionOfEachPoint = whileSimulating(simulation::precisionOption);
constexpr Field timeForEachPoint =
    whileSimulating(simulation::timeLimitOption, Tr::mark("For each point. If empty, 10 unless the runs are given."));
constexpr Field confidenceOfEachPoint = whileSimulating(option::confidence);
constexpr Field commonSeed = whileSimulating(option::seed);

} // namespace

class Measurer::Simulation {
public:
    explicit Simulation(const simulation::Goal& goal) : m_goal(goal) {}

    const simulation::Goal& goal() const { return m_goal; }
    const std::set<Ending>& endings() const { return m_endings; }

    Estimate estimate(const Scope& scope, const Expression& expression) {
        Points& points = m_points[expression.text()];
        const auto known = std::ranges::find(points.known, scope.pins(), &Point::pins);
        if (known != points.known.end())
            return known->estimate;
        const simulation::Answer answer =
            m_goal.runs ? run(scope, expression, m_goal) : runToPrecision(scope, expression, points.commonRuns);
        m_endings.insert(answer.ending);
        return points.known.emplace_back(Point{scope.pins(), answer.estimate}).estimate;
    }

private:
    struct Point {
        Scope::Pins pins;
        Estimate estimate;
    };

    struct Points {
        std::int64_t commonRuns = 0; ///< 0 until some point has reached the precision
        std::vector<Point> known;
    };

    static simulation::Answer run(const Scope& scope, const Expression& expression, const simulation::Goal& goal) {
        simulation::Answer answer = simulation::simulateExpression(scope, expression, goal);
        scope.job().checkpoint(); // A cancelled simulation returns what it has, which is no point of a curve.
        return answer;
    }

    /// The runs of a point are the common number times a power of four, so that most points have the same.
    simulation::Answer runToPrecision(const Scope& scope, const Expression& expression,
                                      std::int64_t& commonRuns) const {
        if (commonRuns == 0) {
            simulation::Answer trial = run(scope, expression, m_goal);
            if (trial.ending != Ending::Reached || trial.runs == 0)
                return trial;
            commonRuns = 2 * trial.runs;
        }
        constexpr double mostRuns = 1e15;
        simulation::Goal fixed = m_goal;
        fixed.precision.reset();
        for (auto runs = double(commonRuns);;) {
            fixed.runs = std::int64_t(runs);
            simulation::Answer answer = run(scope, expression, fixed);
            const double shortfall = answer.estimate.relativeError() / *m_goal.precision;
            const bool isRough = answer.ending == Ending::Rough;
            const bool mayImprove = std::isfinite(shortfall) && (isRough || answer.ending == Ending::Reached);
            if (!mayImprove || (shortfall <= 1 && !isRough) || runs >= mostRuns)
                return answer;
            runs = std::min(runs * std::pow(4, std::max(1.0, std::ceil(std::log2(shortfall)))), mostRuns);
        }
    }

    simulation::Goal m_goal;
    QHash<QString, Points> m_points; ///< by expression
    std::set<Ending> m_endings;
};

Fields withSimulation(Fields options) {
    options.insert(options.end(), {&option::simulate, &runsOfEachPoint, &precisionOfEachPoint, &timeForEachPoint,
                                   &confidenceOfEachPoint, &commonSeed});
    return options;
}

Measurer::Measurer(const Scope& scope, const Properties& settings) {
    if (!settings.flag(option::simulate))
        return;
    constexpr double usualSeconds = 10;
    simulation::Goal goal = simulation::goalOf(scope, settings);
    if (!goal.runs && !settings.has(timeForEachPoint))
        goal.seconds = usualSeconds;
    m_simulation = std::make_shared<Simulation>(goal);
}

Estimate Measurer::estimate(const Scope& scope, const Expression& expression) const {
    return simulates() ? m_simulation->estimate(scope, expression) : scope.estimate(expression);
}

double Measurer::pointCount(const Scope& scope, const Properties& settings, const Field& points, int fewer) const {
    return simulates() && !settings.has(points) ? fewer : numberOption(scope, settings, points);
}

Measurer Measurer::independent() const {
    simulation::Goal goal = m_simulation->goal();
    goal.seed = simulation::Random(goal.seed)();
    Measurer other;
    other.m_simulation = std::make_shared<Simulation>(goal);
    return other;
}

QString Measurer::levelText() const {
    return percentText(m_simulation->goal().level);
}

Series Measurer::band() const {
    return {.name = Tr::tr("%1 confidence band").arg(levelText()), .style = Series::Style::Band};
}

Table::Column Measurer::halfWidthColumn(const Label& of) const {
    const Label title = Tr::tr("%1 half-width").arg(levelText());
    return {.title = of.isEmpty() ? title : title + ", " + of, .digits = 2, .fewestDigits = 2, .isMixed = true};
}

void Measurer::describe(Outcome& outcome) const {
    if (!simulates())
        return;
    outcome.findings << Tr::tr("The values are simulated with common random numbers. Each has a %1 confidence interval "
                               "of its own.")
                            .arg(levelText());
    for (const Ending ending : m_simulation->endings()) {
        if (ending != Ending::Reached)
            outcome.warnings << Tr::tr("At some points: %1").arg(simulation::warningAbout(ending));
    }
}

std::pair<Estimate, Estimate> endsOf(const Estimate& estimate) {
    const auto shifted = [&](double shift) {
        if (!estimate.complement)
            return Estimate{.value = estimate.value + shift};
        return Estimate{.value = std::clamp(estimate.value + shift, 0.0, 1.0),
                        .complement = std::clamp(*estimate.complement - shift, 0.0, 1.0)};
    };
    return {shifted(-estimate.error), shifted(estimate.error)};
}

} // namespace nines
