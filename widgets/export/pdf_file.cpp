#include "widgets/export/pdf_file.h"

#include "widgets/export/picture.h"

namespace nines {

PdfFile::PdfFile(const QString& title) {
    m_buffer.open(QIODevice::WriteOnly);
    m_writer.setTitle(title);
    m_writer.setCreator("Nines");
    m_writer.setResolution(pixelsPerInch);
}

QPainter& PdfFile::addPage(const QPageSize& size) {
    m_writer.setPageSize(size);
    m_writer.setPageMargins({});
    if (m_painter.isActive())
        m_writer.newPage();
    else
        m_painter.begin(&m_writer);
    return m_painter;
}

QByteArray PdfFile::finish() {
    m_painter.end();
    return m_buffer.data();
}

} // namespace nines
