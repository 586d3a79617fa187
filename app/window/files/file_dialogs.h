#pragma once

#include "core/io/formats.h"

class QWidget;

// Each returns nothing if the user cancelled.
namespace nines {

QStringList askFilesToOpen(QWidget* parent);
/// The path gets the extension of the chosen format if it was typed without one.
QString askPathToWrite(QWidget* parent, const QString& title, const QString& name,
                       const std::vector<const Format*>& offered);

/// A message box whose text stays plain.
void showFailure(QWidget* parent, const QString& what, const QString& why);
void showRemarks(QWidget* parent, const QString& what, const QStringList& remarks);

} // namespace nines
