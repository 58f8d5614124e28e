// SPDX-License-Identifier: GPL-2.0-or-later
// Ends a worker that has too few addresses to finish loading its libraries.
//
// Debian 13's OpenBLAS maps a buffer as it loads, and tries for ever if ulimit refuses it. That is
// before main(), so the solver's own check of memory comes too late. A timer therefore runs while
// the libraries start. If that takes long and no buffer can be mapped, the worker exits, and its
// client names the limit.
#include <csignal>
#include <ctime>

#include <sys/mman.h>
#include <unistd.h>

namespace trunnion {
namespace {

// OpenBLAS's BUFFER_SIZE on x86-64, with a page and its alignment.
constexpr size_t loading_buffer_bytes = 135'000'000;
// In processor time, which a busy machine does not stretch. The libraries start in a tenth of it.
constexpr timespec loading_patience{.tv_sec = 1};

timer_t loading_timer;
bool loading_is_watched = false;
void (*usual_alarm_handler)(int) = SIG_DFL;

void exit_unless_a_buffer_fits(int /*signal*/) {
  void* buffer = mmap(nullptr, loading_buffer_bytes, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (buffer == MAP_FAILED) _exit(3);
  munmap(buffer, loading_buffer_bytes);
}

void watch_loading(int /*count*/, char** /*arguments*/, char** /*environment*/) {
  // With no event named, the timer raises SIGALRM.
  loading_is_watched = timer_create(CLOCK_PROCESS_CPUTIME_ID, nullptr, &loading_timer) == 0;
  if (!loading_is_watched) return;
  usual_alarm_handler = std::signal(SIGALRM, exit_unless_a_buffer_fits);
  const itimerspec repeating{.it_interval = loading_patience, .it_value = loading_patience};
  timer_settime(loading_timer, 0, &repeating, nullptr);
}

// The loader calls what is in this section before it starts any library.
[[gnu::used, gnu::section(".preinit_array")]] const auto before_libraries = &watch_loading;

// The program's own constructors run after those of every library.
[[gnu::constructor]] void stop_watching_loading() {
  if (!loading_is_watched) return;
  timer_delete(loading_timer);
  std::signal(SIGALRM, usual_alarm_handler);
}

}  // namespace
}  // namespace trunnion
