// Times the simulator on the shipped studies, and on trees of growing size.

#include "core/analysis/analysis.h"
#include "core/analysis/install.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/simulated.h"
#include "core/numerics/simulation/engine.h"
#include "tests/support/galileo.h"
#include "tests/support/projects.h"

#include <QElapsedTimer>

#include <sys/resource.h>

#include <cmath>
#include <cstdio>

namespace {

using namespace nines;

double secondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) * 1e-9;
}

long peakKilobytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

bool bands(const char* runs, int repeats) {
    const Project project = test::example("ordered-failures");
    SavedAnalysis saved = project.analyses.at(0);
    saved.settings.set(*findField(findAnalysis(saved.kind)->options, "runs"), runs);
    Estimate last;
    double seconds = infinity;
    for (int i = 0; i < repeats; ++i)
        seconds = std::min(seconds, secondsOf([&] { last = runAnalysis(project, saved).results.at(0).estimate; }));
    std::printf("ordered failures, %s runs to t = 15: %.3f s (best of %d), peak memory %ld kB\n", runs, seconds,
                repeats, peakKilobytes());
    return std::abs(last.value - 0.01493364335204) < 2 * last.error;
}

bool rareEvent() {
    const Project project = test::example("service-chain");
    Estimate estimate;
    const double seconds =
        secondsOf([&] { estimate = runAnalysis(project, {.kind = "simulate"}).results.at(0).estimate; });
    std::printf("service chain: %.4g ± %.2g in %.2f s, by %s\n", estimate.value, estimate.error, seconds,
                qPrintable(estimate.method));
    return estimate.relativeError() <= 0.05 && std::abs(estimate.value - 8.217386517265e-7) < 2 * estimate.error;
}

/// A balanced tree of AND and OR gates over repairable events.
double nanosecondsPerEvent(int events) {
    QString text = "toplevel N1;";
    for (int node = 1; node < 2 * events; ++node) {
        const char* gate = std::bit_width(unsigned(node)) % 2 == 0 ? "and" : "or";
        text += node < events ? QString("N%1 %2 N%3 N%4;").arg(node).arg(gate).arg(2 * node).arg(2 * node + 1)
                              : QString("N%1 lambda=0.1 repair=1;").arg(node);
    }
    Evaluator evaluator(test::galileoProject(text));
    const auto model = simulatedModel(evaluator.scope(), *evaluator.scope().project().mainModel());
    simulation::Engine engine(*model, [] {});
    engine.start();
    constexpr int steps = 1'000'000;
    return 1e9 / steps * secondsOf([&] {
               for (int step = 0; step < steps; ++step)
                   engine.step(infinity);
           });
}

} // namespace

int main() {
    nines::installCatalogs();
    bool isRight = bands("100000", 5);
    isRight = bands("1000000", 1) && isRight;
    isRight = rareEvent() && isRight;
    for (const int events : {16, 256, 4096, 65536})
        std::printf("tree of %d events: %.0f ns an event\n", events, nanosecondsPerEvent(events));
    std::puts(isRight ? "The answers are right." : "AN ANSWER IS WRONG.");
    return isRight ? 0 : 1;
}
