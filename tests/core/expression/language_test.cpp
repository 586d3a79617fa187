#include "core/expression/names.h"
#include "core/expression/typed_text.h"
#include "core/expression/units.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines {
namespace {

double valueOfText(const QString& expression, const QString& timeUnit = "h") {
    Project project{.parameters = {{"lambda_A", "0.25"}, {"two words", "7"}, {"rate_L1.2", "3"}}};
    project.properties.set(study::timeUnit, timeUnit);
    return test::valueOf(project, expression);
}

} // namespace

TEST(Language, OperatorsBindAsInMathematics) {
    const std::vector<std::pair<const char*, double>> cases = {{"1 + 2 * 3", 7},
                                                               {"-2^2", -4},
                                                               {"2^3^2", 512},
                                                               {"2^-1", 0.5},
                                                               {"8 / 4 / 2", 1},
                                                               {"5 - 3 - 1", 1},
                                                               {"1 < 2 and 2 < 1 or true", 1},
                                                               {"not 1 == 2", 1},
                                                               {"not 0 and 0", 0},
                                                               {"2 = 2", 1},
                                                               {"1 != 1 || 3 >= 3", 1},
                                                               {"if(0, 1/0, 4)", 4},
                                                               {"min(3, 1, 2) + max(1, 5)", 6},
                                                               {"floor(-1.5) + ceil(1.2) + abs(-3)", 3},
                                                               {"sqrt(16) + ln(exp(2))", 6},
                                                               {"mod(-1, 3)", 2},
                                                               {".5e1", 5},
                                                               {"with(x = 2, y = 3, x * y)", 6}};
    for (const auto& [text, expected] : cases)
        EXPECT_EQ(valueOfText(text), expected) << text;
}

TEST(Language, UnitsConvertToTheProjectsTimeUnit) {
    EXPECT_EQ(valueOfText("1/(30 min)"), 2);
    EXPECT_EQ(valueOfText("1/30 min"), 2);
    EXPECT_EQ(valueOfText("1 y + 1 d + 2h"), 8786);
    EXPECT_CLOSE(valueOfText("90 s"), 0.025, 1e-15);
    EXPECT_CLOSE(valueOfText("500 FIT"), 5e-7, 1e-15);
    EXPECT_EQ(valueOfText("2 h", "min"), 120);
    EXPECT_CLOSE(valueOfText("1 FIT", "y"), 8.76e-6, 1e-15);
    EXPECT_EQ(durationText(1.683441726628e-7 * 8760, "h"), "5.3 s");
}

TEST(Language, NamesMayBeGreekDottedOrQuoted) {
    EXPECT_EQ(valueOfText("λ_A * 4 + \"two words\" + rate_L1.2"), 11);
    EXPECT_EQ(quotedName("a \"b\""), "\"a \"\"b\"\"\"");
    EXPECT_EQ(quotedName("and"), "\"and\"");
}

TEST(Language, FaultsSayWhereAndWhat) {
    EXPECT_ERROR(valueOfText("2 * (3 + 4"), "character 11", "closing bracket");
    EXPECT_ERROR(valueOfText("2 lambda_A"), "operator is missing", "lambda_A");
    EXPECT_ERROR(valueOfText("0,5"), "decimal point");
    EXPECT_ERROR(valueOfText("1 < 2 < 3"), "chained");
    EXPECT_ERROR(valueOfText("availabilty(top)"), "Did you mean “availability”");
    EXPECT_ERROR(valueOfText("reliability(top)"), "reliability(model, time)");
    EXPECT_ERROR(valueOfText("lamda_A"), "not defined", "Did you mean “lambda_A”");
    EXPECT_ERROR(valueOfText("2/h"), "A unit follows a number");
    EXPECT_ERROR(valueOfText("if(0/0 > 1, 1, 2)"), "has no value");
    EXPECT_ERROR(valueOfText("#P"), "marking");
}

TEST(Language, HugeExpressionsAreRefusedBeforeTheStackRunsOut) {
    EXPECT_ERROR(valueOfText(QString(100000, '(') + "1"), "nested more than");
    EXPECT_ERROR(valueOfText(QString("1+").repeated(100000) + "1"), "terms in a row");
    EXPECT_EQ(valueOfText(QString("1+").repeated(1500) + "1"), 1501);
}

TEST(TypedText, DecimalCommasBecomePoints) {
    const QLocale italian(QLocale::Italian);
    EXPECT_EQ(storedExpression(" 0,5 ", italian), "0.5");
    EXPECT_EQ(storedExpression("1,5e-9 * λ_A", italian), "1.5e-9 * lambda_A");
    EXPECT_EQ(storedExpression("1/(2,5 h) + exp(0,5)", italian), "1/(2.5 h) + exp(0.5)");
    EXPECT_EQ(storedExpression("weibull(1,5; 1000)", italian), "weibull(1.5, 1000)");
    EXPECT_EQ(storedExpression("weibull(1,5, 1000)", italian), "weibull(1.5, 1000)");
    EXPECT_EQ(storedExpression("min(0,5)", italian), "min(0,5)");
    EXPECT_EQ(storedExpression("1,000", italian), "1.000");
}

TEST(TypedText, WhatMayBeThousandsIsLeftToBeRefused) {
    EXPECT_EQ(storedExpression("0,5", QLocale::c()), "0.5");
    EXPECT_ERROR(valueOfText(storedExpression("1,000", QLocale::c())), "thousands");
    EXPECT_ERROR(valueOfText(storedExpression("1.000,5", QLocale(QLocale::German))), "thousands");
}

} // namespace nines
