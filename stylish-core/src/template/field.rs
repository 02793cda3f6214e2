//! Writes any one placeholder.

use super::pad::{Layout, Scratch};
use super::{Arguments, Detail, Field, Layer, Value};
use crate::bridge::Bridge;
use crate::fmt::sink::{Foreign, Sink};
use crate::fmt::{Error, Formatter, Result};
use crate::style::Packed;

/// `enclose` says that no style is open and that this one may be closed at once.
#[inline(always)]
pub(super) fn write_field<S: Sink>(
    sink: &mut S,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
    outer: Packed,
    enclose: bool,
) -> Result {
    let mut style = outer.with(field.overlay);
    if let Some(detail) = field.detail {
        let mut link = None;
        for layer in detail.layers {
            style = apply(layer, args.__values, style, &mut link)?;
        }
        if let Some(url) = link {
            return write_linked(sink, value, style, detail, args.__values, url);
        } else if detail.has_flags {
            return write_with_flags(sink, value, style, detail, args.__values);
        }
    }
    match value.text(&mut itoa::Buffer::new()) {
        Some("") => Ok(()),
        Some(text) if enclose => sink.write_enclosed(text, style),
        Some(text) => write_text(sink, text, style),
        None => write_formatted(sink, value, style),
    }
}

#[inline(never)]
fn write_text<S: Sink>(sink: &mut S, text: &str, style: Packed) -> Result {
    sink.write_text(text, style)
}

#[inline(always)]
fn apply<'a>(
    layer: &Layer,
    operands: &[Value<'a>],
    style: Packed,
    link: &mut Option<&'a str>,
) -> core::result::Result<Packed, Error> {
    let operand = |index: &u32| operands.get(*index as usize);
    let color = |index| match operand(index) {
        Some(Value::Color(color)) => Ok(*color),
        _ => Err(Error),
    };
    Ok(match layer {
        Layer::Literal(overlay) => style.with(*overlay),
        Layer::Foreground(index) => style.with_foreground(color(index)?),
        Layer::Background(index) => style.with_background(color(index)?),
        Layer::UnderlineColor(index) => style.with_underline_color(color(index)?),
        Layer::Restyle(index) | Layer::Link(index) => match operand(index) {
            Some(Value::Restyle(restyle)) => restyle.apply_packed(style),
            Some(Value::Str(url)) => {
                *link = Some(url);
                style
            }
            _ => return Err(Error),
        },
    })
}

#[inline(never)]
fn write_formatted<S: Sink>(sink: &mut S, value: &Value<'_>, style: Packed) -> Result {
    if let Value::Stylish(value) = value {
        value.fmt(&mut Formatter::new(sink, style, false))
    } else {
        write_by_std(&mut Bridge::new(sink, style), value, None, &[])
    }
}

#[cold]
#[inline]
fn write_linked(
    sink: &mut dyn Sink,
    value: &Value<'_>,
    style: Packed,
    detail: &Detail,
    operands: &[Value<'_>],
    url: &str,
) -> Result {
    Formatter::new(sink, style, false)
        .linked(url, |f| write_with_flags(&mut Foreign(f), value, style, detail, operands))
}

#[inline(never)]
fn write_with_flags<S: Sink>(
    sink: &mut S,
    value: &Value<'_>,
    style: Packed,
    detail: &Detail,
    operands: &[Value<'_>],
) -> Result {
    let layout = Layout::of(detail, operands).ok_or(Error)?;
    if let Some(padded) = layout.pad(value, detail, &mut Scratch::default()) {
        return padded.write(|piece| write_text(sink, piece, style));
    }
    match value {
        Value::Stylish(value) => layout.write_stylish(sink, *value, style, detail.alternate),
        _ => write_by_std(&mut Bridge::new(sink, style), value, Some(detail), operands),
    }
}

/// Writes a value that is not stylish, with the flags of its placeholder.
#[inline(always)]
pub(super) fn write_by_std(
    out: &mut dyn core::fmt::Write,
    value: &Value<'_>,
    detail: Option<&Detail>,
    operands: &[Value<'_>],
) -> Result {
    let Some(detail @ Detail { std: Some(format), .. }) = detail else {
        return core::fmt::write(out, format_args!("{value}"));
    };
    let layout = Layout::of(detail, operands).ok_or(Error)?;
    let (width, precision) = (layout.width.unwrap_or(0), layout.precision.unwrap_or(0));
    // std would panic.
    u16::try_from(width.max(precision)).map_err(|_| Error)?;
    format(out, value, width, precision)
}
