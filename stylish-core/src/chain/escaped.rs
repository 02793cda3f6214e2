//! Writes a styled value to a std formatter as text with ANSI escapes.

use core::fmt::{self, Result};

use stylish_style::Style;

use crate::ansi::AnsiEncoder;
use crate::backend::FmtWriter;
use crate::bridge::{self, Route, has_flags};
use crate::detect::{ColorChoice, Escapes, Stream, default_stream};
use crate::fmt::traits::{Display, Formatter, Write};
use crate::value::{Scratch, Value};

/// The encoder for `stream` or the default one, if that gets escapes.
#[inline]
pub(super) fn encoder_for(stream: Option<Stream>) -> Option<AnsiEncoder> {
    let escapes = Escapes::for_stream(stream.unwrap_or_else(default_stream), ColorChoice::Auto)?;
    let mut encoder = AnsiEncoder::new();
    (encoder.depth, encoder.links) = (escapes.depth, escapes.links);
    Some(encoder)
}

#[inline]
pub(super) fn write_std(
    f: &mut fmt::Formatter<'_>,
    route: Route,
    encoder: AnsiEncoder,
    value: &Value<'_>,
    style: Style,
    link: Option<&str>,
) -> Result {
    let has_flags = has_flags(f);
    with_writer(f, route, encoder, |out| match (value, link) {
        (Value::Primitive(value), None) if !has_flags => {
            out.write_str(Scratch::new().text(value), style)
        }
        _ if has_flags => write_with_flags(out, value, style, link),
        _ => write_in_scope(&mut Formatter::new(out, style), value, link),
    })
}

pub(super) fn write_stylish(
    f: &mut fmt::Formatter<'_>,
    route: Route,
    encoder: AnsiEncoder,
    value: &dyn Display,
) -> Result {
    with_writer(f, route, encoder, |out| value.fmt(&mut Formatter::new(out, Style::new())))
}

/// In a scope of its own, the value's style and link come back after those of values inside it.
fn write_in_scope(f: &mut Formatter<'_>, value: &Value<'_>, link: Option<&str>) -> Result {
    let write = |f: &mut Formatter<'_>| bridge::format_std(f, &|out| write!(out, "{value}"));
    match link {
        Some(url) => f.linked(url, write),
        None => write(f),
    }
}

/// Flags cannot be handed on to another formatter, so the value writes to this one itself.
fn write_with_flags(
    out: &mut Writer<'_, '_>,
    value: &Value<'_>,
    style: Style,
    link: Option<&str>,
) -> Result {
    out.set_link(link)?;
    out.open_style(style)?;
    out.get_mut().end_escape()?;
    bridge::close_on_panic(out, |out| fmt::Display::fmt(value, out.get_mut().f))
}

type Writer<'a, 'b> = FmtWriter<AnsiEncoder, Sink<'a, 'b>>;

#[inline]
fn with_writer<'a, 'b>(
    f: &'a mut fmt::Formatter<'b>,
    route: Route,
    encoder: AnsiEncoder,
    write: impl FnOnce(&mut Writer<'a, 'b>) -> Result,
) -> Result {
    let mut out = FmtWriter::new(encoder, Sink { f, in_escape: route == Route::TextAfterEscape });
    let written = write(&mut out);
    written.and(out.close_style()).and(out.get_mut().end_escape())
}

/// A std formatter that may have been sent an ESC ahead of the rest.
struct Sink<'a, 'b> {
    f: &'a mut fmt::Formatter<'b>,
    in_escape: bool,
}

impl Sink<'_, '_> {
    /// Makes a string terminator, which does nothing, of an ESC that turned out not to be needed.
    #[inline]
    fn end_escape(&mut self) -> Result {
        if core::mem::take(&mut self.in_escape) { self.f.write_str("\\") } else { Ok(()) }
    }
}

impl fmt::Write for Sink<'_, '_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> Result {
        if self.in_escape
            && let Some(rest) = text.strip_prefix('\x1b')
        {
            self.in_escape = false;
            return self.f.write_str(rest);
        }
        self.end_escape()?;
        self.f.write_str(text)
    }
}
