#include "core/io/exchange/open_psa/declarations.h"

#include <QUrl>

namespace nines::exchange::open_psa {
namespace {

using Kind = Declaration::Kind;

constexpr auto definitions = std::to_array<std::pair<const char*, Kind>>({{"define-gate", Kind::Gate},
                                                                          {"define-basic-event", Kind::BasicEvent},
                                                                          {"define-house-event", Kind::HouseEvent},
                                                                          {"define-parameter", Kind::Parameter}});
constexpr std::array besideTheTrees = {
    "define-event-tree",  "define-initiating-event",  "define-initiating-event-group",
    "define-consequence", "define-consequence-group", "define-rule",
    "define-alignment",   "define-extern-library",    "define-extern-function"};

constexpr auto openPsaVocabulary = std::to_array<XmlRule>({
    {"opsa-mef model-data", "name", "*"},
    {"define-fault-tree define-component define-gate define-basic-event define-house-event", "name role", "*"},
    {"define-parameter", "name role unit", "*"},
    {"define-CCF-group", "name role model", "label attributes members distribution factors factor"},
    {"factors", "", "factor"},
    {"factor", "level", "*"},
    {"include", "href file xpointer parse", "fallback"},
    {"gate basic-event house-event", "name"},
    {"event", "name type"},
    {"parameter", "name unit"},
    {"system-mission-time", "unit"},
    {"float int bool constant", "value"},
    {"pi", ""},
    {"atleast", "min", "*"},
    {"cardinality", "min max", "*"},
    {"members distribution and or not xor nand nor iff imply neg add sub mul div abs exp log log10 sqrt ceil floor sin "
     "cos tan sinh cosh tanh mod pow min max mean eq df lt gt leq geq ite switch case exponential GLM Weibull "
     "periodic-test uniform-deviate normal-deviate lognormal-deviate gamma-deviate beta-deviate histogram bin",
     "", "*"},
});

QString within(const QString& path, const QString& name) {
    return path.isEmpty() ? name : path + '.' + name;
}

/// The context inside an element, whose role is inherited unless it has its own.
Context withRoleOf(const XmlElement& element, Context context) {
    const QString role = element.attribute("role");
    if (!role.isEmpty() && role != u"private" && role != u"public")
        context.fail(element, Tr::tr("The role “%1” is neither public nor private.").arg(role));
    context.isPrivate = role.isEmpty() ? context.isPrivate : role == u"private";
    return context;
}

/// The elements that an XPointer of the form `xpointer(/a/b/*)` selects.
std::vector<const XmlElement*> select(const XmlElement& root, const XmlElement& include, const Context& context) {
    const QString pointer = include.attribute("xpointer");
    if (pointer.isEmpty())
        return {&root};
    const QStringList steps =
        pointer.mid(qsizetype(std::size("xpointer(/")) - 1).chopped(pointer.size() > 10 ? 1 : 0).split('/');
    const auto matches = [](const XmlElement& element, const QString& step) {
        return step == u"*" || step == element.name;
    };
    std::vector<const XmlElement*> selected;
    if (pointer.startsWith("xpointer(/") && matches(root, steps.front()))
        selected.push_back(&root);
    for (const QString& step : steps.mid(1)) {
        for (const XmlElement* parent : std::exchange(selected, {})) {
            for (const XmlElement& child : parent->children) {
                if (matches(child, step))
                    selected.push_back(&child);
            }
        }
    }
    if (selected.empty())
        context.fail(
            include,
            Tr::tr("“%1” selects nothing that Nines can find. Use a plain path, such as xpointer(/opsa-mef/*).")
                .arg(pointer));
    return selected;
}

} // namespace

void Context::fail(const XmlElement& element, const QString& cause) const {
    throw Error(cause, Location::inFile(file, element.line));
}

QString Context::required(const XmlElement& element, const char* attribute) const {
    const QString value = element.attribute(attribute);
    if (value.isEmpty())
        fail(element, Tr::tr("<%1> needs the attribute “%2”.").arg(element.name, attribute));
    return value;
}

std::vector<const XmlElement*> contentOf(const XmlElement& element) {
    std::vector<const XmlElement*> content;
    for (const XmlElement& child : element.children) {
        if (!child.is("label") && !child.is("attributes"))
            content.push_back(&child);
    }
    return content;
}

Declarations::Declarations(const std::vector<Source>& sources) {
    for (const Source& source : sources) {
        m_openFiles = QStringList(source.path);
        readContent(load(source), {source.path});
    }
}

const XmlElement& Declarations::load(const Source& source) {
    const XmlElement& root = m_documents.emplace_back(parseXml(source));
    m_unknown.check(root, openPsaVocabulary, source.path);
    return root;
}

int Declarations::NameSpace::find(const QString& reference, const Context& context) const {
    // Where nothing is private, each name is unique, and a local one is the public one.
    if (byName.size() == byPath.size() && !reference.contains('.'))
        return byName.value(reference, none);
    if (const int local = byPath.value(within(context.path, reference), none); local != none)
        return local;
    if (const int known = byName.value(reference, byPath.value(reference, none)); known != none)
        return known;
    for (QString path = context.path; !path.isEmpty(); path = path.section('.', 0, -2)) {
        if (const int outer = byPath.value(within(path, reference), none); outer != none)
            return outer;
    }
    return none;
}

QStringList Declarations::namesOf(bool parameters) const {
    QStringList names;
    for (const Declaration& declaration : m_all) {
        if ((declaration.kind == Kind::Parameter) == parameters)
            names << declaration.name;
    }
    return names;
}

void Declarations::declare(Kind kind, const XmlElement& element, const Context& context, const XmlElement* group) {
    const QString name = context.required(element, "name");
    const QString path = within(context.path, name);
    const bool isPrivate = withRoleOf(element, context).isPrivate;
    NameSpace& names = kind == Kind::Parameter ? m_parameters : kind == Kind::CommonCause ? m_groups : m_events;
    const int earlier = names.byPath.value(path, isPrivate ? none : names.byName.value(name, none));
    if (earlier != none) {
        const Location first = Location::inFile(m_all[earlier].context.file, m_all[earlier].element->line);
        context.fail(
            element,
            Tr::tr("“%1” is defined already, in %2. Remove or rename one of them.").arg(name, first.description));
    }
    names.byPath.insert(path, int(m_all.size()));
    if (!isPrivate)
        names.byName.insert(name, int(m_all.size()));
    m_all.push_back({kind, isPrivate ? path : name, &element, context, group});
}

void Declarations::readGroup(const XmlElement& group, const Context& context) {
    declare(Kind::CommonCause, group, context);
    for (const XmlElement& member : group.child("members").children) {
        if (!member.is("basic-event"))
            context.fail(member, Tr::tr("The members of a common-cause group must be basic events."));
        declare(Kind::BasicEvent, member, withRoleOf(group, context), &group);
    }
}

void Declarations::readContent(const XmlElement& element, const Context& context) {
    const auto* definition =
        std::ranges::find_if(definitions, [&](const auto& entry) { return element.is(entry.first); });
    const bool isNamedScope = element.is("define-fault-tree") || element.is("define-component");
    if (definition != definitions.end()) {
        declare(definition->second, element, context);
    } else if (isNamedScope || element.is("opsa-mef") || element.is("model-data")) {
        Context inner = withRoleOf(element, context);
        inner.path = isNamedScope ? within(context.path, context.required(element, "name")) : context.path;
        for (const XmlElement* child : contentOf(element))
            readContent(*child, inner);
    } else if (element.is("define-CCF-group")) {
        readGroup(element, context);
    } else if (element.is("include")) {
        readInclude(element, context);
    } else if (std::ranges::any_of(besideTheTrees, [&](const char* name) { return element.is(name); })) {
        if (!m_leftOut.contains(element.name))
            m_leftOut << element.name;
    } else if (element.is("define-substitution")) {
        context.fail(element,
                     Tr::tr("Substitutions (<define-substitution>) are not supported, and they would change the "
                            "results. Write the rule into the gates, or remove it."));
    } else if (!element.is("label") && !element.is("attributes")) {
        context.fail(
            element,
            Tr::tr("<%1> is not a definition of the Open-PSA format. Correct or remove it.").arg(element.name));
    }
}

void Declarations::readInclude(const XmlElement& include, const Context& context) {
    const QString target = include.attribute("href", include.attribute("file"));
    const QUrl url(target);
    if (target.isEmpty())
        context.required(include, "href");
    if (!url.host().isEmpty() || (!url.scheme().isEmpty() && !url.isLocalFile()))
        context.fail(
            include,
            Tr::tr(
                "“%1” is not a local file, and Nines fetches nothing. Save a copy beside this file, and include that.")
                .arg(target));
    const QString local = url.isLocalFile() ? url.toLocalFile() : QUrl::fromPercentEncoding(target.toUtf8());
    Context inner = context;
    inner.file =
        located(Location::inFile(context.file, include.line), [&] { return m_includes.resolve(local, m_openFiles); });
    m_openFiles << inner.file;
    const XmlElement& root = load({inner.file, readFile(inner.file)});
    for (const XmlElement* element : select(root, include, context))
        readContent(*element, inner);
    m_openFiles.removeLast();
}

} // namespace nines::exchange::open_psa
