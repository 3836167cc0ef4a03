#include "ui/drawing/theme.h"
#include "ui/widgets/appearance.h"

#include <QFontDatabase>
#include <QFontInfo>

#include <gtest/gtest.h>

namespace instar::ui {
namespace {

TEST(InterfaceFont, IsInterWhetherOrNotTheSystemHasIt) {
    EXPECT_EQ(QFontInfo(interfaceFont(ordinaryEm)).family(), "Inter");
}

TEST(InterfaceFont, FallsBackToTheSystemsEvenAfterItHasBecomeTheApplications) {
    applyAppearance(false, ordinaryEm);
    QFont font = interfaceFont(ordinaryEm);
    QStringList families = font.families();
    families.front() = "A font that is not installed";
    font.setFamilies(families);
    EXPECT_EQ(QFontInfo(font).family(), QFontInfo(QFontDatabase::systemFont(QFontDatabase::GeneralFont)).family());
}

} // namespace
} // namespace instar::ui
