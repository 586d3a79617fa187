#pragma once

#include "core/numerics/logic/literal.h"
#include "core/numerics/logic/structure.h"
#include "core/numerics/logic/visits.h"

#include <unordered_map>
#include <vector>

namespace nines::logic {

/// A static structure in normal form: no constants inside, no OR or NOT but negated edges, and no two equal gates.
/// Inputs lie below their gate, and keep the order in which they were given.
class Circuit {
public:
    enum class Kind { Constant, Variable, And, AtLeast, Xor };

    struct Gate {
        Kind kind = Kind::Constant;
        int value = 0; ///< the number of a variable, or a threshold
        std::vector<Literal> inputs;
    };

    Circuit() : m_gates(1) {}
    /// The structure has no dynamic gate below its top.
    explicit Circuit(const Structure& structure);

    /// Adds the gate, or finds a simpler or an existing one of the same meaning.
    Literal add(Gate gate);
    Literal all(std::vector<Literal> inputs);
    Literal any(std::vector<Literal> inputs);

    const Gate& operator[](std::size_t index) const { return m_gates[index]; }
    std::size_t size() const { return m_gates.size(); }
    Literal root() const { return m_root; }
    void setRoot(Literal root) { m_root = root; }

    /// How often each gate is an input of one that the root depends on. The root counts once.
    std::vector<int> uses() const;
    std::vector<Visit> visits() const;

private:
    Literal atLeast(int threshold, std::vector<Literal> inputs);
    Literal parity(std::vector<Literal> inputs);
    Literal intern(Gate gate);

    std::vector<Gate> m_gates;
    std::unordered_multimap<std::uint64_t, std::uint32_t> m_byHash;
    std::vector<bool> m_present; ///< by literal; all false between calls
    Literal m_root = never;
};

/// An equivalent circuit with fewer gates and fewer repeated variables.
Circuit reduced(Circuit circuit);
/// An equivalent circuit in which the inputs of an AND gate that share nothing with the rest are modules.
Circuit modularised(const Circuit& circuit);

} // namespace nines::logic
