#include "core/io/exchange/nets/net_expression.h"
#include "core/io/exchange/nets/readers.h"
#include "core/io/exchange/nets/vocabularies.h"
#include "core/io/exchange/scanner.h"
#include "core/notations/net/net_notation.h"
#include "core/support/numbers.h"

namespace nines::exchange {
namespace {

/// ISO PNML wraps the content of a label in `text`, and PIPE in `value`. Some tools make it an attribute.
QString labelOf(const XmlElement& element, const char* name, const QString& fallback = {}) {
    const XmlElement& label = element.child(name);
    for (const QString& text : {label.child("text").text, label.child("value").text, label.attribute("value"),
                                label.text, element.attribute(name)}) {
        if (!text.isEmpty())
            return text;
    }
    return fallback;
}

bool flagOf(const XmlElement& element, const char* name, bool fallback) {
    const QString word = labelOf(element, name, fallback ? "true" : "false");
    if (word.toLower() != u"true" && word.toLower() != u"false")
        throw Error(Tr::tr("“%1” is neither true nor false.").arg(word));
    return word.toLower() == u"true";
}

const XmlElement* toolData(const XmlElement& element, const char* tool) {
    for (const XmlElement& child : element.children) {
        if (child.is("toolspecific") && child.attribute("tool") == QLatin1String(tool))
            return &child;
    }
    return nullptr;
}

QString toolProperty(const XmlElement& data, const char* key, const QString& fallback = {}) {
    for (const XmlElement& property : data.children) {
        if (property.attribute("key") == QLatin1String(key))
            return property.text;
    }
    return data.attribute(key, fallback);
}

/// Our own files carry the expressions behind the plain numbers. One whose number another tool changed is stale.
void restoreProperties(const XmlElement& element, const Fields& fields, Properties& properties) {
    const XmlElement* data = toolData(element, "Nines");
    if (!data)
        return;
    for (const XmlElement& property : data->children) {
        const Field* field = property.is("property") ? findField(fields, property.attribute("key")) : nullptr;
        if (property.is("property") && !field)
            throw Error(Tr::tr("“%1” has no meaning here.").arg(property.attribute("key")));
        if (!field || field->isList())
            continue;
        if (field->isBindings())
            properties.set(*field, properties.bindings(*field) << Binding{property.attribute("name"), property.text});
        else if (property.attribute("value", properties.text(*field)) == properties.text(*field))
            properties.set(*field, property.text);
    }
}

/// PIPE lets a node's id be blank, and its arcs then name it by a blank too.
QString keyOf(const XmlElement& element, const char* attribute) {
    return element.attributes.contains(attribute) ? element.attribute(attribute, "unnamed") : QString();
}

/// A tool's own labels can hold anything, timing included, so all that is not read is named.
void checkToolData(const XmlElement& element, const QString& path, UnknownWords& unknown) {
    static const QStringList ofTiming = {
        "distributionType", "distributionParameters", "weight", "priority", "invisible", "trainingData"};
    for (const XmlElement& child : element.children) {
        const QString tool = child.attribute("tool");
        if (!child.is("toolspecific")) {
            checkToolData(child, path, unknown);
        } else if (tool == u"StochasticPetriNet") {
            for (const XmlElement& property : child.children) {
                if (const QString key = property.attribute("key", property.name); !ofTiming.contains(key))
                    unknown.add(Tr::tr("The property “%1”").arg(key), Location::inFile(path, property.line));
            }
        } else if (tool != u"Nines" && tool != u"PIPE") {
            unknown.add(Tr::tr("The label of the tool “%1”").arg(tool), Location::inFile(path, child.line));
        }
    }
}

class PnmlNetReader {
public:
    PnmlNetReader(Opened& opened, const Source& source, const XmlElement& net)
        : m_opened(opened), m_builder(opened, source, labelOf(net, "name")), m_net(net) {}

    void read() {
        collect(m_net, 0);
        for (const auto pass : {&PnmlNetReader::declare, &PnmlNetReader::define}) {
            for (const Item& item : m_items)
                m_builder.at(*item.element, [&] { (this->*pass)(item); });
        }
        enforceCapacities();
        restoreProject();
        if (!m_untimed.isEmpty())
            m_builder.note(Tr::tr("The file gives no timing for %1. Each fires at rate 1.").arg(someOf(m_untimed)));
        m_builder.finish();
    }

private:
    struct Item {
        const XmlElement* element;
        double pageTop;
    };

