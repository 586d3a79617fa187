#include "core/evaluation/evaluator.h"
#include "core/notations/joint/assembly.h"
#include "core/numerics/dynamic/machine.h"
#include "tests/support/expect.h"
#include "tests/support/galileo.h"
#include "tests/support/projects.h"

#include <QRegularExpression>

namespace nines::test {
namespace {

/// Goes through every order of failures of a tree of plain exponential events, with no state merged or left out.
class AllOrders {
public:
    explicit AllOrders(const logic::Instance& instance)
        : m_instance(instance), m_assembly(joint::assemble(instance)), m_machine(m_assembly.wiring),
          m_isBroken(m_assembly.origins.size()) {
        m_machine.reset(m_certain);
    }

    /// The mean of exp(−T), where T is the time of the top's failure.
    double transform() {
        if (m_machine.isFailed(m_assembly.wiring.structure().top))
            return 1;
        double total = 1;
        double sum = 0;
        for (int component = 0; component < int(m_isBroken.size()); ++component) {
            if (m_isBroken[component] || m_machine.isBlocked(component))
                continue;
            const auto& life = std::get<logic::Life>(m_instance.components[m_assembly.origins[component]].behaviour);
            const bool isAwake = m_machine.isAwake(m_assembly.wiring.eventOf(component));
            const double rate = life.failure.parameter(0) * (isAwake ? 1 : life.dormancy);
            const std::size_t mark = m_machine.mark();
            m_machine.setFailed(component, m_isBroken[component] = true, m_certain);
            sum += rate > 0 ? rate * transform() : 0;
            total += rate;
            m_isBroken[component] = false;
            m_machine.rollBack(mark);
        }
        return sum / total;
    }

private:
    const logic::Instance& m_instance;
    joint::Assembly m_assembly;
    logic::Machine m_machine;
    logic::Chance m_certain;
    std::vector<bool> m_isBroken;
};

// exp(−T) is the chance that the top fails before an independent event of rate 1 does.
TEST(Reduction, AgreesWithEveryOrderOfFailures) {
    std::mt19937 random(1);
    for (int round = 0; round < 50; ++round) {
        const QString text = randomGalileo(random, false)
                                 .replace("prob=0.3", "lambda=0.5")
                                 .remove(" phases=2")
                                 .replace("pdep=0.4", "fdep");
        SCOPED_TRACE(text.toStdString());
        Evaluator evaluator(galileoProject(text));
        const auto system = evaluator.scope().system(*evaluator.scope().project().mainModel());
        const QString raced = QString(text).replace("toplevel Top;", "toplevel R; R por Top Z; Z lambda=1;");
        EXPECT_CLOSE(valueOf(galileoProject(raced), "unavailability(top)"),
                     AllOrders(*logic::instanceOf(*system)).transform(), 1e-9);
    }
}

TEST(Reduction, ForgetsWhichGateOfAPoolHoldsASpare) {
    const auto tree = [](const QString& gate, const QString& extra) {
        return QString("toplevel Top; Top %1 A B C; A wsp P S T; B wsp Q S T; C wsp R S T; P lambda=1; Q lambda=2;"
                       "R lambda=3; S lambda=0.7 dorm=0.5; T lambda=1.1 dorm=0.2; N lambda=0.2; %2")
            .arg(gate, extra);
    };
    for (const char* gate : {"2of3", "and", "pand"}) {
        for (const char* extra : {"D fdep N S;", "D fdep N Q P;", "D fdep N A;"}) {
            const QString text = tree(gate, extra);
            SCOPED_TRACE(text.toStdString());
            Evaluator evaluator(galileoProject(text));
            const auto system = evaluator.scope().system(*evaluator.scope().project().mainModel());
            const QString raced = QString(text).replace("toplevel Top;", "toplevel Race; Race por Top Z; Z lambda=1;");
            EXPECT_CLOSE(valueOf(galileoProject(raced), "unavailability(top)"),
                         AllOrders(*logic::instanceOf(*system)).transform(), 1e-9);
        }
    }
    // Any set of primaries and any set of spares may have failed, and nothing else counts.
    EXPECT_EQ(valueOf(galileoProject(tree("and", "D fdep N S T;")), "states(top)"), 8 * 4);
}

TEST(Reduction, SymmetryChangesNoAnswer) {
    static const QRegularExpression secondHalf("([ABC]2 lambda=\\d)");
    std::mt19937 random(2);
    int smaller = 0;
    for (int round = 0; round < 60; ++round) {
        const QString text = randomGalileo(random, round % 2 == 0);
        SCOPED_TRACE(text.toStdString());
        Evaluator symmetric(galileoProject(text));
        Evaluator skewed(galileoProject(QString(text).replace(secondHalf, "\\1.000000000001")));
        for (const char* measure : {"unavailability(top, 0.7)", "unreliability(top, 1.3)"}) {
            const Estimate reduced = symmetric.evaluate(measure);
            const Estimate full = skewed.evaluate(measure);
            EXPECT_CLOSE(reduced.value, full.value, 1e-8);
            smaller += reduced.size < full.size ? 1 : 0;
        }
    }
    EXPECT_GT(smaller, 10);
}

TEST(Reduction, ForgetsFailuresThatNoLongerMatter) {
    QString text = "toplevel T; T pand A B; A or";
    QString events = "B lambda=1;";
    for (int i = 1; i <= 40; ++i) {
        text += QString(" E%1").arg(i);
        events += QString("E%1 lambda=%1;").arg(i);
    }
    const Estimate estimate = estimateOf(galileoProject(text + ";" + events), "unavailability(top)");
    EXPECT_CLOSE(estimate.value, 820.0 / 821, 1e-12);
    EXPECT_LE(estimate.size, 4);
}

} // namespace
} // namespace nines::test
