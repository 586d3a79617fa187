#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"

#include <random>

// Random block diagrams with crews, and their chains written straight from the rules, with every copy told apart.
namespace nines::test {

struct RandomPlant {
    struct Block {
        double failure;
        double repair; ///< the rate of each phase
        int phases;
        int copies;
        int required;
        int crew; ///< -1 for none
        int priority;
        bool startsFailed;
    };
    struct Crew {
        int size;
        QString order;
    };

    std::vector<Block> blocks;
    std::vector<Crew> crews;
    QString wiring;                      ///< as `addBlocks` takes it; block 0 is A
    std::vector<std::vector<int>> paths; ///< it is up while all the blocks of one work

    /// A bridge, or blocks in series and in parallel. The first crew has that order.
    static RandomPlant draw(std::mt19937& random, const QString& order, bool isBridge);

    Project project() const;
    std::shared_ptr<System> chain() const;
    /// In the long run, the mean jobs of the first crew beyond its members, and its utilisation.
    std::pair<double, double> workload(const Scope& scope) const;
    /// In the long run, the probability that the block decides whether the system is up.
    double birnbaum(int block, const Scope& scope) const;
};

} // namespace nines::test