    /// Pages share one drawing, so each is put below those before it.
    void collect(const XmlElement& page, double top) {
        constexpr double pageGap = 120;
        for (const XmlElement& element : page.children) {
            m_isPipe = m_isPipe || element.is("token") || element.child("arcpath").exists() ||
                       element.child("name").child("value").exists();
            if (element.is("page"))
                continue;
            m_items.push_back({&element, top});
            if (const std::optional<QPointF> position = element.child("graphics").child("position").point())
                m_nextPageTop = std::max(m_nextPageTop, top + position->y() + pageGap);
        }
        for (const XmlElement& element : page.children) {
            if (element.is("page"))
                collect(element, m_nextPageTop);
        }
    }

    /// PIPE draws a place 30 across.
    QPointF scaled(QPointF point, const Item& item) const {
        return (point + QPointF(0, item.pageTop)) * (m_isPipe ? 4.0 / 3 : 1);
    }

    /// PIPE gives a corner. Version 5, whose nets have no type, changed which.
    std::optional<QPointF> centreOf(const Item& item) const {
        const std::optional<QPointF> position = item.element->child("graphics").child("position").point();
        if (!position)
            return std::nullopt;
        const QPointF toCentre = !m_isPipe                           ? QPointF()
                                 : m_net.attributes.contains("type") ? QPointF(11, 11)
                                                                     : QPointF(item.element->is("place") ? 15 : 5, 15);
        return scaled(*position + toCentre, item);
    }

    static bool isImmediate(const XmlElement& transition) {
        if (const XmlElement* timing = toolData(transition, "StochasticPetriNet"))
            return toolProperty(*timing, "distributionType") == u"IMMEDIATE";
        return !flagOf(transition, "timed", true);
    }

    void declare(const Item& item) {
        const XmlElement& element = *item.element;
        if (element.is("declaration") || element.child("hlinitialMarking").exists() ||
            element.child("hlinscription").exists())
            throw Error(
                Tr::tr("“%1” is a coloured net, which cannot be represented. Unfold it first.").arg(m_builder.name()));
        if (element.is("definition"))
            m_builder.declare(element.attribute("name", element.attribute("id")), element.attribute("expression"));
        if (element.is("referencePlace") || element.is("referenceTransition"))
            m_builder.addAlias(element.attribute("id"), element.attribute("ref"));
        if (!element.is("place") && !element.is("transition"))
            return;
        const char* kind = element.is("place") ? net::place : isImmediate(element) ? net::immediate : net::timed;
        Node& node = m_builder.addNode(keyOf(element, "id"), labelOf(element, "name"), kind);
        node.position = centreOf(item);
        node.rotation = halfTurnDegrees(std::fmod(parseNumber(labelOf(element, "orientation")).value_or(0), 360));
        if (const XmlElement* data = toolData(element, "Nines")) {
            node.rotation = halfTurnDegrees(data->coordinate("rotation").value_or(0));
            node.labelOffset = data->point("label-x", "label-y").value_or(QPointF());
        }
        if (const QString capacity = labelOf(element, "capacity", "0"); parseNumber(capacity) != 0.0)
            m_capacities.insert(node.id, translate(capacity));
    }

    void define(const Item& item) {
        const XmlElement& element = *item.element;
        if (element.is("place") || element.is("transition"))
            defineNode(element);
        else if (element.is("arc"))
            addArc(item);
        else if (element.is("definition"))
            m_builder.define(element.attribute("name", element.attribute("id")),
                             translate(element.attribute("expression")));
        else if (element.is("labels"))
            addRemark(item);
    }

    Term translate(const QString& text) {
        return translateNetExpression(text, m_builder, {.capacities = &m_capacities});
    }

