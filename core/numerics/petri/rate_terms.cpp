#include "core/numerics/petri/rate_terms.h"

#include "core/numerics/petri/reads.h"

#include <array>
#include <bit>

namespace nines::petri {

RateTerms::RateTerms(const Net& net) : m_net(net), m_keys(net.structure()) {
    for (int transition = 0; transition < int(net.transitions().size()); ++transition)
        m_placesRead.push_back(Reads(net.structure()).addIntensity(transition).places());
    makeNumber(1);
}

Term RateTerms::intensity(int transition, MarkingView marking) {
    const double value = m_net.intensity(transition, marking);
    const std::lock_guard lock(m_mutex);
    constexpr std::size_t mostTokensKept = 1 << 20;
    if (m_witnesses.size() > mostTokensKept) {
        m_hasBareNumbers = true;
        return makeNumber(value);
    }
    markov::State path = markov::noState;
    for (const int feature : m_keys.featuresOf(transition)) {
        const double seen = IntensityKeys::valueOf(m_keys.features()[std::size_t(feature)], m_net, marking);
        path = m_paths.add(std::array<std::uint64_t, 2>{path, std::bit_cast<std::uint64_t>(seen)}.data());
    }
    const std::size_t known = size();
    const Term term = make({Kind::Intensity, std::uint32_t(transition), path}, value);
    if (term == known) {
        for (const int place : placesRead(transition))
            m_witnesses.push_back(marking[std::size_t(place)]);
    }
    return term;
}

Term RateTerms::number(double value) {
    const std::lock_guard lock(m_mutex);
    m_hasBareNumbers = true;
    return makeNumber(value);
}

Term RateTerms::sum(Term first, Term second) {
    return combine(Kind::Sum, std::min(first, second), std::max(first, second));
}

Term RateTerms::product(Term first, Term second) {
    if (first == one || second == one)
        return std::max(first, second);
    return combine(Kind::Product, std::min(first, second), std::max(first, second));
}

Term RateTerms::quotient(Term dividend, Term divisor) {
    return dividend == divisor ? one : combine(Kind::Quotient, dividend, divisor);
}

double RateTerms::value(Term term) const {
    const std::lock_guard lock(m_mutex);
    return m_values[term];
}

void RateTerms::update(std::vector<double>& values) const {
    const std::lock_guard lock(m_mutex);
    values.insert(values.end(), m_values.begin() + std::ssize(values), m_values.end());
}

std::size_t RateTerms::footprint() const {
    const std::lock_guard lock(m_mutex);
    return m_terms.footprint() + m_paths.footprint() + sizeof(double) * m_values.capacity() +
           sizeof(int) * m_witnesses.capacity();
}

RateTerms::Key RateTerms::keyOf(Term term) const {
    const std::uint64_t* words = m_terms.key(term);
    return {Kind(words[0]), std::uint32_t(words[1] >> 32), std::uint32_t(words[1])};
}

Term RateTerms::make(const Key& key, double value) {
    const std::array words{std::uint64_t(key.kind), std::uint64_t(key.first) << 32 | key.second};
    const Term term = m_terms.add(words.data());
    if (term == m_values.size())
        m_values.push_back(value);
    return term;
}

Term RateTerms::makeNumber(double value) {
    const auto bits = std::bit_cast<std::uint64_t>(value);
    return make({Kind::Number, std::uint32_t(bits >> 32), std::uint32_t(bits)}, value);
}

double RateTerms::resultOf(Kind kind, double first, double second) {
    constexpr double tiniest = std::numeric_limits<double>::min(); // an arc must keep a positive rate
    return kind == Kind::Sum ? first + second
                             : std::max(kind == Kind::Product ? first * second : first / second, tiniest);
}

Term RateTerms::combine(Kind kind, Term first, Term second) {
    const std::lock_guard lock(m_mutex);
    return make({kind, first, second}, resultOf(kind, m_values[first], m_values[second]));
}

std::optional<std::vector<double>> RateTerms::evaluate(const Net& net) const {
    std::vector<double> values(m_values.begin(), m_values.end());
    // A net that was edited may have other constants in its rates.
    if (&net.structure() == &m_net.structure() && net.inputs() == m_net.inputs() &&
        net.distributions() == m_net.distributions())
        return values;
    if (m_hasBareNumbers)
        return std::nullopt;
    Marking marking(net.places().size());
    auto tokens = m_witnesses.begin();
    for (Term term = one + 1; term < values.size(); ++term) {
        const Key key = keyOf(term);
        if (key.kind != Kind::Intensity) {
            values[term] = resultOf(key.kind, values[key.first], values[key.second]);
            continue;
        }
        const auto transition = int(key.first);
        for (const int place : placesRead(transition))
            marking[std::size_t(place)] = *tokens++;
        values[term] = net.intensity(transition, marking);
        for (const int place : placesRead(transition))
            marking[std::size_t(place)] = 0;
        if ((values[term] == 0) != (m_values[term] == 0))
            return std::nullopt;
    }
    return values;
}

} // namespace nines::petri
