#include "core/materials/fouling.hpp"

#include <algorithm>
#include <array>

namespace hxopt {

std::span<const FoulingRow> fouling_table() {
    // The rows from natural gas to heavy fuel oil each take the middle of TEMA's range.
    static constexpr auto rows =
        std::to_array<FoulingRow>({{"seawater", 88e-6, 88e-6, 52, true},
                                   {"seawater", 176e-6, 176e-6, 1e9, true},
                                   {"brackish_water", 176e-6, 352e-6, 52, true},
                                   {"brackish_water", 352e-6, 528e-6, 1e9, true},
                                   {"treated_tower_water", 176e-6, 176e-6, 52, true},
                                   {"treated_tower_water", 352e-6, 352e-6, 1e9, true},
                                   {"untreated_tower_water", 528e-6, 528e-6, 52, true},
                                   {"untreated_tower_water", 704e-6, 881e-6, 1e9, true},
                                   {"city_water", 176e-6, 176e-6, 52, true},
                                   {"city_water", 352e-6, 352e-6, 1e9, true},
                                   {"well_water", 176e-6, 176e-6, 52, true},
                                   {"well_water", 352e-6, 352e-6, 1e9, true},
                                   {"river_water", 352e-6, 528e-6, 52, true},
                                   {"river_water", 528e-6, 704e-6, 1e9, true},
                                   {"hard_water", 528e-6, 528e-6, 52, true},
                                   {"hard_water", 881e-6, 881e-6, 1e9, true},
                                   {"boiler_feed_water", 88e-6, 176e-6, 52, true},
                                   {"boiler_feed_water", 176e-6, 176e-6, 1e9, true},
                                   {"condensate", 88e-6},
                                   {"distilled_water", 88e-6},
                                   {"jacket_water", 176e-6},
                                   {"boiler_blowdown", 352e-6},
                                   {"steam", 88e-6},
                                   {"compressed_air", 176e-6},
                                   {"solvent_vapour", 176e-6},
                                   {"refrigerant_liquid", 176e-6},
                                   {"ammonia_liquid", 176e-6},
                                   {"hydraulic_fluid", 176e-6},
                                   {"lube_oil", 176e-6},
                                   {"transformer_oil", 176e-6},
                                   {"heat_transfer_fluid", 352e-6},
                                   {"glycol_solution", 352e-6},
                                   {"alcohol_solution", 352e-6},
                                   {"amine_solution", 352e-6},
                                   {"caustic_solution", 352e-6},
                                   {"chloride_brine", 528e-6},
                                   {"vegetable_oil", 528e-6},
                                   {"fuel_oil_2", 352e-6},
                                   {"fuel_oil_6", 881e-6},
                                   {"quench_oil", 704e-6},
                                   {"gasoline", 352e-6},
                                   {"atmospheric_residue", 1233e-6},
                                   {"vacuum_residue", 1761e-6},
                                   {"flue_gas", 881e-6},
                                   {"engine_exhaust", 1761e-6},
                                   {"natural_gas", 264e-6},
                                   {"lpg", 264e-6},
                                   {"naphtha", 440e-6},
                                   {"kerosene", 440e-6},
                                   {"light_gas_oil", 440e-6},
                                   {"heavy_gas_oil", 704e-6},
                                   {"heavy_fuel_oil", 1057e-6},
                                   {"dry_crude", 352e-6, 528e-6, 120},
                                   {"dry_crude", 352e-6, 528e-6, 175},
                                   {"dry_crude", 528e-6, 704e-6, 230},
                                   {"dry_crude", 704e-6, 881e-6},
                                   {"salty_crude", 352e-6, 528e-6, 120},
                                   {"salty_crude", 704e-6, 881e-6, 175},
                                   {"salty_crude", 881e-6, 1057e-6, 230},
                                   {"salty_crude", 1057e-6, 1233e-6}});
    return rows;
}

const FoulingRow& fouling_of(std::string_view service, double own_hottest, double hot_inlet) {
    return *std::ranges::find_if(fouling_table(), [&](const FoulingRow& row) {
        return row.service == service && own_hottest <= row.up_to &&
               !(row.is_water && row.up_to < 100 && hot_inlet > 115);
    });
}

}  // namespace hxopt
