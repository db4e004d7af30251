#pragma once

#include <optional>

#include <CLI/CLI.hpp>

#include "hxopt/hxopt.hpp"

namespace hxopt::cli {

/// Serve is the subcommand `hxopt serve`. It is not a row of the command table, but another front
/// end to those commands.
class Serve {
public:
    explicit Serve(CLI::App& program);

    [[nodiscard]] bool was_chosen() const { return m_app->parsed(); }
    /// Serves the page until the program is interrupted.
    [[nodiscard]] Result::Status run() const;

private:
    CLI::App* m_app;
    std::optional<int> m_port;
};

}  // namespace hxopt::cli
