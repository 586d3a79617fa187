#pragma once

#include "core/notations/components/common_cause.h"
#include "core/notations/components/logic_system.h"

#include <functional>

namespace nines::logic {

/// A structure, and where in the drawing each of its parts comes from.
struct Shape {
    struct Origin {
        const Node* node; ///< whose behaviour it has
        Id element = noId;
        const Node* group = nullptr; ///< if it is a share of that behaviour, for `order` members out of `memberCount`
        int order = 0;
        int memberCount = 0;
        std::shared_ptr<const Cause> cause;
    };

    Structure structure;
    std::vector<Origin> origins; ///< of each component
    Landmarks landmarks;
};

/// The fields by which a block has copies.
struct CopyFields {
    const Field* copies;
    const Field* required;
    const Field* redundancy;
    const Field* dormancy;
    const Field* switchSuccess;
};

/// Collects the structure that a notation reads from a drawing, and expands its common-cause groups.
class Builder {
public:
    /// The value of a field that shapes the structure.
    using Lookup = std::function<double(const Node& node, const Field& field)>;

    Builder(const Model& model, const CopyFields* copyFields, Lookup lookup);

    const Model& model() const { return m_model; }
    double setting(const Node& node, const Field& field) const { return m_lookup(node, field); }

    /// The node for the failure of an event or a block. It is made once, and named.
    int component(const Node& node);
    int add(Structure::Op op, std::vector<int> inputs = {}, int value = 0, Id element = noId);
    void constrain(Structure::Constraint constraint) { m_shape.structure.constraints.push_back(std::move(constraint)); }
    /// Says which node tells whether an element of the drawing is failed.
    void name(Id element, int node) { m_shape.landmarks.nodes.insert(element, node); }

    Shape finish(int top);

private:
    int addEvent(Shape::Origin origin);
    void expand(const Node& group);

    const Model& m_model;
    const CopyFields* m_copyFields;
    Lookup m_lookup;
    QHash<QString, const Node*> m_groupOf;
    QHash<QString, const Node*> m_members;
    Shape m_shape;
};

/// Throws unless a block has at least as many copies as it needs.
void requireCopies(const Model& model, const Node& block, const CopyFields& fields, double copies, double required);

} // namespace nines::logic
