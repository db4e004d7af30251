#pragma once

#include <array>

#include "core/plate/channel.hpp"
#include "core/rating/exchanger_model.hpp"
#include "core/rating/score.hpp"

namespace hxopt::plate {

/// Holds the limits of what makers offer in one unit.
struct UnitLimits {
    double plates;
    double area;
    Range temperature;
    double pressure;  ///< The pressure is absolute.
};

/// Implements what Compabloc and gasketed exchangers share. Each type supplies the rest through the
/// virtual functions.
class PlateModel : public ExchangerModel {
public:
    [[nodiscard]] Rating rate(const SolvedCase& solved, const Design& design) const final;
    [[nodiscard]] double effectiveness(const Rating& rating, const Duty& duty,
                                       double ntu) const final;

    [[nodiscard]] Pack pack_from(const SolvedCase& solved, const Design& design) const;
    [[nodiscard]] Design design_from(const Pack& pack) const;

    /// Scores a pack without allocating. F is an argument because it depends only on the
    /// arrangement, so that a search can look it up.
    [[nodiscard]] Score score(const SolvedCase& solved, const Pack& pack, double f_factor,
                              const ChannelPair& pair) const;

    /// Returns the totals without the pressure drops. Every total rises with the plate count.
    [[nodiscard]] Totals<double> hardware(const SolvedCase& solved, const Pack& pack) const;

    [[nodiscard]] double pressure_drop(const SolvedCase& solved, const Pack& pack, Side side,
                                       const Channel& channel) const;

    /// Throws InputError if no plate exchanger can serve the case.
    void require_modelled(const Case& spec) const;

    [[nodiscard]] Arrangement arrangement_of(const Pack& pack) const {
        return {contact(), pack.passes, pack.series};
    }

    [[nodiscard]] virtual Contact contact() const = 0;
    [[nodiscard]] virtual UnitLimits limits(const Case& spec, const Pack& pack) const = 0;

    /// Returns a pack with the usual thickness, gap, enlargement and material.
    [[nodiscard]] virtual Pack usual_pack() const = 0;

    /// Sets the bores, and the gasket or the length, from `design` or else by the usual rules.
    /// A gasketed pack with no length yet takes its length from `design`, and looks up its row in
    /// the plate table.
    virtual void finish(const SolvedCase& solved, const Design& design, Pack& pack) const = 0;

protected:
    /// Returns the fields that both plate types have, together with the type's own.
    static std::vector<Field> fields_with(const std::vector<Field>& own);

    virtual void write_own_keys(const Pack& pack, Design& design) const = 0;

    /// Returns the pressure drop in the ports or nozzles and the turns of one unit.
    [[nodiscard]] virtual double connection_loss(const SolvedCase& solved, const Pack& pack,
                                                 Side side, const Channel& channel) const = 0;

    /// Returns the price law of one stainless steel unit, at a cost index of 1.
    [[nodiscard]] virtual AreaLaw price_law() const = 0;

    /// Returns the volume of the carbon steel frame that holds one unit's pressure.
    [[nodiscard]] virtual double frame_volume(const Pack& pack, double gauge_pressure) const = 0;

private:
    [[nodiscard]] std::array<Part, 2> parts_of(const SolvedCase& solved, const Pack& pack) const;
    [[nodiscard]] double connections_loss(const SolvedCase& solved, const Pack& pack, Side side,
                                          const Channel& channel) const;
    [[nodiscard]] Totals<double> totals_of(const SolvedCase& solved, const Pack& pack,
                                           const ChannelPair& pair) const;

    template <class Check>
    void check_limits(const SolvedCase& solved, const Pack& pack, double f_factor,
                      double overdesign, const Totals<double>& totals, const ChannelPair& pair,
                      Check& check) const;
};

/// This text tells the user why a vapour can have neither several passes nor units in series.
constexpr const char* one_vapour_pass =
    "a vapour condenses in one downward pass of one unit, as an upward pass can flood";

/// Returns the model of square welded plates in crossflow. One chevron angle serves both streams.
const PlateModel& compabloc();

const PlateModel& gasketed();

/// Only a gas has a default velocity limit. A liquid is restrained by its allowed pressure drop.
inline Velocities channel_velocities(const SolvedCase& solved, Side side) {
    return solved.velocities(side, solved.spec().limits.channel_velocity,
                             solved.flow(side).phase == Phase::gas ? at_most(3.0) : Range{});
}

/// Checks what no count of plates can change.
template <class Check>
void check_rating(const SolvedCase& solved, const UnitLimits& unit, Check& check) {
    check(Limit::highest_temperature, solved.hottest(Side::hot), -unlimited, unit.temperature.max);
    check(Limit::lowest_temperature, solved.flow(Side::cold).inlet, unit.temperature.min,
          unlimited);
    check(Limit::design_pressure, solved.design_pressure(), -unlimited, unit.pressure);
}

template <class Check>
void check_channel(const SolvedCase& solved, Side side, const Channel& channel, double drop,
                   Check& check) {
    solved.check_velocity(
        side == Side::hot ? Limit::hot_channel_velocity : Limit::cold_channel_velocity,
        channel.velocity, channel_velocities(solved, side), check);
    solved.check_pressure_drop(side, drop, check);
}

}  // namespace hxopt::plate
