#pragma once

#include "ui/canvas/canvas_image.h"
#include "ui/canvas/diagram_editor.h"
#include "ui/document/worker.h"
#include "ui/views/page.h"

#include <QTimer>
#include <QWidget>

namespace instar::ui {

class Document;

/// Shows a Page's figures, and turns the mouse's gestures on them into changes of view and edits.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(Document& document);

    /// A hall is shown no instructions.
    void setPage(std::shared_ptr<const Page> page, bool isPresented = false);
    /// What is on the screen.
    const CanvasImage& drawn();
    Look look() const;
    bool isDrawing() const { return worker_.isBusy(); }
    DiagramEditor& diagramEditor() { return diagram_; }

signals:
    void pinClicked(int pin, QPoint globalPosition);
    void menuRequested(const QString& figure, QPoint globalPosition);
    void axisClicked(const QString& figure, QPoint globalPosition);
    void goalClicked(instar::Goal::Kind goal, QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// A press on a chart, with the chart as it was then.
    struct Gesture {
        QString figure;
        Mapping map;
        bool timed = false;
        QPointF start;
        std::optional<Handle> handle;
        std::optional<Handle> clickPlaces;
        Axis x;
        Axis y;
        bool banding = false;
    };

    void redraw();
    void drawInPlace(QImage pixels);
    std::optional<Gesture> gestureAt(QPointF point) const;
    /// Whether the page is of the document's own kind and size, so that its handles fit.
    bool isOfDocument() const;
    void place(const Gesture& gesture, const Handle& handle, QPointF pixel);
    Qt::CursorShape cursorAt(QPointF point) const;
    /// The words there, if the glossary has any of them.
    QString termsAt(QPointF point) const;
    QString tipAt(QPointF point) const;
    QRectF band() const;
    void zoomTo(const Gesture& gesture, const QRectF& pixels);
    void click(const Target& target, QPoint globalPosition);

    Document& document_;
    std::shared_ptr<const Page> page_;
    FigureGrid grid_;
    CanvasImage drawn_;
    DiagramEditor diagram_;
    bool stale_ = true;
    bool wasDragging_ = false;
    std::optional<QPointF> pointer_;
    std::optional<Gesture> gesture_;
    bool lastClickEdited_ = false;
    /// A click on a term waits to see whether it is the first of two.
    QTimer explanation_;
    QPoint clicked_;
    Worker worker_;
};

} // namespace instar::ui
