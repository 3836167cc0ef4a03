#include "core/ode/phase/nullclines.h"

#include "core/base/progress.h"
#include "core/ode/bracketed_zero.h"

#include <array>
#include <unordered_map>

namespace instar::ode {
namespace {

constexpr int cells = 96;
constexpr int nodes = cells + 1;
/// A crossing is then placed to about this share of a cell, far less than a pixel.
constexpr double crossingReduction = 1e-4;

/// Grid lines keep just off the axes, where rates are often zero all along and so have no sign.
std::vector<double> gridLines(Interval range) {
    constexpr double clearanceShare = 1e-9;
    std::vector<double> lines(nodes);
    for (int k = 0; k < nodes; ++k) {
        const double line = range.at(static_cast<double>(k) / cells);
        const double clearance = clearanceShare * range.width();
        lines[k] = std::abs(line) >= clearance ? line : k == cells ? -clearance : clearance;
    }
    return lines;
}

struct Grid {
    Interval xRange;
    Interval yRange;
    std::vector<double> xs;
    std::vector<double> ys;
    /// Row by row.
    std::vector<Point> rates;

    Point node(int index) const { return {xs[index % nodes], ys[index / nodes]}; }
};

/// Traces the zeros of one rate.
class Tracer {
public:
    Tracer(const RateField& field, const Grid& grid, double Point::*rate) : field_(field), grid_(grid), rate_(rate) {}

    std::vector<Polyline> trace() {
        if (std::all_of(grid_.rates.begin(), grid_.rates.end(), [this](Point rates) { return rates.*rate_ == 0; }))
            return {};
        findAxes();
        values_.reserve(grid_.rates.size());
        for (int index = 0; index < grid_.rates.size(); ++index)
            values_.push_back(withoutAxes(grid_.rates[index].*rate_, grid_.node(index)));
        for (int row = 0; row < cells; ++row) {
            Progress::checkpoint();
            for (int column = 0; column < cells; ++column)
                crossCell(row * nodes + column);
        }
        // Lines with ends first, so that none is begun in its middle; what is left are loops.
        for (const std::size_t links : {1, 2})
            for (int start = 0; start < crossings_.size(); ++start)
                if (crossings_[start].links.size() == links)
                    lines_.push_back(follow(start));
        return std::move(lines_);
    }

private:
    struct Crossing {
        Point at;
        std::vector<int> links;
    };

    void findAxes() {
        const auto vanishes = [this](const std::vector<double>& along, bool vertical) {
            int zeros = 0;
            for (const double position : along) {
                const double rate = field_(vertical ? Point{0, position} : Point{position, 0}).*rate_;
                if (std::abs(rate) > 0)
                    return false;
                zeros += rate == 0 ? 1 : 0;
            }
            return zeros > cells / 2;
        };
        const Interval x = grid_.xRange;
        const Interval y = grid_.yRange;
        onVerticalAxis_ = x.min <= 0 && x.max >= 0 && vanishes(grid_.ys, true);
        onHorizontalAxis_ = y.min <= 0 && y.max >= 0 && vanishes(grid_.xs, false);
        if (onVerticalAxis_)
            lines_.push_back({{0, y.min}, {0, y.max}});
        if (onHorizontalAxis_)
            lines_.push_back({{x.min, 0}, {x.max, 0}});
    }

    /// Dividing out the factor that is zero on an axis lets the other lines run cleanly up to it.
    double withoutAxes(double rate, Point at) const {
        return rate / ((onVerticalAxis_ ? at.x : 1) * (onHorizontalAxis_ ? at.y : 1));
    }

    double valueAt(Point at) const { return withoutAxes(field_(at).*rate_, at); }

    /// The crossing on the edge between two nodes, the lower index first.
    std::optional<int> crossingOn(int from, int to) {
        if ((values_[from] < 0) == (values_[to] < 0) || !std::isfinite(values_[from] - values_[to]))
            return std::nullopt;
        const auto [known, isNew] = edges_.try_emplace(2 * from + (to == from + 1 ? 0 : 1));
        if (!isNew)
            return known->second;
        const Point a = grid_.node(from);
        const Point b = grid_.node(to);
        const auto pointAt = [a, b](double along) {
            return Point{std::lerp(a.x, b.x, along), std::lerp(a.y, b.y, along)};
        };
        const auto valueAlong = [&](double along) { return valueAt(pointAt(along)); };
        if (const auto along = zeroBetween(valueAlong, 0, 1, values_[from], values_[to], crossingReduction)) {
            known->second = static_cast<int>(crossings_.size());
            crossings_.push_back({pointAt(*along)});
        }
        return known->second;
    }

    void crossCell(int corner) {
        const int above = corner + nodes;
        const bool negative = values_[corner] < 0;
        if (negative == (values_[corner + 1] < 0) && negative == (values_[above] < 0) &&
            negative == (values_[above + 1] < 0))
            return;
        std::array<int, 4> found{};
        int count = 0;
        for (const auto crossing : {crossingOn(corner, corner + 1), crossingOn(corner + 1, above + 1),
                                    crossingOn(above, above + 1), crossingOn(corner, above)})
            if (crossing)
                found[count++] = *crossing;
        if (count == 4) {
            // Two lines pass, and the centre's sign says which corners they cut off.
            const Point a = grid_.node(corner);
            const Point b = grid_.node(above + 1);
            if ((valueAt({(a.x + b.x) / 2, (a.y + b.y) / 2}) < 0) != negative)
                std::swap(found[1], found[3]);
        }
        for (int k = 0; k + 1 < count; k += 2) {
            crossings_[found[k]].links.push_back(found[k + 1]);
            crossings_[found[k + 1]].links.push_back(found[k]);
        }
    }

    /// Uses up the links that it passes.
    Polyline follow(int current) {
        Polyline line = {crossings_[current].at};
        while (!crossings_[current].links.empty()) {
            const int next = crossings_[current].links.back();
            std::erase(crossings_[current].links, next);
            std::erase(crossings_[next].links, current);
            line.push_back(crossings_[next].at);
            current = next;
        }
        return line;
    }

    const RateField& field_;
    const Grid& grid_;
    double Point::*rate_;
    bool onVerticalAxis_ = false;
    bool onHorizontalAxis_ = false;
    std::vector<double> values_;
    std::unordered_map<int, std::optional<int>> edges_;
    std::vector<Crossing> crossings_;
    std::vector<Polyline> lines_;
};

} // namespace

std::pair<std::vector<Polyline>, std::vector<Polyline>> nullclinesOf(const RateField& field, Interval x, Interval y) {
    Grid grid{x, y, gridLines(x), gridLines(y)};
    grid.rates.reserve(nodes * nodes);
    for (const double height : grid.ys) {
        Progress::checkpoint();
        for (const double across : grid.xs)
            grid.rates.push_back(field({across, height}));
    }
    return {Tracer(field, grid, &Point::x).trace(), Tracer(field, grid, &Point::y).trace()};
}

} // namespace instar::ode
