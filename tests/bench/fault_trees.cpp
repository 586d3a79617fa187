// Runs `nines solve` and Debian's `scram` on each solved Aralia tree, and compares their whole-process wall times.
// Arguments name the trees to leave out.
#include "core/analysis/install.h"
#include "core/storage/files.h"
#include "tests/support/paths.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>

namespace {

struct Run {
    double seconds = INFINITY;
    QByteArray output;
    bool succeeded = true;
};

/// The best of three, or of one where that takes over a second.
Run timed(const QString& program, const QStringList& arguments) {
    Run run;
    for (int attempt = 0; attempt < 3 && (attempt == 0 || run.seconds < 1); ++attempt) {
        QProcess process;
        QElapsedTimer timer;
        timer.start();
        process.start(program, arguments);
        run.succeeded = process.waitForFinished(-1) && process.exitCode() == 0 && run.succeeded;
        run.seconds = std::min(run.seconds, double(timer.nsecsElapsed()) * 1e-9);
        run.output = process.readAllStandardOutput();
    }
    return run;
}

/// No answer is published for it. This one lies within the certified bounds, and plain sampling agrees with it.
bool solvesNus9601(const QString& folder) {
    const Run run = timed(nines::test::executablePath(), {"solve", folder + "/nus9601.xml", "--json"});
    const double unavailability = QJsonDocument::fromJson(run.output)["results"][0]["value"].toDouble();
    std::printf("%-10s %9.3f, unavailability %.11e\n", "nus9601", run.seconds, unavailability);
    return std::abs(unavailability / 9.9445332106e-6 - 1) < 1e-9;
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    using namespace nines;
    const QCoreApplication application(argc, argv);
    const QString folder = test::sharedPath("corpus/aralia");
    const QString scram = QStandardPaths::findExecutable("scram");
    if (!QFileInfo::exists(folder) || scram.isEmpty()) {
        std::printf("Skipped: it needs %s and the program scram.\n", qPrintable(folder));
        return 0;
    }
    const QTemporaryDir scratch;
    double ourTotal = 0;
    double theirTotal = 0;
    int slower = 0;
    bool isRight = true;
    std::printf("%-10s %9s %9s %7s\n", "tree", "nines (s)", "scram (s)", "ratio");
    for (const QString& line : decodeText(readFile(folder + "/expected.csv")).split('\n', Qt::SkipEmptyParts).mid(1)) {
        const QStringList row = line.split(',');
        if (row[1].isEmpty() || QCoreApplication::arguments().contains(row[0]))
            continue;
        const QString file = folder + '/' + row[0] + ".xml";
        const Run ours = timed(test::executablePath(), {"solve", file, "--json"});
        const Run theirs = timed(scram, {"--bdd", "--probability", "true", "-l", "1", "--no-indent", file, "-o",
                                         scratch.filePath("report.xml")});
        const double value = QJsonDocument::fromJson(ours.output)["results"][0]["value"].toDouble();
        const bool agrees = ours.succeeded && theirs.succeeded && std::abs(value / row[1].toDouble() - 1) < 1e-6;
        std::printf("%-10s %9.3f %9.3f %7.1f%s\n", qPrintable(row[0]), ours.seconds, theirs.seconds,
                    theirs.seconds / ours.seconds, agrees ? "" : " WRONG");
        ourTotal += ours.seconds;
        theirTotal += theirs.seconds;
        slower += int(ours.seconds > theirs.seconds);
        isRight = isRight && agrees;
    }
    std::printf("%-10s %9.3f %9.3f %7.1f\nNines is slower on %d trees.\n", "total", ourTotal, theirTotal,
                theirTotal / ourTotal, slower);
    if (!QCoreApplication::arguments().contains("nus9601"))
        isRight = solvesNus9601(folder) && isRight;
    std::puts(isRight ? "The answers are right." : "AN ANSWER IS WRONG.");
    return isRight ? 0 : 1;
}
