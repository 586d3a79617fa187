#include "core/analysis/axis_values.h"

#include "core/analysis/parameters.h"
#include "core/expression/units.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

constexpr std::size_t mostListedValues = 10'000;

/// Without the noise that sums and products of decimal fractions leave.
double tidied(double value) {
    return QString::number(value, 'g', 13).toDouble();
}

bool isWithinRange(double value, double low, double high) {
    return value >= low - 1e-12 * std::abs(low) && value <= high + 1e-12 * std::abs(high);
}

/// In the widest round step that gives that many. Each step is at least half the one before.
std::vector<double> evenRoundValues(double low, double high, std::size_t fewest) {
    std::vector<double> values;
    const int top = int(std::floor(std::log10(high - low)));
    for (int exponent = top; exponent > top - 3; --exponent) {
        for (const double factor : {5.0, 2.5, 2.0, 1.0}) {
            const double step = factor * std::pow(10.0, exponent);
            values.clear();
            for (int i = 0; i <= int((high - low) / step) + 1; ++i) {
                if (const double value = tidied((std::floor(low / step) + i) * step); isWithinRange(value, low, high))
                    values.push_back(value);
            }
            if (values.size() >= fewest)
                return values;
        }
    }
    return values;
}

/// A stretch of an axis that is counted in one unit.
struct Stretch {
    double unit = 1;
    double least = 0; ///< in that unit
    double most = infinity;
};

std::vector<double> ladder(double low, double high, const std::vector<Stretch>& stretches, int stride,
                           const std::vector<double>& factors) {
    std::vector<double> values;
    for (const auto& [unit, least, most] : stretches) {
        const int last = int(std::ceil(std::log10(high / unit)));
        for (int exponent = int(std::floor(std::log10(low / unit))); exponent <= last; ++exponent) {
            for (const double factor : exponent % stride == 0 ? factors : std::vector<double>()) {
                const double count = tidied(factor * std::pow(10.0, exponent));
                if (count >= least && count <= most && isWithinRange(count * unit, low, high))
                    values.push_back(count * unit);
            }
        }
    }
    return values;
}

std::vector<double> logarithmicRoundValues(double low, double high, const std::vector<Stretch>& stretches,
                                           std::size_t fewest) {
    for (int stride = std::max(int((std::log10(high) - std::log10(low)) / double(fewest - 1)), 1); stride > 0;
         --stride) {
        if (std::vector<double> values = ladder(low, high, stretches, stride, {1}); values.size() >= fewest)
            return values;
    }
    for (const std::vector<double>& factors :
         std::vector<std::vector<double>>{{1, 3},
                                          {1, 2, 5},
                                          {1, 2, 3, 5, 7},
                                          {1, 1.5, 2, 3, 4, 5, 6, 8},
                                          {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9}}) {
        if (std::vector<double> values = ladder(low, high, stretches, 1, factors); values.size() >= fewest)
            return values;
    }
    return {};
}

bool holdsUnit(const Expression& expression) {
    return expression.kind() == Expression::Kind::Unit || std::ranges::any_of(expression.operands(), holdsUnit);
}

/// Splits at the separator wherever it is outside brackets and quotes.
QStringList splitOutside(const QString& text, const QRegularExpression& separator) {
    QStringList parts;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : separator.globalMatch(text)) {
        const QStringView before = QStringView(text).left(match.capturedStart());
        if (before.count(u'(') == before.count(u')') && before.count(u'"') % 2 == 0) {
            parts << text.mid(done, match.capturedStart() - done).trimmed();
            done = match.capturedEnd();
        }
    }
    return parts << text.mid(done).trimmed();
}

} // namespace

AxisQuantity::AxisQuantity(const Project& project, Dimension dimension, const QString& shownUnit)
    : m_dimension(dimension), m_own(AxisUnit::named(unitText(project, dimension)).value_or(AxisUnit())),
      m_shown(m_own) {
    if (const std::optional<AxisUnit> unit = AxisUnit::named(shownUnit); unit && unit->kind == m_own.kind) {
        m_shown = *unit;
        m_isUnitChosen = true;
    }
}

QString AxisQuantity::suffix() const {
    if (m_shown.name.startsWith("1/"))
        return "/(1 " + m_shown.name.mid(2) + ')';
    return m_shown.name.isEmpty() ? QString() : m_shown.name == u"%" ? "/100" : ' ' + m_shown.name;
}

std::vector<double> AxisQuantity::listed(const Scope& scope, const QString& list) const {
    std::vector<double> values;
    for (const QStringList& item : itemsOfList(list)) {
        const std::vector<double> more = range(scope, item);
        values.insert(values.end(), more.begin(), more.end());
        if (values.size() > mostListedValues)
            throw Error(Tr::tr("The list has more than %1 values.").arg(mostListedValues));
    }
    return values;
}

