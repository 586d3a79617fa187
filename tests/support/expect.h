#pragma once

#include "core/support/error.h"

#include <QStringList>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <ostream>

void PrintTo(const QString& text, std::ostream* stream);

namespace nines::test {

testing::AssertionResult isClose(double actual, double expected, double relativeTolerance);
/// Whether the text holds all the fragments.
testing::AssertionResult mentions(const QString& text, const QStringList& fragments);
/// Whether `work` throws an `Error` whose message holds all the fragments.
testing::AssertionResult failsWith(const std::function<void()>& work, const QStringList& fragments);

} // namespace nines::test

#define EXPECT_CLOSE(actual, expected, relativeTolerance)                                                              \
    EXPECT_TRUE(::nines::test::isClose(actual, expected, relativeTolerance))
#define EXPECT_MENTIONS(text, ...) EXPECT_TRUE(::nines::test::mentions(text, {__VA_ARGS__}))
#define EXPECT_ERROR(statement, ...) EXPECT_TRUE(::nines::test::failsWith([&] { statement; }, {__VA_ARGS__}))
