#include "core/io/exchange/galileo/elements.h"

#include "core/evaluation/scope.h"
#include "core/expression/names.h"
#include "core/expression/references.h"
#include "core/io/exchange/term.h"
#include "core/notations/tree/tree_notation.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

namespace nines::exchange::galileo {
namespace {

/// The `key=value` words of a basic event. Each must be taken before the end.
class Attributes {
public:
    Attributes(const Statement& statement, const QStringList& parameters) : m_parameters(parameters) {
        for (const Word& word : statement.mid(1)) {
            if (word.isQuoted || !word.text.contains(u'='))
                throw Error(Tr::tr("“%1” is not of the form key=value. Is a “;” missing before it?").arg(word.text));
            const QString key = word.text.section(u'=', 0, 0).toLower();
            if (m_values.contains(key))
                throw Error(Tr::tr("“%1” is given twice.").arg(key));
            m_values.insert(key, word.text.section(u'=', 1));
        }
    }

    bool has(const QString& key) const { return m_values.contains(key); }

    QString take(const QString& key, Range range, const char* fallback = nullptr) {
        if (!has(key) && !fallback)
            throw Error(Tr::tr("“%1=” is missing.").arg(key));
        return has(key) ? checkedValue(key, m_values.take(key), range, m_parameters) : fallback;
    }

