#include "core/numerics/markov/solution.h"

#include <cmath>

namespace nines::markov {

Estimate Solution::weighted(Rewards rewards) const {
    long double sum = 0; // millions of terms must not add rounding errors of their own
    double magnitude = 0;
    double reach = 0;
    for (std::size_t state = 0; state < values.size(); ++state) {
        const double term = rewards[state] * values[state];
        sum += term;
        magnitude += std::abs(term);
        reach += std::abs(rewards[state]);
    }
    Estimate estimate = origin;
    estimate.value = double(sum);
    estimate.error = relativeError * magnitude + absoluteError * reach;
    return estimate;
}

Estimate Solution::probability(State state) const {
    return withComplement([&](bool inside) {
        if (inside) {
            Estimate estimate = origin;
            estimate.value = values[state];
            estimate.error = relativeError * values[state] + absoluteError;
            return estimate;
        }
        Vector others(values.size(), 1.0);
        others[state] = 0;
        return weighted(others);
    });
}

Vector indicator(const StateSet& set, bool inside) {
    Vector values(set.size());
    for (std::size_t state = 0; state < set.size(); ++state)
        values[state] = double(set[state] == inside);
    return values;
}

Estimate quotient(const Estimate& dividend, const Estimate& divisor) {
    Estimate result = dividend;
    result.inherit(divisor);
    result.complement.reset();
    result.value = dividend.value / divisor.value;
    result.error = std::isfinite(result.value)
                       ? (dividend.error + std::abs(result.value) * divisor.error) / std::abs(divisor.value)
                       : 0;
    return result;
}

} // namespace nines::markov
