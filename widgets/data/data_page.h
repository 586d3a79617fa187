#pragma once

#include "widgets/document/document.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace nines {

struct Analysis;
class DataModel;
class DataSummary;
class DataView;

/// A data set as an editable table, with what it holds in words and the analyses that can be made of it.
class DataPage : public QWidget {
    Q_OBJECT

public:
    DataPage(Document& document, Id dataSet, QWidget* parent = nullptr);

public Q_SLOTS:
    void cut();
    void copy();
    void paste();
    void deleteSelection();
    void selectAll();

Q_SIGNALS:
    /// The user asked for an analysis of the data, which is now in the project.
    void openRequested(nines::Id analysis);

private:
    void refresh();
    void listModes(const DataSet& dataSet);
    QPushButton* newAnalysisButton(const QString& title, const Analysis& analysis, const QString& namePattern,
                                   const QString& times = {});
    /// `times` is "up" or "down" for an outage log.
    void analyse(const Analysis& analysis, const QString& namePattern, const QString& times);
    void replaceTable(const QString& text);

    Document& m_document;
    Id m_dataSet;
    DataModel* m_model;
    DataView* m_view;
    DataSummary* m_summary;
    QPushButton* m_fit;
    QPushButton* m_fitUp;
    QPushButton* m_fitDown;
    QPushButton* m_fitGrowth;
    QComboBox* m_mode;
    QPushButton* m_addFlags;
};

} // namespace nines
