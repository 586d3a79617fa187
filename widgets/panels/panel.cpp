#include "widgets/panels/panel.h"

#include "widgets/forms/caption.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace nines {

Panel::Panel(const QString& title, QWidget* content, const QList<QAction*>& tools) {
    auto* heading = new Caption(title.toUpper());
    heading->setSize(0.88, QFont::Bold);
    heading->setMinimumHeight(heading->fontMetrics().height() + 16);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 0, 4, 0);
    header->addWidget(heading, 1);
    for (QAction* tool : tools)
        header->addWidget(toolButton(tool));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(content, 1);
    content->setAccessibleName(title);
}

QToolButton* toolButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    if (action->menu())
        button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace nines
