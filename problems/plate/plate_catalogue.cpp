#include "problems/plate/plate_catalogue.hpp"

#include <algorithm>
#include <span>

#include "core/plate/pack_practice.hpp"
#include "problems/plate/channel_table.hpp"

namespace hxopt::plate {
namespace {

/// This class gives the lower bounds of the cuts `plate_film` and `plate_friction`. It assumes that
/// the viscosity at the wall is the most helpful one for each stream in every zone, and that a
/// superheated vapour has the higher of its dry and wet film coefficients. A falling saturation
/// temperature only adds to the area needed.
class FilmBound {
public:
    FilmBound(const SolvedCase& solved, const Profile& profile) {
        constexpr double just_below = 1 - 1e-12;
        const double exponent = correlation_of(solved.spec()).traits().heat_viscosity_exponent;
        const auto weight = [&](const Exposure& exposure) {
            return just_below * exposure.share *
                   (exposure.max_log_ratio == 0.0 ? 1.0
                                                  : std::exp(-exponent * exposure.max_log_ratio));
        };
        for (const PerSide<Exposure>& zone : profile.zones)
            m_weights.emplace_back(PerSide<double>{weight(zone.hot), weight(zone.cold)});
        const double of_friction =
            correlation_of(solved.spec()).traits().friction_viscosity_exponent;
        for (const Side side : both_sides) {
            double max_log_ratio = 0.0;
            for (const PerSide<Exposure>& zone : profile.zones)
                max_log_ratio = std::max(max_log_ratio, zone[side].max_log_ratio);
            m_friction_share[side] = just_below * std::exp(-of_friction * max_log_ratio);
        }
    }

    /// Returns a lower bound on the friction factor times the velocity head, taken in the zone
    /// where that product is lowest. The stream must not change phase.
    [[nodiscard]] double min_friction_head(const ZoneChannels& channels, Side side) const {
        double least = unlimited;
        for (const Channel& channel : channels[side])
            least = std::min(least, channel.friction * channel.velocity_head);
        return m_friction_share[side] * least;
    }

    [[nodiscard]] double min_resistance(const ZoneChannels& channels) const {
        double sum = 0.0;
        for (std::size_t zone = 0; zone < m_weights.size(); ++zone)
            sum += m_weights[zone].hot /
                       std::max(channels.hot[zone].film, channels.hot[zone].wet_film) +
                   m_weights[zone].cold / channels.cold[zone].film;
        return sum;
    }

private:
    PerZone<PerSide<double>> m_weights;
    PerSide<double> m_friction_share;
};

class PlateCatalogue final : public Catalogue {
public:
    PlateCatalogue(const PlateChoices& choices, const Cuts& cuts)
        : m_choices(choices),
          m_cuts(cuts),
          m_solved(choices.solved),
          m_routings(choices.routings()),
          m_plates(standard_plates(choices)) {
        for (const Routing& routing : m_routings)
            if (const std::vector<int>& counts = choices.plate_counts(routing); !counts.empty())
                m_max_plates = std::max(m_max_plates, counts.back());
    }

    [[nodiscard]] double candidates() const override {
        std::size_t counts = 0;
        for (const Routing& routing : m_routings) counts += m_choices.plate_counts(routing).size();
        return static_cast<double>(counts * m_plates.size() * m_choices.parallel.values.size());
    }

    [[nodiscard]] std::size_t branches() const override { return m_plates.size(); }

    /// Large plates come first, because they are the likeliest to give a feasible design.
    [[nodiscard]] std::vector<Objectives> prospects() const override {
        std::vector<Objectives> guesses(m_plates.size());
        for (std::size_t i = 0; i < guesses.size(); ++i)
            guesses[i].values.fill(-m_plates[i].size_gene);
        return guesses;
    }

    void search(std::size_t branch, Incumbents& incumbents) const override {
        ChannelTable table{m_choices, m_plates[branch]};
        for (const double parallel : m_choices.parallel.values) {
            Pack pack = table.pack(parallel);
            std::vector<Frame> frames;
            for (const double series : m_choices.series.values) {
                pack.series = static_cast<int>(series);
                const LimitsMet unit =
                    limits_met([&](LimitsMet& met) { check_unit_practice(m_solved, pack, met); });
                const bool is_ruled_out = m_cuts.rules_out(Cut::plate_connections, [&] {
                    return !unit.all || is_beyond_its_rating(pack);
                });
                frames.push_back(
                    {unit.surcharge,
                     is_ruled_out ? 0 : max_plates_wanted(pack, unit.surcharge, incumbents)});
            }
            for (const Routing& routing : m_routings) {
                if (frames[routing.series].max_plates == 0) continue;
                m_choices.route(pack, routing);
                search_counts(pack, routing, frames[routing.series], table, incumbents);
            }
        }
    }

private:
    /// This holds what is known of some units in series and in parallel, whatever their passes.
    struct Frame {
        double surcharge;
        int max_plates;
    };

