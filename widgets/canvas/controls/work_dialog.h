#pragma once

#include "widgets/canvas/editing/crew_edits.h"

#include <functional>

class QWidget;

namespace nines::canvas {

/// Asks which of the work in some submodels needs the crew, and gives the answer for each to `accept`.
/// It offers what the crew does already or, if that is nothing, the repairs.
void askForWork(QWidget* parent, const QString& crew, const QList<Work>& work,
                const std::function<void(const QList<bool>& needsCrew)>& accept);

} // namespace nines::canvas
