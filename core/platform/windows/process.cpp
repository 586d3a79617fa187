#include "core/platform/process.h"

#include <windows.h>
// It needs the types of the header above.
#include <shellapi.h>

#include <cstdlib>

namespace nines::platform {
namespace {

std::string utf8Of(std::wstring_view text) {
    std::string bytes(3 * text.size(), '\0');
    bytes.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), int(text.size()), bytes.data(), int(bytes.size()),
                                     nullptr, nullptr));
    return bytes;
}

std::wstring wideOf(std::string_view bytes) {
    std::wstring text(bytes.size(), L'\0');
    text.resize(MultiByteToWideChar(CP_UTF8, 0, bytes.data(), int(bytes.size()), text.data(), int(text.size())));
    return text;
}

/// The inverse of `CommandLineToArgvW`: backslashes are doubled only where a quotation mark follows them.
std::wstring quotedArgument(std::wstring_view word) {
    std::wstring text = L"\"";
    std::size_t backslashes = 0;
    for (const wchar_t character : word) {
        if (character == L'"')
            text.append(backslashes + 1, L'\\');
        backslashes = character == L'\\' ? backslashes + 1 : 0;
        text += character;
    }
    return text.append(backslashes, L'\\') + L'"';
}

BOOL WINAPI leaveToChild(DWORD /*event*/) {
    return TRUE;
}

} // namespace

std::vector<std::string> argumentsOf(int /*argc*/, char** /*argv*/) {
    // `argv` is in the local code page, which loses names such as λ.
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i)
        arguments.push_back(utf8Of(words[i]));
    LocalFree(static_cast<void*>(words));
    return arguments;
}

std::filesystem::path programPath() {
    constexpr DWORD longestPath = 32'768;
    std::wstring path(longestPath, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), longestPath));
    return path;
}

void replaceProcess(const std::filesystem::path& program, const std::vector<std::string>& arguments) {
    // Windows cannot replace a process, so this one waits and passes the status on.
    std::wstring line = quotedArgument(program.native());
    for (const std::string& argument : arguments)
        line += L' ' + quotedArgument(wideOf(argument));
    STARTUPINFOW start{.cb = sizeof(STARTUPINFOW),
                       .dwFlags = STARTF_USESTDHANDLES,
                       .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                       .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                       .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child{};
    if (CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start, &child) == 0)
        return;
    SetConsoleCtrlHandler(leaveToChild, TRUE);
    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD status = EXIT_FAILURE;
    GetExitCodeProcess(child.hProcess, &status);
    std::_Exit(int(status));
}

} // namespace nines::platform
