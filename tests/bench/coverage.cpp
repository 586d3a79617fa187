// Checks the simulator's intervals against exact answers, on random models of the kinds that fool a simulation.
// Usage: bench_coverage [CASES [FIRST SEED]]. It prints each case that misses, warns or is slow.

#include "core/analysis/install.h"
#include "tests/support/hard_simulations.h"

#include <QElapsedTimer>

#include <cstdio>

int main(int argc, char** argv) {
    nines::installCatalogs();
    using namespace nines;
    const int cases = argc > 1 ? QByteArray(argv[1]).toInt() : 550;
    const int first = argc > 2 ? QByteArray(argv[2]).toInt() : 1;
    int covered = 0;
    int warned = 0;
    int farOff = 0;
    for (int seed = first; seed < first + cases; ++seed) {
        QElapsedTimer timer;
        timer.start();
        const test::SimulatedCase one = test::simulateHardCase(seed);
        covered += one.miss() <= 1 ? 1 : 0;
        warned += one.hasWarning ? 1 : 0;
        farOff += one.miss() > 3 && !one.hasWarning ? 1 : 0;
        if (one.miss() > 1 || one.hasWarning || timer.elapsed() > 2000)
            std::printf("%d (%.1f half-widths, %lld ms) %s\n", seed, one.miss(), timer.elapsed(),
                        qPrintable(one.text()));
        std::fflush(stdout);
    }
    const double share = double(covered) / cases;
    std::printf("%.1f %% of %d intervals cover; %d warn; %d miss by over three half-widths with no warning.\n",
                100 * share, cases, warned, farOff);
    return share >= 0.92 && share <= 0.99 && farOff == 0 ? 0 : 1;
}
