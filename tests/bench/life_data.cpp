// A million censored rows, from the file on disk to the Weibull fit with its ranking, tables and figures.

#include "core/analysis/install.h"
#include "core/numerics/estimation/growth_simulation.h"
#include "core/storage/files.h"
#include "core/support/distribution.h"
#include "core/support/numbers.h"
#include "tests/support/paths.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>

namespace {

using namespace nines;

constexpr int rows = 1'000'000;
constexpr double shape = 1.7;
constexpr double scale = 5000;

/// Every time differs and has all its digits, and about half of the units are censored.
QByteArray sampleFile() {
    const Distribution life(Distribution::Family::Weibull, {shape, scale});
    const estimation::Uniforms uniform = estimation::mersenneTwister(1);
    QByteArray text = "time,censored\n";
    for (int row = 0; row < rows; ++row) {
        const double failure = life.quantile(uniform());
        const double removal = 9000 * uniform();
        text += exactText(std::min(failure, removal)).toLatin1() + (removal < failure ? ",1\n" : ",0\n");
    }
    return text;
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    const QString path = folder.filePath("million.csv");
    writeFile(path, sampleFile());

    QElapsedTimer timer;
    timer.start();
    QProcess nines;
    nines.start(test::executablePath(), {"fit", path, "--distribution", "weibull", "--json"});
    nines.waitForFinished(-1);
    const double seconds = double(timer.nsecsElapsed()) * 1e-9;

    const QJsonValue results = QJsonDocument::fromJson(nines.readAllStandardOutput())["results"];
    const double foundShape = results[1]["value"].toDouble();
    const double foundScale = results[2]["value"].toDouble();
    std::printf("%d rows: %.2f s; shape %.5f, scale %.2f\n", rows, seconds, foundShape, foundScale);
    constexpr double fiveStandardErrors = 0.005;
    const bool isRight =
        std::abs(foundShape / shape - 1) < fiveStandardErrors && std::abs(foundScale / scale - 1) < fiveStandardErrors;
    return isRight ? 0 : 1;
}
