#include "core/analysis/install.h"
#include "core/support/contract.h"

#include <QApplication>
#include <QTemporaryDir>

#include <gtest/gtest.h>
#include <sched.h>

#include <clocale>
#include <cstdarg>

#if __has_feature(thread_sanitizer)
extern "C" int __interceptor_clone(int (*child)(void*), void* stack, int flags, void* argument, ...);

/// QProcess lets a child share its parent's memory until `exec`, which the thread sanitizer does not survive.
extern "C" int clone(int (*child)(void*), void* stack, int flags, void* argument, ...) noexcept {
    std::va_list rest;
    va_start(rest, argument);
    int* const descriptor = va_arg(rest, int*);
    va_end(rest);
    return __interceptor_clone(child, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, descriptor, nullptr, nullptr);
}
#endif

int main(int argc, char** argv) {
    nines::installCatalogs();
    // No test may need a display, depend on the user's language, or touch the user's settings and recovery files.
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qputenv("NINES_CHECK_CONTRACTS", "1");
    nines::contract::areChecked = true;

    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    return RUN_ALL_TESTS();
}
