// Models with timers: a sweep with its optimum, and large nets under one deterministic timer.

#include "core/analysis/analysis.h"
#include "core/analysis/install.h"
#include "core/io/formats.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cmath>
#include <cstdio>

namespace {

using namespace nines;

bool report(const char* title, double target, const QElapsedTimer& timer, bool isRight) {
    std::printf("%-62s %8.3f s  (target %g s)%s\n", title, double(timer.nsecsElapsed()) / 1e9, target,
                isRight ? "" : "  WRONG");
    std::fflush(stdout);
    return isRight;
}

bool sweepRejuvenation() {
    const Analysis& analysis = *findAnalysis("sweep");
    Request request{openFiles({test::sourcePath("tests/data/timers/rejuvenation.nines.json")}).project, {}, Job()};
    for (const auto& [key, text] : Bindings{{"parameter", "delta"}, {"from", "50"}, {"to", "2000"}, {"points", "101"}})
        request.settings.set(*findField(analysis.options, key), text);
    QElapsedTimer timer;
    timer.start();
    const Outcome outcome = runAnalysis(analysis, request);
    const auto optimum = std::ranges::find(outcome.results, "optimum", &Result::name);
    return report("Rejuvenation: a sweep of 101 points, with its optimum", 0.1, timer,
                  optimum != outcome.results.end() && std::abs(optimum->estimate.value / 335.185658144 - 1) < 1e-6);
}

bool solveLarge(const char* title, const Project& project, const QString& measure, double truth) {
    QElapsedTimer timer;
    timer.start();
    const Estimate estimate = test::estimateOf(project, measure);
    const double miss = std::abs(estimate.value / truth - 1);
    const bool isRight = report(title, 20, timer, estimate.size >= 50'000 && miss < 1e-9);
    std::printf("    %lld markings, off by %.1e, stated error %.1e\n", estimate.size, miss, estimate.relativeError());
    return isRight;
}

/// A queue with a fixed service, and three pools of repairable units beside it. Nearly every marking regenerates.
bool queueAmongPools() {
    QStringList transitions = {"arrive: Room -> Queue | rate=0.9", "serve: Queue -> Room | rate=deterministic(1)"};
    QString places = "Room=5, Queue";
    for (int pool = 1; pool <= 3; ++pool) {
        places += QString(", Up%1=20, Down%1").arg(pool);
        transitions << QString("fail%1: Up%1 -> Down%1 | rate=0.0%1; servers=inf").arg(pool)
                    << QString("mend%1: Down%1 -> Up%1 | rate=0.1; servers=inf").arg(pool);
    }
    Project project;
    test::addNet(project, "M", places, transitions);
    return solveLarge("A fixed service among three pools", project, "probability(M, #Room == 0 and #Down1 == 0)",
                      0.0643618971855 * std::pow(1 / 1.1, 20));
}

/// Three pools wear out, and are all renewed every 100 hours.
bool renewedPools() {
    QStringList transitions = {
        "renew: Down1:#Down1, Down2:#Down2, Down3:#Down3 -> Up1:#Down1, Up2:#Down2, Up3:#Down3 | "
        "rate=deterministic(100)"};
    QStringList places;
    for (int pool = 1; pool <= 3; ++pool) {
        places << QString("Up%1=36, Down%1").arg(pool);
        transitions << QString("fail%1: Up%1 -> Down%1 | rate=0.0%1; servers=inf").arg(pool)
                    << QString("mend%1: Down%1 -> Up%1 | rate=0.1; servers=inf").arg(pool);
    }
    Project project;
    test::addNet(project, "M", places.join(", "), transitions);
    return solveLarge("Three pools that are renewed on a schedule", project, "reward(M, #Down1)",
                      36.0 / 11 * (1 + std::expm1(-11.0) / 11));
}

/// A fixed service feeds a second queue, which loses what it has no room for. The first is so long that it is as good
/// as unlimited, so its mean length is that of Pollaczek and Khinchine.
bool tandemQueues() {
    Project project;
    test::addNet(project, "M", "Room=224, First, Second",
                 {"arrive: Room -> First | rate=0.8",
                  "serve: First -> Room, Second:#Second<224 | rate=deterministic(1)", "leave: Second -> | rate=0.9"});
    return solveLarge("Two queues in tandem, the first with a fixed service", project, "reward(M, #First)", 2.4);
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QCoreApplication application(argc, argv);
    bool isRight = sweepRejuvenation();
    isRight &= renewedPools();
    isRight &= queueAmongPools();
    isRight &= tandemQueues();
    return isRight ? 0 : 1;
}
