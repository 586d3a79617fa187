#pragma once

#include "core/numerics/petri/net.h"

namespace nines::petri {

/// The whole numbers through which each transition's intensity sees the marking, whatever the parameters are. A rate
/// that reads forty places often needs only their sum, and then has forty values instead of 2^40.
class IntensityKeys {
public:
    /// One such number. Transitions share them.
    struct Feature {
        std::vector<int> places;        ///< that it reads
        std::optional<Formula> formula; ///< none for the sum of their tokens
    };

    explicit IntensityKeys(const Structure& structure);

    const std::vector<Feature>& features() const { return m_features; }
    /// Indices of features; none for an intensity that is the same in all markings.
    const std::vector<int>& featuresOf(int transition) const { return m_featuresOf[std::size_t(transition)]; }
    static double valueOf(const Feature& feature, const Net& net, MarkingView marking);

private:
    std::vector<Feature> m_features;
    std::vector<std::vector<int>> m_featuresOf;
};

} // namespace nines::petri
