//! Writes a styled value to a std formatter: to the stylish writer behind it if there is one, or
//! else as its stream calls for.

use core::fmt::{self, Display as _, Result};

use stylish_core::__private::{
    Channel, Direct, Encoded, Flags, Packed, Unstyled, Value, with_arguments,
};
#[cfg(feature = "ansi")]
use stylish_core::__private::{Digits, Swatch};

use super::styled::Look;
use crate::{Display, Formatter, Stream, Write, from_fn};

/// Writes a std value with the flags of `f`. Only the commonest case is inlined: a string or an
/// integer in a simple style, with no flags.
#[inline(always)]
pub(super) fn paint(
    value: &Value<'_>,
    look: &Look,
    link: Option<&str>,
    f: &mut fmt::Formatter<'_>,
) -> Result {
    if Channel::exists(f)? {
        return paint_through_channel(value, look, link, f);
    }
    #[cfg(feature = "ansi")]
    if link.is_none()
        && has_no_flags(f)
        && let Some(swatch) = Swatch::of_packed(look.over(Packed::PLAIN))
        && let Some(text) = value.text(&mut Digits::new())
    {
        return match look.stream.unwrap_or_else(crate::default_stream).depth() {
            Some(depth) if !text.is_empty() => {
                crate::Ansi::new(f).depth(depth).write_swatch(text, swatch)
            }
            _ => f.write_str(text),
        };
    }
    paint_for_stream(value, look, link, f)
}

#[cold]
#[inline]
fn paint_for_stream(
    value: &Value<'_>,
    look: &Look,
    link: Option<&str>,
    f: &mut fmt::Formatter<'_>,
) -> Result {
    #[cfg(feature = "ansi")]
    if let Some(depth) = look.stream.unwrap_or_else(crate::default_stream).depth() {
        return paint_ansi(value, look.over(Packed::PLAIN), link, crate::Ansi::new(f).depth(depth));
    }
    if look.stream.is_some() && has_no_flags(f) {
        // Styled values inside would go by the default stream.
        return paint_stylish(&Enclosed { value, style: Packed::PLAIN, link }, look.stream, f);
    }
    value.fmt(f)
}

/// Writes a stylish value with the flags of `f`.
#[inline]
pub(super) fn paint_stylish(
    value: &dyn Display,
    stream: Option<Stream>,
    f: &mut fmt::Formatter<'_>,
) -> Result {
    let flags = Flags::of(f);
    let value = from_fn(|f| flags.write(value, f));
    if Channel::exists(f)? {
        return Channel::open(f).write_and_close(&value);
    }
    with_arguments(&value, |args| {
        #[cfg(feature = "ansi")]
        if let Some(depth) = stream.unwrap_or_else(crate::default_stream).depth() {
            return crate::Ansi::new(f).depth(depth).write_fmt(args);
        }
        let _ = stream;
        Encoded::new(Unstyled, Direct(f)).write_fmt(args)
    })
}

#[cold]
#[inline]
fn paint_through_channel(
    value: &Value<'_>,
    look: &Look,
    link: Option<&str>,
    f: &mut fmt::Formatter<'_>,
) -> Result {
    let can_enclose = has_no_flags(f);
    let mut channel = Channel::open(f);
    let style = look.over(channel.outer_style());
    let written = match link {
        None => value.fmt(channel.formatter(style)),
        Some(_) if can_enclose => return channel.write_and_close(&Enclosed { value, style, link }),
        Some(_) => {
            let written = channel.set_link(link).and_then(|()| value.fmt(channel.formatter(style)));
            written.and(channel.set_link(None))
        }
    };
    channel.close();
    written
}

#[cfg(feature = "ansi")]
#[inline]
fn paint_ansi(
    value: &Value<'_>,
    style: Packed,
    link: Option<&str>,
    mut out: crate::Ansi<&mut fmt::Formatter<'_>>,
) -> Result {
    if has_no_flags(out.get_ref()) {
        if link.is_none()
            && let Some(text) = value.text(&mut Digits::new())
        {
            return out.write_closed(text, style);
        }
        return with_arguments(&Enclosed { value, style, link }, |args| out.write_fmt(args));
    }
    // Flags cannot be handed on to another formatter, so the value writes to this one itself.
    out.set_link(link)?;
    out.open_style(style)?;
    let written = value.fmt(out.get_mut());
    written.and(out.close_style())
}

/// A std value formatted afresh, under a bridge of its own. That way its style and link come back
/// after those of styled values inside it. Only a value with no flags can be.
struct Enclosed<'a> {
    value: &'a Value<'a>,
    style: Packed,
    link: Option<&'a str>,
}

impl Display for Enclosed<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let write =
            |f: &mut Formatter<'_>| fmt::Write::write_fmt(f, format_args!("{}", self.value));
        match self.link {
            Some(url) => f.with(self.style).linked(url, write),
            None => write(&mut f.with(self.style)),
        }
    }
}

#[inline]
#[allow(deprecated, reason = "nothing else tells of `x?` and `X?`")]
fn has_no_flags(f: &fmt::Formatter<'_>) -> bool {
    f.width().is_none() && f.precision().is_none() && f.align().is_none() && f.flags() == 0
}
