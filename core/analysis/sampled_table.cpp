#include "core/analysis/sampled_table.h"

#include "core/analysis/short_table.h"

namespace nines {
namespace {

/// The least of 2, 5, 10, 20… that leaves room for both ends among the rows of a short table.
std::size_t samplingStep(std::size_t rows) {
    for (std::size_t power = 1;; power *= 10) {
        for (const std::size_t step : {2 * power, 5 * power, 10 * power}) {
            if (rows / step + 2 <= std::size_t(mostShortRows))
                return step;
        }
    }
}

} // namespace

void addSampledBrief(Table& table, std::size_t firstNumber) {
    if (std::ssize(table.rows) <= mostShortRows)
        return;
    Table brief{.title = table.title,
                .columns = table.columns,
                .model = table.model,
                .caption = table.caption,
                .isGrid = table.isGrid};
    const std::size_t step = samplingStep(table.rows.size());
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (row == 0 || row + 1 == table.rows.size() || (firstNumber + row) % step == 0)
            brief.rows.push_back(table.rows[row]);
    }
    table.brief = std::make_shared<const Table>(std::move(brief));
}

} // namespace nines
