#include "core/expression/names.h"
#include "core/io/exchange/name_pool.h"
#include "core/io/exchange/open_psa/expression_reader.h"
#include "core/io/exchange/open_psa/open_psa.h"
#include "core/model/edits.h"
#include "core/notations/tree/sketch.h"
#include "core/notations/tree/tree_notation.h"

#include <QFileInfo>

namespace nines::exchange::open_psa {
namespace {

using Kind = Declaration::Kind;

constexpr auto connectives = std::to_array<const char*>(
    {tree::orGate, tree::andGate, tree::notGate, tree::xorGate, tree::nandGate, tree::norGate});
constexpr auto schemes = std::to_array<std::pair<const char*, const char*>>(
    {{"beta-factor", "beta"}, {"MGL", "mgl"}, {"alpha-factor", "alpha"}, {"phi-factor", "phi"}});

/// The first elements of the sketch are the declarations, in their order. Unnamed formulas follow.
class Reader {
public:
    explicit Reader(const std::vector<Source>& sources)
        : m_declarations(sources), m_expressions(m_declarations), m_sketch(m_declarations.all().size()) {}

    Opened read() {
        Project& project = m_opened.project;
        project.parameters.append({missionTime, "8760", Tr::tr("The time at which the top event is evaluated.")});
        const std::vector<Declaration>& all = m_declarations.all();
        for (const Declaration& declaration : all) {
            if (declaration.kind != Kind::Parameter && declaration.kind != Kind::CommonCause)
                m_names.reserve(declaration.name);
        }
        for (int index = 0; index < std::ssize(all); ++index)
            define(index, all[index]);
        project.parameters << m_expressions.deviates();

        const std::vector<int> tops = findTops();
        Model& model = addModel(project, tree::id, modelName(tops.front()));
        if (tops.size() > 1)
            model.properties.set(tree::top, all[tops.front()].name);
        for (const int top : tops) {
            const QString subject =
                tops.size() == 1
                    ? "top"
                    : quotedName(all[top].name == u"top" && top != tops.front() ? model.name + ".top" : all[top].name);
            project.measures.append({.expression = QString("unavailability(%1, %2)").arg(subject, missionTime)});
        }
        model.diagram = draw(tops.front());
        summarise();
        return std::move(m_opened);
    }

private:
    void define(int index, const Declaration& declaration) {
        const XmlElement& element = *declaration.element;
        const Context& context = declaration.context;
        const std::vector<const XmlElement*> content = contentOf(element);
        m_expressions.enter(declaration.group ? declaration.group->attribute("name") : declaration.name);
        tree::Sketched made;
        switch (declaration.kind) {
        case Kind::Parameter:
            m_opened.project.parameters.append(m_expressions.parameter(index));
            if (QStringList{"years", "years-1", "fit"}.contains(element.attribute("unit")))
                m_otherUnits << declaration.name;
            return;
        case Kind::Gate:
            if (content.size() != 1)
                context.fail(element, Tr::tr("The gate “%1” must hold exactly one formula.").arg(declaration.name));
            made = gateOf(*content.front(), declaration);
            break;
        case Kind::HouseEvent:
            made.node.kind = tree::house;
            made.node.properties.set(tree::occurs, content.empty() ? "false" : m_expressions.content(element, context));
            break;
        case Kind::BasicEvent: made.node = eventOf(declaration); break;
        case Kind::CommonCause: made.node = groupOf(index); break;
        }
        made.node.properties.set(element::name, declaration.kind == Kind::CommonCause ? m_names.fresh(declaration.name)
                                                                                      : declaration.name);
        made.node.properties.set(element::description, element.child("label").text);
        m_sketch[index] = std::move(made);
    }

