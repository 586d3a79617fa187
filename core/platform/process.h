#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace nines::platform {

/// The words after the program's name, in UTF-8.
std::vector<std::string> argumentsOf(int argc, char** argv);

/// The file of the running program, with links followed.
std::filesystem::path programPath();

/// Lets another program take the place of this one, with its streams and its exit status. Returns only if it cannot.
void replaceProcess(const std::filesystem::path& program, const std::vector<std::string>& arguments);

} // namespace nines::platform
