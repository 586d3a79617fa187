#pragma once

#include "widgets/forms/field_editor.h"

#include <QLineEdit>
#include <QTimer>

#include <functional>

namespace nines {

/// A line that holds a stored text. Enter or leaving it commits, and Escape goes back.
class ValueEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit ValueEdit(QWidget* parent = nullptr);

    /// Gives the expression to store for what was typed.
    using Meaning = std::function<QString(const QString& typed)>;
    /// Completes names, and commits what is meant by the typed text: by default, as a value of the field.
    void holdExpression(const FieldContext& context, const Meaning& meaning = {});
    /// Also commits a revised expression during a pause in typing, if it is whole, so that results follow the keys.
    /// All that is committed until the user finishes makes one undo step.
    void commitWhileTyping(const Document& document);

    /// Leaves alone what is being typed, unless the stored text is a new one.
    void setStored(const QString& text);
    const QString& stored() const { return m_stored; }
    void finish();
    void revert();

Q_SIGNALS:
    void committed(const QString& text, nines::Document::Step step);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString typed() const;
    void commit(const QString& text);
    void showStored();
    void commitDraft();

    QString m_stored;
    QString m_beforeTyping;
    Meaning m_meaning;
    bool m_isDrafting = false;
    QTimer m_pause;
};

} // namespace nines
