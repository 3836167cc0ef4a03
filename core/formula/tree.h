#pragma once

#include "core/formula/formula.h"

namespace instar {

/// A formula's terms, by their positions, as a tree that can be walked up and down. The formula must outlive it.
class FormulaTree {
public:
    explicit FormulaTree(const Formula& formula) : terms_(formula.terms()), nodes_(terms_.size()) {
        std::vector<int> stack;
        for (int node = 0; node < terms_.size(); ++node) {
            const auto first = stack.end() - operandCount(operation(node));
            nodes_[node].operands.assign(first, stack.end());
            stack.erase(first, stack.end());
            stack.push_back(node);
            for (const int operand : nodes_[node].operands)
                nodes_[operand].parent = node;
        }
    }

    int root() const { return static_cast<int>(terms_.size()) - 1; }
    const Term& term(int node) const { return terms_[node]; }
    Operation operation(int node) const { return terms_[node].operation; }
    int operand(int node, int which) const { return nodes_[node].operands[which]; }
    std::optional<int> parent(int node) const { return nodes_[node].parent; }

    /// The terms under a node are those from this one up to it.
    int firstUnder(int node) const {
        while (!nodes_[node].operands.empty())
            node = operand(node, 0);
        return node;
    }

private:
    struct Node {
        std::vector<int> operands;
        std::optional<int> parent;
    };
    const std::vector<Term>& terms_;
    std::vector<Node> nodes_;
};

} // namespace instar
