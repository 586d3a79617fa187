#include "app/cli/help.h"

#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "app/cli/usage_examples.h"

namespace nines::cli {
namespace {

/// A term, and its explanation wrapped in a second column.
QString entry(const QString& term, const QString& explanation, qsizetype indent) {
    constexpr qsizetype width = 100;
    QString text = "  " + term;
    qsizetype column = text.size();
    bool fits = column + 1 < indent;
    for (const QString& word : explanation.split(' ', Qt::SkipEmptyParts)) {
        if (!std::exchange(fits, true) || column + word.size() >= width) {
            text += '\n';
            column = 0;
        }
        const qsizetype gap = std::max<qsizetype>(indent - column, 1);
        text += QString(gap, ' ') + word;
        column += gap + word.size();
    }
    return text + '\n';
}

QString placeholder(const Field& field) {
    QStringList keys;
    for (const Choice& choice : field.choices)
        keys << choice.key;
    if (field.type == Field::Type::Choice)
        return keys.join('|');
    if (&field == &flag::plot || &field == &flag::table || &field == &flag::output ||
        field.type == Field::Type::DataSet)
        return "FILE";
    if (field.isBindings())
        return "NAME=EXPR";
    if (field.holdsExpressions())
        return "EXPR";
    return field.type == Field::Type::Text || field.type == Field::Type::Texts ? "VALUE" : "NAME";
}

QString describe(const Fields& fields) {
    QString text;
    for (const Field* field : fields) {
        const bool isFlag = field->type == Field::Type::Flag;
        QString explanation = Tr::tr(field->label) + ". " + (*field->help == 0 ? QString() : Tr::tr(field->help));
        if (!isFlag && *field->fallback != 0)
            explanation += ' ' + Tr::tr("Default: %1.").arg(field->fallback);
        if (field->isList() || field->isBindings())
            explanation += ' ' + Tr::tr("May be repeated.");
        const QString dashes = isFlag && Properties().flag(*field) ? "--no-" : "--";
        text += entry(dashes + field->key + (isFlag ? QString() : ' ' + placeholder(*field)), explanation, 26);
    }
    return text;
}

} // namespace

QString overviewText() {
    QString text = Tr::tr("Nines draws and solves availability and reliability models.") + "\n\n" +
                   Tr::tr("Usage: %1").arg("nines [FILE]\n       nines COMMAND FILE [OPTION]...") + '\n';
    QString heading;
    for (const Command& command : commands()) {
        if (std::exchange(heading, Tr::tr(command.heading)) != Tr::tr(command.heading))
            text += '\n' + heading + '\n';
        text += entry(command.name, Tr::tr(command.summary), 21);
    }
    return text + '\n' + Tr::tr("Without a command it opens the editor. “nines COMMAND --help” lists the options.") +
           '\n';
}

QString helpText(const Command& command) {
    QString text = Tr::tr("Usage: %1").arg("nines " + command.name + ' ' + command.operands + " [OPTION]...") + "\n\n" +
                   Tr::tr(command.summary) + '\n';
    const QString example = exampleOf(command.name);
    text += '\n' + Tr::tr("Example: %1").arg("nines " + command.name + ' ' + example) + '\n';
    if (example.startsWith("study.nines"))
        text += Tr::tr("To get that file: %1").arg("nines examples " + exampleOf("examples")) + '\n';

    Fields common = command.shared;
    Fields ofData;
    for (const Field* option : readingOptions()) {
        if (std::erase(common, option) > 0 && command.readsData)
            ofData.push_back(option);
    }
    const auto section = [&](const QString& title, const Fields& fields) {
        if (!fields.empty())
            text += '\n' + title + '\n' + describe(fields);
    };
    section(Tr::tr("Options:"), command.options);
    section(Tr::tr("Reading data files:"), ofData);
    section(Tr::tr("Common options:"), common);
    return text;
}

} // namespace nines::cli
