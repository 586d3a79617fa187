// The design analyses of the monitoring network, and a long series to optimise. Times are of the computing alone.

#include "core/analysis/analysis.h"
#include "core/analysis/install.h"
#include "core/model/edits.h"
#include "core/support/numbers.h"
#include "tests/support/drawings.h"
#include "tests/support/projects.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>
#include <random>

namespace {

using namespace nines;

/// Prints the median of five runs. Returns whether the answer was right.
bool timeAnalysis(const char* title, double targetMs, const Project& project, const char* kind, const Bindings& options,
                  const std::function<bool(const Outcome&)>& isRight) {
    const Analysis& analysis = *findAnalysis(kind);
    Request request{project, {}, Job()};
    for (const auto& [key, text] : options)
        request.settings.set(*findField(analysis.options, key), text);
    std::array<double, 5> times{};
    bool right = true;
    for (double& time : times) {
        QElapsedTimer timer;
        timer.start();
        const Outcome outcome = runAnalysis(analysis, request);
        time = double(timer.nsecsElapsed()) / 1e6;
        right &= isRight(outcome);
    }
    std::ranges::sort(times);
    std::printf("%-52s %8.1f ms  (target %g ms)%s\n", title, times[2], targetMs, right ? "" : "  WRONG");
    return right;
}

Project longSeries(int size) {
    std::mt19937 random(1);
    QString path = "source";
    for (int i = 0; i < size; ++i)
        path += QString(" B%1").arg(i);
    Project project;
    Model& model = test::addBlocks(project, "Line", path + " sink", {});
    for (const QString& name : model.diagram.names())
        test::set(model, name,
                  {{"probability", exactText(double(1 + random() % 100) / 1000)},
                   {"cost", exactText(double(10 + random() % 990) / 100)}});
    return project;
}

bool hasBothSides(const Outcome& outcome) {
    return outcome.results.at(0).estimate.value < 1 - 1.683441726628e-7 &&
           outcome.results.at(1).estimate.value > 1 - 1.683441726628e-7;
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QCoreApplication application(argc, argv);
    const Project study = test::example("monitoring-network");
    bool right = timeAnalysis("Sweep of 200 points, with the critical value", 50, study, "sweep",
                              {{"parameter", "lambda_DCK"}, {"points", "200"}, {"log", "true"}}, [](const Outcome& o) {
                                  return std::abs(o.results.at(0).estimate.value / 0.2773944390088 - 1) < 1e-9;
                              });
    right &= timeAnalysis(
        "Map of 100 x 100 points, with the boundary", 500, study, "map",
        {{"parameter", "mu_DCK"},
         {"second", "lambda_DCK"},
         {"points", "100"},
         {"log", "true"},
         {"from", "0.1"},
         {"to", "100"},
         {"second-from", "0.01"},
         {"second-to", "0.1"}},
        [](const Outcome& o) {
            return std::abs(std::get<double>(o.tables.at(0).rows.at(0).cells.at(1)) * 0.6386889072857 - 1) < 1e-9;
        });
    right &=
        timeAnalysis("100,000 uncertainty samples", 2000, study, "uncertainty", {{"samples", "100000"}}, hasBothSides);
    right &= timeAnalysis(
        "Cheapest of 50 subsystems with up to 10 copies", 1000, longSeries(50), "optimize", {{"target", "0.999999"}},
        [](const Outcome& o) { return o.results.at(1).estimate.value <= 1e-6 && o.warnings.isEmpty(); });
    return right ? 0 : 1;
}
