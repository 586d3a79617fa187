#include "core/evaluation/kept_evaluator.h"
#include "core/model/edits.h"
#include "core/model/usage.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/components/component.h"
#include "core/notations/components/logic_system.h"
#include "core/notations/net/bound_net.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <random>
#include <variant>

namespace nines::test {
namespace {

/// Every notation, an override, a measure as a rate, a fixed point, and a parameter that sets a state space.
Project layeredProject() {
    Project project{.parameters = {{"lambda", "0.01"},
                                   {"mu", "50 * lambda"},
                                   {"n", "2"},
                                   {"p", "unavailability(Unit)"},
                                   {.name = "a", .expression = "availability(Pool)", .start = "1"},
                                   {"idle", "1"}}};
    addBlocks(project, "Plant", "source X Y sink; X Z sink", useOf("Pool"));
    addNet(project, "Pool", "Up=n, Down, Spare=1",
           {"fail: Up -> Down | rate=lambda; servers=inf", "mend: Down -> Up | rate=0.5 * a",
            "swap: Down, Spare -> Up | rate=2", "stock: !Spare -> Spare | rate=0.25"},
           "#Up > 0");
    addChain(project, "Unit", "up>worn 0.02, worn>down lambda, down>up mu", {"down"});
    Model& tree = addTree(project, "Tree", "Top = or G E3; G = and E1 E2", lifeOf("0.03", "mu"));
    set(tree, "E3", {{"behaviour", "probability"}, {"probability", "p"}});
    Model& plant = project.models.first();
    set(plant, "Y", useOf("Tree"));
    plant.diagram.editNode(plant.diagram.nodeNamed("Z")->id)
        .properties.set(component::overrides, Bindings{{"lambda", "0.2"}});
    return project;
}

class RandomEditor {
public:
    explicit RandomEditor(unsigned seed) : m_random(seed) {}

    void edit(Project& project) {
        switch (m_random() % 12) {
        case 0: setParameter(project, oneOf({"lambda", "mu"}), oneOf({"0.01", "0.3", "0.1 * idle", "-1", "mu"})); break;
        case 1: setParameter(project, oneOf({"n", "idle"}), oneOf({"1", "2", "3"})); break;
        case 2: setParameter(project, "p", oneOf({"0.1", "unavailability(Unit)", "unavailability(G)"})); break;
        case 3: toggleParameter(project, oneOf({"Down", "up", "t"})); break;
        case 4: std::ranges::shuffle(project.parameters, m_random); break;
        case 5: project.properties.set(study::timeUnit, oneOf({"h", "d"})); break;
        case 6: project.properties.set(study::mainModel, oneOf({"Plant", "Tree"})); break;
        case 7: changeStructure(project); break;
        default: changeRate(project.models[qsizetype(1 + m_random() % 3)]);
        }
    }

    QString oneOf(const QStringList& words) { return words[qsizetype(m_random() % words.size())]; }

private:
    void changeRate(Model& model) {
        std::vector<std::pair<Id, const Field*>> rates;
        forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
            if (properties.has(field) && QStringList{"rate", "failure", "repair"}.contains(field.key))
                rates.emplace_back(element, &field);
        });
        const auto [element, field] = rates[m_random() % rates.size()];
        const QStringList plain = {"0.4", "0.05", "1/(3 h)", "1/(7 h)", "lambda", "2 * mu", "0"};
        const QStringList marked = {"0.1 * (1 + #Down)", "0.3 * (1 + #Down)", "0.1 * (1 + #Up)", "0.2 * #Spare"};
        editProperties(model, element).set(*field, oneOf(model.name == u"Pool" ? plain + marked : plain));
    }

    void changeStructure(Project& project) {
        Model& pool = *find(project.models, "Pool");
        Model& tree = *find(project.models, "Tree");
        switch (m_random() % 6) {
        case 0: set(pool, "Up", {{"tokens", oneOf({"n", "1", "idle + 1"})}}); break;
        case 1: set(pool, "swap", {{"guard", oneOf({"", "#Down > 1", "#Down >= idle", "rate(mend) > 0.1"})}}); break;
        case 2: changeKind(tree, tree.diagram.nodeNamed("Top")->id, oneOf({"and", "or"})); break;
        case 3:
            set(project.models.first(), "X", useOf(oneOf({"Pool", "Unit"})) + Bindings{{"copies", oneOf({"1", "n"})}});
            break;
        case 4:
            pool.properties.set(*findField(notationOf(pool).description().modelFields, "up"),
                                oneOf({"#Up > 0", "#Up >= n"}));
            break;
        default: // A second element of that name makes “G” ambiguous, or takes it over.
            Model& plant = project.models.first();
            const bool hasIt = plant.diagram.nodeNamed("G");
            set(plant, hasIt ? "G" : "Y", {{"name", hasIt ? "Y" : "G"}});
        }
    }

    static void toggleParameter(Project& project, const QString& name) {
        if (project.parameters.removeIf([&](const Parameter& parameter) { return parameter.name == name; }) == 0)
            project.parameters.prepend({name, "0.5"});
    }

    std::mt19937 m_random;
};

std::variant<double, QString> answerOf(const Scope& scope, const QString& measure) {
    try {
        return scope.estimate(Expression::parse(measure)).value;
    } catch (const Error& error) {
        return error.message();
    }
}

