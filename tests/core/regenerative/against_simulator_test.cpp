#include "core/analysis/simulation/measures.h"
#include "core/evaluation/evaluator.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>
#include <random>

namespace nines::test {
namespace {

/// The exact value lies within an interval that a right one misses once in 100,000 times.
void expectSimulationToAgree(const Project& project, const QString& measure, std::int64_t runs) {
    SCOPED_TRACE(qPrintable(measure));
    Evaluator evaluator(project, Job());
    const Estimate exact = evaluator.scope().estimate(Expression::parse(measure));
    const Estimate simulated = simulation::simulateExpression(evaluator.scope(), Expression::parse(measure),
                                                              {.runs = runs, .level = 0.99999, .isPlain = true})
                                   .estimate;
    EXPECT_LE(std::abs(exact.value - simulated.value), simulated.error + exact.error + 1e-12)
        << exact.value << " against " << simulated.value;
    EXPECT_LE(simulated.error, 0.25 * std::max(std::abs(exact.value), 0.2));
}

/// Two tokens go round a ring of places. Some steps pass through an immediate choice, which may lead back.
Project randomTimedNet(std::mt19937& random, QString& description) {
    const QStringList general = {"deterministic(1.5)", "weibull(2, 1)",       "lognormal(0, 0.5)", "uniform(0.5, 2)",
                                 "gamma(0.7, 1)",      "triangular(0, 1, 3)", "normal(1, 0.7)"};
    const QStringList phased = {"0.8", "1.5; servers=inf", "erlang(2, 3)", "erlang(2, 2); servers=2"};
    const auto anyOf = [&](const QStringList& list) { return list[qsizetype(random() % std::size_t(list.size()))]; };
    const int size = 3 + int(random() % 2);
    const auto place = [&](int index) { return QString("P%1").arg(index % size); };
    const auto anyPlace = [&] { return place(int(random() % 12)); };
    QStringList transitions;
    for (int index = 0; index < size; ++index)
        transitions << QString("step%1: %2 -> %3 | rate=%4")
                           .arg(index)
                           .arg(place(index), place(index + 1), index == 0 ? anyOf(general) : anyOf(phased));
    const QString from = anyPlace();
    transitions << QString("stray: %1 -> Choice | rate=%2")
                       .arg(from, from == "P0" && random() % 2 == 0 ? anyOf(general) : anyOf(phased));
    transitions << QString("back: Choice -> %1 | weight=2").arg(from) << "again: Choice -> Choice";
    transitions << QString("on: Choice -> %1").arg(anyPlace());
    Project project;
    addNet(project, "M", QString(random() % 3 == 0 ? "P0=1" : "P0=2") + ", P1, P2, P3, Choice", transitions,
           "#P2 == 0");
    description = transitions.join('\n');
    return project;
}

TEST(TimersAgainstTheSimulator, RandomNets) {
    int solved = 0;
    for (unsigned seed = 0; seed < 16; ++seed) {
        std::mt19937 random(seed);
        QString description;
        const Project project = randomTimedNet(random, description);
        SCOPED_TRACE(qPrintable(description));
        try {
            valueOf(project, "unavailability(M)");
        } catch (const NoExactMethod& refusal) {
            EXPECT_MENTIONS(refusal.message(), "overlap", "step0", "stray");
            continue;
        }
        ++solved;
        for (const char* measure : {"unavailability(M)", "throughput(M, on)", "mdt(M)"})
            expectSimulationToAgree(project, measure, 100);
        for (const char* measure :
             {"mttf(M)", "unavailability(M, 3.3)", "firings(M, step0, 4)", "firings(M, again, 2.5)"})
            expectSimulationToAgree(project, measure, 6000);
    }
    EXPECT_GE(solved, 12);
}

TEST(TimersAgainstTheSimulator, AChainWithRacesLoopsAndARandomStart) {
    Project project;
    Model& model = addChain(project, "M",
                            "a>b weibull(2,3), a>c deterministic(2), a>a 0.3, b>a uniform(1,2), b>c 0.5, "
                            "c>a deterministic(1), c>b deterministic(1), c>c lognormal(0,1)",
                            {"b"});
    set(model, "a", {{"initial", "0.25"}});
    set(model, "c", {{"initial", "0.75"}});
    for (const char* measure : {"unavailability(M)", "throughput(M, c)", "sojourn(M, a)"})
        expectSimulationToAgree(project, measure, 200);
    for (const char* measure : {"mttf(M)", "probability(M, c, 3)", "unreliability(M, 4)", "firings(M, a, 6)"})
        expectSimulationToAgree(project, measure, 20'000);
}

TEST(TimersAgainstTheSimulator, FiringsWithoutTimers) {
    Project net;
    addNet(net, "M", "Start=2, Up, Down, Gone",
           {"boot: Start -> Up", "fail: Up -> Down | rate=0.5; servers=inf", "retry: Down -> Up | weight=3",
            "quit: Down -> Gone"});
    for (const char* measure : {"firings(M, fail)", "firings(M, retry, 4)", "firings(M, boot, 1)"})
        expectSimulationToAgree(net, measure, 5000);
    Project chain;
    addChain(chain, "M", "ok>down 2, down>ok 2, down>gone 1");
    for (const char* measure : {"firings(M, ok, 3)", "firings(M, down)"})
        expectSimulationToAgree(chain, measure, 5000);
}

} // namespace
} // namespace nines::test
