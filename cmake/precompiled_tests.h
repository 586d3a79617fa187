// The library headers that nearly every test includes.
#include "precompiled_widgets.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <gmock/gmock.h>
#include <gtest/gtest.h>
