#include "app/cli/command_line.h"
#include "app/window/editor.h"

int main(int argc, char** argv) {
    return nines::cli::wantsEditor(argc, argv) ? nines::runEditor(argc, argv) : nines::cli::run(argc, argv);
}
