#include "core/drawing/delay_kind.h"

#include "core/evaluation/scope.h"
#include "core/model/sites.h"

namespace nines {

DelayKind delayKindOf(const QString& delay) {
    const Expression law = delay.contains('(') ? parsedOrNothing(delay) : Expression();
    if (!law || !isDistribution(law) || law.name() == u"exponential")
        return DelayKind::Exponential;
    return law.name() == u"deterministic" ? DelayKind::Deterministic : DelayKind::General;
}

} // namespace nines
