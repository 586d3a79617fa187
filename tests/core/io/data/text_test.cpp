#include "tests/core/io/data/reading.h"

#include <QStringEncoder>

namespace nines {
namespace {

using namespace test;

TEST(DataText, FilesAsPeopleSaveThemReadAlike) {
    const QString wide = "Durata (ore)\tCensurato\r\n1,5\t0\r\n1234,5\t1\r\n20\t0\r\n";
    const QList<QByteArray> files{
        "time,censored\n1.5,0\n1234.5,1\n20,0",
        "\xef\xbb\xbf\"TIME\",\"Status\"\r\n\"1.5\",\"1\"\r\n\"1234.5\",\"0\"\r\n\"20\",\"1\"\r\n",
        QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(wide),
        "Prova n\xb0 7, pompe;;\n\nUnit\xe0;Tempo;Guasto\nA;1,5;1\n\nB;1.234,5;0\n;;\nC;20;1\nTotale;1256;2\n",
        "sep=;\ntime;event\n1,5;1\n1 234,5;0\n20;1\n\nExported by the test bench\n",
        "time,isCensored\n\"1,5\",FALSE\n\"1234,5\",TRUE\n20,false\n",
        "time,censored\n1.5,no\n\"1,234.5\",yes\n2e1,no\n",
        "# bench 7\n# time   failure\n  1.5   1\n1234.5   0\n# resumed\n  2.0D+01   1\n",
        "time status\n1,5 1\n1234,5 0\n20 1\n",
        "| time | state |\n|---|---|\n| 1.5 | F |\n| 1234.5 | S |\n| 20 | F |\n",
        ",date,time,result\n0,2024-01-05,1.5,Failed\n1,2024-02-11,1234.5,Suspended\n2,2024-03-01,20,failed\n",
        "time,censored\nh,-\n1.5,0\n1234.5,1\n20,0\n",
        "failures,right censored\n1.5,1234.5\n20,\n",
        "lower,upper\n1.5,1.5\n1234.5,Inf\n20,20\n",
        "time,failures,suspensions\n1.5,1,0\n20,1,0\n1234.5,0,1\n",
        "time,Status (1 = censored)\n1.5,0\n1234.5,1\n20,0\n",
        "life\n1,5\n1234,5+\n20\n",
        "1.5, 1234.5+, 20",
    };
    for (const QByteArray& file : files) {
        SCOPED_TRACE(file.constData());
        EXPECT_TRUE(data::dataFormat().recognises({"table.txt", file}));
        EXPECT_EQ(livesOf(file), "1.5 20 1234.5+");
    }
}

TEST(DataText, OneColumnOfTimes) {
    for (const char* file : {"3\n12.5\n", "x\n3\n12,5\n", "3\n12,5\n", "failures\n3,0\n12,5\n", "n,ttf\n1,3\n2,12.5\n",
                             "Pump test 2024\n\nrepairs\n3\nNA\n12.5\n", "1\t3\n2\t12.5\n"})
        EXPECT_EQ(livesOf(file), "3 12.5") << file;
}

TEST(DataText, IntervalsWithCounts) {
    EXPECT_EQ(livesOf("lower,upper,count,kind\n,4,2,left\n1,2,3,interval\n5,5,1,exact\n7,,9,right\n"),
              "5 7+×9 <4×2 (1,2]×3");
    EXPECT_EQ(livesOf("time;count\n1,250;2\n"), "1.25×2");
    EXPECT_EQ(livesOf("Time;N;Censored\n5;3;0\n6;100;1\n"), "5×3 6+×100");
}

TEST(DataText, WhatCannotBeToldNamesTheFlagToPass) {
    const auto with = [](const Field& field, const char* value) { return Properties().set(field, value); };
    for (const char* file : {"time,x\n5,1\n7,0\n", "time,failed or censored\n5,1\n7,0\n", "5,1\n7,0\n"}) {
        EXPECT_ERROR(livesOf(file), "--flag censored", "--flag failed");
        EXPECT_EQ(livesOf(file, with(data::option::flag, "censored")), "7 5+");
        EXPECT_EQ(livesOf(file, with(data::option::flag, "failed")), "5 7+");
    }
    EXPECT_ERROR(livesOf("time\n1,234\n2,500\n"), "line 2", "1,234", "--decimal");
    EXPECT_EQ(livesOf("time\n1,234\n2,500\n", with(data::option::decimal, "comma")), "1.234 2.5");
    EXPECT_EQ(livesOf("time\n1,234\n2,500\n", with(data::option::decimal, "point")), "1234 2500");
    EXPECT_ERROR(livesOf("12,5\n13,7\n"), "--decimal comma");
    EXPECT_EQ(livesOf("12,5\n13,7\n", with(data::option::decimal, "comma")), "12.5 13.7");
    EXPECT_ERROR(livesOf("a,b\n12,5\n13,7\n"), "--columns");
    EXPECT_ERROR(livesOf("uptime,downtime\n12,5\n13,7\n"), "uptime", "downtime", "--columns");
    EXPECT_EQ(livesOf("a,b\n12,5\n13,7\n", with(data::option::columns, "unused,time")), "5 7");
    EXPECT_ERROR(livesOf("a,b\n12,5\n", with(data::option::columns, "time")), "a, b");
}

TEST(DataText, BadRowsAreNamed) {
    EXPECT_ERROR(dataOf("time\n5\n\n-3\n"), "line 4", "row 2", "negative");
    EXPECT_ERROR(dataOf("time\n5\n1O\n7\n"), "line 3", "1O", "not a number");
    EXPECT_ERROR(dataOf("time\n5x\n6\n7\n"), "line 2", "5x");
    EXPECT_ERROR(dataOf("time\nabc\n6\n7\n"), "line 2", "abc");
    EXPECT_ERROR(dataOf("x\n#DIV/0!\n6\n7\n"), "line 2", "#DIV/0!");
    EXPECT_ERROR(dataOf("x\nabout 4.8\n6\n7\n"), "line 2", "about 4.8");
    EXPECT_ERROR(dataOf("lower,upper,kind\n,#REF!,left\n6,7,interval\n7,,right\n"), "line 2", "#REF!");
    EXPECT_ERROR(dataOf("failures,censoring\n5,\n6,\n"), "line 2", "censoring", "no value");
    EXPECT_ERROR(dataOf("time,status\nabc,1\n6,1\n7,0\n"), "line 2", "abc");
    EXPECT_ERROR(dataOf("time,status\n5,1\n6,2\n7,0\n"), "line 3", "0 or 1");
    EXPECT_ERROR(dataOf("time,status\n5,1\n6\n7,0\n"), "line 3", "no value");
    EXPECT_ERROR(dataOf("time,status\n5,1\n6,5,1\n7,0\n"), "line 3", "3 cells");
    EXPECT_ERROR(dataOf("time,kind\n5,exact\n6,interval\n7,right\n"), "line 3", "lower and an upper bound");
    EXPECT_ERROR(dataOf("time,status\n5,failed\n6,mended\n7,censored\n"), "line 3", "mended");
    EXPECT_ERROR(dataOf("time;status\n5,5;1\n6.5;1\n"), "line 3", "decimal mark");
    EXPECT_ERROR(dataOf("lower,upper\n5,6\n9,7\n"), "line 3", "above");
    EXPECT_ERROR(dataOf("time,count\n5,1\n6,2.5\n"), "line 3", "whole number");
    EXPECT_ERROR(dataOf("time\n5\n\"6\n7\n"), "line 3", "quotation mark");
    EXPECT_ERROR(dataOf("time,status\n"), "no column of numbers");
}

TEST(DataText, WhatIsLeftOutIsSaid) {
    const QByteArray file = "Pump test\nsite,time,load\nA,5,70\nB,NA,\nC,7,80\nTotal,12,150\n";
    EXPECT_MENTIONS(data::dataFormat().read({{"pumps.csv", file}}, {}).summary.join('\n'), "Line 1", "Line 6", "“site”",
                    "“load”", "row 2");
}

TEST(DataText, OtherTextIsNotClaimed) {
    for (const char* text :
         {"Dear reader,\nthe 3 pumps failed in 2024, as feared.\nRegards\n", "{\"a\": [\n1,\n2\n]}",
          "toplevel \"T\";\n\"T\" or \"A\" \"B\";\n\"A\" lambda=0.5;\n", "words\n", "<a>\n1\n2\n</a>"})
        EXPECT_FALSE(data::dataFormat().recognises({"notes.txt", text})) << text;
}

} // namespace
} // namespace nines
