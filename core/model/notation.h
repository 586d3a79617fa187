#pragma once

#include "core/model/catalog.h"
#include "core/model/project.h"

#include <memory>
#include <vector>

namespace nines {

class CompiledModel;

/// A kind of node or edge.
struct ElementKind {
    const char* id;
    const char* title;           ///< marked for translation
    const char* namePrefix = ""; ///< new nodes are named by it and a number; empty for those without a name
    Fields fields;
    const Field* typedInPlace = nullptr; ///< what typing on the drawing sets
};

/// The answer to "may these two be joined?".
struct Connection {
    QString kind;          ///< of the edge
    bool reversed = false; ///< the edge runs against the direction of the drag
    QString refusal;       ///< why not; empty if they may
};

/// What the models of a notation consist of, which tells the analyses that apply to them.
struct Traits {
    bool hasStates = false;     ///< a graph of states, drawn or generated
    bool hasTokens = false;     ///< its states are markings, and its transitions have names
    bool hasComponents = false; ///< parts that fail, and the logic that combines them
};

/// How a drawing is laid out.
enum class LayoutKind { StateGraph, Bipartite, Tree, Network };

/// What a drawing shows of failure and repair, without solving it.
struct Upkeep {
    bool wearsOut = false;
    bool isRepaired = false;
};

/// A formalism: what can be drawn, and what it means. Shared code never asks which one it is dealing with.
class Notation {
public:
    struct Description {
        const char* id;
        const char* title;   ///< marked for translation
        const char* newName; ///< for a new model; marked for translation
        Traits traits;
        LayoutKind layout;
        std::vector<ElementKind> nodeKinds; ///< the usual one first
        std::vector<ElementKind> edgeKinds; ///< likewise
        Fields modelFields;
    };

    explicit Notation(Description description);
    virtual ~Notation() = default;

    const Description& description() const { return m_description; }
    /// Null where the notation has no such kind.
    const ElementKind* nodeKind(const QString& id) const;
    const ElementKind* edgeKind(const QString& id) const;

    /// The drawing of a new model.
    virtual Diagram blank() const { return {}; }
    /// `wantedKind` is the kind of edge chosen in the palette, or empty.
    virtual Connection connect(const Diagram& diagram, const Node& from, const Node& to,
                               const QString& wantedKind) const = 0;
    /// The kind of node to create when a connection from this one ends on empty canvas.
    virtual QString successorKind(const Node& from) const;

    /// False for a model that has rewards but no availability.
    virtual bool saysWhenUp(const Model& /*model*/) const { return true; }
    /// Whether its parts have capacities or it has a demand, so that it has a flow to measure.
    virtual bool hasFlow(const Model& /*model*/) const { return false; }
    /// Whether it is up only while its flow meets a demand.
    virtual bool hasDemand(const Model& /*model*/) const { return false; }
    /// Of the model itself, but for its components and submodels.
    virtual Upkeep upkeep(const Model& /*model*/) const { return {}; }

    /// Faults of structure. Names, expressions and ranges are checked for every notation alike, in `validate`.
    virtual std::vector<Problem> check(const Model& model) const = 0;
    /// Everything that does not depend on parameter values. The model has passed `check`, and outlives the result.
    virtual std::unique_ptr<CompiledModel> compile(const Model& model) const = 0;

private:
    Description m_description;
};

const Notation* findNotation(const QString& id);
const Notation& notationOf(const Model& model);
const Traits& traitsOf(const Model& model);

/// Places for messages: "model “S2”, timed transition “fail”, rate".
Location locate(const Model& model, const Field* field = nullptr);
Location locate(const Model& model, const Node& node, const Field* field = nullptr);
Location locate(const Model& model, const Edge& edge, const Field* field = nullptr);

} // namespace nines