    /// Returns true if no plate count could stand the temperatures and the pressure. Only the large
    /// catalogue asks, so that the other counts its ratings as release 1.0 did.
    [[nodiscard]] bool is_beyond_its_rating(const Pack& pack) const {
        if (!m_solved.spec().practice.many_units) return false;
        return !limits_met([&](LimitsMet& met) {
                    check_rating(m_solved, m_choices.model.limits(m_solved.spec(), pack), met);
                }).all;
    }

    /// Returns the first plate count whose area could do the duty at this F. The film resistances
    /// only add to those of the wall and the fouling, in every zone.
    [[nodiscard]] auto first_large_enough(Pack pack, std::span<const int> counts, double f_factor,
                                          double min_overdesign) const {
        if (!m_cuts.uses(Cut::plate_fouled_area)) return counts.begin();
        const double min_resistance = resistance_between_films(m_solved, pack);
        const auto first = std::ranges::partition_point(counts, [&](int plates) {
            pack.plates = plates;
            return is_too_small(pack, f_factor, min_resistance, min_overdesign);
        });
        m_cuts.note(Cut::plate_fouled_area, [&] { return first != counts.begin(); });
        return first;
    }

    [[nodiscard]] bool is_too_small(const Pack& pack, double f_factor, double resistance,
                                    double min_overdesign) const {
        return overdesign_of(m_solved.duty(), pack.units() * pack.unit_area(), f_factor,
                             resistance) < min_overdesign;
    }

    /// Returns the first plate count at which neither stream is too fast. More plates only slow the
    /// streams.
    [[nodiscard]] auto first_slow_enough(Pack pack, std::span<const int> counts) const {
        if (!m_cuts.uses(Cut::channel_velocity)) return counts.begin();
        const PerSide<double> most{channel_velocities(m_solved, Side::hot).allowed.max,
                                   channel_velocities(m_solved, Side::cold).allowed.max};
        return std::ranges::partition_point(counts, [&](int plates) {
            pack.plates = plates;
            return std::ranges::any_of(both_sides, [&](Side side) {
                return !m_solved.flow(side).change &&
                       (1 - 1e-9) * m_solved.flow(side).volume_flow() >
                           most[side] * pack.flow_area(side);
            });
        });
    }

    [[nodiscard]] bool drops_too_much(const PerSide<double>& drops) const {
        return drops.hot > m_solved.allowed_pressure_drop(Side::hot) ||
               drops.cold > m_solved.allowed_pressure_drop(Side::cold);
    }

    /// Checks the slowest channel against the correlation's range. More plates only slow it
    /// further.
    [[nodiscard]] LimitsMet check_slowest(const ZoneChannels& channels) const {
        LimitsMet met;
        const Preference& rule = m_solved.rule(Rule::within_correlations);
        if (!rule.is_priced()) return met;
        double slowest = unlimited;
        for (const Side side : both_sides)
            if (!m_solved.flow(side).change)
                for (const Channel& channel : channels[side])
                    slowest = std::min(slowest, channel.reynolds);
        rule(Limit::least_channel_reynolds, (1 + 1e-9) * slowest,
             correlation_of(m_solved.spec()).traits().reynolds.min, unlimited, met);
        return met;
    }

    /// Returns the most plates whose hardware alone is wanted, or 0. The hardware grows with the
    /// count, and does not depend on the passes.
    [[nodiscard]] int max_plates_wanted(Pack pack, double surcharge,
                                        const Incumbents& incumbents) const {
        if (!m_cuts.uses(Cut::more_plates)) return m_max_plates;
        int wanted = 0;
        for (int unwanted = m_max_plates + 1; unwanted - wanted > 1;) {
            pack.plates = (wanted + unwanted) / 2;
            LimitsMet frame;
            if (pack.row != nullptr)
                check_frame(m_solved, pack, at_most(pack.row->plates.max), frame);
            const bool is_wanted =
                frame.all && incumbents.wants(surcharged(
                                 m_solved.objectives(m_choices.model.hardware(m_solved, pack)),
                                 surcharge + frame.surcharge));
            (is_wanted ? wanted : unwanted) = pack.plates;
        }
        m_cuts.note(Cut::more_plates, [&] { return wanted < m_max_plates; });
        return wanted;
    }

