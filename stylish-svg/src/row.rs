//! The text of one row, in runs.

use std::ops::Range;
use std::sync::Arc;

use stylish_core::Style;
use unicode_segmentation::UnicodeSegmentation;

use crate::cell::{self, JOINER};

/// No emoji sequence is longer, in characters.
const LONGEST_EMOJI: usize = 16;

/// The value of an `href` attribute. It is shared, because a long one can span many runs.
pub(crate) type Link = Arc<str>;

/// A stretch of a row that has one style and one link.
#[derive(Debug)]
pub(crate) struct Run {
    bytes: Range<usize>,
    pub(crate) columns: Range<usize>,
    pub(crate) style: Style,
    pub(crate) link: Option<Link>,
}

/// Visible text only: no tab, line break or other control.
#[derive(Debug, Default)]
pub(crate) struct Row {
    text: String,
    runs: Vec<Run>,
}

impl Row {
    /// Appends `text`, which takes `columns`.
    pub(crate) fn push(&mut self, text: &str, columns: usize, style: Style, link: &Option<Link>) {
        let (offset, column) = (self.text.len(), self.columns());
        self.text.push_str(text);
        match self.runs.last_mut() {
            Some(last) if last.style == style && last.link == *link => {
                last.bytes.end += text.len();
                last.columns.end += columns;
            }
            _ => self.runs.push(Run {
                bytes: offset..offset + text.len(),
                columns: column..column + columns,
                style,
                link: link.clone(),
            }),
        }
    }

    /// Takes back the last grapheme, if `next` may continue it as an emoji sequence.
    pub(crate) fn take_unfinished(
        &mut self,
        next: &str,
        style: Style,
        link: &Option<Link>,
    ) -> Option<String> {
        if !(next.starts_with(cell::joins_emoji) || self.text.ends_with(JOINER)) {
            return None;
        }
        let run = self.runs.last_mut().filter(|run| run.style == style && run.link == *link)?;
        let text = &self.text[run.bytes.clone()];
        let start = text.char_indices().nth_back(LONGEST_EMOJI).map_or(0, |(at, _)| at);
        let grapheme = text[start..].graphemes(true).next_back()?;
        run.columns.end -= cell::columns(grapheme).min(run.columns.len());
        run.bytes.end -= grapheme.len();
        let taken = self.text.split_off(run.bytes.end);
        self.runs.pop_if(|run| run.bytes.is_empty());
        Some(taken)
    }

    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.runs.clear();
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    pub(crate) fn columns(&self) -> usize {
        self.runs.last().map_or(0, |run| run.columns.end)
    }

    /// The memory in use, which combining marks can make large in few columns.
    pub(crate) fn size(&self) -> usize {
        self.text.len() + size_of_val(self.runs.as_slice())
    }

    pub(crate) fn runs(&self) -> &[Run] {
        &self.runs
    }

    pub(crate) fn text(&self, run: &Run) -> &str {
        &self.text[run.bytes.clone()]
    }
}
