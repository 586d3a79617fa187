#include "core/notations/net/timeless_loops.h"

#include "core/evaluation/dependencies.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/model_check.h"
#include "core/expression/names.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/net/translation.h"
#include "core/numerics/petri/timeless.h"

#include <algorithm>

namespace nines::net {
namespace {

/// A condition that might end a loop.
struct Remedy {
    int transition;
    QString condition;
    bool isHarmless = false; ///< it only stops firings that take no tokens from the places that it empties
};

QString tokensOf(const QString& place) {
    return '#' + quotedName(place);
}

QString enclosed(const QString& expression, bool needsBrackets) {
    return needsBrackets ? '(' + expression + ')' : expression;
}

class LoopMender {
public:
    LoopMender(Model model, const Scope& scope) : m_model(std::move(model)), m_scope(scope) {}

    /// Each guard is tried before it is proposed, and the search goes on with it in place.
    std::vector<Problem> run() {
        std::vector<Problem> problems;
        m_structure = Translation(m_model).structure();
        for (petri::LoopSearch found = search(m_model); found.loop;) {
            const petri::TimelessLoop loop = *found.loop;
            const std::optional<Problem> mended = mend(loop, found);
            if (!mended) {
                problems.push_back({faultOf(loop) + ' ' + Tr::tr("Give the loop a way out, or make it take time."),
                                    transition(*loop.transitions.begin()).location});
                break;
            }
            problems.push_back(*mended);
        }
        return problems;
    }

private:
    const petri::Transition& transition(int index) const { return m_structure.transitions[std::size_t(index)]; }
    QString placeName(int index) const { return m_structure.places[std::size_t(index)].name; }
    QString guardOf(int index) const { return propertiesOf(m_model, transition(index).location.element).text(guard); }
    QString countOf(const petri::Arc& arc) const {
        return propertiesOf(m_model, arc.location.element).text(multiplicity);
    }

    petri::LoopSearch search(const Model& model) const {
        return petri::findTimelessLoop(Translation(model).bind(m_scope), m_scope.job());
    }

    QString faultOf(const petri::TimelessLoop& loop) const {
        QStringList names;
        for (const int index : loop.transitions)
            names << "“" + transition(index).name + "”";
        if (!loop.growing.empty()) {
            return Tr::tr("There is a timeless loop: firing %1 adds tokens to “%2” for ever, and no time passes.")
                .arg(names.join(", "), placeName(loop.growing.front()));
        }
        return Tr::tr("There is a timeless loop: from the marking %1, firing %2 never ends, and no time passes.")
            .arg(petri::markingText(m_structure, loop.marking), names.join(", "));
    }

    /// An arc that takes all the tokens of a place is satisfied by none.
    QString hasSomethingToTake(int index) const {
        QStringList counts;
        for (const petri::Arc& arc : transition(index).inputs) {
            if (arc.fixed < 0 && !arc.multiplicity.uses().places.empty())
                counts << enclosed(countOf(arc), countOf(arc) != tokensOf(placeName(arc.place)));
        }
        return counts.isEmpty() ? QString() : counts.join(" + ") + " > 0";
    }

    /// The likeliest first.
    std::vector<Remedy> remediesFor(const petri::TimelessLoop& loop) const {
        std::vector<Remedy> remedies;
        for (const int index : loop.transitions) {
            if (const QString condition = hasSomethingToTake(index); !condition.isEmpty())
                remedies.push_back({index, condition, true});
        }
        // One transition undoes another, whatever the condition that the other waits for.
        for (const int index : loop.transitions) {
            for (const int other : loop.transitions) {
                if (other == index)
                    continue;
                if (!guardOf(other).isEmpty())
                    remedies.push_back({index, "not (" + guardOf(other) + ')'});
                for (const petri::Arc& arc : transition(other).inhibitors)
                    remedies.push_back({index, tokensOf(placeName(arc.place)) + " >= " + countOf(arc)});
            }
        }
        // It takes nothing for good, so it should stop once it has given.
        for (const int index : loop.transitions) {
            for (const petri::Arc& arc : transition(index).outputs) {
                if (std::ranges::count(loop.growing, arc.place) > 0)
                    remedies.push_back({index, tokensOf(placeName(arc.place)) + " == 0"});
            }
        }
        return remedies;
    }

    /// On success, `found` is the search of the mended net.
    std::optional<Problem> mend(const petri::TimelessLoop& loop, petri::LoopSearch& found) {
        for (const Remedy& remedy : remediesFor(loop)) {
            if (m_trials-- <= 0)
                break;
            const QString old = guardOf(remedy.transition);
            const QString wanted =
                old.isEmpty() ? remedy.condition : enclosed(old, old.contains("or")) + " and " + remedy.condition;
            const Id element = transition(remedy.transition).location.element;
            Model trial = m_model;
            editProperties(trial, element).set(guard, wanted);
            petri::LoopSearch after = search(trial);
            const bool stillLoops = after.loop && after.loop->transitions.contains(remedy.transition);
            if (stillLoops || !(remedy.isHarmless || after.fired.contains(remedy.transition)))
                continue;
            m_model = trial;
            found = std::move(after);
            const QString advice =
                Tr::tr("The guard %1 on “%2” would mend it.").arg(wanted, transition(remedy.transition).name);
            return Problem{faultOf(loop) + ' ' + advice, locateElement(m_model, element, &guard)};
        }
        return {};
    }

    Model m_model;
    Scope m_scope;
    petri::Structure m_structure;
    int m_trials = 40;
};

/// How fast a transition is has no bearing on loops, so a rate that is missing or needs a solve is taken as 1.
/// Nothing if the search would still have to solve a model.
std::optional<Model> searchable(const Model& original, Dependencies& dependencies) {
    Model model = original;
    bool solves = false;
    forEachField(original, [&](Id element, const Field& field, const Properties& properties) {
        const bool needsSolve = std::ranges::any_of(expressionsIn(properties, field), [&](const QString& text) {
            return dependencies.ofExpression(Expression::parse(text), &original).solves;
        });
        if (&field == &rate && (needsSolve || !properties.has(rate)))
            editProperties(model, element).set(rate, "1");
        else
            solves |= needsSolve;
    });
    return solves ? std::nullopt : std::optional(model);
}

} // namespace

std::vector<Problem> timelessLoops(const Project& project, const Job& job) {
    std::vector<Problem> problems;
    for (const Model& model : project.models) {
        const auto isImmediate = [](const Node& node) { return node.is(immediate); };
        if (model.notation != QLatin1String(id) || std::ranges::none_of(model.diagram.nodes(), isImmediate) ||
            std::ranges::count(checkStructure(model), Problem::Severity::Error, &Problem::severity) > 0)
            continue;
        try {
            Dependencies dependencies(project);
            Evaluator evaluator(project, job);
            if (const std::optional<Model> plain = searchable(model, dependencies))
                std::ranges::move(LoopMender(*plain, evaluator.scope()).run(), std::back_inserter(problems));
        } catch (const Error&) {
            continue; // Validation or the solve tells of it.
        }
    }
    return problems;
}

} // namespace nines::net
