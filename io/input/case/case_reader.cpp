#include "io/input/case/case_reader.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/duty/conditions.hpp"
#include "core/duty/duty.hpp"
#include "core/plate/fitted.hpp"
#include "core/shell_and_tube/keys/as_drawn.hpp"
#include "io/hints.hpp"
#include "io/input/case/basis.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/case/plate_table.hpp"
#include "io/input/case/practice_keys.hpp"
#include "io/input/streams/stream_reader.hpp"
#include "io/strings.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt::io {
namespace {

constexpr std::size_t max_choices = 64;

void require_key_of_type(const Node& node, const std::string& exchanger) {
    if (exchanger == any_exchanger) return;
    const auto has_key = [&](const ExchangerType& kind) {
        return std::ranges::count(kind.model.fields(), node.name(), &Field::key) > 0;
    };
    if (has_key(exchanger_type_named(exchanger))) return;
    std::vector<std::string> kinds;
    for (const ExchangerType& kind : exchanger_types())
        if (has_key(kind)) kinds.emplace_back(kind.model.name());
    node.refuse(text("belongs to ", join(kinds, " or "), ", but the exchanger is ", exchanger));
}

std::optional<plate::FittedLaw> read_fitted_law(const Node& node) {
    if (!node) return std::nullopt;
    plate::FittedLaw law;
    const auto read_whole = [](const Node& range, Range& target) {
        range["min"].require();
        range["max"].require();
        range.read(target);
    };
    read_whole(node["angles"], law.angles);
    read_whole(node["reynolds"], law.reynolds);
    for (std::size_t term = 0; term < law.terms.size(); ++term) {
        const Node series = node[plate::FittedLaw::term_names[term]];
        for (const Node& coefficient : series.items(max_choices))
            law.terms[term].push_back(coefficient.number());
        if (law.terms[term].empty()) series.refuse("needs at least one coefficient");
    }
    return law;
}

std::shared_ptr<const plate::Correlation> read_correlation(const Node& node) {
    if (node.shape() == Key::Shape::section) {
        const plate::PlateFit fit{read_fitted_law(node["friction"]),
                                  read_fitted_law(node["colburn"])};
        return naming_parent(node.path(), [&] { return plate::fitted_correlation(fit); });
    }
    if (auto correlation = plate::correlation_named(canonical(node.text()))) return correlation;
    node.refuse("is not a built-in correlation");
}

void read_velocity_limit(const Node& node, VelocityLimit& limit) {
    Range stated;
    node.read(stated);
    if (node["min"]) limit.min = stated.min;
    if (node["max"]) limit.max = stated.max;
    if (stated.max == 0.0) node["max"].refuse("must be above 0");
}

void read_purohit(const Node& node, PurohitFactors& factors) {
    node["nozzles"].read(factors.nozzles);
    node["front_head"].read(factors.front_head);
    node["fixed_tubesheet"].read(factors.fixed_tubesheet);
    node["u_tube"].read(factors.u_tube);
    node["floating_head"].read(factors.floating_head);
    factors.rises_with_length = node["short_tubes"].word() == "rising";
    node["base_cepci"].read(factors.base_cepci);
    node["per_extra_pass"].read(factors.per_extra_pass);
    node["tube_pressure"].read(factors.tube_pressure);
    node["tube_pressure_per_inch"].read(factors.tube_pressure_per_inch);
    node["expansion_joint_curvature"].read(factors.expansion_joint_curvature);
    node["kettle"].read(factors.kettle);
    node["two_pass_shell"].read(factors.two_pass_shell);
    node["divided_flow"].read(factors.divided_flow);
    node["low_fins"].read(factors.low_fins);
    factors.scales_small_shells = node["small_shells"].word() == "scaled";
}

void read_economics(const Node& node, Economics& economics) {
    node["electricity_price"].read(economics.electricity_price);
    node["hours_per_year"].read(economics.hours_per_year);
    node["pump_efficiency"].read(economics.pump_efficiency);
    node["interest_rate"].read(economics.interest_rate);
    node["years"].read(economics.years);
    node["cepci"].read(economics.cepci);
    node["installation_factor"].read(economics.installation_factor);
    node["material_factor"].read(economics.material_factor);
    node["electricity_impact"].read(economics.electricity_impact);
    node["recycled_fraction"].read(economics.recycled_fraction);
    read_purohit(node["purohit"], economics.purohit);
    for (const std::string& kind : exchanger_type_names()) {
        double scale = 1.0;
        node["price_scale"][kind].read(scale);
        if (scale != 1.0) economics.price_scales[kind] = scale;
    }
    if (const Node price = node["purchase_cost"]) {
        AreaLaw& law = economics.purchase_cost.emplace();
        price["fixed"].read(law.fixed);
        law.factor = price["factor"].number();
        price["exponent"].read(law.exponent);
    }
}

/// A rule that a case adds to a basis with no practice has the shop's surcharge. Piping has no key
/// that asks for it but its own surcharge.
const PerRule<double>& usual_surcharges() {
    static const PerRule<double> surcharges = [] {
        Practice shop;
        read_practice(Node{built_in_basis("shop"), case_keys()}["practice"], shop);
        shop.surcharges[Rule::piping] = 0.0;
        return shop.surcharges;
    }();
    return surcharges;
}

void read_limits(const Node& node, StatedLimits& limits) {
    read_velocity_limit(node["tube_velocity"], limits.tube_velocity);
    read_velocity_limit(node["shell_velocity"], limits.shell_velocity);
    read_velocity_limit(node["window_velocity"], limits.window_velocity);
    read_velocity_limit(node["channel_velocity"], limits.channel_velocity);
    node["baffle_spacing_ratio"].read(limits.baffle_spacing_ratio);
    node["baffle_spacing"].read(limits.baffle_spacing);
    node["length_to_diameter"].read(limits.length_to_diameter);
    node["f_factor"].read(limits.f_factor);
    node["overdesign"].read(limits.overdesign);
    node["fluid_elastic_ratio"].read(limits.fluid_elastic_ratio);
    limits.states_fluid_elastic_ratio = static_cast<bool>(node["fluid_elastic_ratio"]["max"]);
    node["critical_flux_ratio"].read(limits.critical_flux_ratio);
    node["gasketed_plates"]["max"].read(limits.gasketed_plates.max);
    node["gasketed_pressure"]["max"].read(limits.gasketed_pressure.max);
    if (limits.overdesign.max < 0.0 && !node["overdesign"]["min"])
        node["overdesign"].refuse("a max below 0 needs a min too");
    if (limits.overdesign.min == limits.overdesign.max)
        node["overdesign"].refuse("no design hits one exact value; let max exceed min");
    if (limits.overdesign.min >= 5.0 && node["overdesign"]["min"].is_bare())
        node["overdesign"]["min"].refuse("is a fraction; write a percentage as \"10 %\"");
}

/// Turns `search.baffle_spacing` into a limit. A search chooses whole numbers of baffles, so it
/// cannot set the spacing directly.
void limit_spacing(const Node& node, Case& spec) {
    if (!node) return;
    const auto& [choices, range] = spec.search.at("baffle_spacing");
    if (choices.size() > 1) node.refuse("takes one value or a range; sweep compares several");
    const double pinned = choices.empty() ? 0.0 : std::get<double>(choices.front());
    spec.limits.baffle_spacing = spec.limits.baffle_spacing.overlap(
        choices.empty() ? range
                        : Range{pinned * (1 - shell_and_tube::same_spacing),
                                pinned * (1 + shell_and_tube::same_spacing)});
    if (spec.limits.baffle_spacing.is_empty()) node.refuse("lies outside limits.baffle_spacing");
}

/// Sets the fouling resistance of each stream that names a service. The resistance depends on
/// temperatures that the heat balance may have to supply.
void settle_services(Case& spec) {
    if (spec.streams.hot.service == nullptr && spec.streams.cold.service == nullptr) return;
    PerSide<double> hottest{spec.streams.hot.inlet_temperature.value_or(unlimited),
                            spec.streams.cold.outlet_temperature.value_or(
                                spec.streams.cold.inlet_temperature.value_or(unlimited))};
    try {
        const auto flows =
            solve_duty(spec.streams, {spec.balance.duty_from, unlimited, spec.balance.duty}).flows;
        hottest = {flows.hot.inlet, flows.cold.outlet};
    } catch (const InputError&) {
        // The balance cannot be closed: either the outlets are to be predicted, or the study will
        // refuse the case.
        hottest.hot = std::min(hottest.hot, 1e3);
        hottest.cold = std::min(hottest.cold, 1e3);
    }
    for (const Side side : both_sides)
        spec.streams[side].settle_service(hottest[side], hottest.hot);
}

void allow_for_standstill(Stream& stream) {
    if (const double shut_in = standstill_pressure(stream);
        !stream.states_design_pressure && shut_in < unlimited)
        stream.design_pressure = std::max(stream.design_pressure, with_design_margin(shut_in));
}

void read_model(const Node& node, ModelOptions& model) {
    node["shell_side"].read(model.shell_side);
    if (node["plate"]) model.plate = read_correlation(node["plate"]);
    model.lays_out_tubes = node["tube_count"].word() == "layout";
    model.estimates_mechanics = node["mechanical"].word() == "estimate";
    model.itemises_end_losses = node["end_losses"].word() == "itemised";
    model.checks_u_bends = node["u_bends"].word() == "checked";
    node["turn_loss"].read(model.turn_loss);
    node["expansion_joint_above"].read(model.expansion_joint_above);
    node["connors_constant"].read(model.connors_constant);
    node["nozzle_momentum_flux"].read(model.nozzle_momentum_flux);
    if (node["vapour_shear"]) model.counts_vapour_shear = node["vapour_shear"].word() == "counted";
    if (node["desuperheating"])
        model.credits_wet_wall = node["desuperheating"].word() == "wet_wall";
    node["most_condensing_film"].read(model.most_condensing_film);
    node["subcooling_film"].read(model.subcooling_film);
    node["most_bundle_boiling_factor"].read(model.most_bundle_boiling_factor);
}

}  // namespace

