#include "app/window/files/session.h"

#include "core/drawing/layout/layout.h"
#include "core/io/formats.h"
#include "widgets/document/draft.h"

#include <QApplication>
#include <QFileInfo>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace nines {

Session::Session(Project project, Origin origin, const QString& recoveryKey, const QWidget& window, QObject* parent)
    : QObject(parent), m_window(window), m_document(std::move(project)), m_origin(std::move(origin)),
      m_recovery(recoveryKey) {
    if (!recoveryKey.isEmpty())
        m_document.undoStack().resetClean();
    m_autosave.setSingleShot(true);
    connect(&m_autosave, &QTimer::timeout, this, &Session::autosave);
    connect(&m_document, &Document::changed, this, &Session::scheduleAutosave);
    connect(qApp, &QApplication::focusChanged, &m_autosave, [this](QWidget* /*old*/, QWidget* now) {
        if (const auto* line = qobject_cast<QLineEdit*>(now))
            connect(line, &QLineEdit::textChanged, this, &Session::scheduleAutosave, Qt::UniqueConnection);
        if (const auto* paragraph = qobject_cast<QPlainTextEdit*>(now))
            connect(paragraph, &QPlainTextEdit::textChanged, this, &Session::scheduleAutosave, Qt::UniqueConnection);
        scheduleAutosave();
    });
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &Session::statusChanged);
    connect(&m_watch, &FileWatch::touched, this, &Session::checkFile);
    m_watch.follow(m_origin.path);
}

bool Session::hasEdits() {
    return !m_document.undoStack().isClean() || projectWithDraft(m_document, m_window) != m_document.project();
}

bool Session::wouldOverwriteChanges(const QString& path) const {
    const QFileInfo file(path);
    return file.isFile() && file == QFileInfo(m_origin.path) && fingerprintOf(path) != m_origin.fingerprint;
}

void Session::saveAs(const QString& path) {
    saveProject(m_document.project(), path);
    m_origin = {projectNameOf(path), QFileInfo(path).absoluteFilePath(), fingerprintOf(path)};
    m_watch.follow(m_origin.path);
    m_document.undoStack().setClean();
    setFileState(FileState::Same);
    autosave();
}

void Session::reload() {
    const Version version = readVersion({.path = m_origin.path});
    if (!version.project)
        throw Error(version.fault);
    adopt(version);
}

/// The fingerprint comes first, so that a change in between is noticed again rather than missed.
Session::Version Session::readVersion(const Origin& origin) {
    Version version{.fingerprint = fingerprintOf(origin.path)};
    if (!version.fingerprint.isEmpty() && version.fingerprint == origin.fingerprint)
        return version;
    try {
        Opened opened = openFiles({origin.path});
        if (!opened.isNative)
            throw Error(Tr::tr("It is no longer a Nines project."), Location::inFile(origin.path));
        completeLayout(opened.project);
        version.project = opened.project;
    } catch (const Error& error) {
        version.fault = error.message();
    }
    return version;
}

void Session::checkFile() {
    if (!QFileInfo(m_origin.path).isFile()) {
        setFileState(FileState::Missing);
        return;
    }
    const auto judge = [this, asked = m_origin](const Version& version) {
        if (asked != m_origin)
            return; // It has been saved since.
        m_fileFault = version.fault;
        // A dialog may be about the very things that a reload would replace.
        if (version.project && !hasEdits() && !QApplication::activeModalWidget())
            adopt(version);
        else if (version.project)
            setFileState(FileState::Changed);
        else
            setFileState(version.fault.isEmpty() ? FileState::Same : FileState::Unreadable);
    };
    m_checking.start([origin = m_origin](const Job& /*job*/) { return readVersion(origin); }, judge);
}

void Session::adopt(const Version& version) {
    m_document.replace(Tr::tr("Reload"), withIdsOf(m_document.project(), *version.project));
    m_origin.fingerprint = version.fingerprint;
    m_document.undoStack().setClean();
    setFileState(FileState::Same);
    Q_EMIT reloaded();
}

void Session::setFileState(FileState state) {
    m_fileState = state;
    scheduleAutosave();
    Q_EMIT statusChanged();
}

void Session::scheduleAutosave() {
    constexpr int autosaveAfterMs = 1000;
    if (!m_autosave.isActive())
        m_autosave.start(autosaveAfterMs);
}

void Session::autosave() {
    const Project draft = projectWithDraft(m_document, m_window);
    const auto unsaved = isModified() || draft != m_document.project() ? std::optional(draft) : std::nullopt;
    if (!unsaved)
        m_recovery.drop();
    else if (unsaved != m_kept)
        m_recovery.keep(draft, m_origin, [this](const Error& e) { Q_EMIT autosaveFailed(e.message()); });
    m_kept = unsaved;
}

QString projectNameOf(const QString& path) {
    const QString name = QFileInfo(path).completeBaseName();
    return name.endsWith(".nines", Qt::CaseInsensitive) ? QFileInfo(name).completeBaseName() : name;
}

} // namespace nines
