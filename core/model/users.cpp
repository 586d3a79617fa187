#include "core/model/users.h"

#include "core/model/usage.h"

#include <algorithm>

namespace nines {
namespace {

class UserSearch {
public:
    UserSearch(const Project& project, Id item) : m_project(project), m_item(item), m_resolver(project) {}

    bool isIn(const QString& expression) {
        try {
            return std::ranges::any_of(references(Expression::parse(expression)), [&](const Reference& reference) {
                if (reference.role == Reference::Role::Model)
                    return isIt(m_resolver.measured(reference.name).model);
                return reference.role == Reference::Role::Analysis && isIt(find(m_project.analyses, reference.name));
            });
        } catch (const Error&) {
            return false; // It is broken already.
        }
    }

    bool isIn(const Properties& properties, const Field& field) {
        if (!properties.applies(field))
            return false;
        if (field.type == Field::Type::Model) {
            const QString name = properties.text(field);
            const bool meansMain = name == u"top" || (name.isEmpty() && !field.required);
            return isIt(meansMain ? m_project.mainModel() : find(m_project.models, name));
        }
        if (field.type == Field::Type::DataSet)
            return isIt(find(m_project.dataSets, properties.text(field)));
        return std::ranges::any_of(expressionsIn(properties, field), [&](const QString& text) { return isIn(text); });
    }

private:
    bool isIt(const auto* item) const { return item && item->id == m_item; }

    const Project& m_project;
    Id m_item;
    NameResolver m_resolver;
};

} // namespace

QList<Location> usersOf(const Project& project, Id item) {
    UserSearch search(project, item);
    QList<Location> users;
    for (const Model& model : project.models) {
        forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
            const bool isListed = !users.isEmpty() && users.last().item == model.id && users.last().element == element;
            if (model.id != item && !isListed && search.isIn(properties, field))
                users << locateElement(model, element);
        });
    }
    for (const Parameter& parameter : project.parameters) {
        if (search.isIn(parameter.expression) || search.isIn(parameter.uncertainty) || search.isIn(parameter.start))
            users << Location::ofParameter(parameter.name);
    }
    for (const SavedAnalysis& analysis : project.analyses) {
        const Fields* options = analysisOptions(analysis.kind);
        const auto usesIt = [&](const Field* option) { return search.isIn(analysis.settings, *option); };
        if (analysis.id != item && options && std::ranges::any_of(*options, usesIt))
            users << Location{Tr::tr("analysis “%1”").arg(analysis.name), analysis.id};
    }
    for (const SavedMeasure& measure : project.measures) {
        if (search.isIn(measure.expression))
            users << Location{Tr::tr("measure “%1”").arg(measure.name.isEmpty() ? measure.expression : measure.name)};
    }
    for (const Scenario& scenario : project.scenarios) {
        if (std::ranges::any_of(scenario.overrides, [&](const Binding& b) { return search.isIn(b.expression); }))
            users << Location{Tr::tr("scenario “%1”").arg(scenario.name)};
    }
    return users;
}

} // namespace nines
