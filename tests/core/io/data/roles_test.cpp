#include "core/io/data/role_guess.h"
#include "tests/core/io/data/reading.h"

namespace nines {
namespace {

using namespace test;

void expectLives(std::initializer_list<std::pair<const char*, const char*>> files) {
    for (const auto& [file, lives] : files) {
        SCOPED_TRACE(file);
        EXPECT_NO_THROW(EXPECT_EQ(livesOf(file), lives));
    }
}

TEST(DataRoles, ColumnsThatCannotChangeTheMeaningRaiseNoQuestion) {
    for (const char* file :
         {"id,time,status,voltage,batch\nA7,5,1,3,1\n12,9,0,4,2\n13,7,1,3,1\n",
          "time,status,logWBC,eye\n5,1,1.4,left\n9,0,2.5,right\n7,1,3.1,left\n",
          "futime,fustat,age,rx\n5,1,3.5,1\n9,0,4.5,2\n7,1,6.5,1\n", "age,status\n5,1\n9,0\n7,1\n",
          "date,hours,failed,remarks\n01/02/2024,5,1,seal\n03/02/2024,9,0,\n04/05/2024,7,1,noisy\n",
          "specimen,strength,failed\na,5,1\nb,9,0\nc,7,1\n", "time,event,state\n5,1,F\n9,0,S\n7,1,F\n",
          "time,status,time zone\n5,1,CET\n9,0,CET\n7,1,CET\n", "t,cens\n5,0\n9,1\n7,0\n",
          "time,delta,type\n5,1,1\n7,1,2\n9,0,1\n", "specimen,load,failed\n1,5,1\n2,9,0\n3,7,1\n"}) {
        SCOPED_TRACE(file);
        EXPECT_NO_THROW(EXPECT_EQ(livesOf(file), "5 7 9+"));
    }
}

TEST(DataRoles, AColumnThatCouldChangeTheMeaningIsAskedAbout) {
    const std::initializer_list<std::pair<const char*, const char*>> files{
        {"T,status,W\n50,1,40\n60,0,35\n75,1,45\n", "W"},
        {"time,status,start\n50,1,40\n60,0,35\n75,1,45\n", "start"},
        {"time,event,entry\n5,1,40\n60,0,35\n75,1,45\n", "entry"},
        {"start,end,event\n10,50,1\n20,60,0\n", "start"},
        {"hours,fans\n50,3\n60,1\n75,8\n", "fans"},
        {"hours,customer count\n50,300\n20,100\n75,800\n", "customer count"},
        {"time,outcome\n50,2\n20,1\n75,2\n", "outcome"},
        {"time,cens\n5,1\n90,0\n7,1\n", "cens"},
        {"time,remarks\n5,\n9,still running at the end\n7,noisy\n", "remarks"},
        {"time,status\n5,scrapped\n9,sold\n", "status"},
        {"time,cause\n5,seal\n9,\n7,shaft\n", "cause"},
        {"km,failure mode\n5,brakes\n9,suspension\n", "failure mode"},
        {"age,foo,status\n5,30,1\n9,70,0\n", "age"},
        {"pump,cost\nA,300\nB,700\n", "cost"},
        {"date,value\n2025-01-05,300\n2025-02-07,700\n", "value"},
        {"time,event,state\n5,1,S\n9,0,F\n", "event"},
        {"time,right truncation\n5,20\n9,20\n", "right truncation"},
        {"time,kVec,cVec,eVec\n1,4,1.5,0.5\n2,7,0.5,9\n3,2,7,0.1\n4,1,7,3\n5,0,3,1\n", "kVec"}};
    for (const auto& [file, title] : files)
        EXPECT_ERROR(livesOf(file), QString("“%1”").arg(title), "--column") << file;
}

TEST(DataRoles, ATitleThatDeniesFailureMarksTheSurvivors) {
    for (const QByteArray title : {"Failure free", "Event-free", "Never failed", "Removed without failure",
                                   "Didn't fail", "Status (1 = no failure)", "Status (1 = failure free)"}) {
        EXPECT_EQ(livesOf("Hours," + title + "\n5,0\n9,1\n7,0\n"), "5 7 9+") << title.constData();
        EXPECT_EQ(livesOf("Hours," + title + "\n5,no\n9,yes\n7,no\n"), "5 7 9+") << title.constData();
    }
    expectLives({{"Hours without failure\n5\n7\n", "5 7"},
                 {"Event-free survival,status\n5,1\n7,0\n", "5 7+"},
                 {"Hours,No. failed\n5,1\n7,0\n", "5 7+"}});
    EXPECT_ERROR(livesOf("Hours,Not working\n5,0\n9,1\n"), "“Not working”", "--flag");
}

TEST(DataRoles, LettersThatCouldTellFatesAreAskedAbout) {
    EXPECT_ERROR(livesOf("Hours,In service\n5,N\n9,Y\n"), "“In service”", "--flag");
    EXPECT_EQ(livesOf("Hours,In service\n5,N\n9,Y\n", Properties().set(data::option::flag, "censored")), "5 9+");
    EXPECT_ERROR(livesOf("time,type\n5,E\n7,R\n9,L\n"), "“type”", "kind");
    EXPECT_EQ(livesOf("time,type\n5,A\n7,B\n9,C\n"), "5 7 9");
}

TEST(DataRoles, TimesInDifferentUnitsAreReadInOne) {
    expectLives({{"Failure time (h),Suspension time (days)\n100,10\n250,20\n", "100 250 240+ 480+"},
                 {"Entry (days),Time (hours),failed\n0,120,1\n2,340,0\n", "120 340+ @48"},
                 {"Entry (weeks),Time (days),failed\n0,120,1\n2,340,0\n", "120 340+ @14"},
                 {"Weeks\n5\n7\n", "5 7"}});
}

TEST(DataText, SubtotalsAreNoData) {
    expectLives({{"Pump,Hours\nA,10\nB,25\nNorth Total,35\nC,40\nD,45\nSouth Total,85\nAll Total,120\n", "10 25 40 45"},
                 {"Area,Pump,Hours\nN,A,10\nN,B,25\nN,Subtotal,35\nS,C,40\n", "10 25 40"},
                 {"Causa,Ore\nperdita,10\nguasto totale,25\n", "10 25"}});
    EXPECT_ERROR(livesOf("Pump,Hours\nA,10\nB,20\nNorth Average,15\nC,40\n"), "line 4", "North Average");
}

TEST(DataRoles, TheUsersWordIsFinal) {
    EXPECT_EQ(livesOf("T,status,W\n50,1,40\n60,0,35\n", naming({"W=entry"})), "50 60+ @35 @40");
    EXPECT_EQ(livesOf("T,status,W\n50,1,40\n60,0,35\n", naming({"w = Unused"})), "50 60+");
    EXPECT_EQ(livesOf("uptime,downtime\n12,5\n13,7\n", naming({"downtime=time"})), "5 7");
    EXPECT_EQ(livesOf("time,status\n5,1\n7,0\n", naming({"status=censored"})), "7 5+");
    EXPECT_EQ(livesOf("time,mode\n5,seal\n7,suspended\n", naming({"mode=unused"})), "5 7");
    EXPECT_EQ(livesOf("time,cause\n5,seal\n7,\n", naming({"cause=mode"})), "5 7+");
    EXPECT_EQ(livesOf("time,x\n5,yes\n7,no\n", naming({"x=censored"})), "7 5+");
    EXPECT_EQ(livesOf("time,how\n5,E\n7,R\n9,L\n", naming({"how=kind"})), "5 7+ <9");
    EXPECT_EQ(livesOf("time,a=b\nabout 3,5\n4,7\n6,8\n", naming({"time=unused", "a=b=time"})), "5 7 8");
    EXPECT_EQ(livesOf("time\n1:30\n2:15\n", naming({"time=time"})), "1.5 2.25");
    EXPECT_ERROR(livesOf("time\n5\n", naming({"tme=time"})), "no column “tme”", "time");
    EXPECT_ERROR(livesOf("time\n5\n", naming({"time=life"})), "“life”", "entry", "failed-at");
    EXPECT_ERROR(livesOf("time\n5\n", naming({"time"})), "TITLE=ROLE");
    EXPECT_ERROR(livesOf("time,site\n5,A\n7,B\n", naming({"site=count"})), "line 2", "“A”", "not a number");
}

TEST(DataRoles, RolesInOrderNeedNotNameTheColumnsOfText) {
    const char* file = "site,a,b,result\nX,12,5,failed\nY,13,7,censored\n";
    EXPECT_EQ(livesOf(file, Properties().set(data::option::columns, "unused,time,failed")), "5 7+");
    EXPECT_EQ(livesOf(file, Properties().set(data::option::columns, "unused,time,unused,unused")), "12 13");
}

TEST(DataRoles, OneAnswerSettlesTheQuestionsThatHangOnIt) {
    DataSet table = dataOf("week,arrest,fin,paro\n20,1,0,1\n17,1,1,0\n52,0,0,0\n");
    EXPECT_EQ(rolesOf(table), "time undecided undecided undecided");
    data::answerRole(table, 1, estimation::Role::Failed);
    EXPECT_EQ(rolesOf(table), "time failed - -");
}

TEST(DataRoles, NumbersThatNameRowsAreNoCounts) {
    expectLives({{"Number,hours\n48692,5\n48655,7\n", "5 7"},
                 {"no.,time\n3,5\n2,7\n1,9\n", "5 7 9"},
                 {"no.,time\n1,5\n2,5\n3,5\n4,5\n5,5\n1,7\n2,7\n3,7\n", "5×5 7×3"},
                 {"time,weight (kg)\n5,70\n7,80\n", "5 7"},
                 {"time,number\n5,4\n7,4\n9,1\n", "5×4 7×4 9"}});
}

TEST(DataRoles, NumberedTrialsAreNoTimes) {
    EXPECT_EQ(rolesOf(dataOf("test,result\n1,pass\n2,fail\n3,pass\n")), "- failed");
}

TEST(DataRoles, LateEntry) {
    expectLives({{"start,stop,event\n0,50,1\n20,60,0\n", "50 60+ @20"},
                 {"Age at entry,Age at failure\n10,50\n20,60\n", "50 60 @10 @20"},
                 {"entry,exit,time,death\n10,50,40,1\n20,65,45,0\n", "50 65+ @10 @20"},
                 {"entry,time\n1,50\n2,60\n3,70\n", "50 60 70"},
                 {"entry,lower,upper\n10,,50\n20,30,40\n", "(10,50] (30,40] @10 @20"}});
    EXPECT_ERROR(dataOf("time,event,x\n5,1,3\n6,1,9\n", naming({"x=entry"})), "line 3", "under watch at 9");
}

TEST(DataRoles, KindsOfCensoring) {
    expectLives({{"time,kind\n5,exact\n6,left\n7,right\n", "5 7+ <6"},
                 {"time,censoring\n5,Failed\n6,Left-censored\n7,Right censored\n", "5 7+ <6"},
                 {"lower,upper,type\n6,,left\n,7,right\n1,2,interval\n5,,exact\n", "5 7+ <6 (1,2]"},
                 {"lower,upper,status\n5,5,failed\n7,7,censored\n", "5 7+"},
                 {"lower,upper,status\n5,5,exact\n1,2,censored\n", "5 (1,2]"},
                 {"hours,inspected,failed\n4,39,0\n10,53,4\n", "4+×39 10+×49 <10×4"}});
    EXPECT_ERROR(dataOf("lower,upper,kind\n5,9,left\n1,2,interval\n"), "line 2", "left-censored");
    EXPECT_ERROR(dataOf("lower,upper,kind\n5,9,right\n1,2,interval\n"), "line 2", "censored");
}

TEST(DataRoles, FailureModes) {
    expectLives({{"time,cause\n5,seal\n7,No failure\n9,none\n", "5 7+ 9+"},
                 {"downtime,reason\n5,jam\n7,preventive maintenance\n9,\n", "5 7 9"},
                 {"time,mode\n5,A\n7,B\n9,C\n", "5 7 9"},
                 {"time,status,mode\n5,1,\n7,0,\n9,1,seal\n", "5 9 7+"}});
    EXPECT_ERROR(dataOf("time,status,mode\n5,0,seal\n7,1,suspended\n9,0,shaft\n"), "line 3", "suspended");
}

TEST(DataRoles, TheRepeatedFailuresOfOneUnitAreNoLives) {
    QByteArray file = "id,time,status\n";
    for (int unit = 1; unit <= 10; ++unit)
        file += QString("%1,30,1\n%1,50,1\n%1,90,0\n").arg(unit).toUtf8();
    EXPECT_EQ(livesOf(file), "20×10 30×10 40+×10");
    EXPECT_ERROR(livesOf(file.left(file.indexOf("\n4,"))), "“time”", "cumulative");
}

TEST(DataRoles, AGrowthTableMaySayTheSameThingTwice) {
    EXPECT_EQ(rolesOf(dataOf("time,total\n2,2\n3,5\n5,10\n")), "interval -");
    EXPECT_EQ(rolesOf(dataOf("x,failure time\n2,2\n3,5\n5,10\n")), "- cumulative");
    EXPECT_EQ(rolesOf(dataOf("week,failures,cumulative\n2,8,8\n4,4,12\n6,2,14\n")), "period failures -");
    EXPECT_EQ(rolesOf(dataOf("T,FC,CFC\n1,8,8\n2,4,13\n3,2,14\n")), "period failures undecided");
}

TEST(DataText, ARowOfSumsIsNoData) {
    const char* sums = "time\n120\n340\n560\n780\n910\n2710\n";
    EXPECT_ERROR(livesOf(sums), "line 7", "--last-row");
    EXPECT_EQ(livesOf(sums, Properties().set(data::option::lastRow, "total")), "120 340 560 780 910");
    EXPECT_EQ(livesOf(sums, Properties().set(data::option::lastRow, "data")), "120 340 560 780 910 2710");
    EXPECT_ERROR(livesOf("time,site\n120,a\n340,a\n560,a\n780,a\n910,a\n2710,a\n"), "--last-row");
    expectLives({{"time,note\n5,\n7,\n12,Total\n", "5 7"},
                 {",,time\n,a,5\n,b,7\n,Average,6\n", "5 7"},
                 {"time\n1\n2\n3\n", "1 2 3"}});
}

TEST(DataText, PointsAmongHundredsMayGroupThousands) {
    EXPECT_ERROR(livesOf("time\n780\n910\n1.300\n"), "line 4", "1.300", "--decimal");
    EXPECT_EQ(livesOf("time\n0.5\n910\n1.300\n"), "0.5 1.3 910");
    EXPECT_EQ(livesOf("time\n1.250\n2.125\n3\n"), "1.25 2.125 3");
}

TEST(DataText, Durations) {
    expectLives({{"time,time unit\n90,min\n2,days\n", "1.5 48"},
                 {"downtime\n1:30\n0:15:00\n", "0.25 1.5"},
                 {"time\n26:30\n\"1 day, 3:00:00\"\n", "26.5 27"},
                 {"repair time (min)\n1:30\n2h\n", "1.5 120"},
                 {"Outage,Cost\n1h 30m,300\n45 min,700\n", "0.75 1.5"}});
    EXPECT_ERROR(livesOf("time\n1:30\n2:15\n"), "“time”", "--column");
    EXPECT_ERROR(livesOf("downtime\n1:30\n2:15\n7\n3:00\n"), "line 4", "“7”");
}

} // namespace
} // namespace nines
