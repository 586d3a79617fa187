#pragma once

#include "core/model/usage.h"

#include <QBitArray>

namespace nines {

/// Which parameters each model and each parameter depends on, at any depth. Found from the text, when first asked.
/// A cycle of references is an error that gives its path.
class Dependencies {
public:
    struct Reach {
        QBitArray names;     ///< by index
        QStringList fits;    ///< the saved fits that it uses
        bool solves = false; ///< whether it asks a model for a measure

        bool contains(int index) const { return index < names.size() && names.testBit(index); }
    };

    explicit Dependencies(const Project& project);

    /// A parameter's index is its position in the project. Other names get the indices after those.
    int indexOf(const QString& name);
    bool isParameter(int index) const { return index < m_project.parameters.size(); }

    const Reach& ofParameter(int index);
    const Reach& ofModel(const Model& model);
    Reach ofExpression(const Expression& expression, const Model* owner = nullptr);

private:
    struct Vertex {
        std::optional<Reach> reach;
        bool onPath = false;
    };

    const Reach& visit(Vertex& vertex, const QString& name, const std::function<Location()>& location,
                       const std::function<void(Reach&)>& gather);
    void addText(Reach& reach, const QString& text, const Model* owner);
    void addExpression(Reach& reach, const Expression& expression, const Model* owner);
    void addName(Reach& reach, const QString& name);
    void addModel(Reach& reach, const Model* model);

    const Project& m_project;
    NameResolver m_resolver;
    QHash<QString, int> m_indices;
    int m_nextIndex;
    std::vector<Vertex> m_parameters;
    std::vector<Vertex> m_models;
    std::vector<std::pair<const Vertex*, QString>> m_path;
};

} // namespace nines
