#include "core/numerics/logic/k_of_n.h"

#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>

namespace nines::logic {
namespace {

/// Up to this many copies the terms are simply added up.
constexpr int fewCopies = 24;

double power(double base, int exponent) {
    double result = 1;
    for (; exponent > 0; exponent /= 2, base *= base) {
        if (exponent % 2 == 1)
            result *= base;
    }
    return result;
}

} // namespace

double binomial(int n, int k) {
    long double result = 1; // the product before each division needs a few bits more than the result
    for (int i = 1; i <= std::min(k, n - k); ++i) {
        result = result * (n - i + 1) / i;
        if (result > std::numeric_limits<double>::max())
            return infinity;
    }
    return double(result);
}

UpDown kOfN(UpDown copy, int copies, int required) {
    if (copies == 1)
        return copy;
    UpDown group{0, 0};
    if (copies <= fewCopies) {
        double ways = 1;
        for (int working = 0; working <= copies; ++working) {
            (working >= required ? group.up : group.down) +=
                ways * power(copy.up, working) * power(copy.down, copies - working);
            ways = ways * (copies - working) / (working + 1);
        }
        return group;
    }
    // A binomial tail is an incomplete beta function, which is given the smaller side.
    const double fatal = copies - required + 1;
    const double needed = required;
    if (copy.down < copy.up)
        return {boost::math::ibetac(fatal, needed, copy.down), boost::math::ibeta(fatal, needed, copy.down)};
    return {boost::math::ibeta(needed, fatal, copy.up), boost::math::ibetac(needed, fatal, copy.up)};
}

double kOfNSlope(UpDown copy, int copies, int required) {
    if (copies <= fewCopies || copy.up == 0 || copy.down == 0) {
        const double others = power(copy.up, required - 1) * power(copy.down, copies - required);
        return others == 0 ? 0 : copies * binomial(copies - 1, required - 1) * others;
    }
    const double fatal = copies - required + 1;
    const double needed = required;
    return copy.down < copy.up ? boost::math::ibeta_derivative(fatal, needed, copy.down)
                               : boost::math::ibeta_derivative(needed, fatal, copy.up);
}

} // namespace nines::logic
