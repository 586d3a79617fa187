#pragma once

#include "core/expression/references.h"
#include "core/model/notation.h"

#include <functional>

// Where a project keeps expressions, and what the names in them refer to.
namespace nines {

/// Visits every field of the model itself (with `noId`), of its nodes and of its edges.
void forEachField(const Model& model, const std::function<void(Id element, const Field&, const Properties&)>& visit);

/// The properties of a node, of an edge or, with `noId`, of the model.
const Properties& propertiesOf(const Model& model, Id element);
Properties& editProperties(Model& model, Id element);
Location locateElement(const Model& model, Id element, const Field* field = nullptr);

/// The expressions that are written in a field.
QStringList expressionsIn(const Properties& properties, const Field& field);

/// The name of the model whose state the field may use, or nothing.
QString modelSeenBy(const Properties& properties, const Field& field);
/// The model itself if it has a demand, or else the first such among its submodels at any depth, or null.
const Model* modelWithDemand(const Project& project, const Model& model);

/// What the first argument of a measure names: a model, or a node of one.
struct Measured {
    const Model* model = nullptr;
    Id part = noId;
};
/// Models come before nodes, and the main model's nodes before others'. Throws if there is none, or more than one.
Measured findMeasured(const Project& project, const QString& name);

/// Resolves the names of a project's expressions, and remembers what it has looked up.
class NameResolver {
public:
    explicit NameResolver(const Project& project) : m_project(project) {}

    /// As `findMeasured`, but with a null model where that would throw.
    Measured measured(const QString& name);
    /// The model whose places, states and rewards the reference can see: the one measured, or else `owner`.
    const Model* context(const Reference& reference, const Model* owner);
    /// Whether a `Value` reference means a state or a reward of its context, and so no parameter.
    bool isLocal(const Reference& reference, const Model* owner);

private:
    struct LocalNames {
        QSet<QString> rewards;  ///< the model's own, which hide a parameter inside it and in its measures
        QSet<QString> subjects; ///< states, their rewards and components, which hide one in its measures
        QSet<QString> places;   ///< which hide one only as the whole subject of a measure, since `#` can name them
    };

    const LocalNames& localNamesOf(const Model& model);

    const Project& m_project;
    QHash<QString, Measured> m_measured;
    QHash<Id, LocalNames> m_localNames;
};

} // namespace nines
