#include "core/case/corrosion.hpp"

#include <algorithm>

namespace hxopt {

bool suits_salt(const Practice& practice, const Stream& stream, const Material& metal) {
    return !stream.fluid.is_salty || practice.seawater_metals.empty() ||
           std::ranges::count(practice.seawater_metals, metal.name) > 0;
}

bool resists(const Practice& practice, const Stream& stream, const Material& metal) {
    const auto is_among = [&](std::initializer_list<std::string_view> names) {
        return std::ranges::count(names, metal.name) > 0;
    };
    if (practice.tube_metals.empty() || stream.fluid.corrosive == Corrosive::no) return true;
    return stream.fluid.corrosive == Corrosive::ammonia
               ? !is_among({"copper", "brass", "copper_nickel", "monel_400"})
               : is_among({"stainless_316", "duplex", "titanium", "incoloy_825", "hastelloy_c276"});
}

bool metal_suits(const Practice& practice, const Stream& stream, Range temperatures,
                 const TubeMaterial& metal) {
    return stream.hottest(temperatures) <= metal.temperatures.max &&
           temperatures.min >= metal.temperatures.min &&
           suits_salt(practice, stream, metal.metal) && resists(practice, stream, metal.metal);
}

Notice corrosion_notice(const std::string& field, Side side, const Material& metal) {
    return Notice{"metal_corrodes", field,
                  Message::of("The ", name_of(side), " fluid attacks ", metal.name,
                              "; shops use another metal.")};
}

}  // namespace hxopt
