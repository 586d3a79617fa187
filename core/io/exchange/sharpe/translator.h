#pragma once

#include "core/io/exchange/sharpe/script.h"
#include "core/io/exchange/sharpe/sojourns.h"
#include "core/io/exchange/sharpe/variables.h"
#include "core/io/formats.h"

#include <QMap>

#include <list>

namespace nines::exchange::sharpe {

/// A model of the file, once it is in the project.
struct Imported {
    const Statement* source = nullptr;
    QString name;
    qsizetype index = -1;   ///< in the project; negative while it is being built
    QStringList parameters; ///< the project's names for the model's own; empty for one that sets its size
    QStringList defaults;   ///< their expressions: the arguments of the first use
    QHash<QString, Id> elements;
    Uses uses;
    Uses rewardUses;
    Uses startUses;

    bool needsClock = false;     ///< a component's probability is a formula of the time
    QString withoutLifetime;     ///< a distribution that leaves the time to failure unknown
    QStringList absorbing;       ///< of a chain
    std::vector<Term> rewards;   ///< of a chain's states, if it has any
    std::vector<Term> start;     ///< likewise
    bool dependsOnStart = false; ///< even in the long run
    bool failsByAbsorption = false;
    Sojourns sojourns;                  ///< of a semi-Markov chain, while some of its arcs are Erlang
    QHash<QString, QStringList> phases; ///< of each of its states, once it is split into them
    QString startParameter;             ///< chooses the first state of the variant that is restarted
    std::vector<std::pair<QString, Term>> rewardFunctions; ///< of a net
    QHash<QString, QString> variants;                      ///< models made from this one, by purpose

    ModelKind kind() const { return source->modelKind; }
    /// Keys for `Uses`.
    QString key() const { return name + " model"; }
    QString rewardKey() const { return name + " rewards"; }
    QString startKey() const { return name + " start"; }
};

/// Where an expression stands.
struct Context {
    Uses* uses = nullptr;
    bool isDefinition = false; ///< in a model or a `var`, and so evaluated again after a rebinding
    QHash<QString, Term> locals;
    const Imported* net = nullptr; ///< whose marking it sees
    const Model* netModel = nullptr;
    bool isRecursive = false;
};

/// Turns the formulas and the models of a script into those of a project. Binding is late in SHARPE, so a model is
/// translated when a result first needs it.
class Translator {
public:
    explicit Translator(const Script& script);

    Opened& opened() { return m_opened; }
    Variables& variables() { return m_variables; }
    void note(const QString& text);
    /// Counts work, so that an endless or oversized script is refused quickly.
    void spend(qint64 steps);

    /// Whether translation can go on after an error: no model is half built, and the work is within its limit.
    bool canGoOn() const;

    /// A function, a distribution or a model.
    void define(const Statement& definition);
    /// To be told when a variable has changed, since its value may have fixed the size of a model or a sum.
    void changed(const QString& variable);

    Term translate(const Formula& formula, const Context& context);
    /// The number that shapes a loop, a sum or a name, and so is needed now.
    double valueOf(const Term& term, const Context& context);
    QString nameOf(const Formula& label, const Context& context);
    /// The values of `first, last, step`, both ends included.
    std::vector<double> rangeOf(std::span<const Formula> range, const Context& context);
    /// Visits the rows with their loops unrolled, and gives the line to any error.
    void forEachRow(const Section& rows, const Context& context,
                    const std::function<void(const Row&, const Context&)>& visit);

    /// The file's own function or distribution that the call names, or null.
    const Statement* calledBy(const Formula& call, Statement::Kind kind) const;
    /// Has `expand` translate the body of such a definition, with the call's arguments for its parameters.
    void enter(const Statement& definition, const Formula& call, const Context& context,
               const std::function<void(const Context&)>& expand);

    /// The model that a question is about. Where its arguments set its size, there is one for each size.
    Imported& model(const Formula& question, const Context& context);
    Model& modelOf(const Imported& imported) { return m_opened.project.models[imported.index]; }
    /// Adds a model that the file has only by implication, and returns its name.
    QString addModel(Model model, const QString& wantedName);
    /// What the arguments change from the defaults of the model's parameters.
    Bindings overrides(Imported& imported, std::span<const Formula> arguments, const Context& context);
    /// The parameter that stands for the time in distributions which are formulas.
    const QString& clock();
    /// The name of every chain's reward.
    const QString& rewardName() const { return m_rewardName; }

    /// Adds what no result has needed, and gives the models their meaning of "up".
    Opened finish();

private:
    Term translateName(const QString& name, const Context& context);
    Term translateOperation(const Formula& formula, const Context& context);
    Term translateCall(const Formula& call, const Context& context);
    /// Runs the statements of a function from the back of `rest`. `value` is what it has come to so far.
    Term translateBody(std::vector<const Statement*> rest, Context context, std::optional<Term> value);
    Term translateSum(const Formula& call, const Context& context);
    Term translateMarking(const Formula& formula, const Context& context);
    Imported& import(const Statement& definition, const QMap<QString, double>& sizes = {});
    void forgetTranslations();
    void completeParameters();

    Opened m_opened;
    Variables m_variables;
    QString m_rewardName;
    QString m_clock;
    NamePool m_modelNames;
    QHash<QString, const Statement*> m_functions;
    QHash<QString, const Statement*> m_modelDefinitions;
    std::vector<const Statement*> m_allModels;
    std::list<Imported> m_imported;
    QHash<QString, Imported*> m_current;
    QSet<QString> m_builtIn; ///< the functions, models and parameters whose meaning is built into a translation
    std::vector<const Statement*> m_calls;
    QSet<QString> m_notes;
    int m_depth = 0;
    qint64 m_steps = 0;
};

} // namespace nines::exchange::sharpe