    Node eventOf(const Declaration& declaration) {
        Node node{.kind = tree::basic};
        for (const XmlElement& attribute : declaration.element->child("attributes").children) {
            if (attribute.attribute("name") == u"flavor" && attribute.attribute("value") == u"undeveloped")
                node.kind = tree::undeveloped;
        }
        if (declaration.group) {
            // The format shares out the probability and not the rate, so a member cannot be a life.
            const XmlElement& distribution = declaration.group->child("distribution");
            if (!distribution.exists())
                declaration.context.fail(*declaration.group, Tr::tr("A common-cause group needs a <distribution>."));
            node.properties.set(component::probability, m_expressions.content(distribution, declaration.context));
        } else if (!contentOf(*declaration.element).empty()) {
            node.properties = m_expressions.behaviour(*declaration.element, declaration.context);
        }
        return node;
    }

    Node groupOf(int index) {
        const std::vector<Declaration>& all = m_declarations.all();
        const XmlElement& group = *all[index].element;
        const Context& context = all[index].context;
        const QString model = context.required(group, "model");
        const auto* scheme =
            std::ranges::find_if(schemes, [&](const auto& entry) { return model == QLatin1String(entry.first); });
        if (scheme == schemes.end())
            context.fail(group,
                         Tr::tr("The common-cause model “%1” is none of beta-factor, MGL, alpha-factor and phi-factor.")
                             .arg(model));
        QStringList members;
        for (std::size_t next = index + 1; next < all.size() && all[next].group == &group; ++next)
            members << all[next].name;

        const int lowest = model == u"beta-factor" ? int(members.size()) : model == u"MGL" ? 2 : 1;
        QStringList factors;
        int level = lowest - 1;
        for (const XmlElement& factor : (group.child("factors").exists() ? group.child("factors") : group).children) {
            if (!factor.is("factor"))
                continue;
            level = model == u"beta-factor" ? level + 1 : factor.attribute("level", QString::number(level + 1)).toInt();
            if (level < lowest || level > members.size() || !factors.value(level - lowest).isEmpty())
                context.fail(
                    factor,
                    Tr::tr("The level of this factor is repeated, or does not suit the model and its %1 members.")
                        .arg(members.size()));
            factors.resize(std::max<qsizetype>(factors.size(), level - lowest + 1));
            factors[level - lowest] = m_expressions.content(factor, context);
        }
        if (factors.isEmpty() || factors.contains(QString()))
            context.fail(group, Tr::tr("A factor of the common-cause group “%1” is missing.").arg(all[index].name));
        Node node{.kind = component::commonCause};
        node.properties.set(component::members, members)
            .set(component::commonCauseModel, scheme->second)
            .set(component::factors, factors);
        return node;
    }

    int add(tree::Sketched made, const QString& baseName) {
        made.node.properties.set(element::name, m_names.fresh(baseName));
        m_sketch.push_back(std::move(made));
        return int(m_sketch.size()) - 1;
    }

    int resolve(const XmlElement& reference, const Context& context) {
        const QString name = context.required(reference, "name");
        const QString type = reference.is("event") ? reference.attribute("type") : reference.name;
        const int index = m_declarations.findEvent(name, context);
        if (index == Declarations::none && type == u"basic-event" && !name.contains('.')) {
            if (!m_undeclared.contains(name))
                m_undeclared.insert(name, add({{.kind = tree::basic}}, name));
            return m_undeclared.value(name);
        }
        if (index == Declarations::none) {
            context.fail(reference,
                         Tr::tr("“%1” is not defined. If another file defines it, open both together.").arg(name) +
                             suggestion(name, m_declarations.namesOf(false)));
        }
        const Kind kind = m_declarations.all()[index].kind;
        const QLatin1String actual(kind == Kind::Gate         ? "gate"
                                   : kind == Kind::BasicEvent ? "basic-event"
                                                              : "house-event");
        if (!type.isEmpty() && type != actual)
            context.fail(
                reference,
                Tr::tr("“%1” is used as <%2> but defined as <%3>. Make the two agree.").arg(name, type, actual));
        return index;
    }

