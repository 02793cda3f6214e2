//! Carries styles through std's formatting, which has no place for them.
//!
//! A stylish macro formats a value with `format_std` or `format_stylish`. A styled value somewhere
//! inside has only a `core::fmt::Formatter`. It asks for its `route`, and if that is to the macro's
//! writer, it gets there by `send_std` or `send_stylish`.
//!
//! `scope` does this with a thread-local variable. Without `std` there is none, and `channel`
//! stands in.

#[cfg(not(feature = "std"))]
mod channel;
mod route;
#[cfg(feature = "std")]
mod scope;

#[cfg(not(feature = "std"))]
use channel as carrier;
#[cfg(feature = "std")]
use scope as carrier;

#[cfg(feature = "ansi")]
pub(crate) use carrier::on_panic;
pub(crate) use carrier::{format_std, format_stylish, route, send_std, send_stylish};
pub(crate) use route::{Route, has_flags};

/// Styled values that are written through this keep their styles.
impl core::fmt::Write for crate::fmt::Formatter<'_> {
    fn write_str(&mut self, s: &str) -> core::fmt::Result {
        carrier::receive(self, s)
    }

    fn write_fmt(&mut self, args: core::fmt::Arguments<'_>) -> core::fmt::Result {
        format_std(self, &|out| core::fmt::write(out, args))
    }
}
