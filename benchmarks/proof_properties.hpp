#pragma once

#include <string>
#include <vector>

#include "benchmarks/random_duty.hpp"
#include "benchmarks/random_phase_duty.hpp"
#include "benchmarks/random_service.hpp"
#include "benchmarks/wide_duty.hpp"
#include "core/base/errors.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt::benchmarks {

/// Returns a hard duty of any exchanger type and objective. A quarter change phase, a quarter have
/// a named viscous liquid and tight pressure drops, and one in eight is on the textbook basis.
inline Case proof_duty(std::uint64_t seed) {
    genetic::Random random{hash_of(17, seed)};
    const std::string basis = random.chance(0.125) ? "textbook" : "shop";
    const auto one_of = [&](const std::vector<std::string>& names) {
        return names[random.below(names.size())];
    };
    Case spec;
    if (seed % 4 == 0) {
        spec = PhaseDuty{seed}.on_basis(basis);
        spec.exchanger = spec.streams.cold.phases ? "shell_and_tube"
                                                  : one_of({"shell_and_tube", "shell_and_tube",
                                                            "compabloc", "gasketed_plate", "any"});
    } else {
        io::Json duty = wide_duty(seed);
        duty["basis"] = basis;
        duty["exchanger"] = one_of(
            {"shell_and_tube", "shell_and_tube", "hairpin", "compabloc", "gasketed_plate", "any"});
        for (const char* side : {"hot", "cold"})
            duty[side]["design_pressure"] = duty[side]["pressure"];
        if (seed % 4 == 1) {
            duty["hot"] = {{"fluid", one_of({"diesel", "glycerol", "ISO VG 46", "gas oil"})},
                           {"pressure", "8 bar"},
                           {"fouling", 4e-4 * random.uniform()},
                           {"inlet_temperature", text(80 + 50 * random.uniform(), " degC")},
                           {"outlet_temperature", text(45 + 20 * random.uniform(), " degC")},
                           {"max_pressure_drop", text(10 + 60 * random.uniform(), " kPa")}};
            duty["cold"] = {{"fluid", "water"},
                            {"fouling", 2e-4},
                            {"inlet_temperature", "25 degC"},
                            {"outlet_temperature", "38 degC"},
                            {"max_pressure_drop", text(15 + 60 * random.uniform(), " kPa")}};
            duty["duty"] = text(2e4 * std::pow(100.0, random.uniform()), " W");
        }
        spec = io::read_case(duty);
    }
    add_random_service(spec, seed);
    spec.objective = random.chance(0.5) ? Objective::total_annual_cost
                                        : objective_table[random.below(objective_table.size())].id;
    return spec;
}

/// This tries to beat the proved optimum of one duty, and lists each way in which it could.
class ProofTrial {
public:
    explicit ProofTrial(std::uint64_t seed)
        : m_random(hash_of(19, seed)),
          m_spec(proof_duty(seed)),
          m_best(optimum_below(m_spec, unlimited)) {
        if (m_spec.exchanger == any_exchanger) compare_types();
        ease_and_tighten_a_limit();
        if (!m_best) return;
        m_spec.exchanger = m_best->exchanger;
        m_extent = spaces_for(m_spec, {true}).spaces.front()->extent();
        narrow_and_widen_a_key();
        pin_the_winners_keys();
        try_the_genetic_algorithm();
        try_neighbouring_designs();
    }

    [[nodiscard]] const std::optional<Rating>& best() const { return m_best; }
    [[nodiscard]] const std::vector<std::string>& faults() const { return m_faults; }
    [[nodiscard]] int comparisons() const { return m_comparisons; }

private:
    static double value_of(const std::optional<Rating>& rating) {
        return rating && rating->feasible() ? rating->ranked_value() : unlimited;
    }

