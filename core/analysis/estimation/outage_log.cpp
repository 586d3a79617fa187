#include "core/analysis/estimation/outage_log.h"

#include "core/analysis/estimation/questions.h"
#include "core/support/dates.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace nines::estimation {
namespace {

bool holdsOnlyDays(const DataSet::Column& column) {
    if (!column.holdsDates())
        return false;
    const QTimeZone zone = requireTimeZone(column.timeZone);
    return std::ranges::all_of(column.values, [&](double instant) {
        return std::isnan(instant) || instantText(instant, zone).endsWith(" 00:00");
    });
}

} // namespace

OutageLog::OutageLog(const DataSet& dataSet, const Timeline& timeline)
    : m_rows(dataSet), m_scale(timeline.scaleOf(m_rows)), m_until(timeline.endOf(m_rows)) {
    requireNoQuestion(dataSet, true);
    if (m_rows.has(Role::InstalledAt))
        m_rows.failOnRoles(Tr::tr("With dates of installation, each row is the life of one unit, and no outage."));
    if (m_rows.has(Role::RemovedAt))
        m_rows.failOnRoles(Tr::tr("Dates of removal go with dates of installation, and not with outages."));
    readOutages(timeline.perNumber / m_scale);
    joinOverlaps();
    closeOpenOutages();
}

bool OutageLog::reads(Role role) const {
    return isMoment(role) || role == Role::Asset || role == Role::Mode ||
           (role == Role::Length && !m_rows.has(Role::RestoredAt)) || (isFlag(role) && !knowsLengths());
}

void OutageLog::readOutages(double lengthScale) {
    QHash<QString, std::size_t> places;
    QStringList late;
    const Role ending = m_rows.has(Role::RestoredAt) ? Role::RestoredAt : Role::Length;
    for (qsizetype row = 0; row < m_rows.size(); ++row) {
        const double end = m_rows.cell(ending, row);
        if ((std::isnan(end) && std::isnan(m_rows.cell(Role::FailedAt, row))) ||
            (!knowsLengths() && m_rows.isCensored(row)))
            continue;
        const double from = m_rows.required(Role::FailedAt, row);
        const Outage outage{from,
                            !knowsLengths()          ? from
                            : ending == Role::Length ? from + end * lengthScale
                                                     : end,
                            row};
        if (outage.to < from)
            m_rows.fail(row,
                        Tr::tr("The outage ends at %1, before it begins at %2. Correct the dates, or give their "
                               "time zone if the clocks were put back (--time-zone).")
                            .arg(cellText(*m_rows.column(ending), row), cellText(*m_rows.column(Role::FailedAt), row)));
        if (m_until && from > *m_until) {
            late << placeOf(outage);
            continue;
        }
        const QString name = m_rows.has(Role::Asset) ? cellText(*m_rows.column(Role::Asset), row) : QString();
        if (!places.contains(name)) {
            places.insert(name, m_assets.size());
            m_assets.push_back({name, {}});
        }
        m_assets[places[name]].outages.push_back(outage);
        m_firstRow = m_firstRow < 0 || from < m_rows.cell(Role::FailedAt, m_firstRow) ? row : m_firstRow;
        m_lastRow = m_lastRow < 0 || from > m_rows.cell(Role::FailedAt, m_lastRow) ? row : m_lastRow;
    }
    if (m_assets.empty())
        throw Error(late.isEmpty() ? Tr::tr("There are no data yet. Type or paste some into the table.")
                                   : Tr::tr("Every outage begins after the end of the observation (--until)."),
                    locationOf(m_rows.dataSet()));
    std::ranges::sort(m_assets, {}, &Asset::name);
    warn(Tr::tr("Outages that begin after the end of the observation are left out: %1."), late);
    warnOfSimilarAssets();
    if (m_rows.has(Role::Asset) && m_assets.front().name.isEmpty())
        m_warnings << Tr::tr("The outages with no asset are taken to be those of one more.");
}

void OutageLog::warnOfSimilarAssets() {
    static const QRegularExpression noise(R"(\x1b\[[\d;]*m|</?\w+ ?/?>|&\w+;|[^a-z\d]|(?<!\d)0+(?=\d))");
    QHash<QString, QString> known;
    QStringList pairs;
    for (const Asset& asset : m_assets) {
        const QString bare = asset.name.toCaseFolded().remove(noise);
        if (bare.size() > 2 && known.contains(bare))
            pairs << Tr::tr("“%1” and “%2”").arg(known[bare], asset.name);
        known.insert(bare, asset.name);
    }
    warn(Tr::tr("Assets with nearly the same name count as different ones: %1."), pairs);
}

void OutageLog::joinOverlaps() {
    QStringList overlaps;
    QStringList sameDays;
    const bool knowsOnlyDays = !m_rows.has(Role::RestoredAt) && holdsOnlyDays(*m_rows.column(Role::FailedAt));
    for (Asset& asset : m_assets) {
        // Of two outages that begin together, one that is open comes last.
        std::ranges::sort(asset.outages, {}, [](const Outage& outage) {
            return std::tuple(outage.from, std::isnan(outage.to) ? infinity : outage.to, outage.row);
        });
        std::vector<Outage> joined;
        for (const Outage& outage : asset.outages) {
            if (joined.empty() || !(outage.from < joined.back().to)) {
                joined.push_back(outage);
                continue;
            }
            if (const double end = joined.back().to; knowsOnlyDays && end < outage.from + secondsPerDay) {
                joined.push_back({end, end + outage.to - outage.from, outage.row});
                sameDays << placeOf(outage);
                continue;
            }
            overlaps << Tr::tr("%1 with row %2").arg(placeOf(outage), QString::number(joined.back().row + 1));
            joined.back().to = std::isnan(outage.to) ? outage.to : std::max(joined.back().to, outage.to);
        }
        asset.outages = std::move(joined);
    }
    warn(Tr::tr("The log has no clock times, so outages of one day are taken to follow each other at once: %1."),
         sameDays);
    warn(Tr::tr("Outages that overlap count as one: %1."), overlaps);
    if (!overlaps.isEmpty() && !m_rows.has(Role::Asset))
        m_warnings << Tr::tr(
            "If they are outages of different assets, give the column that names those the role “asset”.");
}

