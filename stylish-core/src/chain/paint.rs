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
use crate::value::{Scratch, Value};

/// Writes a std value with the flags of `f`.
#[inline]
pub(super) fn paint_std(
    f: &mut fmt::Formatter<'_>,
    value: &Value<'_>,
    restyle: impl Fn(PackedStyle) -> PackedStyle,
    link: Option<&str>,
    policy: Policy,
) -> Result {
    match (policy.overrule(bridge::route(f)?), value, link) {
        (Route::Text, Value::Primitive(value), None) if !has_flags(f) => {
            paint_text(f, Scratch::new().text(value), restyle(PackedStyle::PLAIN), policy)
        }
        (route, ..) => paint_any(f, route, value, &restyle, link, policy),
    }
}

/// Writes a string or a number, which has no other value inside it and so needs no scope.
#[inline(always)]
fn paint_text(
    f: &mut fmt::Formatter<'_>,
    text: &str,
    style: PackedStyle,
    policy: Policy,
) -> Result {
    match policy.escapes() {
        Some(escapes) if !text.is_empty() => {
            let mut out = Escaped::new(f, escapes);
            out.write(text, style).and(out.close_style())
        }
        _ => f.write_str(text),
    }
}

fn paint_any(
    f: &mut fmt::Formatter<'_>,
    route: Route,
    value: &Value<'_>,
    restyle: &dyn Fn(PackedStyle) -> PackedStyle,
    link: Option<&str>,
    policy: Policy,
) -> Result {
    match route {
        Route::Writer(scope) => bridge::send_std(f, scope, value, restyle, link),
        Route::Text => match policy.escapes() {
            Some(escapes) => {
                Escaped::new(f, escapes).write_std(value, restyle(PackedStyle::PLAIN), link)
            }
            None if policy == Policy::DEFAULT || has_flags(f) => fmt::Display::fmt(value, f),
            // The scope keeps the styled values inside this one from going by the default stream.
            None => {
                bridge::format_std::<dyn Target>(&mut Unstyled(f), PackedStyle::PLAIN, &|out| {
                    write!(out, "{value}")
                })
            }
        },
        #[cfg(feature = "std")]
        Route::Unknown(scope) => probe_std(f, scope, value, restyle, link, policy),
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
    match bridge::route(f)? {
        Route::Writer(scope) => send_stylish(f, scope, &value),
        Route::Text => match policy.escapes() {
            Some(escapes) => write(&mut Escaped::new(f, escapes)),
            None => write(&mut Unstyled(f)),
        },
        #[cfg(feature = "std")]
        Route::Unknown(scope) if policy.escapes().is_none() => send_stylish(f, scope, &value),
        #[cfg(feature = "std")]
        Route::Unknown(scope) => probe_stylish(f, scope, &value),
    }
}
