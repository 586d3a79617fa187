#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace nines::test;
    return fuzzFormat("nines", asArchive(bytesOf(data, size), {"project.json", "data/2.csv"}));
}
