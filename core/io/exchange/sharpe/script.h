#pragma once

#include "core/expression/operators.h"
#include "core/support/error.h"

#include <QSet>
#include <QStringList>

#include <optional>
#include <vector>

/// The SHARPE input language, after Sahner and Trivedi's "SHARPE Language Description" and the files of its later
/// versions. A file is parsed into a `Script`, which is then run symbolically to give a project.
namespace nines::exchange::sharpe {

/// A built-in function that asks about a model: `name([time;] model[, subject][; arguments])`.
struct Question {
    enum class Kind {
        StateProbability,
        StateReward,
        Reward,
        Accumulated,
        MeanReward,
        RewardAtAbsorption,
        Transient,
        Value,
        Mean,
        Variance,
        MassAtZero,
        MassAtInfinity,
        MassBetween,
        TopProbability,
        Birnbaum,
        Criticality,
        Structural,
        Tokens,
        Empty,
        Throughput,
        Utilisation,
        MeanTokens,
        MeanThroughput,
        Distribution,
        RewardDistribution,
    };

    const char* name;
    Kind kind;
    bool takesTime = false;
    bool takesFunction = false; ///< the subject is a reward function, and follows a semicolon
};

struct Formula {
    enum class Kind {
        Number,
        Name,
        Operation,
        Call,     ///< of the function or distribution `name`
        Label,    ///< the name of an element: the operands, put together
        Text,     ///< a literal part of a label, in `name`
        Tokens,   ///< of the place in the one operand
        Enabled,  ///< likewise of a transition
        Rate,     ///< likewise
        Question, ///< about the model `name`; the operands are the time, the subject and the model's arguments
        Absent,   ///< a time or a subject that is left out
    };

    Kind kind = Kind::Absent;
    double number = 0;
    QString name;
    Operator op = Operator::Add;
    const Question* question = nullptr;
    std::vector<Formula> operands;
    int height = 1;

    explicit operator bool() const { return kind != Kind::Absent; }
};

struct Origin {
    QStringList files; ///< each includes the next, and the last holds the line
    int line = 0;

    Location location() const { return Location::inFile(files.last(), line); }
};

/// A line of a model, or a loop of such lines.
struct Row {
    Origin origin;
    bool isLoop = false;
    QString keyword; ///< for a loop, the name of its counter
    std::vector<Formula> labels;
    std::vector<Formula> values;
    Formula guard;
    Formula priority;
    std::vector<Row> body;
};
using Section = std::vector<Row>;

enum class ModelKind { Chain, Block, Tree, Graph, Net };

/// What the transitions of a chain carry.
enum class ChainTiming {
    Rates,         ///< `markov`
    Conditional,   ///< `semimark`: the distribution that each would have alone, so those that leave a state race
    Unconditional, ///< `semimark … uncond`: the probability of leaving by that way within a time, which is the kernel
};

struct Statement {
    enum class Kind { Bind, Var, Func, Poly, Model, Expr, Eval, Cdf, Loop, While, If };

    Kind kind = Kind::Expr;
    Origin origin;
    QString name;
    QStringList parameters;
    QSet<QString> sizes; ///< the names that a model's loops, sums and element names depend on
    std::vector<Formula> values;
    QStringList texts;           ///< of the values, as written
    std::vector<Statement> body; ///< a function gives the last `Expr` that it comes to
    std::vector<Statement> otherwise;
    ModelKind modelKind = ModelKind::Chain;
    ChainTiming timing = ChainTiming::Rates;
    /// A chain's transitions, rewards and initial probabilities; a net's six; or the only one.
    std::vector<Section> sections;
};

struct Script {
    std::vector<Statement> statements;
    QStringList variables; ///< every name that is bound or defined
    QStringList models;
    QStringList remarks; ///< the comment at the head, and what `echo` prints
    QStringList summary;
};

class Lines;

Script parseScript(Lines lines);
bool looksLikeScript(const QString& text);

/// Runs `work`, and gives the line to its errors.
template <class Work>
decltype(auto) atLine(const Origin& origin, Work&& work) {
    try {
        return work();
    } catch (Error& error) {
        error.locate(origin.location());
        throw;
    }
}

} // namespace nines::exchange::sharpe
