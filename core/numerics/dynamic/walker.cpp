#include "core/numerics/dynamic/walker.h"

#include <algorithm>
#include <map>

namespace nines::logic {
namespace {

/// Follows the given choices and then takes the first of each new one, so that `advance` runs through all outcomes.
class Outcomes final : public Chance {
public:
    explicit Outcomes(std::vector<int> choices = {}) : m_choices(std::move(choices)) {}

    bool tossAgainst(double probability, double complement) override {
        if (probability <= 0 || complement <= 0)
            return probability > 0;
        const bool succeeds = choose(2) == 0;
        m_probability *= succeeds ? probability : complement;
        return succeeds;
    }

    int pick(int count) override {
        m_probability /= count;
        return choose(count);
    }

    const std::vector<int>& choices() const { return m_choices; }
    double probability() const { return m_probability; }

    bool advance() {
        while (!m_choices.empty() && ++m_choices.back() == m_counts[m_choices.size() - 1])
            m_choices.pop_back();
        m_counts.clear();
        m_probability = 1;
        return !m_choices.empty();
    }

private:
    int choose(int count) {
        m_counts.push_back(count);
        if (m_choices.size() < m_counts.size())
            m_choices.push_back(0);
        return m_choices[m_counts.size() - 1];
    }

    std::vector<int> m_choices;
    std::vector<int> m_counts;
    double m_probability = 1;
};

bool canBeRepaired(const Unit& unit) {
    for (std::size_t state = 0; state < unit.moves.size(); ++state) {
        if (!unit.up[state] &&
            std::ranges::any_of(unit.moves[state], [&](auto move) { return bool(unit.up[move.to]); }))
            return true;
    }
    return false;
}

std::vector<bool> repairableComponents(std::span<const Unit> units, std::span<const int> kinds) {
    std::vector<bool> ofKind;
    for (const Unit& unit : units)
        ofKind.push_back(canBeRepaired(unit));
    std::vector<bool> repairable;
    for (const int kind : kinds)
        repairable.push_back(ofKind[kind]);
    return repairable;
}

} // namespace

Walker::Walker(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, Symmetry symmetry,
               Span span)
    : m_wiring(&wiring), m_units(units), m_kinds(kinds), m_span(span), m_symmetry(std::move(symmetry)),
      m_twins(m_symmetry.twins()), m_machine(wiring), m_starting(wiring, repairableComponents(units, kinds), true),
      m_running(wiring, repairableComponents(units, kinds), false), m_locals(kinds.size()) {}

bool Walker::hasUncertainStart(int component) const {
    const Unit& unit = unitOf(component);
    return unit.start.size() > 1 || !unit.up[unit.start.front().state];
}

std::vector<Walker::Branch> Walker::resets(bool isLast) {
    std::vector<Branch> branches;
    branch({}, 1, isLast ? m_running : m_starting, branches);
    return branches;
}

std::vector<Walker::Branch> Walker::starts(std::span<const Step> trail, std::size_t from, int component, bool isLast) {
    replay(trail, from);
    std::vector<Branch> branches;
    for (const markov::Mass& mass : unitOf(component).start) {
        branch({Step::Kind::Start, component, mass.state, from}, mass.probability, isLast ? m_running : m_starting,
               branches);
    }
    return branches;
}

std::vector<Walker::Branch> Walker::moves(std::span<const Step> trail, std::size_t from) {
    replay(trail, from);
    std::vector<Branch> branches;
    if (m_span == Span::ToFirstFailure && m_machine.isFailed(m_wiring->structure().top))
        return branches;
    const std::vector<int> counts = multiplicities();
    for (int component = 0; component < int(counts.size()); ++component) {
        const Unit& unit = unitOf(component);
        const markov::State state = m_locals[component].state;
        double speed = counts[component];
        if (speed > 0 && unit.up[state]) {
            const bool isAwake = m_machine.isAwake(m_wiring->eventOf(component));
            speed *= m_machine.isBlocked(component) ? 0 : isAwake ? 1 : unit.dormancy;
        }
        if (speed == 0)
            continue;
        for (const Unit::Move& move : unit.moves[state])
            branch({Step::Kind::Move, component, move.to, from}, speed * move.rate, m_running, branches);
    }
    return branches;
}

std::vector<int> Walker::multiplicities() {
    m_running.summarise(m_machine, m_locals, m_summary);
    std::vector<int> counts(m_kinds.size());
    for (int component = 0; component < int(counts.size()); ++component)
        counts[component] = m_summary[m_wiring->eventOf(component)] >= Relevance::open ? 1 : 0;
    for (const std::vector<int>& twins : m_twins) {
        std::map<std::uint32_t, int> first;
        for (const int node : twins) {
            if ((*m_wiring)[node].op != Structure::Op::Event || counts[m_wiring->componentOf(node)] == 0)
                continue;
            const int component = m_wiring->componentOf(node);
            const int count = std::exchange(counts[component], 0);
            counts[first.emplace(m_summary[node], component).first->second] += count;
        }
    }
    return counts;
}

void Walker::replay(std::span<const Step> trail, std::size_t last) {
    std::vector<const Step*> path = {&trail[last]};
    while (path.back()->kind != Step::Kind::Reset)
        path.push_back(&trail[path.back()->previous]);
    for (auto step = path.rbegin(); step != path.rend(); ++step) {
        Outcomes recorded((*step)->choices);
        take(**step, recorded);
    }
}

void Walker::take(const Step& step, Chance& chance) {
    const auto localOf = [](const Unit& unit, markov::State state) {
        return Relevance::Local{state, state < unit.moves.size() && unit.moves[state].empty()};
    };
    if (step.kind == Step::Kind::Reset) {
        m_machine.reset(chance);
        for (int component = 0; component < int(m_locals.size()); ++component) {
            const Unit& unit = unitOf(component);
            const auto undecided = markov::State(unit.moves.size());
            m_locals[component] = localOf(unit, hasUncertainStart(component) ? undecided : unit.start.front().state);
        }
        return;
    }
    const Unit& unit = unitOf(step.component);
    const markov::State from = std::exchange(m_locals[step.component], localOf(unit, step.to)).state;
    if (step.kind == Step::Kind::Start && !unit.up[step.to])
        m_machine.failAtStart(step.component, chance);
    else if (step.kind == Step::Kind::Move && unit.up[from] != unit.up[step.to])
        m_machine.setFailed(step.component, !unit.up[step.to], chance);
}

void Walker::branch(Step step, double weight, Relevance& relevance, std::vector<Branch>& branches) {
    Outcomes outcomes;
    do {
        const std::size_t before = m_machine.mark();
        const Relevance::Local local = m_locals.empty() ? Relevance::Local() : m_locals[step.component];
        take(step, outcomes);
        step.choices = outcomes.choices();
        const bool isUp = !m_machine.isFailed(m_wiring->structure().top);
        const bool isOver = !isUp && m_span == Span::ToFirstFailure && &relevance == &m_running;
        branches.push_back({step, weight * outcomes.probability(), isOver ? std::string() : keyOf(relevance), isUp});
        m_machine.rollBack(before);
        if (step.kind != Step::Kind::Reset)
            m_locals[step.component] = local;
    } while (outcomes.advance());
}

/// The normalised summary, at seven bits a byte.
std::string Walker::keyOf(Relevance& relevance) {
    relevance.summarise(m_machine, m_locals, m_summary);
    m_symmetry.normalise(m_summary);
    std::string key;
    key.reserve(m_summary.size() + m_summary.size() / 4);
    for (std::uint32_t value : m_summary) {
        for (; value >= 0x80; value >>= 7)
            key.push_back(char(value | 0x80));
        key.push_back(char(value));
    }
    return key;
}

} // namespace nines::logic
