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
    /// Says what the rows now hold, without the one that is being removed.
    void commit(const QWidget* removed = nullptr);

    FieldContext m_context;
    QVBoxLayout* m_layout;
    QList<Row> m_rows;
};

} // namespace nines