/// The system of a model, as a kept evaluator has it for that project. Its job ends cancelled, as the window's do.
std::shared_ptr<System> solvedSystem(KeptEvaluator& kept, const Project& project, const QString& name) {
    std::shared_ptr<System> system;
    const Job job;
    kept.use(project, job, [&](const Scope& scope) {
        const Model& model = requireModel(scope.project(), name);
        scope.solve(model, {});
        system = scope.system(model);
    });
    job.cancel();
    return system;
}

} // namespace

TEST(Revision, NoRandomEditLeavesAStaleResult) {
    const QStringList measures = {"unavailability(top)",
                                  "unavailability(Tree, 5)",
                                  "reward(Pool, 2 * Down + up)",
                                  "with(lambda = 0.1, unavailability(Plant))",
                                  "mttf(Unit)",
                                  "with(t = 3, unavailability(Pool, t))",
                                  "throughput(Pool, swap)"};
    int numbers = 0;
    for (unsigned seed = 0; seed < 40; ++seed) {
        RandomEditor editor(seed);
        KeptEvaluator kept;
        Project project = layeredProject();
        for (int step = 0; step < 25; ++step) {
            const Project before = project;
            editor.edit(project);
            Evaluator fresh(project);
            const Job job;
            bool isSound = true;
            kept.use(project, job, [&](const Scope& scope) {
                for (int i = 0; i < 3; ++i) {
                    const QString measure = editor.oneOf(measures);
                    SCOPED_TRACE(QString("seed %1, step %2: %3").arg(seed).arg(step).arg(measure).toStdString());
                    const auto expected = answerOf(fresh.scope(), measure);
                    const auto actual = answerOf(scope, measure);
                    isSound &= expected.index() == 0;
                    if (expected.index() == 0 && actual.index() == 0 && ++numbers > 0)
                        EXPECT_CLOSE(std::get<double>(actual), std::get<double>(expected), 1e-11);
                    else
                        EXPECT_EQ(actual, expected);
                }
            });
            job.cancel();
            if (!isSound)
                project = before;
        }
    }
    EXPECT_GT(numbers, 2300);
}

TEST(Revision, ASolutionOutlastsEditsThatDoNotReachIt) {
    KeptEvaluator kept;
    Project project = layeredProject();
    const std::shared_ptr<System> unit = solvedSystem(kept, project, "Unit");
    setParameter(project, "n", "3");
    set(project.models.first(), "X", {{"copies", "2"}});
    Model& drawn = *find(project.models, "Unit");
    drawn.diagram.editNode(drawn.diagram.nodeNamed("worn")->id).position = QPointF(10, 20);
    EXPECT_EQ(solvedSystem(kept, project, "Unit"), unit);
    setParameter(project, "lambda", "0.02");
    EXPECT_NE(solvedSystem(kept, project, "Unit"), unit);
}

TEST(Revision, ANewRateKeepsTheStateSpaceAndTheDecisionDiagram) {
    KeptEvaluator kept;
    Project project = layeredProject();
    // The first systems are held, so that nothing new can come to lie at the same address.
    const std::shared_ptr<System> pool = solvedSystem(kept, project, "Pool");
    const std::shared_ptr<System> tree = solvedSystem(kept, project, "Tree");
    const petri::StateSpace* space = &pool->asNet()->stateSpace(Job());
    const logic::DecisionDiagram* diagram = &tree->asLogic()->diagram(Job());
    const auto spaceNow = [&] { return &solvedSystem(kept, project, "Pool")->asNet()->stateSpace(Job()); };
    const auto diagramNow = [&] { return &solvedSystem(kept, project, "Tree")->asLogic()->diagram(Job()); };

    setParameter(project, "lambda", "0.05");
    EXPECT_EQ(spaceNow(), space);
    EXPECT_EQ(diagramNow(), diagram);
    set(*find(project.models, "Tree"), "E1", {{"failure", "0.07"}});
    set(*find(project.models, "Pool"), "swap", {{"rate", "3"}});
    EXPECT_EQ(diagramNow(), diagram);
    EXPECT_EQ(spaceNow(), space);
    for (const QString rate : {"4", "5"}) { // No input changes here, only a constant of the net.
        setParameter(project, "a", "1");
        setParameter(project, "lambda", "0.01");
        set(*find(project.models, "Pool"), "swap", {{"rate", rate}});
        kept.use(project, Job(), [&](const Scope& scope) {
            EXPECT_CLOSE(scope.number(Expression::parse("unavailability(Pool)")),
                         valueOf(project, "unavailability(Pool)"), 1e-12);
        });
    }
    setParameter(project, "n", "3");
    EXPECT_NE(spaceNow(), space);
}

TEST(Revision, ItGoesOnAfterACancelledJob) {
    KeptEvaluator kept;
    const Project project = layeredProject();
    const Job job;
    const auto interrupted = [&](const Scope& scope) {
        scope.estimate(Expression::parse("availability(Tree)"));
        job.cancel();
        scope.estimate(Expression::parse("availability(Plant)"));
    };
    EXPECT_THROW(kept.use(project, job, interrupted), Cancelled);
    double down = 0;
    kept.use(project, Job(),
             [&](const Scope& scope) { down = scope.number(Expression::parse("unavailability(top)")); });
    EXPECT_CLOSE(down, valueOf(project, "unavailability(top)"), 1e-12);
}

} // namespace nines::test
