#pragma once

#include "core/notations/components/instance.h"

#include <span>
#include <vector>

// Common-cause groups, by the parametric models of NUREG/CR-5485 without staggered testing.
namespace nines::logic {

enum class CommonCauseScheme { Beta, MultipleGreekLetter, Alpha, Phi };

CommonCauseScheme commonCauseSchemeOf(const Node& group);

/// The numbers of members that can fail together. Throws if that many factors do not suit that many members.
std::vector<int> commonCauseOrders(CommonCauseScheme scheme, int factorCount, int memberCount);

/// The share of a member's total that falls to one given set of `order` members.
double commonCauseShare(CommonCauseScheme scheme, std::span<const double> factors, int memberCount, int order);

/// Scales a probability, or the hazard of an exponential or a Weibull life.
void takeShare(Component& component, double share);

/// The faults of a model's groups.
std::vector<Problem> checkCommonCauses(const Model& model, bool (*mayBeMember)(const Node& node));

} // namespace nines::logic
