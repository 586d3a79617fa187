#pragma once

#include "core/presentation/report.h"

namespace nines {

/// A word-processor document with real styles, caption fields, contents and page numbers. The illustrator gives PNG.
/// The contents show `headingPages` until the word processor has set the pages itself.
QByteArray docxOf(const Report& report, const Illustrator& illustrator, const QList<int>& headingPages);

} // namespace nines