    /// A case that the program refuses has no design.
    static std::optional<Rating> optimum_below(const Case& spec, double to_beat) {
        try {
            SearchSummary summary;
            return best_below(spec, to_beat, {.optimizer = "exact", .top = 1}, summary);
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    /// No comparison needs to know by how much a neighbouring case is worse, so its search looks
    /// only a little beyond the optimum.
    [[nodiscard]] std::optional<Rating> optimum_of(const Case& neighbour) const {
        return optimum_below(neighbour, 1.001 * value_of(m_best));
    }

    void require_in_order(double lower, double higher, const std::string& what) {
        ++m_comparisons;
        if (!(lower <= higher * (1 + 1e-9)))
            m_faults.push_back(
                text(what, ": ", lower, " is above ", higher, " by ", lower / higher - 1));
    }

    void require_no_better(const Design& design, const std::string& what) {
        Case given = m_spec;
        given.design = design;
        try {
            const Rating rating =
                exchanger_type_named(m_spec.exchanger).model.rate(SolvedCase{given}, design);
            require_in_order(value_of(m_best), value_of(rating), what + " " + rating.summary);
        } catch (const InputError&) {
            return;  // No such design is made.
        }
    }

    void compare_types() {
        double lowest = unlimited;
        for (const std::string& type : exchanger_type_names()) {
            Case alone = m_spec;
            alone.exchanger = type;
            // A type that is unsafe for the service is designed only where the case names it.
            if (exchanger_type_named(type).objection(SolvedCase{alone}).empty())
                lowest = std::min(lowest, value_of(optimum_of(alone)));
        }
        require_in_order(value_of(m_best), lowest, "any against each type alone");
        require_in_order(lowest, value_of(m_best), "each type alone against any");
    }

    /// Returns the case with one limit eased by this factor, or tightened if that is below 1.
    [[nodiscard]] Case with_limit(std::size_t which, double factor) const {
        Case changed = m_spec;
        StatedLimits& limits = changed.limits;
        if (which < 4)
            changed.streams[which % 2 == 0 ? Side::hot : Side::cold].max_pressure_drop *= factor;
        if (which == 4) limits.f_factor.min = 1 - (1 - limits.f_factor.min) * std::sqrt(factor);
        if (which == 5) limits.length_to_diameter.max *= factor;
        if (which == 6) limits.baffle_spacing_ratio.max *= std::sqrt(factor);
        if (which == 7) limits.fluid_elastic_ratio.max *= factor;
        return changed;
    }

    void ease_and_tighten_a_limit() {
        const std::size_t which = m_random.below(8);
        const double factor = 1.1 + 2 * m_random.uniform();
        require_in_order(value_of(optimum_of(with_limit(which, factor))), value_of(m_best),
                         text("limit ", which, " eased"));
        require_in_order(value_of(m_best), value_of(optimum_of(with_limit(which, 1 / factor))),
                         text("limit ", which, " tightened"));
    }

    [[nodiscard]] std::vector<Value> choices_of(const std::string& key) const {
        const auto& [choices, range] = m_extent.at(key);
        if (!choices.empty()) return choices;
        const std::vector<double> run =
            steps(static_cast<int>(range.min), static_cast<int>(range.max), 1);
        return {run.begin(), run.end()};
    }

    [[nodiscard]] std::string some_key() {
        return std::next(m_extent.begin(),
                         static_cast<std::ptrdiff_t>(m_random.below(m_extent.size())))
            ->first;
    }

    void narrow_and_widen_a_key() {
        const std::string key = some_key();
        std::vector<Value> some = choices_of(key);
        std::erase_if(some, [&](const Value&) { return m_random.chance(0.4); });
        Case narrower = m_spec;
        if (!some.empty()) narrower.search[key].choices = some;
        require_in_order(value_of(m_best), value_of(optimum_of(narrower)), "narrowed " + key);
        Case wider = m_spec;
        const bool has_shells = m_spec.exchanger == "shell_and_tube";
        const std::string widened = m_extent.contains("tube_length") && m_random.chance(0.5)
                                        ? "tube_length"
                                    : has_shells ? "shells_in_parallel"
                                                 : "units_in_parallel";
        wider.search[widened].choices = choices_of(widened);
        wider.search[widened].choices.emplace_back(widened == "tube_length" ? 4.0 : 19.0);
        require_in_order(value_of(optimum_of(wider)), value_of(m_best), "widened " + widened);
    }

    void pin_the_winners_keys() {
        for (const double share : {0.0, 0.3, 1.0}) {
            Case pinned = m_spec;
            const std::string one = some_key();
            for (const auto& entry : m_extent)
                if (const Value* own = m_best->design.find(entry.first);
                    own != nullptr && (entry.first == one || m_random.chance(share)))
                    pinned.search[entry.first].choices = {*own};
            std::string keys;
            for (const auto& entry : pinned.search) keys += " " + entry.first;
            const double value = value_of(optimum_of(pinned));
            require_in_order(value, value_of(m_best), "pinned and worse:" + keys);
            require_in_order(value_of(m_best), value, "pinned and better:" + keys);
        }
    }

    void try_the_genetic_algorithm() {
        const CaseSpaces spaces = spaces_for(m_spec, {true});
        const auto found =
            search_spaces(spaces, {m_spec.objective}, {.max_evaluations = 4000, .standard = true})
                .merged({m_spec.objective});
        if (!found.empty()) require_no_better(found.front().design, "ga");
    }

    /// Rates the winner with one key moved to each value beside its own. The keys that follow from
    /// the others are left for the rating to supply.
    void try_neighbouring_designs() {
        for (const char* key : {"tube_length", "baffles", "sealing_strip_pairs",
                                "inlet_spacing_ratio", "tube_nozzle_bore", "shell_nozzle_bore",
                                "shells_in_series", "units_in_series", "chevron_angle"}) {
            const Value* own = m_best->design.find(key);
            if (own == nullptr || !m_extent.contains(key)) continue;
            const std::vector<Value> choices = choices_of(key);
            const auto place = std::ranges::find(choices, *own) - choices.begin();
            for (const auto next : {place - 1, place + 1}) {
                if (next < 0 || next >= std::ssize(choices)) continue;
                const bool is_nozzle = std::string_view{key}.ends_with("nozzle_bore");
                if (is_nozzle && std::get<double>(choices[next]) >
                                     0.51 * m_best->design.number("shell_diameter"))
                    continue;
                Design design;
                for (const Entry& entry : m_best->design_entries)
                    if (!is_nozzle ||
                        !(entry.key == "tube_count" || entry.key == "impingement_plate" ||
                          entry.key.ends_with("_room") || entry.key.ends_with("outlet_bore")))
                        design.set(entry.key, entry.value);
                design.set(key, choices[next]);
                require_no_better(design, text("a neighbour in ", key));
            }
        }
    }

    genetic::Random m_random;
    Case m_spec;
    std::optional<Rating> m_best;
    Restrictions m_extent;
    std::vector<std::string> m_faults;
    int m_comparisons = 0;
};

}  // namespace hxopt::benchmarks
