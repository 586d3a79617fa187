#include "widgets/charts/ticks.h"

#include "core/presentation/cells.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace nines {
namespace {

/// A round number, held exactly: `digits` times ten to the `exponent`.
struct Decimal {
    qint64 digits;
    int exponent;

    double value() const { return double(static_cast<long double>(digits) * std::pow(10.0L, exponent)); }
    int magnitude() const { return exponent + int(QString::number(std::abs(digits)).size()) - 1; }

    QString plain() const {
        if (exponent >= 0)
            return QString::number(digits) + QString(digits == 0 ? 0 : exponent, '0');
        QString text = QString::number(std::abs(digits)).rightJustified(1 - exponent, '0');
        return (digits < 0 ? "-" : "") + text.insert(text.size() + exponent, '.');
    }

    Decimal shifted(int places) const { return {digits, exponent + places}; }

    /// One minus this number. The exponent must not be below −18.
    Decimal complement() const {
        return exponent > 0 ? Decimal{1 - qint64(value()), 0}
                            : Decimal{std::llround(std::pow(10.0L, -exponent)) - digits, exponent};
    }
};

std::vector<Decimal> evenSteps(double minimum, double maximum, int most) {
    const double rough = (maximum - minimum) / most;
    Decimal step{1, int(std::floor(std::log10(rough)))};
    const double ratio = rough / step.value() * (1 - 1e-9);
    step = ratio > 5 ? Decimal{1, step.exponent + 1} : Decimal{ratio > 2 ? 5 : ratio > 1 ? 2 : 1, step.exponent};
    std::vector<Decimal> steps;
    const auto last = qint64(std::ceil(maximum / step.value()));
    for (auto count = qint64(std::floor(minimum / step.value())); count <= last; ++count)
        steps.push_back({count * step.digits, step.exponent});
    return steps;
}

std::vector<Decimal> decadeSteps(double minimum, double maximum, int stride, const std::vector<int>& multiples) {
    std::vector<Decimal> steps;
    const int last = int(std::ceil(std::log10(maximum)));
    for (int exponent = int(std::floor(std::log10(minimum))); exponent <= last; ++exponent) {
        for (const int multiple : exponent % stride == 0 ? multiples : std::vector<int>())
            steps.push_back({multiple, exponent});
    }
    return steps;
}

/// `sharePower` writes all scientific labels with the power of ten of the largest.
std::vector<Axis::Tick> labelled(const std::vector<Decimal>& steps, const Axis& axis, bool sharePower) {
    const bool showsComplement = axis.showsComplement;
    const int shift = axis.isComplementInPercent ? 2 : 0;
    const QString whole = axis.isComplementInPercent ? "100" : "1";
    int largest = std::numeric_limits<int>::min();
    int finest = 0;
    for (const Decimal& step : steps) {
        largest = step.digits == 0 ? largest : std::max(largest, step.magnitude());
        finest = std::min(finest, step.exponent);
    }
    const bool isPlain = showsComplement ? finest >= (sharePower ? -12 : -9) && largest < 6
                         : sharePower    ? largest >= -3 && largest < 6
                                         : finest >= -3 && largest < 5;
    std::vector<Axis::Tick> ticks;
    for (const Decimal& step : steps) {
        Label label;
        if (step.digits == 0)
            label = showsComplement ? whole : "0";
        else if (isPlain)
            label = typesetNumber((showsComplement ? step.complement() : step).shifted(shift).plain());
        else if (sharePower)
            label = typesetNumber(Decimal{step.digits, step.exponent - largest}.plain()) + "×" +
                    typesetNumber("1e" + QString::number(largest + shift));
        else
            label = typesetNumber(QString("%1e%2").arg(step.digits).arg(step.exponent + shift));
        ticks.push_back(
            {step.value(), showsComplement && !isPlain && step.digits != 0 ? whole + " − " + label : label});
    }
    return ticks;
}

std::vector<Decimal> within(std::vector<Decimal> steps, double minimum, double maximum) {
    const double slack = 1e-9 * (maximum - minimum);
    std::erase_if(steps, [&](const Decimal& step) {
        const double tolerance = std::min(slack, 1e-9 * std::abs(step.value()));
        return step.value() < minimum - tolerance || step.value() > maximum + tolerance;
    });
    return steps;
}

} // namespace

std::vector<Axis::Tick> roundTicks(const Axis& axis, double minimum, double maximum, int most) {
    if (!(minimum < maximum))
        return {};
    if (axis.scale == Axis::Scale::Logarithmic) {
        const double decades = std::log10(maximum) - std::log10(minimum);
        const int stride = std::max(int(std::ceil(decades / most)), 1);
        const std::vector<Decimal> powers = within(decadeSteps(minimum, maximum, stride, {1}), minimum, maximum);
        if (decades > 2.6 || (powers.size() >= 2 && 3 * decades > most + 1))
            return labelled(powers, axis, false);
        const std::vector<Decimal> thirds = within(decadeSteps(minimum, maximum, 1, {1, 2, 5}), minimum, maximum);
        if (decades >= 0.95 || thirds.size() >= 3)
            return labelled(thirds, axis, false);
    }
    return labelled(within(evenSteps(minimum, maximum, most), minimum, maximum), axis, true);
}

std::vector<double> minorLogTicks(double minimum, double maximum, double pixels) {
    constexpr double narrowestDecade = 40;
    const double decades = std::log10(maximum) - std::log10(minimum);
    std::vector<double> values;
    if (decades >= 0.6 && pixels / decades >= narrowestDecade) {
        for (const Decimal& step :
             within(decadeSteps(minimum, maximum, 1, {1, 2, 3, 4, 5, 6, 7, 8, 9}), minimum, maximum))
            values.push_back(step.value());
    }
    return values;
}

} // namespace nines
