#include "tests/support/hard_simulations.h"

#include "core/analysis/analysis.h"
#include "tests/support/drawings.h"
#include "tests/support/galileo.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>
#include <random>

namespace nines::test {
namespace {

class HardModels {
public:
    explicit HardModels(int seed) : m_random(seed) {}

    SimulatedCase draw(int number) {
        using Maker = void (HardModels::*)();
        static constexpr auto kinds = std::to_array<std::pair<const char*, Maker>>({
            {"coverage", &HardModels::coverage},
            {"long outage in series", &HardModels::longOutageInSeries},
            {"long outage in a chain", &HardModels::longOutageInAChain},
            {"long outage in a net", &HardModels::longOutageInANet},
            {"absorbing", &HardModels::absorbing},
            {"permanent loss", &HardModels::permanentLoss},
            {"standby", &HardModels::standby},
            {"dependency", &HardModels::dependency},
            {"fixed probability", &HardModels::fixedProbability},
            {"narrow lives", &HardModels::narrowLives},
            {"deep failure", &HardModels::deepFailure},
        });
        const auto& [kind, make] = kinds.at(number % kinds.size());
        m_case.kind = kind;
        (this->*make)();
        return m_case;
    }

private:
    int upTo(int low, int high) { return low + int(m_random() % (high - low + 1)); }
    double between(double low, double high) { return low * std::pow(high / low, double(m_random()) / 0x1p32); }
    QString number(double low, double high) { return QString::number(between(low, high), 'g', 3); }

