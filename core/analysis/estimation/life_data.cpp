#include "core/analysis/estimation/life_data.h"

#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/life_options.h"
#include "core/analysis/estimation/outage_log.h"
#include "core/analysis/estimation/samples.h"
#include "core/analysis/estimation/service_record.h"
#include "core/analysis/estimation/settings.h"
#include "core/analysis/parameters.h"
#include "core/expression/units.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

using SampleOfModes = std::function<LifeSample(const QStringList& modes)>;

Timeline timelineOf(const Project& project, const DataSet& dataSet, const Properties& settings) {
    const Unit unit = findUnit(project.properties.text(study::timeUnit)).value();
    const std::optional<Unit> titled = settings.has(option::unit) ? std::nullopt : findUnit(unitOfTimes(dataSet));
    return {1 / unit.seconds, titled ? titled->convert(1, unit) : timeScale(project, settings),
            settings.text(option::until)};
}

/// Each mode with its own constant rate, the others counting as censored.
Table modeTable(const QStringList& modes, const SampleOfModes& sampleOf, const Properties& settings,
                const QString& rateUnit) {
    constexpr int roughDigits = 3;
    Table table{.title = Tr::tr("Failure modes"),
                .columns = {{Tr::tr("Mode")},
                            {Tr::tr("Failures")},
                            {Tr::tr("Share (%)"), roughDigits},
                            {Tr::tr("Constant rate (%1)").arg(rateUnit)}}};
    std::vector<std::pair<QString, Exposure>> exposures;
    for (const QString& mode : modes)
        exposures.emplace_back(mode, sampleOf({mode}).exposure());
    std::ranges::sort(exposures, {}, [](const auto& entry) { return std::pair(-entry.second.failures, entry.first); });
    const double all = sampleOf({}).failed();
    for (const auto& [mode, exposure] : exposures) {
        if (exposure.failures > 0)
            table
                .add({Label(mode), exposure.failures, 100 * exposure.failures / all,
                      exposure.failures / exposure.totalTime})
                .highlighted = settings.list(option::mode).contains(mode, Qt::CaseInsensitive);
    }
    table.caption = Tr::tr("The failures of each mode, and its rate if that is constant. The most frequent is “%1”.")
                        .arg(exposures.front().first);
    return table;
}

void accountForModes(const Project& project, const DataSet& dataSet, const Properties& settings,
                     const SampleOfModes& sampleOf, LifeData& data) {
    constexpr qsizetype mostModes = 30;
    const QStringList modes = modesOf(dataSet);
    const QStringList chosen = settings.list(option::mode);
    const bool areLengths = settings.is(option::times, "down");
    if (!chosen.isEmpty()) {
        data.account.findings << (areLengths
                                      ? Tr::tr("Only the outages of these modes are fitted: %1.")
                                      : Tr::tr("Only these modes count as failures, and the others as censored: %1."))
                                     .arg(chosen.join(", "));
    } else if (modes.size() > 1) {
        data.account.findings << Tr::tr("All %1 failure modes are fitted together.").arg(modes.size());
    }
    if (!chosen.isEmpty() && !sampleOf({}).isRightCensored())
        data.account.warnings << Tr::tr("A failure of another mode at an unknown time censors its unit at its lower "
                                        "bound. Where the intervals are wide, that overstates the rate.");
    if (modes.size() > 1 && modes.size() <= mostModes && !areLengths && data.sample.failed() > 0 &&
        sampleOf({}).isRightCensored())
        data.account.tables.push_back(modeTable(modes, sampleOf, settings, unitText(project, Dimension::Rate)));
}