    static bool isArgument(const XmlElement& formula) {
        return formula.is("gate") || formula.is("basic-event") || formula.is("event") || formula.is("house-event") ||
               formula.is("constant");
    }

    int constant(bool value, const Declaration& owner) {
        return add({{.kind = tree::house, .properties = Properties().setFlag(tree::occurs, value)}}, owner.name);
    }

    int inputOf(const XmlElement& formula, const Declaration& owner) {
        if (formula.is("constant"))
            return constant(truthOf(formula, owner.context), owner);
        return isArgument(formula) ? resolve(formula, owner.context) : add(gateOf(formula, owner), owner.name);
    }

    tree::Sketched atLeast(int count, std::vector<int> inputs, const Declaration& owner) {
        if (count == 0)
            inputs.push_back(constant(true, owner));
        if (count <= 1)
            return {{.kind = tree::orGate}, std::move(inputs)};
        return {{.kind = tree::voteGate, .properties = Properties().set(tree::threshold, QString::number(count))},
                std::move(inputs)};
    }

    static int countOf(const XmlElement& formula, const char* attribute, const Context& context) {
        bool isNumber = false;
        const int count = context.required(formula, attribute).toInt(&isNumber);
        if (!isNumber || count < 0 || count > std::ssize(formula.children))
            context.fail(formula, Tr::tr("“%1” must be a whole number from 0 to %2, the number of arguments.")
                                      .arg(attribute)
                                      .arg(formula.children.size()));
        return count;
    }

    tree::Sketched gateOf(const XmlElement& formula, const Declaration& owner) {
        const Context& context = owner.context;
        if (isArgument(formula))
            return {Node{.kind = tree::orGate}, {inputOf(formula, owner)}};
        const bool isPlain = std::ranges::any_of(connectives, [&](const char* kind) { return formula.is(kind); });
        const bool isBinary = formula.is("iff") || formula.is("imply");
        if (!isPlain && !isBinary && !formula.is("atleast") && !formula.is("cardinality"))
            context.fail(formula, Tr::tr("<%1> is not a formula of the Open-PSA format.").arg(formula.name));
        std::vector<int> inputs;
        for (const XmlElement& argument : formula.children)
            inputs.push_back(inputOf(argument, owner));
        if (inputs.empty() || (formula.is("not") && inputs.size() != 1) || (isBinary && inputs.size() != 2))
            context.fail(formula, Tr::tr("<%1> cannot have %2 arguments.").arg(formula.name).arg(inputs.size()));

        const auto negation = [&](int input) { return add({{.kind = tree::notGate}, {input}}, owner.name); };
        if (isPlain)
            return {{.kind = formula.name}, std::move(inputs)};
        if (isBinary)
            return {Node{.kind = formula.is("iff") ? tree::xorGate : tree::orGate}, {negation(inputs[0]), inputs[1]}};
        tree::Sketched enough = atLeast(countOf(formula, "min", context), inputs, owner);
        if (formula.is("atleast") || countOf(formula, "max", context) == std::ssize(inputs))
            return enough;
        const int tooMany = add(atLeast(countOf(formula, "max", context) + 1, inputs, owner), owner.name);
        return {Node{.kind = tree::andGate}, {add(std::move(enough), owner.name), negation(tooMany)}};
    }

    std::vector<int> findTops() {
        m_isInput.resize(m_sketch.size());
        for (const tree::Sketched& element : m_sketch)
            std::ranges::for_each(element.inputs, [&](int input) { m_isInput[input] = true; });
        const std::vector<Declaration>& all = m_declarations.all();
        std::vector<int> tops;
        for (int index = 0; index < std::ssize(all); ++index) {
            if (all[index].kind == Kind::Gate && !m_isInput[index])
                tops.push_back(index);
        }
        if (!tops.empty())
            return tops;
        // If every gate is an input there is a cycle, which the model's own check names.
        if (const auto gate = std::ranges::find(all, Kind::Gate, &Declaration::kind); gate != all.end())
            return {int(gate - all.begin())};
        throw Error(
            m_declarations.leftOut().contains("define-event-tree")
                ? Tr::tr("The file holds event trees, which are not supported, and no fault tree.")
                : Tr::tr("The file defines no gate. If it holds the data of a tree, open both files together."));
    }

