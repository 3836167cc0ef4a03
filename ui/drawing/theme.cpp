#include "ui/drawing/theme.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <QFontInfo>

#include <algorithm>
#include <array>
#include <cmath>

namespace instar::ui {
namespace {

// Begun from Okabe and Ito's hues and Paul Tol's, and moved until each stands apart from all before it under every kind
// of dichromacy. palette_test.cpp has the measure.
constexpr std::array<QRgb, mostDistinctCategories> onLight = {0x0153A6, 0xE9A206, 0x039E5B, 0x9C4674, 0xCE5600,
                                                              0x00C1FF, 0x552364, 0xA0A142, 0xE97795, 0x7180A5};
constexpr std::array<QRgb, mostDistinctCategories> onDark = {0x3477B5, 0xEFB12D, 0x29C471, 0xB25375, 0xD5601D,
                                                             0xB4EFBC, 0x968AFF, 0xA4C456, 0xE38298, 0xC0ADCC};
// Earths and slates, so that they are not taken for stages. The first, as a rule the ordinary year, is the border's.
constexpr std::array<QRgb, 7> environmentsOnLight = {0x8C510A, 0x80CDC1, 0x35495E, 0xDFC27D,
                                                     0x01665E, 0xB2ABD2, 0x542788};
constexpr std::array<QRgb, 7> environmentsOnDark = {0xD99A4E, 0x35978F, 0xDDE5EE, 0x8C6D3F,
                                                    0xA5E3D9, 0x8073AC, 0xD8C8F5};
// Samples of viridis.
constexpr std::array<QRgb, 9> rampStops = {0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C,
                                           0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725};

double luminanceOf(const QColor& color) {
    const auto linear = [](double level) {
        return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
}

/// As the Web Content Accessibility Guidelines define it.
double contrastOf(const QColor& a, const QColor& b) {
    const double ratio = (luminanceOf(a) + 0.05) / (luminanceOf(b) + 0.05);
    return std::max(ratio, 1 / ratio);
}

QColor madeFirm(QColor color, const Theme& theme) {
    // What those guidelines ask of a line in a graph.
    constexpr double leastContrast = 3;
    constexpr int mostSteps = 10;
    const QColor deepest = theme.dark ? Qt::white : Qt::black;
    for (int i = 0; i < mostSteps && contrastOf(blend(theme.paper, color, pinOpacity), theme.paper) < leastContrast;
         ++i)
        color = blend(color, deepest, 0.08);
    return color;
}

/// The build and the packages keep them beside `bin`, and Instar.app among its resources.
void addOwnFonts() {
    for (const char* folder : {"/../fonts", "/../Resources/fonts"})
        for (const QFileInfo& file :
             QDir(QCoreApplication::applicationDirPath() + folder).entryInfoList({"*.otf", "*.ttf"}))
            QFontDatabase::addApplicationFont(file.filePath());
}

QStringList interfaceFamilies() {
    const QString inter = QStringLiteral("Inter");
    if (!QFontDatabase::hasFamily(inter))
        addOwnFonts();
    // The application's own font will not do: it is this one. Nor will an alias such as "Sans Serif", in a list.
    return {inter, QFontInfo(QFontDatabase::systemFont(QFontDatabase::GeneralFont)).family()};
}

} // namespace

const Theme& Theme::of(bool dark) {
    static const Theme day{false,    0xFFFFFF, 0xF4F6F8, 0x1B2430, 0x586474, 0xCFD6DE,
                           0xE9EDF1, 0x1766B5, 0xB85410, 0x8F5A00, 0xBE2A2A};
    static const Theme night{true,     0x14181E, 0x1D232B, 0xE9EDF2, 0xA2AEBD, 0x3D4754,
                             0x262D37, 0x62AEF5, 0xF5A15C, 0xF2C260, 0xFF8585};
    return dark ? night : day;
}

QColor Theme::ramp(double position) const {
    // Each theme leaves out the end that would vanish into its background.
    const double along =
        (dark ? std::lerp(0.25, 1.0, position) : std::lerp(0.0, 0.88, position)) * (rampStops.size() - 1);
    const int stop = std::clamp<int>(static_cast<int>(along), 0, rampStops.size() - 2);
    return blend(rampStops[stop], rampStops[stop + 1], along - stop);
}

QColor Theme::signedShade(double share) const {
    return blend(paper, share < 0 ? fecundity : accent, std::abs(share));
}

QColor Theme::color(Ink ink) const {
    if (ink.firm)
        return madeFirm(color({ink.kind, ink.index, ink.count}), *this);
    if (ink.kind == Ink::Environment)
        return ink.count > environmentsOnLight.size() + 1 ? ramp(ink.index / (ink.count - 1.0))
               : ink.index == 0                           ? border
                                : QColor((dark ? environmentsOnDark : environmentsOnLight)[ink.index - 1]);
    if (ink.kind != Ink::Category)
        return std::array{text, muted, accent, fecundity}[ink.kind];
    if (ink.count > mostDistinctCategories)
        return ramp(ink.index / (ink.count - 1.0));
    return (dark ? onDark : onLight)[ink.index % mostDistinctCategories];
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * std::clamp(share, 0.0, 1.0)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QFont interfaceFont(double pixels, bool bold) {
    static const QStringList families = interfaceFamilies();
    QFont font;
    font.setFamilies(families);
    font.setPixelSize(std::max(1, qRound(pixels)));
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    // Unhinted widths are the same at every scale, so an export is laid out as its preview was.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    // Colour fringes would suit one screen only.
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

} // namespace instar::ui