    /// `2`, or pairs of a colour and a count: `Default,2,Red,0`.
    Term count(const QString& text) {
        const QStringList items = listItems(text);
        if (items.size() % 2 != 0)
            return translate(text);
        Term total = 0;
        for (qsizetype i = 0; i < items.size(); i += 2) {
            const QString colour = items[i].trimmed();
            if (parseNumber(colour))
                return translate(text);
            const Term number = translate(items[i + 1]);
            if (number.is(0))
                continue;
            if (!m_colour.isEmpty() && m_colour != colour)
                throw Error(Tr::tr("This is a coloured net, with tokens “%1” and “%2”, which cannot be represented.")
                                .arg(m_colour, colour));
            m_colour = colour;
            total = number;
        }
        return total;
    }

    void defineNode(const XmlElement& element) {
        Node& node = m_builder.node(keyOf(element, "id"));
        if (node.is(net::place))
            node.properties.set(net::tokens, count(labelOf(element, "initialMarking", "0")).text());
        else if (const XmlElement* timing = toolData(element, "StochasticPetriNet"))
            defineProMTiming(*timing, node, toolData(element, "Nines") != nullptr);
        else
            definePipeTiming(element, node);
        restoreProperties(element, net::notation().nodeKind(node.kind)->fields, node.properties);
    }

    void definePipeTiming(const XmlElement& element, Node& node) {
        const XmlElement* data = toolData(element, "PIPE");
        const QString parameter = data ? data->attribute("rateDefinition") : QString();
        const Term rate =
            parameter.isEmpty() ? translate(labelOf(element, "rate", "1")) : m_builder.definition(parameter);
        if (node.is(net::immediate)) {
            node.properties.set(net::weight, rate.text());
            node.properties.set(net::priority, translate(labelOf(element, "priority", "1")).text());
            return;
        }
        node.properties.set(net::rate, rate.text());
        if (flagOf(element, "infiniteServer", false))
            node.properties.set(net::servers, "inf");
        if (!element.child("rate").exists() && parameter.isEmpty())
            m_untimed << node.name();
    }

    /// The extension of ProM and PM4Py, which is the one in wide use within ISO PNML.
    void defineProMTiming(const XmlElement& timing, Node& node, bool isOurs) {
        if (node.is(net::immediate)) {
            node.properties.set(net::weight, translate(toolProperty(timing, "weight", "1")).text());
            node.properties.set(net::priority, translate(toolProperty(timing, "priority", "1")).text());
            return;
        }
        const QString family = toolProperty(timing, "distributionType");
        std::vector<Term> values;
        for (const QString& value : toolProperty(timing, "distributionParameters").split(';', Qt::SkipEmptyParts))
            values.push_back(translate(value));
        if (family == u"EXPONENTIAL" && !isOurs)
            m_builder.note(Tr::tr("The number of an exponential transition is read as its rate, as PM4Py writes it. "
                                  "ProM writes the mean time: in a file of ProM's, invert each rate."));
        if (family == u"EXPONENTIAL" && values.size() == 1)
            node.properties.set(net::rate, values[0].text());
        else if (family == u"DETERMINISTIC" && values.size() == 1)
            node.properties.set(net::rate, Term::call("deterministic", values).text());
        else if (!isOurs)
            throw Error(Tr::tr("The distribution “%1” of the transition “%2” is not read. Exponential and "
                               "deterministic ones are.")
                            .arg(family, node.name()));
    }

    void addArc(const Item& item) {
        const XmlElement& element = *item.element;
        const QString source = keyOf(element, "source");
        const QString target = keyOf(element, "target");
        if (flagOf(element, "tagged", false))
            m_builder.note(Tr::tr("Tagged arcs are read as plain ones."));
        const QString type = labelOf(element, "type", labelOf(element, "arctype", "normal")).toLower();
        const bool inhibits = type.startsWith(u"inhibit");
        const bool reads = type == u"read" || type == u"test";
        if (!inhibits && !reads && type != u"normal" && type != u"regular" && type != u"reset")
            throw Error(Tr::tr("An arc of the kind “%1” cannot be represented.").arg(type));
        Term multiplicity = type == u"reset" ? Term::tokens(m_builder.node(source).name())
                                             : count(labelOf(element, "inscription", "1"));
        if (inhibits && m_isPipe && multiplicity.is(0))
            multiplicity = 1; // PIPE ignores the inscription of such an arc
        if (reads)
            m_builder.addArc(target, source, net::arc, multiplicity);
        Edge& arc = m_builder.addArc(source, target, inhibits ? net::inhibitor : net::arc, multiplicity);
        restoreProperties(element, {&net::multiplicity}, arc.properties);
        arc.waypoints.clear();
        for (const XmlElement& point : (m_isPipe ? element : element.child("graphics")).children) {
            if (point.is(m_isPipe ? "arcpath" : "position") && point.point())
                arc.waypoints << scaled(*point.point(), item);
        }
        if (m_isPipe) // it lists the two ends as well
            arc.waypoints = arc.waypoints.mid(1, std::max(arc.waypoints.size() - 2, qsizetype(0)));
    }

