#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/tree/tree_notation.h"
#include "core/support/numbers.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QDir>

#include <random>

namespace nines::test {
namespace {

/// Each `%1` in a measure stands for the model.
void expectRoundTrip(const Project& project, const QString& model, const QString& extension,
                     const QStringList& measures) {
    const QByteArray bytes = exportAs(extension, project, model).bytes;
    const Project reopened = openBytes(bytes).project;
    for (const QString& measure : measures)
        EXPECT_CLOSE(valueOf(reopened, measure.arg("top")), valueOf(project, measure.arg(quotedName(model))), 1e-12)
            << qPrintable(measure) << '\n'
            << bytes.toStdString();
}

class RandomModels : public testing::TestWithParam<unsigned> {
protected:
    RandomModels() { addParameter(m_project, {"scale", "90 min"}); }

    int below(int limit) { return int(m_random() % unsigned(limit)); }
    QString pick(const QStringList& choices) { return choices[below(int(choices.size()))]; }
    QString rate() {
        return pick({"%1", "%1 * scale", "%1 / scale ^ 2", "if(scale > 1, %1, 0)"})
            .arg(exactText(std::exp(-below(60) / 10.0)));
    }

    Project m_project;
    std::mt19937 m_random{GetParam()};
};

TEST_P(RandomModels, ChainsSurvive) {
    const int size = 2 + below(6);
    Model& model = addModel(m_project, chain::id, "my chain");
    const auto name = [](int state) { return "state " + QString::number(state); };
    for (int i = 0; i < size; ++i)
        put(model, chain::state, name(i), {{"status", i == 1 || (i > 1 && below(3) == 0) ? "down" : "up"}});
    for (int i = 0; i < size; ++i) {
        for (int j = 0; j < size; ++j) {
            if (j == (i + 1) % size || (i != j && below(4) == 0))
                join(model, name(i), name(j), {{"rate", rate()}});
        }
    }
    for (const char* extension : {"sharpe", "pnml"})
        expectRoundTrip(m_project, "my chain", extension, {"unavailability(%1)", "mttf(%1)", "states(%1)"});
}

TEST_P(RandomModels, NetsSurvive) {
    Model& model = addModel(m_project, net::id, "N");
    const int size = 3 + below(2);
    const auto place = [&](int i) { return 'P' + QString::number(i % size); };
    for (int i = 0; i < size; ++i)
        put(model, net::place, place(i), {{"tokens", i == 0 ? "2 * scale" : "0"}});
    for (int i = 0; i < size; ++i) {
        const QString step = "step " + QString::number(i);
        put(model, net::timed, step,
            {{"rate", rate() + pick({"", " * (1 + busy)"})}, {"servers", pick({"1", "2", "inf"})}});
        join(model, place(i), step);
        join(model, step, place(i + 1));
    }
    for (const int target : {0, 2}) {
        const QString jump = "jump" + QString::number(target);
        const QString batch = pick({"2", "#P1"});
        put(model, net::immediate, jump,
            {{"weight", rate()}, {"priority", pick({"1", "2"})}, {"guard", "#P1 >= 2 and not #P0 > 5"}});
        join(model, "P1", jump, {{"multiplicity", batch}});
        join(model, jump, place(target), {{"multiplicity", batch}});
    }
    join(model, "P2", "step 0", {{"multiplicity", "2"}}, net::inhibitor);
    model.properties.set(net::up, "#P0 >= 1").set(net::rewards, Bindings{{"busy", "#P1 + (#P2 > 0)"}});
    for (const char* extension : {"sharpe", "pnml"})
        expectRoundTrip(m_project, "N", extension,
                        {"unavailability(%1)", "reward(%1, busy)", "states(%1)", "throughput(%1, jump2)"});
}

TEST_P(RandomModels, TreesSurvive) {
    QStringList gates;
    const int size = 2 + below(5);
    for (int i = 0; i < size; ++i) {
        QStringList inputs = {i + 1 < size ? 'G' + QString::number(i + 1) : "X", pick({"A", "B", "C"}),
                              pick({"D", "E", "F"})};
        if (i + 2 < size && below(2) == 0)
            inputs << 'G' + QString::number(size - 1);
        gates << QString("G%1 = %2 %3").arg(i).arg(pick({"and", "or", "vote/2"}), inputs.join(' '));
    }
    Model& model = addTree(m_project, "T", gates.join("; "), lifeOf("0.01 * scale"));
    set(model, "X", lifeOf(rate()));
    for (const char* extension : {"sharpe", "xml", "dft"})
        expectRoundTrip(m_project, "T", extension, {"unavailability(%1, 20)", "cutsets(%1)"});
}

TEST_P(RandomModels, BlockDiagramsSurvive) {
    Model& model = addBlocks(m_project, "B",
                             pick({"source A B sink; source C sink", "source A C sink; source B C",
                                   "source A B sink; source C D sink; A E D; C E B"}),
                             lifeOf(rate(), "1"));
    set(model, pick({"A", "B", "C"}), {{"copies", "3"}, {"required", pick({"1", "2", "3"})}});
    expectRoundTrip(m_project, "B", "sharpe", {"unavailability(%1)", "unavailability(%1, 2)"});
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomModels, testing::Range(0U, 12U));

TEST(RoundTrip, NegationAndHierarchySurviveInSharpe) {
    Project project;
    addParameter(project, {"mu", "1"});
    addChain(project, "Unit", "ok>bad 1e-9, bad>ok mu", {"bad"});
    addTree(project, "Odd", "Top = xor A G N; G = and A B; N = not B", chanceOf("0.3"));
    Model& system = addBlocks(project, "System", "source A sink; source B sink; source C sink", useOf("Unit"));
    setProperty(project, system.id, system.diagram.nodeNamed("B")->id, component::overrides,
                Bindings{{"mu", "3 * mu"}});
    set(project.models.last(), "C", useOf("Odd"));
    expectRoundTrip(project, "System", "sharpe", {"unavailability(%1)"});
}

/// Whether it is a chain or a net with few enough states for a quick test, or a static tree.
bool isQuick(const Project& project, const Model& model) {
    try {
        Evaluator evaluator(project, Job({}, std::size_t(64) << 20));
        if (model.notation == QLatin1String(chain::id) || model.notation == QLatin1String(net::id))
            evaluator.evaluate("states(" + quotedName(model.name) + ')');
        return evaluator.evaluate("unavailability(" + quotedName(model.name) + ')').value >= 0;
    } catch (const Error&) {
        return false;
    }
}

TEST(RoundTrip, TheExamplesSurviveInEveryFormatThatCanHoldThem) {
    int trips = 0;
    for (const QFileInfo& file : QDir(sourcePath("resources/examples")).entryInfoList({"*.nines.json"})) {
        const Project project = example(file.baseName());
        for (const Model& model : project.models) {
            if (!isQuick(project, model))
                continue;
            for (const char* extension : {"sharpe", "pnml", "xml", "dft"}) {
                SCOPED_TRACE(qPrintable(file.baseName() + ", " + model.name + ", " + extension));
                try {
                    if (exportAs(extension, project, model.name).summary.join(' ').contains(u"no demand"))
                        continue;
                } catch (const Error&) {
                    continue; // the format says that it cannot hold the model
                }
                // Open-PSA gets a submodel at the mission time, when a timer has not yet forgotten its start.
                if (file.baseName() == u"software-rejuvenation" && extension == QLatin1String("xml"))
                    continue;
                expectRoundTrip(project, model.name, extension, {"unavailability(%1)"});
                ++trips;
            }
        }
    }
    EXPECT_GE(trips, 10);
}

} // namespace
} // namespace nines::test
