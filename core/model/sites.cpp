#include "core/model/sites.h"

#include "core/model/timing.h"
#include "core/model/usage.h"

namespace nines {
namespace {

using PropertiesIn = std::function<Properties&(Project&)>;

void replaceExpression(Properties& properties, const Field& field, qsizetype index, const QString& text) {
    Properties::Value value = properties.value(field);
    if (auto* list = std::get_if<QStringList>(&value))
        (*list)[index] = text;
    else if (auto* bindings = std::get_if<Bindings>(&value))
        (*bindings)[index].expression = text;
    else
        value = text;
    properties.set(field, value);
}

/// `common` has what the expressions of the field share.
void addFieldSites(std::vector<Site>& sites, const Properties& properties, const Site& common,
                   const PropertiesIn& within) {
    const Field& field = *common.field;
    const QStringList texts = expressionsIn(properties, field);
    for (qsizetype i = 0; i < texts.size(); ++i) {
        Site& site = sites.emplace_back(common);
        site.text = texts[i];
        site.applies = properties.applies(field);
        site.write = [within, &field, i](Project& project, const QString& text) {
            replaceExpression(within(project), field, i, text);
        };
        if (field.type == Field::Type::Overrides && !site.settings)
            site.demand.likeParameter = properties.bindings(field)[i].name;
    }
}

void addParameterSites(std::vector<Site>& sites, const Parameter& parameter, qsizetype index) {
    const auto place = [&parameter] { return Location::ofParameter(parameter.name); };
    sites.push_back({.text = parameter.expression,
                     .defines = parameter.name,
                     .place = place,
                     .write = [index](Project& p, const QString& text) { p.parameters[index].expression = text; }});
    if (parameter.hasStart()) {
        sites.push_back({.text = parameter.start,
                         .demand = Demand{.likeParameter = parameter.name},
                         .place = [&parameter] { return locateStart(parameter); },
                         .write = [index](Project& p, const QString& text) { p.parameters[index].start = text; }});
    }
    if (parameter.uncertainty.isEmpty())
        return;
    sites.push_back({.text = parameter.uncertainty,
                     .demand = Demand{.likeParameter = parameter.name},
                     .place = place,
                     .write = [index](Project& p, const QString& text) { p.parameters[index].uncertainty = text; }});
}

void addModelSites(std::vector<Site>& sites, const Model& model) {
    forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
        if (!field.holdsExpressions() || !properties.has(field))
            return;
        const Site common{.demand = Demand::of(field, &model), .field = &field, .place = [&model, element, &field] {
                              return locateElement(model, element, &field);
                          }};
        addFieldSites(sites, properties, common, [id = model.id, element](Project& project) -> Properties& {
            return editProperties(*find(project.models, id), element);
        });
    });
}

void addOptionSites(std::vector<Site>& sites, const Fields& options, const Properties& settings,
                    const SavedAnalysis* saved) {
    for (const Field* field : options) {
        const auto place = [field, saved] {
            return saved ? Location{Tr::tr("analysis “%1”").arg(saved->name) + ", " + Tr::tr(field->label), saved->id}
                         : Location{Tr::tr(field->label)};
        };
        addFieldSites(sites, settings,
                      {.demand = Demand::of(*field, nullptr), .field = field, .settings = &settings, .place = place},
                      [saved](Project& project) -> Properties& { return find(project.analyses, saved->id)->settings; });
    }
}

void addScenarioSites(std::vector<Site>& sites, const Scenario& scenario, qsizetype index) {
    for (qsizetype i = 0; i < scenario.overrides.size(); ++i) {
        sites.push_back(
            {.text = scenario.overrides[i].expression,
             .demand = Demand{.likeParameter = scenario.overrides[i].name},
             .place = [&scenario] { return Location{Tr::tr("scenario “%1”").arg(scenario.name)}; },
             .write = [index, i](Project& p,
                                 const QString& text) { p.scenarios[index].overrides[i].expression = text; }});
    }
}

} // namespace

Demand Demand::of(Dimension dimension) {
    return dimension == Dimension::None ? Demand() : Demand{.exponent = dimension == Dimension::Time ? 1 : -1};
}

Demand Demand::of(const Field& field, const Model* owner) {
    const bool isPerStep = field.dimension == Dimension::Rate && owner && countsSteps(*owner);
    if (field.type == Field::Type::Distribution && !isPerStep)
        return {.takesLaw = true};
    const bool isPure =
        field.range == Range::Probability || field.range == Range::Count || field.range == Range::PositiveCount;
    return isPerStep || isPure ? Demand{.exponent = 0} : of(field.dimension);
}

std::vector<Site> sitesOf(const Project& project) {
    std::vector<Site> sites;
    for (const Field* field : study::fields()) {
        const auto place = [field] { return Location{Tr::tr(field->label)}; };
        addFieldSites(sites, project.properties,
                      {.demand = Demand::of(*field, nullptr), .field = field, .place = place},
                      [](Project& edited) -> Properties& { return edited.properties; });
    }
    for (qsizetype i = 0; i < project.parameters.size(); ++i)
        addParameterSites(sites, project.parameters[i], i);
    for (const Model& model : project.models)
        addModelSites(sites, model);
    for (qsizetype i = 0; i < project.measures.size(); ++i) {
        const SavedMeasure& measure = project.measures[i];
        const auto place = [&measure] {
            return Location{Tr::tr("measure “%1”").arg(measure.name.isEmpty() ? measure.expression : measure.name)};
        };
        sites.push_back({.text = measure.expression, .place = place, .write = [i](Project& p, const QString& text) {
                             p.measures[i].expression = text;
                         }});
    }
    for (qsizetype i = 0; i < project.scenarios.size(); ++i)
        addScenarioSites(sites, project.scenarios[i], i);
    for (const SavedAnalysis& saved : project.analyses) {
        if (const Fields* options = analysisOptions(saved.kind))
            addOptionSites(sites, *options, saved.settings, &saved);
    }
    return sites;
}

std::vector<Site> sitesOf(const Fields& options, const Properties& settings) {
    std::vector<Site> sites;
    addOptionSites(sites, options, settings, nullptr);
    return sites;
}

Location locateStart(const Parameter& parameter) {
    Location location = Location::ofParameter(parameter.name);
    location.description += ", " + Tr::tr("start value");
    return location;
}

Expression parsedOrNothing(const QString& text) {
    try {
        return Expression::parse(text);
    } catch (const Error&) {
        return {};
    }
}

} // namespace nines
