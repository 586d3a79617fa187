#include "core/notations/dynamic/chain_system.h"

#include "core/model/notation.h"

namespace nines::dynamic {

std::shared_ptr<System> chainSystem(logic::Instance instance) {
    throw NoExactMethod(Tr::tr("This model needs a joint Markov chain."), locate(*instance.model));
}

} // namespace nines::dynamic
