#pragma once

#include "widgets/canvas/editing/model_editor.h"
#include "widgets/canvas/gestures/gesture.h"
#include "widgets/canvas/view/hit.h"
#include "widgets/canvas/view/tool.h"
#include "widgets/canvas/view/viewport.h"

#include <QTimer>

namespace nines::canvas {

class LabelEditor;

/// Shows one model as the document has it, and hands the mouse to the gesture that it calls for.
class CanvasView : public Viewport {
    Q_OBJECT

public:
    CanvasView(Document& document, Id model, QWidget* parent);
    ~CanvasView() override;

    const ModelEditor& editor() const { return m_editor; }
    ModelEditor& editor() { return m_editor; }
    const Drawing& drawing() const { return m_drawing; }

    const Tool& tool() const { return m_tool; }
    void setTool(const Tool& tool);
    bool snapsToGrid() const { return m_snapsToGrid; }
    void setSnapsToGrid(bool on) { m_snapsToGrid = on; }
    void setResultsShown(bool shown);
    void setPlay(const std::optional<Play>& play);

    /// Selects the elements and goes to them. That is a jump, unless it carries on from the last one.
    void reveal(const QList<Id>& elements, bool isJump = true);
    void highlight(const QList<Id>& elements);
    /// The dependents of a crew that is selected or under the pointer, and the crews of a component that is.
    QSet<Id> tiedElements() const;
    /// Keeps in sight all of a drawing that has been rearranged, for as long as that leaves it easy to read.
    void followGrowth();
    /// Shows the model with a change that is not made yet, until the gesture ends.
    void preview(const std::function<void(Model&)>& change);
    /// Opens the labels of these elements for typing, one after another.
    void typeInto(const QList<Id>& elements);
    /// Goes into the node's submodel, or to the node that it stands for. False if it has neither.
    bool follow(Id node);
    bool leadsSomewhere(Id node) const;
    /// The node whose submodel was gone into last.
    Id lastEntered() const { return m_lastEntered; }
    /// Where the pointer is, if it is over the canvas.
    std::optional<QPointF> pointerPosition() const;

Q_SIGNALS:
    void toolChanged();
    void drawingChanged();
    /// The view is about to leave a place that the user may want to come back to.
    void aboutToJump();
    void openRequested(nines::Id model);
    void statusMessage(const QString& text);
    void menuRequested(QPoint globalPosition, QPointF at);
    /// A click on an element while a game is played.
    void played(nines::Id element);

protected:
    QRectF contentBounds() const override { return m_drawing.bounds(); }
    QRectF openingArea() const override;
    void paintContent(QPainter& painter, const Theme& theme, const QRectF& area) const override;
    void paintOverlay(QPainter& painter, const Theme& theme) const override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Press {
        Hit hit;
        Pointer pointer;
        QList<Id> selectedBefore = {};
    };

    void followDocument();
    void followSelection();
    void followProblems();
    void followSolution();
    void showModel();

    Pointer track(QPointF position, Qt::KeyboardModifiers modifiers);
    Hit hitUnder(const Pointer& pointer) const;
    void hover(const Pointer& pointer);
    void selectOnPress(const Press& press);
    void click(const Press& press);
    std::unique_ptr<Gesture> gestureFor(const Press& press);
    void continueGesture(const Pointer& pointer);
    void finishGesture(const Pointer& pointer);
    void cancelGesture();
    void scrollAfterPointer();
    void escape();

    ModelEditor m_editor;
    Drawing m_drawing;
    Readings m_readings;
    QSet<Id> m_selected;
    QSet<Id> m_highlighted;
    QHash<Id, Problem::Severity> m_faulty;
    Id m_lastEntered = noId;
    bool m_wasPreviewed = false;
    bool m_showsResults = true;
    bool m_snapsToGrid = true;

    Tool m_tool;
    std::unique_ptr<Gesture> m_gesture;
    std::optional<Press> m_press;
    Hit m_hovered;
    std::optional<QPointF> m_pointer; ///< in the widget
    Qt::KeyboardModifiers m_modifiers;
    bool m_isSpaceDown = false;
    QTimer m_scrollTimer;
    std::unique_ptr<LabelEditor> m_labelEditor;
};

} // namespace nines::canvas
