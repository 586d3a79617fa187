#include "core/notations/tree/sketch.h"

#include "core/notations/tree/tree_notation.h"

#include <algorithm>
#include <numeric>

namespace nines::tree {
namespace {

/// In boxes. A tree that nearly fits is left whole.
constexpr int widestPage = 14;
constexpr int deepestPage = 7;
constexpr int widestWholeTree = 32;
constexpr int deepestWholeTree = 12;

class Paging {
public:
    explicit Paging(std::vector<Sketched> elements) : m_elements(std::move(elements)), m_places(m_elements.size()) {}

    Diagram draw(int top) {
        std::vector<bool> isInput(m_elements.size());
        for (const Sketched& element : m_elements)
            std::ranges::for_each(element.inputs, [&](int input) { isInput[input] = true; });
        placeFrom(top);
        for (const bool evenInputs : {false, true}) {
            for (int index = 0; index < std::ssize(m_elements); ++index) {
                if (!m_places[index].isPlaced && (evenInputs || !isInput[index]))
                    placeFrom(index);
            }
        }
        measure(false);
        if (std::ranges::any_of(m_places, [](const Place& place) {
                return place.width > widestWholeTree || place.depth > deepestWholeTree;
            }))
            measure(true);
        return diagram();
    }

private:
    struct Place {
        bool isPlaced = false;
        int parent = -1; ///< the gate that it is drawn below, as its input number `slot`
        std::size_t slot = 0;
        int width = 1;
        int depth = 1;
    };

    /// Breadth first, so that each element is drawn as near to the top as it occurs.
    void placeFrom(int root) {
        m_places[root].isPlaced = true;
        m_topDown.push_back(root);
        for (std::size_t next = m_topDown.size() - 1; next < m_topDown.size(); ++next) {
            const int gate = m_topDown[next];
            for (std::size_t slot = 0; slot < m_elements[gate].inputs.size(); ++slot) {
                if (const int input = m_elements[gate].inputs[slot]; !m_places[input].isPlaced) {
                    m_places[input] = {true, gate, slot};
                    m_topDown.push_back(input);
                }
            }
        }
    }

    bool isDrawnBelow(int gate, std::size_t slot) const {
        const Place& place = m_places[m_elements[gate].inputs[slot]];
        return place.parent == gate && place.slot == slot;
    }

    void measure(bool cuts) {
        for (auto gate = m_topDown.rbegin(); gate != m_topDown.rend(); ++gate) {
            const std::vector<int>& inputs = m_elements[*gate].inputs;
            std::vector<Place*> below;
            int width = int(inputs.size());
            for (std::size_t slot = 0; slot < inputs.size(); ++slot) {
                if (isDrawnBelow(*gate, slot))
                    width += below.emplace_back(&m_places[inputs[slot]])->width - 1;
            }
            std::ranges::sort(
                below, [](const Place* a, const Place* b) { return std::pair(a->width, a) > std::pair(b->width, b); });
            int depth = inputs.empty() ? 0 : 1;
            for (Place* input : below) {
                if (cuts && ((width > widestPage && input->width > 2) || input->depth >= deepestPage)) {
                    input->parent = -1;
                    width -= input->width - 1;
                } else {
                    depth = std::max(depth, input->depth);
                }
            }
            m_places[*gate].width = std::max(width, 1);
            m_places[*gate].depth = depth + 1;
        }
    }

    Diagram diagram() {
        Diagram result;
        std::vector<Id> ids(m_elements.size());
        for (const int index : m_topDown)
            ids[index] = result.add(m_elements[index].node);
        const QString line = tree::input;
        std::vector<Node> references(m_elements.size());
        for (const int gate : m_topDown) {
            for (std::size_t slot = 0; slot < m_elements[gate].inputs.size(); ++slot) {
                const int index = m_elements[gate].inputs[slot];
                const bool isOwn = isDrawnBelow(gate, slot);
                if (!isOwn && references[index].kind.isEmpty()) {
                    references[index].kind = m_elements[index].inputs.empty() ? repeat : transfer;
                    references[index].properties.set(component::original, m_elements[index].node.name());
                }
                const Id to = isOwn ? ids[index] : result.add(references[index]);
                result.add(Edge{.kind = line, .from = ids[gate], .to = to});
            }
        }
        return result;
    }

    std::vector<Sketched> m_elements;
    std::vector<Place> m_places;
    std::vector<int> m_topDown;
};

} // namespace

Diagram drawTree(std::vector<Sketched> elements, int top) {
    return Paging(std::move(elements)).draw(top);
}

} // namespace nines::tree