    void finish() const {
        if (m_values.isEmpty())
            return;
        const QStringList known = {"lambda", "prob",   "phases", "shape",  "rate",
                                   "mean",   "stddev", "dorm",   "repair", "res"};
        const QString& key = m_values.firstKey();
        throw Error(known.contains(key)
                        ? Tr::tr("“%1=” does not go with the other attributes of this event. Remove one.").arg(key)
                        : Tr::tr("“%1” is no attribute of a basic event.").arg(key) + suggestion(key, known));
    }

private:
    QMap<QString, QString> m_values;
    QStringList m_parameters;
};

QString takeLife(Attributes& attributes) {
    if (attributes.has("shape")) {
        const QString shape = attributes.take("shape", Range::Positive);
        return QString("weibull(%1, %2)").arg(shape, attributes.take("rate", Range::Positive));
    }
    if (attributes.has("mean")) {
        const QString mu = attributes.take("mean", Range::Any);
        return QString("lognormal(%1, %2)").arg(mu, attributes.take("stddev", Range::Positive));
    }
    if (!attributes.has("lambda")) {
        attributes.take("dorm", Range::Any, "");
        attributes.take("repair", Range::Any, "");
        attributes.finish();
    }
    const QString rate = attributes.take("lambda", Range::NonNegative);
    const QString phases = attributes.take("phases", Range::PositiveCount, "1");
    return phases == u"1" || rate == u"0" ? rate : QString("erlang(%1, %2)").arg(phases, rate);
}

/// Failures that are undone at once thin a constant rate. What they do to an ageing component is not defined.
void restore(Properties& event, const QString& share) {
    const Field& field = event.has(component::failure) ? component::failure : component::probability;
    if (isDistribution(Expression::parse(event.text(field))))
        throw Error(Tr::tr("“res” is read only with a constant “lambda” or with “prob”."));
    event.set(field, (Term::verbatim(event.text(field)) * (1 - Term::verbatim(share))).text());
}

void parseEvent(const Statement& statement, const QStringList& parameters, Element& element) {
    Attributes attributes(statement, parameters);
    Properties& properties = element.node.properties;
    element.node.kind = tree::basic;
    const QString line = QString::number(statement.first().line);
    const QString restoration = attributes.take("res", Range::Probability, "0");
    element.statesDormancy = attributes.has("dorm");
    if (attributes.take("repl", Range::PositiveCount, "1") != u"1")
        throw Error(Tr::tr("Replication (“repl” above 1) is not supported. Write each copy as an event of its own."));
    for (const char* key : {"cov", "interval"}) {
        if (!attributes.take(key, Range::Any, "").isEmpty())
            element.remarks << Tr::tr("Line %1: “%2” of “%3” is ignored.").arg(line, key, element.node.name());
    }
    if (attributes.has("prob")) {
        properties.set(component::probability, attributes.take("prob", Range::Probability));
        attributes.take("dorm", Range::NonNegative, "");
    } else {
        properties.set(component::behaviour, "life").set(component::failure, takeLife(attributes));
        properties.set(component::dormancy, attributes.take("dorm", Range::NonNegative, "1"));
        if (const QString repair = attributes.take("repair", Range::NonNegative, "0"); repair != u"0")
            properties.set(component::repair, repair);
    }
    if (restoration != u"0") {
        restore(properties, restoration);
        element.remarks << Tr::tr("Line %1: “res” undoes that share of the failures of “%2”. Storm would ignore it.")
                               .arg(line, element.node.name());
    }
    attributes.finish();
}

void parseGate(const QString& written, const QStringList& parameters, Element& element) {
    static const QHash<QString, const char*> plainKinds = {
        {"and", tree::andGate},     {"or", tree::orGate},     {"wsp", tree::spareGate},
        {"csp", tree::spareGate},   {"hsp", tree::spareGate}, {"spare", tree::spareGate},
        {"fdep", tree::dependency}, {"seq", tree::sequence},  {"mutex", tree::mutex}};
    static const QRegularExpression priority("^(pand|por)(<=|-incl|(<|-excl))?$");
    static const QRegularExpression vote(R"(^(?:vot(\d{1,9})|(\d{1,9})of(\d{1,9}))$)");
    const QString keyword = written.toLower();
    element.keyword = keyword;
    Node& node = element.node;
    if (plainKinds.contains(keyword)) {
        node.kind = plainKinds.value(keyword);
    } else if (keyword.startsWith(u"pdep=")) {
        node.kind = tree::dependency;
        node.properties.set(tree::chance,
                            checkedValue("pdep", written.section(u'=', 1), Range::Probability, parameters));
    } else if (const auto order = priority.match(keyword); order.hasMatch()) {
        node.kind = order.captured(1) == u"pand" ? tree::pandGate : tree::porGate;
        node.properties.setFlag(tree::strict, order.capturedLength(3) > 0);
    } else if (const auto count = vote.match(keyword); count.hasMatch()) {
        const int needed = (count.captured(1) + count.captured(2)).toInt();
        const qsizetype inputs = element.inputs.size();
        if (needed < 1 || needed > inputs || (count.capturedLength(3) > 0 && count.captured(3).toInt() != inputs))
            throw Error(
                Tr::tr("“%1” does not fit the number of inputs, which is %2.").arg(written, QString::number(inputs)));
        node.kind = tree::voteGate;
        node.properties.set(tree::threshold, QString::number(needed));
    } else if (keyword.contains(u"insp")) {
        throw Error(Tr::tr("Inspection modules (“%1”) are not supported.").arg(written));
    } else {
        throw Error(Tr::tr("“%1” is no kind of gate.").arg(written) +
                    suggestion(keyword, plainKinds.keys() << "pand" << "por"));
    }
}

} // namespace

QString checkedValue(const QString& key, const QString& text, Range range, const QStringList& parameters) {
    const auto invalid = [&](const QString& cause) { return Error(QString("“%1=%2”: %3").arg(key, text, cause)); };
    try {
        if (const std::optional<double> number = parseNumber(text)) {
            requireRange(*number, range);
            return exactText(*number);
        }
        if (text.contains(u','))
            throw Error(Tr::tr("Write numbers with a decimal point and without commas."));
        for (const Reference& reference : references(Expression::parse(text))) {
            if (!parameters.contains(reference.name))
                throw Error(Tr::tr("“%1” is neither a number nor declared with “param”.").arg(reference.name));
        }
    } catch (const Error& error) {
        throw invalid(error.cause());
    }
    return text;
}

Element parseElement(const Statement& statement, const QStringList& parameters) {
    const QString& name = statement.first().text;
    if (name.trimmed().isEmpty())
        throw Error(Tr::tr("An element has an empty name."));
    if (statement.size() == 1)
        throw Error(Tr::tr("After “%1” must come a kind of gate, or attributes such as lambda=0.001.").arg(name));
    Element element;
    element.node.properties.set(element::name, name);
    const QString& second = statement[1].text;
    if (second.contains(u'=') && !second.endsWith(u"<=") && !second.startsWith(u"pdep=", Qt::CaseInsensitive)) {
        parseEvent(statement, parameters, element);
    } else {
        element.inputs = statement.mid(2);
        parseGate(second, parameters, element);
    }
    return element;
}

} // namespace nines::exchange::galileo
