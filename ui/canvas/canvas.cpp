#include "ui/canvas/canvas.h"

#include "core/base/mapped.h"
#include "ui/document/document.h"
#include "ui/text/glossary.h"
#include "ui/text/words.h"
#include "ui/views/timeline.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/mistake.h"
#include "ui/widgets/term_popup.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace instar::ui {

Canvas::Canvas(Document& document) : document_(document), diagram_(document, *this, drawn_) {
    connect(&document, &Document::pointed, this, qOverload<>(&QWidget::update));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setAccessibleName(tr("Plots"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    constexpr int longestWait = 250;
    explanation_.setInterval(std::min(longestWait, QApplication::doubleClickInterval()));
    explanation_.setSingleShot(true);
    connect(&explanation_, &QTimer::timeout, this,
            [this] { explainTerms(this, termsAt(clicked_), mapToGlobal(clicked_)); });
}

void Canvas::setPage(std::shared_ptr<const Page> page, bool isPresented) {
    FigureGrid grid = page ? page->shown() : FigureGrid();
    if (isPresented)
        for (Figure& figure : grid.figures)
            figure.instruction.clear();
    const bool dragging = document_.isDragging();
    if (page && page_ && (dragging || wasDragging_) && page->workspace.view == page_->workspace.view)
        holdAxes(grid, grid_, dragging);
    // What is dragged stays under the hand only if its chart keeps its scales.
    for (Figure& figure : grid.figures)
        if (Chart* chart = figure.chart(); chart && gesture_ && gesture_->handle && figure.id == gesture_->figure &&
                                           chart->y.exponent == gesture_->y.exponent) {
            chart->x = gesture_->x;
            chart->y = gesture_->y;
        }
    const bool isEditor = std::ranges::any_of(grid.figures, isEditableDiagram);
    setFocusPolicy(isEditor ? Qt::StrongFocus : Qt::ClickFocus);
    if (!isEditor)
        diagram_.cancel();
    wasDragging_ = dragging;
    page_ = std::move(page);
    grid_ = std::move(grid);
    const QStringList titles = mapped<QList>(grid_.figures, &Figure::title);
    if (const QString description = titles.join(QStringLiteral(", ")); description != accessibleDescription())
        setAccessibleDescription(description);
    stale_ = true;
    update();
}

Look Canvas::look() const {
    // Larger plots carry larger type; presenting has enlarged it already.
    const double room = std::sqrt(width() * height() / (grid_.figures.size() == 1 ? 0.6 : 1.0)) / 56;
    const double wanted = std::round(std::clamp<double>(room, em(), em(1.25)));
    // Crowded ones carry smaller, or there would be nothing left of them but their labels.
    constexpr double smallestEm = 9;
    const QSizeF needed = roomNeededBy(grid_);
    const double fitting = std::floor(std::min(width() / needed.width(), height() / needed.height()));
    return {&currentTheme(), std::min(wanted, std::max(fitting, smallestEm))};
}

void Canvas::redraw() {
    stale_ = false;
    const QList<Placement> held = document_.isDragging() ? drawn_.placements : QList<Placement>();
    if (!isHeavy(grid_)) {
        worker_.cancel();
        drawn_ = canvasImageOf(grid_, size(), devicePixelRatioF(), look(), held, std::move(drawn_.image));
        return;
    }
    worker_.submit([this, held, grid = grid_, size = size(), ratio = devicePixelRatioF(), look = look()] {
        return [this, result = canvasImageOf(grid, size, ratio, look, held)] {
            drawn_ = result;
            update();
        };
    });
}

/// A frame of a drag is seen once, and a copy of it would take a seventh of its time. So the image is left stale.
void Canvas::drawInPlace(QImage pixels) {
    worker_.cancel();
    QImage own = std::move(drawn_.image);
    drawn_ = canvasImageOf(grid_, size(), devicePixelRatioF(), look(), drawn_.placements, std::move(pixels));
    drawn_.image = std::move(own);
}

const CanvasImage& Canvas::drawn() {
    if (stale_)
        redraw();
    return drawn_;
}

void Canvas::paintEvent(QPaintEvent* event) {
    stale_ = stale_ || (!isDrawing() && drawn_.image.devicePixelRatio() != devicePixelRatioF());
    QPainter painter(this);
    const bool passes = stale_ && document_.isDragging() && event->region() == rect() && !isHeavy(grid_);
    if (QImage pixels = passes ? pixelsBehind(painter, size()) : QImage(); !pixels.isNull()) {
        drawInPlace(std::move(pixels));
    } else {
        const QImage& image = drawn().image;
        if (image.deviceIndependentSize() != size())
            painter.fillRect(rect(), currentTheme().paper);
        painter.drawImage(0, 0, image);
    }
    Drawing drawing(painter, currentLook());
    const Handle* lit = pointer_ ? drawn_.handleAt(*pointer_, em()) : nullptr;
    paintHandles(drawing, drawn_, lit);
    if (const std::optional<Cell> cell = document_.pointedCell())
        paintPointed(drawing, drawn_, *cell);
    diagram_.paint(drawing, pointer_);
    if (diagram_.isTyping())
        QMetaObject::invokeMethod(
            this, [this] { diagram_.placeField(); }, Qt::QueuedConnection);
    if (gesture_ && gesture_->banding) {
        QColor wash = currentTheme().accent;
        wash.setAlpha(40);
        drawing.box(band(), wash, currentTheme().accent);
    } else if (pointer_ && !gesture_ && !lit && !drawn_.hotspotAt(*pointer_) && !drawn_.axisAt(*pointer_)) {
        paintReadout(drawing, drawn_, *pointer_);
    }
}

bool Canvas::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::StyleChange:
    case QEvent::ScreenChangeInternal:
        stale_ = true;
        update();
        break;
    case QEvent::Leave:
        pointer_.reset();
        document_.pointAt(std::nullopt);
        update();
        break;
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainTip(tipAt(help->pos())), this);
        return true;
    }
    default:
        break;
    }
    return QWidget::event(event);
}

