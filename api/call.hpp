#pragma once

#include <map>
#include <string>
#include <vector>

#include "hxopt/commands.hpp"
#include "io/input/case/input_file.hpp"
#include "io/output/display.hpp"
#include "optimizers/search.hpp"

namespace hxopt::api {

/// A Call is a request that has been checked against its command's parameters, with their defaults
/// filled in.
class Call {
public:
    /// Throws InputError naming a bad option. The request must outlive the call.
    Call(const Command& command, const Request& request, Notices about_inputs, OwnOptimizers own);

    [[nodiscard]] const std::vector<std::string>& inputs() const { return m_inputs; }
    /// Returns the first input, or "" if there is none.
    [[nodiscard]] std::string input() const { return m_inputs.empty() ? "" : m_inputs.front(); }

    /// Returns "" for an option that is not given and has no default.
    [[nodiscard]] std::string option(const std::string& name) const;
    [[nodiscard]] std::vector<std::string> every(const std::string& name) const;
    /// Returns 0 for an option that is not given and has no default.
    [[nodiscard]] std::size_t number(const std::string& name) const;

    [[nodiscard]] SearchOptions search() const;
    [[nodiscard]] const OwnOptimizers& own_optimizers() const { return m_own; }
    [[nodiscard]] io::Display display() const;
    [[nodiscard]] const io::FileAccess& open() const { return m_open; }
    /// Loads a JSON input, and writes any --objective into it.
    [[nodiscard]] io::InputFile load(const std::string& name) const;
    [[nodiscard]] io::InputFile with_objective(const io::InputFile& file) const;

private:
    const Request& m_request;
    Notices m_about_inputs;
    OwnOptimizers m_own;
    io::FileAccess m_open;
    std::vector<std::string> m_inputs;
    std::map<std::string, std::vector<std::string>> m_options;
};

}  // namespace hxopt::api
