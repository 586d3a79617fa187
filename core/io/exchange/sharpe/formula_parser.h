#pragma once

#include "core/io/exchange/scanner.h"
#include "core/io/exchange/sharpe/script.h"

#include <QSet>

namespace nines::exchange::sharpe {

/// Reads expressions, distributions and names from one line.
class FormulaParser {
public:
    /// The file's own `functions` hide built-in ones of the same name.
    FormulaParser(Scanner& scanner, const QSet<QString>& functions) : m_scanner(scanner), m_functions(functions) {}

    Formula expression();
    /// One or more, with commas between them.
    std::vector<Formula> list();
    Formula distribution();
    /// The name of a state, place or transition, in which `$i` and `$(expression)` stand for numbers.
    Formula label();
    /// The name of a model or a component.
    QString word();
    /// The bracket after a question's name.
    Formula question(const Question& question);

private:
    Formula operation(Operator op, std::vector<Formula> operands) const;
    Formula binary(int lowest);
    Formula unary();
    Formula primary();
    Formula bracketedLabel(Formula::Kind kind);
    Formula call(const QString& name);
    std::vector<Formula> terms(qsizetype width);
    Formula measured(Formula formula) const;

    Scanner& m_scanner;
    const QSet<QString>& m_functions;
};

/// What the statement `reward(model)` asks for. It is no function of expressions.
const Question& rewardDistribution();

/// In any letter case. Null if there is none.
const Question* findQuestion(const QString& name);

} // namespace nines::exchange::sharpe
