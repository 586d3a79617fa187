#include "core/support/error.h"

#include "core/support/tr.h"

namespace nines {

Location Location::inFile(const QString& path, qint64 line) {
    return {.description = line > 0 ? Tr::tr("%1, line %2").arg(path, QString::number(line)) : path};
}

Location Location::ofParameter(const QString& name) {
    return {.description = Tr::tr("parameter “%1”").arg(name), .parameter = name};
}

Error::Error(QString cause, Location location)
    : m_cause(std::move(cause)), m_location(std::move(location)), m_what(message().toUtf8()) {}

QString Error::message() const {
    return m_location.description.isEmpty() ? m_cause : m_location.description + ": " + m_cause;
}

void Error::locate(const Location& location) {
    if (!m_location.description.isEmpty())
        return;
    m_location = location;
    m_what = message().toUtf8();
}

} // namespace nines
