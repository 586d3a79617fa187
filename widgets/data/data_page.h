#pragma once

#include "widgets/document.h"

#include <QWidget>

class QLabel;

namespace nines {

class DataView;

/// A data set as an editable table, with what it holds in words and the analyses that can be made of it.
class DataPage : public QWidget {
    Q_OBJECT

public:
    DataPage(Document& document, Id dataSet, QWidget* parent = nullptr);

Q_SIGNALS:
    /// The user asked for an analysis of the data, which is now in the project.
    void openRequested(nines::Id analysis);

private:
    void refresh();
    void analyse(const QString& kind);

    Document& m_document;
    Id m_dataSet;
    DataView* m_view;
    QLabel* m_summary;
};

} // namespace nines
