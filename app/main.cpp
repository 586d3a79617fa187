#include "app/cli/command_line.h"
#include "app/window/editor.h"
#include "core/analysis/install.h"

int main(int argc, char** argv) {
    nines::installCatalogs();
    return nines::cli::wantsEditor(argc, argv) ? nines::runEditor(argc, argv) : nines::cli::run(argc, argv);
}
