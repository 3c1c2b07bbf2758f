//! Memory for a WebAssembly host, which has no `malloc` of its own to pass buffers in.

use std::alloc::{Layout, alloc_zeroed, dealloc};
use std::ptr::null_mut;

fn layout(bytes: usize) -> Option<Layout> {
    Layout::from_size_align(bytes.max(1), align_of::<f64>()).ok()
}

/// So many zero bytes, aligned for any type of ours, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn meq_wasm_allocate(bytes: usize) -> *mut u8 {
    layout(bytes).map_or(null_mut(), |layout| unsafe { alloc_zeroed(layout) })
}

/// Frees what meq_wasm_allocate gave for the same `bytes`. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn meq_wasm_free(memory: *mut u8, bytes: usize) {
    if let Some(layout) = layout(bytes).filter(|_| !memory.is_null()) {
        unsafe { dealloc(memory, layout) };
    }
}
