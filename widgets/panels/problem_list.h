#pragma once

#include "widgets/document/document.h"

#include <QTableWidget>

namespace nines {

/// The document's problems. A click goes to the place. An unknown name has a button that defines it, and a cycle one
/// that gives it a start value.
class ProblemList : public QTableWidget {
    Q_OBJECT

public:
    explicit ProblemList(const Document& document);

Q_SIGNALS:
    void revealRequested(const nines::Location& location);
    void definitionRequested(const QString& name);
    void startRequested(const QString& parameter);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void addRemedy(int row, const QString& title, const char* name, const std::function<void()>& remedy);

    const Document& m_document;
};

} // namespace nines
