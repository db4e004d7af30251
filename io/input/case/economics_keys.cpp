#include "io/input/case/economics_keys.hpp"

#include "core/case/economics.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt::io {

Key economics_key() {
    using D = Dimension;
    const Economics usual;
    const auto factor = [](const char* name) { return number_key(name, D::none, {0.1, 10.0}); };
    const auto correction = [](const char* name) { return number_key(name, D::none, {0.0, 1.0}); };
    Key scales = section_key("price_scale", {})
                     .about("For each kind: a quotation over hxopt's price of the same exchanger");
    for (const std::string& kind : exchanger_type_names())
        scales.children.push_back(
            number_key(kind, D::none, {0.01, 100.0}).about("Multiplies its price").by_default(1.0));
    return section_key(
        "economics",
        {number_key("electricity_price", D::energy_price, {0.0, 100.0})
             .about("For pumping")
             .by_default(usual.electricity_price),
         number_key("hours_per_year", D::none, {0.0, 8784.0})
             .about("In operation")
             .by_default(usual.hours_per_year),
         number_key("pump_efficiency", D::fraction, {0.01, 1.0})
             .about("Of pump and motor together")
             .by_default(usual.pump_efficiency),
         number_key("interest_rate", D::fraction, {0.0, 1.0})
             .about("Yearly")
             .by_default(usual.interest_rate),
         number_key("years", D::none, {0.1, 200.0})
             .about("Over which the capital is recovered")
             .by_default(usual.years),
         number_key("cepci", D::none, {10.0, 1e5})
             .about("The cost index to which prices are escalated")
             .by_default(usual.cepci),
         number_key("installation_factor", D::none, {0.01, 100.0})
             .about("Installed cost over purchase price")
             .by_default(usual.installation_factor),
         section_key("purchase_cost",
                     {number_key("fixed", D::money, {0.0, 1e10})
                          .about("For each shell or unit")
                          .by_default(AreaLaw{}.fixed),
                      number_key("factor", D::none, {0.0, 1e10}).about("In USD").required(),
                      number_key("exponent", D::none, {0.0, 3.0})
                          .about("Of the area")
                          .by_default(AreaLaw{}.exponent)})
             .about("Your own price of one shell or unit: fixed + factor x area^exponent, for m2"),
         scales,
         number_key("material_factor", D::none, {0.5, 100.0})
             .about("In place of the tube or plate metal's price factor"),
         section_key(
             "purohit",
             {factor("front_head").about("For a TEMA A head").by_default(usual.purohit.front_head),
              factor("fixed_tubesheet")
                  .about("For a TEMA L rear end")
                  .by_default(usual.purohit.fixed_tubesheet),
              factor("u_tube").about("For U-tubes").by_default(usual.purohit.u_tube),
              factor("floating_head")
                  .about("For a TEMA S rear end")
                  .by_default(usual.purohit.floating_head),
              word_key("short_tubes", {"rising", "printed"})
                  .about("The surcharge below 20 ft: one under which a longer bundle never costs "
                         "less, or the method's own"),
              word_key("small_shells", {"scaled", "printed"})
                  .about("Below 12 in: that shell's price scaled down, or the method's own, which "
                         "rises"),
              number_key("base_cepci", D::none, {10.0, 1e5})
                  .about("The cost index of the method's year")
                  .by_default(usual.purohit.base_cepci),
              correction("per_extra_pass")
                  .about("Above two tube passes")
                  .by_default(usual.purohit.per_extra_pass),
              correction("tube_pressure")
                  .about("For each 150 psi above 150 psig in the tubes")
                  .by_default(usual.purohit.tube_pressure),
              number_key("tube_pressure_per_inch", D::none, {0.0, 0.01})
                  .about("The same, for each inch of shell above 12")
                  .by_default(usual.purohit.tube_pressure_per_inch),
              correction("expansion_joint_curvature")
                  .about("The square term of the joint's price")
                  .by_default(usual.purohit.expansion_joint_curvature),
              number_key("kettle", D::none, {0.0, 10.0})
                  .about("The surcharge for each port diameter by which a kettle is wider")
                  .by_default(usual.purohit.kettle),
              correction("two_pass_shell")
                  .about("The surcharge for an F shell")
                  .by_default(usual.purohit.two_pass_shell),
              correction("divided_flow")
                  .about("The surcharge for a J shell")
                  .by_default(usual.purohit.divided_flow),
              number_key("low_fins", D::none, {0.0, 100.0})
                  .about("The price of the fins, over that of as many plain steel tubes")
                  .by_default(usual.purohit.low_fins),
              number_key("nozzles", D::none, {0.0, 1e3})
                  .about("USD for each kg of steel nozzle, at base_cepci. Above 0, the tubes that "
                         "a nozzle displaces are no saving either")})
             .about("The unconfirmed constants of Purohit's shell-and-tube price"),
         number_key("electricity_impact", D::none, {0.0, 10.0})
             .about("Eco-indicator 99, in Pt/kWh")
             .by_default(usual.electricity_impact),
         number_key("recycled_fraction", D::fraction, {0.0, 1.0})
             .about("Of the metal, at the end of its life")
             .by_default(usual.recycled_fraction)});
}

}  // namespace hxopt::io
