#pragma once

#include "core/evaluation/scope.h"
#include "core/io/exchange/name_pool.h"

namespace nines::exchange {

/// Writes our expressions in another tool's language. Each parameter and each named reward is declared before its
/// first use. What the language lacks, such as a measure of another model, is written as its value.
class Printer {
public:
    /// `keywords` are separated by blanks, and avoided in any letter case. `scope` has the project's own values.
    Printer(const Scope& scope, QStringList& summary, const QString& keywords);
    virtual ~Printer() = default;

    /// The model that the next expressions belong to, and the values that its parameters have.
    void enter(const Model& model, const Scope& scope);
    const Scope& scope() const { return m_scope; }

    QString number(const QString& expression) { return numeric(print(Expression::parse(expression))).text; }
    QString condition(const QString& expression) { return logical(print(Expression::parse(expression))).text; }
    /// The rate of a delay. Throws unless it is exponential.
    QString exponentialRate(const QString& distribution) const;
    /// The number of phases of a delay, and the rate of each. Throws unless it is exponential or Erlang.
    std::pair<int, QString> phasesOf(const QString& distribution) const;
    /// The whole rate of a net's timed transition, with all its busy servers, in our language.
    QString totalRate(const Node& transition) const;

    /// The nearest name that the language allows.
    QString identifier(const QString& name) const;
    /// An identifier for a node of the current model, the same each time.
    QString nameOf(const Node& node);
    /// An identifier that nothing else has.
    QString freshName(const QString& wanted);
    void note(const QString& text);

    /// What has to come before the expressions written so far.
    QString takeDeclarations() { return std::exchange(m_declarations, {}); }

protected:
    struct Piece {
        QString text;
        bool isAtom = true;
        bool isCondition = false;

        QString operand() const { return isAtom ? text : '(' + text + ')'; }
    };

    Piece print(const Expression& expression);
    Piece numeric(const Piece& piece);
    static Piece logical(const Piece& piece);
    void declare(const QString& text) { m_declarations += text; }
    static Piece infix(Operator op, const char* symbol, const std::vector<Piece>& operands);
    static Piece call(const QString& function, const std::vector<Piece>& operands);
    const Model& model() const { return *m_model; }

    /// The operands are numbers or conditions, as the operator needs.
    virtual Piece operation(Operator op, const std::vector<Piece>& operands) = 0;
    virtual Piece tokens(const QString& place) = 0;
    virtual Piece enabled(const Node& transition) = 0;
    virtual void declareParameter(const QString& name, const QString& value) = 0;
    /// Returns how the reward is referred to.
    virtual Piece declareReward(const QString& name, const Piece& value) = 0;

private:
    static Piece literal(double value);
    Piece frozen(const Expression& expression);
    Piece printName(const QString& name);
    Piece printOperation(const Expression& expression);
    Piece printCall(const Expression& expression);
    const Node& nodeNamed(const QString& name) const;

    Scope m_base;
    Scope m_scope;
    const Model* m_model = nullptr;
    bool m_inParameter = false;
    QStringList& m_summary;
    NamePool m_names;
    QSet<QString> m_keywords;
    QHash<QString, QString> m_parameters;
    QHash<QString, Piece> m_rewards;
    NamePool m_nodePool;
    QHash<Id, QString> m_nodeNames;
    QString m_declarations;
};

} // namespace nines::exchange