Objective objective_named(const std::string& name, const std::string& field) {
    for (const ObjectiveInfo& info : objective_table)
        if (info.name == canonical(name)) return info.id;
    throw InputError{field, abridged(name),
                     "is not an objective; " + suggestion(canonical(name), objective_names())};
}

void read_shared_sections(const Node& root, Case& spec) {
    if (root["version"] && root["version"].number() > format_version)
        root["version"].refuse(text("this hxopt reads format version ", format_version));
    root["name"].read(spec.name);
    root["notes"].read(spec.notes);
    root["basis"].read(spec.basis);
    root["basis_file"].read(spec.basis);
    read_economics(root["economics"], spec.economics);
    if (root["limits"]) read_limits(root["limits"], spec.limits);
    read_model(root["model"], spec.model);
}

void read_usual_metals(const Node& root, Practice& practice) {
    Practice usual;
    read_practice(Node{built_in_basis(root["basis"].text()), case_keys()}["practice"], usual);
    practice.tube_metals = usual.tube_metals;
    practice.seawater_metals = usual.seawater_metals;
}

Design read_design(const Node& node, const std::string& exchanger) {
    node.require();
    Design design;
    for (const Node& member : node.members()) {
        require_key_of_type(member, exchanger);
        design.set(member.name(), member.value());
    }
    return design;
}

