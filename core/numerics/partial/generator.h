#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

/// Partial state spaces: the measures of a chain that is too large to be listed, from the part that it is likely to be
/// in.
namespace nines::partial {

/// A state is a fixed number of words. Equal states have equal words.
using Word = std::uint64_t;

/// Some states, each with a rate or a probability.
struct Steps {
    std::vector<Word> targets; ///< one after the other
    std::vector<double> rates;

    void add(const Word* target, std::size_t wordCount, double rate) {
        for (std::size_t i = 0; i < wordCount; ++i)
            targets.push_back(target[i]);
        rates.push_back(rate);
    }
    void clear() {
        targets.clear();
        rates.clear();
    }
};

/// A chain in continuous time, given by its rule instead of its matrix. One generator serves one thread.
class Generator {
public:
    virtual ~Generator() = default;

    virtual std::size_t wordCount() const = 0;
    /// Adds the states that the chain starts in, with their probabilities.
    virtual void addStart(Steps& steps) = 0;
    /// Adds the steps out of a state, always in the same order. Rates are positive. A target may be repeated, or be the
    /// state itself.
    virtual void addSteps(const Word* state, Steps& steps) = 0;
    /// The same chain, for another thread.
    virtual std::unique_ptr<Generator> clone() const = 0;
};

/// Functions of the state. Each thread calls a copy of its own, so scratch space belongs in a capture by value.
using Reward = std::function<double(const Word* state)>;
using Condition = std::function<bool(const Word* state)>;

} // namespace nines::partial
