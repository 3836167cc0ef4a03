#pragma once

#include "core/base/matrix.h"
#include "core/base/wide.h"
#include "core/formula/program.h"
#include "core/model/model.h"

namespace instar {

/// The two parts of the projection matrix, with their factors multiplied in.
struct RateMatrices {
    Matrix survival;
    Matrix fecundity;
    Matrix total() const { return survival + fecundity; }
};

/// A matrix model's formulas, compiled. It keeps a reference to the model.
/// Wherever a rate is negative or has no value, these throw InputError naming its cell.
class VitalRates {
public:
    explicit VitalRates(const Model& model) : VitalRates(model, false) {}

    int size() const { return matrix_.size(); }
    bool usesTime() const { return used_[timeSlot]; }
    bool usesStageCounts() const;
    bool isDensityDependent() const { return used_[totalSlot] || usesStageCounts(); }

    RateMatrices at(const Vector& counts, int step = 0) const;
    /// At t = 0 and n = 0; for rates such as n1/N, the limit along the starting proportions.
    RateMatrices atLowDensity() const;
    /// Of the map n -> A(n) n, at t = 0.
    Matrix jacobian(const Vector& counts) const;

    /// One step, at a cost that follows the number of rates.
    void advance(std::span<const Wide> counts, Wide total, int step, std::span<Wide> next);

    /// For each parameter, the sum over cells of weight * ∂a/∂parameter, at low density.
    static Vector weightedParameterSlopes(const Model& model, const Matrix& weights);

private:
    static constexpr Program::Slot timeSlot = 0;
    static constexpr Program::Slot totalSlot = 1;
    static constexpr Program::Slot firstCountSlot = 2;

    struct Entry {
        Cell cell;
        RateKind kind;
        Program::Slot slot;
    };

    /// One number for each slot of the program.
    using SlotValues = std::vector<double>;

    VitalRates(const Model& model, bool parametersAreInputs);
    SlotValues valuesAt(const Vector& counts, int step) const;
    SlotValues lowDensityValues() const;
    RateMatrices matricesOf(const SlotValues& values) const;
    SlotValues slopesAlong(Program::Slot input, const SlotValues& values) const;
    double slopeOf(const Entry& entry, const SlotValues& values, const SlotValues& slopes) const;
    /// `index` counts the entries, then the three factors.
    [[noreturn]] void refuse(std::size_t index, double value) const;

    const MatrixSystem& matrix_;
    Program program_;
    std::vector<Entry> entries_;
    /// Those of the entries, then the survival, fecundity and density factors.
    std::vector<Program::Slot> slots_;
    std::vector<int> varying_;
    std::vector<bool> used_;
    std::vector<double> parameterInputs_;
    std::vector<Wide> wideValues_;
};

} // namespace instar
