#include "core/base/errors.hpp"
#include "core/base/real.hpp"
#include "core/base/text.hpp"
#include "core/duty/connections.hpp"
#include "core/laws/nozzles.hpp"
#include "core/plate/plate_model.hpp"

namespace hxopt::plate {
namespace {

constexpr PerSide<const char*> nozzle_keys{"hot_nozzle_bore", "cold_nozzle_bore"};

constexpr double widest_nozzle = 0.8;  ///< The value is a fraction of the plate width.

class Compabloc final : public PlateModel {
public:
    [[nodiscard]] std::string_view name() const override { return "compabloc"; }
    [[nodiscard]] std::string_view title() const override { return "Compabloc"; }

    [[nodiscard]] const std::vector<Field>& fields() const override {
        static const auto all = fields_with(
            {{nozzle_keys.hot, "Hot nozzle bore", Dimension::small_length, {0.005, 3.0}},
             {nozzle_keys.cold, "Cold nozzle bore", Dimension::small_length, {0.005, 3.0}},
             {"hot_outlet_bore", "Condensate outlet bore", Dimension::small_length, {0.005, 3.0}}});
        return all;
    }

    [[nodiscard]] Contact contact() const override { return Contact::crossflow; }

    [[nodiscard]] UnitLimits limits(const Case& /*spec*/, const Pack& /*pack*/) const override {
        return {500, 840.0, {-100.0, 400.0}, 42e5 + atmosphere};
    }

    [[nodiscard]] Pack usual_pack() const override {
        Pack pack;
        pack.gap = 0.005;
        pack.thickness = 0.001;
        pack.enlargement = 1.19;
        pack.material = &stainless_316();
        return pack;
    }

    void finish(const SolvedCase& solved, const Design& design, Pack& pack) const override {
        pack.length = pack.width;
        for (const Side side : both_sides) {
            const Flow& flow = solved.flow(side);
            const auto stated = design.optional_number(nozzle_keys[side]);
            const ModelOptions& model = solved.spec().model;
            const double flux = flow.change
                                    ? NozzleFlows{flow, side, pack.parallel, model}.inlet.usual_flux
                                    : model.nozzle_momentum_flux;
            pack.bore[side] =
                stated ? *stated
                       : size_nozzle(standard_pipe_bores(), flow.mass_flow / pack.parallel,
                                     flow.fluid.density, flux, widest_nozzle * pack.width);
            if (pack.bore[side] > pack.width)
                throw InputError{text("design.", nozzle_keys[side]), text(pack.bore[side], " m"),
                                 "must not exceed the plate_width"};
        }
        const Flow& hot = solved.flow(Side::hot);
        const auto outlet = design.optional_number("hot_outlet_bore");
        if (outlet && (!hot.change || *outlet > pack.width))
            throw InputError{
                "design.hot_outlet_bore", text(*outlet, " m"),
                hot.change ? "must not exceed the plate_width" : "is for a stream that condenses"};
        if (hot.change)
            pack.hot_outlet = outlet.value_or(
                NozzleFlows{hot, Side::hot, pack.parallel, solved.spec().model}.outlet.usual_bore(
                    widest_nozzle * pack.width));
    }

private:
    void write_own_keys(const Pack& pack, Design& design) const override {
        for (const Side side : both_sides) design.set(nozzle_keys[side], pack.bore[side]);
        if (pack.hot_outlet > 0.0) design.set("hot_outlet_bore", pack.hot_outlet);
    }

    [[nodiscard]] double connection_loss(const SolvedCase& solved, const Pack& pack, Side side,
                                         const Channel& channel) const override {
        const Flow& flow = solved.flow(side);
        return nozzle_pressure_drop(flow.mass_flow / pack.parallel, flow.fluid, pack.bore[side]) +
               (pack.passes[side] - 1) * solved.spec().model.turn_loss * channel.velocity_head;
    }

    /// The price is that of Wang et al. (2022), which is taken to be at CEPCI 816. Its range of
    /// areas is not known.
    /// Check: 206.4 m2 gives 199,925 USD at CEPCI 816; Delgado Garcia (2023) has 199,946.
    [[nodiscard]] AreaLaw price_law() const override { return {4280 / 816.0, 4690 / 816.0, 0.7}; }

    /// The frame has four side panels and two heads. Girders and bolts add a fifth.
    [[nodiscard]] double frame_volume(const Pack& pack, double gauge_pressure) const override {
        const double side = pack.width + 0.15;
        return 1.2 * flat_cover_thickness(side, gauge_pressure) *
               (4 * side * pack.stack_height() + 2 * square(side));
    }
};

}  // namespace

const PlateModel& compabloc() {
    static const Compabloc instance;
    return instance;
}

}  // namespace hxopt::plate
