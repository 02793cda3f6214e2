//! Carries styles through std's formatting, which has no place for them.
//!
//! When a stylish macro formats a std value, the value writes to a [`Bridge`]. A styled value
//! somewhere inside has only a `core::fmt::Formatter`, so it talks to the bridge through a
//! [`Channel`], by writing *empty* slices of a private static. The address of the slice is the
//! message, and `Ok` or `Err` is the answer. Any other writer sees empty strings and ignores them,
//! and no text, whatever bytes it holds, can be taken for a message.
//!
//! The bridge holds one style. A sender reads it, sets its own, and later puts the first back, so
//! values nest to any depth with no allocation.
//!
//! The channel does not reach through a writer that buffers text or drops empty writes:
//! `to_string`, `std::format!`, and the indentation that `{:#?}` puts around fields. There a
//! styled value behaves as it does in std's macros.

use core::fmt::{self, Error, Result};

use crate::Style;
use crate::fmt::sink::{Foreign, Sink};
use crate::fmt::{Display, Formatter};
use crate::style::Packed;

const STYLE_LEN: usize = size_of::<Packed>();

// Messages, as offsets into `WIRE`. The first and last offsets are not used, because an empty
// slice at the edge of a neighbouring static has the same address.

/// Answered with `Err`, which no working writer gives to an empty string.
const HELLO: usize = 1;
/// Answered with `Ok`, which a broken writer does not give.
const STILL_THERE: usize = 2;
/// Asks whether the style differs from that of ordinary text.
const IS_STYLED: usize = 3;
/// The next write is a URL to link to.
const LINK: usize = 4;
const UNLINK: usize = 5;
/// Plus an index: selects that byte of the style, and asks whether it is other than zero.
const SELECT: usize = 6;
/// Plus a position: asks whether that bit of the selected byte is set.
const BIT: usize = SELECT + STYLE_LEN;
/// Plus a value: stores it in the selected byte.
const STORE: usize = BIT + 8;
const END: usize = STORE + 256;

// A static, unlike a literal, is never merged with equal data elsewhere.
static WIRE_BYTES: [u8; END + 1] = [0; END + 1];
static WIRE: &str = match core::str::from_utf8(&WIRE_BYTES) {
    Ok(zeros) => zeros,
    Err(_) => unreachable!(),
};

/// The receiving end: a std writer over a styled one.
#[derive(Debug)]
pub struct Bridge<'a, S: ?Sized> {
    sink: &'a mut S,
    style: Packed,
    selected: u8,
    expects_url: bool,
}

impl<'a, S: ?Sized> Bridge<'a, S> {
    /// Writes to `sink` in `style`, until a message changes that.
    #[inline]
    pub fn new(sink: &'a mut S, style: Packed) -> Self {
        Self { sink, style, selected: 0, expects_url: false }
    }

    /// The styled writer.
    #[inline(always)]
    pub fn sink(&mut self) -> &mut S {
        self.sink
    }

    #[inline(never)]
    fn receive(&mut self, text: &str) -> Result
    where
        S: Sink,
    {
        if !text.is_empty() {
            self.expects_url = false;
            return self.sink.set_link(Some(text));
        }
        let mut bytes = self.style.to_bytes();
        let selected = usize::from(self.selected) % STYLE_LEN;
        let message = text.as_ptr().addr().wrapping_sub(WIRE.as_ptr().addr());
        match message {
            HELLO => return Err(Error),
            IS_STYLED => return answer(!self.style.is_plain()),
            LINK => self.expects_url = true,
            UNLINK => return self.sink.set_link(None),
            SELECT..BIT => {
                self.selected = (message - SELECT) as u8;
                return answer(bytes[message - SELECT] != 0);
            }
            BIT..STORE => return answer(bytes[selected] >> (message - BIT) & 1 == 1),
            STORE..END => {
                bytes[selected] = (message - STORE) as u8;
                self.style = Packed::from_bytes(bytes);
            }
            _ => {}
        }
        Ok(())
    }
}

