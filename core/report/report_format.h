#pragma once

namespace instar {

enum class ReportFormat { Text, Json };

} // namespace instar
