// A SHARPE file with 40 small chains under a tree of 450 gates, looping over 40,001 time points, from the file to the
// printed results.

#include "core/analysis/install.h"
#include "tests/support/paths.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>
#include <vector>

namespace {

constexpr int chainCount = 40;
constexpr int routeCount = 13;
constexpr int pathCount = 449;
constexpr double repairRate = 0.02;

double failureRateOf(int chain) {
    return 1e-4 * (1 + chain);
}

/// A path fails with any of its events: the gateway, which all share, and one of 13 routes of three units. All but the
/// first 13 paths make a detour through a unit of another route, so they add gates but leave a closed form.
std::vector<int> eventsOfPath(int path) {
    const int route = path % routeCount;
    std::vector<int> events = {0, 1 + 3 * route, 2 + 3 * route, 3 + 3 * route};
    if (path >= routeCount)
        events.push_back(1 + (3 * route + 2 + path / routeCount) % (3 * routeCount));
    return events;
}

QByteArray loopingScript() {
    QString text = QString("format 8\nfactor on\nbind mu %1\n").arg(repairRate);
    QString tree = "ftree network(time)\n";
    for (int i = 0; i < chainCount; ++i) {
        text += QString("bind lambda%1 %2\nbind\nrew_up%1 0\nrew_down%1 1\ninit_up%1 1\ninit_down%1 0\nend\n"
                        "markov unit%1(lambda, mu) readprobs\nup down lambda\ndown up mu\n"
                        "reward\nup rew_up%1\ndown rew_down%1\nend\nup init_up%1\ndown init_down%1\nend\n")
                    .arg(i)
                    .arg(failureRateOf(i));
        tree += QString("repeat e%1 prob(exrt(time; unit%1; lambda%1, mu))\n").arg(i);
    }
    QString top = "and top";
    for (int path = 0; path < pathCount; ++path) {
        tree += QString("or path%1").arg(path);
        for (const int event : eventsOfPath(path))
            tree += QString(" e%1").arg(event);
        tree += '\n';
        top += QString(" path%1").arg(path);
    }
    return (text + tree + top + "\nend\nfunc A(t) 1-tvalue(t;network;t)\nloop t,0,10000,0.25\nexpr A(t)\nend\nend\n")
        .toUtf8();
}

double exactAvailability(double time) {
    const auto up = [&](int chain) {
        const double total = failureRateOf(chain) + repairRate;
        return 1 + failureRateOf(chain) / total * std::expm1(-total * time);
    };
    double allRoutesCut = 1;
    for (int route = 0; route < routeCount; ++route)
        allRoutesCut *= 1 - up(1 + 3 * route) * up(2 + 3 * route) * up(3 + 3 * route);
    return up(0) * (1 - allRoutesCut);
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    QFile file(folder.filePath("network.txt"));
    if (!file.open(QIODevice::WriteOnly) || file.write(loopingScript()) < 0 || !file.flush())
        return 1;

    QElapsedTimer timer;
    timer.start();
    QProcess nines;
    nines.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    nines.start(nines::test::executablePath(), {"solve", file.fileName(), "--json"});
    nines.waitForFinished(-1);
    const double seconds = double(timer.elapsed()) / 1000;

    const QJsonArray results = QJsonDocument::fromJson(nines.readAllStandardOutput())["results"].toArray();
    double worst = 0;
    for (qsizetype i = 0; i < results.size(); ++i)
        worst = std::max(worst,
                         std::abs(results[i].toObject()["value"].toDouble() / exactAvailability(0.25 * double(i)) - 1));
    std::printf("%d results in %.2f s; largest relative error %.1e\n", int(results.size()), seconds, worst);
    return results.size() == 40'001 && worst < 1e-9 ? 0 : 1;
}
