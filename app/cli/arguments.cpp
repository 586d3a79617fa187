#include "app/cli/arguments.h"

#include "core/expression/names.h"

#include <QCommandLineParser>

namespace nines::cli {
namespace {

Bindings splitBindings(const Field& field, const QStringList& given) {
    Bindings bindings;
    for (const QString& text : given) {
        const Binding binding{canonicalName(text.section('=', 0, 0).trimmed()), text.section('=', 1).trimmed()};
        if (binding.name.isEmpty() || binding.expression.isEmpty())
            throw UsageError(Tr::tr("--%1 takes NAME=VALUE, not “%2”.").arg(field.key, text));
        bindings << binding;
    }
    return bindings;
}

QString chosenKey(const Field& field, const QString& given) {
    QStringList keys;
    for (const Choice& choice : field.choices) {
        if (given.compare(choice.key, Qt::CaseInsensitive) == 0)
            return choice.key;
        keys << choice.key;
    }
    throw UsageError(Tr::tr("--%1 is “%2”, but it must be one of: %3.").arg(field.key, given, keys.join(", ")));
}

bool isOnByDefault(const Field& field) {
    return field.type == Field::Type::Flag && Properties().flag(field);
}

/// Asking for a number of points asks for a row at each. `Properties` would drop the default number, so it is respelt.
QString keptIfGiven(const Field& field, const QString& given) {
    return QLatin1String(field.key) == u"points" && given == QLatin1String(field.fallback) ? given + ".0" : given;
}

} // namespace

Arguments::Arguments(const Command& command, const QStringList& words) {
    Fields fields = command.options;
    fields.insert(fields.end(), command.shared.begin(), command.shared.end());
    QCommandLineParser parser;
    QStringList known;
    for (const Field* field : fields) {
        known << field->key;
        parser.addOption(QCommandLineOption(field->key, {}, field->type == Field::Type::Flag ? "" : "value"));
        if (isOnByDefault(*field))
            parser.addOption(QCommandLineOption(QString("no-") + field->key));
    }
    if (!parser.parse(QStringList(command.name) + words)) {
        const QString unknown = parser.unknownOptionNames().value(0);
        throw UsageError(unknown.isEmpty() ? parser.errorText()
                                           : Tr::tr("“%1” has no option “%2”.").arg(command.name, unknown) +
                                                 suggestion(unknown, known));
    }

    for (const Field* field : fields) {
        if (isOnByDefault(*field))
            m_values.setFlag(*field, !parser.isSet(QString("no-") + field->key));
        else if (parser.isSet(field->key))
            store(*field, parser.values(field->key));
    }
    m_operands = parser.positionalArguments();
    if (m_operands.size() < command.fewestOperands || m_operands.size() > command.mostOperands)
        throw UsageError(Tr::tr("Usage: %1").arg("nines " + command.name + ' ' + command.operands));
    for (const Field* field : fields) {
        if (field->required && *field->fallback == 0 && m_values.applies(*field) && !has(*field))
            throw UsageError(Tr::tr("“%1” needs --%2.").arg(command.name, field->key));
    }
}

void Arguments::store(const Field& field, const QStringList& given) {
    if (field.type == Field::Type::Flag)
        m_values.setFlag(field, true);
    else if (field.isBindings())
        m_values.set(field, splitBindings(field, given));
    else if (field.isList())
        m_values.set(field, Properties::Value(given));
    else if (given.size() > 1)
        throw UsageError(Tr::tr("--%1 can be given only once.").arg(field.key));
    else
        m_values.set(field, field.type == Field::Type::Choice ? chosenKey(field, given.first())
                                                              : keptIfGiven(field, given.first()));
}

Properties Arguments::valuesOf(const Fields& fields) const {
    Properties values = m_values;
    values.keepOnly(fields);
    return values;
}

} // namespace nines::cli
