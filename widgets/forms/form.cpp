#include "widgets/forms/form.h"

#include "core/evaluation/evaluator.h"
#include "widgets/controls/caption.h"
#include "widgets/forms/field_editor.h"
#include "widgets/forms/reading.h"

#include <QGridLayout>
#include <QPushButton>

namespace nines {
namespace {

constexpr int rowGap = 6;

FieldEditor::Shown commonValue(const QList<Properties>& values, const Field& field) {
    if (values.isEmpty())
        return {};
    const Properties::Value first = values.first().value(field);
    const bool agree = std::ranges::all_of(values, [&](const Properties& p) { return p.value(field) == first; });
    return agree ? FieldEditor::Shown(first) : std::nullopt;
}

bool needsFullWidth(const Field& field) {
    return field.isList() || field.isBindings() || field.type == Field::Type::Paragraph ||
           field.type == Field::Type::Measure;
}

} // namespace

Form::Form(const Document& document, Id model, const Fields& fields, Shape shape)
    : m_document(document), m_model(model) {
    const int labelWidth = fontMetrics().horizontalAdvance('n') * 13;
    const int lineHeight = fontMetrics().height();
    auto* layout = new QBoxLayout(shape == Shape::Column ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
    layout->setContentsMargins({});
    layout->setSpacing(shape == Shape::Column ? rowGap : 2 * rowGap);
    for (const Field* field : fields) {
        const Row& row = m_rows.emplace_back(createRow(*field));
        auto* cell = new QWidget;
        auto* grid = new QGridLayout(cell);
        grid->setContentsMargins({});
        grid->setHorizontalSpacing(rowGap);
        grid->setVerticalSpacing(2);
        const bool labelAbove = shape == Shape::Strip || needsFullWidth(*field);
        if (!labelAbove) {
            row.label->setWordWrap(true);
            row.label->setFixedWidth(labelWidth);
            row.label->setMinimumHeight(lineHeight + 2 * rowGap);
        }
        const int column = labelAbove ? 0 : 1;
        grid->addWidget(row.label, 0, 0, Qt::AlignTop);
        grid->addWidget(row.editor, labelAbove ? 1 : 0, column, Qt::AlignTop);
        grid->addWidget(row.remark, 2, column);
        grid->addWidget(row.define, 3, column, Qt::AlignLeft);
        layout->addWidget(cell);
    }
    showRemarks();
}

Form::Row Form::createRow(const Field& field) {
    const Row row{.field = &field,
                  .label = new Caption(Tr::tr(field.label)),
                  .editor = FieldEditor::create({m_document, m_model, field}),
                  .remark = new Caption,
                  .define = new QPushButton(Tr::tr("Define it"))};
    row.editor->setObjectName(field.key);
    row.editor->focusProxy()->setAccessibleName(row.label->text());
    if (*field.help != '\0') {
        const QString help = Tr::tr(field.help);
        row.label->setToolTip(plainTip(help));
        row.editor->setToolTip(plainTip(help));
        row.editor->focusProxy()->setAccessibleDescription(help);
    }
    row.remark->setObjectName(QString(field.key) + "-remark");
    row.remark->setWordWrap(true);
    row.remark->setSize(0.92);
    row.remark->setMinimumWidth(1);
    row.define->setObjectName(QString(field.key) + "-define");
    connect(row.editor, &FieldEditor::edited, this,
            [this, &field](const Properties::Value& value, Document::Step step) { commit(field, value, step); });
    connect(row.define, &QPushButton::clicked, this,
            [this, &field] { Q_EMIT definitionRequested(m_problems.value(&field).undefinedName); });
    return row;
}

Fields Form::fields() const {
    Fields all;
    for (const Row& row : m_rows)
        all.push_back(row.field);
    return all;
}

void Form::setValues(const QList<Properties>& values) {
    m_values = values;
    for (const Row& row : m_rows) {
        row.editor->setValue(commonValue(values, *row.field));
        const bool applies = std::ranges::all_of(values, [&](const Properties& p) { return p.applies(*row.field); });
        row.editor->parentWidget()->setHidden(!applies);
    }
    read();
}

void Form::setProblems(const QHash<const Field*, Problem>& problems) {
    m_problems = problems;
    showRemarks();
}

void Form::focusField(const Field& field) {
    if (const auto row = std::ranges::find(m_rows, &field, &Row::field); row != m_rows.end())
        row->editor->setFocus(Qt::TabFocusReason);
}

void Form::commit(const Field& field, const Properties::Value& value, Document::Step step) {
    const bool isCleared = value == Properties::Value(QString());
    Q_EMIT edited(field, isCleared ? Properties().value(field) : value, step);
    setValues(m_values); // An edit that was refused, or had no effect, leaves the editor showing something else.
}

void Form::read() {
    const auto work = [project = m_document.project(), fields = fields(), values = m_values, model = m_model,
                       uses = m_document.viewpointOf(m_model).uses](const Job& job) {
        Evaluator evaluator(project, job);
        const Scope scope = scopeWithin(evaluator.scope(), uses);
        std::vector<Reading> readings;
        for (const Field* field : fields) {
            const FieldEditor::Shown value = commonValue(values, *field);
            readings.push_back(value ? readingOf(scope, nines::find(project.models, model), *field, *value)
                                     : Reading());
        }
        return readings;
    };
    m_reading.start(work, [this](const std::vector<Reading>& readings) {
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            m_rows[i].reading = readings[i].text;
            m_rows[i].isFaulty = readings[i].isFault;
        }
        showRemarks();
    });
}

void Form::showRemarks() {
    for (const Row& row : m_rows) {
        const Problem problem = m_problems.value(row.field);
        const bool isListed = !problem.cause.isEmpty();
        const bool isWarning = isListed && problem.severity == Problem::Severity::Warning;
        row.remark->setText(isListed ? problem.cause : row.reading);
        row.remark->setTone(isWarning ? &Theme::warning : isListed || row.isFaulty ? &Theme::bad : &Theme::mutedInk);
        row.remark->setHidden(row.remark->text().isEmpty());
        row.define->setHidden(problem.undefinedName.isEmpty());
    }
}

} // namespace nines
