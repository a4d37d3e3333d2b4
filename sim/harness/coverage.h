// Leaves the lines that this run reached in the folder that CoverageTally.cs names, if it names one.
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
