#include "ui/figures/numbers.h"

#include "core/base/progress.h"
#include "core/base/round_off.h"
#include "core/report/csv_fields.h"
#include "ui/text/system_numbers.h"
#include "ui/text/words.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace instar::ui {
namespace {

constexpr qint64 mostNumbersCopied = 1'000'000;

struct Column {
    QString heading;
    QStringList fields;
};
using Columns = QList<Column>;

void requireFewEnough(qint64 numbers) {
    if (numbers > mostNumbersCopied)
        throw InputError(Words::tr("That is too much for the clipboard. Save it as CSV instead.").toStdString());
}

QString wordField(const QString& text) {
    return qt(csvField(text.toStdString(), '\t'));
}

QString valueField(double value) {
    return qt(numberField(withoutRoundOff(value)));
}

/// `digits` × 10^`exponent`, which may lie beyond the range of a double.
QString scaledField(double digits, long long exponent, int significant) {
    const QStringList parts = QString::number(digits, 'e', significant - 1).split(u'e');
    const long long power = parts[1].toLongLong() + exponent;
    const QString text = qt(exactText(parts[0].toDouble())) + QString::asprintf("e%+lld", power);
    constexpr int largestPower = 300;
    return digits == 0 || std::abs(power) < largestPower ? qt(exactText(text.toDouble())) : text;
}

QString coordinateField(const Axis& axis, double coordinate) {
    // A logarithm spends some of its digits on the power of ten.
    constexpr int digitsFromLogarithm = 12;
    if (!std::isfinite(coordinate))
        return {};
    if (!axis.categories.isEmpty())
        return wordField(axis.categories.value(std::lround(coordinate)));
    if (axis.log)
        return scaledField(std::pow(10, coordinate - std::floor(coordinate)), std::llround(std::floor(coordinate)),
                           digitsFromLogarithm);
    if (axis.exponent != 0)
        return scaledField(coordinate, axis.exponent, digitsFromLogarithm);
    return valueField(axis.mirrored ? std::abs(coordinate) : coordinate);
}

/// A number that is known only as it is shown, −1.5×10⁷, in a form that a spreadsheet reads; or else words.
QString shownField(const QString& shown) {
    static const QRegularExpression number(
        QStringLiteral("^(−?)(?:([0-9.,\u202f]+)|(?:([0-9.,]+)×)?10([⁻⁰¹²³⁴-⁹]+))$"));
    const QRegularExpressionMatch match = number.match(shown);
    if (!match.hasMatch())
        return shown == u'–' ? QString() : wordField(shown);
    const QString sign = match.capturedLength(1) > 0 ? QStringLiteral("-") : QString();
    if (match.capturedLength(2) > 0)
        return sign + match.captured(2).remove(u'\u202f');
    const QString power = match.captured(4).replace(u'⁻', u'-').normalized(QString::NormalizationForm_KC);
    return sign + (match.capturedLength(3) > 0 ? match.captured(3) : QStringLiteral("1")) + u'e' + power;
}

/// The column with this heading, which is added if it is new.
Column& columnHeaded(Columns& columns, const QString& heading, qsizetype rows) {
    const auto found = std::ranges::find(columns, heading, &Column::heading);
    return found != columns.end() ? *found : columns.emplace_back(Column{heading, QStringList(rows)});
}

/// One column of a table, which becomes several if its entries have several parts.
Columns columnsOfEntries(const Table& table, int column) {
    const QString& heading = table.headings[column];
    Columns columns;
    for (int row = 0; row < table.rows; ++row) {
        const Entry entry = table.entryAt(row, column);
        for (const Number& number : entry.numbers)
            columnHeaded(columns, number.part.isEmpty() ? heading : Words::tr("%1, %2").arg(heading, number.part),
                         table.rows)
                .fields[row] = valueField(number.value);
        if (const QString field = shownField(entry.text); entry.numbers.isEmpty() && !field.isEmpty())
            columnHeaded(columns, heading, table.rows).fields[row] = field;
    }
    if (columns.isEmpty())
        return {{heading}};
    return columns;
}

Columns columnsOf(const Table& table) {
    requireFewEnough(static_cast<qint64>(table.rows) * table.headings.size());
    Columns columns;
    for (int column = 0; column < table.headings.size(); ++column) {
        Progress::checkpoint();
        if (table.entryAt) {
            columns << columnsOfEntries(table, column);
            continue;
        }
        QStringList& fields = columns.emplace_back(Column{table.headings[column]}).fields;
        for (int row = 0; row < table.rows; ++row)
            fields << (column < table.wordColumns ? wordField(table.cell(row, column))
                       : table.exactCell          ? table.exactCell(row, column)
                                                  : shownField(table.cell(row, column)));
    }
    return columns;
}

Column columnOfWords(const QString& heading, const QStringList& words) {
    Column column{heading};
    for (const QString& word : words)
        column.fields << wordField(word);
    return column;
}

Columns columnsOf(const HeatMap& map) {
    Columns columns = {columnOfWords(Words::tr("to \\ from"), map.names)};
    for (int from = 0; from < map.names.size(); ++from) {
        QStringList& fields = columns.emplace_back(Column{map.names[from]}).fields;
        for (int to = 0; to < map.names.size(); ++to)
            fields << valueField(map.values(to, from));
    }
    return columns;
}

Columns columnsOf(const Diagram& diagram) {
    Columns columns = {{Words::tr("From")}, {Words::tr("To")}, {Words::tr("Kind")}, {Words::tr("Rate")}};
    Column elasticities{Words::tr("Elasticity")};
    for (const Diagram::Link& link : diagram.links) {
        columns[0].fields << wordField(diagram.nodes[link.from].name);
        columns[1].fields << wordField(diagram.nodes[link.to].name);
        columns[2].fields << (link.fecundity ? Words::tr("Fecundity") : Words::tr("Survival"));
        columns[3].fields << valueField(link.rate);
        if (link.elasticity)
            elasticities.fields << valueField(*link.elasticity);
    }
    return elasticities.fields.isEmpty() ? columns : columns << elasticities;
}

QString headingOf(const Axis& axis, const QString& otherwise) {
    return axis.label.isEmpty() ? otherwise : axis.label;
}

/// A row for each category, and a column for each set of bars and each outline over them.
Columns columnsOfBars(const Chart& chart, const QString& title) {
    const qsizetype rows = chart.y.categories.size();
    Columns measures;
    for (const Bar& bar : chart.bars)
        if (const qsizetype row = std::lround(bar.box.center().y()); row >= 0 && row < rows)
            columnHeaded(measures, bar.measure.isEmpty() ? headingOf(chart.x, title) : bar.measure, rows).fields[row] =
                coordinateField(chart.x, bar.box.right());
    for (const Series& series : chart.series) {
        if (!series.tabulated)
            continue;
        Column& column = measures.emplace_back(Column{series.heading, QStringList(rows)});
        for (const QPointF point : series.tabulated())
            column.fields[std::lround(point.y())] = coordinateField(chart.x, point.x());
    }
    return Columns{columnOfWords(headingOf(chart.y, Words::tr("Name")), chart.y.categories)} + measures;
}

/// Bars that stand on the x axis, as in a histogram.
Columns columnsOfUprightBars(const Chart& chart, const QString& title) {
    const QString across = headingOf(chart.x, Words::tr("Name"));
    Columns columns = {{Words::tr("%1, from").arg(across)}, {Words::tr("%1, to").arg(across)}};
    if (!chart.x.categories.isEmpty())
        columns = {{across}};
    Columns heights;
    std::optional<double> lastPlace;
    for (const Bar& bar : chart.bars) {
        // Bars that stand in one place share a row.
        if (std::exchange(lastPlace, bar.box.left()) != bar.box.left()) {
            const auto field = [&](double at) {
                return bar.standsFor.isEmpty() ? coordinateField(chart.x, at) : wordField(bar.standsFor);
            };
            columns[0].fields << field(columns.size() == 1 ? bar.box.center().x() : bar.box.left());
            if (columns.size() > 1)
                columns[1].fields << field(bar.box.right());
        }
        QStringList& fields =
            columnHeaded(heights, bar.measure.isEmpty() ? headingOf(chart.y, title) : bar.measure, 0).fields;
        fields.resize(columns[0].fields.size());
        fields.back() = coordinateField(chart.y, bar.box.bottom());
    }
    return columns << heights;
}

/// A row for each point of its grid.
Columns columnsOfColours(const Chart& chart, const ColourMap& map) {
    Columns columns = {{chart.x.label}, {chart.y.label}, {map.name}};
    for (int row = 0; row < map.values.rows(); ++row)
        for (int column = 0; column < map.values.cols(); ++column) {
            columns[0].fields << coordinateField(
                chart.x, std::lerp(map.area.left(), map.area.right(), column / (map.values.cols() - 1.0)));
            columns[1].fields << coordinateField(
                chart.y, std::lerp(map.area.top(), map.area.bottom(), row / (map.values.rows() - 1.0)));
            columns[2].fields << valueField(map.values(row, column));
        }
    return columns;
}

/// Curves share a column of x as long as they have the same values of it.
Columns columnsOfCurves(const Chart& chart) {
    QList<Series> curves = chart.series;
    curves.removeIf([](const Series& series) { return series.name.isEmpty(); });
    std::stable_partition(curves.begin(), curves.end(), [](const Series& series) { return !series.pinned; });
    Columns columns;
    QStringList shared;
    qint64 numbers = 0;
    for (const Series& series : std::as_const(curves)) {
        Progress::checkpoint();
        const double last = series.pinned ? INFINITY : chart.lastRevealed();
        Column across{headingOf(chart.x, Words::tr("Name"))};
        Column up{series.heading.isEmpty() ? series.name : series.heading};
        for (const QPointF point : series.tabulated ? series.tabulated() : series.points) {
            if (point.x() > last)
                break;
            const double x = chart.x.log ? point.x() : withoutRoundOff(point.x(), chart.timed ? 0 : chart.x.min);
            across.fields << coordinateField(chart.x, x);
            up.fields << coordinateField(chart.y, point.y());
        }
        requireFewEnough(numbers += up.fields.size());
        if (columns.isEmpty() || across.fields != shared)
            columns << across;
        shared = across.fields;
        columns << up;
    }
    return columns;
}

bool isSeen(const Spot& spot) {
    return spot.pen.marker != Marker::None;
}

Columns columnsOfSpots(const Chart& chart) {
    Columns columns = {{Words::tr("Point")}, {chart.x.label}, {chart.y.label}};
    for (const Spot& spot : chart.spots)
        if (isSeen(spot)) {
            columns[0].fields << wordField((spot.tip.isEmpty() ? spot.label : spot.tip).trimmed());
            columns[1].fields << coordinateField(chart.x, spot.at.x());
            columns[2].fields << coordinateField(chart.y, spot.at.y());
        }
    return columns;
}

bool hasCurves(const Chart& chart) {
    return std::ranges::any_of(chart.series, [](const Series& series) { return !series.name.isEmpty(); });
}

Columns columnsOf(const Figure& figure) {
    if (const auto* table = std::get_if<Table>(&figure.body))
        return columnsOf(*table);
    if (const auto* map = std::get_if<HeatMap>(&figure.body))
        return columnsOf(*map);
    if (const auto* diagram = std::get_if<Diagram>(&figure.body))
        return columnsOf(*diagram);
    const Chart* chart = figure.chart();
    if (!chart)
        return {};
    if (const std::optional<ColourMap>& colours = chart->colours)
        return columnsOfColours(*chart, *colours);
    if (chart->bars.isEmpty())
        return hasCurves(*chart) ? columnsOfCurves(*chart) : columnsOfSpots(*chart);
    return chart->y.categories.isEmpty() ? columnsOfUprightBars(*chart, figure.title)
                                         : columnsOfBars(*chart, figure.title);
}

Columns shownColumnsOf(const Figure& figure) {
    if (const auto* table = std::get_if<Table>(&figure.body))
        return columnsOf(
            Table{.headings = table->headings, .rows = table->rows, .cell = table->cell, .wordColumns = 0});
    Columns columns = columnsOf(figure);
    // The first column says where each value is, and two places must not become one.
    for (qsizetype column = 1; column < columns.size(); ++column)
        for (QString& field : columns[column].fields)
            if (const double value = field.toDouble();
                value != 0 && std::isfinite(value) && columns[column].heading != columns[0].heading)
                field = shownField(shortNumber(value));
    return columns;
}

} // namespace

