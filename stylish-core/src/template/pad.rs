//! Width and precision, counted in characters as std counts them.

use core::fmt::Alignment;

use crate::Style;
use crate::fmt::sink::{Foreign, Sink};
use crate::fmt::{Display, Formatter, Result, Write};
use crate::style::Packed;

const SPACES: &str = "                                                                ";

/// The flags of a std formatter that apply to a stylish value.
#[derive(Clone, Copy, Debug)]
pub struct Flags {
    layout: Layout,
    alternate: bool,
}

impl Flags {
    /// Those of `f`.
    pub fn of(f: &core::fmt::Formatter<'_>) -> Self {
        let layout =
            Layout { fill: f.fill(), align: f.align(), width: f.width(), precision: f.precision() };
        Self { layout, alternate: f.alternate() }
    }

    /// Writes `value` as `{:s}` does with these flags.
    pub fn write(self, value: &dyn Display, f: &mut Formatter<'_>) -> Result {
        let (sink, style) = f.parts();
        self.layout.write_stylish(sink, value, style, self.alternate)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub(super) fill: char,
    pub(super) align: Option<Alignment>,
    pub(super) width: Option<usize>,
    pub(super) precision: Option<usize>,
}

impl Layout {
    #[inline]
    pub(super) fn write_str<S: Sink>(self, sink: &mut S, text: &str, style: Packed) -> Result {
        let (text, chars) = first_chars(text, self.precision.unwrap_or(usize::MAX));
        self.write_padded(sink, text, chars, Alignment::Left, style)
    }

    #[inline]
    pub(super) fn write_padded<S: Sink>(
        self,
        sink: &mut S,
        text: &str,
        chars: usize,
        default: Alignment,
        style: Packed,
    ) -> Result {
        let (before, after) = self.padding(chars, default);
        self.write_fill(sink, before, style)?;
        sink.write_text(text, style)?;
        self.write_fill(sink, after, style)
    }

    pub(super) fn write_stylish(
        self,
        sink: &mut dyn Sink,
        value: &dyn Display,
        style: Packed,
        alternate: bool,
    ) -> Result {
        if self.width.is_none() && self.precision.is_none() {
            return value.fmt(&mut Formatter::new(sink, style, alternate));
        }
        let write_clipped = |sink: Option<&mut dyn Sink>| {
            let limit = self.precision.unwrap_or(usize::MAX);
            let mut clip = Clip { sink: sink.map(|sink| sink as _), room: limit };
            value.fmt(&mut Formatter::new(&mut Foreign(&mut clip), style, alternate))?;
            Ok(limit - clip.room)
        };
        if self.width.is_some() && matches!(self.align, Some(Alignment::Right | Alignment::Center))
        {
            let (before, _) = self.padding(write_clipped(None)?, Alignment::Left);
            self.write_fill(sink, before, style)?;
        }
        let (_, after) = self.padding(write_clipped(Some(sink))?, Alignment::Left);
        self.write_fill(sink, after, style)
    }

    /// How much fill goes before and after `chars` characters.
    #[inline]
    fn padding(self, chars: usize, default: Alignment) -> (usize, usize) {
        let missing = self.width.unwrap_or(0).saturating_sub(chars);
        match self.align.unwrap_or(default) {
            Alignment::Left => (0, missing),
            Alignment::Right => (missing, 0),
            Alignment::Center => (missing / 2, missing.div_ceil(2)),
        }
    }

    #[inline]
    fn write_fill<S: Sink + ?Sized>(self, sink: &mut S, mut count: usize, style: Packed) -> Result {
        let mut bytes = [0; 4];
        while count > 0 {
            let (run, chars) = match self.fill {
                ' ' => (&SPACES[..count.min(SPACES.len())], count.min(SPACES.len())),
                fill => (&*fill.encode_utf8(&mut bytes), 1),
            };
            sink.write_text(run, style)?;
            count -= chars;
        }
        Ok(())
    }
}

/// Up to `limit` characters of `text`, and how many they are.
#[inline]
fn first_chars(text: &str, limit: usize) -> (&str, usize) {
    if text.len() <= limit {
        return (text, if text.is_ascii() { text.len() } else { text.chars().count() });
    }
    match text.char_indices().nth(limit) {
        Some((end, _)) => (&text[..end], limit),
        None => (text, text.chars().count()),
    }
}

/// Counts characters, and passes on those there is room for.
struct Clip<'a> {
    sink: Option<&'a mut dyn Sink>,
    room: usize,
}

impl Write for Clip<'_> {
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        let (text, chars) = first_chars(s, self.room);
        self.room -= chars;
        self.sink.as_mut().map_or(Ok(()), |sink| sink.write_text(text, Packed::of(&style)))
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        match &mut self.sink {
            Some(sink) if self.room > 0 || url.is_none() => sink.set_link(url),
            _ => Ok(()),
        }
    }
}
