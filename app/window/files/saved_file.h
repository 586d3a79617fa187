#pragma once

#include "core/model/project.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace nines {

/// Tells one content of a file from another. Empty if the file cannot be read.
QByteArray fingerprintOf(const QString& path);

/// Says when a file may have changed, even if it is replaced, or removed and made again.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// An empty path ends the watch.
    void follow(const QString& path);

Q_SIGNALS:
    /// Comes once the writing has paused.
    void touched();

private:
    void look();

    QString m_path;
    QVariantList m_stamp;
    QFileSystemWatcher m_watcher;
    QTimer m_pause;
};

/// The project that was read, with the ids that its items have in `open`. A page that is open on an item then goes on
/// showing that item, however the file numbers it.
Project withIdsOf(const Project& open, Project read);

} // namespace nines
