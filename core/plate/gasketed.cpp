#include <algorithm>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/plate/pack_practice.hpp"
#include "core/plate/plate_model.hpp"

namespace hxopt::plate {
namespace {

/// Fills in what the design leaves out from the first row of the plate table that agrees with it. A
/// row whose frame holds the design's plate count is preferred.
void take_row_of(const Case& spec, const Design& design, Pack& pack) {
    const auto agrees = [&](const char* key, std::optional<double> tabled) {
        const auto stated = design.optional_number(key);
        return !stated || !tabled || std::abs(*stated / *tabled - 1) < 1e-3;
    };
    const auto fits = [&](const MakersPlate& plate) {
        return std::abs(plate.length - pack.length) <= same_plate_size &&
               std::abs(plate.width - pack.width) <= same_plate_size &&
               agrees("port_diameter", plate.port) &&
               agrees("chevron_angle", plate.chevron_angle) && agrees("channel_gap", plate.gap) &&
               agrees("plate_thickness", plate.thickness) &&
               agrees("enlargement", plate.enlargement);
    };
    auto row = std::ranges::find_if(spec.plate_table, [&](const MakersPlate& plate) {
        return fits(plate) && plate.plates.contains(pack.plates);
    });
    if (row == spec.plate_table.end()) row = std::ranges::find_if(spec.plate_table, fits);
    if (row == spec.plate_table.end()) return;
    pack.row = &*row;
    pack.gap = design.optional_number("channel_gap").value_or(row->gap.value_or(pack.gap));
    pack.thickness =
        design.optional_number("plate_thickness").value_or(row->thickness.value_or(pack.thickness));
    pack.enlargement =
        design.optional_number("enlargement").value_or(row->enlargement.value_or(pack.enlargement));
}

class Gasketed final : public PlateModel {
public:
    [[nodiscard]] std::string_view name() const override { return "gasketed_plate"; }
    [[nodiscard]] std::string_view title() const override { return "Gasketed plate"; }

    [[nodiscard]] const std::vector<Field>& fields() const override {
        static const auto all = [] {
            std::vector<std::string> names;
            for (const Gasket& gasket : gaskets()) names.emplace_back(gasket.name);
            return fields_with(
                {{"plate_length", "Plate length", Dimension::small_length, {0.02, 6.0}},
                 {"port_diameter", "Port diameter", Dimension::small_length, {0.005, 1.0}},
                 {"gasket", "Gasket", Dimension::none, {}, names}});
        }();
        return all;
    }

    [[nodiscard]] Contact contact() const override { return Contact::alternating; }

    /// The -30 degC at which elastomers harden was not confirmed in a source.
    [[nodiscard]] UnitLimits limits(const Case& spec, const Pack& pack) const override {
        return {spec.limits.gasketed_plates.max,
                unlimited,
                {-30.0, pack.gasket->hottest},
                spec.limits.gasketed_pressure.max};
    }

    [[nodiscard]] Pack usual_pack() const override {
        Pack pack;
        pack.gap = 0.0029;
        pack.thickness = 0.0006;
        pack.enlargement = 1.21;
        pack.material = &stainless_316();
        pack.gasket = &gaskets().back();
        return pack;
    }

    void finish(const SolvedCase& solved, const Design& design, Pack& pack) const override {
        if (pack.length == 0.0) {
            pack.length = design.number("plate_length");
            take_row_of(solved.spec(), design, pack);
        }
        const double port = design.optional_number("port_diameter")
                                .value_or((pack.row != nullptr ? pack.row->port : std::nullopt)
                                              .value_or(usual_port(pack.width)));
        if (2 * port > pack.width)
            throw InputError{
                "design.port_diameter", text(port, " m"),
                text("two ports must fit across the plate_width of ", pack.width, " m")};
        pack.bore = {port, port};
        pack.hot_outlet = port;
        const auto stated = design.optional_word("gasket");
        pack.gasket =
            stated ? &*std::ranges::find(gaskets(), *stated, &Gasket::name) : &usual_gasket(solved);
    }

private:
    void write_own_keys(const Pack& pack, Design& design) const override {
        design.set("plate_length", pack.length);
        design.set("port_diameter", pack.bore.hot);
        design.set("gasket", std::string{pack.gasket->name});
    }

    [[nodiscard]] double connection_loss(const SolvedCase& solved, const Pack& pack, Side side,
                                         const Channel& /*channel*/) const override {
        return 1.4 * pack.passes[side] * connection_flux(solved, pack, side) / 2;
    }

    /// The price is Towler and Sinnott's, at CEPCI 532.9. It was not confirmed in a source, and its
    /// range of areas was not checked.
    /// Check: 100 m2 gives 18,281 USD at CEPCI 532.9.
    [[nodiscard]] AreaLaw price_law() const override { return {1600 / 532.9, 210 / 532.9, 0.95}; }

    /// The frame has two covers. Bars and bolts run along the stack, with a section of 3 % of a
    /// cover's face.
    [[nodiscard]] double frame_volume(const Pack& pack, double gauge_pressure) const override {
        const double width = pack.width + 0.1;
        return width * (pack.length + 2 * pack.bore.hot + 0.1) *
               (2 * flat_cover_thickness(width, gauge_pressure) + 0.03 * pack.stack_height());
    }
};

}  // namespace

const PlateModel& gasketed() {
    static const Gasketed instance;
    return instance;
}

}  // namespace hxopt::plate
