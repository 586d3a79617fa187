#include "core/support/contract.h"

#include <QtGlobal>

namespace nines::contract {

bool areChecked = qEnvironmentVariableIsSet("NINES_CHECK_CONTRACTS");

void fail(const char* kind, const char* condition, const char* file, int line) {
    qFatal("%s:%d: broken %s: %s", file, line, kind, condition);
}

} // namespace nines::contract
