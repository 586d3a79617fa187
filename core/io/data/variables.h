#pragma once

#include "core/io/data/number_table.h"

namespace nines::data {

/// A variable that MATLAB or Octave has saved.
struct Variable {
    QString name;
    qsizetype height = 0;
    QList<double> numbers = {}; ///< column by column; empty for anything but a real vector or matrix
};

/// Each vector becomes a column, and each matrix several. Short ones are padded. Throws if there is none.
NumberTable tableOfVariables(const std::vector<Variable>& variables);

} // namespace nines::data
