#pragma once

#include "core/numerics/logic/structure.h"
#include "core/support/estimate.h"

#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace nines::simulation {

class Engine;
class Model;
class Random;

/// One running copy of a model. It owns some of its engine's clocks and shows one number: 1 while it is down and 0
/// while it is up, or else a reward.
class Actor {
public:
    virtual ~Actor() = default;

    /// Sets its clocks. With `scrambler`, it starts in a state that this picks in place of its own.
    virtual void start(Random* scrambler) = 0;
    /// `clock` counts from its first.
    virtual void ring(int clock) = 0;
    /// Appends its state, less the ages of its clocks.
    virtual void describe(std::vector<int>& state) const = 0;
    /// The longest time that it is known to need to forget where it started.
    virtual double timeScale() const = 0;

    /// Whether a running clock of its own has to wait for its time, so that ringing it early might lead to a state that
    /// the model cannot reach.
    virtual bool isPunctual(int /*clock*/) const { return false; }
    /// Multiplies the entry of each of its clocks by how near the part that owns it is to bringing the whole down.
    virtual void guide(std::span<double> /*clocks*/) const {}

    double value() const { return m_value; }
    /// Makes it a part of another actor.
    void reportTo(Actor& parent, int part) {
        m_parent = &parent;
        m_part = part;
    }

protected:
    /// For `start`: the parent asks for the value when it is ready.
    void setFirstValue(double value) { m_value = value; }
    void setValue(double value) {
        const bool changed = value != m_value;
        m_value = value;
        if (m_parent && changed)
            m_parent->partChanged(m_part, value != 0);
    }
    virtual void partChanged(int /*part*/, bool /*failed*/) {}

private:
    double m_value = 0;
    Actor* m_parent = nullptr;
    int m_part = 0;
};

/// A model as static logic over parts that are independent of each other.
struct Split {
    struct Part {
        std::shared_ptr<const Model> model; ///< null for a fixed probability
        UpDown state;
    };

    logic::Structure structure;
    std::vector<Part> parts; ///< components that behave alike share one
    std::vector<int> partOfComponent;
};

/// Something that can be simulated. It never changes, so threads share it.
class Model {
public:
    virtual ~Model() = default;

    virtual std::unique_ptr<Actor> makeActor(Engine& engine) const = 0;
    /// Whether its description alone shows that it stays down once it is down. False is always safe, and is what a
    /// chain or a net says, since only its states could tell: that question is `System::neverRecovers`.
    virtual bool isKnownToStayDown() const { return false; }
    /// Whether it may be periodic, and so keep in step with other parts for ever.
    virtual bool keepsTime() const = 0;
    /// Whether it reads the time of day, as periodic tests do, so that no state of it is a fresh start.
    virtual bool followsCalendar() const { return false; }
    /// Whether it has delays that are fixed or nearly so, which take very long to fall out of step by themselves.
    virtual bool hasNarrowDelays() const { return false; }
    /// Whether it counts the firings that it was asked about. If not, it shows their rate.
    virtual bool countsFirings() const { return false; }
    /// The outcomes of its first choices, if they are not left to chance.
    virtual std::span<const int> startScript() const { return {}; }
    virtual std::optional<Split> split() const { return std::nullopt; }
};

} // namespace nines::simulation
