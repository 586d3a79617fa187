#include "core/io/exchange/nets/density.h"

#include "core/io/exchange/nets/net_expression.h"
#include "core/support/distribution.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

namespace nines::exchange {
namespace {

/// One term of an expolynomial (German, "Performance analysis of communication systems", 2000):
/// factor × xᵖᵒʷᵉʳ × exp(−decay × x) between `low` and `high`, or factor × an impulse.
struct Monomial {
    Term factor = 1;
    bool isNegated = false; ///< apart from the factor, so that −x × λ gives a plain λ
    double power = 0;
    std::optional<Term> decay;
    std::optional<std::pair<Term, Term>> window;
    std::optional<Term> impulse;

    bool isPolynomial() const { return !decay && !window && !impulse; }
};

class DensityParser {
public:
    DensityParser(const QString& text, NetBuilder& builder) : m_text(text), m_scanner(text), m_builder(builder) {}

    Term distribution() {
        std::optional<Term> law = named();
        if (!law) {
            m_scanner.returnTo(0);
            Monomial density;
            multiply(density);
            requireEnd();
            law = lawOf(density);
        }
        return *law;
    }

private:
    [[noreturn]] void refuse() const {
        throw Error(Tr::tr("The general distribution “%1” cannot be represented. Deterministic, uniform, triangular "
                           "and Erlang delays can, and a density of one term such as 4 * x * Exp[-2 * x] * R[0, 9].")
                        .arg(m_text.trimmed()));
    }

    void requireEnd() {
        m_scanner.accept(u";");
        if (!m_scanner.atEnd())
            refuse();
    }

    bool acceptOpening() { return m_scanner.accept(u"[") || m_scanner.accept(u"("); }

    void expectClosing() {
        if (!m_scanner.accept(u"]") && !m_scanner.accept(u")"))
            refuse();
    }

    std::vector<Term> arguments(std::size_t count) {
        if (!acceptOpening())
            refuse();
        std::vector<Term> values;
        do {
            const bool isEndless =
                m_scanner.acceptWord(u"inf") || m_scanner.acceptWord(u"infinity") || m_scanner.acceptWord(u"infinite");
            values.push_back(isEndless ? infinity : readNetExpression(m_scanner, m_builder));
        } while (m_scanner.accept(u","));
        expectClosing();
        if (values.size() != count)
            refuse();
        return values;
    }

    std::optional<Term> named() {
        const QString name = m_scanner.identifier().toLower();
        const bool isGreatSpn = m_scanner.sees(u"[");
        std::optional<Term> law;
        if (name == u"det" || name == u"deterministic") {
            law = Term::call("deterministic", arguments(1));
        } else if (name == u"uni" || name == u"uniform") {
            law = Term::call("uniform", arguments(2));
        } else if (name == u"triangular") {
            const std::vector<Term> ends = arguments(2);
            law = Term::call("triangular", {ends[0], (ends[0] + ends[1]) / 2, ends[1]});
        } else if (name == u"erlang" && isGreatSpn) {
            const std::vector<Term> rateAndPhases = arguments(2);
            law = Term::call("erlang", {rateAndPhases[1], rateAndPhases[0]});
        } else if (name == u"truncatedexp") {
            // Unlike our `truncated`, it moves the mass of the tail to the limit.
            throw Error(Tr::tr("“%1” fires at its limit if it has not fired before. Draw that as an exponential and a "
                               "deterministic transition side by side.")
                            .arg(m_text.trimmed()));
        }
        if (law)
            requireEnd();
        return law;
    }

    /// A factor that does not hold x, if that comes next.
    std::optional<Term> constant() {
        static const QRegularExpression variable(R"((?<![\w#.])x(?!\w)|\dx(?!\w))");
        const qsizetype start = m_scanner.position();
        try {
            Term value = readNetFactor(m_scanner, m_builder);
            if (!m_scanner.textSince(start).contains(variable))
                return value;
        } catch (const Error&) { // NOLINT(bugprone-empty-catch): it is read again, as a function of x
        }
        m_scanner.returnTo(start);
        return std::nullopt;
    }

    double exponent() {
        const std::optional<Term> value = constant();
        if (!value || !value->isConstant())
            refuse();
        return *value->value();
    }

