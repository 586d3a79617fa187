#include "core/model/notation.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/tree/tree_notation.h"

namespace nines {

const std::vector<const Notation*>& notations() {
    static const std::vector<const Notation*> all = {&chain::notation(), &net::notation(), &tree::notation(),
                                                     &block::notation()};
    return all;
}

} // namespace nines
