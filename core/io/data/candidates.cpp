#include "core/io/data/candidates.h"

#include "core/io/data/cell_text.h"
#include "core/support/dates.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

Candidate::Holds contentsOf(const DataSet::Column& column) {
    if (!column.holdsWords())
        return column.holdsDates() ? Candidate::Holds::Dates : Candidate::Holds::Numbers;
    constexpr qsizetype enoughWords = 20;
    const QStringList words = column.words.mid(0, enoughWords);
    if (2 * std::ranges::count_if(words, isTemporal) < words.size())
        return Candidate::Holds::Words;
    const auto isDate = [](const QString& word) { return scanDate(word).has_value(); };
    return std::ranges::any_of(words, isDate) ? Candidate::Holds::Dates : Candidate::Holds::Clocks;
}

} // namespace

Candidate::Candidate(DataSet::Column& given)
    : column(&given), holds(contentsOf(given)), hint(hintOf(given.title)), role(estimation::roleOf(given)),
      isGiven(!given.role.isEmpty()), isSettled(isGiven) {
    qsizetype codes = 0;
    for (const double value : values()) {
        if (std::isnan(value))
            continue;
        isRunning = isRunning && value == values()[0] + double(filled);
        isRising = isRising && (filled == 0 || value > greatest);
        least = filled == 0 ? value : std::min(least, value);
        greatest = filled == 0 ? value : std::max(greatest, value);
        ++filled;
        codes += value == std::floor(value) && value >= -1 && value <= 2 ? 1 : 0;
        isWhole = isWhole && value == std::floor(value);
        isBinary = isBinary && (value == 0 || value == 1);
    }
    isBinary = isBinary && filled > 0;
    isCodeLike = 2 * codes > filled || filled == 0;
    isRunning = isRunning && filled > 1 && !isBinary && (values()[0] == 0 || values()[0] == 1);
}

bool Candidate::isCryptic() const {
    static const QRegularExpression figures(R"([\d_ .]+)");
    const QString letters = QString(title()).remove(figures);
    return letters.size() <= 2 || letters == Tr::tr("Column %1").arg(1).remove(figures);
}

Candidates::Candidates(DataSet& dataSet) {
    for (DataSet::Column& column : dataSet.columns)
        m_all.emplace_back(column);
}

Candidates::List Candidates::where(const std::function<bool(const Candidate&)>& holds) {
    List found;
    for (Candidate& candidate : m_all) {
        if (holds(candidate))
            found.push_back(&candidate);
    }
    return found;
}

Candidates::List Candidates::open(Candidate::Holds holds) {
    return where([&](const Candidate& candidate) { return !candidate.isSettled && candidate.holds == holds; });
}

Candidates::List Candidates::open(std::initializer_list<Hint> hints) {
    List found = open(Candidate::Holds::Numbers);
    std::erase_if(found, [&](const Candidate* candidate) { return std::ranges::count(hints, candidate->hint) == 0; });
    return found;
}

Candidate* Candidates::with(Role role) {
    const auto found = std::ranges::find(m_all, role, &Candidate::role);
    return found == m_all.end() ? nullptr : &*found;
}

bool Candidates::hasAny(std::initializer_list<Role> roles) {
    return std::ranges::any_of(roles, [this](Role role) { return has(role); });
}

Candidates::List Candidates::rowTimes() {
    return where([](const Candidate& candidate) { return isRowTime(candidate.role); });
}

bool Candidates::hasFates() {
    return hasAny({Role::Censored, Role::Failed, Role::UnknownFlag, Role::Kind, Role::Suspensions, Role::SurvivorTime});
}

bool Candidates::hasDates() {
    return std::ranges::count(m_all, Candidate::Holds::Dates, &Candidate::holds) > 0;
}

void Candidates::settle(Candidate& candidate, Role role) {
    if (candidate.isGiven)
        return;
    const auto isBound = [](Role each) { return each == Role::Lower || each == Role::Upper; };
    const bool isTaken = std::ranges::any_of(m_all, [&](const Candidate& other) {
        return other.isGiven && (areRivals(other.role, role) || (isBound(role) && isRowTime(other.role)) ||
                                 (isRowTime(role) && isBound(other.role)));
    });
    candidate.role = isTaken ? Role::Unused : role;
    candidate.isSettled = true;
}

void Candidates::settle(const List& candidates, Role role) {
    for (Candidate* candidate : candidates)
        settle(*candidate, role);
}

qsizetype distinctValues(const Candidate& candidate) {
    QList<double> values = candidate.values();
    values.removeIf([](double value) { return std::isnan(value); });
    std::ranges::sort(values);
    return std::unique(values.begin(), values.end()) - values.begin();
}

bool holdsInEveryRow(const Candidate& a, const Candidate& b, const std::function<bool(double, double)>& holds) {
    bool isTried = false;
    for (qsizetype row = 0; row < std::min(a.values().size(), b.values().size()); ++row) {
        if (std::isnan(a.values()[row]) || std::isnan(b.values()[row]))
            continue;
        if (!holds(a.values()[row], b.values()[row]))
            return false;
        isTried = true;
    }
    return isTried;
}

} // namespace nines::data
