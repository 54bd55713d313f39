// capgen for C++17, header only: handles that free themselves, exceptions and std::vector results.
// SPDX-License-Identifier: MIT OR Apache-2.0
// capgen.h states the layout of a capacity and the limits of each call.

#ifndef CAPGEN_HPP
#define CAPGEN_HPP

#include "capgen/acceptability.hpp"
#include "capgen/arithmetic.hpp"
#include "capgen/assessment.hpp"
#include "capgen/buffers.hpp"
#include "capgen/error.hpp"
#include "capgen/metrics.hpp"
#include "capgen/necessary.hpp"
#include "capgen/preferences.hpp"
#include "capgen/progress.hpp"
#include "capgen/sampler.hpp"
#include "capgen/score_table.hpp"

#endif
