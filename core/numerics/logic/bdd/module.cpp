#include "core/numerics/logic/bdd/module.h"

#include <algorithm>
#include <utility>

namespace nines::logic {
namespace {

/// `images` is `always` for each gate that no module has taken yet.
Module moduleAt(std::uint32_t root, const Circuit& circuit, const std::vector<Visit>& visits,
                std::vector<Literal>& images) {
    Module module{.origins = {0}};
    std::vector<std::uint32_t> gates = {root};
    for (std::size_t i = 0; i < gates.size(); ++i) {
        for (const Literal input : circuit[gates[i]].inputs) {
            if (std::exchange(images[indexOf(input)], never) == always)
                (visits[indexOf(input)].isModule() ? module.origins : gates).push_back(indexOf(input));
        }
    }
    std::ranges::sort(module.origins);
    std::ranges::sort(gates);
    module.leafCount = std::uint32_t(module.origins.size() - 1);
    module.gates.resize(module.origins.size());
    for (std::size_t leaf = 1; leaf < module.origins.size(); ++leaf)
        images[module.origins[leaf]] = literalOf(leaf);
    for (const std::uint32_t index : gates) {
        images[index] = literalOf(module.gates.size());
        for (Literal& input : module.gates.emplace_back(circuit[index]).inputs)
            input = mapped(input, images);
    }
    images[root] = always;
    return module;
}

} // namespace

void forEachModule(const Circuit& circuit, const std::function<void(std::uint32_t, const Module&)>& visit) {
    const std::vector<Visit> visits = circuit.visits();
    std::vector<Literal> images(circuit.size(), always);
    for (std::uint32_t index = 1; index < circuit.size(); ++index) {
        if (visits[index].entered != 0 && visits[index].isModule() && !circuit[index].inputs.empty())
            visit(index, moduleAt(index, circuit, visits, images));
    }
}

} // namespace nines::logic
