#include "tests/core/crews/plants.h"

#include "core/analysis/simulation/measures.h"
#include "core/evaluation/evaluator.h"
#include "tests/support/crews.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {

Bindings servedLife(const QString& failure, const QString& repair, int priority) {
    return lifeOf(failure, repair) + Bindings{{"crew", "Techs"}, {"priority", QString::number(priority)}};
}

Project threePumps(const QString& repair, const QString& order) {
    Project project;
    Model& model = addBlocks(project, "Station", "source Pump sink", servedLife("0.1", repair));
    set(model, "Pump", {{"copies", "3"}});
    addCrew(model, "Techs", 1, order);
    return project;
}

void expectSameMeasures(const Project& project, const Project& reference) {
    Evaluator one(project);
    Evaluator other(reference);
    for (const char* measure : {"unavailability(top)", "unavailability(top, 3)", "frequency(top)", "frequency(top, 3)",
                                "unreliability(top, 5)", "mttf(top)"})
        EXPECT_CLOSE(one.evaluate(measure).value, other.evaluate(measure).value, 1e-9) << measure;
}

void expectSimulated(const Project& project, const QString& measure, double value) {
    Evaluator evaluator(project);
    const simulation::Goal goal{.precision = 0.025, .runs = 2'000'000, .level = 0.9999};
    const Estimate found = simulateExpression(evaluator.scope(), Expression::parse(measure), goal).estimate;
    EXPECT_NEAR(found.value, value, found.error) << qPrintable(measure);
    EXPECT_LE(found.error, 0.05 * value) << qPrintable(measure);
}

} // namespace nines::test
