#pragma once

#include "core/support/distribution.h"

#include <array>
#include <bit>
#include <cstdint>
#include <span>

/// Discrete-event simulation, and the statistics of its runs.
namespace nines::simulation {

/// The generator xoshiro256++ of Blackman and Vigna. Its state is small enough for every run to have its own stream, so
/// no answer depends on which thread made a run.
class Random {
public:
    using result_type = std::uint64_t;

    explicit Random(std::uint64_t key = 0);
    /// The key of a stream that is independent of the parent's and of its other children's.
    static std::uint64_t childKey(std::uint64_t parent, std::uint64_t index);

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return ~result_type(0); }
    result_type operator()() {
        auto& [a, b, c, d] = m_state;
        const std::uint64_t result = std::rotl(a + d, 23) + a;
        const std::uint64_t shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = std::rotl(d, 45);
        return result;
    }

    /// Strictly between 0 and 1.
    double uniform() { return (double(std::int64_t((*this)() >> 12)) + 0.5) * 0x1p-52; }
    /// Draws nothing where the outcome is certain.
    bool toss(double probability) { return probability >= 1 || (probability > 0 && uniform() < probability); }
    /// A whole number from 0 to `count` − 1.
    int below(int count) { return int(uniform() * count); }
    /// The index of one of the weights, which are positive, in proportion to them.
    int pick(std::span<const double> weights);
    /// With mean 1.
    double exponential();
    /// A time. A negative one, as a normal distribution can give, counts as 0.
    double draw(const Distribution& distribution);

    bool operator==(const Random&) const = default;

private:
    std::array<std::uint64_t, 4> m_state{};
};

} // namespace nines::simulation
