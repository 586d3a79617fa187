#pragma once

#include "core/logic/bdd/bdd.h"
#include "core/logic/bdd/module.h"

namespace nines::logic {

/// The building of one module's diagram in one order, which can be put down and taken up again.
class Construction {
public:
    Construction(const Module& module, Order order);

    /// Works for at most so many steps more.
    void advance(std::uint64_t steps);
    bool isFinished() const { return m_next == m_conjunctions.size(); }
    /// The share of the conjunctions that are done.
    double progress() const { return double(m_next) / double(m_conjunctions.size()); }
    std::uint64_t steps() const { return m_bdd.steps(); }
    std::size_t bytes() const { return m_bdd.table().bytes(); }

    ModuleDiagram finish();

private:
    Literal conjunction(Literal a, Literal b);
    Literal disjunction(Literal a, Literal b) { return negated(conjunction(negated(a), negated(b))); }
    Literal schedule(const Circuit::Gate& gate, const std::vector<Literal>& inputs);
    void collectGarbage();

    Order m_order;
    Bdd m_bdd;
    /// The whole module as conjunctions of two registers. The registers are the constant, the leaves, and the results.
    std::vector<std::pair<Literal, Literal>> m_conjunctions;
    std::vector<Literal> m_registers;
    Literal m_result = never;
    std::size_t m_next = 0;
    std::size_t m_collectAt;
};

} // namespace nines::logic
