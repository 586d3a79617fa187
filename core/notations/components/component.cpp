#include "core/notations/components/component.h"

namespace nines::component {

Fields fields(const Fields& extra) {
    Fields all = {&element::name, &behaviour,      &probability, &failure,  &repair,
                  &repairCrew,    &repairPriority, &model,       &overrides};
    all.insert(all.end(), extra.begin(), extra.end());
    all.insert(all.end(), {&initiallyFailed, &testInterval, &firstTest, &replaceAt, &replacement, &dormancy,
                           &element::description});
    return all;
}

} // namespace nines::component
