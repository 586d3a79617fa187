#include "tests/support/stiff_models.h"

#include "core/model/edits.h"
#include "core/notations/net/net_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

/// Moves tokens from `up` to a new place `down`, and back.
void addRoundTrip(Model& model, const QString& up, const QString& down, const QString& failure, const QString& repair,
                  const QString& repairers = "inf") {
    put(model, net::place, down);
    put(model, net::timed, "to" + down, {{"rate", failure}, {"servers", "inf"}});
    put(model, net::timed, "from" + down, {{"rate", repair}, {"servers", repairers}});
    const QStringList path = {up, "to" + down, down, "from" + down, up};
    for (qsizetype i = 1; i < path.size(); ++i)
        join(model, path[i - 1], path[i]);
}

/// The time for the first of the four pools to go from no machine down to seven, as for any birth-death chain.
double fourPoolsMttf() {
    double total = 0;
    double step = 0;
    for (int down = 0; down < 7; ++down)
        total += step = (1 + 0.002 * std::min(down, 2) * step) / (2e-7 * (20 - down));
    return total;
}

Project seriesOf25() {
    QStringList blocks;
    for (int i = 1; i <= 25; ++i)
        blocks << QString("E%1").arg(i);
    Project project;
    Model& model = addBlocks(project, "Series", "source " + blocks.join(' ') + " sink", {});
    for (int i = 1; i <= 25; ++i)
        set(model, blocks[i - 1], lifeOf(QString("%1e-5").arg(i), QString("1/%1").arg(i + 1)));
    return project;
}

} // namespace

Project StiffCluster::project() const {
    Project project;
    Model& model = addModel(project, net::id, "Cluster");
    model.properties.set(net::up, QString("#UpA + #UpB >= %1").arg(needed));
    for (const QString group : {"A", "B"}) {
        put(model, net::place, "Up" + group, {{"tokens", QString::number(groupSize)}});
        addRoundTrip(model, "Up" + group, "Booting" + group, "1/720", "120");
        addRoundTrip(model, "Up" + group, "Broken" + group, "1/8760", QString("1/%1").arg(repairTime));
    }
    return project;
}

double StiffCluster::unavailabilityAt(double time) const {
    const long double crash = 1.0L / 720;
    const long double boot = 120;
    const long double failure = 1.0L / 8760;
    const long double repair = 1.0L / repairTime;
    const long double sum = crash + boot + failure + repair;
    const long double product = boot * repair + crash * repair + failure * boot;
    const long double fast = -(sum + std::sqrt(sum * sum - 4 * product)) / 2;
    const long double slow = product / fast;
    const auto termOf = [&](long double root, long double other) {
        return -std::expm1(root * time) * (root + boot) * (root + repair) / (root * (root - other));
    };
    const long double down = termOf(fast, slow) + termOf(slow, fast);

    const int servers = 2 * groupSize;
    long double chance = std::pow(down, servers);
    long double total = 0;
    for (int up = 0; up < needed; ++up) {
        total += chance;
        chance *= (1 - down) / down * (servers - up) / (up + 1);
    }
    return double(total);
}

Project fourPools(int poolSize) {
    Project project;
    Model& model = addModel(project, net::id, "Pools");
    model.properties.set(net::up, "#Down < 7");
    put(model, net::place, "Up", {{"tokens", "20"}});
    addRoundTrip(model, "Up", "Down", "2e-7", "0.002", "2");
    const auto addPool = [&](const QString& name, const QString& repair, const QString& load) {
        put(model, net::place, "Up" + name, {{"tokens", QString::number(poolSize)}});
        addRoundTrip(model, "Up" + name, "Down" + name, repair + " * " + load, repair);
    };
    addPool("A", "1.2", "0.52");
    addPool("B", "95", "0.052");
    addPool("C", "0.00023", "0.017");
    return project;
}

std::vector<StiffCase> stiffCases() {
    const auto clusterAt = [](const QString& name, const StiffCluster& cluster, double time) {
        return StiffCase{name, cluster.project(), QString("unavailability(top, %1)").arg(time),
                         cluster.unavailabilityAt(time), 1};
    };
    const Project network = example("monitoring-network");
    const Project chain = example("service-chain");
    // The means of the examples are those of squaring and uniformization. Their outages are this method's
    // own, since no other reaches ten digits; a test checks that of the service chain to six.
    return {clusterAt("Cluster", {}, 8760),
            clusterAt("ClusterAfterACentury", {}, 876'000),
            clusterAt("UnsettledCluster", {12, 15, 4000}, 8760),
            clusterAt("LargeCluster", {24, 45, 24}, 8760),
            clusterAt("LargeUnsettledCluster", {24, 30, 4000}, 8760),
            {"FourPools", fourPools(10), "unavailability(top)", 6.09646591160e-22, 3},
            {"LargeFourPools", fourPools(16), "unavailability(top)", 6.09646591160e-22, 3},
            {"LifeOfFourPools", fourPools(23), "mttf(top)", fourPoolsMttf(), 3},
            {"LifeOfTheNetwork", network, "mttf(top)", 8765317.9967, 0.3},
            {"LifeOfTheServiceChain", chain, "mttf(top)", 2117747.2293, 0.05},
            {"OutageOfTheNetwork", network, "maintainability(top, 1 h)", 0.54943590577, 5},
            {"OutageOfTheServiceChain", chain, "maintainability(top, 1 h)", 0.52420873048, 5},
            {"OutageOfASeries", seriesOf25(), "maintainability(top, 5)", 0.27183008855, 5}};
}

} // namespace nines::test
