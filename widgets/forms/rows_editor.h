#pragma once

#include "widgets/forms/field_editor.h"

class QToolButton;
class QVBoxLayout;

namespace nines {

class ValueEdit;

/// Edits a list, or bindings of names to expressions, a row each. There is always an empty row for one more.
class RowsEditor final : public FieldEditor {
public:
    explicit RowsEditor(const FieldContext& context);

    void setValue(const Shown& value) override;

private:
    struct Row {
        QWidget* widget;
        ValueEdit* name; ///< null in a list
        ValueEdit* value;
        QToolButton* remove;
    };

    void appendRow();
    ValueEdit* createNameEdit() const;
    bool holdsMeasures() const;
    /// Says what the rows now hold, without the one that is being removed, and with an expression that is added.
    void commit(const QWidget* removed = nullptr, const QString& added = {});

    FieldContext m_context;
    QVBoxLayout* m_layout;
    QList<Row> m_rows;
    Bindings m_shown;
};

} // namespace nines
