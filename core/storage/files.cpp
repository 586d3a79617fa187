#include "core/storage/files.h"

#include "core/platform/file_system.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

#include <algorithm>
#include <bit>

namespace nines {
namespace {

/// Without a byte-order mark, wide text shows itself by the zero bytes of its ASCII characters.
std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    if (bytes.size() < 4 || (bytes[0] == 0) == (bytes[1] == 0))
        return bytes.startsWith(QByteArray(3, 0)) ? std::optional(QStringConverter::Utf32BE) : std::nullopt;
    if (bytes[0] == 0)
        return QStringConverter::Utf16BE;
    return bytes[2] == 0 && bytes[3] == 0 ? QStringConverter::Utf32LE : QStringConverter::Utf16LE;
}

QString fromWindows1252(const QByteArray& bytes) {
    // It is Latin-1 but for these, from 0x80.
    static constexpr QStringView extras = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (const int index = character.unicode() - 0x80; index >= 0 && index < extras.size())
            character = extras[index];
    }
    return text;
}

/// UTF-8 into which some characters were pasted from Windows-1252.
QString fromMixedText(const QByteArray& bytes) {
    QString text;
    for (qsizetype at = 0; at < bytes.size();) {
        const int length = std::clamp(std::countl_one(quint8(bytes[at])), 1, 4);
        const QByteArray sequence = bytes.mid(at, length);
        const bool isValid = sequence.isValidUtf8();
        text += isValid ? QString::fromUtf8(sequence) : fromWindows1252(sequence.left(1));
        at += isValid ? length : 1;
    }
    return text;
}

/// For bytes that are not valid UTF-8. `asUtf8` is what they give nonetheless.
QString fromCodePage(const QByteArray& bytes, const QString& asUtf8, const QByteArray& codePage) {
    // What calls itself Latin-1 is nearly always Windows-1252, as browsers assume too.
    if (!codePage.isEmpty() && !QStringConverter::encodingForName(codePage.constData())) {
        if (QStringDecoder named(codePage.constData()); named.isValid())
            return named(bytes);
    }
    const qsizetype invalid = asUtf8.count(QChar::ReplacementCharacter);
    const auto wide = std::ranges::count_if(asUtf8, [](QChar character) { return character.unicode() >= 0x80; });
    return wide - invalid > 2 * invalid ? fromMixedText(bytes) : fromWindows1252(bytes);
}

QString whyNotWritten(const QString& path, const QSaveFile& file) {
    const QFileInfo target(path);
    const QFileInfo folder(target.absolutePath());
    if (!folder.isDir())
        return Tr::tr("The folder %1 does not exist.").arg(QDir::toNativeSeparators(folder.filePath()));
    if (target.isDir())
        return Tr::tr("That is a folder. Give the name of a file.");
    if (file.error() == QFileDevice::ResourceError)
        return Tr::tr("The disk is full. Free some space, or save somewhere else.");
    if (!folder.isWritable() || (target.exists() && !target.isWritable()))
        return Tr::tr("The file or its folder is read-only. Save somewhere else.");
    return file.errorString() + '.';
}

std::filesystem::path nativePath(const QString& path) {
    return QFileInfo(path).filesystemFilePath();
}

bool syncToDisk(QFileDevice& file) {
    return file.flush() && platform::syncToDisk(file.handle());
}

bool overwrite(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    return file.open(QIODevice::ReadWrite) && file.write(bytes) == bytes.size() && file.resize(bytes.size()) &&
           syncToDisk(file);
}

} // namespace

QByteArray readFile(const QString& path) {
    const Location location = Location::inFile(path);
    QFile file(path);
    if (!file.exists())
        throw Error(Tr::tr("There is no such file."), location);
    if (QFileInfo(path).isDir())
        throw Error(Tr::tr("That is a folder. Give the name of a file."), location);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("The file cannot be read: %1.").arg(file.errorString()), location);

    // A pipe or a device tells no size, so the limit is also watched while reading.
    constexpr qint64 chunkSize = 1 << 20;
    QByteArray bytes;
    for (QByteArray chunk; file.size() <= largestFile && bytes.size() <= largestFile; bytes += chunk) {
        chunk = file.read(chunkSize);
        if (file.error() != QFileDevice::NoError)
            throw Error(Tr::tr("The file cannot be read: %1.").arg(file.errorString()), location);
        if (chunk.isEmpty())
            return bytes;
    }
    throw Error(Tr::tr("The file is larger than the limit of %1 MB.").arg(largestFile >> 20), location);
}

QString Includes::resolve(const QString& target, const QStringList& chain) {
    constexpr qsizetype deepestInclude = 20;
    constexpr int mostFiles = 10'000;
    const QFileInfo file(QFileInfo(chain.last()).dir(), target);
    if (!file.isFile())
        throw Error(
            Tr::tr("The included file “%1” does not exist. Put it beside this one, or correct its name.").arg(target));
    if (std::ranges::any_of(chain, [&](const QString& open) { return QFileInfo(open) == file; }))
        throw Error(Tr::tr("“%1” includes itself. Remove this include.").arg(target));
    m_bytes += file.size();
    if (chain.size() > deepestInclude || ++m_count > mostFiles || m_bytes > largestFile)
        throw Error(Tr::tr("The includes go more than 20 deep, or come to more than 10000 files or 512 MB."));
    return file.filePath();
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Qt 6.4 does not notice a failure in the flush inside `commit`, so the flush comes first.
    const bool isComplete = file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush();
    // Where the new file cannot take the old one's place, it stays beside it as a safe copy while that is overwritten.
    if (isComplete && !platform::inheritOwnership(file.handle(), nativePath(path)) && syncToDisk(file) &&
        overwrite(path, bytes))
        return;
    if (!isComplete || !file.commit())
        throw Error(Tr::tr("The file was not written. %1").arg(whyNotWritten(path, file)), Location::inFile(path));
}

bool isSameFile(const QString& first, const QString& second) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(nativePath(first), ignored) &&
           std::filesystem::equivalent(nativePath(first), nativePath(second), ignored);
}

QString decodeText(const QByteArray& bytes, const QByteArray& codePage) {
    const auto declared = wideEncoding(bytes);
    QStringDecoder decoder(declared.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (!declared && decoder.hasError())
        text = fromCodePage(bytes, text, codePage);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    if (text.contains('\r'))
        text.replace("\r\n", "\n").replace('\r', '\n');
    return text;
}

} // namespace nines
