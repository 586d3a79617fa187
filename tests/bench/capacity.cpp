// Times ten tiers of 50 five-layer nodes in series, with a demand for containers.

#include "core/analysis/install.h"
#include "core/evaluation/evaluator.h"
#include "core/notations/block/block_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/projects.h"

#include <QElapsedTimer>

#include <cmath>
#include <cstdio>
#include <numeric>

namespace {

using namespace nines;

constexpr int tiers = 10;
constexpr int nodes = 50;
constexpr int demand = 135;

/// Each tier has a failure rate of its own, so that nothing is solved once for all.
QString rateOf(int tier) {
    return QString("1/%1").arg(1000 + 100 * tier);
}

Project serviceChain() {
    Project project = test::example("monitoring-network");
    project.properties.set(study::mainModel, "Chain");
    QStringList path = {"source"};
    for (int tier = 0; tier < tiers; ++tier)
        path << QString("T%1").arg(tier);
    Model& model =
        test::addBlocks(project, "Chain", (path << "sink").join(' '),
                        test::useOf("S2") + Bindings{{"copies", QString::number(nodes)}, {"capacity", "#up_CNT"}});
    model.properties.set(block::demand, QString::number(demand));
    for (int tier = 0; tier < tiers; ++tier) {
        model.diagram.editNode(model.diagram.nodeNamed(path[tier + 1])->id)
            .properties.set(component::overrides, Bindings{{"lambda_VM", rateOf(tier)}});
    }
    return project;
}

/// From the probabilities of one node, added a node at a time.
double plainUnavailability(const Project& project) {
    double logarithm = 0;
    for (int tier = 0; tier < tiers; ++tier) {
        std::array<double, 4> one{};
        for (std::size_t count = 0; count < one.size(); ++count) {
            one[count] = test::valueOf(
                project, QString("with(lambda_VM = %1, probability(S2, #up_CNT == %2))").arg(rateOf(tier)).arg(count));
        }
        std::vector<double> sum = {1};
        for (int node = 0; node < nodes; ++node) {
            std::vector<double> next(sum.size() + one.size() - 1);
            for (std::size_t i = 0; i < sum.size(); ++i) {
                for (std::size_t count = 0; count < one.size(); ++count)
                    next[i + count] += sum[i] * one[count];
            }
            sum = std::move(next);
        }
        logarithm += std::log1p(-std::accumulate(sum.begin(), sum.begin() + demand, 0.0));
    }
    return -std::expm1(logarithm);
}

} // namespace

int main() {
    installCatalogs();
    constexpr double mostSeconds = 0.1;
    const Project project = serviceChain();
    const double expected = plainUnavailability(project);
    bool isRight = true;
    for (const QString measure : {"unavailability(top)", "1 - production(top)", "capacity(top)", "frequency(top)"}) {
        QElapsedTimer timer;
        timer.start();
        const double value = Evaluator(project).evaluate(measure).value;
        const double seconds = double(timer.nsecsElapsed()) / 1e9;
        std::printf("%s = %.12g in %.4f s%s\n", qPrintable(measure), value, seconds,
                    seconds < mostSeconds ? "" : ", WHICH IS TOO SLOW");
        isRight = isRight && (!measure.startsWith(u"unavailability") || std::abs(value - expected) <= 1e-9 * expected);
    }
    std::puts(isRight ? "The unavailability is right." : "THE UNAVAILABILITY IS WRONG.");
    return isRight ? 0 : 1;
}
