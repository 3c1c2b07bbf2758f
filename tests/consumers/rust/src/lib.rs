//! Stands for any other Rust library in the host, with a runtime of its own.

/// Unwinds and catches, which needs that runtime.
#[unsafe(no_mangle)]
pub extern "C" fn other_catches_a_panic() -> i32 {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err().into()
}
