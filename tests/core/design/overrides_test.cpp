#include "core/analysis/hidden_parameters.h"
#include "core/analysis/solve.h"
#include "core/analysis/subjects.h"
#include "core/model/timing.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

/// Plant has A, with a repair rate of its own, and Rack, which has another and holds B and C. B has one more.
Project nestedOverrides() {
    Project project;
    project.parameters = {{"lambda", "0.01"}, {"MTTR", "1"}, {"mu", "1/MTTR"}};
    addChain(project, "Unit", "up>down lambda, down>up mu", {"down"});
    addBlocks(project, "Shelf", "source B C sink", useOf("Unit"));
    set(addBlocks(project, "Plant", "source A Rack sink", useOf("Unit")), "Rack", useOf("Shelf"));
    project.properties.set(study::mainModel, "Plant");
    const auto give = [&](const char* model, const char* node, const char* rate) {
        const Model& holder = requireModel(project, model);
        setOverride(project, {holder.id, holder.diagram.nodeNamed(node)->id}, {"mu", rate});
    };
    give("Plant", "A", "2");
    give("Plant", "Rack", "4");
    give("Shelf", "B", "8");
    return project;
}

double plantAvailability(double factor) {
    double availability = 1;
    for (const double mu : {2, 4, 8})
        availability *= factor * mu / (0.01 + factor * mu);
    return availability;
}

Outcome outcomeOf(const Project& project, const char* kind, const Bindings& options) {
    const Analysis& analysis = *findAnalysis(kind);
    Properties settings;
    for (const Binding& option : options)
        settings.set(*findField(analysis.options, option.name), option.expression);
    return runAnalysis(analysis, {project, settings, Job()});
}

double resultNamed(const Outcome& outcome, const QString& name) {
    const auto found = std::ranges::find(outcome.results, name, &Result::name);
    return found == outcome.results.end() ? NAN : found->estimate.value;
}

TEST(Overrides, HideTheParameterAndThoseThatDefineIt) {
    Project project = nestedOverrides();
    const auto hidden = overridingsThatHide(project, "availability(top)");
    EXPECT_EQ(usersInWords(project, hidden.value("mu")), "A, Rack, B");
    EXPECT_EQ(hidden.value("MTTR").size(), 3);
    EXPECT_FALSE(hidden.contains("lambda"));
    EXPECT_TRUE(overridingsThatHide(project, "availability(Unit)").isEmpty());

    setOverride(project, hidden.value("mu").first().use, {"mu", "2 * mu"});
    EXPECT_EQ(usersInWords(project, overridingsThatHide(project, "availability(top)").value("mu")), "Rack, B");
}

TEST(Overrides, AreNamedInEveryAnalysisThatTheyHideAParameterFrom) {
    const Project project = nestedOverrides();
    for (const auto& [kind, options] : std::initializer_list<std::pair<const char*, Bindings>>{
             {"sweep", {{"parameter", "mu"}}},
             {"family", {{"parameter", "lambda"}, {"second", "mu"}}},
             {"rank", {}},
             {"margins", {{"target", "0.9"}}}})
        EXPECT_MENTIONS(outcomeOf(project, kind, options).warnings.join(' '), "“mu” is overridden in A, Rack, B",
                        "--vary-overrides");
    EXPECT_ERROR(outcomeOf(project, "critical", {{"parameter", "mu"}, {"target", "0.9"}}), "no critical value",
                 "“mu” is overridden");
    EXPECT_EQ(outcomeOf(project, "sweep", {{"parameter", "lambda"}}).warnings.filter("overridden"), QStringList());
}

TEST(Overrides, FollowASweepInProportionAtAnyDepth) {
    const QString target = QString::number(plantAvailability(0.25), 'g', 17);
    for (const auto& [parameter, critical] : {std::pair{"mu", 0.25}, {"MTTR", 4.0}}) {
        const Outcome outcome = outcomeOf(nestedOverrides(), "critical",
                                          {{"parameter", parameter}, {"target", target}, {"vary-overrides", "true"}});
        EXPECT_CLOSE(resultNamed(outcome, parameter), critical, 1e-9);
    }
}

TEST(Overrides, GetRowsOfTheirOwnInARanking) {
    const Outcome outcome = outcomeOf(nestedOverrides(), "rank", {{"vary-overrides", "true"}});
    for (const auto& [name, mu] : {std::pair{"mu_A", 2.0}, {"mu_Rack", 4.0}, {"mu_B", 8.0}})
        EXPECT_CLOSE(resultNamed(outcome, name), 0.01 / (0.01 + mu), 1e-6) << name;
}

TEST(Instances, AreSolvedWithTheOverridesOfEveryBlockOnTheWay) {
    const Project project = nestedOverrides();
    const auto use = [&](const char* model, const char* node) {
        const Model& holder = requireModel(project, model);
        return Use{holder.id, holder.diagram.nodeNamed(node)->id};
    };
    for (const auto& [node, mu] : {std::pair{"B", 8.0}, {"C", 4.0}}) {
        const Viewpoint viewpoint{.uses = {use("Plant", "Rack"), use("Shelf", node)}};
        EXPECT_CLOSE(solveModel(project, requireModel(project, "Unit").id, Job(), viewpoint).availability->value,
                     mu / (0.01 + mu), 1e-13);
    }
}

TEST(Survival, LeadsWhereNothingIsRepaired) {
    Project project;
    project.properties.set(study::missionTime, "100 h");
    addChain(project, "Chain", "up>down 0.002", {"down"});
    set(addTree(project, "Demand", "Top = and A B", lifeOf("0.002")), "B",
        {{"behaviour", "probability"}, {"probability", "0.5"}});
    set(addTree(project, "Mixed", "Top = or C D", lifeOf("0.001")), "D", lifeOf("0.001", "1"));
    for (const auto& [name, reliability] :
         {std::pair{"Chain", std::exp(-0.2)}, {"Demand", 0.5 + 0.5 * std::exp(-0.2)}, {"Mixed", std::exp(-0.2)}}) {
        const Solution solution = solveModel(project, requireModel(project, name).id);
        ASSERT_TRUE(solution.survival) << name;
        EXPECT_CLOSE(solution.survival->reliability.value, reliability, 1e-10) << name;
        EXPECT_FALSE(solution.annotations.empty());
    }
    EXPECT_FALSE(solveModel(project, addTree(project, "Fixed", "Top = or E", chanceOf("0.1")).id).survival);
    EXPECT_CLOSE(resultNamed(outcomeOf(project, "solve", {}), "mttf(top)"), 500, 1e-12);
}

TEST(MeasureChoices, AllHaveAValue) {
    const Project project = example("monitoring-network");
    for (const char* name : {"S2", "Storage", "S3"}) {
        int count = 0;
        for (const auto& group : measureChoices(project, requireModel(project, name), false)) {
            for (const MeasureChoice& choice : group) {
                const QString& expression = (choice.choices.empty() ? choice : choice.choices.front()).expression;
                EXPECT_GT(valueOf(project, expression), 0) << expression.toStdString();
                ++count;
            }
        }
        EXPECT_GT(count, 13);
    }
}

} // namespace
} // namespace nines::test
