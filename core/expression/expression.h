#pragma once

#include "core/expression/operators.h"

#include <QString>

#include <memory>
#include <vector>

namespace nines {

struct Function;

/// A parsed expression: an immutable tree that is cheap to copy and safe to share between threads.
class Expression {
public:
    enum class Kind {
        Number,    ///< `number()`
        Name,      ///< `name()`: a parameter, or whatever its place in a call makes it
        Tokens,    ///< `#name()`
        Unit,      ///< the one operand, in the unit `name()`
        Operation, ///< `op()` applied to the operands
        Call,      ///< `function()` applied to the operands
        Binding,   ///< `name() = operand`, inside `with(…)`
    };

    struct Node {
        Kind kind = Kind::Number;
        double number = 0;
        QString name;
        Operator op = Operator::Add;
        const Function* function = nullptr;
        std::vector<Expression> operands;
        QString source; ///< the whole text that this node is a part of
        int begin = 0;
        int end = 0;
        int height = 1;
    };

    /// No expression, as for an optional argument that was left out.
    Expression() = default;
    explicit Expression(Node node) : m_node(std::make_shared<const Node>(std::move(node))) {}

    /// Throws an `Error` that quotes the text and says what was expected where.
    static Expression parse(const QString& text);

    explicit operator bool() const { return m_node != nullptr; }
    Kind kind() const { return m_node->kind; }
    double number() const { return m_node->number; }
    /// In its stored spelling: `λ_DCK` gives "lambda_DCK". For a number, its text, since a state may be called 0.
    const QString& name() const { return m_node->name; }
    Operator op() const { return m_node->op; }
    const Function& function() const { return *m_node->function; }
    const std::vector<Expression>& operands() const { return m_node->operands; }
    const Expression& operand(std::size_t index) const { return m_node->operands.at(index); }

    /// This part of the source, as it was written.
    QString text() const { return m_node->source.mid(begin(), end() - begin()); }
    int begin() const { return m_node->begin; }
    int end() const { return m_node->end; }
    int height() const { return m_node->height; }

private:
    std::shared_ptr<const Node> m_node;
};

} // namespace nines
