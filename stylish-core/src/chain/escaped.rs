//! Writes a styled value to a std formatter as text with ANSI escapes.

use core::fmt::{self, Result};

use stylish_style::Style;
use stylish_style::packed::PackedStyle;

use crate::ansi::{AnsiEncoder, RESET};
use crate::backend::FmtWriter;
use crate::backend::encoder::Encoder;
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

#[inline(always)] // See its caller.
pub(super) fn write_std(
    f: &mut fmt::Formatter<'_>,
    route: Route,
    encoder: AnsiEncoder,
    value: &Value<'_>,
    style: PackedStyle,
    link: Option<&str>,
) -> Result {
    // Most values are one piece of text in a basic style, which needs no writer around it.
    if let Value::Primitive(value) = value
        && let Some(opening) = encoder.basic_escape(style)
        && route == Route::Text
        && !(style.is_plain() || has_flags(f) || link.is_some())
    {
        return match Scratch::new().text(value) {
            "" => Ok(()),
            text => f.write_str(opening).and_then(|()| f.write_str(text).and(f.write_str(RESET))),
        };
    }
    write_other(&mut Sink::new(f, route), encoder, value, style, link)
}

#[inline(never)] // Its caller is inlined for each type of value.
fn write_other(
    sink: &mut Sink<'_, '_>,
    encoder: AnsiEncoder,
    value: &Value<'_>,
    style: PackedStyle,
    link: Option<&str>,
) -> Result {
    if has_flags(sink.f) {
        // Flags cannot be handed on to another formatter, so the value writes to this one itself.
        return enclose(sink, encoder, value, style, link);
    }
    // In a scope of its own, the value's style and link come back after those of values inside it.
    let write = |f: &mut Formatter<'_>| bridge::format_std(f, &|out| write!(out, "{value}"));
    with_writer(sink, encoder, &|out| match link {
        Some(url) => Formatter::new(out, style).linked(url, write),
        None => write(&mut Formatter::new(out, style)),
    })
}

/// Puts the escapes for `style` and `link` around `value`, even if that panics.
fn enclose(
    sink: &mut Sink<'_, '_>,
    mut encoder: AnsiEncoder,
    value: &Value<'_>,
    style: PackedStyle,
    link: Option<&str>,
) -> Result {
    encoder.change_link(sink, link.filter(|url| !url.is_empty()))?;
    encoder.change_style(sink, Style::new(), style.unpack())?;
    sink.end_escape()?;
    let close = move |f: &mut fmt::Formatter<'_>| {
        let mut encoder = encoder;
        encoder.change_link(f, None)?;
        encoder.change_style(f, style.unpack(), Style::new())
    };
    bridge::on_panic(sink.f, |f| fmt::Display::fmt(value, f), close).and(close(sink.f))
}

pub(super) fn write_stylish(
    f: &mut fmt::Formatter<'_>,
    route: Route,
    encoder: AnsiEncoder,
    value: &dyn Display,
) -> Result {
    let write = |out: &mut dyn Write| value.fmt(&mut Formatter::new(out, PackedStyle::PLAIN));
    with_writer(&mut Sink::new(f, route), encoder, &write)
}

fn with_writer(
    sink: &mut Sink<'_, '_>,
    encoder: AnsiEncoder,
    write: &dyn Fn(&mut dyn Write) -> Result,
) -> Result {
    let mut out = FmtWriter::new(encoder, sink);
    let written = write(&mut out);
    written.and(out.finish().and_then(Sink::end_escape))
}

/// A std formatter that may have been sent an ESC ahead of the rest.
struct Sink<'a, 'b> {
    f: &'a mut fmt::Formatter<'b>,
    in_escape: bool,
}

impl<'a, 'b> Sink<'a, 'b> {
    #[inline]
    fn new(f: &'a mut fmt::Formatter<'b>, route: Route) -> Self {
        Self { f, in_escape: route == Route::TextAfterEscape }
    }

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
