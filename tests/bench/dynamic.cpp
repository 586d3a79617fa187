// Times the exact solution of the three FTPP trees of the Galileo corpus.

#include "core/analysis/install.h"
#include "core/evaluation/evaluator.h"
#include "core/io/formats.h"
#include "tests/support/paths.h"

#include <QElapsedTimer>

#include <cmath>
#include <cstdio>

int main() {
    nines::installCatalogs();
    using namespace nines;
    const QString folder = test::sharedPath("corpus/galileo/dftcalc");
    if (!QFileInfo::exists(folder)) {
        std::printf("Skipped: %s is absent.\n", qPrintable(folder));
        return 0;
    }
    bool isRight = true;
    for (const auto& [name, published] : {std::pair("ftpp_standard", 0.0192186), std::pair("ftpp_large", 0.0030616),
                                          std::pair("ftpp_complex", 0.0213576)}) {
        QElapsedTimer timer;
        timer.start();
        Evaluator evaluator(openFiles({QString("%1/%2.dft").arg(folder, name)}).project);
        const Estimate estimate = evaluator.evaluate("unreliability(top, 1)");
        std::printf("%s: %.10f (published %.7f), %lld states, %.2f s\n", name, estimate.value, published, estimate.size,
                    double(timer.elapsed()) / 1000);
        isRight = isRight && std::abs(estimate.value - published) <= 1e-7;
    }
    std::puts(isRight ? "The answers are right." : "AN ANSWER IS WRONG.");
    return isRight ? 0 : 1;
}
