//! Writes a template to a sink.

use super::field::write_field;
use super::{Arguments, Next, Progress};
use crate::fmt::Result;
use crate::fmt::sink::Sink;
use crate::style::Packed;

/// Writes a whole `write!`; the caller closes the style afterwards.
#[inline(always)]
pub(crate) fn write_outermost<S: Sink>(sink: &mut S, args: &Arguments<'_>) -> Result {
    write_unstyled(sink, args, Next::End)
}

/// Writes a `write!` that more text may follow, inside the style `outer`.
#[inline]
pub(crate) fn write_nested<S: Sink>(sink: &mut S, args: &Arguments<'_>, outer: Packed) -> Result {
    if outer.is_plain() && sink.is_closed() {
        return write_unstyled(sink, args, Next::Text);
    }
    write_inside(sink, args, outer)
}

#[inline(never)]
fn write_inside<S: Sink>(sink: &mut S, args: &Arguments<'_>, outer: Packed) -> Result {
    for (field, value) in args.__template.fields.iter().zip(args.__values) {
        sink.write_text(field.before, outer)?;
        write_field(sink, field, value, args, outer, false)?;
    }
    sink.write_text(args.__template.tail, outer)
}

/// A field followed by at least `closes` is written with its style closed at once, which spares
/// the encoder from keeping track of it.
#[inline(always)]
fn write_unstyled<S: Sink>(sink: &mut S, args: &Arguments<'_>, closes: Next) -> Result {
    let progress =
        if sink.is_closed() { sink.write_prepared(args, closes)? } else { Progress::Fields(0) };
    match progress {
        Progress::Fields(done) => write_rest(sink, args, closes, done),
        Progress::Finished => Ok(()),
    }
}

#[inline(never)]
fn write_rest<S: Sink>(sink: &mut S, args: &Arguments<'_>, closes: Next, done: usize) -> Result {
    let mut digits = itoa::Buffer::new();
    let mut closed = sink.is_closed();
    let fields = args.__template.fields.get(done..).unwrap_or_default();
    for (field, value) in fields.iter().zip(args.__values.get(done..).unwrap_or_default()) {
        if field.before.is_empty() {
        } else if closed {
            sink.write_bare(field.before)?;
        } else {
            sink.write_text(field.before, Packed::PLAIN)?;
            closed = sink.is_closed();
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
            write_field(sink, field, value, args, Packed::PLAIN, closed && field.next >= closes)?;
            closed = sink.is_closed();
        }
    }
    match args.__template.tail {
        "" => Ok(()),
        tail if closed => sink.write_bare(tail),
        tail => sink.write_text(tail, Packed::PLAIN),
    }
}
