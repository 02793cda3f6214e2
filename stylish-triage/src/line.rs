//! A line, as much of it as is kept.

use stylish_core::Style;
use stylish_core::fmt::Write;

use crate::forms::{Form, Kind};
use crate::report::Quote;

/// Only this much of a line is examined and quoted.
const MAX_BYTES: usize = 1024;
/// After this many changes of style, the rest of a line is quoted in the last.
const MAX_STYLES: usize = 48;

#[derive(Clone, Debug, Default)]
pub(crate) struct Line {
    pub(crate) number: u64,
    pub(crate) text: Vec<u8>,
    /// Where the style changes, and to what. A line starts plain.
    styles: Vec<(usize, Style)>,
    pub(crate) form: Form,
    /// Whether the log itself marks it as an error.
    pub(crate) is_marked: bool,
    /// Whether the step has reported the same error before.
    pub(crate) is_repeat: bool,
    /// Whether it is an error or stands near one, and so is kept however much follows.
    pub(crate) is_wanted: bool,
}

impl Line {
    #[inline]
    pub(crate) fn push(&mut self, text: &[u8], style: &Style) {
        let is_same = self.styles.last().map_or(style.is_plain(), |(_, last)| last == style);
        if !is_same && self.styles.len() < MAX_STYLES {
            self.styles.push((self.text.len(), *style));
        }
        self.text.extend_from_slice(&text[..text.len().min(MAX_BYTES - self.text.len())]);
    }

    /// Empties it, but keeps its memory.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.styles.clear();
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

    /// How many blanks follow its prefix.
    pub(crate) fn indent(&self) -> usize {
        self.text[self.form.start..].iter().take_while(|byte| byte.is_ascii_whitespace()).count()
    }

    pub(crate) fn quote(&self, times: u64) -> Quote {
        let mut text = stylish_core::String::new();
        let (mut at, mut style) = (0, Style::new());
        let mut changes = self.styles.iter().peekable();
        for chunk in self.text.trim_ascii_end().utf8_chunks() {
            let broken = Some((char::REPLACEMENT_CHARACTER, chunk.invalid().len()));
            let characters = chunk.valid().chars().map(|c| (c, c.len_utf8()));
            for (character, len) in characters.chain(broken.filter(|&(_, len)| len > 0)) {
                while let Some(change) = changes.next_if(|change| change.0 <= at) {
                    style = change.1;
                }
                let written = text.write_str(character.encode_utf8(&mut [0; 4]), style);
                debug_assert!(written.is_ok(), "a string takes any text");
                at += len;
            }
        }
        Quote { number: self.number, text, is_error: self.kind().is_error(), times }
    }
}
