#include "core/plate/passes.hpp"

#include <algorithm>

#include <Eigen/LU>

#include "core/laws/effectiveness.hpp"

namespace hxopt::plate {
namespace {

/// Returns the temperature effectiveness of the first side of one unit, given that side's NTU and
/// capacity ratio. The stack is cut into slices wherever either side changes pass. A slice's share
/// of a pass's flow equals its share of that pass's area, so all slices have the same NTU and
/// capacity ratio.
double solve_passes(Contact contact, int first_passes, int second_passes, double ntu,
                    double ratio) {
    const double slice_ntu = ntu / first_passes;
    const double slice_ratio = ratio * first_passes / second_passes;
    const bool crosses = contact == Contact::crossflow;
    const double opposed = crosses ? crossflow_effectiveness(slice_ntu, slice_ratio)
                                   : counterflow_effectiveness(slice_ntu, slice_ratio);
    if (first_passes == second_passes) return series_effectiveness(opposed, ratio, first_passes);
    const double aligned = crosses ? opposed : parallel_flow_effectiveness(slice_ntu, slice_ratio);

    // Temperatures run from 0 at the first side's inlet to 1 at the second's. The unknowns are
    // those of the second side after each pass; the first side's follow from them in one sweep,
    // each as a row of weights whose last entry is the constant.
    using Row = Eigen::Matrix<double, 1, Eigen::Dynamic, Eigen::RowMajor, 1, max_passes + 1>;
    using System =
        Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, max_passes, max_passes + 1>;
    const int constant = second_passes;
    const auto inlet_column = [&](int pass) { return pass == 0 ? constant : pass - 1; };
    System outlets = System::Zero(second_passes, second_passes + 1);
    for (int pass = 0; pass < second_passes; ++pass) outlets(pass, inlet_column(pass)) = 1.0;
    Row first = Row::Zero(second_passes + 1);
    for (int own = 0; own < first_passes; ++own) {
        const Row inlet = first;
        for (int place = 0; place < second_passes; ++place) {
            const int overlap = pass_overlap(own, first_passes, place, second_passes);
            if (overlap <= 0) continue;
            const int other = second_passes - 1 - place;
            Row difference = -inlet;
            difference[inlet_column(other)] += 1.0;
            const double gain = ((own + place) % 2 == 0 ? opposed : aligned) * overlap;
            first += gain / second_passes * difference;
            outlets.row(other) -= gain * slice_ratio / first_passes * difference;
        }
    }
    using Square = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, max_passes, max_passes>;
    using Column = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, max_passes, 1>;
    const Square system = Square::Identity(constant, constant) - outlets.leftCols(constant);
    const Column second = system.partialPivLu().solve(Column{outlets.col(constant)});
    return first.head(constant).dot(second) + first[constant];
}

}  // namespace

double effectiveness_of(const Arrangement& arrangement, Side smaller_side, double capacity_ratio,
                        double ntu) {
    const double unit = solve_passes(arrangement.contact, arrangement.passes[smaller_side],
                                     arrangement.passes[opposite(smaller_side)],
                                     ntu / arrangement.series, capacity_ratio);
    return series_effectiveness(unit, capacity_ratio, arrangement.series);
}

double f_factor_of(const Arrangement& arrangement, const Duty& duty) {
    const auto at_ntu = [&](double ntu) {
        return effectiveness_of(arrangement, duty.smaller_side, duty.capacity_ratio, ntu);
    };
    return hxopt::f_factor_of(at_ntu, duty.effectiveness, duty.capacity_ratio).value_or(0.0);
}

}  // namespace hxopt::plate
