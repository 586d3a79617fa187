#include "widgets/panels/parameter_delegate.h"

#include "core/model/typed_value.h"
#include "widgets/forms/value_edit.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QTextDocument>

namespace nines {
namespace {

constexpr Field parameterExpression{.key = "expression", .label = ""};
constexpr int cellMargin = 4;

} // namespace

ParameterDelegate::ParameterDelegate(const Document& document, ParameterModel& model)
    : QStyledItemDelegate(&model), m_document(document), m_model(model) {}

void ParameterDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QTextDocument symbol;
    QStyleOptionViewItem styled = option;
    initStyleOption(&styled, index);
    symbol.setDefaultFont(styled.font);
    symbol.setDocumentMargin(0);
    symbol.setHtml(index.data(ParameterModel::symbolRole).toString());
    // What does not fit is shown as plain text, which can end in an ellipsis.
    if (symbol.isEmpty() || symbol.idealWidth() > option.rect.width() - cellMargin) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, option.widget);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette = styled.palette;
    painter->save();
    painter->translate(option.rect.topLeft() +
                       QPoint(cellMargin, (option.rect.height() - option.fontMetrics.height()) / 2));
    symbol.documentLayout()->draw(painter, context);
    painter->restore();
}

QWidget* ParameterDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                         const QModelIndex& index) const {
    auto* line = new ValueEdit(parent);
    const FieldContext context{m_document, noId, parameterExpression};
    if (index.column() == ParameterModel::ExpressionColumn) {
        // Told now, since what is committed while typing would change the answer.
        const Project& project = m_document.project();
        const Demand demand = demandOfParameter(project, m_model.parameterAt(index.row())->name);
        line->holdExpression(context, [this, demand](const QString& typed) {
            return meantExpression(m_document.project(), demand, typed);
        });
        line->setPlaceholderText(promptFor(project, demand));
        line->commitWhileTyping(m_document);
    }
    if (index.column() == ParameterModel::StartColumn) {
        line->holdExpression(context);
        line->setPlaceholderText("1");
    }
    if (index.column() == ParameterModel::UncertaintyColumn) {
        line->holdExpression(context);
        line->setPlaceholderText("uniform(1, 2)");
    }
    if (!m_model.parameterAt(index.row()))
        line->setPlaceholderText("lambda = 1/(800 h)");
    connect(line, &ValueEdit::committed, this,
            [this, index](const QString& text, Document::Step step) { m_model.commit(index, text, step); });
    return line;
}

void ParameterDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    static_cast<ValueEdit*>(editor)->setStored(index.data(Qt::EditRole).toString());
}

void ParameterDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                                     const QModelIndex& /*index*/) const {
    static_cast<ValueEdit*>(editor)->finish();
}

void ParameterDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                             const QModelIndex& /*index*/) const {
    QRect room = option.rect;
    room.setRight(std::max(room.right(), editor->parentWidget()->rect().right()));
    editor->setGeometry(room);
}

bool ParameterDelegate::eventFilter(QObject* editor, QEvent* event) {
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
        static_cast<ValueEdit*>(editor)->revert();
    return QStyledItemDelegate::eventFilter(editor, event);
}

} // namespace nines
