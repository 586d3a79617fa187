#pragma once

#include <memory>

namespace nines::logic {
class Machine;
}

namespace nines::simulation {

/// Works out what a layout shows, where that is not just whether a node is failed. Each actor has a copy of its own.
class Gauge {
public:
    virtual ~Gauge() = default;

    virtual std::unique_ptr<Gauge> clone() const = 0;
    /// Whether a component that shows this value is down. One with a life of its own shows 1 or 0.
    virtual bool isDown(int component, double shown) const = 0;
    /// It hears of every component at the start, and then of each change.
    virtual void note(int component, double shown) = 0;
    virtual double read(const logic::Machine& machine) = 0;
};

} // namespace nines::simulation
