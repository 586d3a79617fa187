#pragma once

#include "core/evaluation/scope.h"
#include "core/numerics/crews/implicit_chain.h"
#include "core/numerics/crews/listing.h"
#include "core/numerics/partial/measures.h"

#include <array>

namespace nines::crews {

/// The joint chain of a plant. It answers every measure that follows from whether the plant is up. A small chain is
/// listed; of a large one only the likely part is solved, unless that falls short or the measure needs the whole.
class PlantSystem : public System {
public:
    using Maker = std::function<SharedPlant(const Job&)>;

    /// The plant is made when it is first needed.
    explicit PlantSystem(Maker maker);
    ~PlantSystem() override;

    Estimate solve(const Query& query, const Scope& scope) override;
    std::vector<Annotation> annotations(const Scope& /*scope*/) override { return {}; }
    std::size_t footprint() const override;
    /// A plant is not what the simulator runs, so this throws.
    Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& known) override;
    Dynamics dynamics(const Job& /*job*/) override { return {.flows = true}; }
    bool neverRecovers(const Job& /*job*/) override { return false; }
    double clockworkCount(const Job& job) override;
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job) override;
    logic::Unit unit(const Job& job) override;

    /// At a time, or with infinity in the long run.
    Estimate mean(const Observation& observation, double time, const Scope& scope);
    /// Whether some work takes a time that is neither exponential nor Erlang.
    bool hasClocks(const Job& job) { return hierarchy(job).hasClocks(); }
    /// The system of all its states.
    System& listed(const Job& job);

private:
    enum class Span { ToFirstFailure, ForEver };

    struct Listed;
    struct Attempts {
        std::unique_ptr<Listed> listed;
        std::size_t exceeds = 0;              ///< it is known to have more states than this
        std::optional<NoExactMethod> refusal; ///< kept, because finding that a chain is too large takes long
    };

    const Hierarchy& hierarchy(const Job& job);
    /// Null if it has more states.
    Listed* list(Span span, std::size_t mostStates, const Job& job);
    Listed& listAll(Span span, const Job& job);
    /// Chooses between the two. `inPart` may be empty.
    Estimate answer(Span span, const std::function<Estimate(Listed&)>& inFull, const std::function<Estimate()>& inPart,
                    const Job& job);
    /// Empty where a part of the chain cannot answer.
    std::function<Estimate()> partialSolver(const Query& query, const Job& job);
    ImplicitChain& implicitChain();
    partial::Measures& likelyPart();
    partial::Passage& life();

    Maker m_maker;
    std::shared_ptr<const Hierarchy> m_hierarchy;
    Start m_start;
    std::array<Attempts, 2> m_attempts; ///< for each span
    std::optional<ImplicitChain> m_implicitChain;
    std::optional<partial::Measures> m_likelyPart;
    std::optional<partial::Passage> m_life;
};

} // namespace nines::crews