    void ask(const QStringList& measures) {
        m_case.measure = measures[upTo(0, int(measures.size()) - 1)];
        m_case.measure.replace("TIME", number(10, 10'000));
    }

    void askAnything() {
        ask({"unavailability(top)", "unavailability(top)", "unavailability(top, TIME)", "mttf(top)", "mdt(top)",
             "interval_availability(top, TIME)", "unreliability(top, TIME)", "frequency(top)"});
    }

    void coverage() {
        addNet(m_case.project, "Net", QString("Up=%1, Hit, Down, Crash").arg(upTo(2, 4)),
               {"fail: Up -> Hit | servers=inf; guard=#Crash == 0; rate=" + number(1e-6, 1e-2),
                "covered: Hit -> Down | weight=1", "uncovered: Hit -> Crash | weight=" + number(1e-7, 0.1),
                "repair: Down -> Up | rate=" + number(0.1, 2), "restore: Crash -> Up | rate=" + number(0.01, 2)},
               "#Up > 0 and #Crash == 0");
        askAnything();
    }

    void longOutageInSeries() {
        Model& model =
            addBlocks(m_case.project, "M", "source Soft Site sink", lifeOf(number(1e-3, 0.03), number(3, 30)));
        const int copies = upTo(1, 2);
        set(model, "Site",
            lifeOf(copies == 1 ? number(1e-8, 1e-5) : number(1e-6, 1e-4), number(3e-4, 1e-2)) +
                Bindings{{"copies", QString::number(copies)}});
        ask({"unavailability(top)", "interval_availability(top, TIME)", "mdt(top)", "unavailability(top, TIME)"});
    }

    void longOutageInAChain() {
        addChain(m_case.project, "M",
                 QString("up>reboot %1, reboot>up %2, reboot>rebuild %3, rebuild>up %4")
                     .arg(number(1e-5, 1e-2), number(3, 30), number(1e-5, 1e-2), number(1e-5, 1e-2)),
                 {"reboot", "rebuild"});
        askAnything();
    }

    void longOutageInANet() {
        addNet(m_case.project, "Net", "Runs=1, Hangs, Sites=2, Lost",
               {"hang: Runs -> Hangs | rate=" + number(1e-3, 0.03), "reboot: Hangs -> Runs | rate=" + number(3, 30),
                "lose: Sites -> Lost | servers=inf; rate=" + number(1e-6, 1e-4),
                "rebuild: Lost -> Sites | rate=" + number(5e-4, 1e-2)},
               "#Runs > 0 and #Sites > 0");
        ask({"unavailability(top)", "interval_availability(top, TIME)", "mdt(top)"});
    }

    void absorbing() {
        const double rate = between(1e-6, 1e-2);
        addChain(m_case.project, "M", QString("2>1 %1, 1>2 %2, 1>0 %3").arg(2 * rate).arg(number(0.1, 2)).arg(rate),
                 {"0"});
        ask({"availability(top)", "mttf(top)", "mttf(top)", "unavailability(top, TIME)", "unreliability(top, TIME)",
             "interval_availability(top, TIME)"});
    }

    /// One of two units is lost for good in the end, and the other goes on.
    void permanentLoss() {
        addNet(m_case.project, "Net", "Up=2, Down, Gone",
               {"fail: Up -> Down | servers=inf; rate=" + number(1e-2, 0.1), "mend: Down -> Up | rate=1",
                "scrap: Down, !Gone -> Gone | rate=" + number(1e-3, 0.1)},
               "#Up > 0");
        ask({"unavailability(top)", "unreliability(top, TIME)"});
    }

    void standby() {
        addBlocks(m_case.project, "M", "source A sink",
                  lifeOf(number(1e-6, 1e-2), number(0.05, 2)) + Bindings{{"copies", QString::number(upTo(2, 3))},
                                                                         {"redundancy", "standby"},
                                                                         {"standby-dormancy", number(0.01, 1)},
                                                                         {"switch", "1 - " + number(1e-7, 0.1)}});
        askAnything();
    }

    void dependency() {
        m_case.project = galileoProject(
            QString("toplevel T; T and A B; D pdep=%1 C A B; A lambda=%2 repair=1; B lambda=%2 repair=0.5;"
                    "C lambda=%3 repair=%4;")
                .arg(number(1e-7, 0.1), number(1e-6, 1e-3), number(1e-5, 1e-2), number(0.05, 2)));
        askAnything();
    }

    void fixedProbability() {
        m_case.project = galileoProject(
            QString("toplevel T; T pand G B; G or F A; F prob=%1; A lambda=%2 repair=1; B lambda=%3 repair=0.5;")
                .arg(number(1e-7, 0.1), number(1e-6, 1e-3), number(1e-6, 1e-2)));
        ask({"unavailability(top)", "unavailability(top, TIME)", "unreliability(top, TIME)", "mttf(top)"});
    }

    void narrowLives() {
        const QStringList lives = {"normal(1000, " + number(0.1, 100) + ")", "weibull(" + number(5, 200) + ", 1000)",
                                   "deterministic(1000)", "uniform(990, 1010)"};
        const int life = upTo(0, 3);
        const QString repair = life == 2 ? "1 / " + number(10, 200) : "deterministic(" + number(10, 200) + ")";
        addBlocks(m_case.project, "M", "source A sink",
                  lifeOf(lives[life], repair) + Bindings{{"copies", QString::number(upTo(2, 3))}});
        ask({"unavailability(top)", "unavailability(top)", "frequency(top)"});
    }

    /// A failure that is far but likely enough, beside one that is near and far less likely.
    void deepFailure() {
        addNet(m_case.project, "Net", QString("Up=%1, Down, Blown").arg(upTo(4, 10)),
               {"fail: Up -> Down | rate=" + number(0.02, 0.3), "mend: Down -> Up | rate=1",
                "blow: !Blown -> Blown | rate=" + number(1e-16, 1e-9), "reset: Blown -> | rate=1"},
               "#Up > 0 and #Blown == 0");
        ask({"unavailability(top)", "mttf(top)", "frequency(top)"});
    }

    std::mt19937 m_random;
    SimulatedCase m_case;
};

} // namespace

double SimulatedCase::miss() const {
    const double distance = std::abs(difference(exact, simulated));
    return distance <= exact.error ? 0 : distance / simulated.error;
}

QString SimulatedCase::text() const {
    const bool isNearOne = exact.complement.value_or(1) < 0.5;
    return QString("%1, %2: %3 ± %4 for %5, by %6%7")
        .arg(kind, measure)
        .arg((isNearOne ? simulated.flipped() : simulated).value)
        .arg(simulated.error, 0, 'g', 2)
        .arg((isNearOne ? exact.flipped() : exact).value)
        .arg(simulated.method, hasWarning ? ", with a warning" : "");
}

SimulatedCase simulateHardCase(int seed, const QString& precision) {
    SimulatedCase drawn = HardModels(seed).draw(seed);
    drawn.exact = estimateOf(drawn.project, drawn.measure);
    SavedAnalysis simulation{.kind = "simulate"};
    simulation.settings.set(option::measures, QStringList{drawn.measure}).set(option::seed, QString::number(seed));
    const Fields& options = findAnalysis(simulation.kind)->options;
    simulation.settings.set(*findField(options, "time-limit"), "10").set(*findField(options, "precision"), precision);
    const Outcome outcome = runAnalysis(drawn.project, simulation);
    drawn.simulated = outcome.results.at(0).estimate;
    drawn.hasWarning = !outcome.warnings.isEmpty();
    return drawn;
}

} // namespace nines::test
