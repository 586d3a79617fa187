#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return nines::test::fuzzFormat("storm", nines::test::bytesOf(data, size));
}
