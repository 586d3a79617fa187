#pragma once

#include "core/analysis/estimation/modes.h"
#include "core/analysis/estimation/timeline.h"
#include "core/numerics/estimation/life_sample.h"

namespace nines::estimation {

/// The outages of some assets, in order of time. An asset is watched from its first failure, since nothing tells how
/// long it had worked before. Times are in the unit of the results. It refers to the data set.
class OutageLog {
public:
    struct Totals {
        QString asset;
        double outages = 0;
        double up = 0;
        double down = 0;
    };

    OutageLog(const DataSet& dataSet, const Timeline& timeline);

    /// False if it has only the dates of the failures. The outages are then taken to be of no length.
    bool knowsLengths() const { return m_rows.has(Role::RestoredAt) || m_rows.has(Role::Length); }
    bool reads(Role role) const;

    /// From each restoration to the next failure of the asset. One of another mode censors the time.
    LifeSample upTimes(const QStringList& modes) const;
    /// The lengths of the outages of those modes. One that goes on is censored.
    LifeSample downTimes(const QStringList& modes) const;
    std::vector<Totals> totals() const;

    /// Names the outages that overlap, are open, or are left out.
    const QStringList& warnings() const { return m_warnings; }
    QString inWords() const;

private:
    struct Outage {
        double from;
        double to; ///< NaN if it is over, but nobody wrote down when
        qsizetype row;
        bool goesOn = false;
    };
    struct Asset {
        QString name;
        std::vector<Outage> outages;
    };

    void readOutages(double lengthScale);
    void warnOfSimilarAssets();
    void joinOverlaps();
    void closeOpenOutages();
    void warn(const QString& sentence, const QStringList& places);
    QString placeOf(const Outage& outage) const;
    /// Visits each up time, with the outage that ends it, or null at the end of the observation.
    void forEachUpTime(const Asset& asset, const std::function<void(double, const Outage*)>& visit) const;

    Rows m_rows;
    double m_scale;
    std::optional<double> m_until;
    std::vector<Asset> m_assets;
    qsizetype m_firstRow = -1;
    qsizetype m_lastRow = -1;
    QStringList m_warnings;
};

/// What the log holds, in a sentence. Throws if it cannot be read.
QString describeLog(const DataSet& dataSet);

} // namespace nines::estimation