bool hasNumbers(const Figure& figure) {
    if (const Chart* chart = figure.chart())
        return chart->colours || !chart->bars.isEmpty() || hasCurves(*chart) ||
               std::ranges::any_of(chart->spots, isSeen);
    return !std::holds_alternative<std::monostate>(figure.body);
}

QString numbersOf(const Figure& figure, Digits digits) {
    const Columns columns = digits == Digits::All ? columnsOf(figure) : shownColumnsOf(figure);
    QStringList headings;
    qsizetype rows = 0;
    for (const Column& column : columns) {
        headings << wordField(column.heading);
        rows = std::max(rows, column.fields.size());
    }
    QString text = headings.join(u'\t') + u'\n';
    for (qsizetype row = 0; row < rows; ++row)
        for (qsizetype column = 0; column < columns.size(); ++column)
            text += withSystemMark(columns[column].fields.value(row)) + (column + 1 < columns.size() ? u'\t' : u'\n');
    return text;
}

QString numbersOf(const FigureGrid& grid, Digits digits) {
    const bool several = std::ranges::count_if(grid.figures, hasNumbers) > 1;
    QStringList blocks;
    for (const Figure& figure : grid.figures)
        if (hasNumbers(figure))
            blocks << (several ? wordField(figure.title) + u'\n' : QString()) + numbersOf(figure, digits);
    return blocks.join(u'\n');
}

} // namespace instar::ui
