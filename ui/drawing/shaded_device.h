#pragma once

#include "ui/drawing/drawing.h"

#include <QPaintEngine>

namespace instar::ui {

/// Something for a QPainter to paint paths on, which hands them to a Drawing of pixels. That brings lines painted by
/// other code to the line shader, which is several times quicker than Qt's own. It knows no text, images or clipping.
class ShadedDevice : public QPaintDevice {
public:
    explicit ShadedDevice(Drawing& drawing) : engine_(drawing) {}
    QPaintEngine* paintEngine() const override { return &engine_; }

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    class Engine : public QPaintEngine {
    public:
        explicit Engine(Drawing& target) : QPaintEngine(AllFeatures), drawing(target) {}

        bool begin(QPaintDevice*) override { return true; }
        bool end() override { return true; }
        Type type() const override { return User; }
        void updateState(const QPaintEngineState&) override {}
        void drawPath(const QPainterPath& path) override;
        void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}

        Drawing& drawing;
    };

    mutable Engine engine_;
};

} // namespace instar::ui
