#pragma once

#include <QString>

#include <functional>

namespace nines::test {

/// Runs `action`, and types the path into the file dialog that it opens.
void answeringFileDialog(const QString& path, const std::function<void()>& action);

} // namespace nines::test
