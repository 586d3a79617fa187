#pragma once

#include "core/notations/components/instance.h"
#include "core/numerics/crews/plant.h"

// From components to plants. These throw `NoExactMethod` where a component does not fit a joint chain.
namespace nines::crews {

/// A chain or a net. Its value is that of `subject`, or else 0.
SharedPlant plantOfStates(const logic::Submodel& submodel, const Expression& subject = {});

/// One copy of a component, as far as it is up or down.
SharedPlant plantOfCopy(const logic::Instance& instance, const logic::Component& component, const Job& job);
/// All the copies of a component, each of which is `copy`.
SharedPlant withCopies(SharedPlant copy, const logic::Component& component,
                       const std::function<Level(std::span<const Count>)>& combine);
/// A component with all its copies, as far as it is up or down.
SharedPlant plantOf(const logic::Instance& instance, const logic::Component& component, const Job& job);

/// The crews of an instance for its plant. One that never lacks a member keeps no order, which saves states.
std::vector<Crew> crewsForPlant(const logic::Instance& instance);
/// The numbers of the components in the order of their elements, in which the jobs of one instant queue.
std::vector<int> inDrawingOrder(const logic::Instance& instance);

int copiesUp(std::span<const Count> counts);
bool mayStartWithJobs(const Plant& plant);

} // namespace nines::crews
