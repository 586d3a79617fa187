#include "core/io/exchange/sharpe/variables.h"

#include "core/expression/names.h"

namespace nines::exchange::sharpe {

Variables::Variables(Project& project, const QStringList& names) : m_project(project) {
    for (const QString& name : names)
        m_pool.reserve(name);
}

Variables::Variable& Variables::variable(const QString& name) {
    Variable& entry = m_variables[name];
    if (entry.parameter.isEmpty())
        entry.parameter = isPlainName(name) ? m_pool.claim(name) : freshName(name);
    return entry;
}

Term Variables::reference(const QString& name, Uses& uses) {
    Variable& entry = variable(name);
    entry.isReferenced = true;
    uses << name;
    return Term::name(entry.parameter, entry.meaning.value);
}

std::optional<double> Variables::counter(const QString& name) const {
    const auto found = m_variables.find(name);
    return found != m_variables.end() && found->second.meaning.isCounter ? found->second.meaning.value : std::nullopt;
}

bool Variables::isDefined(const QString& name) const {
    const auto found = m_variables.find(name);
    return found != m_variables.end() &&
           (found->second.declared || found->second.meaning.pin || found->second.meaning.formulator);
}

void Variables::declare(Variable& variable, const Term& value) {
    variable.declared = value.text();
    m_project.parameters << Parameter{variable.parameter, value.text()};
}

void Variables::setMeaning(const QString& name, Meaning meaning) {
    Meaning& current = variable(name).meaning;
    if (current.formulator || meaning.formulator)
        m_reaches.clear();
    current = std::move(meaning);
    if (current.pin || !current.roots.isEmpty())
        m_unsettled[name] = &current;
    else
        m_unsettled.erase(name);
}

Uses Variables::rootsOf(const Uses& uses) const {
    Uses roots = uses;
    for (QStringList open = uses.values(); !open.isEmpty();) {
        const QString key = open.takeLast();
        const auto found = m_variables.find(key);
        for (const QString& source : found == m_variables.end() ? m_groups.value(key) : found->second.sources) {
            if (!roots.contains(source)) {
                roots << source;
                open << source;
            }
        }
    }
    return roots;
}

void Variables::bind(const QString& name, const Term& value, const Uses& uses, bool inLoop) {
    const Term now = pinned(value, uses);
    Meaning meaning{.value = value.value(), .generation = generationAfter(uses)};
    Variable& entry = variable(name);
    if (!entry.declared) {
        for (const QString& key : uses)
            entry.sources += reachOf(key).names;
        meaning.roots = rootsOf(entry.sources);
        declare(entry, now);
    } else if (inLoop && now.isConstant()) {
        meaning.pin = now;
    } else {
        for (const QString& key : uses)
            entry.sources += reachOf(key).names;
        const QString parameter = m_pool.fresh(entry.parameter);
        m_project.parameters << Parameter{parameter, now.text(), Tr::tr("A later value of %1.").arg(name)};
        meaning.pin = Term::name(parameter);
    }
    setMeaning(name, std::move(meaning));
}

int Variables::generationAfter(const Uses& uses) {
    int latest = 0;
    for (const QString& key : uses) {
        for (const QString& name : reachOf(key).names) {
            if (const auto found = m_variables.find(name); found != m_variables.end())
                latest = std::max(latest, found->second.meaning.generation);
        }
    }
    return latest + 1;
}

void Variables::define(const QString& name, Formulator formulator) {
    setMeaning(name, {.formulator = std::move(formulator)});
}

std::function<void()> Variables::count(const QString& name, double value) {
    const Meaning former = variable(name).meaning;
    const bool wasDefined = isDefined(name);
    setMeaning(name, {.pin = Term(value), .value = value, .isCounter = true});
    return [=, this] {
        if (wasDefined)
            setMeaning(name, former);
    };
}

void Variables::setGroup(const QString& key, const Uses& members) {
    m_groups.insert(key, members);
}

void Variables::forgetFormulas() {
    m_reaches.clear();
    for (auto& [name, entry] : m_variables)
        entry.meaning.formula.reset();
}

void Variables::translateFormula(Variable& variable) {
    Meaning& meaning = variable.meaning;
    if (!meaning.formulator || meaning.formula)
        return;
    meaning.uses.clear();
    meaning.formula = meaning.formulator(meaning.uses);
    if (!variable.declared) {
        declare(variable, *meaning.formula);
        variable.sources = meaning.uses;
    }
}

void Variables::explore(const QString& key, Reach& reach, int depth) {
    constexpr int deepestUse = 500;
    if (depth > deepestUse)
        throw Error(Tr::tr("Variables and models are defined by one another more than %1 deep.").arg(deepestUse));
    if (reach.names.contains(key))
        return;
    reach.names << key;
    if (m_groups.contains(key)) {
        for (const QString& member : m_groups.value(key))
            explore(member, reach, depth + 1);
        return;
    }
    if (!isDefined(key)) {
        QStringList known;
        for (const auto& [name, entry] : m_variables) {
            if (isDefined(name))
                known << name;
        }
        throw Error(Tr::tr("“%1” has no value yet. Bind it above this line.").arg(key) + suggestion(key, known));
    }
    Variable& entry = variable(key);
    if (entry.meaning.pin && !entry.declared)
        declare(entry, *entry.meaning.pin);
    translateFormula(entry);
    for (const QString& used : Uses(entry.meaning.uses))
        explore(used, reach, depth + 1);
    if (entry.meaning.formula && entry.meaning.formula->text() != entry.declared)
        reach.redefined << key;
}

const Variables::Reach& Variables::reachOf(const QString& key) {
    if (const auto found = m_reaches.find(key); found != m_reaches.end())
        return found->second;
    Reach reach;
    explore(key, reach, 0);
    return m_reaches[key] = std::move(reach);
}

Term Variables::pinned(const Term& term, const Uses& uses) {
    QStringList keys = uses.values();
    keys.sort();
    std::vector<const Reach*> reaches;
    QStringList redefined;
    for (const QString& key : std::as_const(keys)) {
        reaches.push_back(&reachOf(key));
        redefined << reaches.back()->redefined;
    }
    redefined.removeDuplicates();
    const auto isReached = [&](const QString& name) {
        return std::ranges::any_of(reaches, [&](const Reach* reach) { return reach->names.contains(name); });
    };

    Bindings pins;
    Uses moved(redefined.begin(), redefined.end());
    for (const auto& [name, meaning] : m_unsettled) {
        if (meaning->pin && isReached(name)) {
            pins << Binding{parameterOf(name), meaning->pin->text()};
            moved << name;
        }
    }
    if (moved.isEmpty())
        return term;
    // A parameter would follow those that it was computed from, but a bound value stays what it was.
    for (const auto& [name, meaning] : m_unsettled) {
        if (meaning->roots.intersects(moved) && isReached(name))
            pins << Binding{parameterOf(name), parameterOf(name)};
    }
    Term inner = term;
    for (auto name = redefined.crbegin(); name != redefined.crend(); ++name)
        inner = Term::with({{parameterOf(*name), variable(*name).meaning.formula->text()}}, inner);
    return Term::with(pins, inner);
}

QStringList Variables::complete() {
    for (auto& [name, entry] : m_variables) {
        if (!entry.declared)
            translateFormula(entry);
    }
    QStringList undefined;
    for (auto& [name, entry] : m_variables) {
        if (!entry.declared && entry.isReferenced && entry.meaning.pin)
            declare(entry, *entry.meaning.pin);
        if (!entry.declared && entry.isReferenced)
            undefined << name;
    }
    return undefined;
}

} // namespace nines::exchange::sharpe
