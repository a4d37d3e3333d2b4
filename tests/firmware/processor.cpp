// Stands in for a processor: it runs a library's firmware(), whose accesses go over a wrapper's bus.
#include <dlfcn.h>

#include "bus_bench.h"
#include "fog_driver.h"

static uint32_t transfer(void* bench, bool write, uint32_t offset, uint32_t value) {
  const uint64_t answer = static_cast<BusBench*>(bench)->transfer(write, offset / 4, value);
  require(offset % 4 == 0 && !(answer & MARK), "the driver", "an access was refused");
  return static_cast<uint32_t>(answer);
}

int main(int, char** arguments) {
  BusBench bench(std::stoull(arguments[2]));
  const fog_device device{
      [](void* context, uint32_t offset) { return transfer(context, false, offset, 0); },
      [](void* context, uint32_t offset, uint32_t value) { transfer(context, true, offset, value); }, &bench};
  void* firmware = dlsym(dlopen(arguments[1], RTLD_NOW), "firmware");
  return reinterpret_cast<int (*)(const fog_device*)>(firmware)(&device);
}