QString Canvas::termsAt(QPointF point) const {
    const Hotspot* hotspot = drawn_.hotspotAt(point);
    return hotspot && !hotspot->words.isEmpty() && !termsIn(hotspot->words).isEmpty() ? hotspot->words : QString();
}

QString Canvas::tipAt(QPointF point) const {
    if (const Handle* handle = drawn_.handleAt(point, em()))
        return handle->tip;
    if (drawn_.axisAt(point))
        return tr("Click to set or hold the range of this axis.");
    const Hotspot* hotspot = drawn_.hotspotAt(point);
    const std::optional<int> figure = drawn_.figureAt(point);
    if (!figure || isEditableDiagram(drawn_.grid.figures[*figure]))
        return hotspot ? hotspot->tip : QString();
    const QString& hint = drawn_.grid.figures[*figure].hint;
    QString tip = hotspot ? hotspot->tip : gestureAt(point) ? QString() : hint;
    if (!tip.isEmpty() && tip == hint)
        tip += u'\n' + (drawn_.placements[*figure].mapping ? tr("Drag or scroll to zoom; double-click to enlarge.")
                                                           : tr("Double-click to enlarge."));
    return termsAt(point).isEmpty() ? tip : (tip + u'\n' + tr("Click to read what its terms mean.")).trimmed();
}

