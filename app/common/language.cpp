#include "app/common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace nines {

QString installLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));

    const QString wanted = (code.isEmpty() ? QLocale().uiLanguages().value(0) : code).left(2);
    const auto install = [&](const QString& catalogue, const QString& folder) {
        auto* translator = new QTranslator(application);
        return translator->load(catalogue + '_' + wanted, folder) && QCoreApplication::installTranslator(translator);
    };
    if (!install("nines", ":/i18n"))
        return "en";
    install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    return wanted;
}

} // namespace nines
