#include "core/numerics/petri/activity.h"

namespace nines::petri {
namespace {

/// A sum of probabilities, each with a factor that is not negative.
struct WeightedSum {
    double total = 0;
    double factors = 0;

    void add(double factor, double probability) {
        total += factor * probability;
        factors += factor;
    }

    Estimate estimate(const markov::Solution& probabilities) const {
        Estimate result = probabilities.origin;
        result.value = total;
        const double summation = std::sqrt(double(probabilities.values.size())) * roundoff;
        result.error = (probabilities.relativeError + summation) * total + probabilities.absoluteError * factors;
        return result;
    }
};

/// The probability of each number of tokens in one place.
class Histogram {
public:
    void add(int tokens, double probability) {
        (tokens < int(m_few.size()) ? m_few[std::size_t(tokens)] : m_many[tokens]).add(1, probability);
    }

    void setEmpty(const WeightedSum& sum) { m_few[0] = sum; }

    PlaceActivity activity(const markov::Solution& probabilities) const {
        std::map<int, WeightedSum> counts = m_many;
        for (std::size_t tokens = 0; tokens < m_few.size(); ++tokens) {
            if (m_few[tokens].factors > 0)
                counts[int(tokens)] = m_few[tokens];
        }
        PlaceActivity result;
        WeightedSum mean;
        for (const auto& [tokens, sum] : counts) {
            mean.total += tokens * sum.total;
            mean.factors += tokens * sum.factors;
            result.distribution[tokens] = markov::withComplement([&, own = tokens](bool isOwn) {
                return (isOwn ? counts.at(own) : allBut(own, counts)).estimate(probabilities);
            });
        }
        result.mean = mean.estimate(probabilities);
        return result;
    }

private:
    static WeightedSum allBut(int excluded, const std::map<int, WeightedSum>& counts) {
        WeightedSum others;
        for (const auto& [tokens, sum] : counts) {
            if (tokens != excluded)
                others = {others.total + sum.total, others.factors + sum.factors};
        }
        return others;
    }

    std::array<WeightedSum, 64> m_few; ///< the usual case needs no search
    std::map<int, WeightedSum> m_many;
};

void countAllPlaces(const StateSpace& states, const markov::Vector& probabilities, std::vector<Histogram>& histograms,
                    const Job& job) {
    Marking marking;
    for (markov::State state = 0; state < states.size(); ++state) {
        job.checkpoint();
        states.unpack(state, marking);
        for (std::size_t place = 0; place < marking.size(); ++place)
            histograms[place].add(marking[place], probabilities[state]);
    }
}

void countMarkedPlaces(const StateSpace& states, const markov::Vector& probabilities,
                       std::vector<Histogram>& histograms, const Job& job) {
    WeightedSum all;
    std::vector<WeightedSum> marked(histograms.size());
    for (markov::State state = 0; state < states.size(); ++state) {
        job.checkpoint();
        all.add(1, probabilities[state]);
        states.forEachMarked(state, [&](int place, int tokens) {
            histograms[std::size_t(place)].add(tokens, probabilities[state]);
            marked[std::size_t(place)].add(1, probabilities[state]);
        });
    }
    // A difference keeps its digits unless the place is mostly marked, which few can be.
    for (std::size_t place = 0; place < histograms.size(); ++place) {
        if (2 * marked[place].total < all.total) {
            histograms[place].setEmpty({all.total - marked[place].total, all.factors - marked[place].factors});
            continue;
        }
        for (markov::State state = 0; state < states.size(); ++state) {
            if (states.tokens(state, int(place)) == 0)
                histograms[place].add(0, probabilities[state]);
        }
    }
}

} // namespace

Activity activityOf(const Net& net, const StateSpace& states, const markov::Solution& probabilities, const Job& job) {
    std::vector<Histogram> histograms(net.places().size());
    (states.isSparse() ? countMarkedPlaces : countAllPlaces)(states, probabilities.values, histograms, job);
    std::vector<WeightedSum> firings(net.transitions().size());
    const auto addFiring = [&](markov::State state, int transition, double rate) {
        firings[std::size_t(transition)].add(rate, probabilities.values[state]);
    };
    states.forEachFiring(net, addFiring, job);

    Activity activity;
    for (const Histogram& histogram : histograms)
        activity.places.push_back(histogram.activity(probabilities));
    for (const WeightedSum& sum : firings)
        activity.throughputs.push_back(sum.estimate(probabilities));
    return activity;
}

} // namespace nines::petri