Qt::CursorShape Canvas::cursorAt(QPointF point) const {
    if (const std::optional<Qt::CursorShape> shape = diagram_.cursorAt(point))
        return *shape;
    const std::optional<Gesture> under = gesture_ ? gesture_ : gestureAt(point);
    if (under && under->handle)
        return std::isnan(under->handle->at.y())                   ? Qt::SizeHorCursor
               : std::isnan(under->handle->at.x()) || under->timed ? Qt::SizeVerCursor
                                                                   : Qt::SizeAllCursor;
    const Hotspot* hotspot = drawn_.hotspotAt(point);
    return (hotspot && hotspot->isClickable()) || drawn_.axisAt(point) ? Qt::PointingHandCursor
           : !termsAt(point).isEmpty()                                 ? Qt::WhatsThisCursor
           : under && under->clickPlaces                               ? Qt::CrossCursor
                                                                       : Qt::ArrowCursor;
}

bool Canvas::isOfDocument() const {
    return page_ && areSameKind(page_->workspace.model, document_.model()) &&
           initialState(page_->workspace.model).size() == initialState(document_.model()).size();
}

std::optional<Canvas::Gesture> Canvas::gestureAt(QPointF point) const {
    const std::optional<int> index = drawn_.figureAt(point);
    const std::optional<Mapping> map = index ? drawn_.placements[*index].mapping : std::nullopt;
    const Handle* handle = drawn_.handleAt(point, em());
    if (!index || !map || !(handle || map->area.adjusted(0, -6, 6, 6).contains(point)))
        return std::nullopt;
    const Figure& figure = drawn_.grid.figures[*index];
    const Chart& chart = *figure.chart();
    return Gesture{figure.id,         *map,    chart.timed, point, handle ? std::optional(*handle) : std::nullopt,
                   chart.clickPlaces, chart.x, chart.y};
}

void Canvas::place(const Gesture& gesture, const Handle& handle, QPointF pixel) {
    const QRectF& area = gesture.map.area;
    const QPointF inside(std::clamp(pixel.x(), area.left(), area.right()),
                         std::clamp(pixel.y(), area.top(), area.bottom()));
    if (isOfDocument())
        attempt(
            this, [&] { document_.editWith(handle.name, handle.place, gesture.map.coordinates(inside)); },
            QRect(pixel.toPoint(), QSize(1, 1)));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || diagram_.press(event->position(), event->modifiers()))
        return;
    lastClickEdited_ = false;
    gesture_ = gestureAt(event->position());
    const Hotspot* hotspot = drawn_.hotspotAt(event->position());
    if (gesture_ && gesture_->handle) {
        document_.beginDrag();
    } else if (hotspot && hotspot->isClickable()) {
        gesture_.reset();
        click(Target(hotspot->click), event->globalPosition().toPoint());
    } else if (const std::optional<int> axis = drawn_.axisAt(event->position())) {
        // A copy, since whoever hears of it may have the canvas drawn again.
        emit axisClicked(QString(drawn_.grid.figures[*axis].id), event->globalPosition().toPoint());
    } else if (!gesture_ && !termsAt(event->position()).isEmpty()) {
        clicked_ = event->position().toPoint();
        explanation_.start();
    }
}

