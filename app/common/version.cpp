#include "app/common/version.h"

namespace nines {

QString version() {
    return NINES_VERSION;
}

} // namespace nines
