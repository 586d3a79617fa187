#include "core/presentation/figure.h"

#include "core/presentation/number_format.h"
#include "core/support/numbers.h"

namespace nines {
namespace {

QString amountText(const Wording::Amount& amount) {
    if (!amount.isComplement)
        return roundedText(amount.value, amount.digits);
    const QString share = probabilityText(1 - amount.value, amount.value, amount.digits);
    return amount.unit == u"%" ? asPercent(share) : share;
}

} // namespace

Label Wording::label() const {
    QList<Label> texts;
    for (const Amount& amount : amounts) {
        const QString unit = amount.unit.startsWith("1/") ? amount.unit.mid(1) : amount.unit;
        texts << amountText(amount) + (unit.isEmpty() ? unit : ' ' + unit);
    }
    Label label;
    for (const Label::Run& run : pattern.runs())
        label += run.script == Label::Script::Normal ? Label::format(run.text, texts) : Label(run.text, run.script);
    return label;
}

} // namespace nines
