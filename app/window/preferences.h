#pragma once

#include <QVariant>

// What the window remembers from one run to the next.
namespace nines {

QVariant preference(const QString& key, const QVariant& fallback = {});
void setPreference(const QString& key, const QVariant& value);

/// The latest first, without those that no longer exist.
QStringList recentFiles();
void addRecentFile(const QString& path);

} // namespace nines
