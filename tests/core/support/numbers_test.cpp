#include "core/support/numbers.h"
#include "tests/support/expect.h"

#include <random>

namespace nines {

TEST(Numbers, ExactTextReadsBackAsTheSameDouble) {
    std::mt19937_64 random(1);
    for (int i = 0; i < 2000; ++i) {
        const double value = std::ldexp(double(random() >> 11), int(random() % 1200) - 700);
        EXPECT_EQ(parseNumber(exactText(value)), value);
    }
    EXPECT_EQ(exactText(1.5e-9), "1.5e-9");
    EXPECT_EQ(exactText(1000000), "1000000");
    EXPECT_EQ(exactText(infinity), "inf");
}

TEST(Numbers, AProbabilityIsNeverShownAsOne) {
    EXPECT_EQ(probabilityText(1 - 1.683441726628e-7, 1.683441726628e-7), "0.9999998317");
    EXPECT_EQ(probabilityText(0.999999, 1e-6), "0.999999");
    EXPECT_EQ(probabilityText(1, 1e-18), "1 − 1e-18");
    EXPECT_EQ(exactProbabilityText(1, 1e-18), "0.999999999999999999");
    EXPECT_EQ(exactProbabilityText(1, 2.5e-20), "0.999999999999999999975");
    EXPECT_EQ(probabilityText(1, 0), "1");
    EXPECT_EQ(probabilityText(NAN, NAN), "nan");
}

TEST(Numbers, OnlyWholeNumbersWithAPointAreParsed) {
    EXPECT_EQ(parseNumber(u"+.5e1"), 5);
    for (const char* text : {"", "0,5", "1 000", "1e", "nan", "inf", "1e999", "+-1", "0x10", "1.2.3"})
        EXPECT_FALSE(parseNumber(QString(text))) << text;
}

TEST(Numbers, TheComplementOfADecimalIsADecimal) {
    EXPECT_EQ(decimalComplement(0.999999), 1e-6);
    EXPECT_EQ(decimalComplement(0.99999999999995), 5e-14);
    EXPECT_EQ(decimalComplement(0.25), 0.75);
}

} // namespace nines
