#include "core/analysis/parameters.h"

#include "core/analysis/design/axes.h"
#include "core/evaluation/dependencies.h"
#include "core/expression/label.h"
#include "core/expression/names.h"
#include "core/model/dimensions.h"

namespace nines {

Dimension dimensionOf(const Project& project, const QString& parameter) {
    return Dimensions(project).dimensionOf(parameter);
}

QString unitText(const Project& project, Dimension dimension) {
    const QString time = project.properties.text(study::timeUnit);
    return dimension == Dimension::None ? QString() : dimension == Dimension::Time ? time : "1/" + time;
}

QStringList parametersOf(const Project& project, const QString& expression) {
    QStringList names;
    try {
        const Dependencies::Reach reach = Dependencies(project).ofExpression(Expression::parse(expression));
        for (int i = 0; i < project.parameters.size(); ++i) {
            if (reach.contains(i))
                names << project.parameters[i].name;
        }
    } catch (const Error&) {
        return {}; // Evaluating it reports the fault.
    }
    return names;
}

std::optional<Properties> suggestMeasure(const Project& project, Id item) {
    const Model* model = find(project.models, item);
    if (!model)
        return std::nullopt;
    Properties settings;
    if (model != project.mainModel())
        settings.set(option::measure, QString("availability(%1)").arg(quotedName(model->name)));
    else if (!project.measures.isEmpty() && !project.properties.has(study::target))
        settings.set(option::measure, project.measures.first().expression);
    return settings;
}

SavedAnalysis sensitivityOf(const Project& project, const QString& parameter, Id likeliest) {
    // The first of the likely measures that the parameter reaches.
    QStringList measures;
    if (const std::optional<Properties> settings = suggestMeasure(project, likeliest))
        measures << settings->text(option::measure);
    if (project.mainModel())
        measures << suggestMeasure(project, project.mainModel()->id)->text(option::measure);
    constexpr qsizetype mostTried = 20;
    for (const SavedMeasure& measure : project.measures.mid(0, mostTried))
        measures << measure.expression;
    for (const Model& model : project.models)
        measures << suggestMeasure(project, model.id)->text(option::measure);
    const auto reached =
        std::ranges::find_if(measures, [&](const QString& m) { return parametersOf(project, m).contains(parameter); });

    Properties settings;
    settings.set(option::parameter, parameter)
        .setFlag(design::logarithmic, dimensionOf(project, parameter) != Dimension::None);
    if (reached != measures.end())
        settings.set(option::measure, *reached);
    return {.name = Tr::tr("Sensitivity to %1").arg(Label::symbol(parameter).plain()),
            .kind = "sweep",
            .settings = settings};
}

} // namespace nines
