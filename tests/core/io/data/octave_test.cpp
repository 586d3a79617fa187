#include "tests/core/io/data/reading.h"

namespace nines {
namespace {

using namespace test;

QByteArray saved(const QByteArray& name, const QByteArray& type, const QByteArray& rest) {
    return "# name: " + name + "\n# type: " + type + '\n' + rest + "\n\n\n";
}

const QByteArray savedTimes = saved("t", "matrix", "# rows: 1\n# columns: 3\n 5 7.5 9");

TEST(DataOctave, ReadsEachKindOfRealArray) {
    EXPECT_EQ(livesOf(savedTimes + saved("censored", "bool matrix", "# ndims: 2\n 3 1\n 0\n 0\n 1")), "5 7.5 9+");
    EXPECT_EQ(livesOf(savedTimes + saved("count", "int32 matrix", "# ndims: 2\n 1 3\n  2\n  1\n  4")), "5×2 7.5 9×4");
    EXPECT_EQ(livesOf(saved("t", "double_range", "# base, limit, increment\n10 35 10")), "10 20 30");
    EXPECT_EQ(livesOf(saved("t", "global float matrix", "# rows: 3\n# columns: 1\n 5\n NA\n 1e1")), "5 10");
    EXPECT_EQ(livesOf(saved("m", "matrix", "# rows: 3\n# columns: 2\n 5 1\n 7 0\n 9 1"),
                      Properties().set(data::option::flag, "failed")),
              "5 9 7+");
    EXPECT_EQ(livesOf(saved("run", "scalar struct", "# ndims: 2\n 1 1\n# length: 2") + savedTimes +
                      saved("n", "scalar", "3")),
              "5 7.5 9");
}

TEST(DataOctave, WhatIsNoArrayIsNamedAndNotMistakenForOne) {
    const QByteArray file = saved("note", "string", "# elements: 1\n# length: 26\nx\n# name: y\n# type: scalar") +
                            saved("parts", "cell", "# rows: 1\n# columns: 1") +
                            saved("<cell-element>", "matrix", "# rows: 1\n# columns: 3\n 1 0 1") +
                            saved("z", "complex scalar", "(1,2)") + savedTimes;
    EXPECT_EQ(livesOf(file), "5 7.5 9");
    EXPECT_MENTIONS(data::readTable({"a.mat", file}).notes.join(' '), "“note”", "“parts”", "“z”");
    const QByteArray flags = saved("status", "sq_string", "# elements: 1\n# length: 3\nFFS");
    EXPECT_ERROR(livesOf(savedTimes + flags), "“status”", "unused");
}

TEST(DataOctave, DamageIsNamed) {
    EXPECT_ERROR(dataOf(saved("t", "matrix", "# rows: 3\n# columns: 1\n 5\n 7")), "line 1", "“t”", "cut short");
    EXPECT_ERROR(dataOf(saved("t", "matrix", "# rows: 2\n# columns: 1\n 5\n 7x")), "line 6", "7x");
    EXPECT_ERROR(dataOf(saved("t", "range", "1 1e300 1")), "“t”");
    EXPECT_ERROR(dataOf(saved("s", "scalar struct", "# ndims: 2\n 1 1\n# length: 2") + savedTimes), "“s”", "cut short");
    EXPECT_ERROR(dataOf("Octave-1-L"), "save -text");
}

} // namespace
} // namespace nines
