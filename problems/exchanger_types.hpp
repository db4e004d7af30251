#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "problems/design_space.hpp"

namespace hxopt {

/// One row of the table of kinds. Nothing else in the program lists them.
struct ExchangerType {
    const ExchangerModel& model;

    /// Throws InputError if the case's `search` leaves no design.
    std::function<std::unique_ptr<DesignSpace>(const Case&, const SpaceOptions&)> make_space;

    /// Why no design of this kind can serve, or empty if one may.
    std::function<Message(const SolvedCase&)> objection;

    /// Whether it has least velocities, which a practice may let give way.
    bool has_pace = false;
};

const std::vector<ExchangerType>& exchanger_types();

std::vector<std::string> exchanger_type_names();

/// The value of `exchanger` that asks for every kind.
constexpr std::string_view any_exchanger = "any";

/// Throws InputError for a name that is not one kind's.
const ExchangerType& exchanger_type_named(std::string_view name);

/// A kind that `any` passed over.
struct SkippedType {
    std::string exchanger;
    Message reason;
};

struct CaseSpaces {
    std::vector<std::shared_ptr<const DesignSpace>> spaces;
    std::vector<SkippedType> skipped;
    Notices notices = {};  ///< of the kinds and listed choices that are not searched
};

/// At that kind's own pace. Throws InputError if the case's `search` leaves no design.
std::unique_ptr<DesignSpace> space_for(const ExchangerType& kind, Case spec,
                                       const SpaceOptions& options);

/// The space of the case's kind or, for `any`, of every kind that suits it.
CaseSpaces spaces_for(const Case& spec, const SpaceOptions& options);

}  // namespace hxopt
