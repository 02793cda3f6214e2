//! Writes a template to a sink.

use core::fmt::Alignment;

use super::pad::Layout;
use super::{Arguments, Count, Detail, Field, Layer, Next, Value};
use crate::Style;
use crate::bridge::Bridge;
use crate::fmt::sink::Sink;
use crate::fmt::{Error, Formatter, Result};

/// Writes a whole `write!`; the caller closes the style afterwards.
#[inline]
pub(crate) fn write_outermost<S: Sink>(sink: &mut S, args: Arguments<'_>) -> Result {
    write_unstyled(sink, args, Next::End)
}

/// Writes a `write!` that more text may follow, inside the style `outer`.
#[inline]
pub(crate) fn write_nested<S: Sink>(sink: &mut S, args: Arguments<'_>, outer: &Style) -> Result {
    if outer.is_plain() && sink.is_closed() {
        return write_unstyled(sink, args, Next::Text);
    }
    for (field, value) in args.__template.fields.iter().zip(args.__values) {
        sink.write_text(field.before, outer)?;
        write_field(sink, field, value, args.__values, outer)?;
    }
    sink.write_text(args.__template.tail, outer)
}

/// The hot loop. A field followed by at least `closes` is written with its style closed at once,
/// which spares comparing one style with the next.
#[inline]
fn write_unstyled<S: Sink>(sink: &mut S, args: Arguments<'_>, closes: Next) -> Result {
    const PLAIN: &Style = &Style::new();
    let mut digits = itoa::Buffer::new();
    let mut closed = sink.is_closed();
    for (field, value) in args.__template.fields.iter().zip(args.__values) {
        if closed {
            sink.write_bare(field.before)?;
        } else {
            closed = write_after_style(sink, field.before)?;
        }
        if closed
            && let Some(swatch) = field.swatch
            && (swatch.is_plain() || field.next >= closes)
            && let Some(text) = value.text(&mut digits)
        {
            if swatch.is_plain() {
                sink.write_bare(text)?;
            } else if !text.is_empty() {
                sink.write_swatch(text, swatch)?;
            }
        } else {
            write_field(sink, field, value, args.__values, PLAIN)?;
            closed = sink.is_closed();
        }
    }
    if closed {
        sink.write_bare(args.__template.tail)
    } else {
        write_after_style(sink, args.__template.tail).map(drop)
    }
}

/// Writes unstyled text, and says whether the style is closed now.
#[inline(never)]
fn write_after_style<S: Sink>(sink: &mut S, text: &str) -> core::result::Result<bool, Error> {
    sink.write_text(text, &Style::new())?;
    Ok(sink.is_closed())
}

#[inline(never)]
fn write_field<S: Sink>(
    sink: &mut S,
    field: &Field,
    value: &Value<'_>,
    operands: &[Value<'_>],
    outer: &Style,
) -> Result {
    let mut style = field.diff.over(*outer);
    let Some(detail) = field.detail else {
        return write_value(sink, value, &style);
    };
    let link = apply_layers(detail.layers, operands, &mut style)?;
    let layout = layout(detail, operands)?;
    match link {
        None => write_laid_out(sink, value, &style, detail, layout),
        Some(url) => write_linked(sink, value, &style, detail, layout, url),
    }
}

fn write_linked(
    sink: &mut dyn Sink,
    value: &Value<'_>,
    style: &Style,
    detail: &Detail,
    layout: Layout,
    url: &str,
) -> Result {
    Formatter::new(sink, *style, false).linked(url, |f| {
        write_laid_out(&mut crate::fmt::sink::Foreign(f), value, style, detail, layout)
    })
}

#[inline]
fn write_value<S: Sink>(sink: &mut S, value: &Value<'_>, style: &Style) -> Result {
    if let Some(text) = value.text(&mut itoa::Buffer::new()) {
        sink.write_text(text, style)
    } else if let Value::Stylish(value) = value {
        value.fmt(&mut Formatter::new(sink, *style, false))
    } else {
        core::fmt::write(&mut Bridge::new(sink, *style), format_args!("{value}"))
    }
}

#[inline]
fn write_laid_out<S: Sink>(
    sink: &mut S,
    value: &Value<'_>,
    style: &Style,
    detail: &Detail,
    layout: Layout,
) -> Result {
    let has_flags = detail.numeric_flags || detail.alternate;
    match (value, detail.std) {
        (Value::Stylish(value), _) => layout.write_stylish(sink, *value, style, detail.alternate),
        (_, None) => write_value(sink, value, style),
        (Value::Str(text), _) => layout.write_str(sink, text, style),
        (Value::Unsigned(_) | Value::Signed(_), _) if !has_flags => {
            let mut digits = itoa::Buffer::new();
            let text = value.text(&mut digits).ok_or(Error)?;
            layout.write_padded(sink, text, text.len(), Alignment::Right, style)
        }
        (_, Some(format)) => format(
            &mut Bridge::new(sink, *style),
            value,
            layout.width.unwrap_or(0),
            layout.precision.unwrap_or(0),
        ),
    }
}

/// Applies the attributes that depend on arguments, and returns the link among them.
fn apply_layers<'a>(
    layers: &[Layer],
    operands: &[Value<'a>],
    style: &mut Style,
) -> core::result::Result<Option<&'a str>, Error> {
    let operand = |index: &u32| operands.get(*index as usize);
    let color = |index| match operand(index) {
        Some(Value::Color(color)) => Ok(*color),
        _ => Err(Error),
    };
    let mut link = None;
    for layer in layers {
        match layer {
            Layer::Literal(diff) => *style = diff.over(*style),
            Layer::Foreground(index) => style.foreground = color(index)?,
            Layer::Background(index) => style.background = color(index)?,
            Layer::UnderlineColor(index) => style.underline_color = color(index)?,
            Layer::Restyle(index) | Layer::Link(index) => match operand(index) {
                Some(Value::Restyle(restyle)) => *style = restyle.apply(*style),
                Some(Value::Str(url)) => link = Some(*url),
                _ => return Err(Error),
            },
        }
    }
    Ok(link)
}

#[inline]
fn layout(detail: &Detail, operands: &[Value<'_>]) -> core::result::Result<Layout, Error> {
    let resolve = |count| match count {
        Count::Absent => Ok(None),
        Count::Literal(number) => Ok(Some(usize::from(number))),
        Count::Operand(index) => match operands.get(index as usize) {
            Some(Value::Count(number)) => Ok(Some(*number)),
            _ => Err(Error),
        },
    };
    Ok(Layout {
        fill: detail.fill,
        align: detail.align,
        width: resolve(detail.width)?,
        precision: resolve(detail.precision)?,
    })
}
