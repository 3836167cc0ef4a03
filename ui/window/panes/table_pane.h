#pragma once

#include "ui/figures/figure.h"

#include <QWidget>

namespace instar::ui {

class Field;
class Sheet;

/// A long Table that scrolls, with ways to go to a step, to copy and to save.
class TablePane : public QWidget {
    Q_OBJECT

public:
    TablePane();
    void display(const Table& table);

signals:
    void saveRequested();

private:
    class Cells;
    Cells* cells_;
    Sheet* sheet_;
};

} // namespace instar::ui
