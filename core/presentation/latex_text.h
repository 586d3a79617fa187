#pragma once

#include "core/expression/label.h"

namespace nines {

/// Text that pdflatex sets as it reads, in any font encoding and with no package. It is ASCII: a character that
/// LaTeX has no command for shows its code point.
QString latexText(const Label& label);

} // namespace nines
