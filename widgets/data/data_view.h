#pragma once

#include <QTableView>

namespace nines {

class DataModel;

/// A data set as a spreadsheet. Nothing that it does by itself takes longer for more rows.
class DataView : public QTableView {
    Q_OBJECT

public:
    DataView(DataModel& model, QWidget* parent = nullptr);

    void cut();
    void copy() const;
    void paste();
    void clearSelectedCells();

Q_SIGNALS:
    /// There is nothing yet to paste into, so the text is a whole table, with columns of its own.
    void tablePasted(const QString& text);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QList<QRect> selectedRanges() const;
    void showMenu(const QPoint& position, int row, int column);
    void renameColumn(int column);

    DataModel& m_model;
};

} // namespace nines