std::vector<double> AxisQuantity::range(const Scope& scope, const QStringList& parts) const {
    static const QRegularExpression comma(",");
    static const QRegularExpression lastUnit(R"((?<=[\d\s])(ms|s|min|h|d|y|FIT)$)");
    const QString written = listOfItems({parts});
    if (splitOutside(written, comma).size() > 1)
        throw Error(Tr::tr("In “%1”, part the values with semicolons, and write decimals with a point.").arg(written));
    if (parts.size() > 3 || parts.contains(QString()))
        throw Error(Tr::tr("“%1” is no range. Write one as in 500 to 100 by 100.").arg(written));
    // As in speech, "10 to 60 s" is all in seconds.
    const QString sharedUnit = lastUnit.match(parts.filter(lastUnit).value(0)).captured();
    std::vector<double> numbers;
    QList<bool> inverses;
    for (const QString& part : parts) {
        const Expression expression = Expression::parse(parseNumber(part) ? part + ' ' + sharedUnit : part);
        const double number = scope.number(expression);
        if (!std::isfinite(number))
            throw Error(Tr::tr("“%1” is not a finite number.").arg(part));
        inverses << areInverse(writtenDimension(scope.project(), expression), m_dimension);
        numbers.push_back(parseNumber(expression.text().trimmed()) ? fromShown(number) : number);
    }
    if (inverses.contains(!inverses.first()))
        throw Error(Tr::tr("“%1” mixes times and rates.").arg(written));

    std::vector<double> values{numbers[0]};
    if (numbers.size() == 2 && numbers[0] != numbers[1]) {
        const auto [low, high] = std::minmax(numbers[0], numbers[1]);
        const AxisQuantity inverse(scope.project(), m_dimension == Dimension::Time ? Dimension::Rate : Dimension::Time);
        values = (inverses.first() ? inverse : *this).round(low, high, low > 0 && high > 30 * low, 5);
        values.insert(values.begin(), low);
        values.push_back(high);
        if (numbers[0] > numbers[1])
            std::ranges::reverse(values);
    } else if (numbers.size() == 3) {
        const double step = std::copysign(numbers[2], numbers[1] - numbers[0]);
        const double steps = (numbers[1] - numbers[0]) / step * (1 + 1e-12);
        if (!(steps < mostListedValues))
            throw Error(Tr::tr("The step of “%1” is too small: a list has at most %2 values.")
                            .arg(written)
                            .arg(mostListedValues));
        for (int i = 1; i <= steps; ++i) {
            const double value = numbers[0] + i * step;
            values.push_back(std::abs(value) < 1e-9 * std::abs(step) ? 0 : QString::number(value, 'g', 15).toDouble());
        }
    }
    for (double& value : values)
        value = inverses.first() ? 1 / value : value;
    return values;
}

std::vector<double> AxisQuantity::round(double low, double high, bool isLogarithmic, int fewest) const {
    // Below the project's unit of time, people count in the smaller ones.
    std::vector<Stretch> stretches{{.unit = fromShown(1)}};
    if (m_dimension == Dimension::Time && !m_isUnitChosen) {
        for (const char* name : {"d", "h", "min", "s"}) {
            const double unit = findUnit(name)->seconds / m_own.size;
            if (unit >= 1 || (unit * m_own.size > 3600))
                continue;
            stretches.front().least = 1;
            stretches.insert(stretches.begin(), {.unit = unit, .most = 0.7 * stretches.front().unit / unit});
        }
    }
    std::vector<double> values;
    if (isLogarithmic && low > 0)
        values = logarithmicRoundValues(low, high, stretches, std::size_t(fewest));
    if (!values.empty())
        return values;
    double unit = stretches.front().unit;
    for (const Stretch& stretch : stretches)
        unit = high > 2 * stretch.unit ? stretch.unit : unit;
    values = evenRoundValues(low / unit, high / unit, std::size_t(fewest));
    for (double& value : values)
        value *= unit;
    return values;
}

Dimension writtenDimension(const Project& project, const Expression& expression) {
    if (!holdsUnit(expression))
        return Dimension::None;
    Project extended = project;
    const QString name = "…";
    extended.parameters << Parameter{.name = name, .expression = expression.text()};
    return dimensionOf(extended, name);
}

bool areInverse(Dimension first, Dimension second) {
    return first != second && first != Dimension::None && second != Dimension::None;
}

QList<QStringList> itemsOfList(const QString& list) {
    static const QRegularExpression betweenItems(R"(;|,\s)");
    static const QRegularExpression to(R"(\bto\b)");
    static const QRegularExpression by(R"(\bby\b)");
    QList<QStringList> items;
    for (const QString& item : splitOutside(list, betweenItems)) {
        QStringList parts = splitOutside(item, to);
        if (parts.size() > 2)
            throw Error(Tr::tr("“%1” is no range. Write one as in 500 to 100 by 100.").arg(item));
        if (parts.size() == 2)
            parts << splitOutside(parts.takeLast(), by);
        if (!item.isEmpty())
            items << parts;
    }
    return items;
}

QString listOfItems(const QList<QStringList>& items) {
    QStringList texts;
    for (const QStringList& parts : items)
        texts << (parts.size() == 1 ? parts.first() : parts.first() + " to " + parts.mid(1).join(" by "));
    return texts.join("; ");
}

} // namespace nines
