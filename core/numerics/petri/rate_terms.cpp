#include "core/numerics/petri/rate_terms.h"

#include "core/numerics/petri/reads.h"

namespace nines::petri {

RateTerms::RateTerms(const Net& net) : m_net(net), m_scratch(net.places().size()) {
    for (int transition = 0; transition < int(net.transitions().size()); ++transition)
        m_placesRead.push_back(Reads(net.structure()).addIntensity(transition).places());
    make({One});
}

Term RateTerms::intensity(int transition, MarkingView marking) {
    m_net.intensity(transition, marking); // an error shows the whole marking here, and later only the places read
    Key key{Intensity, transition};
    for (const int place : placesRead(transition))
        key.push_back(marking[std::size_t(place)]);
    return make(std::move(key));
}

Term RateTerms::sum(Term first, Term second) {
    return make({Sum, int(std::min(first, second)), int(std::max(first, second))});
}

Term RateTerms::product(Term first, Term second) {
    if (first == one || second == one)
        return std::max(first, second);
    return make({Product, int(std::min(first, second)), int(std::max(first, second))});
}

Term RateTerms::quotient(Term dividend, Term divisor) {
    return dividend == divisor ? one : make({Quotient, int(dividend), int(divisor)});
}

double RateTerms::value(Term term) const {
    const std::lock_guard lock(m_mutex);
    return m_values[term];
}

std::size_t RateTerms::footprint() const {
    constexpr std::size_t bytesPerTerm = 140;
    const std::lock_guard lock(m_mutex);
    return bytesPerTerm * m_terms.size();
}

Term RateTerms::make(Key key) {
    const std::lock_guard lock(m_mutex);
    if (const auto known = m_known.find(key); known != m_known.end())
        return known->second;
    m_values.push_back(compute(key, m_net, m_values, m_scratch));
    m_terms.push_back(&m_known.emplace(std::move(key), Term(m_terms.size())).first->first);
    return Term(m_terms.size() - 1);
}

double RateTerms::compute(const Key& key, const Net& net, const std::vector<double>& values, Marking& scratch) const {
    const auto operand = [&](std::size_t index) { return values[std::size_t(key[index])]; };
    constexpr double tiniest = std::numeric_limits<double>::min(); // an arc must keep a positive rate
    switch (key[0]) {
    case One: return 1;
    case Sum: return operand(1) + operand(2);
    case Product: return std::max(operand(1) * operand(2), tiniest);
    case Quotient: return std::max(operand(1) / operand(2), tiniest);
    default: break;
    }
    const std::vector<int>& places = placesRead(key[1]);
    for (std::size_t i = 0; i < places.size(); ++i)
        scratch[std::size_t(places[i])] = key[i + 2];
    const double value = net.intensity(key[1], scratch);
    for (const int place : places)
        scratch[std::size_t(place)] = 0;
    return value;
}

std::optional<std::vector<double>> RateTerms::evaluate(const Net& net) const {
    std::vector<double> values(m_terms.size());
    Marking scratch(net.places().size());
    for (std::size_t term = 0; term < values.size(); ++term) {
        values[term] = compute(*m_terms[term], net, values, scratch);
        if ((values[term] == 0) != (m_values[term] == 0))
            return std::nullopt;
    }
    return values;
}

} // namespace nines::petri