    /// TimeNET may leave out the sign between two factors.
    void multiply(Monomial& product) {
        const Scanner::Nesting nesting(m_scanner);
        multiplyByFactor(product);
        while (!m_scanner.atEnd() && !QStringView(u"+-;,)]").contains(m_scanner.peek())) {
            if (!m_scanner.accept(u"/")) {
                m_scanner.accept(u"*");
                multiplyByFactor(product);
            } else if (const std::optional<Term> divisor = constant()) {
                product.factor = product.factor / *divisor;
            } else {
                refuse();
            }
        }
    }

    void multiplyByFactor(Monomial& product) {
        const Scanner::Nesting nesting(m_scanner);
        if (const std::optional<Term> value = constant()) {
            product.factor = product.factor * *value;
        } else if (m_scanner.accept(u"-")) {
            product.isNegated = !product.isNegated;
            multiplyByFactor(product);
        } else if (m_scanner.accept(u"(")) {
            multiply(product);
            expectClosing();
        } else {
            multiplyByFunction(product, m_scanner.identifier().toLower());
        }
    }

    void multiplyByFunction(Monomial& product, const QString& name) {
        if (name == u"x") {
            product.power += m_scanner.accept(u"^") ? exponent() : 1;
        } else if (name == u"pow" && acceptOpening() && m_scanner.acceptWord(u"x") && m_scanner.accept(u",")) {
            product.power += exponent();
            expectClosing();
        } else if (!product.decay && (name == u"exp" || (name == u"e" && m_scanner.accept(u"^"))) && acceptOpening()) {
            Monomial inner;
            multiply(inner);
            expectClosing();
            if (inner.power != 1 || !inner.isPolynomial())
                refuse();
            product.decay = inner.isNegated ? inner.factor : inner.factor.opposite();
        } else if (name == u"r" && !product.window) {
            const std::vector<Term> ends = arguments(2);
            product.window.emplace(ends[0], ends[1]);
        } else if (name == u"i" && !product.impulse) {
            product.impulse = arguments(1).front();
        } else {
            refuse();
        }
    }

    /// The shape alone decides the distribution, so the factor is checked where the numbers are written out.
    void requireUnitArea(const Term& area) const {
        constexpr double roundingInFiles = 1e-3;
        if (const double value = area.value().value_or(1); !(std::abs(value - 1) < roundingInFiles))
            throw Error(Tr::tr("“%1” is no density: the area beneath it is %2, and not 1.")
                            .arg(m_text.trimmed(), roundedText(value, 4)));
    }

    Term lawOf(const Monomial& density) const {
        if (density.isNegated)
            refuse();
        if (density.impulse) {
            if (density.power != 0 || density.decay || density.window)
                refuse();
            requireUnitArea(density.factor);
            return Term::call("deterministic", {*density.impulse});
        }
        if (density.decay && !density.decay->is(0))
            return gammaLaw(density);
        if (!density.window)
            refuse();
        const auto& [low, high] = *density.window;
        if (density.power == 0) {
            requireUnitArea(density.factor * (high - low));
            return Term::call("uniform", {low, high});
        }
        if (density.power != 1)
            refuse();
        requireUnitArea(density.factor * (high * high - low * low) / 2);
        const Term ramp = Term::call("triangular", {0, high, high});
        return low.is(0) ? ramp : Term::call("truncated", {ramp, low, high});
    }

    Term gammaLaw(const Monomial& density) const {
        const Term& rate = *density.decay;
        const double phases = density.power + 1;
        if (!(phases >= 1) || phases != std::floor(phases) || !(rate.value().value_or(1) > 0))
            refuse();
        const auto [low, high] = density.window.value_or(std::pair<Term, Term>(0, infinity));
        if (rate.value() && low.value() && high.value()) {
            const Distribution whole(Distribution::Family::Erlang, {phases, *rate.value()});
            const double share = whole.at(*low.value()).up - (high.is(infinity) ? 0 : whole.at(*high.value()).up);
            requireUnitArea(density.factor * (share * std::tgamma(phases) / std::pow(*rate.value(), phases)));
        }
        const Term whole = phases == 1 ? Term::call("exponential", {rate}) : Term::call("erlang", {phases, rate});
        return low.is(0) && high.is(infinity) ? whole : Term::call("truncated", {whole, low, high});
    }

    QString m_text;
    Scanner m_scanner;
    NetBuilder& m_builder;
};

} // namespace

Term translateDensity(const QString& text, NetBuilder& builder) {
    return DensityParser(text, builder).distribution();
}

} // namespace nines::exchange
