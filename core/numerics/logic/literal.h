#pragma once

#include <cstdint>

namespace nines::logic {

/// A node of a circuit or of a decision diagram, or its negation: twice the node's index, plus 1 if negated.
/// Node 0 is the constant.
using Literal = std::uint32_t;

inline constexpr Literal always = 0;
inline constexpr Literal never = 1;

constexpr Literal literalOf(std::size_t index) {
    return Literal(index << 1);
}
constexpr std::uint32_t indexOf(Literal literal) {
    return literal >> 1;
}
constexpr bool isNegated(Literal literal) {
    return (literal & 1) != 0;
}
constexpr Literal negated(Literal literal, bool condition = true) {
    return literal ^ Literal(condition);
}
/// What a literal becomes when each node `i` is replaced by `images[i]`.
template <class Images>
constexpr Literal mapped(Literal literal, const Images& images) {
    return negated(images[indexOf(literal)], isNegated(literal));
}

/// A hash of up to three numbers, whose high bits are the best mixed.
constexpr std::uint64_t mix(std::uint32_t a, std::uint32_t b = 0, std::uint32_t c = 0) {
    const std::uint64_t sum = ((std::uint64_t(a) << 32 | b) * 0x9E3779B97F4A7C15) + (c * 0xC2B2AE3D27D4EB4F);
    return (sum ^ (sum >> 29)) * 0xBF58476D1CE4E5B9;
}

} // namespace nines::logic