    void addRemark(const Item& item) {
        const XmlElement& box = *item.element;
        const QPointF size = box.point("width", "height").value_or(QPointF());
        m_builder.addRemark(box.child("text").text,
                            box.point() ? std::optional(scaled(*box.point() + size / 2, item)) : std::nullopt);
    }

    /// A capacity becomes a guard on each transition that adds to the place.
    void enforceCapacities() {
        Diagram& diagram = m_builder.model().diagram;
        QHash<std::pair<Id, Id>, Term> multiplicities;
        for (const Edge& arc : diagram.edges()) {
            if (arc.is(net::arc))
                multiplicities.insert({arc.from, arc.to}, Term::verbatim(arc.properties.text(net::multiplicity)));
        }
        for (const Edge& arc : diagram.edges()) {
            if (!m_capacities.contains(arc.to))
                continue;
            const QString place = diagram.node(arc.to)->name();
            Term after = Term::tokens(place) + multiplicities.value({arc.from, arc.to});
            if (multiplicities.contains({arc.to, arc.from}))
                after = after - multiplicities.value({arc.to, arc.from});
            const QString fits = Term::apply(Operator::LessOrEqual, after, m_capacities.value(arc.to)).text();
            Properties& transition = diagram.editNode(arc.from).properties;
            transition.set(net::guard,
                           transition.has(net::guard) ? transition.text(net::guard) + " and " + fits : fits);
            m_builder.note(Tr::tr("The capacity of “%1” is a guard on the transitions that add to it.").arg(place));
        }
    }

    void restoreProject() {
        const XmlElement* data = toolData(m_net, "Nines");
        if (!data)
            return;
        restoreProperties(m_net, net::notation().description().modelFields, m_builder.model().properties);
        Project& project = m_opened.project;
        const QString timeUnit = data->attribute("time-unit");
        if (std::ranges::any_of(study::timeUnits,
                                [&](const Choice& unit) { return timeUnit == QLatin1String(unit.key); }))
            project.properties.set(study::timeUnit, timeUnit);
        for (const XmlElement& item : data->children) {
            if (item.is("parameter"))
                project.parameters << Parameter{item.attribute("name"), item.text, item.attribute("note")};
            else if (item.is("measure"))
                project.measures << SavedMeasure{item.attribute("name"), item.text};
            else if (item.is("note"))
                m_builder.addRemark(item.text, item.point());
        }
    }

    Opened& m_opened;
    NetBuilder m_builder;
    const XmlElement& m_net;
    std::vector<Item> m_items;
    bool m_isPipe = false;
    double m_nextPageTop = 0;
    QString m_colour;
    QHash<Id, Term> m_capacities;
    QStringList m_untimed;
};

} // namespace

bool isPnml(const Source& source) {
    return peekXmlRoot(source).is("pnml");
}

Opened readPnml(const Source& source) {
    const XmlElement root = parseXml(source);
    Opened opened;
    for (const XmlElement& net : root.children) {
        if (net.is("net"))
            located(Location::inFile(source.path, net.line), [&] { PnmlNetReader(opened, source, net).read(); });
    }
    if (opened.project.models.isEmpty())
        throw Error(Tr::tr("This PNML file holds no net."), Location::inFile(source.path));
    measureIfNothingIs(opened);
    UnknownWords unknown;
    unknown.check(root, pnmlVocabulary(), source.path);
    checkToolData(root, source.path, unknown);
    opened.summary << unknown.summary();
    return opened;
}

} // namespace nines::exchange
