#pragma once

#include "core/expression/expression.h"
#include "core/expression/precise.h"

#include <optional>
#include <span>

namespace nines {

/// An expression of a net's marking, compiled. Each part that does not depend on the marking becomes an input, so that
/// one formula serves for all values of the parameters. It works in doubles, and again with all digits where they
/// cancel.
class Formula {
public:
    /// What the names of an expression mean. Those that look one up throw if there is none.
    class Symbols {
    public:
        virtual ~Symbols() = default;
        virtual int place(const QString& name) const = 0;
        virtual int transition(const QString& name) const = 0;
        /// What a name stands for, such as a named reward; no expression for a parameter.
        virtual Expression definition(const QString& name) const = 0;
        /// The input that will hold the value of a part.
        virtual int input(const Expression& part) = 0;
        /// The input that will hold what that one leaves over of the value.
        virtual int restOf(int input) = 0;
    };

    /// Answers `rate(T)` and `enabled(T)`.
    class Transitions {
    public:
        virtual ~Transitions() = default;
        virtual double rate(int transition, std::span<const int> marking) const = 0;
        virtual bool isEnabled(int transition, std::span<const int> marking) const = 0;
    };

    /// The indices that a formula reads, with repeats.
    struct Uses {
        std::vector<int> places;
        std::vector<int> inputs;
        std::vector<int> rates;
        std::vector<int> enablings;
    };

    explicit Formula(double constant = 0) : m_nodes{{.kind = Kind::Number, .number = constant}} {}
    Formula(const Expression& expression, Symbols& symbols);
    /// `rate(T)`.
    static Formula rateOf(int transition);

    /// Whether the expression has to be compiled, because it uses the marking or a definition.
    static bool isNeededFor(const Expression& expression, const Symbols& symbols);

    /// The value, if it is a plain number.
    std::optional<double> constant() const;
    Uses uses() const;
    /// The largest parts that read places and plain numbers, and nothing else. Beside `rate(T)` and `enabled(T)`, the
    /// formula sees the marking only through their values, whatever its inputs are.
    std::vector<Formula> markingParts() const;
    /// The places, if it is nothing but the sum of their tokens.
    std::optional<std::vector<int>> summedPlaces() const;

    bool operator==(const Formula&) const = default;

    double evaluate(std::span<const int> marking, std::span<const double> inputs,
                    const Transitions& transitions) const {
        return valueOf(m_nodes.back(), {marking, inputs, transitions});
    }

private:
    enum class Kind { Number, Input, Tokens, Rate, Enabled, Operation };

    struct Node {
        Kind kind = Kind::Number;
        Operator op = Operator::Add;
        int first = -1;  ///< an operand, or the index of the input, place or transition
        int second = -1; ///< an operand, or the input that holds an input's rest
        int third = -1;
        double number = 0;
        double rest = 0;

        bool operator==(const Node&) const = default;
    };

    struct Context {
        std::span<const int> marking;
        std::span<const double> inputs;
        const Transitions& transitions;
    };

    class Compiler;

    double valueOf(const Node& node, const Context& context) const {
        switch (node.kind) {
        case Kind::Number: return node.number;
        case Kind::Input: return context.inputs[std::size_t(node.first)];
        case Kind::Tokens: return context.marking[std::size_t(node.first)];
        default: return compute(node, context);
        }
    }
    double compute(const Node& node, const Context& context) const;
    Precise preciseValueOf(const Node& node, const Context& context) const;

    std::vector<Node> m_nodes; ///< operands first, the root last
};

} // namespace nines
