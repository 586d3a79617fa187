#include "core/io/exchange/galileo/listing.h"

#include "core/expression/names.h"
#include "core/io/exchange/name_pool.h"
#include "core/model/edits.h"
#include "core/notations/tree/tree_notation.h"

#include <QFileInfo>

#include <numeric>

namespace nines::exchange::galileo {
namespace {

class Assembler {
public:
    explicit Assembler(const Listing& listing) : m_listing(listing), m_elements(listing.elements) {
        for (const Element& element : m_elements)
            m_indices.insert(element.node.name(), int(m_indices.size()));
        if (!tree::hasOutput(m_elements[indexOf(listing.top)].node))
            fail(Tr::tr("“%1” has no output, so it cannot be the top event.").arg(listing.top.text),
                 placeOf(listing.top));
        linkInputs();
        refuseSharedPrimaries();
    }

    Opened opened() const {
        Opened opened;
        Project& project = opened.project;
        const QString title = QFileInfo(m_listing.path).completeBaseName();
        Model& model =
            addModel(project, tree::id, uniqueName(title.isEmpty() ? "Tree" : title, m_indices.keys() << "top"));
        model.properties.set(tree::top, m_listing.top.text);
        model.diagram = diagram();
        for (const QString& name : m_listing.parameters) {
            project.parameters.append({.name = name});
            opened.summary
                << Tr::tr("The parameter “%1” has no value in the file. Give it one before solving.").arg(name);
        }
        const QString time = uniqueName("mission_time", m_listing.parameters);
        project.parameters.append({.name = time, .expression = "1"});
        project.measures = {{.expression = "mttf(top)"}, {.expression = QString("unreliability(top, %1)").arg(time)}};
        for (const Element& element : m_elements)
            opened.summary << element.remarks;
        opened.summary << misleadingSpareKeywords();
        return opened;
    }

private:
    [[noreturn]] static void fail(const QString& cause, const Location& location) { throw Error(cause, location); }
    Location placeOf(const Word& word) const { return Location::inFile(m_listing.path, word.line); }

    /// The lives in a spare gate's spares, down to any further spare gate, which has its own keyword.
    std::vector<const Element*> livesInSpares(std::size_t gate) const {
        std::vector<const Element*> lives;
        QSet<int> seen;
        for (std::vector<int> open(m_inputs[gate].rbegin(), m_inputs[gate].rend() - 1); !open.empty();) {
            const int index = open.back();
            open.pop_back();
            if (seen.contains(index) || m_elements[index].node.is(tree::spareGate))
                continue;
            seen << index;
            open.insert(open.end(), m_inputs[index].rbegin(), m_inputs[index].rend());
            if (m_elements[index].node.properties.has(component::failure))
                lives.push_back(&m_elements[index]);
        }
        return lives;
    }

    /// Dormancy comes from `dorm=` alone, so a keyword that says otherwise has no effect.
    QStringList misleadingSpareKeywords() const {
        QStringList sentences;
        for (std::size_t gate = 0; gate < m_elements.size(); ++gate) {
            const QString& keyword = m_elements[gate].keyword;
            if (keyword != u"csp" && keyword != u"wsp" && keyword != u"hsp")
                continue;
            QStringList hot;
            QStringList contrary;
            for (const Element* life : livesInSpares(gate)) {
                const QString dormancy = life->node.properties.text(component::dormancy);
                if (!life->statesDormancy && keyword != u"hsp")
                    hot << life->node.name();
                else if (keyword != u"wsp" && dormancy != (keyword == u"csp" ? u"0" : u"1"))
                    contrary << life->node.name();
            }
            const auto mention = [&](const QStringList& names, const QString& sentence) {
                if (!names.isEmpty())
                    sentences << Error(sentence.arg(keyword, someOf(names)), m_elements[gate].location).message();
            };
            mention(hot,
                    Tr::tr("The gate is “%1”, but a spare with no “dorm=” is hot: %2. Add dorm=0 for a cold one."));
            mention(contrary, Tr::tr("The gate is “%1”, but “dorm=” says otherwise, and it decides: %2."));
        }
        return sentences;
    }

