// The one command. It loads no graphical library, and hands over to nines-gui where one is needed.

#include "app/cli/command_line.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    nines::cli::start(argc, argv);
    int programOnly = 1;
    const QCoreApplication application(programOnly, argv);
    return nines::cli::run();
}
