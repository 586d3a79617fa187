#pragma once

#include "core/analysis/analysis.h"
#include "widgets/background_task.h"
#include "widgets/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace nines {

/// One row that binds an estimate of a fit to a parameter, or its distribution to a component, and says what is bound.
class BindBar : public QWidget {
    Q_OBJECT

public:
    BindBar(Document& document, Id analysis, QWidget* parent = nullptr);

private:
    void refit();
    void listEstimates(const Fitted& fitted);
    void listTargets();
    void listUses();
    void bind();

    Document& m_document;
    Id m_analysis;
    BackgroundTask m_task;
    QComboBox* m_estimate;
    QComboBox* m_target;
    QPushButton* m_bind;
    QLabel* m_uses;
};

} // namespace nines
