#include "core/base/linear_algebra.h"
#include "tests/core/matrix/matrix_support.h"

namespace instar {
namespace {

TEST(Elimination, SolvesRowsOfVeryDifferentSizes) {
    const Matrix matrix{{0, 1e-30, 2e-30}, {1e20, 0, 1e20}, {1, 3, 0}};
    Elimination elimination;
    ASSERT_TRUE(elimination.factorize(matrix, 3));
    Vector solution;
    elimination.solve(Vector{{8e-30, 4e20, 7}}, solution);
    EXPECT_TRUE(closeTo(solution, {1, 2, 3}));
    EXPECT_GT(elimination.smallestPivot(), 0.1);
}

TEST(Elimination, LeavesSpareUnknownsAtZeroAndIgnoresSpareColumns) {
    Elimination elimination;
    Vector solution;
    ASSERT_TRUE(elimination.factorize(Matrix{{1, 2}, {2, 4}}, 2));
    elimination.solve(Vector{{6, 12}}, solution);
    EXPECT_EQ(elimination.smallestPivot(), 0);
    EXPECT_TRUE(closeTo(solution, {0, 3}));

    const Matrix halfFilled{{0, NAN}, {2, NAN}};
    EXPECT_FALSE(elimination.factorize(halfFilled, 2));
    ASSERT_TRUE(elimination.factorize(halfFilled, 1));
    elimination.solve(Vector{{0, 10}}, solution);
    EXPECT_TRUE(closeTo(solution, {5, 0}));
    ASSERT_TRUE(elimination.factorize(halfFilled, 0));
    elimination.solve(Vector{{0, 10}}, solution);
    EXPECT_TRUE(closeTo(solution, {0, 0}));
}

TEST(SingularValues, OfATallMatrixAreTheRootsOfItsGramEigenvalues) {
    // AᵀA is (2 1; 1 2), with eigenvalue 3 along (1, 1) and 1 along (1, -1).
    const SingularValues svd = singularValuesOf(Matrix{{0, 1}, {1, 0}, {1, 1}});
    EXPECT_TRUE(closeTo(svd.values, {std::sqrt(3), 1}));
    EXPECT_TRUE(closeTo({svd.directions(0, 0) * svd.directions(1, 0), svd.directions(0, 1) * svd.directions(1, 1)},
                        {0.5, -0.5}));
}

} // namespace
} // namespace instar
