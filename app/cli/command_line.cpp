#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/cli/destinations.h"
#include "app/cli/help.h"
#include "app/cli/painter.h"
#include "app/cli/terminal.h"
#include "app/common/language.h"
#include "app/common/version.h"
#include "core/analysis/install.h"
#include "core/analysis/measurer.h"
#include "core/expression/names.h"
#include "core/platform/display.h"
#include "core/platform/process.h"
#include "core/platform/terminal.h"
#include "core/support/fault.h"

#include <QFileInfo>

#include <clocale>

namespace nines::cli {
namespace {

enum ExitStatus { Done = 0, NotSolved = 1, WrongUsage = 2 };

std::vector<std::string> programArguments;

QStringList givenWords() {
    QStringList words;
    for (const std::string& word : programArguments)
        words << QString::fromStdString(word);
    return words;
}

bool looksLikeFile(const QString& word) {
    return !findCommand(word) && (QFileInfo::exists(word) || word.contains('.') || word.contains('/'));
}

[[noreturn]] void rejectCommand(const QString& word) {
    if (word.isEmpty() || looksLikeFile(word))
        throw UsageError(Tr::tr("There is no display to open the editor on. The subcommands need none."));
    QStringList names;
    for (const Command& command : commands())
        names << command.name;
    throw UsageError(Tr::tr("There is no command or file “%1”.").arg(word) + suggestion(word, names));
}

void dispatch(const QStringList& words) {
    const QString first = words.value(0);
    if (first == u"--version") {
        print("nines " + version() + '\n');
        return;
    }
    const Command* command = findCommand(first == u"--help" || first == u"-h" ? "help" : first);
    if (!command)
        rejectCommand(first);
    if (words.mid(1).contains("--help") || words.mid(1).contains("-h")) {
        print(helpText(*command));
        return;
    }
    const Arguments arguments(*command, words.mid(1));
    // Scripts read JSON, so its text does not follow the user's language unless they ask.
    if (arguments.has(flag::language) || arguments.has(flag::json))
        installLanguage(arguments.has(flag::language) ? arguments.values().text(flag::language) : "en");
    protectFiles(*command, arguments);
    command->run(arguments);
}

QString offerOfSimulation(const QStringList& words) {
    const Command* command = findCommand(words.value(0));
    if (!command || !findField(command->options, option::simulate.key))
        return Tr::tr("“nines simulate” takes the same file and measure.");
    return words.contains("--simulate") ? QString() : Tr::tr("Add --simulate to estimate the values by simulation.");
}

} // namespace

void start(int argc, char** argv) {
    programArguments = platform::argumentsOf(argc, argv);
    platform::prepareTerminal();
    installCatalogs();
}

const std::vector<std::string>& givenArguments() {
    return programArguments;
}

bool wantsEditor() {
    const QString first = givenWords().value(0);
    const bool isQtOption = first.startsWith('-') && !first.startsWith("--") && first.size() > 2;
    return isQtOption || (platform::hasDisplay() && (programArguments.empty() || looksLikeFile(first)));
}

int run() {
    const QStringList words = givenWords();
    std::setlocale(LC_NUMERIC, "C");
    installLanguage();
    try {
        if (!hasPainter() && wantsEditor())
            handOverToGui();
        dispatch(words);
        return Done;
    } catch (const UsageError& error) {
        const QString help = findCommand(words.value(0)) ? "nines " + words.first() + " --help" : "nines --help";
        printMessage(error.message() + '\n' + Tr::tr("See “%1”.").arg(help));
        return WrongUsage;
    } catch (const NoExactMethod& error) {
        printMessage((error.message() + '\n' + offerOfSimulation(words)).trimmed());
    } catch (const Error& error) {
        printMessage(error.message());
    } catch (const Cancelled&) {
        printMessage(Tr::tr("Cancelled."));
    } catch (const std::bad_alloc&) {
        printMessage((OutOfMemory().message() + '\n' + offerOfSimulation(words)).trimmed());
    } catch (const std::exception& fault) {
        printMessage(faultOf(fault).message());
    }
    return NotSolved;
}

} // namespace nines::cli
