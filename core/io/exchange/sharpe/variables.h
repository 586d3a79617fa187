#pragma once

#include "core/io/exchange/name_pool.h"
#include "core/io/exchange/term.h"
#include "core/model/project.h"

#include <functional>
#include <map>

namespace nines::exchange::sharpe {

/// The names that an expression uses, and the keys of the groups of names that its models use.
using Uses = QSet<QString>;

/// SHARPE's global variables, whose values change as the file runs, kept as parameters, whose values do not.
/// A name's first value is its parameter. A result that is asked for after a rebinding is wrapped in `with(…)`.
class Variables {
public:
    /// Translates the formula of a `var` at the moment that a result needs it.
    using Formulator = std::function<Term(Uses&)>;

    Variables(Project& project, const QStringList& names);

    /// A name that no variable has, for a parameter or a reward of the import's own.
    QString freshName(const QString& wanted) { return m_pool.fresh(plainName(wanted)); }
    /// The name as a term, with its present value if that is known.
    Term reference(const QString& name, Uses& uses);
    /// The value of a loop's counter, while the loop runs.
    std::optional<double> counter(const QString& name) const;
    bool isDefined(const QString& name) const;

    /// `bind`: evaluated now. Outside loops a rebinding gets a parameter too, so that it can be swept.
    void bind(const QString& name, const Term& value, const Uses& uses, bool inLoop);
    /// The generation of a value that is bound now and has these uses.
    int generationAfter(const Uses& uses);
    /// `var`: evaluated whenever it is used.
    void define(const QString& name, Formulator formulator);
    /// Makes the name a counter with this value, and returns what gives it back its former meaning.
    std::function<void()> count(const QString& name, double value);

    /// Sets what a key stands for in `Uses`. A key is no identifier, so no variable can clash with it.
    void setGroup(const QString& key, const Uses& members);
    /// Forgets the translations of all formulas, after something that they may depend on has changed.
    void forgetFormulas();

    /// The term with the values that its names have at this point of the file. Throws if one has none.
    Term pinned(const Term& term, const Uses& uses);
    /// Gives a parameter to every name that has none yet, and returns those that the file never defines.
    QStringList complete();
    const QString& parameterOf(const QString& name) { return variable(name).parameter; }

private:
    struct Meaning {
        std::optional<Term> pin; ///< the value, where it is no longer that of the parameter
        std::optional<double> value;
        Uses roots;         ///< the parameters that the value would follow, at any remove
        int generation = 0; ///< the longest row of bindings, each computed from the one before, that ends in it
        bool isCounter = false;
        Formulator formulator;
        std::optional<Term> formula; ///< once translated
        Uses uses;                   ///< of the formula
    };
    struct Variable {
        QString parameter;
        std::optional<QString> declared; ///< the parameter's expression, once there is one
        Uses sources;                    ///< the names that its parameters were made from
        bool isReferenced = false;
        Meaning meaning;
    };
    /// All that can be reached from one name or key.
    struct Reach {
        Uses names;
        QStringList redefined; ///< formulas that differ from their parameter, each after those that it uses
    };

    Variable& variable(const QString& name);
    void declare(Variable& variable, const Term& value);
    void setMeaning(const QString& name, Meaning meaning);
    Uses rootsOf(const Uses& uses) const;
    void translateFormula(Variable& variable);
    const Reach& reachOf(const QString& key);
    void explore(const QString& key, Reach& reach, int depth);

    Project& m_project;
    NamePool m_pool{'.'};
    std::map<QString, Variable> m_variables;
    QHash<QString, Uses> m_groups;
    std::map<QString, Reach> m_reaches;
    std::map<QString, const Meaning*> m_unsettled; ///< pinned, or computed from other names
};

} // namespace nines::exchange::sharpe
