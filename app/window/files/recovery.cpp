#include "app/window/files/recovery.h"

#include "app/window/files/saved_file.h"
#include "core/io/formats.h"
#include "core/support/pool.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace nines {
namespace {

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/nines/recovery";
}

/// A lock is stale once its process has gone, however young or old it is.
bool take(QLockFile& lock) {
    lock.setStaleLockTime(0);
    return lock.tryLock();
}

Origin originOf(const QFileInfo& copy) {
    const QSettings note(copy.dir().filePath(copy.baseName() + ".origin"), QSettings::IniFormat);
    Origin origin{note.value("name").toString(), note.value("path").toString(),
                  note.value("fingerprint").toByteArray()};
    // Earlier versions noted none.
    if (origin.fingerprint.isEmpty() && QFileInfo(origin.path).lastModified() <= copy.lastModified())
        origin.fingerprint = fingerprintOf(origin.path);
    return origin;
}

} // namespace

QList<Recovery::Orphan> Recovery::orphans() {
    QList<Orphan> found;
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.nines"}, QDir::Files, QDir::Time)) {
        if (isOrphan(copy.baseName()))
            found << Orphan{copy.baseName(), copy.filePath(), originOf(copy), copy.lastModified()};
    }
    return found;
}

bool Recovery::isOrphan(const QString& key) {
    QLockFile lock(recoveryFolder().filePath(key + ".lock"));
    return take(lock) && recoveryFolder().exists(key + ".nines");
}

Recovery::Recovery(const QString& key) : m_stem(recoveryFolder().filePath(key)) {
    m_writer.setMaxThreadCount(1);
    if (key.isEmpty() || !take(m_lock.emplace(m_stem + ".lock"))) {
        m_stem = recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128));
        m_lock.emplace(m_stem + ".lock");
    }
}

Recovery::~Recovery() {
    drop();
    m_writer.waitForDone();
}

void Recovery::keep(const Project& project, const Origin& origin, const std::function<void(const Error&)>& failed) {
    if (!m_lock->isLocked() && recoveryFolder().mkpath("."))
        take(*m_lock);
    m_writer.clear();
    startOn(m_writer, [stem = m_stem, project, origin, failed] {
        QSettings note(stem + ".origin", QSettings::IniFormat);
        note.setValue("name", origin.name);
        note.setValue("path", origin.path);
        note.setValue("fingerprint", origin.fingerprint);
        note.sync();
        try {
            saveProject(project, stem + ".nines");
        } catch (const Error& error) {
            failed(error);
        }
    });
}

void Recovery::drop() {
    m_writer.clear();
    startOn(m_writer, [stem = m_stem] {
        QFile::remove(stem + ".nines");
        QFile::remove(stem + ".origin");
    });
}

} // namespace nines
