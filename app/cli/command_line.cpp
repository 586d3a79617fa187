#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/cli/destinations.h"
#include "app/cli/help.h"
#include "app/cli/terminal.h"
#include "app/language.h"
#include "app/version.h"
#include "core/expression/names.h"
#include "core/support/fault.h"

#include <QApplication>
#include <QFileInfo>

#include <clocale>

namespace nines::cli {
namespace {

enum ExitStatus { Done = 0, NotSolved = 1, WrongUsage = 2 };

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

QStringList wordsOf(int argc, char** argv) {
    QStringList words;
    for (const char* word : std::span(argv, argc).subspan(1))
        words << QString::fromUtf8(word);
    return words;
}

bool looksLikeFile(const QString& word) {
    return !findCommand(word) && (QFileInfo::exists(word) || word.contains('.') || word.contains('/'));
}

/// Fonts and painting take a while to start, so only a command that may draw gets them.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv, const QStringList& words) {
    const Command* command = findCommand(words.value(0));
    const bool plots = std::ranges::any_of(words, [](const QString& word) { return word.startsWith("--plot"); });
    if (!plots && !(command && command->draws))
        return std::make_unique<QCoreApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    return std::make_unique<QApplication>(argc, argv);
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

} // namespace

bool wantsEditor(int argc, char** argv) {
    const QString first = wordsOf(argc, argv).value(0);
    const bool isQtOption = first.startsWith('-') && !first.startsWith("--") && first.size() > 2;
    return isQtOption || (hasDisplay() && (argc == 1 || looksLikeFile(first)));
}

int run(int argc, char** argv) {
    const QStringList words = wordsOf(argc, argv);
    int programOnly = 1; // Qt would take options such as --reverse for its own.
    const std::unique_ptr<QCoreApplication> application = makeApplication(programOnly, argv, words);
    std::setlocale(LC_NUMERIC, "C");
    installLanguage();
    try {
        dispatch(words);
        return Done;
    } catch (const UsageError& error) {
        const QString help = findCommand(words.value(0)) ? "nines " + words.first() + " --help" : "nines --help";
        printMessage(error.message() + '\n' + Tr::tr("See “%1”.").arg(help));
        return WrongUsage;
    } catch (const NoExactMethod& error) {
        printMessage(error.message() + '\n' + Tr::tr("“nines simulate” takes the same file and measure."));
    } catch (const Error& error) {
        printMessage(error.message());
    } catch (const Cancelled&) {
        printMessage(Tr::tr("Cancelled."));
    } catch (const std::exception& fault) {
        printMessage(faultOf(fault).message());
    }
    return NotSolved;
}

} // namespace nines::cli
