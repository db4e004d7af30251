#pragma once

namespace hxopt::tube_counts {

enum class BundleType { fixed_tubesheet, u_tube, floating_head };

enum class Pattern { triangular, square };

/// A reduced bundle has rows removed under the shell nozzles, for impingement protection and escape
/// area.
enum class Fill { full, reduced };

/// Holds what decides a tube count, apart from the shell and the passes. Lengths are in m.
struct TubeField {
    BundleType bundle = BundleType::fixed_tubesheet;
    double tube_od = 0.0;
    double pitch = 0.0;
    Pattern pattern = Pattern::triangular;
};

/// Returns the tubesheet area that one tube takes up.
constexpr double area_per_tube(const TubeField& field) {
    return (field.pattern == Pattern::triangular ? 0.866 : 1.0) * field.pitch * field.pitch;
}

}  // namespace hxopt::tube_counts
