#include "widgets/canvas/view/tooltip.h"

#include "core/model/usage.h"
#include "core/support/numbers.h"
#include "widgets/canvas/editing/model_editor.h"
#include "widgets/canvas/editing/typing.h"

namespace nines::canvas {
namespace {

QString paragraph(const QString& text) {
    return "<p style='margin: 2px 0'>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

QString resultText(const Annotation& result, bool isStale) {
    const Estimate& estimate = result.estimate;
    QStringList lines = {result.meaning + ": " + estimateText(estimate)};
    if (!estimate.method.isEmpty())
        lines << Tr::tr("%1, error %2").arg(estimate.method, roundedText(estimate.error, 1));
    if (isStale)
        lines << Tr::tr("Out of date: the project has changed since.");
    return lines.join('\n');
}

} // namespace

QString tooltipFor(const Document& document, const Model& model, Id element) {
    const Properties& properties = propertiesOf(model, element);
    QString html =
        "<b>" + (Tr::tr(kindOf(model, element).title) + ' ' + properties.text(element::name)).toHtmlEscaped() + "</b>";
    if (properties.has(element::description))
        html += paragraph(properties.text(element::description));
    for (const Field* field : typedFields(model, element)) {
        const bool isProse = field->type == Field::Type::Name || field->type == Field::Type::Paragraph;
        if (!isProse && properties.has(*field) && properties.applies(*field))
            html += paragraph(Tr::tr(field->label) + ": " + properties.text(*field));
    }
    if (const QStringList crews = Readings().withCrews(document.project()).crewsOf(properties); !crews.isEmpty())
        html += paragraph(Tr::tr(crew::needed.label) + ": " + crews.join(", "));
    for (const Problem& problem : document.problems()) {
        if (problem.location.item == model.id && problem.location.element == element)
            html += paragraph("⚠ " + problem.cause);
    }
    if (const Solution* solution = document.solution(model.id)) {
        for (const Annotation& result : solution->annotations) {
            if (result.element == element)
                html += paragraph(resultText(result, document.isStale(model.id)));
        }
    }
    return html;
}

} // namespace nines::canvas