    int indexOf(const Word& name) const {
        const int index = m_indices.value(name.text, -1);
        if (index < 0)
            fail(Tr::tr("“%1” is not defined. Define it, or see whether a “;” is missing before it.").arg(name.text) +
                     suggestion(name.text, m_indices.keys()),
                 placeOf(name));
        return index;
    }

    /// Old files list dependencies and constraints among a gate's inputs, where they mean nothing.
    void linkInputs() {
        for (const Element& element : m_elements) {
            std::vector<int>& inputs = m_inputs.emplace_back();
            for (const Word& word : element.inputs) {
                const int input = indexOf(word);
                if (tree::hasOutput(m_elements[input].node))
                    inputs.push_back(input);
                else if (!tree::hasOutput(element.node))
                    fail(Tr::tr("“%1” has no output, so it cannot be an input here.").arg(word.text),
                         word.line > 0 ? placeOf(word) : element.location);
            }
            if (tree::hasInputs(element.node) && inputs.size() < (tree::hasOutput(element.node) ? 1U : 2U))
                fail(Tr::tr("“%1” has too few inputs.").arg(element.node.name()), element.location);
        }
    }

    void refuseSharedPrimaries() const {
        QSet<int> primaries;
        for (std::size_t index = 0; index < m_elements.size(); ++index) {
            if (!m_elements[index].node.is(tree::spareGate))
                continue;
            const int primary = m_inputs[index].front();
            if (primaries.contains(primary))
                fail(Tr::tr("“%1” is the primary of two spare gates. Give each its own.")
                         .arg(m_elements[primary].node.name()),
                     m_elements[index].location);
            primaries << primary;
        }
    }

    /// All elements depth first, from the top and then from the other gates, so that the main tree comes out whole.
    std::vector<int> readingOrder() const {
        enum class Mark { New, Open, Done };
        std::vector<int> roots(m_elements.size());
        std::iota(roots.begin(), roots.end(), 0);
        std::ranges::sort(roots, {},
                          [this](int index) { return std::pair(!tree::hasOutput(m_elements[index].node), index); });
        roots.insert(roots.begin(), indexOf(m_listing.top));

        std::vector<Mark> marks(m_elements.size(), Mark::New);
        std::vector<int> order;
        std::vector<std::pair<int, std::size_t>> path;
        const auto enter = [&](int index) {
            if (marks[index] == Mark::Open)
                fail(Tr::tr("The gate “%1” is among its own inputs, directly or through others.")
                         .arg(m_elements[index].node.name()),
                     m_elements[index].location);
            if (marks[index] == Mark::Done)
                return;
            marks[index] = Mark::Open;
            order.push_back(index);
            path.emplace_back(index, 0);
        };
        for (const int root : roots) {
            for (enter(root); !path.empty();) {
                if (auto& [index, next] = path.back(); next < m_inputs[index].size()) {
                    enter(m_inputs[index][next++]);
                } else {
                    marks[index] = Mark::Done;
                    path.pop_back();
                }
            }
        }
        return order;
    }

    /// An element hangs under the first gate that uses it. The others get a repeat or a transfer.
    Diagram diagram() const {
        const std::vector<int> order = readingOrder();
        Diagram diagram;
        std::vector<Id> ids(m_elements.size());
        for (const int index : order)
            ids[index] = diagram.add(m_elements[index].node);
        QSet<int> placed = {indexOf(m_listing.top)};
        for (const int index : order) {
            for (const int input : m_inputs[index]) {
                const Node& original = m_elements[input].node;
                Id target = ids[input];
                if (placed.contains(input))
                    target = diagram.add(Node{.kind = tree::hasInputs(original) ? tree::transfer : tree::repeat,
                                              .properties = Properties().set(component::original, original.name())});
                placed << input;
                diagram.add(Edge{.kind = tree::input, .from = ids[index], .to = target});
            }
        }
        return diagram;
    }

    const Listing& m_listing;
    const std::vector<Element>& m_elements;
    std::vector<std::vector<int>> m_inputs;
    QHash<QString, int> m_indices;
};

} // namespace

Opened assemble(const Listing& listing) {
    return Assembler(listing).opened();
}

} // namespace nines::exchange::galileo
