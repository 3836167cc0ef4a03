#include "ui/figures/painters/painters.h"
#include "ui/text/words.h"

#include <algorithm>
#include <numeric>

namespace instar::ui {
namespace {

constexpr double columnGap = 1.1;

/// The rows that fit: an even sample of a whole run, or else a window round the selected one.
QList<int> rowsInView(const Table& table, int room) {
    QList<int> rows;
    if (table.rows > room && table.exactCell) {
        const int stride = (table.rows - 2) / std::max(room - 1, 1) + 1;
        for (int row = 0; row < table.rows - 1; row += stride)
            rows << row;
        return rows << table.rows - 1;
    }
    const int first = std::clamp(table.selected - room / 2, 0, std::max(0, table.rows - room));
    for (int row = first; row < std::min(table.rows, first + room); ++row)
        rows << row;
    return rows;
}

QList<double> columnWidths(const FigureDrawing& drawing, const Table& table, const QList<int>& rows, double size) {
    QList<double> widths;
    for (int column = 0; column < std::min<int>(table.headings.size(), 40); ++column) {
        double width = drawing.width(table.headings[column], {size * 0.9, true});
        for (const int row : rows)
            width = std::max(width, drawing.width(table.cell(row, column), {size}));
        widths << std::min(width, 22 * drawing.em() * size) + columnGap * drawing.em() * size;
    }
    return widths;
}

void paintBracket(FigureDrawing& drawing, const QRectF& around) {
    const double lip = 0.3 * drawing.em();
    for (const auto& [x, inward] : {std::pair(around.left(), lip), std::pair(around.right(), -lip)})
        drawing.stroke(
            QPolygonF{
                {x + inward, around.top()}, {x, around.top()}, {x, around.bottom()}, {x + inward, around.bottom()}},
            {.weight = 0.6});
}

} // namespace

void paintTable(FigureDrawing& drawing, const Table& table, const QRectF& rect) {
    const Theme& theme = drawing.theme();
    const double em = drawing.em();
    const double rowHeight = std::clamp(rect.height() / (table.rows + 1), 1.35 * em, 1.9 * em);
    const int room = static_cast<int>(rect.height() / rowHeight + 1e-6) - 1;
    if (room < 1)
        return;
    const QList<int> rows = rowsInView(table, table.rows > room ? std::max(1, room - 1) : room);

    double size = 1;
    QList<double> widths = columnWidths(drawing, table, rows, size);
    const auto total = [&widths] { return std::accumulate(widths.begin(), widths.end(), 0.0); };
    while (total() > rect.width() && size > 0.78)
        widths = columnWidths(drawing, table, rows, size -= 0.075);
    while (total() > rect.width() && widths.size() > 1)
        widths.pop_back();
    const double stretch =
        std::min((rect.width() - total()) / widths.size(), (table.brackets.isEmpty() ? 6 : 0.8) * em);
    QList<double> edges = {rect.left()};
    for (const double width : std::as_const(widths))
        edges << edges.back() + width + stretch;

    const double pad = columnGap * em * size / 2;
    const auto paintRow = [&](double top, const QColor& color, Type type, const auto& textOf) {
        for (int column = 0; column < widths.size(); ++column) {
            const bool words = column < table.wordColumns;
            drawing.text(drawing.elided(textOf(column), edges[column + 1] - edges[column] - 2 * pad, type),
                         {words ? edges[column] + pad : edges[column + 1] - pad, top + rowHeight / 2},
                         words ? Qt::AlignLeft : Qt::AlignRight, color, type);
        }
    };
    paintRow(rect.top(), theme.muted, {size * 0.9, true}, [&](int column) { return table.headings[column]; });
    double top = rect.top() + rowHeight;
    for (const int row : rows) {
        const QRectF box(rect.left(), top, edges.back() - rect.left(), rowHeight);
        if (row == table.selected)
            drawing.box(box, blend(theme.paper, theme.accent, 0.14), theme.accent, 0.2 * em);
        else if (table.brackets.isEmpty())
            drawing.hairline(box.topLeft(), box.topRight(), row == rows[0] ? theme.border : theme.grid);
        paintRow(top, theme.text, {size}, [&](int column) { return table.cell(row, column); });
        drawing.hotspots.push_back({.box = box,
                                    .tip = table.rowTips.value(row),
                                    .click = table.selection ? Target(Selection{table.selection, row}) : Target()});
        top += rowHeight;
    }
    for (const auto& [first, last] : table.brackets)
        if (last < widths.size())
            paintBracket(drawing,
                         {QPointF(edges[first] + stretch, rect.top() + rowHeight), QPointF(edges[last + 1], top)});

    QStringList omissions;
    if (rows.size() < table.rows)
        omissions << Words::tr("%1 of %2 rows").arg(rows.size()).arg(table.rows);
    if (widths.size() < table.headings.size())
        omissions << Words::tr("%1 of %2 columns").arg(widths.size()).arg(table.headings.size());
    drawing.text(omissions.join(QStringLiteral(", ")), {rect.left() + pad, top + 0.1 * em},
                 Qt::AlignLeft | Qt::AlignTop, theme.muted, {0.8});
}

} // namespace instar::ui
