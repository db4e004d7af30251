#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "problems/design_space.hpp"

namespace hxopt {

/// This is one row of the table of exchanger types. Nothing else in the program lists the types.
struct ExchangerType {
    const ExchangerModel& model;

    /// Throws InputError if the case's `search` leaves no design.
    std::function<std::unique_ptr<DesignSpace>(const Case&, const SpaceOptions&)> make_space;

    /// Returns the reason why no design of this type can serve the case, or an empty message if one
    /// may.
    std::function<Message(const SolvedCase&)> objection;
};

const std::vector<ExchangerType>& exchanger_types();

std::vector<std::string> exchanger_type_names();

/// This value of `exchanger` asks for every exchanger type.
constexpr std::string_view any_exchanger = "any";

/// Throws InputError if no exchanger type has this name.
const ExchangerType& exchanger_type_named(std::string_view name);

/// This records an exchanger type that a search of `any` skipped.
struct SkippedType {
    std::string exchanger;
    Message reason;
};

struct CaseSpaces {
    std::vector<std::shared_ptr<const DesignSpace>> spaces;
    std::vector<SkippedType> skipped;
    /// The notices name the exchanger types and the listed choices that are not searched.
    Notices notices = {};
};

/// Returns the space of the case's exchanger type or, for `any`, of every type that suits the case.
CaseSpaces spaces_for(const Case& spec, const SpaceOptions& options);

}  // namespace hxopt
