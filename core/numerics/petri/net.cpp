#include "core/numerics/petri/net.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

namespace nines::petri {

Net::Net(std::shared_ptr<const Structure> structure, std::vector<double> inputs,
         std::vector<Distribution> distributions)
    : m_structure(std::move(structure)), m_inputs(std::move(inputs)), m_distributions(std::move(distributions)) {
    for (const Transition& each : transitions()) {
        const double servers = evaluate(each.servers, {});
        if (!(servers >= 1) || (servers != 1 && servers != std::floor(servers))) {
            throw Error(Tr::tr("The number of servers is %1, but it must be a whole number from 1, or inf.")
                            .arg(roundedText(servers)),
                        each.location);
        }
    }
}

Marking Net::initialMarking() const {
    Marking marking;
    for (const Place& place : places())
        marking.push_back(count(place.tokens, {}, place.location));
    return marking;
}

int Net::count(const Formula& formula, MarkingView marking, const Location& location) const {
    const double value = evaluate(formula, marking);
    const double whole = std::round(value);
    if (whole >= 0 && whole <= mostTokens && std::abs(value - whole) <= 8 * roundoff * whole)
        return int(whole);
    throw Error(Tr::tr("This comes to %1 tokens, but it must be a whole number from 0 to %2.")
                    .arg(roundedText(value), QString::number(mostTokens)),
                location);
}

bool Net::isPermitted(const Transition& candidate, MarkingView marking) const {
    for (const Arc& arc : candidate.inhibitors) {
        if (marking[std::size_t(arc.place)] >= multiplicity(arc, marking))
            return false;
    }
    const double guard = candidate.guard ? evaluate(*candidate.guard, marking) : 1;
    if (std::isnan(guard)) {
        throw Error(Tr::tr("The guard is not a number in the marking %1.").arg(markingText(structure(), marking)),
                    candidate.location);
    }
    return guard != 0;
}

void Net::findImmediate(MarkingView marking, std::vector<int>& firable) const {
    firable.clear();
    double highest = -infinity;
    for (int index = 0; index < int(transitions().size()); ++index) {
        if (!transition(index).isImmediate || !isEnabled(index, marking))
            continue;
        const double level = priority(index);
        if (level < highest || serverRate(index, marking) == 0)
            continue;
        if (level > highest)
            firable.clear();
        highest = level;
        firable.push_back(index);
    }
}

bool Net::findFirable(MarkingView marking, std::vector<int>& firable) const {
    findImmediate(marking, firable);
    if (!firable.empty())
        return true;
    for (int index = 0; index < int(transitions().size()); ++index) {
        if (!transition(index).isImmediate && isEnabled(index, marking) &&
            (!isExponential(index) || serverRate(index, marking) > 0))
            firable.push_back(index);
    }
    return false;
}

int Net::busyServers(int index, MarkingView marking) const {
    double busy = evaluate(transition(index).servers, {});
    if (busy == 1)
        return 1;
    for (const Arc& arc : transition(index).inputs) {
        if (const int needed = multiplicity(arc, marking); needed > 0) {
            const int firings = marking[std::size_t(arc.place)] / needed;
            busy = std::min(busy, double(firings));
        }
    }
    // With no input to share out, unlimited servers would fire infinitely fast. By convention there is one.
    return busy > mostTokens ? 1 : int(busy);
}

bool Net::isExponential(int index) const {
    const int slot = transition(index).distribution;
    return slot < 0 || m_distributions[std::size_t(slot)].isExponential();
}

Distribution Net::delay(int index, MarkingView marking) const {
    const int slot = transition(index).distribution;
    return slot < 0 ? Distribution::exponential(serverRate(index, marking)) : m_distributions[std::size_t(slot)];
}

double Net::serverRate(int index, MarkingView marking) const {
    const Transition& subject = transition(index);
    if (subject.distribution >= 0) {
        const Distribution& distribution = m_distributions[std::size_t(subject.distribution)];
        if (distribution.isExponential())
            return distribution.parameter(0);
        throw NoExactMethod(Tr::tr("The delay %1 is not exponential, so the net is no Markov chain. Simulate it "
                                   "instead.")
                                .arg(distribution.text()),
                            subject.location);
    }
    const double value = evaluate(subject.rate, marking);
    if (value >= 0 && value < infinity)
        return value;
    const QString cause = subject.isImmediate
                              ? Tr::tr("The weight is %1 in the marking %2, but it must be finite and not negative.")
                              : Tr::tr("The rate is %1 in the marking %2, but it must be finite and not negative.");
    throw Error(cause.arg(roundedText(value), markingText(structure(), marking)), subject.location);
}

double Net::intensity(int index, MarkingView marking) const {
    return serverRate(index, marking) * busyServers(index, marking);
}

double Net::rate(int index, MarkingView marking) const {
    return isEnabled(index, marking) ? intensity(index, marking) : 0;
}

void Net::fire(int index, MarkingView before, Marking& after) const {
    after.assign(before.begin(), before.end());
    forEachChange(index, before, [&](int place, int tokens) {
        if ((after[std::size_t(place)] += tokens) > mostTokens)
            throwTooManyTokens(place);
    });
}

void Net::throwTooManyTokens(int place) const {
    const Place& full = places()[std::size_t(place)];
    throw Error(Tr::tr("The place “%1” passes %2 tokens, so it seems to be unbounded. Limit it with an inhibitor arc "
                       "or a guard.")
                    .arg(full.name, QString::number(mostTokens)),
                full.location);
}

QString markingText(const Structure& structure, MarkingView marking) {
    QStringList marked;
    for (std::size_t place = 0; place < marking.size(); ++place) {
        if (marking[place] != 0)
            marked << structure.places[place].name + "=" + QString::number(marking[place]);
    }
    return marked.isEmpty() ? QString("∅") : marked.join(", ");
}

} // namespace nines::petri
