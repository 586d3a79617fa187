#include "core/io/exchange/nets/density.h"
#include "core/io/exchange/nets/net_expression.h"
#include "core/io/exchange/nets/readers.h"
#include "core/io/exchange/nets/vocabularies.h"
#include "core/notations/net/net_notation.h"

namespace nines::exchange {
namespace {

/// Follows TimeNET's schema, eDSPN.xsd.
class TimeNetReader {
public:
    TimeNetReader(Opened& opened, const Source& source) : m_builder(opened, source, {}) {}

    void read(const XmlElement& root) {
        for (const auto pass : {&TimeNetReader::declare, &TimeNetReader::define, &TimeNetReader::addMeasure}) {
            for (const XmlElement& element : root.children)
                m_builder.at(element, [&] { (this->*pass)(element); });
        }
        if (m_tieBreakers.size() > 1)
            m_builder.note(Tr::tr("Timers that end at the same instant fire in the order of the file here, and not by "
                                  "their DTSPNpriority."));
        m_builder.finish();
    }

private:
    static std::optional<QPointF> positionOf(const XmlElement& element) { return element.child("graphics").point(); }

    Term translate(const XmlElement& element, const char* attribute, const char* fallback) {
        return translateNetExpression(element.attribute(attribute, fallback), m_builder);
    }

    void declare(const XmlElement& element) {
        if (element.is("definition"))
            m_builder.declare(element.attribute("name"), element.attribute("expression"));
        if (!element.is("place") && !element.name.endsWith(u"Transition"))
            return;
        const char* kind = element.is("place")                 ? net::place
                           : element.is("immediateTransition") ? net::immediate
                                                               : net::timed;
        const XmlElement& label = element.child("label");
        Node& node = m_builder.addNode(element.attribute("id"), label.attribute("text"), kind);
        node.position = positionOf(element);
        if (!node.is(net::place))
            node.rotation = halfTurnDegrees(element.child("graphics").coordinate("orientation").value_or(0));
    }

    void define(const XmlElement& element) {
        if (element.is("place"))
            set(element, net::tokens, translate(element, "initialMarking", "0"));
        else if (element.is("immediateTransition"))
            defineImmediate(element);
        else if (element.is("exponentialTransition"))
            defineExponential(element);
        else if (element.is("deterministicTransition"))
            defineGeneral(element, Term::call("deterministic", {translate(element, "delay", "1")}));
        else if (element.is("generalTransition"))
            defineGeneral(element, translateDensity(element.attribute("delay", "UNIFORM(0, 1)"), m_builder));
        else if (element.is("arc") || element.is("inhibit"))
            addArc(element);
        else if (element.is("definition"))
            m_builder.define(element.attribute("name"), translate(element, "expression", ""));
        else if (element.is("comment"))
            m_builder.addRemark(element.attribute("commentText"), positionOf(element));
        else if (!element.is("measure"))
            throw Error(Tr::tr("“%1” is not an element of an eDSPN net.").arg(element.name));
    }

    void set(const XmlElement& element, const Field& field, const Term& value) {
        m_builder.node(element.attribute("id")).properties.set(field, value.text());
    }

    void defineImmediate(const XmlElement& element) {
        set(element, net::weight, translate(element, "weight", "1"));
        set(element, net::priority, translate(element, "priority", "1"));
        if (!element.attribute("enablingFunction").isEmpty())
            set(element, net::guard, translate(element, "enablingFunction", ""));
    }

    void defineExponential(const XmlElement& element) {
        set(element, net::rate, 1 / translate(element, "delay", "1"));
        const QString servers = element.attribute("serverType", "ExclusiveServer");
        if (servers == u"InfiniteServer")
            set(element, net::servers, infinity);
        else if (servers != u"ExclusiveServer")
            throw Error(
                Tr::tr("The server type “%1” is not known. Use ExclusiveServer or InfiniteServer.").arg(servers));
    }

    /// PRD, "preemptive repeat different", is our rule. PRS would resume the delay, and PRI repeat the same one.
    void defineGeneral(const XmlElement& element, const Term& delay) {
        const QString policy = element.attribute("preemptionPolicy", "PRD");
        const bool isFixed = delay.text().startsWith(u"deterministic(");
        if (policy != u"PRD" && !(policy == u"PRI" && isFixed))
            m_builder.note(Tr::tr("The transition “%1” has the preemption policy %2, which cannot be represented. Here "
                                  "its delay starts anew after an interruption.")
                               .arg(m_builder.node(element.attribute("id")).name(), policy));
        set(element, net::rate, delay);
        if (isFixed)
            m_tieBreakers << element.attribute("DTSPNpriority", "1");
    }

    void addArc(const XmlElement& element) {
        Edge& arc = m_builder.addArc(element.attribute("fromNode"), element.attribute("toNode"),
                                     element.is("arc") ? net::arc : net::inhibitor,
                                     translate(element.child("inscription"), "text", "1"));
        for (const XmlElement& handle : element.children) {
            if (handle.is("handle") && positionOf(handle))
                arc.waypoints << *positionOf(handle);
        }
    }

    void addMeasure(const XmlElement& element) {
        if (!element.is("measure"))
            return;
        const QString expression = element.attribute("expression");
        const QString name = element.attribute("name", expression);
        try {
            const Term value =
                translateNetExpression(expression, m_builder, {.measureName = name, .measures = &m_measures});
            m_measures.insert(name, m_builder.addMeasure(name, value));
        } catch (const Error& error) {
            m_builder.leaveOut(name, element, error);
        }
    }

    NetBuilder m_builder;
    QHash<QString, Term> m_measures;
    QSet<QString> m_tieBreakers; ///< the priorities of the deterministic transitions
};

} // namespace

bool isTimeNet(const Source& source) {
    const XmlElement root = peekXmlRoot(source);
    return root.is("net") && root.attributes.contains("netclass");
}

Opened readTimeNet(const Source& source) {
    const XmlElement root = parseXml(source);
    const QString netClass = root.attribute("netclass");
    if (netClass.compare(u"eDSPN", Qt::CaseInsensitive) != 0)
        throw Error(netClass.endsWith(u"CPN")
                        ? Tr::tr("This is a coloured net (%1), which cannot be represented. Only eDSPN nets open.")
                              .arg(netClass)
                        : Tr::tr("The net class “%1” cannot be represented. Only eDSPN nets open.").arg(netClass),
                    Location::inFile(source.path, root.line));
    Opened opened;
    TimeNetReader(opened, source).read(root);
    measureIfNothingIs(opened);
    UnknownWords unknown;
    unknown.check(root, timeNetVocabulary(), source.path);
    opened.summary << unknown.summary();
    return opened;
}

} // namespace nines::exchange
