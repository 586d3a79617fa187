#pragma once

#include "widgets/document/document.h"

#include <QTableView>

namespace nines {

class ParameterModel;

/// The project's parameters, edited in place.
class ParameterTable : public QTableView {
    Q_OBJECT

public:
    explicit ParameterTable(Document& document);

    /// Sensitivity, add and delete.
    QList<QAction*> tools() const { return {m_sensitivity, m_add, m_remove}; }
    /// Adds the parameter if need be, and opens its expression for typing.
    void define(const QString& name);
    /// Opens its start value for typing.
    void editStart(const QString& name);
    void reveal(const QString& name);

Q_SIGNALS:
    void sensitivityRequested(const QString& parameter);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void editCell(int row, int column);
    void removeSelected();
    void fitColumns();
    void refresh();

    Document& m_document;
    ParameterModel* m_model;
    QAction* m_sensitivity;
    QAction* m_add;
    QAction* m_remove;
    int m_invitationRow = 0;
};

} // namespace nines
