#include "app/window/files/session.h"

#include "core/io/formats.h"

#include <QFileInfo>

namespace nines {

Session::Session(Project project, Origin origin, const QString& recoveryKey, QObject* parent)
    : QObject(parent), m_document(std::move(project)), m_origin(std::move(origin)), m_recovery(recoveryKey) {
    constexpr int autosaveAfterMs = 1000;
    if (!recoveryKey.isEmpty())
        m_document.undoStack().resetClean();
    m_autosave.setSingleShot(true);
    connect(&m_autosave, &QTimer::timeout, this, &Session::autosave);
    connect(&m_document, &Document::changed, this, [this] {
        if (!m_autosave.isActive())
            m_autosave.start(autosaveAfterMs);
    });
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &Session::statusChanged);
}

void Session::saveAs(const QString& path) {
    saveProject(m_document.project(), path);
    m_origin = {projectNameOf(path), QFileInfo(path).absoluteFilePath()};
    m_document.undoStack().setClean();
    m_recovery.drop();
    Q_EMIT statusChanged();
}

void Session::autosave() {
    if (isModified())
        m_recovery.keep(m_document.project(), m_origin, [this](const Error& e) { Q_EMIT autosaveFailed(e.message()); });
    else
        m_recovery.drop();
}

QString projectNameOf(const QString& path) {
    const QString name = QFileInfo(path).completeBaseName();
    return name.endsWith(".nines", Qt::CaseInsensitive) ? QFileInfo(name).completeBaseName() : name;
}

} // namespace nines
