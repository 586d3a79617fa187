#include "core/expression/names.h"
#include "core/io/exchange/galileo/galileo.h"
#include "core/io/exchange/galileo/listing.h"
#include "core/io/exchange/name_pool.h"
#include "core/io/exchange/unknown_words.h"
#include "core/io/project/json_members.h"
#include "core/notations/tree/tree_notation.h"
#include "core/storage/files.h"

#include <QRegularExpression>

namespace nines::exchange::galileo {
namespace {

/// Nodes name one another by id, and their names need not differ.
class StormReader {
public:
    explicit StormReader(const Source& source)
        : m_root(parseJsonFile(source.bytes, source.path), source.path), m_listing{.path = source.path} {}

    Opened read() {
        readParameters();
        const QJsonArray nodes = m_root.array("nodes");
        for (const auto pass : {&StormReader::declare, &StormReader::define}) {
            for (qsizetype i = 0; i < nodes.size(); ++i) {
                const QString name = nodes[i][u"data"][u"name"].toString();
                const QString place = m_listing.path + ", nodes[" + QString::number(i) + ']' +
                                      (name.isEmpty() ? QString() : " “" + name + "”");
                JsonMembers node(nodes[i], place);
                located({place}, [&] { (this->*pass)(node, JsonMembers(node.take("data"), place)); });
            }
        }
        m_listing.top =
            located(Location::inFile(m_listing.path), [&] { return nameOf(m_root.requiredText("toplevel")); });
        report(m_root, {});
        Opened opened = assemble(m_listing);
        if (!m_repeated.isEmpty())
            opened.summary << Tr::tr("These names occur more than once, and are numbered: %1.").arg(someOf(m_repeated));
        opened.summary << m_unknown.summary();
        return opened;
    }

private:
    /// A list of names or, in older files, the keys of an object.
    void readParameters() {
        const QJsonValue declared = m_root.take("parameters");
        QStringList names = declared.toObject().keys();
        if (!declared.isObject() && !declared.isNull()) {
            for (const QJsonValue name : m_root.array("parameters"))
                names << name.toString();
        }
        for (const QString& name : std::as_const(names)) {
            if (name.isEmpty())
                m_root.fail(Tr::tr("“%1” must be %2.").arg("parameters", Tr::tr("a list of names")));
            m_listing.parameters << canonicalName(name);
        }
        m_listing.parameters.removeDuplicates();
    }

    /// The editor's wires, and the frames that it draws around subtrees, repeat what `children` says.
    static bool isDecoration(JsonMembers& node, JsonMembers& data) {
        return node.text("group") == u"edges" || data.text("type") == u"compound";
    }

    void declare(JsonMembers& node, JsonMembers data) {
        if (isDecoration(node, data))
            return;
        const QString id = data.requiredText("id");
        if (m_names.contains(id))
            data.fail(Tr::tr("“%1” is defined twice. Rename one of the two.").arg(id));
        const QString written = data.text("name").simplified();
        const QString wanted = written.isEmpty() ? id : written;
        if (*m_names.insert(id, m_pool.claim(wanted)) != wanted)
            m_repeated << wanted;
    }

    Word nameOf(const QString& id) const {
        if (!m_names.contains(id))
            throw Error(Tr::tr("No node has the id “%1”.").arg(id));
        return {m_names[id]};
    }

    void define(JsonMembers& node, JsonMembers data) {
        if (isDecoration(node, data))
            return;
        Element element;
        element.location = node.location();
        element.node.properties.set(element::name, nameOf(data.text("id")).text);
        for (const QJsonValue child : data.array("children"))
            element.inputs << nameOf(child.toVariant().toString());
        const QString type = data.requiredText("type");
        if (type == u"be" || type == u"be_exp")
            defineEvent(data, element);
        else
            defineGate(type, data, element);
        m_listing.elements.push_back(std::move(element));
        report(node, {"classes", "position", "removed", "selected", "selectable", "locked", "grabbable", "grabbed",
                      "pannable"});
        report(data, {"name", "label", "parent", "relevant"});
    }

    QString value(JsonMembers& data, const char* key, Range range, const char* fallback = nullptr) const {
        if (fallback && !data.has(key))
            return fallback;
        return checkedValue(key, data.requiredText(key).trimmed(), range, m_listing.parameters);
    }

