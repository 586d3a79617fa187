#include "core/notations/components/flow_diagram.h"

#include "core/support/tr.h"

namespace nines::logic {

void throwChangesTogether() {
    throw NoExactMethod(Tr::tr("Several parts of a diagram with a demand can change at the same instant, in a step or "
                               "at a test, so its failures cannot be counted exactly."));
}

} // namespace nines::logic
