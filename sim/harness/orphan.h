// Ends a simulation whose parent has gone. One that waits would see its pipe close, but Verilog that
// spins never waits.
#pragma once

#include <sys/time.h>
#include <unistd.h>

#include <csignal>

inline void end_with_parent() {
  static const pid_t parent = getppid();
  struct sigaction check {};
  check.sa_flags = SA_RESTART;
  check.sa_handler = [](int) {
    if (getppid() != parent) _exit(1);
  };
  sigaction(SIGVTALRM, &check, nullptr);
  const itimerval often{{0, 200000}, {0, 200000}};
  setitimer(ITIMER_VIRTUAL, &often, nullptr);
}
