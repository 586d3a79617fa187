#include "core/evaluation/evaluator.h"
#include "core/model/edits.h"
#include "core/notations/tree/tree_notation.h"
#include "core/support/numbers.h"
#include "tests/core/dynamic/by_the_manual.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <cmath>
#include <random>
#include <set>
#include <stdexcept>

namespace nines::test {
namespace {

using manual::Element;
using manual::Tree;

class TreeMaker {
public:
    explicit TreeMaker(unsigned seed) : m_random(seed), m_isRepaired(below(2) == 0) {}

    Tree make() {
        for (int count = 3 + below(3); count > 0; --count)
            addEvent();
        for (int count = 1 + below(3); count > 0; --count)
            addGate(someOf(2 + int(below(4) == 0)));
        // What is left over goes under the top, but for one that may be only a trigger.
        std::vector<int> loose(m_loose.begin(), m_loose.end());
        std::ranges::shuffle(loose, m_random);
        if (loose.size() > 2 && below(3) == 0)
            loose.pop_back();
        if (loose.size() > 1)
            addGate(loose);
        m_tree.top = m_outputs - 1;
        for (int count = below(3); count > 0; --count) {
            // Which failure of time 0 a constraint holds back is a matter of order.
            const std::string kind = m_mayStartFailed ? "dependency" : oneOf({"dependency", "sequence", "mutex"});
            m_tree.elements.push_back(
                {.kind = kind, .inputs = someOf(2 + int(below(3) == 0)), .chance = oneOf({1.0, 0.4})});
        }
        return m_tree;
    }

private:
    int below(std::size_t count) { return int(m_random() % count); }

    template <class Value>
    Value oneOf(std::initializer_list<Value> values) {
        return values.begin()[below(values.size())];
    }

    /// Mostly those that have no gate above them yet.
    std::vector<int> someOf(int count) {
        std::vector<int> chosen;
        while (std::ssize(chosen) < count) {
            const int candidate = below(m_outputs);
            if (std::ranges::count(chosen, candidate) == 0 && (m_loose.contains(candidate) || below(3) == 0))
                chosen.push_back(candidate);
        }
        return chosen;
    }

    void add(const Element& element) {
        for (const int input : element.inputs)
            m_loose.erase(input);
        m_loose.insert(m_outputs++);
        m_tree.elements.push_back(element);
    }

    void addEvent() {
        if (below(10) == 0) {
            m_mayStartFailed = true;
            add({.chance = 0.3});
            return;
        }
        add({.rate = oneOf({1.0, 1.0, 2.0}),
             .phases = 1 + int(below(8) == 0),
             .repairRate = m_isRepaired && below(4) > 0 ? 1.5 : 0,
             .dormancy = oneOf({0.0, 0.5, 1.0})});
    }

    void addGate(std::vector<int> inputs) {
        const std::string kind =
            below(10) == 0 ? oneOf({"not", "xor"}) : oneOf({"and", "or", "vote", "pand", "por", "spare", "spare"});
        inputs.resize(kind == "not" ? 1 : inputs.size());
        add({.kind = kind, .inputs = inputs, .isStrict = below(2) == 0, .needed = 2});
    }

