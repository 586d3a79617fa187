#include "core/expression/precise.h"

#include <array>
#include <charconv>
#include <limits>
#include <numbers>
#include <string_view>

namespace nines {
namespace {

constexpr double halfUlp = std::numeric_limits<double>::epsilon() / 2;
/// Functions are worked out in long double, to within a few units of its last place.
constexpr double functionRounding = 4 * double(std::numeric_limits<long double>::epsilon());
constexpr Precise unity{1};

/// Knuth's sum, whose rest is exact.
Precise exactSum(double a, double b, double rounding = 0) {
    const double sum = a + b;
    const double fromB = sum - a;
    return std::isfinite(sum) ? Precise{sum, (a - (sum - fromB)) + (b - fromB), rounding} : Precise{sum};
}

Precise opposite(const Precise& a) {
    return {-a.value, -a.rest, a.rounding};
}

Precise plus(const Precise& a, const Precise& b) {
    const Precise leading = exactSum(a.value, b.value);
    const Precise rests = exactSum(a.rest, b.rest);
    const Precise small = exactSum(leading.rest, rests.value);
    return exactSum(leading.value, small.value, a.rounding + b.rounding + std::abs(rests.rest) + std::abs(small.rest));
}

Precise minus(const Precise& a, const Precise& b) {
    return plus(a, opposite(b));
}

Precise times(const Precise& a, const Precise& b) {
    const double product = a.value * b.value;
    if (!std::isfinite(product))
        return {product};
    const double lost = std::fma(a.value, b.value, -product);
    const double first = a.value * b.rest;
    const double second = a.rest * b.value;
    const double crossed = std::abs(first) + std::abs(second);
    const double own = crossed == 0 ? 0 : halfUlp * (3 * crossed + std::abs(lost)) + std::abs(a.rest * b.rest);
    return exactSum(product, lost + (first + second),
                    own + a.rounding * (std::abs(b.value) + b.rounding) + b.rounding * std::abs(a.value));
}

Precise over(const Precise& a, const Precise& b) {
    const double quotient = a.value / b.value;
    if (!std::isfinite(quotient) || !std::isfinite(b.value))
        return {quotient};
    const Precise left = minus(a, times({quotient}, b));
    const double rest = left.value / b.value;
    return exactSum(quotient, rest, left.rounding / std::abs(b.value) + 3 * halfUlp * std::abs(rest));
}

Precise wholePower(Precise base, int exponent) {
    Precise result = unity;
    for (int left = std::abs(exponent); left > 0; left /= 2) {
        if (left % 2 == 1)
            result = times(result, base);
        if (left > 1)
            base = times(base, base);
    }
    return exponent < 0 ? over(unity, result) : result;
}

long double widened(const Precise& a) {
    return static_cast<long double>(a.value) + a.rest;
}

/// `result` is `op` of the widened `a`.
Precise ofFunction(Operator op, const Precise& a, long double result) {
    const auto value = double(result);
    if (!std::isfinite(value))
        return {value};
    const double argumentError = a.rounding + std::min(std::abs(a.rest), functionRounding * std::abs(a.value));
    return {value, double(result - value),
            functionRounding * std::abs(value) + propagatedError(op, {a.value, argumentError}, {}, value)};
}

Precise exponential(const Precise& x) {
    return std::abs(x.value) < 0.5 ? plus(unity, ofFunction(Operator::Expm1, x, std::expm1(widened(x))))
                                   : ofFunction(Operator::Exp, x, std::exp(widened(x)));
}

Precise logarithm(const Precise& x) {
    const Precise excess = minus(x, unity);
    return std::abs(excess.value) < 0.5 ? ofFunction(Operator::Log1p, excess, std::log1p(widened(excess)))
                                        : ofFunction(Operator::Ln, x, std::log(widened(x)));
}

Precise squareRoot(const Precise& x) {
    const double root = std::sqrt(x.value);
    if (!(root > 0))
        return {root, 0, std::sqrt(x.rounding)};
    const Precise left = minus(x, times({root}, {root}));
    const double rest = left.value / (2 * root);
    return exactSum(root, rest, left.rounding / (2 * root) + 3 * halfUlp * std::abs(rest));
}

Precise cosine(const Precise& x) {
    if (std::abs(x.value) > 0.5)
        return ofFunction(Operator::Cos, x, std::cos(widened(x)));
    const Precise half = times(x, {0.5});
    const Precise sine = ofFunction(Operator::Sin, half, std::sin(widened(half)));
    return minus(unity, times({2}, times(sine, sine)));
}

Precise raised(const Precise& base, const Precise& exponent) {
    constexpr double mostMultiplied = 1024;
    const double plain = std::pow(base.value, exponent.value);
    const bool isWhole = exponent.rest == 0 && exponent.value == std::floor(exponent.value);
    if (isWhole && std::abs(exponent.value) <= mostMultiplied && std::isnormal(plain))
        return wholePower(base, int(exponent.value));
    if (base.value > 0)
        return exponential(times(exponent, logarithm(base)));
    if (base.value < 0 && isWhole)
        return times(raised(opposite(base), exponent), {std::copysign(1.0, plain)});
    return {plain, 0, plain == 0 ? std::pow(base.rounding, exponent.value) : 0};
}

/// Drops the digits that are no more than rounding.
Precise settled(const Precise& a) {
    if (a.value != 0 && std::abs(a.value) <= a.rounding)
        return {0, 0, a.rounding + std::abs(a.value)};
    return std::abs(a.rest) <= a.rounding ? Precise{a.value, 0, a.rounding + std::abs(a.rest)} : a;
}

Precise modulo(Precise left, const Precise& divisor) {
    // A quotient of more digits than a double holds is taken off in several rounds.
    constexpr int mostRounds = 45;
    for (int round = 0; round < mostRounds; ++round) {
        const double quotient = std::trunc(over(left, divisor).value);
        if (quotient == 0 || !std::isfinite(quotient))
            return quotient != 0 ? Precise{NAN} : left.value / divisor.value < 0 ? plus(left, divisor) : left;
        left = settled(minus(left, times(divisor, {quotient})));
    }
    return left;
}

Precise applyToFinite(Operator op, const Precise& a, const Precise& b) {
    const bool isLess = a.value < b.value || (a.value == b.value && a.rest < b.rest);
    switch (op) {
    case Operator::Negate: return opposite(a);
    case Operator::Abs: return std::signbit(a.value) ? opposite(a) : a;
    case Operator::Exp: return exponential(a);
    case Operator::Expm1:
        return std::abs(a.value) < 0.5 ? ofFunction(op, a, std::expm1(widened(a))) : minus(exponential(a), unity);
    case Operator::Ln: return logarithm(a);
    case Operator::Log1p:
        return std::abs(a.value) < 0.5 ? ofFunction(op, a, std::log1p(widened(a))) : logarithm(plus(unity, a));
    case Operator::Log10: return over(logarithm(a), logarithm({10}));
    case Operator::Sqrt: return squareRoot(a);
    case Operator::Sin: return ofFunction(op, a, std::sin(widened(a)));
    case Operator::Cos: return cosine(a);
    case Operator::Tan: return ofFunction(op, a, std::tan(widened(a)));
    case Operator::Add: return plus(a, b);
    case Operator::Subtract: return minus(a, b);
    case Operator::Multiply: return times(a, b);
    case Operator::Divide: return over(a, b);
    case Operator::Power: return raised(a, b);
    case Operator::Mod: return modulo(a, b);
    case Operator::Min: return isLess ? a : b;
    case Operator::Max: return isLess ? b : a;
    default: {
        const double result = apply(op, a.value, b.value);
        return {result, 0, propagatedError(op, {a.value, a.rounding}, {b.value, b.rounding}, result)};
    }
    }
}

char characterOf(char c) {
    return c;
}

char characterOf(QChar c) {
    return c.toLatin1();
}

template <class Text>
Precise readDecimal(const Text& text, double nearest) {
    // Beyond these, a power of ten or its rest would leave the range of a double.
    constexpr int widestExponent = 280;
    constexpr int mostDigits = 200;
    if (std::ssize(text) > mostDigits)
        return {nearest};
    Precise digits;
    int exponent = 0;
    bool isFraction = false;
    auto next = text.begin();
    for (; next != text.end() && characterOf(*next) != 'e' && characterOf(*next) != 'E'; ++next) {
        const char c = characterOf(*next);
        if (c < '0' || c > '9') {
            isFraction |= c == '.';
            continue;
        }
        const Precise digit{double(c - '0')};
        digits = digits.value < 1e14 ? Precise{10 * digits.value + digit.value} : plus(times(digits, {10}), digit);
        exponent -= int(isFraction);
    }
    int power = 0;
    int sign = 1;
    for (; next != text.end() && power <= widestExponent + mostDigits; ++next) {
        const char c = characterOf(*next);
        sign = c == '-' ? -1 : sign;
        power = c >= '0' && c <= '9' ? 10 * power + (c - '0') : power;
    }
    exponent += sign * power;
    if (std::abs(exponent) > widestExponent || !std::isnormal(nearest))
        return {nearest};
    const Precise scale = wholePower({10}, std::abs(exponent));
    const Precise size = exponent < 0 ? over(digits, scale) : times(digits, scale);
    const Precise left = minus(nearest < 0 ? opposite(size) : size, {nearest});
    return {nearest, left.value, left.rounding + std::abs(left.rest)};
}

bool isSmallWhole(double value) {
    return std::abs(value) < 1e15 && value == std::floor(value);
}

} // namespace

Precise Precise::ofDecimal(QStringView text, double nearest) {
    constexpr int digitsOfADouble = 15;
    return isSmallWhole(nearest) && text.size() <= digitsOfADouble ? Precise{nearest} : readDecimal(text, nearest);
}

Precise Precise::asWritten(double value) {
    if (isSmallWhole(value) || !std::isfinite(value))
        return {value};
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific).ptr;
    return readDecimal(std::string_view(text.data(), end), value);
}

