#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return nines::test::fuzzFiles("sharpe-editor", nines::test::bytesOf(data, size));
}
