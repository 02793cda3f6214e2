//! One row of the screen, kept as text rather than as cells: appending to it is a copy, and
//! columns are counted only when the cursor needs them.

use core::mem;
use core::ops::Range;

use super::cells::{Place, char_width, next_tab_stop, trailing_blanks};
use crate::decode::command::MAX_COUNT;
use crate::decode::runs::{Pen, Runs};

/// A line with more text or more changes of pen than this continues in another row.
pub(super) const MAX_BYTES: usize = 8 << 10;
const MAX_PEN_CHANGES: usize = 256;

const BLANKS: &str = match core::str::from_utf8(&[b' '; MAX_COUNT]) {
    Ok(blanks) => blanks,
    Err(_) => unreachable!(),
};

#[derive(Debug, Default)]
pub(super) struct Row {
    runs: Runs,
    /// The place last looked up, where the next search starts.
    known: Place,
    /// Whether the line goes on in the next row.
    pub(super) wraps: bool,
    /// Whether the row has been erased or overwritten, as rows of a progress display are.
    pub(super) redrawn: bool,
    /// How many ticks have passed since the cursor left the row.
    pub(super) age: u8,
}

impl Row {
    #[inline]
    pub(super) fn runs(&self) -> &Runs {
        &self.runs
    }

    #[inline]
    pub(super) fn text(&self) -> &str {
        self.runs.text()
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.text().is_empty()
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.text().len() >= MAX_BYTES || self.runs.pen_changes() >= MAX_PEN_CHANGES
    }

    /// How many bytes in one pen can be written without the row becoming full on the way.
    #[inline]
    pub(super) fn room(&self) -> usize {
        let pens_are_few = self.runs.pen_changes() < MAX_PEN_CHANGES - 4;
        if pens_are_few { MAX_BYTES.saturating_sub(self.text().len()) } else { 0 }
    }

    /// Makes this a new, unused row.
    #[inline]
    pub(super) fn reset(&mut self) {
        self.runs.clear();
        (self.known, self.wraps, self.redrawn, self.age) = Default::default();
    }

    /// Trades text with `other`; both keep what is known about them as rows.
    #[inline]
    pub(super) fn swap_text(&mut self, other: &mut Self) {
        mem::swap(&mut self.runs, &mut other.runs);
        mem::swap(&mut self.known, &mut other.known);
    }

    #[inline(always)]
    pub(super) fn push(&mut self, text: &str, pen: &Pen) {
        self.runs.push(text, pen);
    }

    /// Appends `range` of `other`, which must not be empty.
    #[inline]
    pub(super) fn append_part(&mut self, other: &Self, range: Range<usize>) {
        self.runs.append_part(&other.runs, range);
    }

    /// The last boundary that is not past `column`.
    #[inline]
    pub(super) fn seek(&mut self, column: usize) -> Place {
        let start = match self.known.column {
            known if known <= column => self.known,
            known if known / 2 > column => Place::default(),
            _ => self.known.back_to(column, self.text()),
        };
        self.known = start.forward_to(column, self.text());
        self.known
    }

    #[inline]
    pub(super) fn width(&mut self) -> usize {
        if self.known.offset < self.text().len() {
            self.seek(usize::MAX);
        }
        self.known.column
    }

    /// Whether there is nothing at or after `column`, nor a gap before it.
    #[inline]
    pub(super) fn ends_at(&mut self, column: usize) -> bool {
        self.seek(column) == Place { offset: self.text().len(), column }
    }

    /// Makes `column` a boundary unless the row ends before it, by turning a tab or a wide
    /// character that lies across it into blanks.
    #[inline]
    fn split_at(&mut self, column: usize) -> Place {
        let place = self.seek(column);
        let Some(across) = self.text()[place.offset..].chars().next() else { return place };
        if place.column == column {
            return place;
        }
        let (after, pen) = match across {
            '\t' => (next_tab_stop(place.column), Pen::PLAIN),
            _ => (place.column + char_width(across), self.runs.pen_at(place.offset)),
        };
        let end = place.forward_to(after, self.text());
        self.runs.replace(place.offset..end.offset, &BLANKS[..end.column - place.column], &pen);
        self.seek(column)
    }

    /// Writes `text`, which has no tabs and takes `columns`, over what is there.
    #[inline]
    pub(super) fn overwrite(&mut self, columns: Range<usize>, text: &str, pen: &Pen) {
        let mut start = self.split_at(columns.start);
        while start.column < columns.start {
            self.push(&BLANKS[..BLANKS.len().min(columns.start - start.column)], &Pen::PLAIN);
            start = self.seek(columns.start);
        }
        if start.offset == self.text().len() {
            self.push(text, pen);
        } else {
            let end = self.split_at(columns.end);
            self.runs.replace(start.offset..end.offset, text, pen);
        }
        self.known = Place { offset: start.offset + text.len(), column: columns.end };
    }

    /// Blanks `columns`. Like `truncate`, this paints nothing at the end of the row.
    #[inline]
    pub(super) fn erase(&mut self, columns: Range<usize>, pen: &Pen) {
        if self.seek(columns.end).offset == self.text().len() {
            return self.truncate(columns.start);
        }
        for start in columns.clone().step_by(BLANKS.len()) {
            let end = columns.end.min(start + BLANKS.len());
            if !self.is_full() {
                self.overwrite(start..end, &BLANKS[..end - start], pen);
            }
        }
    }

    #[inline]
    pub(super) fn truncate(&mut self, column: usize) {
        self.known = if column == 0 { Place::default() } else { self.split_at(column) };
        self.runs.truncate(self.known.offset);
    }

    /// Removes unstyled blanks from the end.
    #[inline]
    pub(super) fn trim_padding(&mut self) {
        let start = self.text().len() - trailing_blanks(self.text());
        let styled = self.runs.starting_at(start).filter(|(_, pen)| !pen.is_plain()).last();
        self.runs.truncate(styled.map_or(start, |(run, _)| run.end));
        self.known = Place::default();
    }

    /// Pushes the text from `column` on to the right by `count` blanks, at most `MAX_COUNT`.
    #[inline]
    pub(super) fn insert_blanks(&mut self, column: usize, count: usize, pen: &Pen) {
        self.expand_tabs();
        let at = self.split_at(column).offset;
        if at < self.text().len() && !self.is_full() {
            self.runs.replace(at..at, &BLANKS[..count], pen);
        }
    }

    /// Removes `columns`, pulling the rest to the left.
    #[inline]
    pub(super) fn delete(&mut self, columns: Range<usize>) {
        self.expand_tabs();
        let start = self.split_at(columns.start);
        let end = self.split_at(columns.end);
        self.runs.replace(start.offset..end.offset, "", &Pen::PLAIN);
        self.known = start;
    }

    /// Text after a tab must move with the rest, not stay at its tab stop.
    #[inline]
    fn expand_tabs(&mut self) {
        let mut place = Place::default();
        while let Some(tab) = memchr::memchr(b'\t', &self.text().as_bytes()[place.offset..])
            && !self.is_full()
        {
            place = place.forward_to(usize::MAX, &self.text()[..place.offset + tab]);
            let blanks = &BLANKS[..next_tab_stop(place.column) - place.column];
            self.runs.replace(place.offset..place.offset + 1, blanks, &Pen::PLAIN);
            self.known = Place::default();
        }
    }
}
