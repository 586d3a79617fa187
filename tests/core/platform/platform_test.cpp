// These need no Qt, so that packaging/check-windows can run them too.

#include "core/platform/file_system.h"
#include "core/platform/memory.h"
#include "core/platform/process.h"
#include "core/platform/terminal.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <random>

namespace nines::platform {
namespace {

namespace fs = std::filesystem;

TEST(Pages, ComeZeroedAndCountAsResidentUntilReleased) {
    constexpr std::size_t bytes = (64 << 20) + 1;
    const std::size_t before = residentMemory();
    auto* memory = static_cast<char*>(allocatePages(bytes));
    EXPECT_EQ(memory[0] + memory[bytes - 1], 0);
    std::fill_n(memory, bytes, 1);
    const std::size_t held = residentMemory();
    EXPECT_GT(held, before + bytes / 2);
    EXPECT_LT(held, physicalMemory());
    releasePages(memory, bytes);
    EXPECT_LT(residentMemory(), held - bytes / 2);
}

TEST(Pages, AreRefusedBeyondTheAddressSpace) {
    EXPECT_THROW(allocatePages(std::size_t(1) << 60), std::bad_alloc);
}

TEST(FileSystem, ANewFileCannotStandInForOneWithTwoNames) {
    const fs::path folder = fs::temp_directory_path() / ("nines" + std::to_string(std::random_device()()));
    fs::create_directory(folder);
    std::FILE* fresh = std::fopen((folder / "fresh").string().c_str(), "w");
    ASSERT_NE(fresh, nullptr);
    EXPECT_TRUE(syncToDisk(fileno(fresh)));
    EXPECT_TRUE(inheritOwnership(fileno(fresh), folder / "absent"));
    std::ofstream(folder / "old") << "text";
    fs::create_hard_link(folder / "old", folder / "alias");
    EXPECT_FALSE(inheritOwnership(fileno(fresh), folder / "old"));
    std::fclose(fresh);
    fs::remove_all(folder);
}

class Process : public testing::Test {
protected:
    Process() { GTEST_FLAG_SET(death_test_style, "threadsafe"); }

    static constexpr int success = 7;
    const std::vector<std::string> awkwardWords = {"two words", "", "λ_DCK=\"1 h\"", "C:\\folder\\", "a\\\"b"};
};

TEST_F(Process, HandsOverItsArgumentsAndTakesTheStatus) {
    std::vector<std::string> words = awkwardWords;
    words.insert(words.begin(), "--gtest_filter=Process.AsAChildChecksItsArguments");
    EXPECT_EXIT(replaceProcess(programPath(), words), testing::ExitedWithCode(success), "");
}

TEST_F(Process, AsAChildChecksItsArguments) {
    std::vector<std::string> given = testing::internal::GetArgvs();
    std::vector<char*> argv;
    for (std::string& word : given)
        argv.push_back(word.data());
    const std::vector<std::string> words = argumentsOf(int(argv.size()), argv.data());
    ASSERT_FALSE(words.empty());
    std::_Exit(std::vector(words.begin() + 1, words.end()) == awkwardWords ? success : 1);
}

TEST_F(Process, GoesOnIfTheOtherProgramIsMissing) {
    const auto attempt = [] {
        replaceProcess(programPath().parent_path() / "absent", {});
        std::_Exit(success);
    };
    EXPECT_EXIT(attempt(), testing::ExitedWithCode(success), "");
}

TEST_F(Process, SurvivesOneInterruptAndWritesUtf8ToAFile) {
    const auto interrupted = [] {
        static volatile std::sig_atomic_t wasCalled = 0;
        prepareTerminal();
        onFirstInterrupt([] { wasCalled = 1; });
        std::raise(SIGINT);
        std::fputs("λ is cancelled", stderr);
        std::fflush(stderr);
        std::_Exit(wasCalled == 1 && errorTerminalWidth() == 0 ? success : 1);
    };
    EXPECT_EXIT(interrupted(), testing::ExitedWithCode(success), "λ is cancelled");
}

} // namespace
} // namespace nines::platform
