#pragma once

#include "core/notations/components/instance.h"

// How busy a crew is, and how long its jobs wait.
namespace nines::crews {

bool isAboutCrew(Measure measure);

/// The place among the instance's crews of the one that a query is about. Throws if there is none.
int crewAskedAbout(const logic::Instance& instance, const Query& query);

/// It answers, and simulates, `Utilisation`, `MeanQueue` and `MeanWait` of one of the instance's crews.
std::shared_ptr<System> workloadSystem(const logic::Instance& instance, int crew);

} // namespace nines::crews
