#pragma once

#include <QWidget>

class QAction;
class QToolButton;

namespace nines {

/// A heading, with room for a few small buttons, above its content.
class Panel : public QWidget {
public:
    Panel(const QString& title, QWidget* content, const QList<QAction*>& tools = {});
};

/// A flat button that shows the action's icon. It is named after the action.
QToolButton* toolButton(QAction* action);

} // namespace nines
