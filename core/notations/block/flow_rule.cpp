#include "core/notations/block/flow_rule.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

namespace nines::block {

flow::Level Capacity::checked(double amount) const {
    if (amount >= 0)
        return amount;
    throw Error(isGraded() ? Tr::tr("It comes to %1 in a working state of the submodel, but a capacity cannot be "
                                    "negative. Give what one copy can pass, from 0 upwards.")
                                 .arg(roundedText(amount))
                           : Tr::tr("It is %1, but a capacity cannot be negative. Give what one copy can pass, from 0 "
                                    "upwards.")
                                 .arg(roundedText(amount)),
                location);
}

flow::Level Capacity::levelFor(flow::Level inner) const {
    if (!flow::works(inner))
        return flow::failed;
    return ofFlow ? checked((*ofFlow)(inner)) : ofState ? inner : constant;
}

flow::Level FlowRule::Component::levelOf(const flow::Bundle& bundle) const {
    const flow::Level level = bundle.level(required);
    return standby && flow::works(level) ? required * capacity.constant : level;
}

flow::Level FlowRule::Component::levelOf(int working, flow::Level each) const {
    flow::Bundle bundle;
    bundle.add(each, working);
    return levelOf(bundle);
}

} // namespace nines::block
