#pragma once

#include "core/io/exchange/name_pool.h"
#include "core/io/exchange/term.h"
#include "core/io/xml.h"

namespace nines::exchange {

/// Adds one net of another tool's file to a project. Nodes and definitions are declared first, so that expressions
/// may use them in any order. A node's key is whatever the file's arcs call it.
class NetBuilder {
public:
    /// An empty name stands for that of the file.
    NetBuilder(Opened& opened, const Source& source, const QString& name);

    const QString& name() const { return m_model.name; }
    Model& model() { return m_model; }
    void note(const QString& text) { m_opened.summary << text; }

    /// Runs `work`, and gives the element's line to its errors.
    template <class Work>
    void at(const XmlElement& element, Work&& work) {
        located(Location::inFile(m_path, element.line), work);
    }

    Node& addNode(const QString& key, const QString& name, const char* kind);
    /// Another key for a node, which need not have been added yet.
    void addAlias(const QString& key, const QString& original);
    Node& node(const QString& key);
    /// The node that an expression means, by its key or else by its name. Null if there is none.
    const Node* nodeCalled(const QString& name) const;
    /// Parallel arcs of one kind become one.
    Edge& addArc(const QString& fromKey, const QString& toKey, const char* kind, const Term& multiplicity);
    void addRemark(const QString& text, std::optional<QPointF> position);

    /// Nets of one project share a parameter only where they give it the same number.
    void declare(const QString& name, const QString& writtenValue);
    /// It becomes a parameter or, if it depends on the marking, a reward of the net.
    void define(const QString& name, const Term& value);
    Term definition(const QString& name) const;

    /// Call it once every definition is there. What depends on the marking is measured by its steady-state mean.
    Term addMeasure(const QString& name, const Term& value);
    void addMeasures(const QList<SavedMeasure>& measures) { m_opened.project.measures << measures; }
    /// Says in the summary why the project lacks a measure of the file.
    void leaveOut(const QString& measure, const XmlElement& element, const Error& error);
    /// Tells of a condition that the file measures, from which "up" may follow.
    void measuresCondition(const QString& name, const Term& condition) { m_conditions.emplace_back(name, condition); }

    /// Adds the net to the project, as its main model.
    void finish();

private:
    Id idOf(const QString& key) const;
    void addDefinitions();
    void dropPiledPositions();

    Opened& m_opened;
    QString m_path;
    Model m_model;
    NamePool m_nodeNames;
    NamePool m_parameterNames;
    QHash<QString, Id> m_keys;
    QHash<QString, Id> m_names;
    QHash<QString, QString> m_aliases;
    QHash<QString, Id> m_arcs;
    QHash<QString, QString> m_declared;
    Bindings m_definitions; ///< not yet in the project
    QSet<QString> m_rewardNames;
    std::vector<std::pair<QString, Term>> m_conditions;
};

/// In the steady state, unless it has a time.
Term netMeasure(const char* function, const QString& net, const Term& subject, const std::optional<Term>& time);
/// The mean tokens of every place and the throughput of every transition.
QList<SavedMeasure> basicMeasures(const Model& net, const std::optional<Term>& time = {});
/// Gives those of the main net to a project that would otherwise have no result.
void measureIfNothingIs(Opened& opened);

/// A rotation as a whole number of degrees below 180, since a transition looks the same after half a turn.
int halfTurnDegrees(double degrees);

} // namespace nines::exchange
