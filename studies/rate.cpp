#include "studies/rate.hpp"

#include "core/base/errors.hpp"
#include "core/rating/prediction.hpp"
#include "core/rating/service_screen.hpp"
#include "studies/search/practice.hpp"

namespace hxopt {

const ExchangerType& type_to_rate(const Case& spec) {
    if (!spec.design)
        throw InputError{"design", "", "is required to rate; `hxopt design` finds one"};
    if (spec.exchanger != any_exchanger) return exchanger_type_named(spec.exchanger);
    for (const ExchangerType& kind : exchanger_types())
        if (spec.design->entries(kind.model.fields()).size() == spec.design->size()) return kind;
    throw InputError{"design", "", "mixes the keys of different kinds of exchanger"};
}

Rating rate_given_design(Case spec) {
    const ExchangerModel& model = type_to_rate(spec).model;
    Rating rating = rate_case(model, spec, spec.design.value());
    while (spec.streams.cold.outgrows_service(rating.streams.cold.flow.outlet))
        rating = rate_case(model, spec, spec.design.value());
    excuse_safety_margins(rating);
    warn_of_departures(rating, spec);
    return rating;
}

}  // namespace hxopt
