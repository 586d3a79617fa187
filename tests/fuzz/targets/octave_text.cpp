#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    // The opening keeps every mutation within Octave's reader.
    return nines::test::fuzzFormat("data", "# name: n\n# type: scalar\n1\n" + nines::test::bytesOf(data, size));
}
