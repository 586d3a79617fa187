#include "core/evaluation/system.h"

#include "core/support/tr.h"

namespace nines {

void throwNoFlow() {
    throw Error(Tr::tr("Only a block diagram whose blocks have a capacity has a flow. For a chain or a net, ask for "
                       "the mean of a reward."));
}

} // namespace nines
