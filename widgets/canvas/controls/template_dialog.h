#pragma once

#include "core/drawing/templates/templates.h"

class QWidget;

namespace nines::canvas {

/// Asks for the template's settings, if it has any, and passes them to `insert`. If that throws, it asks again.
void askForTemplate(QWidget* parent, const Template& chosen, const std::function<void(const Properties&)>& insert);

} // namespace nines::canvas
