// Plays a script on a bus wrapper. Each line of standard input is a word and its numbers (see
// BusScript.cs). Each gets a line of output: its answer, or "-". A last line names any protocol violation.
#include <iostream>
#include <iterator>
#include <sstream>
#include <vector>

#include "bus_bench.h"

static void play(BusBench& bench, const std::string& line, Answer& answer) {
  std::istringstream fields(line);
  std::string verb;
  fields >> verb;
  const std::vector<uint32_t> n{std::istream_iterator<uint32_t>(fields), {}};

  if (verb == "read") {
    bench.post(Access{false, n.at(0), random_word(), 15, &answer});
  } else if (verb == "write") {
    bench.post(Access{true, n.at(0), n.at(1), n.at(2), &answer});
  } else if (verb == "stream") {
    bench.post(Beat{{n.begin(), n.end() - 2}, n.end()[-2], n.back() != 0}, &answer);
  } else if (verb == "poll") {
    answer = bench.poll(n.at(0), n.at(1));
  } else if (verb == "interrupt") {
    answer = bench.interrupt();
  } else if (verb == "await") {
    bench.await_interrupt();
  } else if (verb == "hold") {
    bench.hold_results(n.at(0) != 0);
  } else if (verb == "run") {
    for (uint32_t clock = 0; clock < n.at(0); clock++) bench.tick();
  } else if (verb == "reset") {
    bench.reset();
  } else {
    bench.finish();
  }
}

int main(int, char** arguments) {
  std::deque<Answer> answers;
  std::string violation;
  try {
    BusBench bench(std::stoull(arguments[1]));
    for (std::string line; std::getline(std::cin, line);) play(bench, line, answers.emplace_back());
  } catch (const ProtocolViolation& error) {
    violation = error.what();
  }

  for (const Answer& answer : answers) std::cout << "= " << (answer ? std::to_string(*answer) : "-") << '\n';
  if (!violation.empty()) std::cout << "! " << violation << '\n';
}
