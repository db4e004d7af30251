#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/materials/materials.hpp"

namespace hxopt {

/// This is one line of the nozzle schedule of one shell or unit.
struct Nozzle {
    std::string mark;
    std::string service;
    int number;
    int nominal_size;  ///< This is the DN.
    std::optional<int>
        flange_class;  ///< The class is empty if the fabricator must design the flange.

    bool is_hygienic;

    [[nodiscard]] std::string class_name() const {
        return flange_class ? std::to_string(*flange_class) : "by fabricator";
    }
    /// Ring joints are usual from class 900.
    [[nodiscard]] const char* facing() const {
        return is_hygienic                         ? "sanitary union"
               : flange_class.value_or(2500) < 900 ? "raised face"
                                                   : "ring joint";
    }
};

struct Connection {
    std::string service;
    double bore;
    int number = 1;
};

/// Returns the smallest DN whose standard pipe has about this bore or more.
int nominal_size_of(double bore);

/// Adds one side's connections to a schedule, with its vents and its drain. Their marks begin with
/// `letter`.
void add_nozzles(std::vector<Nozzle>& schedule, const SolvedCase& solved, Side side, char letter,
                 const Material& metal, std::vector<Connection> connections);

}  // namespace hxopt
