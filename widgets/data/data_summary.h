#pragma once

#include "core/analysis/estimation/questions.h"
#include "widgets/controls/banner.h"
#include "widgets/document/background_task.h"

#include <map>

namespace nines {

class DataModel;

/// Says how many units of a table failed and how many are censored, or what is wrong with it.
/// Where the role of a column is in doubt, it asks.
class DataSummary : public Banner {
public:
    explicit DataSummary(DataModel& model, QWidget* parent = nullptr);

    /// Reads the model's data set again, in the background.
    void refresh();
    /// Shows a message in place of the summary, until the next `refresh`.
    void announce(const QString& message, Tone tone);
    bool isAsking() const { return m_question.has_value(); }

private:
    DataModel& m_model;
    BackgroundTask m_task;
    std::optional<estimation::Question> m_question;
    std::map<estimation::Role, QPushButton*> m_answers;
};

} // namespace nines
