#pragma once

#include "core/model/model.h"

#include <QWidget>

class QHBoxLayout;

namespace instar::ui {

class Document;
class Field;

/// One variable, output or pulse of an equations model.
class EquationRow : public QWidget {
    Q_OBJECT

public:
    enum Type { OfVariable, OfOutput, OfPulse };

    EquationRow(Document& document, Type type, int index);
    void refresh();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    using Read = std::function<std::string(const EquationSystem&)>;
    using Write = std::function<Model(Model, const std::string&)>;

    void fillVariable(QHBoxLayout* top, QHBoxLayout* bottom);
    void fillOutput(QHBoxLayout* top, QHBoxLayout* bottom);
    void fillPulse(QHBoxLayout* top, QHBoxLayout*);
    Field* field(const QString& name, double widthInEms, Read read, const Write& write);
    /// False for a row that is about to be deleted.
    bool exists() const;

    Document& document_;
    Type type_;
    int index_;
    QList<std::pair<Field*, Read>> fields_;
};

} // namespace instar::ui
