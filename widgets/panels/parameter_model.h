#pragma once

#include "widgets/controls/growing_table_model.h"
#include "widgets/document/background_task.h"
#include "widgets/document/document.h"

namespace nines {

class KeptEvaluator;

/// The project's parameters with their values, and a last row to type a new one into. Inside a block it shows
/// them as that instance has them, and an edit of an overridden one goes to the override.
class ParameterModel : public GrowingTableModel {
public:
    enum Column {
        NameColumn,
        ExpressionColumn,
        ValueColumn,
        UnitColumn,
        StartColumn,
        UncertaintyColumn,
        NoteColumn,
        ColumnCount
    };
    /// The cell with its Greek letters and subscripts, as HTML.
    static constexpr int symbolRole = Qt::UserRole;

    ParameterModel(Document& document, QObject* parent);

    /// Null for the last row.
    const Parameter* parameterAt(int row) const;
    /// Null unless the instance in sight overrides that parameter.
    const Overriding* overridingAt(int row) const;
    /// The expression to store for what was typed as the value of that parameter.
    QString meantValue(const QString& parameter, const QString& typed) const;
    /// In the last row the text is a name, or "name = expression".
    void commit(const QModelIndex& index, const QString& text, Document::Step step);

    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    struct Evaluated {
        QString value;
        QString unit;
        QString detail; ///< the full value, or the fault
        bool isFaulty = false;
    };
    using Values = QHash<QString, Evaluated>;

    static Values evaluate(const Scope& whole, const Uses& uses);
    void follow();
    QString textOf(int row, int column) const;
    QString tipOf(int row) const;

    Document& m_document;

    int m_revision = -1;
    Uses m_uses;
    QList<Overriding> m_overridings;
    Values m_values;
    std::shared_ptr<KeptEvaluator> m_evaluator; ///< shared with the work under way, which may outlive this
    BackgroundTask m_task;
};

} // namespace nines
