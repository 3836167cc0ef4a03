#pragma once

#include <QWidget>

#include <optional>
#include <vector>

class QButtonGroup;

namespace instar::ui {

/// Ways to turn a table into a matrix, side by side, each with the λ that it gives.
class ChoiceRow : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString name;
        QString tip;
    };
    explicit ChoiceRow(const QList<Choice>& choices);

    void displayChosen(int index);
    /// One for each choice; none at all while they are not known.
    void displayLambdas(const std::vector<std::optional<double>>& lambdas);

signals:
    void chosen(int index);

private:
    QButtonGroup* buttons_;
};

} // namespace instar::ui
