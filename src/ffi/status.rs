//! Statuses, the last message, and the guard around every call.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::io::Write;
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::OnceLock;

#[cfg(not(target_os = "unknown"))]
use libc::c_char;
#[cfg(target_os = "unknown")]
use std::ffi::c_char;

use super::float_mode::DefaultMode;
use crate::error::{Error, ErrorKind, Result};

/// The outcome of a call: MEQ_OK or a MEQ_ERROR_ value. Later releases may add errors.
pub type meq_status = i32;
/// Success.
pub const MEQ_OK: meq_status = 0;
/// A pointer is NULL or misaligned, or an output overlaps another buffer.
pub const MEQ_ERROR_POINTER: meq_status = 1;
/// An argument has a value that the call does not take.
pub const MEQ_ERROR_ARGUMENT: meq_status = 2;
/// A number is NaN or infinite.
pub const MEQ_ERROR_NOT_FINITE: meq_status = 3;
/// Too few points remain once repeats are merged.
pub const MEQ_ERROR_TOO_FEW_POINTS: meq_status = 4;
/// The caller's knots do not increase, or do not match the points.
pub const MEQ_ERROR_KNOTS: meq_status = 5;
/// A parameter, length or index lies outside the curve.
pub const MEQ_ERROR_RANGE: meq_status = 6;
/// A buffer is too small; `count` tells how many items it needs.
pub const MEQ_ERROR_CAPACITY: meq_status = 7;
/// A magnitude or a size exceeds one of the library's limits.
pub const MEQ_ERROR_LIMIT: meq_status = 8;
/// Memory ran out.
pub const MEQ_ERROR_MEMORY: meq_status = 9;
/// A bug in this library. Please report it.
pub const MEQ_ERROR_INTERNAL: meq_status = 10;
/// No route was found that stays in its corridor and keeps its minimum radius.
pub const MEQ_ERROR_NO_ROUTE: meq_status = 11;

type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;
static PREVIOUS_HOOK: OnceLock<Hook> = OnceLock::new();

const MESSAGE_SIZE: usize = 320;

thread_local! {
    // A plain array needs no allocation, and no destructor that would outlive an unloaded library.
    static MESSAGE: RefCell<[u8; MESSAGE_SIZE]> = const { RefCell::new([0; MESSAGE_SIZE]) };
    static INDEX: Cell<Option<usize>> = const { Cell::new(None) };
    static IS_IN_CALL: Cell<bool> = const { Cell::new(false) };
}

/// The message of this thread's last failed call, or "" if none has failed. It says which argument and index were
/// wrong, and how to correct them. The text stays valid until this thread fails again or ends.
#[unsafe(no_mangle)]
pub extern "C" fn meq_last_error() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast())
}

/// The index that meq_last_error names, such as that of the point where a route found no room. It is SIZE_MAX if
/// no single item was at fault.
#[unsafe(no_mangle)]
pub extern "C" fn meq_last_error_index() -> usize {
    INDEX.get().unwrap_or(usize::MAX)
}

/// The version of the library that is linked, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn meq_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[inline(always)]
pub(super) fn guard(call: impl FnOnce() -> Result<()>) -> meq_status {
    if PREVIOUS_HOOK.get().is_none() {
        silence_own_panics();
    }
    let _mode = DefaultMode::enter();
    run(call)
}

/// Not inlined, so that the compiler cannot move arithmetic across the change of mode.
#[inline(never)]
fn run(call: impl FnOnce() -> Result<()>) -> meq_status {
    IS_IN_CALL.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(call));
    IS_IN_CALL.set(false);
    match outcome {
        Ok(Ok(())) => MEQ_OK,
        Ok(Err(error)) => report(&error),
        Err(payload) => report_panic(payload),
    }
}

/// Rust prints a panic before anyone can catch it. This stops that for panics inside our calls,
/// and passes on those of a Rust host that shares our runtime.
#[cold]
fn silence_own_panics() {
    if std::thread::panicking() {
        return;
    }
    PREVIOUS_HOOK.get_or_init(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(|info| {
            if let Some(previous) = PREVIOUS_HOOK.get().filter(|_| !IS_IN_CALL.get()) {
                previous(info);
            }
        }));
        previous
    });
}

#[cold]
#[inline(never)]
fn report_panic(_payload: Box<dyn Any + Send>) -> meq_status {
    report(&Error::new(ErrorKind::Internal, "internal error", "this is a bug in meqspline; please report it"))
}

#[cold]
#[inline(never)]
fn report(error: &Error) -> meq_status {
    MESSAGE.with_borrow_mut(|message| {
        message.fill(0);
        // A message that does not fit is cut short, and the last byte ends it.
        let _ = write!(&mut message[..MESSAGE_SIZE - 1], "{error}");
    });
    INDEX.set(error.index());
    match error.kind() {
        ErrorKind::Pointer => MEQ_ERROR_POINTER,
        ErrorKind::Argument => MEQ_ERROR_ARGUMENT,
        ErrorKind::NotFinite => MEQ_ERROR_NOT_FINITE,
        ErrorKind::TooFewPoints => MEQ_ERROR_TOO_FEW_POINTS,
        ErrorKind::Knots => MEQ_ERROR_KNOTS,
        ErrorKind::Range => MEQ_ERROR_RANGE,
        ErrorKind::Capacity => MEQ_ERROR_CAPACITY,
        ErrorKind::Limit => MEQ_ERROR_LIMIT,
        ErrorKind::Memory => MEQ_ERROR_MEMORY,
        ErrorKind::Internal => MEQ_ERROR_INTERNAL,
        ErrorKind::NoRoute => MEQ_ERROR_NO_ROUTE,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn our_panic_becomes_a_silent_status_and_the_hosts_reaches_its_hook() {
        thread_local!(static HEARD: Cell<usize> = const { Cell::new(0) });
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            HEARD.set(HEARD.get() + 1);
            print(info);
        }));

        assert_eq!((guard(|| panic!("ours")), HEARD.get()), (MEQ_ERROR_INTERNAL, 0));
        let message = unsafe { std::ffi::CStr::from_ptr(meq_last_error()) };
        assert!(message.to_string_lossy().contains("bug in meqspline"));
        assert!(panic::catch_unwind(|| panic!("the host's")).is_err() && HEARD.get() == 1);
    }
}
