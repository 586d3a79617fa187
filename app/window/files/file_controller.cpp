#include "app/window/files/file_controller.h"

#include "app/common/examples.h"
#include "app/window/files/file_dialogs.h"
#include "app/window/preferences.h"
#include "core/drawing/layout/layout.h"
#include "core/io/project/project_file.h"
#include "core/model/edits.h"
#include "widgets/controls/messages.h"
#include "widgets/data/import.h"

#include <QApplication>
#include <QFileInfo>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QUrl>

namespace nines {
namespace {

QStringList localFilesIn(const QMimeData& mime) {
    QStringList paths;
    for (const QUrl& url : mime.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

FileController::FileController(QWidget* window) : m_window(window), m_session(createSession({})) {
    connect(&m_opening, &BackgroundTask::runningChanged, this, &FileController::openingChanged);
    const auto report = [this](const Error& error) {
        showFailure(m_window, Tr::tr("The file could not be opened."), error.message());
    };
    connect(&m_opening, &BackgroundTask::failed, this, report);
}

void FileController::startProject(const QString& notation) {
    Project project;
    if (!notation.isEmpty())
        addModel(project, notation);
    if (confirmClosing())
        replaceSession(createSession(project));
}

void FileController::startExample(const QString& name) {
    Project project = openTranslatedExample(name);
    completeLayout(project);
    if (confirmClosing())
        replaceSession(createSession(project, {.name = name}));
}

void FileController::open(const QStringList& paths) {
    QStringList dataFiles;
    QStringList others;
    for (const QString& path : paths)
        (isDataFile(path) ? dataFiles : others) << path;
    const auto importData = [this, dataFiles] {
        if (!dataFiles.isEmpty())
            Q_EMIT dataImported(importDataFiles(m_session->document(), dataFiles, m_window));
    };
    if (others.isEmpty()) {
        importData();
        return;
    }
    // The question about unsaved work waits until the file has proved good.
    load(others, [this, path = others.first(), importData](const Opened& opened, const QByteArray& fingerprint) {
        const bool wasModified = m_session->isModified();
        if (!confirmClosing())
            return;

        const QString home = opened.isNative ? QFileInfo(path).absoluteFilePath() : QString();
        if (wasModified && !m_session->isModified() && m_session->origin().path == home)
            return; // It has just been saved over what was read, so it is open already.
        addRecentFile(path);
        replaceSession(createSession(opened.project, {projectNameOf(path), home, fingerprint}), opened.summary);
        importData();
    });
}

void FileController::recover(const Recovery::Orphan& orphan) {
    load({orphan.copyPath}, [this, orphan](const Opened& opened, const QByteArray& /*fingerprint*/) {
        if (confirmClosing())
            replaceSession(createSession(opened.project, orphan.origin, orphan.key));
    });
}

bool FileController::canTake(const QMimeData& mime) {
    return mime.hasUrls() ? !localFilesIn(mime).isEmpty() : mime.hasText();
}

void FileController::take(const QMimeData& mime) {
    // Dialogs wait until the drop has ended, or they would hold up the application that it came from.
    QTimer::singleShot(0, this, [this, paths = localFilesIn(mime), text = mime.text()] {
        if (!paths.isEmpty())
            open(paths);
        else if (text.trimmed().isEmpty())
            Q_EMIT message(Tr::tr("The clipboard holds no files and no table."));
        else
            Q_EMIT dataImported(importDataText(m_session->document(), text, m_window));
    });
}

bool FileController::save() {
    return m_session->origin().path.isEmpty() ? saveAs() : saveTo(m_session->origin().path);
}

bool FileController::saveAs() {
    const Origin& origin = m_session->origin();
    std::vector<const Format*> offered = {&projectArchiveFormat(), &projectJsonFormat()};
    if (origin.path.endsWith(".json"))
        std::ranges::reverse(offered);
    const QString path = askPathToWrite(m_window, Tr::tr("Save as"), origin.shownName(), offered);
    return !path.isEmpty() && saveTo(path);
}

bool FileController::confirmClosing() {
    commitTyping();
    if (!m_session->isModified())
        return true;
    QMessageBox box(QMessageBox::Question, "Nines", Tr::tr("Save the changes to this project?"),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box.setInformativeText(Tr::tr("They will be lost if you do not."));
    const int answer = box.exec();
    return answer == QMessageBox::Save ? save() : answer == QMessageBox::Discard;
}

void FileController::reload() {
    commitTyping();
    try {
        m_session->reload();
    } catch (const Error& error) {
        showFailure(m_window, Tr::tr("The file could not be opened."), error.message());
    }
}

void FileController::load(const QStringList& paths,
                          const std::function<void(const Opened&, const QByteArray&)>& adopt) {
    const auto read = [paths](const Job& /*job*/) {
        const QByteArray fingerprint = fingerprintOf(paths.first());
        Opened opened = openFiles(paths);
        completeLayout(opened.project);
        return std::pair(opened, fingerprint);
    };
    m_opening.start(read, [adopt](const auto& file) { adopt(file.first, file.second); });
}

Session* FileController::createSession(const Project& project, const Origin& origin, const QString& recoveryKey) {
    auto* session = new Session(project, origin, recoveryKey, *m_window, this);
    connect(session, &Session::reloaded, this, [this, session] {
        Q_EMIT message(Tr::tr("“%1” was changed outside this window, and has been reloaded. Undo brings back what was "
                              "here.")
                           .arg(session->origin().shownName()));
    });
    return session;
}

void FileController::replaceSession(Session* session, const QStringList& summary) {
    Session* old = std::exchange(m_session, session);
    Q_EMIT sessionReplaced(summary);
    old->deleteLater();
}

bool FileController::saveTo(const QString& path) {
    commitTyping();
    return m_session->wouldOverwriteChanges(path) ? resolveConflict(path) : write(path);
}

bool FileController::resolveConflict(const QString& path) {
    if (!m_session->hasEdits()) {
        try {
            m_session->reload();
            return true;
        } catch (const Error&) { // NOLINT(bugprone-empty-catch): the question below covers a damaged file too
        }
    }
    QMessageBox box(QMessageBox::Warning, "Nines",
                    Tr::tr("“%1” was changed outside this window.").arg(QFileInfo(path).fileName()),
                    QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(Tr::tr("Overwriting it loses those changes. To keep both versions, save yours under "
                                  "another name."));
    QPushButton* elsewhere = box.addButton(Tr::tr("Save &as…"), QMessageBox::AcceptRole);
    const QPushButton* theirs = box.addButton(Tr::tr("Reload"), QMessageBox::ActionRole);
    const QPushButton* mine = box.addButton(Tr::tr("Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    if (box.clickedButton() == theirs)
        reload(); // The user's version is then only in the undo history, so the window must not close yet.
    return box.clickedButton() == elsewhere ? saveAs() : box.clickedButton() == mine && write(path);
}

bool FileController::write(const QString& path) {
    try {
        m_session->saveAs(path);
    } catch (const Error& error) {
        showFailure(m_window, Tr::tr("The project was not saved."),
                    error.message() + "\n\n" +
                        Tr::tr("Your work is still open. Use “Save as” to put it somewhere else."));
        return false;
    }
    addRecentFile(path);
    Q_EMIT message(Tr::tr("Saved as %1").arg(QFileInfo(path).fileName()));
    return true;
}

void commitTyping() {
    const QPointer<QWidget> typing = QApplication::focusWidget();
    if (!qobject_cast<QLineEdit*>(typing) && !qobject_cast<QPlainTextEdit*>(typing))
        return;
    typing->clearFocus();
    if (typing && typing->isVisible())
        typing->setFocus();
}

} // namespace nines
