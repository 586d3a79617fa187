#include "core/expression/names.h"
#include "core/expression/references.h"
#include "core/io/exchange/nets/density.h"
#include "core/io/exchange/nets/net_expression.h"
#include "core/io/exchange/nets/readers.h"
#include "core/io/exchange/nets/vocabularies.h"
#include "core/notations/net/net_notation.h"
#include "core/support/numbers.h"

#include <QtMath>

namespace nines::exchange {
namespace {

/// GreatSPN draws a place two units across, which would be 20. The rest is room for results beneath the names.
constexpr double greatSpnUnit = 30;

using Pages = std::vector<const XmlElement*>;

/// Reads one `gspn` page, with the `measures` pages that are about it. Expressions follow GreatSPN's ExprLang.g4.
class GreatSpnPageReader {
public:
    GreatSpnPageReader(Opened& opened, const Source& source, const XmlElement& page, Pages measurePages)
        : m_builder(opened, source, page.attribute("name")), m_page(page), m_measurePages(std::move(measurePages)) {}

    void read() {
        findFluidParts();
        visit(m_page.child("nodes"), &GreatSpnPageReader::declare);
        visit(m_page.child("edges"), &GreatSpnPageReader::addArc);
        visit(m_page.child("nodes"), &GreatSpnPageReader::define);
        for (const XmlElement* page : m_measurePages)
            m_builder.at(*page, [&] { addMeasures(*page); });
        noteServers();
        m_builder.finish();
    }

private:
    void visit(const XmlElement& parent, void (GreatSpnPageReader::*pass)(const XmlElement&)) {
        for (const XmlElement& element : parent.children) {
            if (!m_fluidParts.contains(element.attribute(element.is("arc") ? "head" : "name")))
                m_builder.at(element, [&] { (this->*pass)(element); });
        }
    }

    /// Fluid nodes cannot be represented, nor can what arcs join to them. The rest of the net does not depend on them.
    void findFluidParts() {
        QMultiHash<QString, QString> neighbours;
        for (const XmlElement& arc : m_page.child("edges").children) {
            neighbours.insert(arc.attribute("head"), arc.attribute("tail"));
            neighbours.insert(arc.attribute("tail"), arc.attribute("head"));
        }
        const std::vector<XmlElement>& nodes = m_page.child("nodes").children;
        QStringList names;
        for (const XmlElement& node : nodes) {
            if (node.attribute("type").startsWith(u"CONT"))
                names << node.attribute("name");
        }
        for (qsizetype i = 0; i < names.size(); ++i) {
            names << neighbours.values(names[i]);
            neighbours.remove(names[i]);
        }
        if (names.isEmpty())
            return;
        names.removeDuplicates();
        m_fluidParts = {names.begin(), names.end()};
        if (std::ranges::all_of(nodes, [&](const XmlElement& node) {
                return !node.is("place") || m_fluidParts.contains(node.attribute("name"));
            }))
            m_builder.at(m_page, [&] {
                throw Error(Tr::tr("“%1” is a fluid net, which cannot be represented.").arg(m_builder.name()));
            });
        m_builder.note(Tr::tr("The fluid part of the net “%1” cannot be represented and is left out: %2.")
                           .arg(m_builder.name(), someOf(names)));
    }

    Term real(const QString& text) { return translateNetExpression(text, m_builder); }
    Term whole(const QString& text) { return translateNetExpression(text, m_builder, {.dividesWholeNumbers = true}); }

    /// The file gives the top left corner of the shape before it is turned.
    static std::optional<QPointF> centreOf(const XmlElement& element, double width) {
        const std::optional<QPointF> corner = element.point();
        const QPointF size(element.coordinate("width").value_or(width), element.coordinate("height").value_or(2));
        return corner ? std::optional((*corner + size / 2) * greatSpnUnit) : std::nullopt;
    }

    static bool isNumeric(const XmlElement& element) {
        const QString type = element.attribute("type");
        return element.is("constant") || (element.is("template") && (type == u"INTEGER" || type == u"REAL"));
    }

    static const XmlElement* assignmentIn(const XmlElement& page, const XmlElement& variable) {
        for (const XmlElement& assignment : page.child("assignments").children) {
            if (assignment.attribute("varname") == variable.attribute("name"))
                return &assignment;
        }
        return nullptr;
    }

