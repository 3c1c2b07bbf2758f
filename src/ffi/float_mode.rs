//! The processor's floating-point mode, which belongs to the host.
//!
//! Compiled Rust assumes the default one: round to nearest, no traps, no flushing to zero. It may divide
//! by zero in a lane whose result it drops. CAD hosts often trap that, so each call sets their mode aside.

use processor::Registers;

/// Whether formulas may run as things stand.
#[inline(always)]
pub(super) fn is_default() -> bool {
    Registers::are_default()
}

/// Holds the default mode while it lives, and then puts back the host's, with the host's flags.
pub(super) struct DefaultMode(Option<Registers>);

impl DefaultMode {
    #[inline(always)]
    pub fn enter() -> Self {
        Self((!is_default()).then(Registers::take))
    }
}

impl Drop for DefaultMode {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(host) = &self.0 {
            host.restore();
        }
    }
}

#[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse"))]
mod processor {
    use std::arch::asm;
    use std::mem::MaybeUninit;

    const DEFAULT_MXCSR: u32 = 0x1f80;
    const FLAGS: u32 = 0x3f;

    /// There the C library's mathematics runs on the x87 unit, which has a mode of its own.
    const USES_X87: bool = cfg!(any(target_arch = "x86", all(windows, target_env = "gnu")));
    /// No traps, rounding to nearest, and the precision that the C library starts a program with and counts on:
    /// 53 bits in Microsoft's, and 64 in the others.
    const DEFAULT_X87_CONTROL: u16 = if cfg!(target_env = "msvc") { 0x023f } else { 0x033f };
    /// The bits of the control word for traps, precision and rounding. The rest have no effect.
    const X87_MODE: u16 = 0x0f3f;

    pub struct Registers {
        mxcsr: u32,
        x87: [u32; 7],
    }

    impl Registers {
        #[inline(always)]
        pub fn are_default() -> bool {
            mxcsr() & !FLAGS == DEFAULT_MXCSR
                && (!USES_X87 || x87_control() & X87_MODE == DEFAULT_X87_CONTROL)
        }

        pub fn take() -> Self {
            let mut host = Self { mxcsr: mxcsr(), x87: [0; 7] };
            if USES_X87 {
                // Storing the environment also masks every trap, so a pending one cannot fire at the load.
                unsafe { asm!("fnstenv [{}]", in(reg) &raw mut host.x87, options(nostack)) };
                unsafe { asm!("fldcw [{}]", in(reg) &DEFAULT_X87_CONTROL, options(nostack)) };
            }
            set_mxcsr(DEFAULT_MXCSR | host.mxcsr & FLAGS);
            host
        }

        pub fn restore(&self) {
            if USES_X87 {
                unsafe { asm!("fnclex", "fldenv [{}]", in(reg) &raw const self.x87, options(nostack)) };
            }
            set_mxcsr(self.mxcsr);
        }
    }

    #[inline(always)]
    fn mxcsr() -> u32 {
        let mut value = MaybeUninit::uninit();
        unsafe {
            asm!("stmxcsr [{}]", in(reg) value.as_mut_ptr(), options(nostack, preserves_flags));
            value.assume_init()
        }
    }

    #[inline(always)]
    fn x87_control() -> u16 {
        let mut value = MaybeUninit::uninit();
        unsafe {
            asm!("fnstcw [{}]", in(reg) value.as_mut_ptr(), options(nostack, preserves_flags));
            value.assume_init()
        }
    }

    fn set_mxcsr(value: u32) {
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const value, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod processor {
    use std::arch::asm;

    pub struct Registers {
        control: u64,
        status: u64,
    }

    impl Registers {
        #[inline(always)]
        pub fn are_default() -> bool {
            control() == 0
        }

        pub fn take() -> Self {
            let mut host = Self { control: control(), status: 0 };
            unsafe { asm!("mrs {}, fpsr", "msr fpcr, xzr", out(reg) host.status, options(nostack)) };
            host
        }

        pub fn restore(&self) {
            let Self { control, status } = *self;
            unsafe {
                asm!("msr fpsr, {}", "msr fpcr, {}", in(reg) status, in(reg) control, options(nostack))
            };
        }
    }

    #[inline(always)]
    fn control() -> u64 {
        let value;
        unsafe { asm!("mrs {}, fpcr", out(reg) value, options(nostack, preserves_flags)) };
        value
    }
}

#[cfg(not(any(
    all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse"),
    target_arch = "aarch64"
)))]
mod processor {
    pub struct Registers;

    impl Registers {
        pub fn are_default() -> bool {
            true
        }

        pub fn take() -> Self {
            Self
        }

        pub fn restore(&self) {}
    }
}
