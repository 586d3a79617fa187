#include "core/support/numbers.h"

#include <QVarLengthArray>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace nines {
namespace {

/// "1e-07" becomes "1e-7", and "1e+20" becomes "1e20".
QString withShortExponent(const QString& text) {
    const qsizetype mark = text.indexOf('e');
    return mark < 0 ? text : text.left(mark + 1) + QString::number(text.mid(mark + 1).toInt());
}

} // namespace

QString exactText(double value) {
    constexpr double largestPlainInteger = 1e15;
    if (value == std::floor(value) && std::abs(value) < largestPlainInteger)
        return QString::number(qint64(value));
    std::array<char, 32> buffer{};
    const char* end = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::general).ptr;
    return withShortExponent(QString::fromLatin1(buffer.data(), end - buffer.data()));
}

QString exactProbabilityText(double value, double complement) {
    constexpr double nearOne = 1e-9;
    if (!(complement > 0 && complement < nearOne))
        return exactText(value);
    // The tens' complement of the decimal digits, the last of which is never 0.
    std::array<char, 400> buffer{};
    char* end = std::to_chars(buffer.begin(), buffer.end(), complement, std::chars_format::fixed).ptr;
    std::transform(buffer.begin() + 2, end, buffer.begin() + 2, [](char digit) { return char('9' - digit + '0'); });
    ++end[-1];
    return QString::fromLatin1(buffer.data(), end - buffer.data());
}

QString roundedText(double value, int digits) {
    if (std::isinf(value))
        return value > 0 ? "∞" : "-∞";
    constexpr double largestPlain = 1e6;
    if (std::abs(value) >= std::pow(10.0, digits) - 0.5 && std::abs(value) < largestPlain)
        return QString::number(value, 'f', 0);
    return withShortExponent(QString::number(value + 0.0, 'g', digits));
}

QString probabilityText(double value, double complement, int digits) {
    if (!(complement > 0 && complement < 0.1))
        return roundedText(value, digits);
    const int nines = int(std::floor(-std::log10(complement) + 1e-12));
    constexpr int mostNines = 12;
    constexpr int mostDecimals = 18;
    if (nines > mostNines)
        return "1 − " + roundedText(complement, digits);
    // Subtracting whole numbers keeps digits that the double nearest to the probability has lost.
    const int decimals = std::min(nines + digits, mostDecimals);
    const auto scale = qint64(std::llround(std::pow(10.0L, decimals)));
    QString text = "0." + QString::number(scale - std::llround(static_cast<long double>(complement) * scale));
    while (text.endsWith('0'))
        text.chop(1);
    return text;
}

QString estimateText(const Estimate& estimate, int digits) {
    if (!(estimate.complement > 0 && estimate.complement < 0.1))
        return roundedText(estimate.value, digits);
    const int nines = int(-std::log10(*estimate.complement));
    return probabilityText(estimate.value, *estimate.complement, std::max(digits - nines, std::min(digits, 4)));
}

QString ninesText(double unavailability) {
    constexpr double slack = 1e-9;
    return QString::number(std::floor(-std::log10(unavailability) * 100 + slack) / 100, 'f', 2);
}

std::optional<double> parseNumber(QStringView text) {
    if (text.startsWith('+') && !text.mid(1).startsWith('-'))
        text = text.mid(1);
    QVarLengthArray<char, 64> ascii;
    for (const QChar character : text)
        ascii.append(character.toLatin1());
    double value = 0;
    const auto [end, failure] = std::from_chars(ascii.cbegin(), ascii.cend(), value);
    if (failure != std::errc() || end != ascii.cend() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

double decimalComplement(double value) {
    if (value <= 0.5 || value >= 1)
        return 1 - value;
    const QString decimals = exactText(value).mid(2);
    const auto scale = qint64(std::llround(std::pow(10.0L, decimals.size())));
    return double(scale - decimals.toLongLong()) / double(scale);
}

} // namespace nines