/// A word that stands among the modes, and is taken for no failure, is worth a sentence.
void noteSurvivorWords(const DataSet& dataSet, Outcome& account) {
    const Rows rows(dataSet);
    const DataSet::Column* modes = rows.column(Role::Mode);
    if (!modes || rows.hasFlag())
        return;
    QStringList words;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (rows.isBlank(row) || !rows.isCensored(row))
            continue;
        const QString word = cellText(*modes, row);
        if (const QString quoted = word.isEmpty() ? Tr::tr("an empty cell") : Tr::tr("“%1”").arg(word);
            !words.contains(quoted))
            words << quoted;
    }
    if (!words.isEmpty())
        account.findings
            << Tr::tr("In column “%1”, these mark a censored unit: %2.").arg(modes->title, words.join(", "));
}

void accountForAvailability(const OutageLog& log, const QString& unit, bool hasEnd, Outcome& account) {
    Table table{.title = Tr::tr("Observed availability"),
                .columns = {{Tr::tr("Asset")},
                            {Tr::tr("Outages")},
                            {Tr::tr("Up time (%1)").arg(unit)},
                            {Tr::tr("Down time (%1)").arg(unit)},
                            {Tr::tr("Availability")}}};
    const auto add = [&](const OutageLog::Totals& totals) -> Table::Row& {
        const double watched = totals.up + totals.down;
        return table.add({Label(totals.asset), totals.outages, totals.up, totals.down,
                          watched > 0 ? Cell(Probability{totals.up / watched, totals.down / watched}) : Cell()});
    };
    OutageLog::Totals all{Tr::tr("All")};
    const std::vector<OutageLog::Totals> assets = log.totals();
    for (const OutageLog::Totals& totals : assets) {
        if (assets.size() > 1)
            add(totals);
        all = {all.asset, all.outages + totals.outages, all.up + totals.up, all.down + totals.down};
    }
    if (all.up == 0)
        return;
    add(all).highlighted = assets.size() > 1;
    const double watched = all.up + all.down;
    const QString share = probabilityText(all.up / watched, all.down / watched);
    const QString finding =
        (hasEnd ? Tr::tr("The observed availability is %1: the share of up time, from each asset's first "
                         "failure to the end of the observation.")
                : Tr::tr("The observed availability is %1: the share of up time, from each asset's first "
                         "failure to its last restoration."))
            .arg(share);
    table.caption = Tr::tr("The time that each asset spent up and down.") + ' ' + finding;
    account.findings << finding;
    account.tables.push_back(table);
    account.results.push_back(
        {.name = "availability",
         .estimate = Estimate{.value = all.up / watched,
                              .error = (all.outages + 2) * roundoff * std::min(all.up, all.down) / watched,
                              .complement = all.down / watched,
                              .method = Tr::tr("Observed"),
                              .size = qint64(all.outages)},
         .title = Tr::tr("Observed availability")});
}

LifeData timesOfLog(const Project& project, const DataSet& dataSet, const Properties& settings) {
    const OutageLog log(dataSet, timelineOf(project, dataSet, settings));
    const bool isUp = settings.is(option::times, "up");
    const SampleOfModes sampleOf = [&](const QStringList& modes) {
        return isUp ? log.upTimes(modes) : log.downTimes(modes);
    };
    LifeData data{sampleOf(settings.list(option::mode)), isUp ? Tr::tr("Up time") : Tr::tr("Down time"), {}};
    const QString units = exactText(data.sample.units());
    const QString censored = exactText(unitsOf(data.sample.survivors));
    data.account.findings << (isUp ? Tr::tr("Times between outages: %1. Censored: %2.")
                                   : Tr::tr("Lengths of outages: %1. Censored: %2."))
                                 .arg(units, censored)
                          << log.inWords() << columnsInWords(dataSet, [&](Role role) { return log.reads(role); });
    data.account.warnings = log.warnings();
    const QStringList modes = modesOf(dataSet);
    if (!settings.has(option::mode) && modes.size() > 1) {
        const QString title = std::ranges::find(dataSet.columns, Role::Mode, roleOf)->title;
        if (speaksOfPlanning(title) || std::ranges::any_of(modes, speaksOfPlanning))
            data.account.warnings << Tr::tr("By column “%1”, some outages may be no failures, but all count as such. "
                                            "Choose the modes that are (--mode).")
                                         .arg(title);
    }
    if (log.knowsLengths())
        accountForAvailability(log, unitText(project, Dimension::Time), settings.has(option::until), data.account);
    else
        data.account.findings << Tr::tr(
            "The log has no dates of restoration, so each time runs from one failure to the next.");
    accountForModes(project, dataSet, settings, sampleOf, data);
    return data;
}

