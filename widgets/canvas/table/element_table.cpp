#include "widgets/canvas/table/element_table.h"

#include "widgets/canvas/controls/own_keys.h"
#include "widgets/canvas/table/sheet_view.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/look/icons.h"

#include <QAction>
#include <QToolButton>

namespace nines::canvas {

ElementTable::ElementTable(CanvasView& canvas, QAction& toggle) : m_canvas(canvas) {
    setObjectName("element-table");
    setDocumentMode(true);
    for (const ElementGroup& group : canvas.editor().style().groups())
        addTab(new SheetView(canvas, group), Tr::tr(group.title));

    auto* back = new QToolButton;
    back->setObjectName("show-drawing");
    back->setText(Tr::tr("Drawing"));
    back->setIcon(themedIcon(canvas.editor().model().notation));
    back->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    back->setAutoRaise(true);
    setCornerWidget(back);
    connect(back, &QToolButton::clicked, &toggle, &QAction::trigger);
    connect(this, &QTabWidget::tabBarClicked, this, [this] { m_canvas.editor().select({}); });
    connect(this, &QTabWidget::currentChanged, this, [this] { setFocusProxy(currentWidget()); });
    connect(&canvas.editor().document(), &Document::selectionChanged, this, &ElementTable::showSelectedGroup);
    setFocusProxy(currentWidget());
    showSelectedGroup();
}

void ElementTable::showSelectedGroup() {
    const Id first = m_canvas.editor().selection().value(0, noId);
    for (int i = 0; first != noId && i < count(); ++i) {
        if (static_cast<SheetView*>(widget(i))->holds(first))
            setCurrentIndex(i);
    }
}

bool ElementTable::event(QEvent* event) {
    return claimOwnKey(*event) || QTabWidget::event(event);
}

} // namespace nines::canvas
