#include "app/window/editor.h"

int main(int argc, char** argv) {
    return nines::runEditor(argc, argv);
}
