#pragma once

#include "core/numerics/simulation/estimator.h"

namespace nines::simulation {

/// A function of independent estimates, each made by the method that suits it. The interval follows by the delta
/// method, and the runs go to the parts that add most to its width.
class Combination : public Estimator {
public:
    void refine(std::int64_t mostRuns) final;
    Reading reading() const final { return m_reading; }
    std::int64_t work() const final;
    void describe(Estimate& estimate) const final;

protected:
    struct Whole {
        double value = 0;
        double complement = 1;
        std::vector<double> slopes; ///< with respect to each part
    };

    Combination(const Setting& setting, std::size_t partCount, QString method);

    /// A part for which this is never called is known exactly.
    void simulatePart(std::size_t index, std::shared_ptr<const Model> model);
    /// Nothing for a part that is not simulated.
    std::optional<Reading> readingOf(std::size_t index) const;
    virtual Whole combine() const = 0;

private:
    struct Part {
        std::unique_ptr<Estimator> estimator;
        double reach = 0; ///< how far its interval moves the result
    };

    bool matters(const Part& part) const;
    bool isInDoubt(const Part& part) const;
    void read();

    Setting m_setting;
    QString m_method;
    std::vector<Part> m_parts;
    Reading m_reading;
};

} // namespace nines::simulation
