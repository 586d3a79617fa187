#pragma once

#include <QByteArray>
#include <QStringList>

namespace nines::data {

struct PlainMatlabFile {
    QByteArray bytes;
    QStringList objects; ///< the names of those that were taken out
};

/// A file of versions 5 to 7 without its objects (tables, strings, dates) and the internal block that holds their
/// contents, which matio takes for damage and for data. Throws if the file stops short, which matio does not notice.
/// Other versions come back as they are.
PlainMatlabFile withoutMatlabObjects(const QByteArray& file);

} // namespace nines::data
