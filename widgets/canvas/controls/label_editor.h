#pragma once

#include "core/model/project.h"

#include <QObject>

class QKeyEvent;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace nines::canvas {

class CanvasView;

/// Typing on the drawing. Tab leads through an element's fields, Enter to what it still lacks, and each name that is
/// not defined yet is offered as a new parameter. Escape drops what is being typed; leaving in any other way keeps it.
class LabelEditor : public QObject {
public:
    explicit LabelEditor(CanvasView& view);

    /// Begins with `field` of the first element, or else with its usual one. The others follow if they lack a value.
    void open(const QList<Id>& elements, const Field* field = nullptr);
    /// Catches up with a change of the drawing.
    void follow();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Asks for a field of the element, or for the value of a parameter that the field uses.
    struct Question {
        Id element;
        const Field* field;
        QString parameter;
    };
    enum class Exit { Enter, Tab, Backtab, Leave };

    void askNext();
    void close();
    void answer(Exit exit);
    QList<Question> store(const Question& question, const QString& text, Exit exit);
    const Field* neighbour(const Question& question, int step) const;
    bool handleKey(const QKeyEvent& event);

    QWidget* input() const;
    QString text() const;
    QStringList words() const;
    QString hintHtml() const;
    void showHint(const QString& fault = {});
    void place();

    CanvasView& m_view;
    QLineEdit* m_line;
    QPlainTextEdit* m_paragraph;
    QLabel* m_hint;
    std::optional<Question> m_current;
    QList<Question> m_pending;
};

} // namespace nines::canvas
