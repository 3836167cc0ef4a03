#pragma once

#include "core/model/parameter.h"

#include <QSlider>

#include <optional>

namespace instar::ui {

class Document;

/// A slider over a Range. One drag is one undo step.
class ValueSlider : public QSlider {
    Q_OBJECT

public:
    static constexpr int positions = 1000;

    explicit ValueSlider(Document& document);

    /// The range is left alone during a drag, which would otherwise chase itself.
    void display(const Range& range, double value);

signals:
    void moved(double value);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// Where the handle was taken. Qt would centre it on the pointer, and so change the value before any move.
    struct Grip {
        double x;
        int position;
        int travel;
    };

    void release();

    Document& document_;
    Range range_;
    bool held_ = false;
    std::optional<Grip> grip_;
};

} // namespace instar::ui
