#pragma once

#include <algorithm>
#include <cmath>

namespace nines {

/// The pure operations of the language. Truth is 1 and falsehood 0; any other number counts as true.
enum class Operator {
    // One operand
    Negate,
    Not,
    Floor,
    Ceil,
    Round,
    Abs,
    Exp,
    Expm1,
    Ln,
    Log1p,
    Log10,
    Sqrt,
    Sin,
    Cos,
    Tan,
    // Two operands. `min(a, b, c)` is parsed as `min(min(a, b), c)`.
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Mod,
    Min,
    Max,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
    // Three operands, of which only the condition and the chosen branch are evaluated
    If,
};

/// Applies any operator but `If`. One with a single operand ignores `b`.
inline double apply(Operator op, double a, double b = 0) {
    switch (op) {
    case Operator::Negate: return -a;
    case Operator::Not: return double(a == 0);
    case Operator::Floor: return std::floor(a);
    case Operator::Ceil: return std::ceil(a);
    case Operator::Round: return std::round(a);
    case Operator::Abs: return std::abs(a);
    case Operator::Exp: return std::exp(a);
    case Operator::Expm1: return std::expm1(a);
    case Operator::Ln: return std::log(a);
    case Operator::Log1p: return std::log1p(a);
    case Operator::Log10: return std::log10(a);
    case Operator::Sqrt: return std::sqrt(a);
    case Operator::Sin: return std::sin(a);
    case Operator::Cos: return std::cos(a);
    case Operator::Tan: return std::tan(a);
    case Operator::Add: return a + b;
    case Operator::Subtract: return a - b;
    case Operator::Multiply: return a * b;
    case Operator::Divide: return a / b;
    case Operator::Power: return std::pow(a, b);
    case Operator::Mod: return a - b * std::floor(a / b);
    case Operator::Min: return std::isnan(b) ? b : std::min(a, b);
    case Operator::Max: return std::isnan(b) ? b : std::max(a, b);
    case Operator::Less: return double(a < b);
    case Operator::LessOrEqual: return double(a <= b);
    case Operator::Greater: return double(a > b);
    case Operator::GreaterOrEqual: return double(a >= b);
    case Operator::Equal: return double(a == b);
    case Operator::NotEqual: return double(a != b);
    case Operator::And: return double(a != 0 && b != 0);
    case Operator::Or: return double(a != 0 || b != 0);
    case Operator::If: break;
    }
    return NAN;
}

} // namespace nines
