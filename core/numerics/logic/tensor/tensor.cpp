#include "core/numerics/logic/tensor/tensor.h"

#include "core/support/contract.h"
#include "core/support/parallel.h"

#include <Eigen/Core>

#include <algorithm>

namespace nines::logic {
namespace {

using Offsets = std::vector<std::size_t>;

/// Blocks of matrices have at most 2 to this many rows, columns and terms, to stay in the cache.
constexpr std::size_t blockBits = 8;

/// Some axes of a tensor, taken as one long index. The offsets within a block of it are tabled.
class AxisGroup {
public:
    explicit AxisGroup(Offsets strides) : m_strides(std::move(strides)), m_inBlock({0}) {
        for (std::size_t bit = 0; bit < std::min(blockBits, m_strides.size()); ++bit) {
            for (std::size_t i = 0; i < std::size_t(1) << bit; ++i)
                m_inBlock.push_back(m_inBlock[i] + m_strides[bit]);
        }
    }

    std::size_t size() const { return std::size_t(1) << m_strides.size(); }
    std::size_t blockCount() const { return size() / m_inBlock.size(); }
    const Offsets& inBlock() const { return m_inBlock; }

    std::size_t startOf(std::size_t block) const {
        std::size_t offset = 0;
        for (std::size_t bit = blockBits; block != 0; ++bit, block >>= 1)
            offset += (block & 1) * m_strides[bit];
        return offset;
    }

private:
    Offsets m_strides;
    Offsets m_inBlock;
};

/// An axis that both tensors have, and that the result keeps.
struct Batch {
    std::size_t strideA;
    std::size_t strideB;
    Axis::Role roleA;
    Axis::Role roleB;
};

using Term = std::pair<std::size_t, std::size_t>;

/// The pairs of offsets whose products add up to one value of the batch axes.
void listTerms(const std::vector<Batch>& batches, std::size_t values, std::vector<Term>& terms) {
    using Role = Axis::Role;
    terms.assign(1, {0, 0});
    Term common{0, 0};
    for (const auto& [a, b, roleA, roleB] : batches) {
        const bool isTrue = (values & 1) != 0;
        values >>= 1;
        const std::size_t count = terms.size();
        const auto alsoWith = [&](std::size_t moreA, std::size_t moreB) {
            for (std::size_t i = 0; i < count; ++i)
                terms.emplace_back(terms[i].first + moreA, terms[i].second + moreB);
        };
        if (roleA == Role::Product) {
            alsoWith(isTrue ? a : 0, b);
        } else if (roleB == Role::Product) {
            alsoWith(a, isTrue ? b : 0);
        } else if (isTrue) {
            common = {common.first + a, common.second + b};
        } else if (roleA == Role::Factor) {
            alsoWith(a, 0);
            alsoWith(0, b);
        }
    }
    for (Term& term : terms)
        term = {term.first + common.first, term.second + common.second};
}

/// A contraction as matrix products, one for each value of the batch axes, whose blocks are gathered where they lie
/// (Springer and Bientinesi, 2018).
struct Products {
    const double* a;
    const double* b;
    AxisGroup rows;
    AxisGroup columns;
    AxisGroup innerA;
    AxisGroup innerB;
    std::vector<Batch> batches;

    struct Scratch {
        std::vector<Term> terms;
        Offsets depthA;
        Offsets depthB;
        std::vector<double> left;
        std::vector<double> right;
    };

    std::size_t blockCount() const { return (rows.blockCount() * columns.blockCount()) << batches.size(); }

    /// False if it is all zeros, as the logic makes many blocks.
    static bool gather(const double* source, const Offsets& across, const Offsets& depth, std::vector<double>& block) {
        block.resize(across.size() * depth.size());
        double* next = block.data();
        bool hasAny = false;
        for (const std::size_t outer : depth) {
            for (const std::size_t inner : across)
                hasAny |= (*next++ = source[outer + inner]) != 0;
        }
        return hasAny;
    }

