#pragma once

#include <QHeaderView>

class QComboBox;

namespace nines {

class DataModel;

/// The titles of the columns, each above a list that sets its role.
class RoleHeader : public QHeaderView {
public:
    RoleHeader(DataModel& model, QWidget* parent);

    QSize sizeHint() const override;
    /// Moves each list under its title. Call it after scrolling.
    void placeLists();

protected:
    void updateGeometries() override;

private:
    void showRoles();
    QComboBox* addList();

    DataModel& m_model;
    QList<QComboBox*> m_lists;
    QSize m_listSize;
};

} // namespace nines
