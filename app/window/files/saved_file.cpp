#include "app/window/files/saved_file.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>
#include <QGuiApplication>

namespace nines {

QByteArray fingerprintOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    // Reading a pipe would use it up.
    const bool isRead = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return isRead ? hash.result().toHex() : QByteArray();
}

FileWatch::FileWatch() {
    constexpr int pauseMs = 200;
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMs);
    connect(&m_pause, &QTimer::timeout, this, &FileWatch::look);
    const auto lookSoon = [this] {
        if (!m_pause.isActive())
            m_pause.start();
    };
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, lookSoon);
    // A network drive tells nothing of what other computers write.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, lookSoon);
}

void FileWatch::follow(const QString& path) {
    m_path = path;
    m_stamp.clear();
    m_pause.start(); // It may have changed since it was read.
}

void FileWatch::look() {
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    if (m_path.isEmpty())
        return;
    const QFileInfo file(m_path);
    for (const QString& path : {m_path, file.absolutePath()}) {
        if (QFileInfo::exists(path))
            m_watcher.addPath(path);
    }
    const QVariantList stamp = {file.size(), file.lastModified(), file.metadataChangeTime()};
    if (std::exchange(m_stamp, stamp) != stamp)
        Q_EMIT touched();
}

Project withIdsOf(const Project& open, Project read) {
    Id fresh = std::max(open.nextId(), read.nextId());
    QHash<Id, Id> renumbered;
    const auto renumber = [&](auto& items, const auto& openItems, auto areAlike) {
        const QStringList names = namesOf(items);
        for (auto& item : items) {
            const auto* known = find(openItems, item.name);
            if (const auto* renamed = find(openItems, item.id); !known && renamed && !names.contains(renamed->name))
                known = renamed;
            const Id id = known && areAlike(*known, item) ? known->id : item.id >= open.nextId() ? item.id : fresh++;
            renumbered.insert(std::exchange(item.id, id), id);
        }
    };
    renumber(read.models, open.models, [](const Model& a, const Model& b) { return a.notation == b.notation; });
    renumber(read.dataSets, open.dataSets, [](const DataSet&, const DataSet&) { return true; });
    renumber(read.analyses, open.analyses,
             [](const SavedAnalysis& a, const SavedAnalysis& b) { return a.kind == b.kind; });
    for (ReportSection& section : read.report)
        section.item = renumbered.value(section.item, section.item);
    return read;
}

} // namespace nines