Restrictions read_search(const Node& node, const std::string& exchanger) {
    Restrictions search;
    for (const Node& member : node.members()) {
        require_key_of_type(member, exchanger);
        Restriction& restriction = search[member.name()];
        if (member.shape() == Key::Shape::section) {
            member.read(restriction.range);
            continue;
        }
        for (const Node& choice :
             member.shape() == Key::Shape::list ? member.items(max_choices) : std::vector{member})
            restriction.choices.push_back(choice.value());
        if (restriction.choices.empty()) member.refuse("must list at least one value");
    }
    return search;
}

Case read_case(const Json& document) {
    const Json full = on_its_basis(document, case_keys());
    const Node root{full, case_keys()};
    Case spec;
    read_shared_sections(root, spec);
    root["exchanger"].read(spec.exchanger);
    for (const Side side : both_sides)
        spec.streams[side] = read_stream(root[name_of(side)], spec, side);
    root["duty"].read(spec.balance.duty);
    settle_services(spec);
    if (const Node source = root["duty_from"])
        spec.balance.duty_from =
            static_cast<Balance::Source>(std::ranges::find(Balance::source_names, source.word()) -
                                         Balance::source_names.begin());
    spec.practice.surcharges = usual_surcharges();
    read_practice(root["practice"], spec.practice);
    if (spec.practice.screens_service)
        for (const Side side : both_sides) allow_for_standstill(spec.streams[side]);
    spec.plate_table = read_plate_table(root["plate_table"]);
    for (plate::MakersPlate& row : spec.plate_table)
        row.is_typical = !Node{document, case_keys()}["plate_table"];
    if (root["limits"]["overdesign"]["min"]) spec.practice.spare_area = 0.0;
    if (root["limits"]["length_to_diameter"]["min"])
        spec.practice.least_gas_slenderness = unlimited;
    if (spec.streams.hot.scaling)
        root["hot"]["scaling"].refuse(
            "the law is for cooling water, which scales as it warms: it belongs on the cold "
            "stream");
    if (root["objective"]) spec.objective = objective_named(root["objective"].word(), "objective");

    spec.search = read_search(root["search"], spec.exchanger);
    limit_spacing(root["search"]["baffle_spacing"], spec);
    if (root["design"]) spec.design = read_design(root["design"], spec.exchanger);
    return spec;
}

void check_basis(const Json& document) {
    const Json full = on_its_basis(document, case_keys());
    const Node root{full, case_keys()};
    root.check_keys();
    if (root["design"]) root["design"].refuse("belongs in a case, not in a basis");
    Case unused;
    read_shared_sections(root, unused);
    read_practice(root["practice"], unused.practice);
    read_plate_table(root["plate_table"]);
    read_search(root["search"], std::string{any_exchanger});
}

void add_file_details(const InputFile& file, Case& spec) {
    if (spec.name.empty()) spec.name = file.stem();
    spec.notices.append(file.notices);
}

Case read_case(const InputFile& file) {
    Case spec = naming_file(file.path, [&] { return read_case(*file.document); });
    add_file_details(file, spec);
    return spec;
}

}  // namespace hxopt::io
