#pragma once

#include "core/io/data/number_table.h"
#include "core/io/formats.h"
#include "widgets/document/background_task.h"

#include <QDialog>

#include <map>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace nines {

class DataModel;
class DataSummary;

/// Shows how a table of data was understood, and lets the user correct that before it is imported.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// A file that holds only flags can join one of the `existing` data sets.
    ImportDialog(Source source, QList<DataSet> existing, QWidget* parent);

    /// For a table that has its name already.
    void hideName();
    /// It has the id of an existing data set if it takes the place of that.
    DataSet dataSet() const;

private:
    void addChoice(const Field& option);
    void addTimeZone();
    void showChoices(const Fields& options);
    void read();
    void refuse(const Error& error, const Field* option, const QStringList& sheets);
    void present(const data::NumberTable& table);
    void chooseDestination();
    void preview(const DataSet& dataSet);

    Source m_source;
    QList<DataSet> m_existing;
    DataSet m_read;
    BackgroundTask m_task;
    DataModel* m_model;
    DataSummary* m_summary;
    QFormLayout* m_form;
    QLineEdit* m_name;
    QComboBox* m_destination;
    QComboBox* m_sheet;
    std::map<const Field*, QComboBox*> m_choices; ///< each is shown once it bears on the file
    QLabel* m_notes;
    QPushButton* m_import = nullptr;
};

} // namespace nines
