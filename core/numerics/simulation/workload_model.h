#pragma once

#include "core/numerics/simulation/model.h"

#include <QString>

namespace nines::simulation {

enum class Workload {
    Utilisation, ///< the share of the members who are at work
    Queue,       ///< the jobs beyond the members
};

/// Runs a model that has a crew of that name, and shows how busy the crew is. Each job that comes counts as a firing.
std::shared_ptr<const Model> workloadModel(std::shared_ptr<const Model> model, const QString& crew, Workload shows);

} // namespace nines::simulation