double Precise::complement() const {
    return (1 - value) - rest;
}

Precise apply(Operator op, const Precise& a, const Precise& b) {
    if (std::isfinite(a.value) && std::isfinite(b.value)) {
        const Precise result = applyToFinite(op, a, b);
        if (std::isfinite(result.value) && std::isfinite(result.rounding))
            return settled(result);
    }
    const double plain = apply(op, a.value, b.value);
    if (op == Operator::Min || op == Operator::Max)
        return plain == a.value ? a : plain == b.value ? b : Precise{plain};
    return {plain};
}

double propagatedError(Operator op, Inexact a, Inexact b, double result) {
    const auto scaled = [](double error, double slope) { return error == 0 ? 0 : error * std::abs(slope); };
    switch (op) {
    case Operator::Add:
    case Operator::Subtract: return a.error + b.error;
    case Operator::Multiply: return scaled(a.error, b.value) + scaled(b.error, a.value) + a.error * b.error;
    case Operator::Divide: return scaled(a.error, 1 / b.value) + scaled(b.error, result / b.value);
    case Operator::Power:
        if (a.value == 0)
            return b.value > 0 ? std::pow(a.error, b.value) : 0;
        return scaled(a.error, b.value * std::pow(a.value, b.value - 1)) +
               scaled(b.error, result * std::log(std::abs(a.value)));
    case Operator::Mod: return a.error + scaled(b.error, a.value / b.value);
    case Operator::Min:
    case Operator::Max:
        return std::abs(a.value - b.value) <= a.error + b.error ? std::max(a.error, b.error)
               : result == a.value                              ? a.error
                                                                : b.error;
    case Operator::Negate:
    case Operator::Abs:
    case Operator::Sin:
    case Operator::Cos: return a.error;
    case Operator::Floor:
    case Operator::Ceil:
    case Operator::Round: return a.error < 0.5 ? 0 : a.error + 1;
    case Operator::Tan: return scaled(a.error, 1 + result * result);
    case Operator::Exp:
    case Operator::Expm1: return scaled(a.error, std::exp(a.value));
    case Operator::Ln: return scaled(a.error, 1 / a.value);
    case Operator::Log1p: return scaled(a.error, 1 / (1 + a.value));
    case Operator::Log10: return scaled(a.error, 1 / (a.value * std::numbers::ln10));
    case Operator::Sqrt: return result == 0 ? std::sqrt(a.error) : scaled(a.error, 0.5 / result);
    default: return 0;
    }
}

} // namespace nines
