#include "problems/plate/plate_choices.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/plate/pack_practice.hpp"
#include "core/plate/plate_service.hpp"
#include "core/plate/slices.hpp"

namespace hxopt::plate {
namespace {

const Material& usual_metal(const SolvedCase& solved, const Material& usual) {
    const Material* suitable =
        solved.screens_service() || solved.rule(Rule::suitable_metal).is_priced()
            ? suitable_plate_metal(solved)
            : nullptr;
    return suitable != nullptr ? *suitable : usual;
}

Axis angles_of(const AxisReader& reader, const Offer& offer, const Correlation::Traits& traits) {
    const Range usual = offer.angles.overlap(traits.angles);
    if (usual.is_empty() && !reader.restricts("chevron_angle"))
        throw InputError{"model.plate", traits.name,
                         text("covers ", traits.angles.min, " to ", traits.angles.max,
                              " degrees, and these plates are made from ", offer.angles.min, " to ",
                              offer.angles.max)};
    std::vector<double> standard = steps(5, 85, 5);
    if (std::ranges::none_of(standard, [&](double angle) { return usual.contains(angle); }))
        standard = {usual.min};
    Axis axis = traits.only_angles.empty()
                    ? reader.real("chevron_angle", usual, standard)
                    : reader.listed("chevron_angle", usual, traits.only_angles);
    // A stated range is clipped to the correlation's range. Listed angles outside it are still
    // rated, with a warning.
    if (reader.stated_choices("chevron_angle").empty()) {
        std::erase_if(axis.values, [&](double angle) { return !traits.angles.contains(angle); });
        const bool was_listed =
            axis.range.min == axis.range.max || !traits.only_angles.empty() || reader.is_standard();
        axis.range = axis.range.overlap(traits.angles);
        if (axis.range.min == axis.range.max) axis.values = {axis.range.min};
        if (axis.range.is_empty() || (was_listed && axis.values.empty()))
            reader.refuse({"chevron_angle"},
                          text("lies outside the ", traits.name, " correlation's ",
                               traits.angles.min, " to ", traits.angles.max, " degrees"));
    }
    return axis;
}

}  // namespace

const Offer& compabloc_offer() {
    static const Offer offer{{},
                             {0.2, 2.0},
                             {0.2, 0.3, 0.4, 0.5, 0.75, 1.2},
                             {30.0, 80.0},
                             {0.003, 0.005},
                             {0.003, 0.004, 0.005},
                             8,
                             {"hot_nozzle_bore", "cold_nozzle_bore", "hot_outlet_bore"}};
    return offer;
}

const Offer& gasketed_offer() {
    static const Offer offer{{{0.666, 0.210},
                              {0.694, 0.216},
                              {0.802, 0.271},
                              {1.000, 0.225},
                              {0.719, 0.334},
                              {0.783, 0.318},
                              {0.904, 0.354},
                              {0.875, 0.386},
                              {1.350, 0.630}},
                             {},
                             {},
                             {30.0, 65.0},
                             {0.0029, 0.0029},
                             {0.0029},
                             4,
                             {"port_diameter", "gasket"}};
    return offer;
}

PlateChoices::PlateChoices(const PlateModel& of, const Offer& offer, const SolvedCase& in,
                           bool standard)
    : model(of), solved(in) {
    model.require_modelled(solved.spec());
    const AxisReader reader{solved.spec(), standard};
    const Pack usual = model.usual_pack();
    const auto pinned_at = [&](const char* key, double value) {
        return reader.real(key, {value, value}, {value});
    };
    m_pinned = reader.pinned(offer.pinned_keys);
    m_wall_conductivity = reader.pinned({"wall_conductivity"}).optional_number("wall_conductivity");
    list_sizes(reader, offer);
    angle = angles_of(reader, offer, correlation_of(solved.spec()).traits());
    gap = reader.real("channel_gap", offer.gaps, offer.standard_gaps);
    thickness = pinned_at("plate_thickness", usual.thickness);
    enlargement = pinned_at("enlargement", usual.enlargement);
    for (const std::string& name :
         reader.words("plate_material", {std::string{usual_metal(solved, *usual.material).name}}))
        materials.push_back(find_plate_material(name));
    for (const Side side : both_sides)
        passes[side] = reader.counts(name_of(side) + "_passes", 1, offer.max_passes);
    series = reader.counts("units_in_series", 1, solved.spec().practice.many_units ? 6 : 4);
    if (solved.flow(Side::hot).change)
        for (Axis* axis : {&passes.hot, &series}) {
            if (axis->values.front() > 1 || reader.stated_choices(axis->key).size() > 1)
                reader.refuse({axis->key}, one_vapour_pass);
            axis->values = {1.0};
        }
    parallel = reader.counts("units_in_parallel", 1, solved.spec().practice.many_units ? 16 : 8);
    list_plate_counts(reader);
    m_profiles = LazyTable<Profile>{routings().size()};
}

Pack PlateChoices::plate(double size_gene, double units_in_parallel) const {
    Pack pack = model.usual_pack();
    if (m_sizes.empty()) {
        pack.width = size.at(size_gene);
    } else {
        pack.row = m_sizes[static_cast<std::size_t>(size_gene)];
        pack.length = pack.row->length;
        pack.width = pack.row->width;
    }
    pack.parallel = static_cast<int>(units_in_parallel);
    pack.wall_conductivity = m_wall_conductivity;
    model.finish(solved, m_pinned, pack);
    return pack;
}

void PlateChoices::press(Pack& pack, double chevron_angle, double channel_gap,
                         double plate_thickness, double area_enlargement) {
    static const MakersPlate open;
    const MakersPlate& row = pack.row != nullptr ? *pack.row : open;
    pack.chevron_angle = row.chevron_angle.value_or(chevron_angle);
    pack.gap = row.gap.value_or(channel_gap);
    pack.thickness = row.thickness.value_or(plate_thickness);
    pack.enlargement = row.enlargement.value_or(area_enlargement);
}

void PlateChoices::route(Pack& pack, const Routing& routing) const {
    pack.passes = {static_cast<int>(passes.hot.values[routing.hot_passes]),
                   static_cast<int>(passes.cold.values[routing.cold_passes])};
    pack.series = static_cast<int>(series.values[routing.series]);
}

const Profile& PlateChoices::profile(const Routing& routing) const {
    return m_profiles.at(index_of(routing), [&] {
        Pack pack;
        route(pack, routing);
        return profile_of(model.arrangement_of(pack), solved.duty());
    });
}

std::vector<Routing> PlateChoices::routings() const {
    std::vector<Routing> all;
    for (std::size_t hot = 0; hot < passes.hot.values.size(); ++hot)
        for (std::size_t cold = 0; cold < passes.cold.values.size(); ++cold)
            for (std::size_t units = 0; units < series.values.size(); ++units)
                all.push_back({hot, cold, units});
    return all;
}

ValuesInUse PlateChoices::values_in_use() const {
    ValuesInUse used;
    if (m_sizes.empty()) used["plate_width"].insert(size.values.begin(), size.values.end());
    for (const MakersPlate* plate : m_sizes) {
        used["plate_length"].insert(plate->length);
        used["plate_width"].insert(plate->width);
    }
    for (const Routing& routing : routings()) {
        const std::vector<int>& counts = plate_counts(routing);
        if (counts.empty() || routing.series > 0) continue;
        for (const int count : counts) used["plates"].insert(static_cast<double>(count));
        used["hot_passes"].insert(passes.hot.values[routing.hot_passes]);
        used["cold_passes"].insert(passes.cold.values[routing.cold_passes]);
    }
    return used;
}

void PlateChoices::list_sizes(const AxisReader& reader, const Offer& offer) {
    // Pinned connections rule out the plates that are too narrow for them.
    double narrowest = 0.0;
    for (const std::string& key : offer.pinned_keys)
        if (const Value* bore = m_pinned.find(key); bore != nullptr && bore->index() == 0)
            narrowest =
                std::max(narrowest, (offer.sizes.empty() ? 1 : 2) * std::get<double>(*bore));
    if (offer.sizes.empty()) {
        size = reader.real("plate_width", offer.widths, offer.standard_widths);
        if (size.range.max < narrowest)
            reader.refuse(offer.pinned_keys, "is too wide for every plate");
        std::erase_if(size.values, [&](double width) { return width < narrowest; });
        size.range.min = std::max(size.range.min, narrowest);
        return;
    }
    const auto allows = [&](const char* key, std::optional<double> tabled) {
        return !tabled || reader.allows(key, *tabled, 1e-3 * *tabled);
    };
    const std::vector<MakersPlate>& table = solved.spec().plate_table;
    for (const MakersPlate& plate : table.empty() ? offer.sizes : table)
        if (reader.allows("plate_length", plate.length, same_plate_size) &&
            reader.allows("plate_width", plate.width, same_plate_size) &&
            allows("port_diameter", plate.port) && allows("chevron_angle", plate.chevron_angle) &&
            allows("channel_gap", plate.gap) && allows("plate_thickness", plate.thickness) &&
            allows("enlargement", plate.enlargement))
            m_sizes.push_back(&plate);
    // Stated lengths and widths that are all in the catalogue select its plates. If any is not in
    // it, they describe the user's own plates, in every combination.
    const auto is_catalogued = [&](const char* key, double MakersPlate::*side) {
        return std::ranges::all_of(reader.stated_choices(key), [&](double stated) {
            return std::ranges::any_of(m_sizes, [&](const MakersPlate* plate) {
                return std::abs(plate->*side - stated) <= same_plate_size;
            });
        });
    };
    const std::vector<double> lengths = reader.stated_choices("plate_length");
    const std::vector<double> widths = reader.stated_choices("plate_width");
    if (!lengths.empty() && !widths.empty() &&
        !(is_catalogued("plate_length", &MakersPlate::length) &&
          is_catalogued("plate_width", &MakersPlate::width))) {
        const std::vector<const MakersPlate*> tabled = std::exchange(m_sizes, {});
        for (const double length : lengths)
            for (const double width : widths) m_own_sizes.push_back({length, width});
        // A user's size that is also in the table keeps the table's rows, as it would when rated.
        for (const MakersPlate& own : m_own_sizes) {
            const auto is_same = [&](const MakersPlate* plate) {
                return std::abs(plate->length - own.length) <= same_plate_size &&
                       std::abs(plate->width - own.width) <= same_plate_size;
            };
            if (std::ranges::none_of(tabled, is_same)) m_sizes.push_back(&own);
            std::ranges::copy_if(tabled, std::back_inserter(m_sizes), is_same);
        }
    }
    std::erase_if(m_sizes, [&](const MakersPlate* plate) { return plate->width < narrowest; });
    if (m_sizes.empty())
        reader.refuse({"plate_length", "plate_width", "port_diameter", "chevron_angle",
                       "channel_gap", "plate_thickness", "enlargement"},
                      "matches no catalogue plate with room for its ports; for a plate of your "
                      "own, give both plate_length and plate_width");
    const int last = static_cast<int>(m_sizes.size()) - 1;
    size = {"plate", steps(0, last, 1), {0.0, static_cast<double>(last)}};
}

void PlateChoices::list_plate_counts(const AxisReader& reader) {
    const double most = std::min(model.limits(solved.spec(), plate(0, 1)).plates, 5000.0);
    const Axis allowed = reader.counts("plates", 1, static_cast<int>(most));
    for (const double hot : passes.hot.values) {
        for (const double cold : passes.cold.values) {
            const int multiple = 2 * std::lcm(static_cast<int>(hot), static_cast<int>(cold));
            std::vector<int>& counts = m_plate_counts.emplace_back();
            for (const double plates : allowed.values)
                if ((static_cast<int>(plates) + 1) % multiple == 0)
                    counts.push_back(static_cast<int>(plates));
        }
    }
    if (std::ranges::all_of(m_plate_counts, [](const auto& counts) { return counts.empty(); }))
        reader.refuse({"plates", "hot_passes", "cold_passes"},
                      "the count must be odd, and (plates + 1) / 2 channels must divide evenly "
                      "into both sides' passes");
}

}  // namespace hxopt::plate
