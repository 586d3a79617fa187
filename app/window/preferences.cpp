#include "app/window/preferences.h"

#include <QFileInfo>
#include <QSettings>

namespace nines {

QVariant preference(const QString& key, const QVariant& fallback) {
    return QSettings("nines", "nines").value(key, fallback);
}

void setPreference(const QString& key, const QVariant& value) {
    QSettings("nines", "nines").setValue(key, value);
}

QStringList recentFiles() {
    QStringList paths = preference("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentFile(const QString& path) {
    constexpr int mostRecentFiles = 8;
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    paths.removeDuplicates();
    setPreference("recent", paths.mid(0, mostRecentFiles));
}

} // namespace nines