    /// The name of the top's fault tree, unless that would hide another gate.
    QString modelName(int top) {
        const Declaration& gate = m_declarations.all()[top];
        const QString name = gate.context.path.isEmpty() ? QFileInfo(gate.context.file).completeBaseName()
                                                         : gate.context.path.section('.', 0, 0);
        return name == gate.name && name != u"top" ? name : m_names.fresh(name == u"top" ? "Tree" : name);
    }

    Diagram draw(int top) {
        const std::vector<Declaration>& all = m_declarations.all();
        std::vector<int> places(m_sketch.size());
        std::vector<tree::Sketched> kept;
        for (std::size_t index = 0; index < m_sketch.size(); ++index) {
            const Node& node = m_sketch[index].node;
            const bool isEvent =
                index < all.size() && (all[index].kind == Kind::BasicEvent || all[index].kind == Kind::HouseEvent);
            if (isEvent && !m_isInput[index] && !all[index].group) {
                m_unused << node.name();
            } else if (!node.kind.isEmpty()) {
                if (node.properties.text(component::probability).contains(missionTime))
                    m_frozen << node.name();
                if ((node.is(tree::basic) || node.is(tree::undeveloped)) &&
                    !node.properties.has(component::probability) && !node.properties.has(component::behaviour))
                    m_unquantified << node.name();
                places[index] = int(kept.size());
                kept.push_back(std::move(m_sketch[index]));
            }
        }
        for (tree::Sketched& element : kept)
            std::ranges::transform(element.inputs, element.inputs.begin(), [&](int input) { return places[input]; });
        return tree::drawTree(std::move(kept), places[top]);
    }

    void summarise() {
        const auto mention = [&](const QStringList& names, const QString& sentence) {
            if (!names.isEmpty())
                m_opened.summary << sentence.arg(someOf(names));
        };
        mention(m_declarations.leftOut(), Tr::tr("Only the fault trees were read. Not supported, and left out: %1."));
        mention(m_unquantified,
                Tr::tr("These basic events have no probability: %1. If another file gives them, open both together."));
        mention(m_unused, Tr::tr("No gate uses these events, so they were left out: %1."));
        mention(m_frozen, Tr::tr("These events are probabilities at mission_time, and follow that parameter but not "
                                 "the time of a measure: %1."));
        mention(m_otherUnits, Tr::tr("These parameters are marked as years or FIT, and were taken as they stand, "
                                     "without conversion to hours: %1."));
        if (m_expressions.hasMetDeviates())
            m_opened.summary << Tr::tr("Random deviates were taken at their means.");
        mention(m_expressions.madeCertain(),
                Tr::tr("Nines lacks the distribution of a deviate in these, so it has no uncertainty: %1."));
        m_opened.summary << m_declarations.unknownWords().summary();
    }

    Declarations m_declarations;
    ExpressionReader m_expressions;
    std::vector<tree::Sketched> m_sketch;
    std::vector<bool> m_isInput;
    NamePool m_names;
    QHash<QString, int> m_undeclared;
    QStringList m_unquantified;
    QStringList m_unused;
    QStringList m_frozen;
    QStringList m_otherUnits;
    Opened m_opened;
};

} // namespace

bool recognises(const Source& source) {
    return peekXmlRoot(source).is("opsa-mef");
}

Opened read(const std::vector<Source>& sources, const Properties& /*options*/) {
    return Reader(sources).read();
}

} // namespace nines::exchange::open_psa
