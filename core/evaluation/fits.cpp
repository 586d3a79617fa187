#include "core/evaluation/fits.h"

#include "core/expression/names.h"
#include "core/support/contract.h"

#include <QScopedValueRollback>

#include <deque>
#include <mutex>

namespace nines {
namespace {

FitMethod (*lookUpFitMethod)(const QString& kind) = nullptr;

/// All that a fit can depend on. The data are shared with the project, so keeping and comparing them is cheap.
struct FitInput {
    SavedAnalysis analysis;
    QList<DataSet> dataSets;
    QList<Parameter> parameters;
    QString timeUnit;

    bool operator==(const FitInput&) const = default;
};

class RecentFits {
public:
    std::shared_ptr<const Fitted> find(const FitInput& input) {
        const std::lock_guard lock(m_mutex);
        const auto found = std::ranges::find(m_entries, input, &Entry::input);
        return found == m_entries.end() ? nullptr : found->fitted;
    }

    void add(const FitInput& input, const std::shared_ptr<const Fitted>& fitted) {
        constexpr std::size_t capacity = 16;
        const std::lock_guard lock(m_mutex);
        m_entries.push_front({input, fitted});
        m_entries.resize(std::min(m_entries.size(), capacity));
    }

private:
    struct Entry {
        FitInput input;
        std::shared_ptr<const Fitted> fitted;
    };

    std::mutex m_mutex;
    std::deque<Entry> m_entries;
};

} // namespace

void setFitMethods(FitMethod (*lookUp)(const QString& kind)) {
    lookUpFitMethod = lookUp;
}

FitMethod fitMethodOf(const QString& kind) {
    NINES_EXPECTS(lookUpFitMethod);
    return lookUpFitMethod(kind);
}

std::shared_ptr<const Fitted> fittedOf(const Project& project, const QString& analysis) {
    const SavedAnalysis* saved = find(project.analyses, analysis);
    const FitMethod fit = saved ? fitMethodOf(saved->kind) : nullptr;
    if (!fit)
        throw Error(Tr::tr("There is no fit “%1”.").arg(analysis) +
                    (saved ? "" : suggestion(analysis, namesOf(project.analyses))));

    static RecentFits recent;
    const FitInput input{*saved, project.dataSets, project.parameters, project.properties.text(study::timeUnit)};
    if (auto known = recent.find(input))
        return known;

    thread_local QStringList underWay;
    if (underWay.contains(analysis))
        throw Error(Tr::tr("The fit “%1” depends on its own result.").arg(analysis));
    const QScopedValueRollback guard(underWay, underWay + QStringList(analysis));
    auto fitted = std::make_shared<const Fitted>(
        located({Tr::tr("analysis “%1”").arg(analysis), saved->id}, [&] { return fit(project, saved->settings); }));
    recent.add(input, fitted);
    return fitted;
}

QString drawName(const QString& analysis, int dimension) {
    return analysis + QChar(0) + QString::number(dimension);
}

} // namespace nines
