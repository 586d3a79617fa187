#include "app/window/files/notices.h"

#include "widgets/controls/banner.h"
#include "widgets/controls/messages.h"

#include <QBoxLayout>
#include <QPushButton>

namespace nines {

Notices::Notices(FileController& files, const QStringList& importSummary) : m_files(files), m_recovery(new Banner) {
    auto* remarks = new Banner;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_recovery);
    layout->addWidget(createFileBanner(files));
    layout->addWidget(remarks);

    m_recovery->setObjectName("recovery");
    const auto recover = [this] {
        if (isStillOrphaned())
            m_files.recover(m_orphan);
    };
    m_recovery->addButton(Tr::tr("Recover"), "recover", recover)->setDefault(true);
    m_recovery->addButton(Tr::tr("Discard"), "discard-recovery", [this] {
        if (isStillOrphaned())
            Recovery(m_orphan.key).drop();
        offerRecovery();
    });
    m_recovery->addButton(Tr::tr("Later"), "postpone-recovery", [this] { m_recovery->hide(); });
    offerRecovery();

    remarks->setObjectName("import-summary");
    if (importSummary.size() > 1) {
        remarks->addButton(Tr::tr("Show all %1").arg(importSummary.size()), "show-summary", [this, importSummary] {
            showRemarks(this, Tr::tr("The file was imported, with these remarks."), importSummary);
        });
    }
    remarks->addButton(Tr::tr("Dismiss"), "dismiss-summary", [remarks] { remarks->hide(); });
    remarks->say(importSummary.value(0), &Theme::warning);
}

Banner* Notices::createFileBanner(FileController& files) {
    using State = Session::FileState;
    auto* banner = new Banner;
    banner->setObjectName("file-changed");
    QPushButton* reload = banner->addButton(Tr::tr("Reload"), "reload", [&files] { files.reload(); });
    banner->addButton(Tr::tr("Save &as…").remove('&'), "save-elsewhere", [&files] { files.saveAs(); });
    banner->addButton(Tr::tr("Later"), "postpone-reload", [banner] { banner->hide(); });
    const auto follow = [banner, reload, &session = files.session()] {
        const QString name = session.origin().shownName();
        QString text;
        if (session.fileState() == State::Changed)
            text = Tr::tr("“%1” was changed outside this window. Reload it, or keep both versions by saving this one "
                          "under another name.")
                       .arg(name);
        else if (session.fileState() == State::Unreadable)
            text =
                Tr::tr("“%1” was changed outside this window, and cannot be read. %2").arg(name, session.fileFault());
        else if (session.fileState() == State::Missing)
            text = Tr::tr("The file of “%1” was deleted or moved. Save to keep the project.").arg(name);
        reload->setVisible(session.fileState() == State::Changed);
        if (text != banner->accessibleName())
            banner->say(text, &Theme::warning);
    };
    connect(&files.session(), &Session::statusChanged, banner, follow);
    follow();
    return banner;
}

bool Notices::isStillOrphaned() {
    if (Recovery::isOrphan(m_orphan.key))
        return true;
    Q_EMIT m_files.message(Tr::tr("Another window has already recovered or discarded that work."));
    offerRecovery();
    return false;
}

void Notices::offerRecovery() {
    m_orphan = Recovery::orphans().value(0);
    if (m_orphan.key.isEmpty()) {
        m_recovery->hide();
        return;
    }
    const QString name = m_orphan.origin.shownName();
    m_recovery->say(Tr::tr("Nines stopped before “%1” was saved. The changes up to %2 can be recovered.")
                        .arg(name, QLocale().toString(m_orphan.time, QLocale::ShortFormat)));
}

} // namespace nines
