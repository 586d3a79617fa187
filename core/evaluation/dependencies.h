#pragma once

#include "core/model/usage.h"

#include <QBitArray>

namespace nines {

/// A cycle of references in which no parameter has a start value.
class CyclicReference : public Error {
public:
    /// `parameter` is one of the cycle, or empty where it runs through models alone.
    CyclicReference(const QStringList& path, const QString& parameter, const Location& location);

    const QString& parameter() const { return m_parameter; }

private:
    QString m_parameter;
};

/// Which parameters each model and each parameter depends on, at any depth. Found from the text, when first asked.
/// A cycle of references is a `CyclicReference`, unless it passes through a parameter with a start value.
class Dependencies {
public:
    struct Reach {
        QBitArray names;      ///< by index
        QBitArray overridden; ///< the names that it gives other values somewhere, by index
        QBitArray models;     ///< by position in the project; the one after the last stands for any that is not found
        QStringList fits;     ///< the saved fits that it uses
        bool solves = false;  ///< whether it asks a model for a measure

        bool contains(int index) const { return index < names.size() && names.testBit(index); }
    };

    explicit Dependencies(const Project& project);

    /// A parameter's index is its position in the project. Other names get the indices after those.
    int indexOf(const QString& name);
    bool isParameter(int index) const { return index < m_project.parameters.size(); }

    const Reach& ofParameter(int index);
    const Reach& ofModel(const Model& model);
    Reach ofExpression(const Expression& expression, const Model* owner = nullptr);

    /// The parameters with a start value that this one depends on and that depend on it, in the project's order.
    /// Empty unless it has a start value itself and depends on itself.
    std::vector<int> cycleOf(int index);
    /// The start value of a parameter that has one. Throws if that depends on the parameter.
    Expression startOf(int index);
    /// Whether the first of two parameters of a cycle reads the second, and overrides something that it reads.
    bool encloses(int outer, int inner);

    /// For after an edit of the project that kept the names and the order of its parameters and models. Every name
    /// keeps its index.
    void forget();
    /// For after any edit that kept the models. Indices from before are void.
    void forgetNamesToo();

private:
    /// The search stops at each parameter with a start value, so the graph that it sees has no cycle.
    struct Vertex {
        std::optional<Reach> direct; ///< up to those parameters
        std::optional<Reach> whole;  ///< through them
        bool onPath = false;
    };

    struct Step {
        const Vertex* vertex;
        QString name;
        const std::function<Location()>* location;
    };

    const Reach& directOfParameter(int index);
    const Reach& directOfModel(const Model& model);
    const Reach& wholeOf(Vertex& vertex, const Reach& direct);
    Reach throughCycles(Reach reach);
    const Reach& visit(Vertex& vertex, const QString& name, const std::function<Location()>& location,
                       const std::function<void(Reach&)>& gather);
    [[noreturn]] void throwCycle(const Vertex& vertex) const;
    void addField(Reach& reach, const Model& model, const Field& field, const Properties& properties,
                  QSet<QString>& seen);
    void addText(Reach& reach, const QString& text, const Model* owner);
    void addExpression(Reach& reach, const Expression& expression, const Model* owner);
    void addName(Reach& reach, const QString& name);
    void addModel(Reach& reach, const Model* model);

    const Project& m_project;
    std::optional<NameResolver> m_resolver;
    QHash<QString, int> m_indices;
    int m_nextIndex = 0;
    std::vector<Vertex> m_parameters;
    std::vector<Vertex> m_models;
    std::vector<int> m_started; ///< the parameters with a start value
    std::vector<Step> m_path;
};

} // namespace nines
