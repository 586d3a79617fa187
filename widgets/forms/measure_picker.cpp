#include "widgets/forms/measure_picker.h"

#include "core/analysis/subjects.h"
#include "core/expression/shorthand.h"
#include "core/model/timing.h"
#include "core/model/typed_value.h"
#include "core/model/usage.h"
#include "widgets/controls/caption.h"

#include <QMenu>
#include <QToolButton>

namespace nines {
namespace {

using ChoiceHandler = std::function<void(const QString&)>;

const Model* likeliestModel(const Document& document, const QString& present) {
    const Project& project = document.project();
    if (const Model* measured = subjectOf(project, present))
        return measured;
    const Model* inSight = find(project.models, document.sight().outerModel());
    return inSight ? inSight : project.mainModel();
}

void addChoices(QMenu& menu, const std::vector<MeasureChoice>& choices, const ChoiceHandler& chosen) {
    menu.setToolTipsVisible(true);
    for (const MeasureChoice& choice : choices) {
        if (!choice.choices.empty()) {
            addChoices(*menu.addMenu(plainTitle(choice.words)), choice.choices, chosen);
            continue;
        }
        const auto choose = [chosen, expression = choice.expression] { chosen(expression); };
        menu.addAction(plainTitle(choice.words), &menu, choose)->setToolTip(plainTip(choice.expression));
    }
}

void addMeasuresOf(QMenu& menu, const FieldContext& context, const Model& model, const ChoiceHandler& chosen) {
    for (const auto& group : measureChoices(context.document.project(), model, context.field.seesTime)) {
        addChoices(menu, group, chosen);
        menu.addSeparator();
    }
}

void fillPicker(QMenu& menu, const FieldContext& context, const QString& present, const ChoiceHandler& chosen) {
    const Project& project = context.document.project();
    const Model* first = likeliestModel(context.document, present);
    if (!first) {
        menu.addAction(Tr::tr("The project has no model yet."))->setEnabled(false);
        return;
    }
    menu.addAction(plainTitle(Tr::tr("Of “%1”").arg(first->name)))->setEnabled(false);
    addMeasuresOf(menu, context, *first, chosen);
    if (project.models.size() == 1)
        return;
    QMenu& others = *menu.addMenu(Tr::tr("Of another model"));
    for (const Model& model : project.models) {
        if (&model != first)
            addMeasuresOf(*others.addMenu(plainTitle(model.name)), context, model, chosen);
    }
}

bool meansSomething(const Project& project, const QString& text) {
    const Expression expression = parsedOrNothing(text);
    NameResolver resolver(project);
    return expression && std::ranges::all_of(references(expression), [&](const Reference& reference) {
               if (reference.role == Reference::Role::Model)
                   return resolver.measured(reference.name).model != nullptr;
               return reference.role != Reference::Role::Value || !reference.measured.isEmpty() ||
                      reference.name == u"t" || find(project.parameters, reference.name);
           });
}

} // namespace

QToolButton* createMeasurePicker(const FieldContext& context, const std::function<QString()>& present,
                                 const ChoiceHandler& chosen) {
    auto* button = new QToolButton;
    button->setObjectName("pick-measure");
    button->setText(Tr::tr("Choose…"));
    button->setToolTip(Tr::tr("Choose a measure from a list"));
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QToolButton::clicked, button, [button, context, present, chosen] {
        auto* menu = new QMenu(button);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fillPicker(*menu, context, present(), chosen);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

QString meantMeasure(const FieldContext& context, const QString& present, const QString& typed) {
    const Project& project = context.document.project();
    QString text = meantExpression(project, {}, typed);
    const Model* model = likeliestModel(context.document, present);
    if (!model || meansSomething(project, text))
        return text;
    return withMeasuresSpelledOut(text, model->name, context.field.seesTime ? "t" : missionOf(project),
                                  namesOf(project.parameters));
}

} // namespace nines