    const XmlElement* assignmentOf(const XmlElement& variable) const {
        for (const XmlElement* page : m_measurePages) {
            if (const XmlElement* assignment = assignmentIn(*page, variable))
                return assignment;
        }
        return nullptr;
    }

    /// Empty for a template that nothing binds.
    QString writtenValue(const XmlElement& element) const {
        return element.is("constant") ? element.attribute("value") : boundValue(element, assignmentOf(element));
    }

    static QString boundValue(const XmlElement& variable, const XmlElement* assignment) {
        const QString last = variable.attribute("last-binding");
        if (!assignment)
            return last;
        if (assignment->attribute("bind-model", "SINGLE_VALUE") == u"SINGLE_VALUE")
            return assignment->attribute("single-val", last);
        return !last.isEmpty()
                   ? last
                   : assignment->attribute("range-from", assignment->attribute("value-list").section(',', 0, 0));
    }

    void declare(const XmlElement& element) {
        const QString name = element.attribute("name");
        if (element.name.startsWith(u"color-") || !element.attribute("domain").isEmpty())
            throw Error(Tr::tr("“%1” is a coloured net, which cannot be represented. Unfold it in GreatSPN first.")
                            .arg(m_builder.name()));
        const QString type = element.attribute("type");

        if (isNumeric(element)) {
            m_builder.declare(name, writtenValue(element));
        } else if (element.is("text-box")) {
            // A box frames a part of the net, and its text is a heading.
            const std::optional<QPointF> corner = element.point();
            const QPointF heading(element.coordinate("width").value_or(0) / 2,
                                  element.attribute("vert-pos") == u"3" ? element.coordinate("height").value_or(0) : 0);
            m_builder.addRemark(element.text,
                                corner ? std::optional((*corner + heading) * greatSpnUnit) : std::nullopt);
        } else if (element.is("place")) {
            if (!type.isEmpty() && type != u"DISCRETE")
                throw Error(Tr::tr("A place of the type “%1” cannot be represented.").arg(type));
            m_builder.addNode(name, name, net::place).position = centreOf(element, 2);
        } else if (element.is("transition")) {
            Node& node = m_builder.addNode(name, name, type == u"IMM" ? net::immediate : net::timed);
            node.position = centreOf(element, type == u"IMM" ? 0.3 : 0.9);
            node.rotation = halfTurnDegrees(qRadiansToDegrees(element.coordinate("rotation").value_or(0)));
        }
    }

    /// Older versions write `type` for `kind`, and `multiplicity` for `mult`.
    void addArc(const XmlElement& element) {
        if (!element.is("arc"))
            return; // the summary names it
        const QString kind = element.attribute("kind", element.attribute("type"));
        if (kind != u"INPUT" && kind != u"OUTPUT" && kind != u"INHIBITOR")
            throw Error(Tr::tr("An arc of the kind “%1” cannot be represented.").arg(kind));
        const Term multiplicity = whole(element.attribute("mult", element.attribute("multiplicity", "1")));
        Edge& arc = m_builder.addArc(element.attribute("tail"), element.attribute("head"),
                                     kind == u"INHIBITOR" ? net::inhibitor : net::arc, multiplicity);
        for (const XmlElement& bend : element.children) {
            if (bend.is("point") && bend.point())
                arc.waypoints << *bend.point() * greatSpnUnit;
        }
        if (arc.is(net::arc))
            m_haveInputs << arc.to;
    }

    void define(const XmlElement& element) {
        if (isNumeric(element))
            defineValue(element);
        else if (element.is("place"))
            set(element, net::tokens, whole(element.attribute("marking", "0")));
        else if (element.is("transition"))
            defineTransition(element);
    }

    void set(const XmlElement& element, const Field& field, const Term& value) {
        m_builder.node(element.attribute("name")).properties.set(field, value.text());
    }

    void defineValue(const XmlElement& element) {
        const QString name = element.attribute("name");
        QString value = writtenValue(element);
        if (value.isEmpty() && element.is("template")) {
            value = "1";
            m_builder.note(Tr::tr("The file gives the template “%1” of “%2” no value. It is 1 until you set it.")
                               .arg(name, m_builder.name()));
        }
        for (const XmlElement* page : m_measurePages) {
            const XmlElement* assignment = element.is("template") ? assignmentIn(*page, element) : nullptr;
            if (assignment && assignment->attribute("bind-model", "SINGLE_VALUE") != u"SINGLE_VALUE")
                m_builder.note(
                    Tr::tr("The file gives the template “%1” of “%2” several values. It is %3 here; sweep it "
                           "for the others.")
                        .arg(name, m_builder.name(), boundValue(element, assignment)));
        }
        m_builder.define(name, valueOf(element, value));
    }

