#pragma once

#include "core/evaluation/inputs.h"
#include "core/notations/components/builder.h"

namespace nines::logic {

/// The fields of a model's events or blocks, parsed once so that giving them new numbers is quick.
class Behaviours {
public:
    struct Values {
        Inputs::Values inputs;
        std::vector<Fixed> measured;
        std::vector<Submodel> submodels;
    };

    Behaviours(const Model& model, const CopyFields* copyFields) : m_model(model), m_copyFields(copyFields) {}

    /// Returns the number by which to ask for it.
    int add(const Node& node, Inputs& inputs);
    Values evaluate(const Inputs& inputs, const Scope& scope);
    void fill(Component& component, int behaviour, const Values& values) const;

private:
    static constexpr int none = -1;

    /// Each alternative says where a behaviour's numbers are found.
    struct Computed {
        int slot;
    };
    struct Measured {
        int index;
    };
    struct Lived {
        int failure;
        int repair;
        int initiallyFailed;
        int testInterval;
        int firstTest;
        int dormancy;
        int replaceAt;
        int replacement;
    };
    struct Used {
        int index;
    };
    struct Entry {
        const Node* node;
        std::variant<UpDown, Computed, Measured, Lived, Used> source;
        int copies = none;
        int required = none;
        int switchSuccess = none; ///< set for standby
        QString crew;
        int priority = none;
    };
    struct Measurement {
        const Node* node;
        Expression expression;
    };
    struct Use {
        const Node* node;
        std::vector<Override> overrides;
        const Model* model = nullptr; ///< found on the first evaluation
    };

    void addProbability(Entry& entry, Inputs& inputs);
    void addLife(Entry& entry, Inputs& inputs);
    void addUse(Entry& entry, const Inputs& inputs);

    const Model& m_model;
    const CopyFields* m_copyFields;
    std::vector<Entry> m_entries;
    std::vector<Measurement> m_measurements;
    std::vector<Use> m_uses;
    QHash<QString, int> m_measurementIndex;
    QHash<QStringList, int> m_useIndex;
};

} // namespace nines::logic
