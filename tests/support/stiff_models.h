#pragma once

#include "core/model/project.h"

#include <vector>

// Models with rates that are many orders of magnitude apart, and their answers.
namespace nines::test {

/// Two groups of servers, which crash and boot in 30 s, and which break and are repaired in `repairTime` hours.
struct StiffCluster {
    int groupSize = 12;
    int needed = 21;
    double repairTime = 24;

    /// A net with ((groupSize + 1) (groupSize + 2) / 2)² markings.
    Project project() const;
    /// In closed form, since the servers are independent.
    double unavailabilityAt(double time) const;
};

/// Four independent pools of machines, with repair rates from 0.00023 to 95. Only the first decides whether the net is
/// up. It has 21 (poolSize + 1)³ markings.
Project fourPools(int poolSize);

struct StiffCase {
    QString name;
    Project project;
    QString expression;
    double answer;
    double targetSeconds;
};

std::vector<StiffCase> stiffCases();

} // namespace nines::test
