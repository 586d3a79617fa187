#pragma once

#include "core/analysis/estimation/rows.h"

namespace nines::estimation {

/// How the moments of a table become lengths of time. They are dates, or numbers on one clock.
struct Timeline {
    double perSecond = 1; ///< the unit of the results, in which a second is so much
    double perNumber = 1; ///< the same for a plain number of the table
    QString until;        ///< the end of the observation, written like the moments; empty if it is not known

    /// What turns the difference of two moments into the unit of the results. Throws unless they can be compared.
    double scaleOf(const Rows& rows) const;
    std::optional<double> endOf(const Rows& rows) const;
};

} // namespace nines::estimation
