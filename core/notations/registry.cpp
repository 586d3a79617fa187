#include "core/notations/registry.h"

#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/tree/tree_notation.h"

namespace nines {

std::vector<const Notation*> builtInNotations() {
    return {&chain::notation(), &net::notation(), &tree::notation(), &block::notation()};
}

} // namespace nines
