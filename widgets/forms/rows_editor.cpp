#include "widgets/forms/rows_editor.h"

#include "core/expression/names.h"
#include "core/model/typed_value.h"
#include "widgets/forms/completion.h"
#include "widgets/forms/measure_picker.h"
#include "widgets/forms/value_edit.h"
#include "widgets/look/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace nines {
namespace {

/// The entries of a list are bindings without a name.
Bindings entriesOf(const Properties::Value& value) {
    if (const auto* bindings = std::get_if<Bindings>(&value))
        return *bindings;
    Bindings entries;
    for (const QString& text : std::get<QStringList>(value))
        entries << Binding{.expression = text};
    return entries;
}

} // namespace

RowsEditor::RowsEditor(const FieldContext& context) : m_context(context), m_layout(new QVBoxLayout(this)) {
    m_layout->setContentsMargins({});
    m_layout->setSpacing(3);
    appendRow();
    if (holdsMeasures()) {
        const auto present = [this] { return m_rows.first().value->stored(); };
        const auto add = [this](const QString& expression) { commit(nullptr, expression); };
        m_layout->addWidget(createMeasurePicker(context, present, add), 0, Qt::AlignLeft);
    }
    setFocusProxy(m_rows.first().name ? m_rows.first().name : m_rows.first().value);
}

void RowsEditor::setValue(const Shown& value) {
    const Bindings entries = m_shown = value ? entriesOf(*value) : Bindings();
    while (m_rows.size() <= entries.size())
        appendRow();
    const QString invitation = !value ? mixedText() : m_context.field.isList() ? Tr::tr("Add…") : Tr::tr("Value");
    for (qsizetype i = 0; i < m_rows.size(); ++i) {
        const Row& row = m_rows[i];
        if (row.name)
            row.name->setStored(entries.value(i).name);
        row.value->setStored(entries.value(i).expression);
        row.value->setPlaceholderText(invitation);
        row.remove->setEnabled(i < entries.size());
        row.widget->setHidden(i > entries.size());
    }
}

void RowsEditor::appendRow() {
    const Field& field = m_context.field;
    const Row row{new QWidget(this), field.isBindings() ? createNameEdit() : nullptr, new ValueEdit, new QToolButton};
    auto* layout = new QHBoxLayout(row.widget);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    if (row.name) {
        layout->addWidget(row.name, 2);
        layout->addWidget(new QLabel("="));
    }
    layout->addWidget(row.value, 3);
    layout->addWidget(row.remove);
    m_layout->insertWidget(int(m_rows.size()), row.widget);

    row.value->setAccessibleName(Tr::tr(field.label));
    if (holdsMeasures())
        row.value->holdExpression(m_context, [this, line = row.value](const QString& typed) {
            return meantMeasure(m_context, (line->stored().isEmpty() ? m_rows.first().value : line)->stored(), typed);
        });
    else if (field.holdsExpressions())
        row.value->holdExpression(m_context);
    else if (field.type == Field::Type::Elements)
        attachCompletion(row.value, [this] { return m_context.words(); });
    row.remove->setIcon(themedIcon("close", &Theme::mutedInk));
    row.remove->setText(Tr::tr("Remove"));
    row.remove->setToolTip(row.remove->text());
    row.remove->setAutoRaise(true);
    row.remove->setFocusPolicy(Qt::ClickFocus);
    connect(row.remove, &QToolButton::clicked, this, [this, removed = row.widget] { commit(removed); });

    QWidget* previous = m_rows.isEmpty() ? nullptr : m_rows.last().value;
    for (ValueEdit* line : row.widget->findChildren<ValueEdit*>()) {
        connect(line, &ValueEdit::committed, this, [this] { commit(); });
        if (previous)
            setTabOrder(std::exchange(previous, line), line);
    }
    m_rows << row;
}

ValueEdit* RowsEditor::createNameEdit() const {
    const bool namesParameter = m_context.field.type == Field::Type::Overrides;
    auto* line = new ValueEdit;
    line->setPlaceholderText(namesParameter ? Tr::tr("Parameter") : Tr::tr("Name"));
    line->setAccessibleName(line->placeholderText());
    if (namesParameter)
        attachCompletion(line, [this] { return namesOf(m_context.document.project().parameters); });
    return line;
}

/// The project's saved measures are bindings of no model.
bool RowsEditor::holdsMeasures() const {
    const Field::Type type = m_context.field.type;
    return type == Field::Type::Measures || (type == Field::Type::Rewards && m_context.model == noId);
}

void RowsEditor::commit(const QWidget* removed, const QString& added) {
    const Project& project = m_context.document.project();
    // The options of an analysis bind parameters to costs and limits, which are no values of theirs.
    const bool overrides =
        m_context.field.type == Field::Type::Overrides && QLatin1String(m_context.field.key) == u"overrides";
    Bindings bindings;
    QStringList list;
    for (const Row& row : std::as_const(m_rows)) {
        Binding entry{row.name ? canonicalName(row.name->stored()) : QString(), row.value->stored()};
        if (row.widget == removed || entry == Binding())
            continue;
        if (overrides && !m_shown.contains(entry))
            entry.expression = meantExpression(project, demandOfParameter(project, entry.name), entry.expression);
        bindings << entry;
        list << entry.expression;
    }
    if (!added.isEmpty()) {
        bindings << Binding{.expression = added};
        list << added;
    }
    Q_EMIT edited(m_context.field.isList() ? Properties::Value(list) : Properties::Value(bindings));
}

} // namespace nines