    void search_counts(Pack pack, const Routing& routing, Frame& frame, ChannelTable& table,
                       Incumbents& incumbents) const {
        const PlateModel& model = m_choices.model;
        const std::vector<int>& made = m_choices.plate_counts(routing);
        const std::span counts{made.begin(), std::ranges::upper_bound(made, frame.max_plates)};
        if (counts.empty()) return;
        // The profile is expensive to compute for curved heat curves, so an F of 1 is tried first.
        pack.plates = counts.back();
        const double hard_overdesign = m_solved.spec().limits.overdesign.min;
        if (m_cuts.rules_out(Cut::plate_fouled_area, [&] {
                return is_too_small(pack, 1.0, resistance_between_films(m_solved, pack),
                                    hard_overdesign);
            }))
            return;
        // The pressure drop without any channel friction is that of the connections, which is the
        // same at every plate count.
        const PerSide<double> in_connections{model.pressure_drop(m_solved, pack, Side::hot, {}),
                                             model.pressure_drop(m_solved, pack, Side::cold, {})};
        const auto slow_enough = first_slow_enough(pack, counts);
        m_cuts.note(Cut::channel_velocity, [&] { return slow_enough != counts.begin(); });
        if (m_cuts.rules_out(Cut::plate_connections,
                             [&] { return drops_too_much(in_connections); }) ||
            slow_enough == counts.end())
            return;
        if (m_solved.spec().practice.many_units && m_cuts.rules_out(Cut::plate_connections, [&] {
                pack.plates = *slow_enough;
                Totals<double> totals = model.hardware(m_solved, pack);
                totals.pressure_drop = in_connections;
                return !incumbents.wants(surcharged(m_solved.objectives(totals), frame.surcharge));
            }))
            return;
        const Profile& profile = m_choices.profile(routing);
        if (m_cuts.rules_out(Cut::plate_f_factor, [&] {
                return !m_solved.spec().limits.f_factor.contains(profile.f_factor);
            }))
            return;
        const FilmBound bound{m_solved, profile};
        for (auto count = std::max(
                 slow_enough, first_large_enough(pack, counts, profile.f_factor, hard_overdesign));
             count != counts.end() && *count <= frame.max_plates; ++count) {
            pack.plates = *count;
            if (!incumbents.spend(1) || !search_pack(pack, profile, bound, in_connections,
                                                     table.channels(pack), frame, incumbents))
                return;
        }
    }

    /// Rates one pack unless a bound rules it out. Returns false if no pack with more plates is
    /// wanted.
    bool search_pack(const Pack& pack, const Profile& profile, const FilmBound& bound,
                     PerSide<double> min_pressure_drops, const ZoneChannels& channels, Frame& frame,
                     Incumbents& incumbents) const {
        const PlateModel& model = m_choices.model;
        const LimitsMet slowest = check_slowest(channels);
        const double surcharge = frame.surcharge + slowest.surcharge;
        if (m_cuts.rules_out(Cut::channel_reynolds, [&] {
                return !slowest.all ||
                       (slowest.surcharge > 0.0 &&
                        !incumbents.wants(surcharged(
                            m_solved.objectives(model.hardware(m_solved, pack)), surcharge)));
            }))
            return false;
        double min_overdesign = m_solved.spec().limits.overdesign.min;
        const auto falls_short = [&](double resistance) {
            return m_cuts.rules_out(Cut::plate_film, [&] {
                return is_too_small(pack, profile.f_factor, resistance, min_overdesign);
            });
        };
        for (const Side side : both_sides)
            if (!m_solved.duty().changes_phase())
                min_pressure_drops[side] += drop_per_friction_head(m_solved, pack, side) *
                                            bound.min_friction_head(channels, side);
        if (m_cuts.rules_out(Cut::plate_friction,
                             [&] { return drops_too_much(min_pressure_drops); }))
            return true;
        const double min_resistance =
            bound.min_resistance(channels) + resistance_between_films(m_solved, pack);
        if (falls_short(min_resistance)) return true;
        Totals<double> totals = model.hardware(m_solved, pack);
        totals.pressure_drop = min_pressure_drops;
        const Objectives lowest = m_solved.objectives(totals);
        min_overdesign = m_solved.min_overdesign(incumbents.headroom(lowest) - surcharge);
        if (m_cuts.rules_out(Cut::plate_friction,
                             [&] { return !incumbents.wants(surcharged(lowest, surcharge)); }) ||
            falls_short(min_resistance))
            return true;
        const ChannelPair pair{m_solved, pack, profile, channels};
        if (falls_short(pair.resistance)) return true;
        const Score rated = model.score(m_solved, pack, profile.f_factor, pair);
        if (!rated.feasible() || !incumbents.wants(rated.ranked())) return true;
        incumbents.add(rated.ranked(), [&model, pack] { return model.design_from(pack); });
        frame.max_plates = max_plates_wanted(pack, frame.surcharge, incumbents);
        return true;
    }

    const PlateChoices& m_choices;
    Cuts m_cuts;
    const SolvedCase& m_solved;
    std::vector<Routing> m_routings;
    std::vector<StandardPlate> m_plates;
    int m_max_plates = 0;
};

}  // namespace

std::unique_ptr<Catalogue> make_catalogue(const PlateChoices& choices, const Cuts& cuts) {
    return std::make_unique<PlateCatalogue>(choices, cuts);
}

}  // namespace hxopt::plate
