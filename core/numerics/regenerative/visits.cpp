#include "core/numerics/regenerative/visits.h"

#include "core/support/contract.h"

#include <algorithm>

namespace nines::regenerative {

std::size_t Visits::add(Row row) {
    const auto own = std::uint32_t(m_rows.size());
    Reduced reduced{.begin = m_terms.size(), .later = 0, .end = 0, .pivot = 0, .leaving = 0};
    std::size_t work = row.next.size();
    auto entry = row.next.begin();
    for (; entry != row.next.end() && entry->first < own; ++entry) {
        const Reduced& earlier = m_rows[entry->first];
        for (std::size_t i = earlier.later; i < earlier.end; ++i)
            row.next[m_terms[i].state] += entry->second * m_terms[i].factor;
        work += earlier.end - earlier.later;
        row.leaving += entry->second * earlier.leaving;
        m_terms.push_back({entry->first, entry->second});
    }
    reduced.later = m_terms.size();
    reduced.pivot = row.leaving;
    for (entry = row.next.upper_bound(own); entry != row.next.end(); ++entry) {
        reduced.pivot += entry->second;
        m_terms.push_back({entry->first, entry->second});
    }
    reduced.end = m_terms.size();
    reduced.pivot = std::max(reduced.pivot, 1e-300);
    reduced.leaving = row.leaving / reduced.pivot;
    for (std::size_t i = reduced.later; i < reduced.end; ++i)
        m_terms[i].factor /= reduced.pivot;
    m_rows.push_back(reduced);
    return work;
}

void Visits::solve(std::span<double> masses) const {
    NINES_EXPECTS(masses.size() == m_rows.size());
    for (std::size_t state = 0; state < m_rows.size(); ++state) {
        for (std::size_t i = m_rows[state].later; i < m_rows[state].end; ++i)
            masses[m_terms[i].state] += masses[state] * m_terms[i].factor;
    }
    for (std::size_t state = m_rows.size(); state-- > 0;) {
        masses[state] /= m_rows[state].pivot;
        for (std::size_t i = m_rows[state].begin; i < m_rows[state].later; ++i)
            masses[m_terms[i].state] += masses[state] * m_terms[i].factor;
    }
}

} // namespace nines::regenerative
