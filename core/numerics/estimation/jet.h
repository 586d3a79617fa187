#pragma once

#include <array>
#include <cmath>

namespace nines::estimation {

/// A number with its first and second derivatives in two variables. A likelihood written with these yields its own
/// score and information, exact to rounding.
struct Jet {
    double value = 0;
    std::array<double, 2> slope{};
    std::array<double, 3> curvature{}; ///< in the first variable, mixed, and in the second

    Jet(double constant = 0) : value(constant) {}

    static Jet variable(double at, int index) {
        Jet jet(at);
        jet.slope.at(index) = 1;
        return jet;
    }

    Jet& operator+=(const Jet& other) {
        value += other.value;
        for (int i = 0; i < 2; ++i)
            slope[i] += other.slope[i];
        for (int i = 0; i < 3; ++i)
            curvature[i] += other.curvature[i];
        return *this;
    }

    bool isFinite() const {
        return std::isfinite(value + slope[0] + slope[1] + curvature[0] + curvature[1] + curvature[2]);
    }
};

/// f(x), given f and its first two derivatives at x.
inline Jet compose(const Jet& x, double f, double first, double second) {
    const auto [a, b] = x.slope;
    Jet result(f);
    result.slope = {first * a, first * b};
    result.curvature = {first * x.curvature[0] + second * a * a, first * x.curvature[1] + second * a * b,
                        first * x.curvature[2] + second * b * b};
    return result;
}

inline Jet operator*(double factor, const Jet& x) {
    Jet result(factor * x.value);
    result.slope = {factor * x.slope[0], factor * x.slope[1]};
    result.curvature = {factor * x.curvature[0], factor * x.curvature[1], factor * x.curvature[2]};
    return result;
}

inline Jet operator-(const Jet& x) {
    return -1.0 * x;
}

inline Jet operator+(Jet x, const Jet& y) {
    return x += y;
}

inline Jet operator-(Jet x, const Jet& y) {
    return x += -y;
}

inline Jet operator*(const Jet& x, const Jet& y) {
    Jet result = x.value * y + y.value * x;
    result.value = x.value * y.value;
    result.curvature[0] += 2 * x.slope[0] * y.slope[0];
    result.curvature[1] += x.slope[0] * y.slope[1] + x.slope[1] * y.slope[0];
    result.curvature[2] += 2 * x.slope[1] * y.slope[1];
    return result;
}

inline Jet operator/(const Jet& x, const Jet& y) {
    const double inverse = 1 / y.value;
    return x * compose(y, inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
}

inline Jet exp(const Jet& x) {
    const double power = std::exp(x.value);
    return compose(x, power, power, power);
}

inline Jet log(const Jet& x) {
    const double inverse = 1 / x.value;
    return compose(x, std::log(x.value), inverse, -inverse * inverse);
}

inline Jet log1p(const Jet& x) {
    const double inverse = 1 / (1 + x.value);
    return compose(x, std::log1p(x.value), inverse, -inverse * inverse);
}

/// 1 − exp(−x), at full precision for a small x, and 1 for an infinite one.
inline Jet oneMinusExp(const Jet& x) {
    const double rest = std::exp(-x.value);
    return rest == 0 ? Jet(1) : compose(x, -std::expm1(-x.value), rest, -rest);
}

} // namespace nines::estimation
