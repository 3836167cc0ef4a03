#pragma once

#include "core/base/matrix.h"
#include "core/model/validation/validation.h"

#include <fmt/format.h>

#include <array>
#include <functional>
#include <optional>

// A model that is held twice: as text for Instar, and as plain arithmetic for brute force.
namespace instar::ode::referee {

/// Brute force works in natural units, where sizes and rates are near 1 and the run starts at time 0.
using State = std::array<double, 4>;

struct Instant {
    State x;
    double time = 0;
    /// The model's one parameter.
    double effort = 0;
};

/// The value of a variable at which a factor is infinite.
struct Pole {
    int variable = 0;
    double at = 0;
};

struct Factor {
    std::string text;
    std::function<double(const Instant&)> value;
    std::optional<Pole> pole;
};

/// The product of its factors, of which each variable gains its share.
struct Flow {
    State shares;
    std::vector<Factor> factors;

    double at(const Instant& now) const {
        double product = 1;
        for (const Factor& factor : factors)
            product *= factor.value(now);
        return product;
    }

    std::string text() const {
        std::string product;
        for (const Factor& factor : factors)
            product += (product.empty() ? "" : "*") + factor.text;
        return product;
    }
};

/// A pulse, which keeps a share of one variable and adds to it.
struct Jolt {
    double time = 0;
    int variable = 0;
    double kept = 1;
    double added = 0;
};

struct FlowModel {
    int size = 0;
    State start{};
    /// The last is the harvest, which is also the model's output.
    std::vector<Flow> flows;
    /// By rising time.
    std::vector<Jolt> jolts;
    double length = 0;
    double effort = 0;
    double mostEffort = 1;
    bool usesTime = false;
    bool hasThreshold = false;

    /// Instar's units: each variable's, how fast its clock goes, and what that shows at the start.
    State units{1, 1, 1, 1};
    double pace = 1;
    double firstTime = 0;

    State ratesAt(const Instant& now) const {
        State rates{};
        for (const Flow& flow : flows) {
            const double amount = flow.at(now);
            for (int i = 0; i < size; ++i)
                rates[i] += flow.shares[i] * amount;
        }
        return rates;
    }

    double naturalTime(double clock) const { return (clock - firstTime) * pace; }

    State natural(const Vector& state) const {
        State x{};
        for (int i = 0; i < size; ++i)
            x[i] = state[i] / units[i];
        return x;
    }

    static std::string nameOf(int variable) { return {"xyzw"[variable]}; }

    std::string rateText(int variable) const {
        std::string text = "0";
        for (const Flow& flow : flows)
            if (const double share = flow.shares[variable] * units[variable] * pace; share != 0)
                text += fmt::format(" {} {:.12g}*{}", share < 0 ? '-' : '+', std::abs(share), flow.text());
        return text;
    }

    Model written() const {
        EquationSystem system{.start = firstTime, .end = firstTime + length / pace};
        for (int i = 0; i < size; ++i)
            system.variables.push_back(
                {.name = nameOf(i), .initial = start[i] * units[i], .rate = Formula::parse(rateText(i))});
        system.outputs.push_back({.name = "yield", .formula = Formula::parse(flows.back().text())});
        for (const Jolt& jolt : jolts) {
            const std::string name = nameOf(jolt.variable);
            const std::string after = fmt::format("{}*{} + {}", jolt.kept, name, jolt.added * units[jolt.variable]);
            system.pulses.push_back({{firstTime + jolt.time / pace}, {{name, Formula::parse(after)}}});
        }
        Model model{.system = system};
        model.parameters.push_back({.name = "E", .value = effort});
        validate(model);
        return model;
    }

    /// Enough to type the model in again.
    std::string description() const {
        std::string text = fmt::format("E = {}, t from {} for {}", effort, firstTime, length / pace);
        for (int i = 0; i < size; ++i)
            text += fmt::format("\n{}' = {}, from {}", nameOf(i), rateText(i), start[i] * units[i]);
        for (const Jolt& jolt : jolts)
            text += fmt::format("\nafter {0}, {1} = {2}*{1} + {3}", jolt.time / pace, nameOf(jolt.variable), jolt.kept,
                                jolt.added * units[jolt.variable]);
        return text;
    }
};

} // namespace instar::ode::referee
