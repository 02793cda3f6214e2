//! Writes a template to a sink.

use super::field::write_field;
use super::{Arguments, Next};
use crate::fmt::sink::Sink;
use crate::fmt::{Error, Result};
use crate::style::Packed;

/// Writes a whole `write!`; the caller closes the style afterwards.
#[inline]
pub(crate) fn write_outermost<S: Sink>(sink: &mut S, args: &Arguments<'_>) -> Result {
    write_unstyled(sink, args, Next::End)
}

/// Writes a `write!` that more text may follow, inside the style `outer`.
#[inline]
pub(crate) fn write_nested<S: Sink>(sink: &mut S, args: &Arguments<'_>, outer: Packed) -> Result {
    if outer.is_plain() && sink.is_closed() {
        return write_unstyled(sink, args, Next::Text);
    }
    for (field, value) in args.__template.fields.iter().zip(args.__values) {
        sink.write_text(field.before, outer)?;
        write_field(sink, field, value, args, outer)?;
    }
    sink.write_text(args.__template.tail, outer)
}

/// The hot loop. A field followed by at least `closes` is written with its style closed at once,
/// which spares the encoder from keeping track of it.
#[inline(never)]
fn write_unstyled<S: Sink>(sink: &mut S, args: &Arguments<'_>, closes: Next) -> Result {
    let mut digits = itoa::Buffer::new();
    let mut closed = sink.is_closed();
    for (field, value) in args.__template.fields.iter().zip(args.__values) {
        if !field.before.is_empty() {
            if closed {
                sink.write_bare(field.before)?;
            } else {
                closed = write_after_style(sink, field.before)?;
            }
        }
        if closed
            && field.quick >= closes
            && let Some(text) = value.text(&mut digits)
        {
            if text.is_empty() {
            } else if field.swatch.is_plain() {
                sink.write_bare(text)?;
            } else {
                sink.write_swatch(text, field.swatch)?;
            }
        } else {
            write_field(sink, field, value, args, Packed::PLAIN)?;
            closed = sink.is_closed();
        }
    }
    match args.__template.tail {
        "" => Ok(()),
        tail if closed => sink.write_bare(tail),
        tail => write_after_style(sink, tail).map(drop),
    }
}

/// Writes unstyled text, and says whether the style is closed now.
#[inline(never)]
fn write_after_style<S: Sink>(sink: &mut S, text: &str) -> core::result::Result<bool, Error> {
    sink.write_text(text, Packed::PLAIN)?;
    Ok(sink.is_closed())
}
