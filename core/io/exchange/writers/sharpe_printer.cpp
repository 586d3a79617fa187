#include "core/io/exchange/writers/sharpe_printer.h"

#include "core/io/exchange/term.h"

namespace nines::exchange {

SharpePrinter::SharpePrinter(const Scope& scope, QStringList& summary)
    : Printer(scope, summary,
              "end bind var func poly expr eval loop while if else elseif echo format factor epsilon verbose type info "
              "include markov block ftree relgraph gspn srn graph reward default readprobs bidirect and or not guard "
              "priority ind dep prob exp gen cdf zero inf mean value variance sum min max ln rate floor ceil round "
              "exrss exrt sysprob tput util etok comp series parallel kofn nkofn basic repeat transfer nand nor "
              "placedep gendep cgen tgen semimark pfqn mpfqn pms mstree mrgp lcdf pqcdf imag debug tvalue rvalue cexrt "
              "sreward pzero pinf pcont mtta prempty etokt premptyt tputt utilt tavetokt tavtputt bimpt cimpt simpt") {}

QString SharpePrinter::function(const QString& wantedName, const QString& expression) {
    const Expression parsed = Expression::parse(expression);
    const QString name = freshName(wantedName);
    if (parsed.kind() == Expression::Kind::Operation && parsed.op() == Operator::If)
        declareChoice(name, {logical(print(parsed.operand(0))), numeric(print(parsed.operand(1))),
                             numeric(print(parsed.operand(2)))});
    else
        declareReward(name, print(parsed));
    return name;
}

QString SharpePrinter::field(const QString& wantedName, const QString& expression) {
    const Piece value = numeric(print(Expression::parse(expression)));
    const bool seesMarking = value.text.contains('#') || value.text.contains('?');
    return seesMarking ? declareReward(freshName(wantedName), value).text : value.text;
}

QString SharpePrinter::distribution(const QString& delay) {
    constexpr int mostPhases = 100;
    const auto [count, each] = phasesOf(delay);
    if (count == 1)
        return "exp(" + number(each) + ')';
    if (count > mostPhases)
        throw Error(Tr::tr("SHARPE cannot compute with more than %1 phases in a row.").arg(mostPhases));
    const Term rate = Term::verbatim(each);
    QString text = "gen 1, 0, 0";
    double factorial = 1;
    for (int k = 0; k < count; ++k) {
        factorial *= std::max(k, 1);
        const Term power = k == 0 ? 1 : k == 1 ? rate : Term::apply(Operator::Power, rate, k);
        text += QString(", %1, %2, %3")
                    .arg(number((-(power / factorial)).text()), QString::number(k), number((-rate).text()));
    }
    return text;
}

Printer::Piece SharpePrinter::operation(Operator op, const std::vector<Piece>& operands) {
    switch (op) {
    case Operator::If: return declareChoice(freshName("choice"), operands);
    case Operator::Exp: return infix(op, "^", operands);
    case Operator::Not: return infix(op, "not ", operands);
    case Operator::Floor:
    case Operator::Ceil:
    case Operator::Round:
        note(Tr::tr("The file uses “%1”, which not every version of SHARPE has.").arg(spellingOf(op)));
        [[fallthrough]];
    case Operator::Ln:
    case Operator::Min:
    case Operator::Max: return call(spellingOf(op), operands);
    default: return infix(op, spellingOf(op), operands);
    }
}

void SharpePrinter::declareParameter(const QString& name, const QString& value) {
    declare("bind " + name + ' ' + value + '\n');
}

Printer::Piece SharpePrinter::declareReward(const QString& name, const Piece& value) {
    if (value.isCondition)
        return declareChoice(name, {value, {"1"}, {"0"}});
    declare("func " + name + "() " + value.text + '\n');
    return {name + "()"};
}

Printer::Piece SharpePrinter::declareChoice(const QString& name, const std::vector<Piece>& operands) {
    declare(QString("func %1()\n  if (%2)\n    %3\n  else\n    %4\n  end\nend\n")
                .arg(name, operands[0].text, operands[1].text, operands[2].text));
    return {name + "()"};
}

} // namespace nines::exchange
