#pragma once

#include "widgets/panels/parameter_model.h"

#include <QStyledItemDelegate>

namespace nines {

/// Paints names as symbols, and edits cells with completion while the results follow.
class ParameterDelegate : public QStyledItemDelegate {
public:
    ParameterDelegate(const Document& document, ParameterModel& model);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    const Document& m_document;
    ParameterModel& m_model;
};

} // namespace nines
