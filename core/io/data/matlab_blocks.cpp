#include "core/io/data/matlab_blocks.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <QBuffer>
#include <QtEndian>

#include <quaziodevice.h>

#include <optional>

namespace nines::data {
namespace {

// From MathWorks' “MAT-File Format”, level 5.
constexpr qsizetype matHeaderSize = 128;
constexpr qsizetype subsystemOffsetAt = 116;
constexpr qsizetype tagSize = 8;
constexpr quint32 compressedType = 15;
constexpr quint32 opaqueClass = 17;

/// 0 beyond the end.
template <class Word>
Word wordAt(const QByteArray& bytes, qsizetype at, bool isLittleEndian) {
    if (at + qsizetype(sizeof(Word)) > bytes.size())
        return 0;
    return isLittleEndian ? qFromLittleEndian<Word>(bytes.constData() + at)
                          : qFromBigEndian<Word>(bytes.constData() + at);
}

/// Enough of an element to hold its class and its name.
QByteArray headOf(const QByteArray& element, bool isLittleEndian) {
    constexpr qsizetype enough = 128;
    if (wordAt<quint32>(element, 0, isLittleEndian) != compressedType)
        return element.left(enough);
    QByteArray packed = element.mid(tagSize);
    QBuffer buffer(&packed);
    buffer.open(QIODevice::ReadOnly);
    QuaZIODevice inflater(&buffer);
    return inflater.open(QIODevice::ReadOnly | QIODevice::Unbuffered) ? inflater.read(enough) : QByteArray();
}

/// An object has its name right after its flags, where an array has its dimensions.
std::optional<QString> objectName(const QByteArray& head, bool isLittleEndian) {
    constexpr qsizetype flagsAt = 2 * tagSize;
    constexpr qsizetype nameAt = 3 * tagSize;
    if ((wordAt<quint32>(head, flagsAt, isLittleEndian) & 0xffU) != opaqueClass)
        return std::nullopt;
    // Up to four bytes are packed into the tag.
    const quint32 packedSize = wordAt<quint32>(head, nameAt, isLittleEndian) >> 16U;
    return QString::fromUtf8(packedSize > 0
                                 ? head.mid(nameAt + 4, packedSize)
                                 : head.mid(nameAt + tagSize, wordAt<quint32>(head, nameAt + 4, isLittleEndian)));
}

} // namespace

PlainMatlabFile withoutMatlabObjects(const QByteArray& file) {
    if (!file.startsWith("MATLAB 5"))
        return {file, {}};
    const bool isLittleEndian = file.mid(matHeaderSize - 2, 1) == "I";
    const auto subsystem = wordAt<quint64>(file, subsystemOffsetAt, isLittleEndian);
    PlainMatlabFile plain{file.left(matHeaderSize), {}};
    qint64 at = matHeaderSize;
    while (at + tagSize <= file.size()) {
        const qint64 size = tagSize + wordAt<quint32>(file, at + 4, isLittleEndian);
        const QByteArray element = file.mid(at, size);
        if (const std::optional<QString> name = objectName(headOf(element, isLittleEndian), isLittleEndian))
            plain.objects << *name;
        else if (quint64(at) != subsystem)
            plain.bytes += element;
        at += size;
    }
    if (at != file.size())
        throw Error(Tr::tr("The MATLAB file is cut short: it is truncated at byte %1. Save or copy it again.")
                        .arg(file.size()));
    return plain;
}

} // namespace nines::data