    Term valueOf(const XmlElement& element, const QString& text) {
        return element.attribute("consttype", element.attribute("type")) == u"INTEGER" ? whole(text) : real(text);
    }

    void defineTransition(const XmlElement& element) {
        if (const Term guard = real(element.attribute("guard", "True")); !guard.is(1))
            set(element, net::guard, guard);
        const QString type = element.attribute("type");
        if (type == u"IMM") {
            set(element, net::weight, real(element.attribute("weight", "1")));
            set(element, net::priority, whole(element.attribute("priority", "1")));
        } else if (type == u"GEN") {
            defineGeneral(element);
        } else if (type == u"EXP") {
            defineExponential(element);
        } else {
            throw Error(Tr::tr("A transition of the type “%1” cannot be represented.").arg(type));
        }
    }

    /// GreatSPN's clocks follow our rule: one that is disabled loses the time that it has run.
    void defineGeneral(const XmlElement& element) {
        set(element, net::rate, translateDensity(element.attribute("delay", "I[1.0]"), m_builder));
        if (element.attribute("nservers", "1") != u"1")
            m_haveOneClock << element.attribute("name");
    }

    void defineExponential(const XmlElement& element) {
        const Term rate = real(element.attribute("delay", "1"));
        set(element, net::rate, rate);
        const QString name = element.attribute("name");
        if (!m_haveInputs.contains(m_builder.node(name).id))
            return;
        const QString servers = element.attribute("nservers", "Infinite");
        if (servers == u"1")
            return;
        if (usesMarking(Expression::parse(rate.text()))) {
            m_followMarking << name;
            return;
        }
        set(element, net::servers, servers == u"Infinite" ? Term(infinity) : whole(servers));
        if (!parseNumber(rate.text()) && !isPlainName(rate.text()))
            m_haveFormulas << name;
    }

    /// GreatSPN hands its solvers any rate but a number or a name as a function of the marking, with one server.
    void noteServers() {
        if (!m_followMarking.isEmpty())
            m_builder.note(Tr::tr("As in GreatSPN, a transition whose rate depends on the marking has one server: %1.")
                               .arg(someOf(m_followMarking)));
        if (!m_haveOneClock.isEmpty())
            m_builder.note(Tr::tr("As in GreatSPN, a general transition has one server, whatever the file says: %1.")
                               .arg(someOf(m_haveOneClock)));
        if (!m_haveFormulas.isEmpty())
            m_builder.note(Tr::tr("These transitions have the servers that the file gives them, but GreatSPN's solvers "
                                  "give one to a rate that is a formula: %1.")
                               .arg(someOf(m_haveFormulas)));
    }

    /// The solver's settings are in an element that is named after it.
    std::optional<Term> timeOf(const XmlElement& page) {
        for (const XmlElement& solver : page.children) {
            const QString solution = solver.attribute("sol-time", solver.attribute("index-time", "STEADY_STATE"));
            if (solution == u"TRANSIENT")
                return real(solver.attribute("time-T", "1"));
            if (solution != u"STEADY_STATE")
                m_builder.note(Tr::tr("The kind of solution “%1” is not known. The measures of “%2” are those of the "
                                      "steady state.")
                                   .arg(solution, page.attribute("name")));
        }
        return std::nullopt;
    }

    /// Where a page binds the templates otherwise than the first page, which gave the parameters their values.
    Bindings overridesOf(const XmlElement& page) {
        Bindings overrides;
        for (const XmlElement& node : m_page.child("nodes").children) {
            if (!node.is("template") || !isNumeric(node))
                continue;
            const QString value = boundValue(node, assignmentIn(page, node));
            if (assignmentIn(page, node) && !value.isEmpty() && value != writtenValue(node))
                overrides << Binding{m_builder.definition(node.attribute("name")).text(), valueOf(node, value).text()};
        }
        return overrides;
    }

