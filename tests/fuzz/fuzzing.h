#pragma once

#include <QStringList>

#include <cstddef>
#include <cstdint>

namespace nines::test {

QByteArray bytesOf(const std::uint8_t* data, std::size_t size);

/// Has the format read the bytes, and checks the project that comes of them. A refusal is a right answer; a crash, a
/// hang, or any exception but `Error` is a finding. Returns what libFuzzer expects.
int fuzzFormat(const char* formatId, const QByteArray& bytes);
/// Likewise, where the input is cut at its "=====" lines into the files of one model.
int fuzzFiles(const char* formatId, const QByteArray& bytes);

/// No mutation of a zip archive passes its checksums, so an input that is not one is cut at its "=====" lines and
/// packed as these entries.
QByteArray asArchive(const QByteArray& input, const QStringList& entryNames);

} // namespace nines::test
