#pragma once

#include "api/call.hpp"
#include "io/output/report.hpp"

// Each function here carries out one command, from its checked request to its report.
namespace hxopt::api {

constexpr const char* default_optimizers = "ga,sga,de1220,gaco";
constexpr const char* default_front_optimizers = "ga,nsga2,moead";

io::Report answer_design(const Call& call);
io::Report answer_rate(const Call& call);
io::Report answer_balance(const Call& call);
io::Report answer_pareto(const Call& call);
io::Report answer_compare(const Call& call);
io::Report answer_sweep(const Call& call);
io::Report answer_batch(const Call& call);
io::Report answer_fit(const Call& call);
io::Report answer_network(const Call& call);
io::Report answer_retrofit(const Call& call);
io::Report answer_cooling(const Call& call);
io::Report answer_fluid(const Call& call);
io::Report answer_example(const Call& call);
io::Report answer_schema(const Call& call);

}  // namespace hxopt::api