    void addMeasures(const XmlElement& page) {
        const std::optional<Term> time = timeOf(page);
        const Bindings overrides = overridesOf(page);
        const auto onPage = [&](const Term& measure) { return Term::with(overrides, measure); };
        QString setting = time ? ", t=" + time->text() : QString();
        for (const Binding& binding : overrides)
            setting += ", " + binding.name + '=' + binding.expression;
        for (const XmlElement& formula : page.child("formulas").children) {
            const QString language = formula.attribute("language");
            const QString text = formula.attribute("expr");
            if (language == u"ALL" && !m_settingsMeasured.contains(setting)) {
                m_settingsMeasured << setting;
                QList<SavedMeasure> all = basicMeasures(m_builder.model(), time);
                for (SavedMeasure& measure : all)
                    measure.expression = onPage(Term::verbatim(measure.expression)).text();
                m_builder.addMeasures(all);
            }
            if (text.isEmpty())
                continue;
            try {
                if (language != u"PERFORMANCE_INDEX")
                    throw Error(Tr::tr("Formulas of the logic %1 cannot be represented.").arg(language));
                const NetDialect dialect{.slashMeansGiven = true, .measureName = text, .time = time};
                m_builder.addMeasure(text + setting, onPage(translateNetExpression(text, m_builder, dialect)));
            } catch (const Error& error) {
                m_builder.leaveOut(text, formula, error);
            }
        }
    }

    NetBuilder m_builder;
    const XmlElement& m_page;
    Pages m_measurePages;
    QSet<QString> m_fluidParts;
    QSet<Id> m_haveInputs;
    QStringList m_followMarking;
    QStringList m_haveFormulas;
    QStringList m_haveOneClock;
    QSet<QString> m_settingsMeasured;
};

Pages pagesWhere(const XmlElement& root, const std::function<bool(const XmlElement&)>& wanted) {
    Pages pages;
    for (const XmlElement& page : root.children) {
        if (wanted(page))
            pages.push_back(&page);
    }
    return pages;
}

} // namespace

bool isGreatSpn(const Source& source) {
    const XmlElement root = peekXmlRoot(source);
    return root.is("project") &&
           (root.attributes.contains("version") || source.path.endsWith(u".pnpro", Qt::CaseInsensitive));
}

Opened readGreatSpn(const Source& source) {
    const XmlElement root = parseXml(source);
    const auto measuresOf = [&](const XmlElement* net) {
        return pagesWhere(root, [&](const XmlElement& page) {
            return page.is("measures") && page.attribute("gspn-name") == net->attribute("name");
        });
    };
    const Pages nets = pagesWhere(root, [](const XmlElement& page) { return page.is("gspn"); });
    if (nets.empty())
        throw Error(Tr::tr("This GreatSPN project holds no net."), Location::inFile(source.path));

    // Nets that the file measures are read first, so that their parameters keep their names.
    Pages order = nets;
    std::ranges::sort(order, {}, [&](const XmlElement* net) { return std::pair(measuresOf(net).empty(), net); });
    Opened opened;
    std::optional<Error> refusal;
    QHash<Id, const XmlElement*> pages;
    UnknownWords unknown;
    for (const XmlElement* net : order) {
        try {
            Opened extended = opened;
            GreatSpnPageReader(extended, source, *net, measuresOf(net)).read();
            opened = extended;
            pages.insert(opened.project.models.last().id, net);
            unknown.check(*net, greatSpnVocabulary(), source.path);
            for (const XmlElement* page : measuresOf(net))
                unknown.check(*page, greatSpnVocabulary(), source.path);
        } catch (const Error& error) {
            refusal = refusal.value_or(error);
            opened.summary << Tr::tr("The net “%1” is left out. %2").arg(net->attribute("name"), error.message());
        }
    }
    QList<Model>& models = opened.project.models;
    if (models.isEmpty())
        throw Error(refusal->cause(), refusal->location());
    std::ranges::sort(models, {}, [&](const Model& model) { return pages.value(model.id); });
    opened.project.properties.set(study::mainModel, models.last().name).set(study::title, root.attribute("name"));

    measureIfNothingIs(opened);
    opened.summary << unknown.summary();

    QStringList others;
    for (const XmlElement& page : root.children) {
        if (!page.is("gspn") && !page.is("measures") && !page.is("resource-list"))
            others << page.attribute("name", page.name);
    }
    if (!others.isEmpty())
        opened.summary << Tr::tr("Pages that are not nets are left out: %1.").arg(someOf(others));
    return opened;
}

} // namespace nines::exchange