void OutageLog::closeOpenOutages() {
    double latest = -infinity;
    for (const Asset& asset : m_assets) {
        for (const Outage& outage : asset.outages)
            latest = std::fmax(std::max(latest, outage.from), outage.to);
    }
    QStringList open;
    QStringList forgotten;
    for (Asset& asset : m_assets) {
        for (Outage& outage : asset.outages) {
            if (&outage == &asset.outages.back() && !(outage.to <= m_until.value_or(latest))) {
                outage.to = m_until.value_or(latest);
                outage.goesOn = true;
                open << placeOf(outage);
            } else if (std::isnan(outage.to)) {
                forgotten << placeOf(outage);
            }
        }
    }
    warn(m_until ? Tr::tr("Outages that are still open are censored at the end of the observation: %1.")
                 : Tr::tr("Outages that are still open are censored at the last date in the log: %1."),
         open);
    warn(Tr::tr("Outages that are open though their asset has failed again are left out, with the up time that "
                "follows them: %1."),
         forgotten);
}

void OutageLog::warn(const QString& sentence, const QStringList& places) {
    constexpr qsizetype mostNamed = 10;
    QStringList named = places.mid(0, mostNamed);
    if (places.size() > mostNamed)
        named << Tr::tr("and %1 more").arg(places.size() - mostNamed);
    if (!places.isEmpty())
        m_warnings << sentence.arg(named.join("; "));
}

QString OutageLog::placeOf(const Outage& outage) const {
    QStringList facts{cellText(*m_rows.column(Role::FailedAt), outage.row)};
    if (m_rows.has(Role::Asset))
        facts.prepend(cellText(*m_rows.column(Role::Asset), outage.row));
    facts.removeAll(QString());
    return Tr::tr("row %1 (%2)").arg(QString::number(outage.row + 1), facts.join(", "));
}

void OutageLog::forEachUpTime(const Asset& asset, const std::function<void(double, const Outage*)>& visit) const {
    for (std::size_t i = 1; i < asset.outages.size(); ++i) {
        if (const double since = asset.outages[i - 1].to; !std::isnan(since))
            visit(m_scale * (asset.outages[i].from - since), &asset.outages[i]);
    }
    if (m_until && asset.outages.back().to < *m_until)
        visit(m_scale * (*m_until - asset.outages.back().to), nullptr);
}

LifeSample OutageLog::upTimes(const QStringList& modes) const {
    const ModeChoice choice(m_rows, modes);
    LifeSample sample;
    for (const Asset& asset : m_assets) {
        forEachUpTime(asset, [&](double time, const Outage* next) {
            sample.add(time, next && choice.covers(next->row) ? time : infinity);
        });
    }
    if (sample.units() == 0)
        throw Error(Tr::tr("The log has no up time: no asset fails again after an outage. Give the end of the "
                           "observation, as in --until 2025-12-31."),
                    locationOf(m_rows.dataSet()));
    sample.sort();
    return sample;
}

LifeSample OutageLog::downTimes(const QStringList& modes) const {
    if (!knowsLengths())
        m_rows.failOnRoles(
            Tr::tr("No column is known to hold the dates of restoration (the role “restored-at”), or the "
                   "lengths of the outages (“length”)."));
    const ModeChoice choice(m_rows, modes);
    LifeSample sample;
    for (const Asset& asset : m_assets) {
        for (const Outage& outage : asset.outages) {
            if (const double time = m_scale * (outage.to - outage.from); !std::isnan(time) && choice.covers(outage.row))
                sample.add(time, outage.goesOn ? infinity : time);
        }
    }
    sample.sort();
    return sample;
}

std::vector<OutageLog::Totals> OutageLog::totals() const {
    std::vector<Totals> all;
    for (const Asset& asset : m_assets) {
        Totals totals{asset.name, double(asset.outages.size())};
        forEachUpTime(asset, [&](double time, const Outage*) { totals.up += time; });
        for (const Outage& outage : asset.outages)
            totals.down += std::isnan(outage.to) ? 0 : m_scale * (outage.to - outage.from);
        all.push_back(totals);
    }
    return all;
}

QString OutageLog::inWords() const {
    std::size_t outages = 0;
    for (const Asset& asset : m_assets)
        outages += asset.outages.size();
    const DataSet::Column& failures = *m_rows.column(Role::FailedAt);
    return Tr::tr("Outages: %1. Assets: %2. First failure: %3. Last: %4.")
        .arg(QString::number(outages), QString::number(m_assets.size()), cellText(failures, m_firstRow),
             cellText(failures, m_lastRow));
}

QString describeLog(const DataSet& dataSet) {
    const OutageLog log(dataSet, {});
    return (QStringList(log.inWords()) + log.warnings()).join(u' ');
}

} // namespace nines::estimation
