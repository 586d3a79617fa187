#include "core/io/data/options.h"

#include <QRegularExpression>

namespace nines::data {

QString namedRole(const Properties& options, const QString& title) {
    for (const QString& given : options.list(option::column)) {
        if (isTitled(title, given.section(u'=', 0, -2)))
            return given.section(u'=', -1).trimmed().toLower();
    }
    return {};
}

bool isTitled(const QString& title, const QString& typed) {
    static const QRegularExpression unit(R"( \((s|min|h|d|y)\)$)");
    const QStringList names = QStringList{title, QString(title).remove(unit)} + title.split(" + ");
    return names.contains(typed.simplified(), Qt::CaseInsensitive);
}

} // namespace nines::data
