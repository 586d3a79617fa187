#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace nines {

/// A PDF file in the making, without margins, whose painter works in the pixels of pictures. It stays on one thread.
class PdfFile : public QObject {
public:
    explicit PdfFile(const QString& title);

    QPainter& addPage(const QPageSize& size);
    QByteArray finish();

private:
    QBuffer m_buffer;
    QPdfWriter m_writer{&m_buffer};
    QPainter m_painter;
};

} // namespace nines