    void addBlock(std::size_t block, double* result, Scratch& scratch) const {
        const std::size_t row = block % rows.blockCount();
        const std::size_t column = block / rows.blockCount() % columns.blockCount();
        const std::size_t batch = block / rows.blockCount() / columns.blockCount();
        const auto height = Eigen::Index(rows.inBlock().size());
        const auto width = Eigen::Index(columns.inBlock().size());
        Eigen::Map<Eigen::MatrixXd, 0, Eigen::OuterStride<>> sum(
            result + (batch * columns.size() + column * width) * rows.size() + row * height, height, width,
            Eigen::OuterStride<>(Eigen::Index(rows.size())));
        const auto multiply = [&] {
            const auto depth = Eigen::Index(scratch.depthA.size());
            if (gather(a + rows.startOf(row), rows.inBlock(), scratch.depthA, scratch.left) &&
                gather(b + columns.startOf(column), columns.inBlock(), scratch.depthB, scratch.right)) {
                sum.noalias() += Eigen::Map<Eigen::MatrixXd>(scratch.left.data(), height, depth) *
                                 Eigen::Map<Eigen::MatrixXd>(scratch.right.data(), width, depth).transpose();
            }
            scratch.depthA.clear();
            scratch.depthB.clear();
        };
        listTerms(batches, batch, scratch.terms);
        for (const auto& [offsetA, offsetB] : scratch.terms) {
            for (std::size_t part = 0; part < innerA.blockCount(); ++part) {
                const Term start{offsetA + innerA.startOf(part), offsetB + innerB.startOf(part)};
                for (std::size_t i = 0; i < innerA.inBlock().size(); ++i) {
                    scratch.depthA.push_back(start.first + innerA.inBlock()[i]);
                    scratch.depthB.push_back(start.second + innerB.inBlock()[i]);
                }
                if (scratch.depthA.size() >> blockBits != 0)
                    multiply();
            }
        }
        if (!scratch.depthA.empty())
            multiply();
    }

    /// Of one entry: within a block, and then between blocks.
    double roundings() const {
        auto terms = double(innerA.size());
        for (const Batch& batch : batches)
            terms *= batch.roleA == Axis::Role::Value ? 1 : 3;
        return std::min(terms, double(1 << blockBits)) + terms / (1 << blockBits) + 1;
    }
};

std::size_t positionOf(const std::vector<Axis>& axes, int index) {
    return std::size_t(std::ranges::find(axes, index, &Axis::index) - axes.begin());
}

} // namespace

Tensor Tensor::sliced(int index, bool value) const {
    const std::size_t bit = positionOf(axes, index);
    if (bit == axes.size())
        return *this;
    NINES_EXPECTS(axes[bit].role == Axis::Role::Value);
    Tensor slice{axes, {}, roundings};
    slice.axes.erase(slice.axes.begin() + std::ptrdiff_t(bit));
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if ((i >> bit & 1) == std::size_t(value))
            slice.entries.push_back(entries[i]);
    }
    return slice;
}

Tensor contracted(const Tensor& a, const Tensor& b, const std::vector<int>& closing, const Job& job) {
    Tensor result;
    std::vector<Axis> batchAxes;
    std::vector<Batch> batches;
    Offsets rows;
    Offsets columns;
    Offsets innerA;
    Offsets innerB;
    for (std::size_t bit = 0; bit < a.axes.size(); ++bit) {
        const Axis axis = a.axes[bit];
        const std::size_t other = positionOf(b.axes, axis.index);
        if (other == b.axes.size()) {
            rows.push_back(std::size_t(1) << bit);
            result.axes.push_back(axis);
        } else if (std::ranges::count(closing, axis.index) > 0) {
            innerA.push_back(std::size_t(1) << bit);
            innerB.push_back(std::size_t(1) << other);
        } else {
            batches.push_back({std::size_t(1) << bit, std::size_t(1) << other, axis.role, b.axes[other].role});
            batchAxes.push_back(axis.role == Axis::Role::Product ? axis : b.axes[other]);
        }
    }
    NINES_EXPECTS(innerA.size() == closing.size());
    for (std::size_t bit = 0; bit < b.axes.size(); ++bit) {
        if (positionOf(a.axes, b.axes[bit].index) == a.axes.size()) {
            columns.push_back(std::size_t(1) << bit);
            result.axes.push_back(b.axes[bit]);
        }
    }
    result.axes.insert(result.axes.end(), batchAxes.begin(), batchAxes.end());
    result.entries.resize(std::size_t(1) << result.axes.size());

    const Products products{a.entries.data(),  b.entries.data(),  AxisGroup(rows), AxisGroup(columns),
                            AxisGroup(innerA), AxisGroup(innerB), batches};
    result.roundings = a.roundings + b.roundings + products.roundings();
    constexpr std::size_t smallRank = 16;
    constexpr std::size_t mostTasks = 1024;
    const std::size_t tasks =
        result.axes.size() + closing.size() <= smallRank ? 1 : std::min(mostTasks, products.blockCount());
    std::vector<Products::Scratch> scratches(threadCount());
    parallelFor(tasks, [&](std::size_t task, int worker) {
        const std::size_t share = products.blockCount() / tasks;
        for (std::size_t block = task * share; block < (task + 1) * share; ++block) {
            job.checkpoint();
            products.addBlock(block, result.entries.data(), scratches[worker]);
        }
    });
    return result;
}

} // namespace nines::logic
