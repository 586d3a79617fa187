#include "core/numerics/petri/intensity_keys.h"

#include "core/numerics/petri/reads.h"

#include <algorithm>
#include <map>

namespace nines::petri {
namespace {

/// Those that matter to the intensity in some other way than through the rate's own arithmetic.
std::vector<int> placesBesideRate(const Structure& structure, const Transition& transition) {
    Reads reads(structure);
    const Formula::Uses uses = transition.rate.uses();
    for (const int other : uses.enablings)
        reads.addEnabling(other);
    for (const int other : uses.rates)
        reads.addEnabling(other).addIntensity(other);
    std::vector<int> inputs;
    if (transition.servers.constant() != 1.0) {
        for (const Arc& arc : transition.inputs) {
            inputs.push_back(arc.place);
            reads.addFormula(arc.multiplicity);
        }
    }
    std::ranges::copy(reads.places(), std::back_inserter(inputs));
    return inputs;
}

} // namespace

IntensityKeys::IntensityKeys(const Structure& structure) {
    std::multimap<std::vector<int>, int> byPlaces;
    const auto indexOf = [&](Feature feature) {
        for (auto [known, end] = byPlaces.equal_range(feature.places); known != end; ++known) {
            if (m_features[std::size_t(known->second)].formula == feature.formula)
                return known->second;
        }
        byPlaces.emplace(feature.places, int(m_features.size()));
        m_features.push_back(std::move(feature));
        return int(m_features.size()) - 1;
    };
    for (const Transition& transition : structure.transitions) {
        std::vector<int>& own = m_featuresOf.emplace_back();
        for (const Formula& part : transition.rate.markingParts())
            own.push_back(indexOf({part.uses().places, part.summedPlaces() ? std::nullopt : std::optional(part)}));
        for (const int place : placesBesideRate(structure, transition))
            own.push_back(indexOf({std::vector<int>{place}, std::nullopt}));
        std::ranges::sort(own);
        own.erase(std::unique(own.begin(), own.end()), own.end());
    }
}

double IntensityKeys::valueOf(const Feature& feature, const Net& net, MarkingView marking) {
    if (feature.formula)
        return feature.formula->evaluate(marking, {}, net);
    double sum = 0;
    for (const int place : feature.places)
        sum += marking[std::size_t(place)];
    return sum;
}

} // namespace nines::petri
