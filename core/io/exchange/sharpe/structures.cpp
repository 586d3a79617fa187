#include "core/expression/names.h"
#include "core/io/exchange/sharpe/models.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/tree/tree_notation.h"

namespace nines::exchange::sharpe {
namespace {

constexpr int mostEvents = 200'000;

/// A line of a `block` or an `ftree`. Each mention of it is an independent copy, except for its shared events.
struct Part {
    QString keyword;
    QString name;
    Properties component; ///< if it has no inputs
    std::vector<const Part*> inputs;
    Term k;
    std::optional<Term> copies; ///< of the only input
    bool isShared = false;
    int depth = 1;
    int ownEvents = 0; ///< how many each mention adds
};

bool anyEvent(const Part& part, bool shared, QHash<const Part*, bool>& known) {
    if (part.inputs.empty())
        return part.isShared == shared;
    if (!known.contains(&part))
        known.insert(&part, std::ranges::any_of(part.inputs,
                                                [&](const Part* input) { return anyEvent(*input, shared, known); }));
    return known[&part];
}

/// What the drawings of one model have in common.
struct Drawing {
    Translator& translator;
    Imported& imported;
    const Context& context;
    NamePool names;
    Model model;
    QSet<const Part*> drawn;
    bool hasCopies = false;

    Id add(const char* kind, Properties properties = {}) {
        constexpr qint64 stepsOfNode = 20;
        translator.spend(stepsOfNode);
        return model.diagram.add(Node{.kind = kind, .properties = std::move(properties)});
    }

    Id addNamed(const char* kind, const Part& part, Properties properties) {
        const QString name = names.claim(part.name);
        if (name != part.name && part.inputs.empty() && !std::exchange(hasCopies, true))
            translator.note(
                Tr::tr("As in SHARPE, each mention of a “basic” or a “comp” is an independent copy. In “%1” "
                       "the copies are numbered.")
                    .arg(imported.name));
        drawn << &part;
        return add(kind, properties.set(element::name, name));
    }

    /// A part on its own, to be the model of a block that has copies.
    Properties asComponent(const Part& part, Model (*draw)(Drawing&, const Part&)) {
        drawn << &part;
        if (part.inputs.empty())
            return part.component;
        Drawing inner{translator, imported, context};
        const QString name = translator.addModel(draw(inner, part), imported.name + '_' + part.name);
        drawn += inner.drawn;
        return Properties().set(component::behaviour, "model").set(component::model, name);
    }
};

class BlockDrawer {
public:
    static Model draw(Drawing& drawing, const Part& system) {
        drawing.model.notation = block::id;
        BlockDrawer drawer(drawing);
        const QList<Id> ends = drawer.add(system, drawing.add(block::source));
        drawer.wire(ends, drawing.add(block::sink));
        return drawing.model;
    }

private:
    explicit BlockDrawer(Drawing& drawing) : m_drawing(drawing) {}

    Id wire(const QList<Id>& ends, Id to) {
        for (const Id from : ends)
            m_drawing.model.diagram.add(Edge{.kind = block::wire, .from = from, .to = to});
        return to;
    }

    Id meet(const QList<Id>& ends) {
        return ends.size() == 1 ? ends.front() : wire(ends, m_drawing.add(block::junction));
    }

    /// Returns the nodes of which one must be reached for the part to work.
    QList<Id> add(const Part& part, Id from) {
        if (part.inputs.empty())
            return {wire({from}, m_drawing.addNamed(block::block, part, part.component))};
        m_drawing.drawn << &part;
        if (part.copies) {
            Properties properties = m_drawing.asComponent(*part.inputs[0], draw);
            properties.set(block::copies, part.copies->text()).set(block::required, part.k.text());
            return {wire({from}, m_drawing.addNamed(block::block, *part.inputs[0], properties))};
        }
        QList<Id> ends;
        for (const Part* input : part.inputs) {
            if (part.keyword == u"series")
                ends = add(*input, ends.isEmpty() ? from : meet(ends));
            else if (part.keyword == u"parallel")
                ends << add(*input, from);
            else
                ends << meet(add(*input, from));
        }
        if (part.keyword != u"kofn")
            return ends;
        return {wire(ends, m_drawing.add(block::junction, Properties().set(block::required, part.k.text())))};
    }

