#pragma once

#include "core/numerics/simulation/home.h"
#include "core/numerics/simulation/question.h"
#include "core/numerics/simulation/statistics.h"

namespace nines::simulation {

/// How the unlikely events of an excursion are favoured.
struct Bias {
    std::vector<double> promise; ///< how much of it each clock gets
    double strength = 1;         ///< the odds of the unlikely events together, against the likely ones
    /// How many times the mean of an excursion one can gather at most. An event is not worth favouring once it would
    /// leave the likelihood ratio far below the inverse of this.
    double leverage = infinity;
    Interval detourTimes{0, infinity}; ///< from brief to long
    /// What takes the place of the promise as an excursion grows long. Empty unless far failures matter.
    std::vector<double> farPromise;
    /// The shares during an outage, which need not add up to 1. While it is empty, the promise serves.
    std::vector<double> downPromise;
};

/// What the favouring of each clock has brought.
struct Credit {
    explicit Credit(std::size_t clocks = 0) : failures(clocks), gains(clocks), farGains(clocks) {}

    std::vector<double> failures; ///< how often it was favoured on the way down
    std::vector<double> gains;    ///< what was gathered after it was
    std::vector<double> farGains; ///< the same, in the excursions that went far
    double allGain = 0;
    double farGain = 0;

    /// Whether failures of many unlikely events bear on the answer.
    bool goesFar() const { return farGain > 1e-3 * allGain; }
};

/// One trip from where the engine stands until it is at home, reaches the horizon or has its answer. Each stretch of it
/// counts with the likelihood ratio up to there.
class Excursion {
public:
    /// With no bias, it is the model as it is.
    Excursion(const Question& question, const Home& home, Engine& engine, const Bias* bias);

    void run(Credit* credit = nullptr);

    bool isHome() const { return m_isHome; }
    /// Whether it gathered anything after many unlikely events.
    bool wentFar() const { return farGain() != 0; }
    double operator[](Total total) const { return m_weighted[total]; }
    /// What it adds to the small side of the answer.
    double gain() const;
    /// The total of the value as this one trip saw it, with no weight.
    double outage() const { return m_unweighted[Total::Value]; }

    /// The total that `gain` is of, for a question that is not about the state at the horizon.
    static Total gainedTotal(const Question& question);

private:
    struct Favour {
        int clock;
        double gainBefore;
        bool isOnTheWayDown;
    };

    bool isOver() const;
    bool isWorthBiasing() const;
    bool biasedStep();
    double raiseChances(double anyRings, double bias);
    double biasAt(double pace);
    void shareOutBias();
    void tiltChoices();
    double drawDelay(double rate, double span, double within);
    void countFavours(int count);
    double farGain() const;
    void weigh(double ratio);
    void give(Credit& credit) const;

    const Question& m_question;
    const Home& m_home;
    Engine& m_engine;
    const Bias* m_bias;
    Recorder m_weighted;
    Recorder m_unweighted;
    bool m_startedDown;
    double m_weight;
    double m_firstWeight;
    double m_excess = 1; ///< how far the likelihood ratio has climbed from its lowest
    double m_pace = 0;   ///< how fast the state after the last step towards failure is left
    double m_evenShare = 0;
    int m_steps = 0;
    int m_favourCount = 0;
    std::optional<double> m_nearGain; ///< what it had gathered when the favours became many
    bool m_isHome = false;
    bool m_isAtHorizon = false;
    bool m_keepsFavours = false;
    std::vector<Favour> m_favours;
    std::vector<int> m_state;
    std::vector<double> m_shares;
    std::vector<double> m_guided;
    std::vector<double> m_raised;
};

} // namespace nines::simulation
