#pragma once

#include "core/plate/pack.hpp"
#include "core/rating/rating.hpp"

namespace hxopt::plate {

// These functions choose and check what the service asks of a plate exchanger.

/// Returns why no gasketed unit, or no welded one, is safe in this service, or nothing if one may
/// be.
Message service_objection(const SolvedCase& solved, bool has_gaskets);

/// Returns the cheapest plate metal that suits both streams, or null if none does. Copper-nickel is
/// left out, because a pressed plate is too thin for a metal that seawater wears away.
const Material* suitable_plate_metal(const SolvedCase& solved);

/// Returns true if a fluid shortens the life even of the best gasket, so that a unit with gaskets
/// is designed only on request.
bool swells_every_gasket(const SolvedCase& solved);

/// Adds the nozzle schedule, and what the service asks of the plates and gaskets. Call it last.
void describe_service(Rating& rating, const SolvedCase& solved, const Pack& pack);

}  // namespace hxopt::plate
