#include "core/evaluation/fixed_point.h"

#include "core/support/contract.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <limits>

namespace nines {
namespace {

using Move = std::vector<double>;

/// The input of a step is taken as exact. The error of the fixed point follows from the moves instead.
Iterate withoutErrors(Iterate iterate) {
    for (Quantity& value : iterate)
        value.error = value.number.rounding = 0;
    return iterate;
}

/// Judges an iteration by its moves. Each parameter counts relative to its size, or to its complement if that is less.
class Convergence {
public:
    void add(const Iterate& from, const Iterate& to) {
        constexpr std::size_t mostRemembered = 5;
        Move& move = m_moves.emplace_back();
        m_scales.clear();
        m_noise = 2 * roundoff;
        for (std::size_t i = 0; i < to.size(); ++i) {
            const bool stays = to[i].number == from[i].number;
            move.push_back(stays ? 0 : apply(Operator::Subtract, to[i].number, from[i].number).value);
            m_scales.push_back(
                std::max({to[i].smallerSide(), from[i].smallerSide(), std::numeric_limits<double>::min()}));
            m_noise = std::fmax(m_noise, to[i].totalError() / m_scales.back());
        }
        if (m_moves.size() > mostRemembered)
            m_moves.pop_front();

        const double size = sizeOf(m_moves.back());
        if (m_moves.size() > 1 && sizeOf(m_moves[m_moves.size() - 2]) > clearOfNoise * m_noise)
            m_contraction = std::pow(size / sizeOf(m_moves.front()), 1 / double(m_moves.size() - 1));
        m_stalledFor = size < m_smallest ? 0 : m_stalledFor + 1;
        m_smallest = std::min(m_smallest, size);
    }

    /// After an extrapolation the moves so far say nothing of the next ones, though their ratio still holds.
    void restart() {
        m_moves.clear();
        m_smallest = infinity;
    }

    bool hasSettled() const {
        constexpr int patience = 3;
        const double size = sizeOf(m_moves.back());
        const bool isNoise = size <= clearOfNoise * m_noise || (m_contraction < 1 && size <= targetAccuracy / 100);
        return size <= std::max(2 * roundoff, m_noise / 1000) || (isNoise && m_stalledFor >= patience);
    }

    /// Banach's a posteriori bound, with the contraction as it was observed, and doubled for that reason.
    double errorOf(std::size_t index) const {
        const double slack = m_contraction < 1 ? 1 - m_contraction : 1e-3;
        return 2 * (sizeOf(m_moves.back()) + m_noise) * m_scales[index] / slack;
    }

    /// The sum of all further moves, if the last three are close to a geometric series that converges.
    std::optional<Move> remainder() const {
        if (m_moves.size() < 3 || sizeOf(m_moves.back()) <= clearOfNoise * m_noise)
            return std::nullopt;
        const std::size_t last = m_moves.size() - 1;
        const double ratio = ratioAt(last);
        if (!(std::abs(ratio) < 1 - 1e-6) || !followsRatio(last, ratio) || !followsRatio(last - 1, ratio))
            return std::nullopt;
        Move rest = m_moves.back();
        for (double& part : rest)
            part *= ratio / (1 - ratio);
        return rest;
    }

private:
    static constexpr double clearOfNoise = 100;

    double sizeOf(const Move& move) const {
        double size = 0;
        for (std::size_t i = 0; i < move.size(); ++i)
            size = std::fmax(size, std::abs(move[i]) / m_scales[i]);
        return size;
    }

    /// Of a move to the one before it, by least squares.
    double ratioAt(std::size_t index) const {
        double product = 0;
        double square = 0;
        for (std::size_t i = 0; i < m_scales.size(); ++i) {
            const double before = m_moves[index - 1][i] / m_scales[i];
            product += m_moves[index][i] / m_scales[i] * before;
            square += before * before;
        }
        return product / square;
    }

    bool followsRatio(std::size_t index, double ratio) const {
        Move miss = m_moves[index];
        for (std::size_t i = 0; i < miss.size(); ++i)
            miss[i] -= ratio * m_moves[index - 1][i];
        return sizeOf(miss) <= 0.1 * (1 - std::abs(ratio)) * sizeOf(m_moves[index]);
    }

    std::deque<Move> m_moves; ///< the latest, in order
    std::vector<double> m_scales;
    double m_noise = 0;       ///< the relative error of one step
    double m_contraction = 0; ///< the ratio of successive moves, as last seen clear of the noise
    double m_smallest = infinity;
    int m_stalledFor = 0; ///< the iterations since the smallest move
};

/// Rates and probabilities that tend to 0 must not overshoot it, so none changes its sign.
Iterate extrapolated(Iterate iterate, const Move& rest) {
    for (std::size_t i = 0; i < iterate.size(); ++i) {
        const double value = iterate[i].value();
        const double move = rest[i] / value < -1 ? -0.999 * value : rest[i];
        iterate[i].number = apply(Operator::Add, iterate[i].number, Precise{move});
    }
    return withoutErrors(std::move(iterate));
}

/// An infinite value may be a true one, as of a mean time to failure, but not one that a finite value has grown to.
bool hasEscaped(const Iterate& from, const Iterate& to) {
    for (std::size_t i = 0; i < to.size(); ++i) {
        if (!std::isfinite(to[i].value()) && to[i].value() != from[i].value())
            return true;
    }
    return false;
}

QString cycleNotePattern() {
    return Tr::tr("Fixed point of %1, after %2 iterations: %3.");
}

} // namespace

FixedPoint iterateToFixedPoint(const Iterate& start, const std::function<Iterate(const Iterate&)>& step) {
    constexpr int mostIterations = 1000;
    FixedPoint point{.values = start};
    Convergence convergence;
    std::optional<Move> rest;
    while (!point.hasSettled && point.iterations < mostIterations) {
        ++point.iterations;
        point.before = rest ? extrapolated(point.values, *rest) : withoutErrors(point.values);
        try {
            point.values = step(point.before);
        } catch (const Error&) {
            if (!std::exchange(rest, std::nullopt))
                throw;
            continue; // The models refuse the extrapolated values, so it goes on from the last true ones.
        }
        NINES_INVARIANT(point.values.size() == start.size());
        if (hasEscaped(point.before, point.values))
            return point;
        convergence.add(point.before, point.values);
        point.hasSettled = convergence.hasSettled();
        rest = point.hasSettled ? std::nullopt : convergence.remainder();
        if (rest)
            convergence.restart();
    }
    for (std::size_t i = 0; point.hasSettled && i < start.size(); ++i)
        point.values[i].error = std::isfinite(point.values[i].value()) ? convergence.errorOf(i) : 0;
    return point;
}

Estimate recordOfCycle(const QString& names, const FixedPoint& point) {
    QStringList values;
    for (const Quantity& value : point.values) {
        Estimate estimate;
        value.writeTo(estimate);
        values << estimateText(estimate, 10) + " ± " + roundedText(value.error, 2);
    }
    return recordOfCycles({cycleNotePattern().arg(names, QString::number(point.iterations), values.join(", "))});
}

QStringList notesOfCycles(const Estimate& sources) {
    QStringList notes = sources.notes;
    notes.removeIf([](const QString& note) { return !note.startsWith(cycleNotePattern().section('%', 0, 0)); });
    return notes;
}

Estimate recordOfCycles(const QStringList& notes) {
    return {.errorKind = ErrorKind::Estimate, .method = Tr::tr("fixed-point iteration"), .notes = notes};
}

} // namespace nines
