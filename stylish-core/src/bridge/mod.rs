//! Carries styles through std's formatting, which has no place for them.
//!
//! A stylish macro formats each value with `format_std` or `format_stylish`, which opens a scope.
//! A styled value somewhere inside has only a `core::fmt::Formatter`. It asks for its `route`, and
//! if that leads to the macro's writer, it sets its style in the scope while it writes.
//!
//! With `std`, a scope is a thread-local slot (`slots`), `scope` opens it and receives the text,
//! and `probe` finds the route. Without `std` there are no thread-local variables, and `channel`
//! does all three jobs.

#[cfg(not(feature = "std"))]
mod channel;
#[cfg(feature = "std")]
pub(crate) mod probe;
#[cfg(feature = "std")]
mod scope;
#[cfg(feature = "std")]
mod slots;
#[cfg(feature = "std")]
mod url;

use core::fmt;

#[cfg(not(feature = "std"))]
pub(crate) use channel::{
    Scope, format_std, format_stylish, on_panic, receive, route, send_std, send_stylish,
};
#[cfg(feature = "std")]
pub(crate) use {
    probe::route,
    scope::{format_std, format_stylish, on_panic, receive, send_std},
    slots::Scope,
    url::Url,
};

/// Where the formatter of a styled value leads.
#[derive(Clone, Copy)]
pub(crate) enum Route {
    /// To the writer of a stylish macro, which takes the style from this scope.
    Writer(Scope),
    /// Somewhere else, so the style can travel only as escapes in the text.
    Text,
    /// Either way: this scope is open, but nothing has reached its writer yet.
    #[cfg(feature = "std")]
    Unknown(Scope),
}

/// Whether `f` has any flags. They cannot be handed on to another formatter.
#[inline]
#[allow(deprecated, reason = "nothing else tells of `x?` and `X?`")]
pub(crate) fn has_flags(f: &fmt::Formatter<'_>) -> bool {
    f.width().is_some() || f.precision().is_some() || f.align().is_some() || f.flags() != 0
}
