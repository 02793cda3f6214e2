//! A line, as much of it as is kept.

use stylish_core::fmt::Write;
use stylish_core::io::{PackedStyle, RunBuffer, RunSlice};

use crate::forms::{Form, Kind};
use crate::report::Quote;

/// Only this much of a line is examined and quoted.
const MAX_BYTES: usize = 1024;
/// After this many changes of style, the rest of a line is quoted in the last.
const MAX_STYLES: usize = 48;
const NO_BREAK_SPACE: &[u8] = "\u{a0}".as_bytes();

#[derive(Clone, Debug, Default)]
pub(crate) struct Line {
    pub(crate) number: u64,
    pub(crate) text: RunBuffer,
    pub(crate) form: Form,
    /// Whether the log itself marks it as an error.
    pub(crate) is_marked: bool,
    /// Whether the step has reported the same error before.
    pub(crate) is_repeat: bool,
    /// Whether it is an error or stands near one, and so is kept however much follows.
    pub(crate) is_wanted: bool,
}

impl Line {
    /// Takes the first `len` bytes of `runs`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn take_from(&mut self, runs: &mut RunSlice<'_>, len: usize) {
        let kept = len.min(MAX_BYTES - self.text.len());
        self.text.take_from(runs, kept);
        runs.skip(len - kept);
        if self.text.changes.len() > MAX_STYLES {
            self.text.changes.truncate(MAX_STYLES);
            self.text.changes.shrink_to(2 * MAX_STYLES);
        }
    }

    /// Text that was copied from a web page may have no-break spaces, which no form expects.
    #[inline]
    pub(crate) fn make_blanks_plain(&mut self) {
        let RunBuffer { bytes, changes } = &mut self.text;
        let mut at = 0;
        while let Some(distance) = memchr::memchr(NO_BREAK_SPACE[0], &bytes[at..]) {
            at += distance;
            if bytes[at..].starts_with(NO_BREAK_SPACE) {
                bytes.remove(at);
                bytes[at] = b' ';
                changes.iter_mut().for_each(|change| change.at -= usize::from(change.at > at + 1));
            }
            at += 1;
        }
    }

    /// Empties it, but keeps its memory.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.text.clear();
        (self.is_marked, self.is_repeat, self.is_wanted) = (false, false, false);
    }

    pub(crate) fn kind(&self) -> Kind {
        self.form.kind
    }

    /// Says that the line only looked special.
    pub(crate) fn as_text(&mut self) -> &mut Self {
        self.form.kind = Kind::Text;
        self
    }

    /// The text without its prefix and the blanks around it.
    pub(crate) fn words(&self) -> &[u8] {
        self.text[self.form.start..].trim_ascii()
    }

    #[inline]
    pub(crate) fn has_words(&self) -> bool {
        !self.text[self.form.start..].trim_ascii_end().is_empty()
    }

    /// How many blanks follow its prefix.
    pub(crate) fn indent(&self) -> usize {
        self.text[self.form.start..].iter().take_while(|byte| byte.is_ascii_whitespace()).count()
    }

    pub(crate) fn quote(&self, times: u64) -> Quote {
        let mut text = stylish_core::String::new();
        let mut runs = self.text.runs_from(0);
        let mut write = |piece: &str, style: PackedStyle| {
            let written = text.write_str(piece, style.unpack());
            debug_assert!(written.is_ok(), "a string takes any text");
        };
        for chunk in self.text.trim_ascii_end().utf8_chunks() {
            let mut valid = chunk.valid();
            while !valid.is_empty() {
                let (run, style) = runs.first();
                // A character that two runs share stays whole.
                let len = (run.len()..valid.len()).find(|&len| valid.is_char_boundary(len));
                let piece;
                (piece, valid) = valid.split_at(len.unwrap_or(valid.len()));
                write(piece, style);
                runs.skip(piece.len());
            }
            if !chunk.invalid().is_empty() {
                write("\u{fffd}", runs.first().1);
                runs.skip(chunk.invalid().len());
            }
        }
        Quote { number: self.number, text, is_error: self.kind().is_error(), times }
    }
}
