//! Writes any one placeholder.

use core::fmt::Alignment;

use super::pad::Layout;
use super::{Arguments, Count, Detail, Field, Layer, Value};
use crate::StyleDiff;
use crate::bridge::Bridge;
use crate::fmt::sink::{Foreign, Sink};
use crate::fmt::{Error, Formatter, Result};
use crate::style::Packed;

#[inline(never)]
pub(super) fn write_field<S: Sink>(
    sink: &mut S,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
    outer: Packed,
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
    write_value(sink, value, style)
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
    let diff = StyleDiff::new();
    Ok(match layer {
        Layer::Literal(overlay) => style.with(*overlay),
        Layer::Foreground(index) => style.with_diff(&diff.fg(color(index)?)),
        Layer::Background(index) => style.with_diff(&diff.bg(color(index)?)),
        Layer::UnderlineColor(index) => style.with_diff(&diff.underline_color(color(index)?)),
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

#[inline(always)]
fn write_value<S: Sink>(sink: &mut S, value: &Value<'_>, style: Packed) -> Result {
    if let Some(text) = value.text(&mut itoa::Buffer::new()) {
        sink.write_text(text, style)
    } else if let Value::Stylish(value) = value {
        value.fmt(&mut Formatter::new(sink, style, false))
    } else {
        core::fmt::write(&mut Bridge::new(sink, style), format_args!("{value}"))
    }
}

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
    let count = |count| match count {
        Count::Absent => Ok(None),
        Count::Literal(number) => Ok(Some(usize::from(number))),
        Count::Operand(index) => match operands.get(index as usize) {
            Some(Value::Count(number)) => Ok(Some(*number)),
            _ => Err(Error),
        },
    };
    let (width, precision) = (count(detail.width)?, count(detail.precision)?);
    let layout = Layout { fill: detail.fill, align: detail.align, width, precision };
    match (value, detail.std) {
        (Value::Stylish(value), _) => layout.write_stylish(sink, *value, style, detail.alternate),
        (Value::Str(text), _) => layout.write_str(sink, text, style),
        (Value::Unsigned(_) | Value::Signed(_), _) if !detail.numeric_flags => {
            let mut digits = itoa::Buffer::new();
            let text = value.text(&mut digits).ok_or(Error)?;
            layout.write_padded(sink, text, text.len(), Alignment::Right, style)
        }
        (_, Some(format)) => {
            format(&mut Bridge::new(sink, style), value, width.unwrap_or(0), precision.unwrap_or(0))
        }
        (_, None) => core::fmt::write(&mut Bridge::new(sink, style), format_args!("{value}")),
    }
}
