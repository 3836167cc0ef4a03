#pragma once

namespace instar {

enum class ReportFormat { Text, Json };

/// Significant digits, in a report for a person.
constexpr int reportDigits = 7;

} // namespace instar
