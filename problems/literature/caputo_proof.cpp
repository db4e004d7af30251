#include "problems/literature/caputo_proof.hpp"

#include <queue>

#include "problems/literature/caputo_equations.hpp"
#include "problems/literature/enclosure.hpp"

// The proof treats the length as a fourth variable, which must be at least the length that the
// design needs. The cost rises with the length, so the optimum does not move. Each flow regime is
// searched separately, so that every function is smooth.
namespace hxopt::caputo {
namespace {

using enclosing::Enclosure;
using enclosing::Interval;

constexpr double proved_gap = 1e-6;

/// The optimal length lies in this range, in m. Fouling alone needs more than the minimum. The area
/// of even the fewest tubes of the maximum length costs ten times any optimum.
constexpr Range lengths{0.01, 1e5};

/// Holds the logarithms of the three sizes and the length, in which most terms are linear.
using Logarithms = std::array<Interval, 4>;

struct Box {
    Logarithms sides;
    Regime regime = Regime::turbulent;
    double bound = 0.0;

    bool operator<(const Box& other) const { return bound > other.bound; }
};

double middle_of(const Interval& side) {
    return (side.lower() + side.upper()) / 2;
}

/// Returns a lower bound on the cost of every feasible design in the box.
double floor_of(const Problem& problem, const Box& box) {
    const auto variable = [&](std::size_t index) { return Enclosure{box.sides[index], index}; };
    const Equations<Enclosure> designs{problem, variable(0), variable(1), variable(2)};
    const Interval reynolds = exp(designs.reynolds.range);
    const auto regime = static_cast<std::size_t>(box.regime);
    if (reynolds.upper() < regime_starts[regime] || reynolds.lower() >= regime_starts[regime + 1])
        return unlimited;
    const Enclosure length = variable(3);
    const Enclosure need = designs.length_needed(length, box.regime) / length;
    if (need.range.lower() > 0.0) return unlimited;

    // A feasible design has a `need` of at most 1, so multiplying its cost by a positive power of
    // `need` cannot raise it. This power makes the product level along the length, which gives a
    // tight bound.
    const Enclosure cost = designs.cost(length);
    const double power = std::fmax(0.0, -middle_of(cost.slopes[3]) / middle_of(need.slopes[3]));
    return std::fmax(std::fmax(box.bound, exp(cost.range).lower()),
                     exp((cost * pow(need, power)).range).lower());
}

/// Rates the middle of the box, moved onto any bound that the box touches, and keeps it if it is
/// the best so far.
void try_design(const Problem& problem, const Box& box, const Logarithms& whole, Proof& proof) {
    Sizes sizes{};
    for (std::size_t i = 0; i < sizes.size(); ++i)
        sizes[i] = box.sides[i].lower() == whole[i].lower()   ? 0.0
                   : box.sides[i].upper() == whole[i].upper() ? unlimited
                                                              : std::exp(middle_of(box.sides[i]));
    sizes = problem.within_bounds(sizes);
    const Outcome outcome = problem.rate(sizes);
    if (outcome.tube_reynolds >= problem.min_reynolds && outcome.cost < proof.cost)
        proof = {sizes, outcome.cost};
}

}  // namespace

Proof prove_optimum(const Problem& problem) {
    Logarithms whole;
    for (std::size_t i = 0; i < whole.size(); ++i) {
        const Range range = i < problem.bounds.size() ? problem.bounds[i] : lengths;
        whole[i] = log(Interval{range.min, range.max});
    }
    std::priority_queue<Box> open;
    for (const Regime regime : {Regime::laminar, Regime::transitional, Regime::turbulent})
        if (regime_starts[static_cast<std::size_t>(regime)] >= problem.min_reynolds)
            open.push({whole, regime});
    Proof proof;
    while (!open.empty() && open.top().bound < proof.cost * (1 - proved_gap)) {
        const Box box = open.top();
        open.pop();
        try_design(problem, box, whole, proof);
        const auto widest = static_cast<std::size_t>(
            std::ranges::max_element(box.sides, {},
                                     [](const Interval& side) { return width(side); }) -
            box.sides.begin());
        const Interval side = box.sides[widest];
        for (const double end : {side.lower(), side.upper()}) {
            Box half = box;
            half.sides[widest] = Interval::hull(end, middle_of(side));
            half.bound = floor_of(problem, half);
            if (half.bound < proof.cost) open.push(half);
        }
    }
    proof.lower_bound = open.empty() ? proof.cost : std::min(proof.cost, open.top().bound);
    return proof;
}

}  // namespace hxopt::caputo
