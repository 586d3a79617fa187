#include "core/expression/references.h"

#include "core/expression/functions.h"
#include "core/expression/lexer.h"

namespace nines {
namespace {

using Role = Reference::Role;

void collectReferences(const Expression& expression, const QString& measured, std::vector<Reference>& found);

void collectArguments(const Expression& call, const QString& measured, std::vector<Reference>& found) {
    const bool isMeasure = call.function().kind == Function::Kind::Measure;
    const QString subjectOf = isMeasure ? call.operand(0).name() : measured;
    for (std::size_t i = 0; i < call.operands().size(); ++i) {
        const Expression& argument = call.operand(i);
        const auto add = [&](Role role, const QString& within) {
            found.push_back({role, argument.name(), within, argument.begin(), argument.end()});
        };
        switch (call.function().role(i)) {
        case 'M': add(Role::Model, {}); break;
        case 'A': add(Role::Analysis, {}); break;
        case 'E': add(Role::Element, subjectOf); break;
        case 'S':
            collectReferences(argument, subjectOf, found);
            if (argument.kind() == Expression::Kind::Name)
                found.back().isWholeSubject = true;
            break;
        case 'W': break;
        default: collectReferences(argument, measured, found);
        }
    }
}

void collectReferences(const Expression& expression, const QString& measured, std::vector<Reference>& found) {
    const int begin = expression.begin();
    switch (expression.kind()) {
    case Expression::Kind::Name:
        found.push_back({Role::Value, expression.name(), measured, begin, expression.end()});
        return;
    case Expression::Kind::Tokens:
        found.push_back({Role::Place, expression.name(), measured, begin, expression.end()});
        return;
    case Expression::Kind::Call: collectArguments(expression, measured, found); return;
    case Expression::Kind::Binding:
        found.push_back(
            {Role::Override, expression.name(), {}, begin, begin + tokenize(expression.text()).front().end});
        break;
    default: break;
    }
    for (const Expression& operand : expression.operands())
        collectReferences(operand, measured, found);
}

} // namespace

std::vector<Reference> references(const Expression& expression, const QString& measured) {
    std::vector<Reference> found;
    collectReferences(expression, measured, found);
    if (!measured.isEmpty() && expression.kind() == Expression::Kind::Name)
        found.back().isWholeSubject = true;
    return found;
}

bool usesMarking(const Expression& expression) {
    if (expression.kind() == Expression::Kind::Tokens)
        return true;
    if (expression.kind() == Expression::Kind::Call) {
        const Function::Kind kind = expression.function().kind;
        if (kind == Function::Kind::Rate || kind == Function::Kind::Enabled || kind == Function::Kind::Measure)
            return kind != Function::Kind::Measure;
    }
    return std::ranges::any_of(expression.operands(), usesMarking);
}

} // namespace nines
