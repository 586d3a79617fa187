#include "core/support/dates.h"
#include "tests/support/expect.h"

#include <random>

namespace nines {
namespace {

/// `date -u -d '2025-01-25 15:17' +%s`
constexpr double someInstant = 1737818220;

TEST(Dates, OneInstantInManyForms) {
    for (const char* text :
         {"2025-01-25 15:17", "2025-01-25T15:17:00.000Z", "20250125T151700Z", "2025/1/25 3:17 PM", "25/01/2025 15:17",
          "1/25/25 3:17:00 p.m.", "25.01.2025, 15.17", "25. 1. 2025 15.17.00", "25-Jan-25 15:17",
          "January 25th, 2025 at 3:17pm", "25 gennaio 2025 15:17", "25JAN2025 15:17", "Sat, 25 Jan 2025 16:17:00 +0100",
          "Sat Jan 25 16:17:00 CET 2025", "2025-01-25 10:17 EST", "2025-01-25T20:47:00+05:30",
          "2025-01-25 15:17:00 +0000 UTC", "2025-01-25 07:17 GMT-8"})
        EXPECT_NO_THROW(EXPECT_EQ(requireInstant(text, QTimeZone::utc()), someInstant) << text) << text;
}

TEST(Dates, WhatIsNoDateOrEitherOfTwoIsRefused) {
    for (const char* text :
         {"", "12", "1.2.3", "PUMP-02", "2025-02-30", "2025-01-25 25:17", "May 2025", "2025-01-25 15:17 XYZ"})
        EXPECT_ERROR(requireInstant(text, QTimeZone::utc()), "no date") << text;
    EXPECT_ERROR(requireInstant("01/02/2025", QTimeZone::utc()), "either of two");
    EXPECT_ERROR(requireTimeZone("Mars/Olympus"), "Mars/Olympus");
}

TEST(Dates, ClocksThatChange) {
    const QTimeZone rome = requireTimeZone("Europe/Rome");
    EXPECT_EQ(requireInstant("2025-03-30 03:30", rome) - requireInstant("2025-03-30 01:30", rome), 3600);
    EXPECT_EQ(requireInstant("2025-10-26 03:30", rome) - requireInstant("2025-10-26 01:30", rome), 3 * 3600);
    EXPECT_ERROR(requireInstant("2025-03-30 02:30", rome), "skipped");
}

TEST(Dates, EveryInstantReadsBackFromItsText) {
    std::mt19937 random(1);
    for (const char* name : {"UTC", "UTC-03:30", "Europe/Rome", "America/New_York"}) {
        const QTimeZone zone = requireTimeZone(name);
        const double changeOfClocks = requireInstant("2025-10-26 01:00 UTC", zone);
        for (int i = 0; i < 100; ++i) {
            const double instant = i % 2 == 0 ? double(random() % 2'000'000'000) : changeOfClocks + (i - 50) * 120;
            EXPECT_EQ(requireInstant(instantText(instant, zone), zone), instant) << name;
        }
    }
}

TEST(Dates, Durations) {
    for (const char* text : {"26:30", "26:30:00", "1 day, 2:30:00", "1.02:30:00", "1:02:30:00", "1d 2h 30m",
                             "26 hrs, 30 mins", "26,5 ore", "1590 min", "PT26H30M", "P1DT9000S"})
        EXPECT_EQ(readDuration(QString(text)), 95400) << text;
    for (const char* text : {"26", "26:70", "5x", "30m 2h", "1,234 h", "P", "3 pumps"})
        EXPECT_FALSE(readDuration(QString(text))) << text;
}

} // namespace
} // namespace nines
