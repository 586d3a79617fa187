#include "core/notations/components/flow_diagram.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

namespace nines::logic {

void throwChangesTogether() {
    throw NoExactMethod(Tr::tr("Several parts of a diagram with a demand can change at the same instant, in a step or "
                               "at a test, so its failures cannot be counted exactly."));
}

void throwIgnoresDemand(const Location& location) {
    throw Error(Tr::tr("This knows only whether each block works, so it does not account for the demand. Clear the "
                       "demand to study the wiring alone, or see the downtime by cause and the state probabilities."),
                location);
}

QString excessiveDemandText(const Model& model, double demand, flow::Level most) {
    return Tr::tr("The demand of %1 can never be met: “%2” passes at most %3, so it is always down. Lower the demand, "
                  "or add capacity.")
        .arg(roundedText(demand, 12), model.name, roundedText(flow::amountOf(most), 12));
}

} // namespace nines::logic