void Canvas::click(const Target& target, QPoint globalPosition) {
    if (const auto* pin = std::get_if<PinNumber>(&target))
        emit pinClicked(pin->index, globalPosition);
    if (const auto* goal = std::get_if<Goal::Kind>(&target))
        emit goalClicked(*goal, globalPosition);
    if (const auto* point = std::get_if<ObservedPoint>(&target); point && isOfDocument())
        document_.editWith(tr("leave out a point, or take it in"), withPointToggled, *point);
    document_.changeView([&target](ViewState& view) {
        if (const auto* cell = std::get_if<Cell>(&target))
            view.selectedCell = *cell;
        else if (const auto* selection = std::get_if<Selection>(&target))
            view.*selection->setting = selection->index;
        else if (const auto* curve = std::get_if<Curve>(&target))
            view.setShown(*curve, !view.shows(*curve));
    });
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (gesture_ && gesture_->handle)
        place(*gesture_, *gesture_->handle, *pointer_);
    else if (gesture_ && (*pointer_ - gesture_->start).manhattanLength() > QApplication::startDragDistance())
        gesture_->banding = true;
    if (!diagram_.move(*pointer_)) {
        const Hotspot* hotspot = drawn_.hotspotAt(*pointer_);
        const Cell* cell = hotspot ? std::get_if<Cell>(&hotspot->click) : nullptr;
        document_.pointAt(cell ? std::optional(*cell) : std::nullopt);
    }
    setCursor(cursorAt(*pointer_));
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
    const Zoom zoom{{box.left(), box.right()}, {box.top(), box.bottom()}};
    if (!isShowable(zoom.x) || (!gesture.timed && !isShowable(zoom.y)))
        return;
    const Timeline run = timelineOf(document_.model());
    document_.changeView([&](ViewState& view) {
        if (gesture.timed)
            view.timeZoom = zoom.x.min <= run.start && zoom.x.max >= run.end ? std::nullopt : std::optional(zoom.x);
        else
            view.zooms[gesture.figure.toStdString()] = zoom;
    });
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        diagram_.release();
    if (!gesture_ || event->button() != Qt::LeftButton)
        return;
    const QRectF box = band();
    const Gesture gesture = *std::exchange(gesture_, std::nullopt);
    if (gesture.handle) {
        document_.endDrag();
    } else if (gesture.banding && box.width() > 4 && box.height() > 4) {
        zoomTo(gesture, box);
    } else if (!gesture.banding && gesture.clickPlaces) {
        const Model before = document_.model();
        place(gesture, *gesture.clickPlaces, event->position());
        lastClickEdited_ = document_.model() != before;
    }
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    explanation_.stop();
    if (event->button() == Qt::LeftButton && diagram_.doubleClick(event->position()))
        return;
    const Hotspot* hotspot = drawn_.hotspotAt(event->position());
    const std::optional<int> figure = drawn_.figureAt(event->position());
    const bool onLegend = hotspot && (std::holds_alternative<Curve>(hotspot->click) ||
                                      std::holds_alternative<PinNumber>(hotspot->click) ||
                                      std::holds_alternative<ObservedPoint>(hotspot->click));
    if (!figure || !page_ || event->button() != Qt::LeftButton || onLegend) {
        mousePressEvent(event);
        return;
    }
    const bool enlarges = page_->grid.figures.size() > 1 && page_->grid.figures.size() == grid_.figures.size();
    const std::string id = drawn_.grid.figures[*figure].id.toStdString();
    if (std::exchange(lastClickEdited_, false))
        document_.history().undo();
    document_.changeView([&](ViewState& view) { view.enlarged = enlarges ? id : ""; });
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / 120.0;
    const std::optional<int> figure = drawn_.figureAt(event->position());
    if (!figure || notches == 0)
        return;
    if (const auto* table = std::get_if<Table>(&drawn_.grid.figures[*figure].body); table && table->selection) {
        click(Selection{table->selection, std::clamp(table->selected + (notches < 0 ? 1 : -1), 0, table->rows - 1)},
              {});
    } else if (const auto gesture = gestureAt(event->position())) {
        const ViewState& view = document_.view();
        const bool zoomed =
            gesture->timed ? view.timeZoom.has_value() : view.zooms.contains(gesture->figure.toStdString());
        const double factor = std::pow(0.8, notches);
        const auto scaled = [&](QPointF corner) { return gesture->start + factor * (corner - gesture->start); };
        if (notches > 0 || zoomed || gesture->clickPlaces)
            zoomTo(*gesture, {scaled(gesture->map.area.topLeft()), scaled(gesture->map.area.bottomRight())});
    }
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (!diagram_.pressKey(*event))
        QWidget::keyPressEvent(event);
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    const std::optional<int> figure = drawn_.figureAt(event->pos());
    if (event->reason() == QContextMenuEvent::Mouse)
        diagram_.selectAt(event->pos());
    emit menuRequested(figure ? drawn_.grid.figures[*figure].id : QString(), event->globalPos());
}

} // namespace instar::ui
