// PRISM refuses a command that, in any valuation that satisfies its guard, leaves a range or has a rate of 0.

#include "core/evaluation/evaluator.h"
#include "core/io/xml.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <QRegularExpression>

#include <set>

namespace nines::test {
namespace {

/// A written module, with its expressions turned into ours.
class PrismModule {
public:
    using Valuation = std::vector<int>;

    explicit PrismModule(const QString& text) {
        const auto each = [&](const char* pattern) { return QRegularExpression(pattern).globalMatch(text); };
        Project constants;
        for (const QRegularExpressionMatch& match : each(R"(const double (\w+) = (.*);)"))
            constants.parameters.append({match.captured(1), ours(match.captured(2))});
        m_evaluator.emplace(constants);
        for (const QRegularExpressionMatch& match : each(R"((\w+) : \[0\.\.(\d+)\] init (\d+);)")) {
            m_names << match.captured(1);
            m_bounds.push_back(match.captured(2).toInt());
            m_initial.push_back(match.captured(3).toInt());
        }
        for (const QRegularExpressionMatch& match : each(R"(\[\w*\] (.*) -> (.*?) : (.*);)")) {
            Command& command = m_commands.emplace_back(Expression::parse(ours(match.captured(1))),
                                                       Expression::parse(ours(match.captured(2))));
            for (qsizetype i = 0; i < m_names.size(); ++i) {
                if (match.captured().contains(m_names[i]))
                    command.variables.push_back(std::size_t(i));
            }
            for (const QString& update : match.captured(3).split(" & ")) {
                if (update != u"true")
                    command.updates.emplace_back(m_names.indexOf(update.section('\'', 0, 0).mid(1)),
                                                 Expression::parse(ours(update.section('=', 1).chopped(1))));
            }
        }
    }

    /// How many valuations PRISM would refuse. Each command is tried on all those of the variables that it mentions.
    int faults() {
        int count = 0;
        for (const Command& command : m_commands) {
            Valuation valuation(m_bounds.size());
            for (bool more = true; more;) {
                count += int(isEnabled(command, valuation) && !successor(command, valuation));
                more = std::ranges::any_of(command.variables, [&](std::size_t digit) {
                    valuation[digit] = (valuation[digit] + 1) % (m_bounds[digit] + 1);
                    return valuation[digit] > 0;
                });
            }
        }
        return count;
    }

    double reachable() {
        std::set<Valuation> seen = {m_initial};
        for (std::vector<Valuation> open = {m_initial}; !open.empty();) {
            const Valuation valuation = open.back();
            open.pop_back();
            for (const Command& command : m_commands) {
                const auto next = isEnabled(command, valuation) ? successor(command, valuation) : std::nullopt;
                if (next && seen.insert(*next).second)
                    open.push_back(*next);
            }
        }
        return double(seen.size());
    }

private:
    struct Command {
        Command(Expression condition, Expression speed) : guard(std::move(condition)), rate(std::move(speed)) {}

        Expression guard;
        Expression rate;
        std::vector<std::pair<std::size_t, Expression>> updates;
        std::vector<std::size_t> variables;
    };

    static QString ours(QString text) {
        static const QRegularExpression equals("(?<![<>!])=");
        return text.replace(equals, "==").replace("&", " and ").replace("|", " or ").replace("!(", "not (");
    }

    Scope scopeOf(const Command& command, const Valuation& valuation) {
        Scope scope = m_evaluator->scope();
        for (const std::size_t i : command.variables)
            scope = scope.with(m_names[qsizetype(i)], valuation[i]);
        return scope;
    }

    bool isEnabled(const Command& command, const Valuation& valuation) {
        return scopeOf(command, valuation).number(command.guard) != 0;
    }

    /// Nothing if the command is at fault there.
    std::optional<Valuation> successor(const Command& command, Valuation valuation) {
        const Scope scope = scopeOf(command, valuation);
        for (const auto& [variable, value] : command.updates) {
            valuation[variable] = int(scope.number(value));
            if (valuation[variable] < 0 || valuation[variable] > m_bounds[variable])
                return std::nullopt;
        }
        return scope.number(command.rate) > 0 ? std::optional(valuation) : std::nullopt;
    }

    std::optional<Evaluator> m_evaluator;
    QStringList m_names;
    Valuation m_bounds;
    Valuation m_initial;
    std::vector<Command> m_commands;
};

void expectPrismAccepts(const Project& project) {
    const QString text = exportAs("prism", project).bytes;
    PrismModule written(text);
    EXPECT_EQ(written.faults(), 0) << qPrintable(text);
    EXPECT_EQ(written.reachable(), valueOf(project, "states(top)")) << qPrintable(text);
}

TEST(PrismRanges, TheEnumerationFindsBothFaults) {
    EXPECT_EQ(PrismModule("x : [0..2] init 0;\n[up] true -> (1) : (x'=x + 1);").faults(), 1);
    EXPECT_EQ(PrismModule("x : [0..2] init 0;\n[stay] x < 2 -> (x * 3) : true;").faults(), 1);
}

TEST(PrismRanges, HoldInTheBenchmarkNets) {
    expectPrismAccepts(benchmarkNet("kanban", 1));
    expectPrismAccepts(benchmarkNet("cluster", 2));
    expectPrismAccepts(benchmarkNet("tandem", 5));
}

TEST(PrismRanges, HoldWhereRatesAndMultiplicitiesFollowTheMarking) {
    Project project;
    addNet(project, "Store", "Full=3, Empty, Flag",
           {"use: Full -> Empty | rate=#Full - #Flag; guard=#Flag == 0 or #Empty < 2",
            "refill: Empty:#Empty -> Full:3 - #Full | rate=#Empty", "raise: !Flag -> Flag | rate=1",
            "lower: Flag -> | rate=2; servers=inf", "never: Full -> Empty | rate=0"});
    expectPrismAccepts(project);
}

TEST(PrismRanges, AStateWhoseRatesAreZeroHasNoCommandEnabled) {
    Project project;
    project.parameters.append(Parameter{"mu", "0"});
    addChain(project, "Unit", "up>down 1, down>up mu", {"down"});
    expectPrismAccepts(project);
}

TEST(Pnml, AnInhibitorArcIsMarkedForPipeAndForPm4Py) {
    const Exported exported = exportAs("pnml", openFaultCase("inhibitor.nines.json").project);
    const XmlElement root = parseXml({"net.pnml", exported.bytes});
    const XmlElement& arc = root.child("net").child("page").children.back();
    EXPECT_EQ(arc.child("arctype").child("text").text, "inhibitor");
    EXPECT_EQ(arc.child("type").attribute("value"), "inhibitor");
    const Opened opened = openBytes(exported.bytes);
    EXPECT_CLOSE(valueOf(opened.project, "reward(top, #q)"), 11.0 / 15, 1e-12);
    EXPECT_EQ(opened.summary, QStringList());
}

} // namespace
} // namespace nines::test
