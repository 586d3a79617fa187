#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return nines::test::fuzzFormat("open-psa", nines::test::bytesOf(data, size));
}
