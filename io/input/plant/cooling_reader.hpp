#pragma once

#include "io/input/case/input_file.hpp"
#include "studies/cooling.hpp"

namespace hxopt::io {

cooling::CoolingSystem read_cooling(const InputFile& file);

}  // namespace hxopt::io
