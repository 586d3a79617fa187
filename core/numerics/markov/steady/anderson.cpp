#include "core/numerics/markov/steady/anderson.h"

#include "core/numerics/markov/steady/gauss_seidel.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace nines::markov {
namespace {

/// The vectors are worked through in pieces that stay in the first cache.
constexpr State pieceLength = 512;
using Piece = Eigen::Array<float, Eigen::Dynamic, 1, 0, pieceLength>;

template <class Values>
auto pieceOf(Values& values, State first, State end) {
    using Plain = Eigen::Array<typename Values::value_type, Eigen::Dynamic, 1>;
    using Viewed = std::conditional_t<std::is_const_v<Values>, const Plain, Plain>;
    return Eigen::Map<Viewed>(values.data() + first, std::min(pieceLength, end - first));
}

} // namespace

Anderson::Anderson(const Partition& parts, const Vector& iterate, double resolution)
    : m_parts(parts), m_scales(iterate.size()), m_products(std::size_t(parts.count())) {
    constexpr double lift = 1e10; // keeps the squares of converged residuals within the range of a float
    std::ranges::transform(iterate, m_scales.begin(), [&](double weight) { return lift / (weight + resolution); });
    for (std::size_t column = 0; column < depth; ++column) {
        m_residualChanges[column].resize(iterate.size());
        m_resultChanges[column].resize(iterate.size());
    }
}

void Anderson::observe(int part, State begin, State end, const Vector& iterate, const Vector& result) {
    Products products;
    for (State first = begin; first < end && m_steps > 0; first += pieceLength) {
        const Piece residual =
            ((pieceOf(result, first, end) - pieceOf(iterate, first, end)) * pieceOf(m_scales, first, end))
                .cast<float>();
        // `advance` left the newest column lacking only this residual.
        auto residualChange = pieceOf(m_residualChanges[std::size_t(newest())], first, end);
        auto resultChange = pieceOf(m_resultChanges[std::size_t(newest())], first, end);
        products.stepSquared += (resultChange - residualChange).square().sum();
        residualChange += residual;
        resultChange += residual;
        for (std::size_t column = 0; column < std::size_t(columns()); ++column) {
            const auto other = pieceOf(m_residualChanges[column], first, end);
            products.withNewest[column] += (other * residualChange).sum();
            products.withResidual[column] += (other * residual).sum();
        }
    }
    m_products[std::size_t(part)] = products;
}

Anderson::Numbers Anderson::findCoefficients() {
    if (m_steps == 0)
        return {};
    const auto latest = std::size_t(newest());
    const auto count = std::size_t(columns());
    Products total;
    for (const Products& part : m_products) {
        total.stepSquared += part.stepSquared;
        for (std::size_t column = 0; column < count; ++column) {
            total.withNewest[column] += part.withNewest[column];
            total.withResidual[column] += part.withResidual[column];
        }
    }
    for (std::size_t column = 0; column < count; ++column)
        m_gram[latest][column] = m_gram[column][latest] = total.withNewest[column];
    m_amplification = m_gram[latest][latest] > 0 ? std::sqrt(total.stepSquared / m_gram[latest][latest]) : 1;

    // The normal equations, with a ridge as high as the rounding errors of their entries.
    constexpr double ridge = 1e-7;
    Eigen::Matrix<double, depth, depth> normal = Eigen::Matrix<double, depth, depth>::Identity();
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = 0; j < count; ++j)
            normal(Eigen::Index(i), Eigen::Index(j)) = m_gram[i][j] * (i == j ? 1 + ridge : 1);
    }
    using Column = Eigen::Matrix<double, depth, 1>;
    const Column solution = normal.ldlt().solve(Column(total.withResidual.data()));
    Numbers coefficients{};
    if (solution.allFinite() && std::isfinite(m_amplification)) {
        std::copy_n(solution.data(), depth, coefficients.begin());
    } else {
        m_steps = 0;
        m_amplification = 1;
    }
    return coefficients;
}

void Anderson::advance(Vector& iterate, const Vector& result) {
    const Numbers coefficients = findCoefficients();
    const auto count = std::size_t(columns());
    const auto next = std::size_t(m_steps++ % depth);
    m_parts.run([&](int /*part*/, State begin, State end) {
        for (State first = begin; first < end; first += pieceLength) {
            auto before = pieceOf(iterate, first, end);
            const auto after = pieceOf(result, first, end);
            const auto scales = pieceOf(m_scales, first, end);
            Piece correction = Piece::Zero(before.size());
            for (std::size_t column = 0; column < count; ++column)
                correction += float(coefficients[column]) * pieceOf(m_resultChanges[column], first, end);

            constexpr double steepestFall = 0.1; // keeps every weight positive
            pieceOf(m_residualChanges[next], first, end) = ((before - after) * scales).cast<float>();
            before =
                (after - correction.cast<double>() / scales).max(steepestFall * after).max(GaussSeidel::smallestWeight);
            pieceOf(m_resultChanges[next], first, end) = ((before - after) * scales).cast<float>();
        }
    });
}

} // namespace nines::markov