    Drawing& m_drawing;
};

class TreeDrawer {
public:
    static Model draw(Drawing& drawing, const Part& top) {
        drawing.model.notation = tree::id;
        TreeDrawer drawer(drawing);
        const Id root = drawer.add(top);
        if (drawing.model.diagram.node(root)->is(tree::basic))
            drawer.link(drawing.add(tree::orGate, Properties().set(element::name, drawing.names.fresh("Top"))), root);
        return drawing.model;
    }

private:
    explicit TreeDrawer(Drawing& drawing) : m_drawing(drawing) {}

    Id link(Id gate, Id input) {
        m_drawing.model.diagram.add(Edge{.kind = tree::input, .from = gate, .to = input});
        return gate;
    }

    Id add(const Part& part) {
        if (m_shared.contains(&part))
            return m_drawing.add(part.inputs.empty() ? tree::repeat : tree::transfer,
                                 Properties().set(component::original, m_shared[&part]));
        const Id id = part.inputs.empty() ? m_drawing.addNamed(tree::basic, part, part.component) : addGate(part);
        if (!anyEvent(part, false, m_haveOwnEvents))
            m_shared.insert(&part, m_drawing.model.diagram.node(id)->name());
        return id;
    }

    Id addGate(const Part& part) {
        if (part.keyword == u"nkofn") {
            Part vote = part;
            vote.keyword = "kofn";
            const Id negation = m_drawing.addNamed(tree::notGate, part, {});
            return link(negation, addGate(vote));
        }
        constexpr double mostCopiesDrawn = 20;
        const bool isDrawnOut = part.copies && part.copies->isConstant() && part.copies->value() <= mostCopiesDrawn;
        if (part.copies && !isDrawnOut && !anyEvent(part, true, m_haveSharedEvents))
            return addCopies(part);
        const Id gate = part.keyword == u"kofn"
                            ? m_drawing.addNamed(tree::voteGate, part, Properties().set(tree::threshold, part.k.text()))
                            : m_drawing.addNamed(qPrintable(part.keyword), part, {});
        const double copies = part.copies ? m_drawing.translator.valueOf(*part.copies, m_drawing.context) : 1;
        requireRange(copies, Range::PositiveCount);
        for (int copy = 0; copy < copies; ++copy) {
            for (const Part* input : part.inputs)
                link(gate, add(*input));
        }
        return gate;
    }

    /// The number of a gate's inputs cannot be an expression, but that of a block's copies can.
    Id addCopies(const Part& part) {
        Part group{
            .keyword = "comp", .name = part.inputs[0]->name, .component = m_drawing.asComponent(*part.inputs[0], draw)};
        group.component.set(block::copies, part.copies->text())
            .set(block::required, (*part.copies - part.k + 1).text());
        Drawing inner{m_drawing.translator, m_drawing.imported, m_drawing.context};
        const QString name =
            m_drawing.translator.addModel(BlockDrawer::draw(inner, group), m_drawing.imported.name + '_' + part.name);
        return m_drawing.addNamed(tree::basic, part,
                                  Properties().set(component::behaviour, "model").set(component::model, name));
    }

    Drawing& m_drawing;
    QHash<const Part*, QString> m_shared;
    QHash<const Part*, bool> m_haveOwnEvents;
    QHash<const Part*, bool> m_haveSharedEvents;
};

class StructureReader {
public:
    StructureReader(Translator& translator, Imported& imported) : m_translator(translator), m_imported(imported) {}

    Model read(const Context& context) {
        m_translator.forEachRow(m_imported.source->sections[0], context,
                                std::bind_front(&StructureReader::addRow, this));
        if (m_parts.empty())
            throw Error(Tr::tr("The model “%1” has no components.").arg(m_imported.source->name));
        Drawing drawing{m_translator, m_imported, context};
        for (const Part& part : m_parts)
            drawing.names.reserve(part.name);
        Model model = (isTree() ? TreeDrawer::draw : BlockDrawer::draw)(drawing, system());
        QStringList unused;
        for (const Part& part : m_parts) {
            if (!drawing.drawn.contains(&part))
                unused << part.name;
        }
        if (!unused.isEmpty())
            m_translator.note(
                Tr::tr("The system of “%1” is its last gate or group. What that does not use is left out: %2.")
                    .arg(m_imported.name, someOf(unused)));
        for (const Node& node : model.diagram.nodes())
            m_imported.elements.insert(node.name(), node.id);
        for (auto name = m_named.cbegin(); name != m_named.cend(); ++name)
            m_imported.elements.insert(name.key(), m_imported.elements.value(name.value()->name));
        return model;
    }

private:
    bool isTree() const { return m_imported.kind() == ModelKind::Tree; }

