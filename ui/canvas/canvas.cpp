#include "ui/canvas/canvas.h"

#include "core/base/text.h"
#include "ui/document/document.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/mistake.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace instar::ui {

ViewSettings unzoomed(ViewSettings view) {
    std::erase_if(view, [](const auto& entry) { return entry.first.starts_with(setting::zoom); });
    return view;
}

Canvas::Canvas(Document& document) : document_(document) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setAccessibleName(tr("Plots"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Canvas::setFrame(std::shared_ptr<const Frame> frame) {
    FigureGrid grid = frame ? frame->shown() : FigureGrid();
    const bool dragging = document_.isDragging();
    if (frame && frame_ && (dragging || wasDragging_) && frame->workspace.view == frame_->workspace.view)
        holdAxes(grid, grid_, dragging);
    wasDragging_ = dragging;
    frame_ = std::move(frame);
    grid_ = std::move(grid);
    QStringList titles;
    for (const Figure& figure : std::as_const(grid_.figures))
        titles << figure.title;
    if (const QString description = titles.join(QStringLiteral(", ")); description != accessibleDescription())
        setAccessibleDescription(description);
    stale_ = true;
    update();
}

Look Canvas::look() const {
    // Larger plots carry larger type; presenting has enlarged it already.
    const double room = std::sqrt(width() * height() / (grid_.figures.size() == 1 ? 0.6 : 1.0)) / 56;
    return {&currentTheme(), std::round(std::clamp<double>(room, em(), em(1.25)))};
}

void Canvas::redraw() {
    stale_ = false;
    if (!isHeavy(grid_)) {
        worker_.cancel();
        drawn_ = ui::render(grid_, size(), devicePixelRatioF(), look(), std::move(drawn_.image));
        return;
    }
    worker_.submit([this, grid = grid_, size = size(), ratio = devicePixelRatioF(), look = look()] {
        return [this, result = ui::render(grid, size, ratio, look)] {
            drawn_ = result;
            update();
        };
    });
}

const CanvasImage& Canvas::drawn() {
    if (stale_)
        redraw();
    return drawn_;
}

void Canvas::paintEvent(QPaintEvent*) {
    stale_ = stale_ || (!isDrawing() && drawn_.image.devicePixelRatio() != devicePixelRatioF());
    const QImage& image = drawn().image;
    QPainter painter(this);
    if (image.deviceIndependentSize() != size())
        painter.fillRect(rect(), currentTheme().paper);
    painter.drawImage(0, 0, image);
    Drawing drawing(painter, {&currentTheme(), static_cast<double>(em())});
    if (gesture_ && gesture_->banding) {
        QColor wash = currentTheme().accent;
        wash.setAlpha(40);
        drawing.box(band(), wash, currentTheme().accent);
    } else if (pointer_ && !gesture_ && !drawn_.hotspotAt(*pointer_)) {
        paintReadout(drawing, drawn_, *pointer_);
    }
}

bool Canvas::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::StyleChange:
        stale_ = true;
        update();
        break;
    case QEvent::Leave:
        pointer_.reset();
        update();
        break;
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        const Hotspot* hotspot = drawn_.hotspotAt(help->pos());
        const std::optional<int> figure = drawn_.figureAt(help->pos());
        QString tip = hotspot ? hotspot->tip : QString();
        if (const auto gesture = gestureAt(help->pos()); !hotspot && figure && !gesture)
            tip = drawn_.grid.figures[*figure].hint;
        if (figure && !tip.isEmpty() && tip == drawn_.grid.figures[*figure].hint)
            tip += u'\n' + (drawn_.placements[*figure].mapping ? tr("Drag or scroll to zoom; double-click to enlarge.")
                                                               : tr("Double-click to enlarge."));
        QToolTip::showText(help->globalPos(), plainTip(tip), this);
        return true;
    }
    default:
        break;
    }
    return QWidget::event(event);
}

bool Canvas::hasHandles(const QString& figure) const {
    return frame_ && frame_->page.handles.place && frame_->page.handles.figure == figure &&
           frame_->workspace.model.system.index() == document_.model().system.index();
}

std::optional<Canvas::Gesture> Canvas::gestureAt(QPointF point) const {
    const std::optional<int> index = drawn_.figureAt(point);
    const std::optional<Mapping> map = index ? drawn_.placements[*index].mapping : std::nullopt;
    if (!map || !map->area.adjusted(-6, -6, 6, 6).contains(point))
        return std::nullopt;
    const Figure& figure = drawn_.grid.figures[*index];
    Gesture gesture{figure.id, *map, figure.chart()->timed, point};
    for (int i = 0; hasHandles(figure.id) && i < frame_->page.handles.points.size(); ++i)
        if (QLineF(map->pixel(frame_->page.handles.points[i]), point).length() < em(0.9))
            gesture.handle = i;
    return gesture;
}

void Canvas::placeHandle(const Gesture& gesture, int index, QPointF pixel) {
    const QRectF& area = gesture.map.area;
    const QPointF inside(std::clamp(pixel.x(), area.left(), area.right()),
                         std::clamp(pixel.y(), area.top(), area.bottom()));
    if (hasHandles(gesture.figure))
        attempt(
            this,
            [&] {
                document_.edit(tr("place a starting point"), [&](const Model& model) {
                    return frame_->page.handles.place(model, index, gesture.map.coordinates(inside));
                });
            },
            QRect(pixel.toPoint(), QSize(1, 1)));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    lastClickEdited_ = false;
    gesture_ = gestureAt(event->position());
    const Hotspot* hotspot = drawn_.hotspotAt(event->position());
    if (gesture_ && gesture_->handle) {
        document_.beginDrag();
    } else if (hotspot && !hotspot->click.key.isEmpty()) {
        gesture_.reset();
        click(Choice(hotspot->click), event->globalPosition().toPoint());
    }
}

