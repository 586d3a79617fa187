#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace nines::test;
    const QStringList parts = {"xl/_rels/workbook.xml.rels", "xl/workbook.xml", "xl/worksheets/sheet1.xml",
                               "xl/sharedStrings.xml", "xl/styles.xml"};
    return fuzzFormat("data", asArchive(bytesOf(data, size), parts));
}