    /// The last gate or group; without any, the last component.
    const Part& system() const {
        const auto last =
            std::find_if(m_parts.rbegin(), m_parts.rend(), [](const Part& part) { return !part.inputs.empty(); });
        return last == m_parts.rend() ? m_parts.back() : *last;
    }

    Part& named(const QString& name) const {
        if (Part* part = m_named.value(name))
            return *part;
        throw Error(Tr::tr("“%1” is not defined above this line.").arg(name) + suggestion(name, m_named.keys()));
    }

    void addRow(const Row& row, const Context& context) {
        static const QStringList treeWords = {"basic", "repeat", "transfer", "and", "or",
                                              "kofn",  "not",    "nand",     "nor", "nkofn"};
        static const QStringList blockWords = {"comp", "series", "parallel", "kofn"};
        const QStringList& words = isTree() ? treeWords : blockWords;
        if (!words.contains(row.keyword))
            throw Error(Tr::tr("A line of this model begins with one of %1, and not with “%2”.")
                            .arg(words.join(", "), row.keyword));
        QStringList names;
        for (const Formula& label : row.labels)
            names << m_translator.nameOf(label, context);
        if (row.keyword == u"transfer") {
            addTransfer(names);
            return;
        }
        Part part{.keyword = row.keyword, .name = names.takeFirst(), .isShared = row.keyword == u"repeat"};
        if (names.isEmpty()) {
            part.component = buildComponent(m_translator, m_imported, row.values[0], context);
            part.ownEvents = part.isShared ? 0 : 1;
        }
        for (const QString& input : std::as_const(names)) {
            part.inputs.push_back(&named(input));
            part.depth = std::max(part.depth, part.inputs.back()->depth + 1);
            part.ownEvents = std::min(part.ownEvents + part.inputs.back()->ownEvents, mostEvents + 1);
        }
        if (part.ownEvents > mostEvents)
            throw Error(Tr::tr("With a copy for each mention, the model is too large: it has more than %1 components. "
                               "Use “repeat” for an event that is one and the same throughout.")
                            .arg(mostEvents));
        constexpr int deepestStructure = 1000;
        if (part.depth > deepestStructure)
            throw Error(Tr::tr("The model is nested more than %1 deep.").arg(deepestStructure));
        if (row.keyword.endsWith(u"kofn"))
            setVote(part, row, context);
        addName(part.name, m_parts.emplace_back(part));
    }

    void setVote(Part& part, const Row& row, const Context& context) {
        part.k = m_translator.translate(row.values[0], context);
        const Term n = m_translator.translate(row.values[1], context);
        if (part.inputs.size() == 1)
            part.copies = n;
        else if (n.value() && n.value() != double(part.inputs.size()))
            throw Error(Tr::tr("n is %1, but %2 inputs are listed. List one, or all of them.")
                            .arg(n.text(), QString::number(part.inputs.size())));
    }

    void addTransfer(const QStringList& names) {
        if (names.size() != 2)
            throw Error(Tr::tr("“transfer” takes two names."));
        const bool originalIsFirst = m_named.contains(names[0]);
        Part& original = named(names[originalIsFirst ? 0 : 1]);
        if (!original.inputs.empty())
            throw Error(Tr::tr("“%1” is a gate, but “transfer” renames an event.").arg(original.name));
        original.isShared = true;
        addName(names[originalIsFirst ? 1 : 0], original);
    }

    void addName(const QString& name, Part& part) {
        if (m_named.contains(name))
            throw Error(Tr::tr("“%1” is defined twice. Rename one of the two.").arg(name));
        m_named.insert(name, &part);
    }

    Translator& m_translator;
    Imported& m_imported;
    std::list<Part> m_parts;
    QHash<QString, Part*> m_named;
};

} // namespace

Model buildStructure(Translator& translator, Imported& imported, const Context& context) {
    return StructureReader(translator, imported).read(context);
}

} // namespace nines::exchange::sharpe
