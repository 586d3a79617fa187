#pragma once

#include <QStringList>

class QWidget;

// Message boxes whose reasons stay plain text, whatever names they hold.
namespace nines {

void showFailure(QWidget* parent, const QString& what, const QString& why);
void showRemarks(QWidget* parent, const QString& what, const QStringList& remarks);
/// Asks before an action that harms what is listed. Enter and Escape decline.
bool confirmLoss(QWidget* parent, const QString& question, const QStringList& harmed, const QString& action);

} // namespace nines
