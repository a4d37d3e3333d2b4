// Writes this run's line coverage into the folder that CoverageCollector.cs names in the environment, if any.
#pragma once

#include <unistd.h>

#include <cstdlib>
#include <string>

#include "verilated.h"
#if VM_COVERAGE
#include "verilated_cov.h"
#endif

inline void save_coverage([[maybe_unused]] VerilatedContext& context) {
#if VM_COVERAGE
  const char* folder = std::getenv("FOGACCEL_COVERAGE_FOLDER");
  if (folder) context.coveragep()->write((folder + ("/" + std::to_string(getpid()))).c_str());
#endif
}
