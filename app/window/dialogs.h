#pragma once

class QWidget;

namespace nines {

/// Puts the remembered memory limit into force.
void applyLimits();
void editLimits(QWidget* parent);

void showAbout(QWidget* parent);

} // namespace nines
