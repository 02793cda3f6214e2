//! Writes a styled value to a std formatter: to the stylish writer behind it if there is one, or
//! else as its stream calls for.

use core::fmt::{self, Result};

use stylish_style::packed::PackedStyle;

use super::escaped::Escaped;
use super::policy::Policy;
#[cfg(feature = "std")]
use super::sender::{probe_std, probe_stylish, send_stylish};
#[cfg(not(feature = "std"))]
use crate::bridge::send_stylish;
use crate::bridge::{self, Route, has_flags};
use crate::display::{Display, Formatter, Target, Unstyled, from_fn};
use crate::run::Padding;
use crate::value::Value;

/// Writes a std value with the flags of `f`.
#[inline]
pub(super) fn paint_std(
    f: &mut fmt::Formatter<'_>,
    value: &Value<'_>,
    restyle: impl Fn(PackedStyle) -> PackedStyle,
    link: Option<&str>,
    policy: Policy,
) -> Result {
    match policy.overrule(bridge::route(f)?) {
        Route::Writer(scope) => bridge::send_std(f, scope, value, &restyle, link),
        Route::Text => match policy.escapes() {
            Some(escapes) => {
                Escaped::new(f, escapes).write_std(value, restyle(PackedStyle::PLAIN), link)
            }
            None if policy == Policy::DEFAULT || has_flags(f) => fmt::Display::fmt(value, f),
            // The scope keeps the styled values inside this one from going by the default stream.
            None => bridge::format_std(
                &mut Unstyled(f) as &mut dyn Target,
                PackedStyle::PLAIN,
                &|out| write!(out, "{value}"),
            ),
        },
        #[cfg(feature = "std")]
        Route::Unknown(scope) => probe_std(f, scope, value, &restyle, link, policy),
    }
}

/// Writes a stylish value with the flags of `f`.
pub(super) fn paint_stylish(
    f: &mut fmt::Formatter<'_>,
    value: &dyn Display,
    policy: Policy,
) -> Result {
    let (padding, alternate) = (Padding::of_std(f), f.alternate());
    let value = from_fn(|f| {
        f.alternate = alternate;
        padding.write_stylish(f, value)
    });
    let write = |out: &mut dyn Target| {
        value.fmt(&mut Formatter::new(out, PackedStyle::PLAIN)).and(out.close_style())
    };
    match (bridge::route(f)?, policy.escapes()) {
        (Route::Text, Some(escapes)) => write(&mut Escaped::new(f, escapes)),
        (Route::Text, None) => write(&mut Unstyled(f)),
        (Route::Writer(scope), _) => send_stylish(f, scope, &value),
        #[cfg(feature = "std")]
        (Route::Unknown(scope), None) => send_stylish(f, scope, &value),
        #[cfg(feature = "std")]
        (Route::Unknown(scope), Some(_)) => probe_stylish(f, scope, &value),
    }
}