    std::mt19937 m_random;
    bool m_isRepaired;
    bool m_mayStartFailed = false;
    Tree m_tree;
    int m_outputs = 0;
    std::set<int> m_loose;
};

Bindings propertiesOf(const Element& element) {
    if (element.kind == "basic" && element.rate == 0)
        return chanceOf(exactText(element.chance));
    if (element.kind == "basic") {
        return lifeOf(QString("erlang(%1, %2)").arg(element.phases).arg(element.rate), exactText(element.repairRate)) +
               Bindings{{"dormancy", exactText(element.dormancy)}};
    }
    if (element.kind == "pand" || element.kind == "por")
        return {{"strict", element.isStrict ? "true" : "false"}};
    if (element.kind == "vote")
        return {{"k", QString::number(element.needed)}};
    return element.kind == "dependency" ? Bindings{{"chance", exactText(element.chance)}} : Bindings();
}

/// The tree as a project, and in words for a failure's message.
std::pair<Project, QString> drawn(const Tree& tree) {
    const auto nameOf = [](int index) { return "E" + QString::number(index); };
    Project project;
    Model& model = addModel(project, tree::id, "Tree");
    model.diagram = {};
    model.properties.set(tree::top, nameOf(tree.top));
    QString words = "top " + nameOf(tree.top);
    for (int index = 0; const Element& element : tree.elements) {
        const QString name = nameOf(index++);
        put(model, element.kind.c_str(), name, propertiesOf(element));
        words += "; " + name + ' ' + element.kind.c_str();
        for (const Binding& property : propertiesOf(element))
            words += property.name == u"behaviour" ? "" : ' ' + property.name.left(3) + '=' + property.expression;
        for (const int input : element.inputs) {
            join(model, name, nameOf(input));
            words += ' ' + nameOf(input);
        }
    }
    return {project, words};
}

constexpr double horizon = 0.8;

testing::AssertionResult agree(const Project& project, const QString& target, const manual::Answers& expected) {
    Evaluator evaluator(project);
    for (const auto& [measure, value] :
         {std::pair("unavailability", expected.unavailability), std::pair("unreliability", expected.unreliability)}) {
        const Estimate found = evaluator.evaluate(QString("%1(%2, %3)").arg(measure, target).arg(horizon));
        if (!(std::abs(found.value - value) <= 1e-10 * value + 1e-15))
            return testing::AssertionFailure() << measure << " is " << found.value << ", and not " << value;
    }
    return testing::AssertionSuccess();
}

} // namespace

// Other trees are drawn with --gtest_random_seed.
TEST(ByTheManual, RandomTreesMeanWhatItSays) {
    constexpr int rounds = 500;
    const int first = rounds * GTEST_FLAG_GET(random_seed);
    int agreed = 0;
    for (int seed = first; seed < first + rounds; ++seed) {
        const Tree tree = TreeMaker(seed).make();
        const auto [project, words] = drawn(tree);
        const int element = seed % 3 == 0 && tree.elements[tree.top - 1].kind != "basic" ? tree.top - 1 : tree.top;
        const QString name = "E" + QString::number(element);
        try {
            const QString notes = estimateOf(project, QString("unavailability(%1, 0)").arg(name)).notes.join(' ');
            const testing::AssertionResult result = agree(project, name, manual::solve(tree, element, horizon));
            agreed += int(bool(result));
            // The manual leaves a race open, but promises a note.
            EXPECT_TRUE(result || notes.contains("depend on the order"))
                << "seed " << seed << ", " << name.toStdString() << ": " << result.message() << " in "
                << words.toStdString();
        } catch (const Error& error) {
            EXPECT_THAT(error.what(), testing::ContainsRegex("its own trigger|A spare has no measures"));
        } catch (const std::domain_error&) {
            continue; // in a part that does not bear on the element
        }
    }
    EXPECT_GT(agreed, 0.8 * rounds);
}

TEST(ByTheManual, ASpareThatReachesTheTopNeverSleepsInAPartEither) {
    Project project;
    addTree(project, "T", "Top = and G S; G = spare P S", lifeOf("1") + Bindings{{"dormancy", "0"}});
    EXPECT_CLOSE(valueOf(project, "mttf(Top)"), 1.5, 1e-12);
    EXPECT_CLOSE(valueOf(project, "mttf(G)"), 1.5, 1e-12);
}

TEST(ByTheManual, ALoopThatLeavesTheStartOpenIsRefused) {
    Project project;
    addTree(project, "T", "Top = or A N; N = not B; D = dependency Top A", chanceOf("0.3"))
        .properties.set(tree::top, "Top");
    EXPECT_ERROR(valueOf(project, "unavailability(top)"), "failed at time 0");
}

TEST(ByTheManual, StandbyBlocksMeanWhatItSays) {
    std::mt19937 random(1);
    for (int round = 0; round < 100; ++round) {
        const int copies = 2 + int(random() % 4);
        const manual::Standby block{.copies = copies,
                                    .needed = 1 + int(random() % copies),
                                    .rate = 1,
                                    .repairRate = 1.5 * double(random() % 3),
                                    .ageing = 0.5 * double(random() % 3),
                                    .switchOver = 0.25 * double(random() % 5)};
        Project project;
        set(addBlocks(project, "M", "source A sink", lifeOf("1", exactText(block.repairRate))), "A",
            {{"redundancy", "standby"},
             {"copies", QString::number(block.copies)},
             {"required", QString::number(block.needed)},
             {"standby-dormancy", exactText(block.ageing)},
             {"switch", exactText(block.switchOver)}});
        EXPECT_TRUE(agree(project, "top", manual::solve(block, horizon))) << "round " << round;
    }
}

} // namespace nines::test
