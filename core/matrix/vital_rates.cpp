#include "core/matrix/vital_rates.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/model/evaluation.h"
#include "core/model/names.h"
#include "core/model/stage_table.h"

#include <algorithm>
#include <array>

namespace instar {
namespace {

template <typename Number>
Number factorOf(RateKind kind, const std::vector<Program::Slot>& slots, const std::vector<Number>& values) {
    const auto factors = std::span(slots).last(3);
    return kind == RateKind::Survival ? values[factors[0]] : values[factors[1]] * values[factors[2]];
}

} // namespace

VitalRates::VitalRates(const Model& model, bool parametersAreInputs)
    : matrix_(model.matrix()), program_(firstCountSlot + size() + (parametersAreInputs ? model.parameters.size() : 0)) {
    if (matrix_.stageTable)
        requireUsable(model, *matrix_.stageTable);
    std::map<std::string_view, Program::Slot> parameters;
    for (const Parameter& parameter : model.parameters) {
        parameters[parameter.name] = parametersAreInputs ? firstCountSlot + size() + parameterInputs_.size()
                                                         : program_.constant(parameter.value);
        if (parametersAreInputs)
            parameterInputs_.push_back(parameter.value);
    }
    const Program::Resolver resolve = [&](std::string_view name) -> std::optional<Program::Slot> {
        if (const auto found = parameters.find(name); found != parameters.end())
            return found->second;
        if (const auto stage = stageOfCountName(name); stage && *stage < size())
            return firstCountSlot + *stage;
        if (name == "t" || isTotalName(name))
            return name == "t" ? timeSlot : totalSlot;
        return std::nullopt;
    };
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
        for (const auto& [cell, rate] : matrix_.rates(kind)) {
            entries_.push_back({cell, kind, program_.compile(rate, resolve)});
            slots_.push_back(entries_.back().slot);
        }
    for (const Formula* factor : {&matrix_.survivalFactor, &matrix_.fecundityFactor, &matrix_.density})
        slots_.push_back(program_.compile(*factor, resolve));

    const SlotValues& constants = program_.slotValues();
    for (int i = 0; i < slots_.size(); ++i) {
        if (!program_.isConstant(slots_[i]))
            varying_.push_back(i);
        else if (problemWithRate(constants[slots_[i]]))
            refuse(i, constants[slots_[i]]);
    }
    used_ = program_.inputsUsedBy(slots_);
    wideValues_.assign(constants.begin(), constants.end());
}

void VitalRates::refuse(std::size_t index, double value) const {
    const std::string problem = problemWithRate(value).value_or(message("The value turns negative."));
    if (index < entries_.size())
        throw InputError(aboutRate(matrix_, entries_[index].cell, entries_[index].kind, problem));
    switch (index - entries_.size()) {
    case 0:
        throw InputError(message("In the survival factor: {0}", problem));
    case 1:
        throw InputError(message("In the fecundity factor: {0}", problem));
    default:
        throw InputError(message("In the density factor: {0}", problem));
    }
}

bool VitalRates::usesStageCounts() const {
    const auto first = used_.begin() + firstCountSlot;
    return std::find(first, first + size(), true) != first + size();
}

VitalRates::SlotValues VitalRates::valuesAt(const Vector& counts, int step) const {
    SlotValues values = program_.slotValues();
    values[timeSlot] = step;
    values[totalSlot] = counts.sum();
    std::copy(parameterInputs_.begin(), parameterInputs_.end(),
              std::copy(counts.begin(), counts.end(), values.begin() + firstCountSlot));
    program_.evaluate(values);
    return values;
}

VitalRates::SlotValues VitalRates::lowDensityValues() const {
    SlotValues values = valuesAt(Vector::Zero(size()), 0);
    if (std::none_of(varying_.begin(), varying_.end(), [&](int i) { return std::isnan(values[slots_[i]]); }))
        return values;
    // Too few to crowd each other, in the starting proportions, and with no stage quite empty.
    constexpr double traceShare = 1e-60;
    constexpr double leastTrace = 1e-90;
    Vector trace(size());
    for (int i = 0; i < size(); ++i)
        trace[i] = traceShare * matrix_.stages[i].initial + leastTrace;
    return valuesAt(trace, 0);
}

RateMatrices VitalRates::matricesOf(const SlotValues& values) const {
    for (const int i : varying_)
        if (problemWithRate(values[slots_[i]]))
            refuse(i, values[slots_[i]]);
    RateMatrices matrices{Matrix::Zero(size(), size()), Matrix::Zero(size(), size())};
    for (const Entry& entry : entries_) {
        const double rate = values[entry.slot] * factorOf(entry.kind, slots_, values);
        if (!(rate < 1e150)) // so that the product of two rates is still a number
            throw InputError(
                aboutRate(matrix_, entry.cell, entry.kind, message("The value is too large to compute with.")));
        (entry.kind == RateKind::Survival ? matrices.survival : matrices.fecundity)(entry.cell.to, entry.cell.from) =
            rate;
    }
    return matrices;
}

RateMatrices VitalRates::at(const Vector& counts, int step) const {
    return matricesOf(valuesAt(counts, step));
}

RateMatrices VitalRates::atLowDensity() const {
    try {
        return matricesOf(lowDensityValues());
    } catch (const InputError& error) {
        throw InputError(varying_.empty() ? error.what()
                                          : message("At t = 0 and N = 0, where λ is worked out: {0}", error.what()));
    }
}

VitalRates::SlotValues VitalRates::slopesAlong(Program::Slot input, const SlotValues& values) const {
    SlotValues slopes(values.size());
    slopes[input] = 1;
    program_.differentiate(values, slopes);
    return slopes;
}

double VitalRates::slopeOf(const Entry& entry, const SlotValues& values, const SlotValues& slopes) const {
    const auto factors = std::span(slots_).last(3);
    const double factorSlope = entry.kind == RateKind::Survival
                                   ? slopes[factors[0]]
                                   : slopes[factors[1]] * values[factors[2]] + values[factors[1]] * slopes[factors[2]];
    return slopes[entry.slot] * factorOf(entry.kind, slots_, values) + values[entry.slot] * factorSlope;
}

Matrix VitalRates::jacobian(const Vector& counts) const {
    const SlotValues values = valuesAt(counts, 0);
    Matrix result = matricesOf(values).total();
    for (Program::Slot input = totalSlot; input < firstCountSlot + size(); ++input) {
        if (!used_[input])
            continue;
        const SlotValues slopes = slopesAlong(input, values);
        Vector change = Vector::Zero(size());
        for (const Entry& entry : entries_)
            if (counts[entry.cell.from] != 0)
                change[entry.cell.to] += slopeOf(entry, values, slopes) * counts[entry.cell.from];
        if (input == totalSlot)
            result.colwise() += change;
        else
            result.col(input - firstCountSlot) += change;
    }
    return result;
}

Vector VitalRates::weightedParameterSlopes(const Model& model, const Matrix& weights) {
    const VitalRates rates(model, true);
    const SlotValues values = rates.lowDensityValues();
    Vector sums = Vector::Zero(std::ssize(model.parameters));
    for (int p = 0; p < sums.size(); ++p) {
        const SlotValues slopes = rates.slopesAlong(firstCountSlot + rates.size() + p, values);
        for (const Entry& entry : rates.entries_)
            sums[p] += weights(entry.cell.to, entry.cell.from) * rates.slopeOf(entry, values, slopes);
    }
    return sums;
}

void VitalRates::advance(std::span<const Wide> counts, Wide total, int step, std::span<Wide> next) {
    std::fill(next.begin(), next.end(), Wide());
    if (total.isZero())
        return;
    if (!varying_.empty()) {
        wideValues_[timeSlot] = step;
        wideValues_[totalSlot] = total;
        std::copy(counts.begin(), counts.end(), wideValues_.begin() + firstCountSlot);
        program_.evaluate(wideValues_);
        for (const int i : varying_)
            if (const Wide rate = wideValues_[slots_[i]]; rate.isNegative() || !rate.isFinite())
                refuse(i, rate.toDouble());
    }
    const Wide survival = factorOf(RateKind::Survival, slots_, wideValues_);
    const Wide fecundity = factorOf(RateKind::Fecundity, slots_, wideValues_);
    for (const Entry& entry : entries_)
        next[entry.cell.to] += wideValues_[entry.slot] * (entry.kind == RateKind::Survival ? survival : fecundity) *
                               counts[entry.cell.from];
}

} // namespace instar
