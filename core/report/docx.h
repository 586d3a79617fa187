#pragma once

#include "core/report/report.h"

namespace nines {

/// A word-processor document with real styles, caption fields and page numbers. The illustrator gives PNG.
QByteArray docxOf(const Report& report, const Illustrator& illustrator);

} // namespace nines
