#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace nines::markov {

/// A number that is not negative, with the precision of a double and no limit to its range. The far end of a long
/// queue can be 1e100000 times less likely than the near end.
class WideNumber {
public:
    WideNumber(double value = 0) : WideNumber(value, 0) {}

    explicit operator double() const { return shifted(m_exponent); }
    bool operator==(const WideNumber&) const = default;

    WideNumber operator*(const WideNumber& other) const {
        return {m_fraction * other.m_fraction, m_exponent + other.m_exponent};
    }
    WideNumber operator/(const WideNumber& other) const {
        return {m_fraction / other.m_fraction, m_exponent - other.m_exponent};
    }
    WideNumber& operator+=(const WideNumber& other) {
        const std::int64_t top = std::max(m_exponent, other.m_exponent);
        return *this = {shifted(m_exponent - top) + other.shifted(other.m_exponent - top), top};
    }

private:
    static constexpr std::int64_t exponentOfZero = -(std::int64_t(1) << 60);

    WideNumber(double value, std::int64_t exponent) {
        int own = 0;
        m_fraction = std::frexp(value, &own);
        m_exponent = value == 0 ? exponentOfZero : exponent + own;
    }

    double shifted(std::int64_t bits) const {
        constexpr std::int64_t beyondDouble = 1100;
        return std::ldexp(m_fraction, int(std::clamp(bits, -beyondDouble, beyondDouble)));
    }

    double m_fraction;
    std::int64_t m_exponent;
};

} // namespace nines::markov
