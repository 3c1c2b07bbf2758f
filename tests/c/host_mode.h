// The worst floating-point mode that a host can be in: every trap on, rounding upward, flushing to zero.
#ifndef HOST_MODE_H
#define HOST_MODE_H

#include <stdint.h>

#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
enum { DEFAULT_MODE = 0x1f80, HOST_MODE = 0xc040 };
static inline uint64_t current_mode(void) { return _mm_getcsr(); }
static inline void set_mode(uint64_t mode) { _mm_setcsr((unsigned)mode); }
#elif defined(__aarch64__)
enum { DEFAULT_MODE = 0, HOST_MODE = 0x1409f00 };
static inline uint64_t current_mode(void) {
    uint64_t mode;
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}
static inline void set_mode(uint64_t mode) { __asm__ volatile("msr fpcr, %0" : : "r"(mode)); }
#else
enum { DEFAULT_MODE, HOST_MODE };
static inline uint64_t current_mode(void) { return DEFAULT_MODE; }
static inline void set_mode(uint64_t mode) { (void)mode; }
#endif

// An emulator may not take every bit.
static uint64_t entered_mode;

static inline void enter_host_mode(void) {
    set_mode(HOST_MODE);
    entered_mode = current_mode();
}

// Returns whether the mode was still as it was entered.
static inline int leave_host_mode(void) {
    const int is_kept = current_mode() == entered_mode;
    set_mode(DEFAULT_MODE);
    return is_kept;
}

#endif
