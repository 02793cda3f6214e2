//! Writes a styled value to a std formatter: to the stylish writer behind it if there is one, or
//! else as its stream calls for.

use core::fmt::{self, Result};

use stylish_style::packed::PackedStyle;

#[cfg(feature = "ansi")]
use super::escaped;
use crate::bridge::{self, Route, has_flags};
use crate::detect::Stream;
use crate::fmt::arguments::Unstyled;
use crate::fmt::from_fn;
use crate::fmt::traits::{Display, Formatter};
use crate::run::Padding;
use crate::unchecked::Primitive;
use crate::value::Value;

/// Writes a std value with the flags of `f`.
#[inline]
pub(super) fn paint_std(
    f: &mut fmt::Formatter<'_>,
    value: &Value<'_>,
    restyle: impl Fn(PackedStyle) -> PackedStyle,
    link: Option<&str>,
    stream: Option<Stream>,
) -> Result {
    // Under a macro, these are not worth an ESC to find out where they go: one has no escapes, and
    // the other is likeliest to be behind the adapter that indents `{:#?}`.
    let is_settled = match value {
        Value::Primitive(Primitive::Str("")) => f.width().is_none(),
        Value::Debug(_) => f.alternate(),
        _ => false,
    };
    match bridge::route(f, || !is_settled && gets_escapes(stream))? {
        Route::Writer => bridge::send_std(f, value, &restyle, link),
        route => write_std_as_text(f, route, value, restyle(PackedStyle::PLAIN), link, stream),
    }
}

#[inline(always)] // Where the type of the value is known, half of this falls away.
#[cfg_attr(not(feature = "ansi"), expect(unused_variables, reason = "only escapes need them"))]
fn write_std_as_text(
    f: &mut fmt::Formatter<'_>,
    route: Route,
    value: &Value<'_>,
    style: PackedStyle,
    link: Option<&str>,
    stream: Option<Stream>,
) -> Result {
    #[cfg(feature = "ansi")]
    if let Some(encoder) = escaped::encoder_for(stream) {
        return escaped::write_std(f, route, encoder, value, style, link);
    }
    if stream.is_none() || has_flags(f) {
        fmt::Display::fmt(value, f)
    } else {
        write_plain(f, value)
    }
}

/// Keeps the styled values inside `value` from going by the default stream.
fn write_plain(f: &mut fmt::Formatter<'_>, value: &Value<'_>) -> Result {
    let mut out = Unstyled(f);
    bridge::format_std(&mut Formatter::new(&mut out, PackedStyle::PLAIN), &|out| {
        write!(out, "{value}")
    })
}

/// Writes a stylish value with the flags of `f`.
pub(super) fn paint_stylish(
    f: &mut fmt::Formatter<'_>,
    value: &dyn Display,
    stream: Option<Stream>,
) -> Result {
    let (padding, alternate) = (Padding::of_std(f), f.alternate());
    let value = from_fn(|f| {
        f.alternate = alternate;
        padding.write_stylish(f, value)
    });
    let route = bridge::route(f, || gets_escapes(stream))?;
    if route == Route::Writer {
        return bridge::send_stylish(f, &value);
    }
    #[cfg(feature = "ansi")]
    if let Some(encoder) = escaped::encoder_for(stream) {
        return escaped::write_stylish(f, route, encoder, &value);
    }
    value.fmt(&mut Formatter::new(&mut Unstyled(f), PackedStyle::PLAIN))
}

#[cfg(feature = "ansi")]
fn gets_escapes(stream: Option<Stream>) -> bool {
    escaped::encoder_for(stream).is_some()
}

#[cfg(not(feature = "ansi"))]
fn gets_escapes(_: Option<Stream>) -> bool {
    false
}