    QString lifeOf(const QString& distribution, JsonMembers& data) const {
        const auto call = [&](const char* family, const char* first, Range range, const char* second) {
            const QString firstValue = value(data, first, range);
            return QString("%1(%2, %3)").arg(family, firstValue, value(data, second, Range::Positive));
        };
        if (distribution == u"exponential")
            return value(data, "rate", Range::NonNegative);
        if (distribution == u"erlang")
            return call("erlang", "phases", Range::PositiveCount, "rate");
        if (distribution == u"weibull")
            return call("weibull", "shape", Range::Positive, "rate");
        if (distribution == u"lognormal")
            return call("lognormal", "mean", Range::Any, "stddev");
        data.fail(
            Tr::tr("“%1” is “%2”, but it must be one of: %3.")
                .arg("distribution", distribution, "exponential, erlang, weibull, lognormal, probability, const"));
    }

    void defineEvent(JsonMembers& data, Element& element) const {
        if (!element.inputs.isEmpty())
            data.fail(Tr::tr("“%1” has no meaning here.").arg("children"));
        if (data.flag("transient", false))
            data.fail(Tr::tr("Transient failures cannot be represented."));
        element.node.kind = tree::basic;
        Properties& properties = element.node.properties;
        const QString distribution = data.has("distribution") ? data.text("distribution") : "exponential";
        const QString dormancy = value(data, "dorm", Range::NonNegative, "1");
        if (distribution == u"const") {
            data.requiredText("failed");
            properties.set(component::probability, data.flag("failed", false) ? "1" : "0");
        } else if (distribution == u"probability") {
            properties.set(component::probability, value(data, "prob", Range::Probability));
        } else {
            properties.set(component::behaviour, "life")
                .set(component::failure, lifeOf(distribution, data))
                .set(component::dormancy, dormancy);
            if (const QString repair = value(data, "repair", Range::NonNegative, "0"); repair != u"0")
                properties.set(component::repair, repair);
        }
    }

    void defineGate(const QString& type, JsonMembers& data, Element& element) const {
        static const QHash<QString, const char*> kinds = {
            {"and", tree::andGate},     {"or", tree::orGate},       {"vot", tree::voteGate}, {"pand", tree::pandGate},
            {"por", tree::porGate},     {"spare", tree::spareGate}, {"seq", tree::sequence}, {"mutex", tree::mutex},
            {"fdep", tree::dependency}, {"pdep", tree::dependency}};
        if (!kinds.contains(type))
            data.fail(Tr::tr("“%1” is no kind of gate.").arg(type) + suggestion(type, kinds.keys()));
        Node& node = element.node;
        node.kind = kinds[type];
        if (type == u"pand" || type == u"por")
            node.properties.setFlag(tree::strict, !data.flag("inclusive", true));
        if (type == u"pdep")
            node.properties.set(tree::chance,
                                value(data, data.has("prob") ? "prob" : "probability", Range::Probability));
        if (type != u"vot")
            return;
        const QString needed = value(data, "voting", Range::PositiveCount);
        if (needed.toDouble() > double(element.inputs.size()))
            data.fail(Tr::tr("“%1” does not fit the number of inputs, which is %2.")
                          .arg("voting=" + needed, QString::number(element.inputs.size())));
        node.properties.set(tree::threshold, needed);
    }

    void report(const JsonMembers& members, const QStringList& ofTheDrawing) {
        for (const QString& key : members.untaken()) {
            if (!ofTheDrawing.contains(key))
                m_unknown.add(Tr::tr("The member “%1”").arg(key), members.location());
        }
    }

    JsonMembers m_root;
    Listing m_listing;
    NamePool m_pool;
    QHash<QString, QString> m_names;
    QStringList m_repeated;
    UnknownWords m_unknown;
};

} // namespace

bool recognisesJson(const Source& source) {
    static const QRegularExpression member(R"("toplevel"\s*:)");
    const QByteArray head = source.bytes.left(256);
    return decodeText(head).trimmed().startsWith('{') && (head.contains('\0') || source.bytes.contains("toplevel")) &&
           decodeText(source.bytes).contains(member);
}

Opened readJson(const Source& source) {
    return StormReader(source).read();
}

} // namespace nines::exchange::galileo
