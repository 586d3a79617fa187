#include "widgets/forms/field_editor.h"

#include "core/model/timing.h"
#include "widgets/controls/drop_down.h"
#include "widgets/document/draft.h"
#include "widgets/forms/completion.h"
#include "widgets/forms/distribution_editor.h"
#include "widgets/forms/measure_picker.h"
#include "widgets/forms/rows_editor.h"
#include "widgets/forms/value_edit.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPlainTextEdit>
#include <QToolButton>

namespace nines {
namespace {

class LineEditor final : public FieldEditor {
public:
    explicit LineEditor(const FieldContext& context) : m_context(context) {
        wrap(m_line);
        if (context.field.type == Field::Type::Measure)
            holdMeasure();
        else if (context.field.holdsExpressions())
            m_line->holdExpression(context);
        else if (context.field.type == Field::Type::Element)
            attachCompletion(m_line, [context] { return context.words(); });
        if (context.field.type == Field::Type::Expression || context.field.type == Field::Type::Distribution)
            m_line->commitWhileTyping(context.document);
        connect(m_line, &ValueEdit::committed, this,
                [this](const QString& text, Document::Step step) { Q_EMIT edited(text, step); });
    }

    void setValue(const Shown& value) override {
        m_line->setStored(textOf(value));
        m_line->setPlaceholderText(value ? meaningOfEmpty() : mixedText());
    }

private:
    void holdMeasure() {
        m_line->holdExpression(
            m_context, [this](const QString& typed) { return meantMeasure(m_context, m_line->stored(), typed); });
        const auto choose = [this](const QString& expression) { Q_EMIT edited(expression); };
        layout()->setSpacing(3);
        layout()->addWidget(createMeasurePicker(m_context, [this] { return m_line->stored(); }, choose));
    }

    QString meaningOfEmpty() const {
        const Field& field = m_context.field;
        if (&field == &study::missionTime)
            return missionOf(m_context.document.project());
        const bool isOptional = field.type == Field::Type::Expression && !field.required && *field.fallback == 0;
        return isOptional ? Tr::tr("optional") : QString();
    }

    FieldContext m_context;
    ValueEdit* m_line = new ValueEdit;
};

class ParagraphEditor final : public FieldEditor {
public:
    ParagraphEditor() {
        wrap(m_text);
        m_text->setTabChangesFocus(true);
        m_text->installEventFilter(this);
        connect(m_text, &QPlainTextEdit::textChanged, this, &ParagraphEditor::fit);
        offerDraft(m_text, [this] {
            if (m_text->document()->isModified())
                Q_EMIT edited(m_text->toPlainText());
        });
        fit();
    }

    ~ParagraphEditor() override { m_text->removeEventFilter(this); }

    void setValue(const Shown& value) override {
        m_text->setPlaceholderText(value ? QString() : mixedText());
        if (std::exchange(m_stored, textOf(value)) != m_stored)
            m_text->setPlainText(m_stored);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fit(); }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusOut && m_text->document()->isModified()) {
            m_text->document()->setModified(false);
            m_stored = m_text->toPlainText();
            Q_EMIT edited(m_stored);
        }
        return false;
    }

private:
    void fit() {
        constexpr int margins = 16;
        const int line = fontMetrics().height();
        const QRect text =
            fontMetrics().boundingRect(0, 0, width() - margins, 0, Qt::TextWordWrap, m_text->toPlainText());
        m_text->setFixedHeight(std::clamp(text.height(), 2 * line, 14 * line) + margins);
    }

    QPlainTextEdit* m_text = new QPlainTextEdit;
    QString m_stored;
};

class FlagEditor final : public FieldEditor {
public:
    FlagEditor() {
        wrap(m_box);
        m_box->setMinimumHeight(QLineEdit().sizeHint().height());
        connect(m_box, &QCheckBox::clicked, this, [this](bool on) { Q_EMIT edited(QString(on ? "true" : "false")); });
    }

    void setValue(const Shown& value) override {
        m_box->setCheckState(!value ? Qt::PartiallyChecked : textOf(value) == u"true" ? Qt::Checked : Qt::Unchecked);
        m_box->setTristate(!value);
    }

private:
    QCheckBox* m_box = new QCheckBox;
};

/// One of a field's fixed choices, or one of the project's parameters, models, crews or data sets.
class ChoiceEditor final : public FieldEditor {
public:
    explicit ChoiceEditor(const FieldContext& context) : m_context(context) {
        wrap(m_box);
        connect(m_box, &QComboBox::activated, this, [this] { Q_EMIT edited(m_box->currentData().toString()); });
    }

    void setValue(const Shown& value) override {
        const QString chosen = textOf(value);
        m_box->clear();
        if (m_context.field.type == Field::Type::Choice)
            listChoices();
        else
            listNames(chosen);
        m_box->setPlaceholderText(value ? Tr::tr("Choose…") : mixedText());
        m_box->setCurrentIndex(value ? m_box->findData(chosen) : -1);
    }

private:
    void listChoices() {
        for (const Choice& choice : m_context.field.choices)
            m_box->addItem(Tr::tr(choice.label), QString(choice.key));
    }

    void listNames(const QString& chosen) {
        if (!m_context.field.required)
            m_box->addItem(m_context.field.type != Field::Type::Model ? Tr::tr("None")
                           : &m_context.field == &study::mainModel    ? Tr::tr("The first model")
                                                                      : Tr::tr("The main model"),
                           "");
        QStringList names = m_context.words();
        if (const Model* own = nines::find(m_context.document.project().models, m_context.model);
            own && m_context.field.type != Field::Type::Crew)
            names.removeOne(own->name);
        if (!chosen.isEmpty() && !names.contains(chosen))
            names << chosen;
        for (const QString& name : names)
            m_box->addItem(name, name);
    }

    FieldContext m_context;
    DropDown* m_box = new DropDown;
};

} // namespace

QStringList FieldContext::words() const {
    return completionWords(document.project(), nines::find(document.project().models, model), field);
}

FieldEditor* FieldEditor::create(const FieldContext& context) {
    if (context.field.isList() || context.field.isBindings())
        return new RowsEditor(context);
    switch (context.field.type) {
    case Field::Type::Paragraph: return new ParagraphEditor;
    case Field::Type::Flag: return new FlagEditor;
    case Field::Type::Distribution:
        if (const Model* model = nines::find(context.document.project().models, context.model);
            model && countsSteps(*model))
            return new LineEditor(context); // a probability per step has no distribution
        return new DistributionEditor(context);
    case Field::Type::Choice:
    case Field::Type::Parameter:
    case Field::Type::Model:
    case Field::Type::Crew:
    case Field::Type::DataSet: return new ChoiceEditor(context);
    default: return new LineEditor(context);
    }
}

void FieldEditor::wrap(QWidget* widget) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(widget);
    setFocusProxy(widget);
}

QString FieldEditor::mixedText() {
    return Tr::tr("Several values");
}

} // namespace nines
