#pragma once

#include "core/model/notation.h"
#include "core/notations/components/component.h"

/// Fault trees, static and dynamic. An edge runs from a gate down to one of its inputs, in the order of the inputs.
/// A gate that only transfers refer to is the root of a page of its own.
namespace nines::tree {

inline constexpr const char* id = "fault-tree";
const Notation& notation();

inline constexpr Field top{.key = "top",
                           .label = Tr::mark("Top event"),
                           .type = Field::Type::Element,
                           .help = Tr::mark("Needed only if several gates are the input of no other.")};

inline constexpr const char* basic = "basic";
inline constexpr const char* undeveloped = "undeveloped";
inline constexpr const char* house = "house";
inline constexpr Field occurs{.key = "occurs",
                              .label = Tr::mark("Occurs"),
                              .fallback = "false",
                              .help = Tr::mark("true, false, or a condition on parameters.")};
inline constexpr const char* repeat = "repeat";     ///< `component::original` names an event
inline constexpr const char* transfer = "transfer"; ///< `component::original` names a gate

inline constexpr const char* andGate = "and";
inline constexpr const char* orGate = "or";
inline constexpr const char* voteGate = "vote";
inline constexpr Field threshold{
    .key = "k", .label = Tr::mark("Failed inputs needed"), .fallback = "2", .range = Range::PositiveCount};
inline constexpr const char* notGate = "not";
inline constexpr const char* xorGate = "xor"; ///< an odd number of inputs
inline constexpr const char* nandGate = "nand";
inline constexpr const char* norGate = "nor";
inline constexpr const char* inhibitGate = "inhibit"; ///< the event, then its condition

inline constexpr const char* pandGate = "pand";
inline constexpr const char* porGate = "por";
inline constexpr Field strict{.key = "strict",
                              .label = Tr::mark("Strict order"),
                              .type = Field::Type::Flag,
                              .fallback = "false",
                              .help = Tr::mark("Inputs that fail at the same instant count as out of order.")};
inline constexpr const char* spareGate = "spare"; ///< the primary, then its spares

// These three have inputs but no output.
inline constexpr const char* dependency = "dependency"; ///< the trigger, then the events that it brings down
inline constexpr Field chance{
    .key = "chance", .label = Tr::mark("Probability"), .fallback = "1", .range = Range::Probability};
inline constexpr const char* sequence = "sequence";
inline constexpr const char* mutex = "mutex";

inline constexpr const char* input = "input";

/// Whether the node takes inputs, and whether it can be one.
bool hasInputs(const Node& node);
bool hasOutput(const Node& node);

} // namespace nines::tree
