#include "core/numerics/markov/krylov/ritz_values.h"

#include <Eigen/Eigenvalues>

namespace nines::markov {

std::vector<std::complex<double>> ritzValues(const Hessenberg& matrix) {
    const auto size = Eigen::Index(matrix.size());
    Eigen::MatrixXd square = Eigen::MatrixXd::Zero(size, size);
    for (Eigen::Index column = 0; column < size; ++column) {
        for (Eigen::Index row = 0; row < std::min(column + 2, size); ++row)
            square(row, column) = matrix[std::size_t(column)][std::size_t(row)];
    }
    Eigen::RealSchur<Eigen::MatrixXd> schur;
    const Eigen::MatrixXd& blocks = schur.computeFromHessenberg(square, square, false).matrixT();

    std::vector<std::complex<double>> values;
    for (Eigen::Index i = 0; i < size; ++i) {
        if (i + 1 == size || blocks(i + 1, i) == 0) {
            values.emplace_back(blocks(i, i));
            continue;
        }
        const double half = (blocks(i, i) - blocks(i + 1, i + 1)) / 2;
        const auto root = std::sqrt(std::complex<double>(half * half + blocks(i + 1, i) * blocks(i, i + 1)));
        values.insert(values.end(), {blocks(i, i) - half + root, blocks(i, i) - half - root});
        ++i;
    }
    return values;
}

} // namespace nines::markov