[[noreturn]] void askWhichTimes(const DataSet& dataSet) {
    const bool knowsLengths = OutageLog(dataSet, {}).knowsLengths();
    throw Error(knowsLengths ? Tr::tr("This is a log of outages. Choose the times to fit: those between the outages "
                                      "(--times up), or their lengths (--times down).")
                             : Tr::tr("Column “%1” holds dates, and no lengths of time. To fit the times between them, "
                                      "choose the up times (--times up).")
                                   .arg(Rows(dataSet).column(Role::FailedAt)->title),
                locationOf(dataSet));
}

void noteUnreadLog(const DataSet& dataSet, Outcome& account) {
    const Rows rows(dataSet);
    account.findings << Tr::tr("The dates are not used. To fit by them, choose the up or the down times (--times).");
    qsizetype blank = 0;
    for (qsizetype row = 0; row < rows.size(); ++row)
        blank += rows.isBlank(row) && !std::isnan(rows.cell(Role::FailedAt, row)) ? 1 : 0;
    if (blank > 0)
        account.warnings << Tr::tr("Outages with no time in column “%1” are left out: %2.")
                                .arg(rows.column(rows.timeRole())->title, QString::number(blank));
}

} // namespace

DataSet dataToFit(const Project& project, const Properties& settings) {
    const DataSet& data = dataSetOption(project, settings, option::data);
    return settings.has(option::censoring) ? withCensoring(data, dataSetOption(project, settings, option::censoring))
                                           : data;
}

LifeData lifeDataOf(const Project& project, const DataSet& dataSet, const Properties& settings) {
    if (settings.has(option::times))
        return timesOfLog(project, dataSet, settings);
    const Content content = contentOf(dataSet);
    if (content == Content::Log)
        askWhichTimes(dataSet);
    const bool hasDates = content == Content::ServiceRecord;
    if (settings.has(option::until) && !hasDates)
        throw Error(
            Tr::tr("The end of the observation (--until) goes with dates of installation, or with the up or down "
                   "times of a log (--times)."),
            locationOf(dataSet));

    const DataSet lives = hasDates ? livesInService(dataSet, timelineOf(project, dataSet, settings)) : dataSet;
    const double scale = hasDates ? 1 : timeScale(project, settings);
    const SampleOfModes sampleOf = [&](const QStringList& modes) { return lifeSampleOf(lives, scale, modes); };
    LifeData data{sampleOf(settings.list(option::mode)), Tr::tr("Time"), {}};
    data.account.warnings << unitWarnings(project, dataSet, settings);
    data.account.findings << describe(data.sample) << columnsInWords(dataSet, [&](Role role) {
        const bool isOfLog = role == Role::MaybeAsset || (role == Role::Asset && !hasRole(dataSet, Role::Cumulative));
        return !isOfLog && role != Role::Demands && (hasDates || !isMoment(role));
    });
    if (!hasDates && hasRole(dataSet, Role::FailedAt))
        noteUnreadLog(dataSet, data.account);
    if (hasRole(dataSet, Role::Time) && hasRole(dataSet, Role::Failures) && data.sample.survivors.empty() &&
        data.sample.isRightCensored())
        data.account.warnings << Tr::tr(
            "The failures are taken to happen at exactly those times, and no unit to outlast them. "
            "If they were found at inspections, give the times the role “period”, and add "
            "a column “suspensions” for the survivors.");
    noteSurvivorWords(lives, data.account);
    accountForModes(project, dataSet, settings, sampleOf, data);
    return data;
}

} // namespace nines::estimation
