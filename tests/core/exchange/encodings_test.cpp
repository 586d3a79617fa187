#include "core/io/xml.h"
#include "core/storage/files.h"
#include "tests/support/expect.h"

namespace nines::test {
namespace {

QString textDeclaredAs(const QByteArray& encoding, const QByteArray& bytes) {
    return parseXml({"a.xml", "<?xml version='1.0' encoding='" + encoding + "'?><a>" + bytes + "</a>"}).text;
}

TEST(Encodings, XmlIsReadInTheCodePageThatItNamesUnlessItIsUnicode) {
    EXPECT_EQ(textDeclaredAs("windows-1251", "\xcd\xe0\xf1\xee\xf1"), "Насос");
    EXPECT_EQ(textDeclaredAs("Shift_JIS", "\x95\x5c"), "表");
    EXPECT_EQ(textDeclaredAs("windows-1251", "Насос"), "Насос");
    EXPECT_EQ(textDeclaredAs("ISO-8859-1", "5 \x80"), "5 €");
    EXPECT_EQ(textDeclaredAs("no-such-page", "pomp\xe9"), "pompé");
}

TEST(Encodings, AStrayByteDoesNotGarbleTheRestOfUtf8) {
    EXPECT_EQ(decodeText("λ μ 表 \xe9!"), "λ μ 表 é!");
    EXPECT_EQ(decodeText("citt\xe0 \xc3\xa9"), "città Ã©");
}

} // namespace
} // namespace nines::test
