#pragma once

#include "widgets/document/document.h"

class QWidget;

namespace nines {

/// Where any number of the project relies on the present unit, asks whether to convert it or to read it anew.
void changeTimeUnit(Document& document, const QString& unit, QWidget* parent);

} // namespace nines
