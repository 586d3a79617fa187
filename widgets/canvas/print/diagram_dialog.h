#pragma once

#include "core/evaluation/system.h"

class QWidget;

namespace nines {

class Document;

/// Asks for the format and the style, with a preview, and writes or copies the model's diagram. The style is kept with
/// the model, as one edit. `results` are empty where the model is not solved. Shows any error itself.
void exportDiagram(Document& document, Id model, const std::vector<Annotation>& results, QWidget* parent);

} // namespace nines
