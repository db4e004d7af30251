#pragma once

#include "core/plate/channel.hpp"

namespace hxopt::plate {

/// Adds condensation to a channel that was rated with the whole flow as one phase.
///
/// The shear-controlled film coefficient is the lesser of that by Longo et al. (2015) and that by
/// the plate's own correlation at the equivalent liquid flux. Shah's (2021) gravity-controlled
/// coefficient is the minimum, and the case's `most_condensing_film` is the maximum. This
/// combination is ours. Gas adds a resistance by Silver, Bell and Ghaly. Friction follows Lockhart
/// and Martinelli, with C = 20.
///
/// Shah's data cover gaps of 1.2 to 5 mm, angles of 30 to 75 degrees and mass fluxes of 2.3 to
/// 165 kg/(m2 s). No data on a Compabloc were seen, so the result is an estimate.
/// Check: Longo's law gives 11,335 W/(m2 K) for 40 kg/(m2 s), a vapour fraction of 0.5, a gap of
/// 4 mm, densities of 887.1 and 5.145 kg/m3, and a liquid of 0.1505 mPa s, 0.673 W/(m K) and
/// 4405 J/(kg K).
void add_condensation(Channel& channel, const SolvedCase& solved, const Pack& pack,
                      std::size_t zone, double mass_flux);

Surface condensing_surface(const SolvedCase& solved, const Pack& pack,
                           const ZoneChannels& channels);

}  // namespace hxopt::plate
