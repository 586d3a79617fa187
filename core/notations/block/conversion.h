#pragma once

#include "core/model/project.h"
#include "core/support/job.h"

// Block diagrams as fault trees, and back.
namespace nines::block {

struct Converted {
    Model model; ///< with a free name, no id and no positions
    QStringList warnings;
};

Converted toTree(const Project& project, const Model& blocks, const Job& job);
/// Throws if the tree has negations or dynamic gates.
Converted toBlocks(const Project& project, const Model& tree, const Job& job);

} // namespace nines::block
