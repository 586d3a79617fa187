#include "widgets/data/role_header.h"

#include "core/io/data/role_guess.h"
#include "widgets/controls/drop_down.h"
#include "widgets/data/data_model.h"

#include <memory>

namespace nines {
namespace {

constexpr int listMargin = 3;

QComboBox* newRoleList(QWidget* parent) {
    auto* list = new DropDown(parent);
    for (const Choice& choice : estimation::roleChoices())
        list->addItem(Tr::tr(choice.label));
    list->setMaxVisibleItems(list->count());
    return list;
}

} // namespace

RoleHeader::RoleHeader(DataModel& model, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent), m_model(model),
      m_listSize(std::unique_ptr<QComboBox>(newRoleList(nullptr))->sizeHint()) {
    setSectionsClickable(true);
    setDefaultAlignment(Qt::AlignHCenter | Qt::AlignTop);
    setTextElideMode(Qt::ElideRight);
    setDefaultSectionSize(m_listSize.width() + 2 * listMargin);
    connect(this, &QHeaderView::sectionResized, this, &RoleHeader::placeLists);
    connect(&model, &QAbstractItemModel::modelReset, this, &RoleHeader::showRoles);
    connect(&model, &QAbstractItemModel::headerDataChanged, this, &RoleHeader::showRoles);
}

QSize RoleHeader::sizeHint() const {
    return {QHeaderView::sizeHint().width(), fontMetrics().height() + m_listSize.height() + 4 * listMargin};
}

void RoleHeader::placeLists() {
    for (int column = 0; column < m_lists.size(); ++column) {
        m_lists[column]->setGeometry(sectionViewportPosition(column) + listMargin,
                                     height() - m_listSize.height() - listMargin - 1,
                                     sectionSize(column) - 2 * listMargin - 1, m_listSize.height());
    }
}

void RoleHeader::updateGeometries() {
    QHeaderView::updateGeometries();
    placeLists();
}

void RoleHeader::showRoles() {
    const QList<DataSet::Column>& columns = m_model.dataSet().columns;
    while (m_lists.size() > columns.size())
        delete m_lists.takeLast();
    while (m_lists.size() < columns.size())
        m_lists << addList();
    for (int i = 0; i < columns.size(); ++i) {
        m_lists[i]->setCurrentIndex(int(estimation::roleOf(columns[i])));
        m_lists[i]->setAccessibleName(Tr::tr("Role of column “%1”").arg(columns[i].title));
    }
    placeLists();
}

QComboBox* RoleHeader::addList() {
    const auto column = m_lists.size();
    QComboBox* list = newRoleList(viewport());
    list->setObjectName(QString("role%1").arg(column));
    list->show();
    connect(list, &QComboBox::activated, this, [this, column](int index) {
        m_model.edit(Tr::tr("Change the role of a column"),
                     [&](DataSet& dataSet) { data::answerRole(dataSet, column, estimation::Role(index)); });
    });
    return list;
}

} // namespace nines
