#include "core/evaluation/validation.h"

#include "core/evaluation/dependencies.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/model_check.h"
#include "core/expression/names.h"
#include "core/expression/shorthand.h"
#include "core/model/crews.h"
#include "core/model/sites.h"
#include "core/model/unit_mismatches.h"

namespace nines {
namespace {

class Validator {
public:
    explicit Validator(const Project& project)
        : m_project(project), m_evaluator(project), m_dependencies(project), m_resolver(project) {}

    std::vector<Problem> run() {
        for (const Field* field : study::fields())
            checkField(m_project.properties, *field, nullptr, [&] { return Location{Tr::tr(field->label)}; });
        for (int i = 0; i < m_project.parameters.size(); ++i)
            checkParameter(i);
        for (const Model& model : m_project.models)
            checkModel(model);
        for (const SavedMeasure& measure : m_project.measures) {
            checkExpression(measure.expression, anyValue, nullptr, [&] {
                return Location{Tr::tr("measure “%1”").arg(measure.name.isEmpty() ? measure.expression : measure.name)};
            });
        }
        for (const Scenario& scenario : m_project.scenarios)
            checkBindings(scenario.overrides, anyOverrides, nullptr,
                          [&] { return Location{Tr::tr("scenario “%1”").arg(scenario.name)}; });
        for (const Problem& problem : unitMismatches(m_project))
            add(problem);
        return std::move(m_problems);
    }

private:
    using Place = std::function<Location()>;
    static constexpr Field anyValue{.key = "", .label = ""};
    static constexpr Field anyOverrides{.key = "", .label = "", .type = Field::Type::Overrides};
    static constexpr Field anyDistribution{.key = "", .label = "", .type = Field::Type::Distribution};

    void add(Problem problem) {
        // A faulty parameter fails wherever it is used, but is listed once.
        if (!m_messages.contains(problem.message())) {
            m_messages << problem.message();
            m_problems.push_back(std::move(problem));
        }
    }

    bool attempt(const Place& place, const std::function<void()>& check) {
        try {
            check();
            return true;
        } catch (const CyclicReference& cycle) {
            add({.cause = cycle.cause(), .location = cycle.location(), .needsStart = cycle.parameter()});
            return false;
        } catch (Error& error) {
            error.locate(place());
            add({error.cause(), error.location()});
            return false;
        }
    }

    void checkParameter(int index) {
        const Parameter& parameter = m_project.parameters[index];
        const Place place = [&] { return Location::ofParameter(parameter.name); };
        if (attempt(place, [&] { m_dependencies.ofParameter(index); }))
            checkExpression(parameter.expression, anyValue, nullptr, place);
        if (!parameter.uncertainty.isEmpty())
            checkExpression(parameter.uncertainty, anyDistribution, nullptr, place);
        if (parameter.hasStart())
            checkStart(index);
    }

    void checkStart(int index) {
        const Parameter& parameter = m_project.parameters[index];
        const Place place = [&] { return locateStart(parameter); };
        checkExpression(parameter.start, anyValue, nullptr, place);
        attempt(place, [&] { m_dependencies.startOf(index); });
    }

    void checkModel(const Model& model) {
        for (const Problem& problem : checkStructure(model))
            add(problem);
        checkCrews(model);
        attempt([&] { return locate(model); }, [&] { m_dependencies.ofModel(model); });
        forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
            checkField(properties, field, &model, [&] { return locateElement(model, element, &field); });
        });
    }

    void checkCrews(const Model& model) {
        for (const Problem& problem : crew::check(m_project, model))
            add(problem);
        for (const Node* node : crew::crewsOf(model)) {
            try {
                const Expression size = Expression::parse(node->properties.text(crew::size));
                if (!m_dependencies.ofExpression(size, &model).solves && m_evaluator.scope().number(size) == 0)
                    add({crew::noMembersText(), locate(model, *node, &crew::size)});
            } catch (const Error&) {
                continue; // It is listed with the other fields.
            }
        }
    }

    void checkField(const Properties& properties, const Field& field, const Model* owner, const Place& place) {
        if ((!properties.has(field) && !field.required) || !properties.applies(field))
            return;
        if (!properties.has(field) && *field.fallback == 0) {
            // The notations check their references to elements themselves.
            if (field.holdsExpressions() || field.type == Field::Type::Model)
                add({Tr::tr("A value is missing."), place()});
        } else if (field.type == Field::Type::Model) {
            attempt(place, [&] { requireModel(m_project, properties.text(field)); });
        } else if (field.isBindings()) {
            checkBindings(properties.bindings(field), field, owner, place);
        } else {
            for (const QString& text : expressionsIn(properties, field))
                checkExpression(text, field, owner, place, modelSeenBy(properties, field));
        }
    }

    void checkBindings(const Bindings& bindings, const Field& field, const Model* owner, const Place& place) {
        for (const Binding& binding : bindings) {
            if (field.type == Field::Type::Overrides)
                attempt(place, [&] { requireParameter(m_project, binding.name); });
            checkExpression(binding.expression, field, owner, place);
        }
    }

    void checkExpression(const QString& text, const Field& field, const Model* owner, const Place& place,
                         const QString& seen = {}) {
        attempt(place, [&] {
            const Expression expression = Expression::parse(text);
            const std::vector<Reference> used = references(expression, seen);
            bool canEvaluate = (!field.seesMarking && seen.isEmpty()) || !usesMarking(expression);
            for (const Reference& reference : used)
                canEvaluate &= checkReference(reference, used, owner, place);
            const Dependencies::Reach reach = m_dependencies.ofExpression(expression, owner);
            if (!canEvaluate || reach.solves)
                return;
            if (field.type == Field::Type::Distribution)
                m_evaluator.scope().distribution(expression);
            else
                requireRange(m_evaluator.scope().number(expression), field.range);
        });
    }

    /// Returns whether the name has a value without any model being solved.
    bool checkReference(const Reference& reference, const std::vector<Reference>& all, const Model* owner,
                        const Place& place) {
        const QString& name = reference.name;
        if (reference.role == Reference::Role::Model && !m_resolver.measured(name).model)
            findMeasured(m_project, name);
        if (reference.role == Reference::Role::Place || reference.role == Reference::Role::Element) {
            const Model* model = m_resolver.context(reference, owner);
            if (model && !model->diagram.nodeNamed(name))
                throw Error(Tr::tr("The model “%1” has no element “%2”.").arg(model->name, name) +
                            suggestion(name, model->diagram.names()));
        }
        if (reference.role != Reference::Role::Value)
            return true;
        if (m_resolver.isLocal(reference, owner))
            return false;
        const auto bindsIt = [&](const Reference& r) { return r.role == Reference::Role::Override && r.name == name; };
        if (m_dependencies.isParameter(m_dependencies.indexOf(name)) || std::ranges::any_of(all, bindsIt))
            return true;
        const QString hint = suggestion(name, namesOf(m_project.parameters));
        add({.cause = Tr::tr("“%1” is not defined. Add it to the parameters, or correct the name.").arg(name) +
                      (hint.isEmpty() && !owner && name.size() > 1 ? measureHint(name) : hint),
             .location = place(),
             .undefinedName = name});
        return false;
    }

    const Project& m_project;
    Evaluator m_evaluator;
    Dependencies m_dependencies;
    NameResolver m_resolver;
    std::vector<Problem> m_problems;
    QSet<QString> m_messages;
};

} // namespace

std::vector<Problem> validate(const Project& project) {
    return Validator(project).run();
}

} // namespace nines
