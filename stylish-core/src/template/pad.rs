//! Width and precision, counted in characters as std counts them.

use core::fmt::Alignment;

use super::{Count, Detail, Value, decimal, radix};
use crate::Style;
use crate::fmt::sink::{Foreign, Sink};
use crate::fmt::{Display, Formatter, Result, Write};
use crate::style::Packed;

const SPACES: &str = "                                                                ";
const ZEROS: &str = "0000000000000000";

/// The flags of a std formatter that apply to a stylish value.
#[derive(Clone, Copy, Debug)]
pub struct Flags {
    layout: Layout,
    alternate: bool,
}

impl Flags {
    /// Those of `f`.
    #[inline]
    pub fn of(f: &core::fmt::Formatter<'_>) -> Self {
        let layout =
            Layout { fill: f.fill(), align: f.align(), width: f.width(), precision: f.precision() };
        Self { layout, alternate: f.alternate() }
    }

    /// Writes `value` as `{:s}` does with these flags.
    #[inline]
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

/// Room for the text of a number.
#[derive(Default)]
pub struct Scratch {
    integer: itoa::Buffer,
    decimal: Option<decimal::Text>,
    radix: Option<radix::Text>,
    character: [u8; 4],
}

impl core::fmt::Debug for Scratch {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> Result {
        f.debug_struct("Scratch").finish_non_exhaustive()
    }
}

/// Text with fill around it.
#[derive(Debug)]
pub struct Padded<'a> {
    /// The text, which may be empty.
    pub text: &'a str,
    /// What to pad with.
    pub fill: char,
    /// The sign and the base of a number.
    prefix: &'static str,
    /// Whether the fill is zeros, which come after the prefix.
    is_inside: bool,
    before: usize,
    after: usize,
}

impl Padded<'_> {
    /// Hands `write` the pieces, none of them empty but perhaps the text.
    #[inline(always)]
    pub fn write(&self, mut write: impl FnMut(&str) -> Result) -> Result {
        let inside = if self.is_inside { self.before } else { 0 };
        if self.before > inside {
            write_fill(self.fill, self.before, &mut write)?;
        }
        if !self.prefix.is_empty() {
            write(self.prefix)?;
        }
        if inside > 0 {
            write_fill(self.fill, inside, &mut write)?;
        }
        write(self.text)?;
        if self.after > 0 { write_fill(self.fill, self.after, &mut write) } else { Ok(()) }
    }
}

#[inline(never)]
fn write_fill(fill: char, mut count: usize, mut write: impl FnMut(&str) -> Result) -> Result {
    let mut bytes = [0; 4];
    while count > 0 {
        let (run, chars) = match fill {
            ' ' => (&SPACES[..count.min(SPACES.len())], count.min(SPACES.len())),
            '0' => (&ZEROS[..count.min(ZEROS.len())], count.min(ZEROS.len())),
            fill => (&*fill.encode_utf8(&mut bytes), 1),
        };
        write(run)?;
        count -= chars;
    }
    Ok(())
}

impl Layout {
    #[inline(always)]
    pub(super) fn of(detail: &Detail, operands: &[Value<'_>]) -> Option<Self> {
        let count = |count| match count {
            Count::Absent => Some(None),
            Count::Literal(number) => Some(Some(usize::from(number))),
            Count::Operand(index) => match operands.get(index as usize) {
                Some(Value::Count(number)) => Some(Some(*number)),
                _ => None,
            },
        };
        let (width, precision) = (count(detail.width)?, count(detail.precision)?);
        Some(Self { fill: detail.fill, align: detail.align, width, precision })
    }

    /// Lays `value` out, if it is a string or a number that needs no help from std.
    #[inline(always)]
    pub(super) fn pad<'a>(
        self,
        value: &'a Value<'_>,
        detail: &Detail,
        scratch: &'a mut Scratch,
    ) -> Option<Padded<'a>> {
        let sign = |is_negative| {
            if is_negative {
                "-"
            } else if detail.plus {
                "+"
            } else {
                ""
            }
        };
        let (prefix, digits) = match *value {
            Value::Str(text) => return Some(self.pad_text(text)),
            Value::Char(c) => return Some(self.pad_text(c.encode_utf8(&mut scratch.character))),
            Value::Unsigned(number) => (sign(false), scratch.integer.format(number)),
            Value::Signed(number) => {
                (sign(number < 0), scratch.integer.format(number.unsigned_abs()))
            }
            Value::Float(number, _) => {
                let text = scratch.decimal.insert(decimal::Text::new());
                decimal::write(text, number, self.precision?)?;
                (sign(number.is_sign_negative()), text.as_str())
            }
            Value::Radix(number, radix) => (
                if detail.alternate {
                    radix.prefixes[usize::from(detail.plus)]
                } else {
                    sign(false)
                },
                radix.digits(number, scratch.radix.insert([0; size_of::<radix::Text>()])),
            ),
            _ => return None,
        };
        let layout = if detail.zero { Self { fill: '0', align: None, ..self } } else { self };
        let (before, after) = layout.padding(prefix.len() + digits.len(), Alignment::Right);
        Some(Padded {
            text: digits,
            fill: layout.fill,
            prefix,
            is_inside: detail.zero,
            before,
            after,
        })
    }

    #[inline(always)]
    fn pad_text(self, text: &str) -> Padded<'_> {
        let (text, chars) = match (self.width, self.precision) {
            (None, None) => (text, 0),
            _ => first_chars(text, self.precision.unwrap_or(usize::MAX)),
        };
        let (before, after) = self.padding(chars, Alignment::Left);
        Padded { text, fill: self.fill, prefix: "", is_inside: false, before, after }
    }

    #[inline]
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
            write_fill(self.fill, before, |fill| sink.write_text(fill, style))?;
        }
        let (_, after) = self.padding(write_clipped(Some(sink))?, Alignment::Left);
        write_fill(self.fill, after, |fill| sink.write_text(fill, style))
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
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        let (text, chars) = first_chars(s, self.room);
        self.room -= chars;
        self.sink.as_mut().map_or(Ok(()), |sink| sink.write_text(text, Packed::of(&style)))
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result {
        match &mut self.sink {
            Some(sink) if self.room > 0 || url.is_none() => sink.set_link(url),
            _ => Ok(()),
        }
    }
}
