// The worst floating-point mode that a host can be in: every trap on, rounding upward, flushing to zero.
// With HOST_CHANGES_X87_ALONE it leaves the SSE unit as it is, as a program written for the x87 unit does.
#ifndef HOST_MODE_H
#define HOST_MODE_H

#include <stdint.h>

#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
enum { DEFAULT_MODE = 0x1f80, HOST_MODE = 0xc040, FLAGS = 0x3f };
static inline uint64_t current_mode(void) { return _mm_getcsr(); }
static inline void set_mode(uint64_t mode) { _mm_setcsr((unsigned)mode); }
#elif defined(__aarch64__)
enum { DEFAULT_MODE = 0, HOST_MODE = 0x1409f00, FLAGS = 0 };
static inline uint64_t current_mode(void) {
    uint64_t mode;
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}
static inline void set_mode(uint64_t mode) { __asm__ volatile("msr fpcr, %0" : : "r"(mode)); }
#else
enum { DEFAULT_MODE, HOST_MODE, FLAGS = 0 };
static inline uint64_t current_mode(void) { return DEFAULT_MODE; }
static inline void set_mode(uint64_t mode) { (void)mode; }
#endif

// The x87 unit has a mode of its own, which matters where the C library computes on it. The host's has single
// precision, rounds upward, and traps an invalid operation, a division by zero, an overflow and an underflow.
enum { DEFAULT_X87_MODE = 0x37f, HOST_X87_MODE = 0x862 };
#if defined(__GNUC__) && (defined(__i386__) || (defined(__MINGW32__) && defined(__x86_64__)))
static inline uint16_t current_x87_mode(void) {
    uint16_t mode;
    __asm__ volatile("fnstcw %0" : "=m"(mode));
    return mode;
}
static inline void set_x87_mode(uint16_t mode) { __asm__ volatile("fnclex; fldcw %0" : : "m"(mode)); }
#else
static inline uint16_t current_x87_mode(void) { return DEFAULT_X87_MODE; }
static inline void set_x87_mode(uint16_t mode) { (void)mode; }
#endif

#ifdef HOST_CHANGES_X87_ALONE
// In its default mode the SSE unit may keep the flags that a call raises.
enum { ENTERED_MODE = DEFAULT_MODE, BITS_THAT_MAY_CHANGE = FLAGS };
#else
enum { ENTERED_MODE = HOST_MODE, BITS_THAT_MAY_CHANGE = 0 };
#endif

// An emulator may not take every bit.
static uint64_t entered_mode;
static uint16_t entered_x87_mode;

static inline void enter_host_mode(void) {
    set_mode(ENTERED_MODE);
    set_x87_mode(HOST_X87_MODE);
    entered_mode = current_mode();
    entered_x87_mode = current_x87_mode();
}

// Returns whether the mode was still as it was entered.
static inline int leave_host_mode(void) {
    const uint64_t changed = (current_mode() ^ entered_mode) & ~(uint64_t)BITS_THAT_MAY_CHANGE;
    const int is_kept = !changed && current_x87_mode() == entered_x87_mode;
    set_mode(DEFAULT_MODE);
    set_x87_mode(DEFAULT_X87_MODE);
    return is_kept;
}

#endif
