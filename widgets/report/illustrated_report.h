#pragma once

#include "core/presentation/report.h"
#include "core/support/job.h"
#include "widgets/export/picture.h"

namespace nines {

/// A report with a picture for each illustration, at its size on the page. A drawing that needs several sheets has
/// become several figures.
class IllustratedReport {
public:
    explicit IllustratedReport(Report report, const Job& job = Job());

    const Report& report() const { return m_report; }
    const Picture& picture(const Report::Illustration& illustration) const {
        return m_pictures[illustration.number - 1];
    }
    int pictureCount() const { return int(m_pictures.size()); }

private:
    void add(Picture picture, const Label& caption);
    void addSheets(const Report::Drawing& drawing, const Label& caption);

    Report m_report;
    std::vector<Picture> m_pictures;
};

} // namespace nines
