// Ends a simulation whose parent has gone. An idle simulation sees its input close, but one that is
// stuck in a loop never reads it. So a timer checks the parent after each 0.2 s of processor time.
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