impl<S: Sink + ?Sized> fmt::Write for Bridge<'_, S> {
    #[inline]
    fn write_str(&mut self, text: &str) -> Result {
        if text.is_empty() || self.expects_url {
            self.receive(text)
        } else {
            self.sink.write_text(text, self.style)
        }
    }
}

/// The sending end: a styled writer over a std formatter that leads to a bridge.
pub struct Channel<'a, 'b> {
    formatter: &'a mut fmt::Formatter<'b>,
    outer: Packed,
    current: Packed,
}

impl<'a, 'b> Channel<'a, 'b> {
    /// Whether `formatter` leads to a bridge. This is one empty write where it does not.
    ///
    /// # Errors
    ///
    /// If it leads to a writer that fails.
    #[inline(always)]
    pub fn exists(formatter: &mut fmt::Formatter<'_>) -> core::result::Result<bool, Error> {
        static GREETING: &str = WIRE.split_at(HELLO).1.split_at(0).0;
        if formatter.write_str(GREETING).is_ok() { Ok(false) } else { Self::confirm(formatter) }
    }

    #[inline(never)]
    fn confirm(formatter: &mut fmt::Formatter<'_>) -> core::result::Result<bool, Error> {
        if !ask(formatter, STILL_THERE) && ask(formatter, HELLO) { Ok(true) } else { Err(Error) }
    }

    /// Opens a channel that [`exists`](Self::exists).
    #[inline]
    pub fn open(formatter: &'a mut fmt::Formatter<'b>) -> Self {
        let mut bytes = [0; STYLE_LEN];
        if ask(formatter, IS_STYLED) {
            for (index, byte) in bytes.iter_mut().enumerate() {
                if ask(formatter, SELECT + index) {
                    *byte = (0..8).map(|bit| u8::from(ask(formatter, BIT + bit)) << bit).sum();
                }
            }
        }
        let outer = Packed::from_bytes(bytes);
        Self { formatter, outer, current: outer }
    }

    /// The style of the surrounding text.
    #[inline]
    pub fn outer_style(&self) -> Packed {
        self.outer
    }

    /// The std formatter, set to write in `style`.
    #[inline]
    pub fn formatter(&mut self, style: Packed) -> &mut fmt::Formatter<'b> {
        let (new, old) = (style.to_bytes(), self.current.to_bytes());
        for index in (0..STYLE_LEN).filter(|&index| new[index] != old[index]) {
            ask(self.formatter, SELECT + index);
            ask(self.formatter, STORE + usize::from(new[index]));
        }
        self.current = style;
        self.formatter
    }

    /// Writes `value` inside the surrounding style, then puts that back.
    #[inline]
    pub fn write_and_close(mut self, value: &dyn Display) -> Result {
        let outer = self.outer;
        let written = value.fmt(&mut Formatter::new(&mut Foreign(&mut self), outer, false));
        self.close();
        written
    }

    /// Puts the style of the surrounding text back.
    #[inline]
    pub fn close(mut self) {
        self.formatter(self.outer);
    }
}

impl crate::fmt::Write for Channel<'_, '_> {
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        self.formatter(Packed::of(&style)).write_str(s)
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result {
        match url {
            None | Some("") => self.formatter.write_str(&WIRE[UNLINK..UNLINK]),
            Some(url) => {
                ask(self.formatter, LINK);
                self.formatter.write_str(url)
            }
        }
    }
}

impl fmt::Debug for Channel<'_, '_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> Result {
        f.debug_struct("Channel").finish_non_exhaustive()
    }
}

#[inline]
fn ask(formatter: &mut fmt::Formatter<'_>, message: usize) -> bool {
    formatter.write_str(&WIRE[message..message]).is_err()
}

/// `Err` means yes.
#[inline]
fn answer(yes: bool) -> Result {
    if yes { Err(Error) } else { Ok(()) }
}
