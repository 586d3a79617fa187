#include "app/window/editor.h"

#include <QApplication>

namespace nines {

int runEditor(int argc, char** argv) {
    const QApplication application(argc, argv);
    return 0;
}

} // namespace nines