void Canvas::click(const Choice& choice, QPoint globalPosition) {
    if (choice.key != u"legend")
        document_.setView(choice.key.toStdString(), choice.value.toStdString());
    else if (!choice.value.startsWith(u"pin:"))
        toggleLegendEntry(choice.value);
    else if (const QString pin = choice.value.mid(4); !pin.isEmpty())
        emit pinClicked(pin.toInt(), globalPosition);
}

void Canvas::toggleLegendEntry(const QString& key) {
    for (const LegendEntry& entry : grid_.legend())
        if (entry.key == key) {
            document_.setView(setting::show + key.toStdString(), entry.hidden ? "" : "off");
            return;
        }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (gesture_ && gesture_->handle)
        placeHandle(*gesture_, *gesture_->handle, *pointer_);
    else if (gesture_ && (*pointer_ - gesture_->start).manhattanLength() > QApplication::startDragDistance())
        gesture_->banding = true;
    const Hotspot* hotspot = drawn_.hotspotAt(*pointer_);
    const std::optional<Gesture> under = gestureAt(*pointer_);
    setCursor(under && under->handle                     ? Qt::SizeAllCursor
              : hotspot && !hotspot->click.key.isEmpty() ? Qt::PointingHandCursor
              : under && hasHandles(under->figure)       ? Qt::CrossCursor
                                                         : Qt::ArrowCursor);
    update();
}

QRectF Canvas::band() const {
    const QRectF& area = gesture_->map.area;
    QRectF box = QRectF(gesture_->start, pointer_.value_or(gesture_->start)).normalized();
    if (gesture_->timed) {
        box.setTop(area.top());
        box.setBottom(area.bottom());
    }
    return box & area;
}

void Canvas::zoomTo(const Gesture& gesture, const QRectF& pixels) {
    const QRectF box =
        QRectF(gesture.map.coordinates(pixels.topLeft()), gesture.map.coordinates(pixels.bottomRight())).normalized();
    const std::string across = concat(roundedText(box.left(), 10), ' ', roundedText(box.right(), 10));
    if (!gesture.timed)
        document_.setView(setting::zoom + '.' + gesture.figure.toStdString(),
                          concat(across, ' ', roundedText(box.top(), 10), ' ', roundedText(box.bottom(), 10)));
    else if (box.left() <= 0 && box.right() >= kindOf(document_.model()).timeline(document_.model()).end)
        document_.setView(setting::zoom, "");
    else
        document_.setView(setting::zoom, across);
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (!gesture_ || event->button() != Qt::LeftButton)
        return;
    const QRectF box = band();
    const Gesture gesture = *std::exchange(gesture_, std::nullopt);
    if (gesture.handle) {
        document_.endDrag();
    } else if (gesture.banding && box.width() > 4 && box.height() > 4) {
        zoomTo(gesture, box);
    } else if (!gesture.banding && hasHandles(gesture.figure)) {
        const Model before = document_.model();
        placeHandle(gesture, static_cast<int>(frame_->page.handles.points.size()), event->position());
        lastClickEdited_ = document_.model() != before;
    }
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Hotspot* hotspot = drawn_.hotspotAt(event->position());
    const std::optional<int> figure = drawn_.figureAt(event->position());
    if (!figure || !frame_ || event->button() != Qt::LeftButton || (hotspot && hotspot->click.key == u"legend")) {
        mousePressEvent(event);
        return;
    }
    const bool enlarges =
        frame_->page.grid.figures.size() > 1 && frame_->page.grid.figures.size() == grid_.figures.size();
    const std::string id = drawn_.grid.figures[*figure].id.toStdString();
    if (std::exchange(lastClickEdited_, false))
        document_.history().undo();
    document_.setView(setting::enlarged, enlarges ? id : "");
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / 120.0;
    const std::optional<int> figure = drawn_.figureAt(event->position());
    if (!figure || notches == 0)
        return;
    if (const auto* table = std::get_if<Table>(&drawn_.grid.figures[*figure].body);
        table && !table->selectionKey.isEmpty()) {
        document_.setView(table->selectionKey.toStdString(),
                          std::to_string(std::clamp(table->selected + (notches < 0 ? 1 : -1), 0, table->rows - 1)));
    } else if (const auto gesture = gestureAt(event->position())) {
        const std::string key = gesture->timed ? setting::zoom : setting::zoom + '.' + gesture->figure.toStdString();
        const double factor = std::pow(0.8, notches);
        const auto scaled = [&](QPointF corner) { return gesture->start + factor * (corner - gesture->start); };
        if (notches > 0 || document_.workspace().view.contains(key) || hasHandles(gesture->figure))
            zoomTo(*gesture, {scaled(gesture->map.area.topLeft()), scaled(gesture->map.area.bottomRight())});
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    const std::optional<int> figure = drawn_.figureAt(event->pos());
    emit menuRequested(figure ? drawn_.grid.figures[*figure].id : QString(), event->globalPos());
}

} // namespace instar::ui
