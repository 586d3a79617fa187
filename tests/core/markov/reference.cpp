#include "tests/core/markov/reference.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace nines::test {
namespace {

using markov::State;
using Real = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<120>, boost::multiprecision::et_off>;
using Row = std::vector<Real>;
using Matrix = std::vector<Row>;

Matrix generatorOf(const markov::Chain& chain) {
    Matrix generator(chain.size(), Row(chain.size()));
    chain.forEachArc([&](State from, State to, double rate) {
        generator[from][to] += rate;
        generator[from][from] -= rate;
    });
    return generator;
}

std::vector<double> rounded(const Row& row) {
    std::vector<double> values;
    for (const Real& entry : row)
        values.push_back(entry.convert_to<double>());
    return values;
}

/// The row x with x A = b, for the leading part of A that b covers.
Row solveLeft(const Matrix& matrix, const Row& right) {
    const std::size_t size = right.size();
    Matrix equations(size);
    for (std::size_t j = 0; j < size; ++j) {
        for (std::size_t i = 0; i < size; ++i)
            equations[j].push_back(matrix[i][j]);
        equations[j].push_back(right[j]);
    }
    for (std::size_t k = 0; k < size; ++k) {
        const auto magnitude = [&](const Row& equation) { return abs(equation[k]); };
        std::swap(equations[k], *std::ranges::max_element(std::span(equations).subspan(k), {}, magnitude));
        for (std::size_t j = 0; j < size; ++j) {
            if (j == k || equations[j][k] == 0)
                continue;
            const Real factor = equations[j][k] / equations[k][k];
            for (std::size_t i = k; i <= size; ++i)
                equations[j][i] -= factor * equations[k][i];
        }
    }
    Row solution;
    for (std::size_t k = 0; k < size; ++k)
        solution.push_back(equations[k][size] / equations[k][k]);
    return solution;
}

Row operator*(const Row& row, const Matrix& matrix) {
    Row product(row.size());
    for (std::size_t i = 0; i < row.size(); ++i) {
        for (std::size_t j = 0; j < row.size(); ++j) {
            if (matrix[i][j] != 0)
                product[j] += row[i] * matrix[i][j];
        }
    }
    return product;
}

} // namespace

markov::Chain randomChain(State size, double decades, std::mt19937& random) {
    markov::ChainBuilder builder;
    const auto rate = [&] { return std::pow(10.0, -decades * double(random()) / double(std::mt19937::max())); };
    for (State state = 0; state < size; ++state) {
        builder.add(state, (state + 1) % size, rate());
        for (auto more = random() % 4; more > 0; --more) {
            const auto target = State(random() % size);
            builder.add(state, target, rate());
        }
    }
    return builder.build(size);
}

markov::Chain productOf(const std::vector<markov::Chain>& factors) {
    State size = 1;
    std::size_t arcsPerState = 0;
    std::vector<double> rates;
    for (const markov::Chain& factor : factors) {
        size *= factor.size();
        arcsPerState += factor.graph().arcCount() / factor.size() + 1;
        rates.insert(rates.end(), factor.rates().begin(), factor.rates().end());
    }
    auto graph = std::make_shared<markov::Graph>(size, rates.size(), arcsPerState * size);
    for (State state = 0; state < size; ++state) {
        State stride = 1;
        markov::RateIndex firstRate = 0;
        for (const markov::Chain& factor : factors) {
            const State own = state / stride % factor.size();
            factor.graph().forEachArcInto(own, [&](State from, markov::RateIndex rate) {
                graph->addArc(state - own * stride + from * stride, firstRate + rate);
            });
            stride *= factor.size();
            firstRate += markov::RateIndex(factor.rates().size());
        }
        graph->endRow();
    }
    return {std::move(graph), std::move(rates)};
}

std::vector<double> exactStationary(const markov::Chain& chain) {
    Matrix matrix = generatorOf(chain);
    for (Row& row : matrix)
        row[0] = 1;
    Row right(chain.size());
    right[0] = 1;
    return rounded(solveLeft(matrix, right));
}

std::vector<double> exactOccupancy(const markov::Chain& chain) {
    Row right(chain.size() - 1);
    right[0] = -1;
    return rounded(solveLeft(generatorOf(chain), right));
}

ExactTransient exactTransient(const markov::Chain& chain, double time) {
    const Matrix generator = generatorOf(chain);
    const std::size_t size = chain.size();
    const int squarings = std::max(0, std::ilogb(time * std::ranges::max(chain.exitRates())) + 6);
    const Real step = std::ldexp(time, -squarings);

    constexpr int terms = 24;
    Matrix transitions(size, Row(size));
    Row times(size);
    for (std::size_t i = 0; i < size; ++i) {
        Row term(size);
        term[i] = 1;
        for (int k = 1; k <= terms; ++k) {
            const Real factor = step / k;
            for (std::size_t j = 0; j < size; ++j) {
                transitions[i][j] += term[j];
                term[j] *= factor;
                times[j] += i == 0 ? term[j] : 0;
            }
            term = term * generator;
        }
    }
    for (int level = 0; level < squarings; ++level) {
        std::ranges::transform(times, times * transitions, times.begin(), std::plus());
        Matrix squared;
        for (const Row& row : transitions)
            squared.push_back(row * transitions);
        transitions = std::move(squared);
    }
    return {rounded(transitions[0]), rounded(times)};
}

} // namespace nines::test
