//! Infers the width of the terminal from the lines that a program redraws.
//!
//! indicatif, and so nextest and uv, never sends a line feed. It pads every row to the width of
//! the terminal and lets it wrap. A frame is then one long line whose length is a multiple of the
//! width, with a run of blanks before each wrap.

mod gaps;

use self::gaps::Gaps;
use super::cells::Place;

/// No narrower terminal is inferred.
pub(super) const MIN_COLUMNS: usize = 20;
/// No wider terminal is inferred.
const MAX_COLUMNS: usize = 512;
/// Below this, a width needs more evidence: short rows match by chance more often.
const LIKELY_COLUMNS: usize = 60;

/// What the cursor does after a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cause {
    /// It goes on below.
    Left,
    /// It returns and erases the whole row, as the programs that pad do.
    Cleared,
    /// It returns in some other way.
    Overwritten,
    /// It moves up.
    Up(usize),
}

/// A line that may be several rows.
pub(super) struct Frame<'a> {
    pub(super) text: &'a str,
    pub(super) width: usize,
    pub(super) above: Option<&'a str>,
    /// Whether it stands where another was erased.
    pub(super) redrawn: bool,
    pub(super) cursor_visible: bool,
}

#[derive(Debug, PartialEq)]
pub(super) enum Verdict {
    OneRow,
    WrappedAt(usize),
    /// It must have wrapped, but there is no telling where, and so what to erase.
    TooLongToErase,
}

/// Why the last frames' width may be that of the terminal, from weak to strong.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
enum Evidence {
    #[default]
    None,
    /// One frame was that wide.
    Seen,
    /// Frame after frame was exactly that wide.
    Steady,
    /// A frame was padded to it, although it is also erased.
    Padded,
    /// A frame wrapped there.
    Wrapped,
}

#[derive(Debug, Default)]
pub(super) struct WidthGuess {
    columns: usize,
    evidence: Evidence,
    gaps: Gaps,
}

impl WidthGuess {
    pub(super) fn columns(&self) -> Option<usize> {
        (self.evidence >= Evidence::Padded).then_some(self.columns)
    }

    pub(super) fn has_wrapped(&self) -> bool {
        self.evidence == Evidence::Wrapped
    }

    /// Whether a finished line is worth judging.
    pub(super) fn may_wrap(&self, text: &str) -> bool {
        self.evidence >= Evidence::Steady && text.len() > self.columns
    }

    pub(super) fn judge(&mut self, frame: &Frame<'_>, cause: Cause) -> Verdict {
        let width = frame.width;
        if cause == Cause::Left {
            let wrapped = width > self.columns && self.wrapped_when_left(frame, width);
            return if wrapped { Verdict::WrappedAt(self.columns) } else { Verdict::OneRow };
        }
        let is_doubtful = matches!(cause, Cause::Up(_)) && self.evidence < Evidence::Padded;
        if width != self.columns || is_doubtful {
            if let Some(columns) = self.wrap_column(frame, width, cause) {
                (self.columns, self.evidence) = (columns, Evidence::Wrapped);
                return Verdict::WrappedAt(columns);
            }
            if width > MAX_COLUMNS && self.gaps.has_padding() {
                return Verdict::TooLongToErase;
            }
        }
        if (MIN_COLUMNS..=MAX_COLUMNS).contains(&width) {
            self.saw_row(frame, width, cause);
        }
        Verdict::OneRow
    }

    fn saw_row(&mut self, frame: &Frame<'_>, width: usize, cause: Cause) {
        let repeated = width == self.columns;
        let evidence = match cause {
            Cause::Cleared if is_padded(frame.text) => Evidence::Padded,
            Cause::Cleared if repeated && frame.cursor_visible && width >= LIKELY_COLUMNS => {
                Evidence::Steady
            }
            _ => Evidence::Seen,
        };
        let outranked = evidence == Evidence::Seen && self.evidence >= Evidence::Padded;
        if (!repeated && !outranked) || evidence > self.evidence {
            (self.columns, self.evidence) = (width, evidence);
        }
    }

    /// Whether this is a last frame with the program's next output after it.
    fn wrapped_when_left(&mut self, frame: &Frame<'_>, width: usize) -> bool {
        self.gaps.find(frame.text, width);
        let (row, rest) = split_at_column(frame.text, self.columns);
        let bar_fills_row = width >= self.columns + 3
            && rest.chars().next().is_some_and(|next| next != ' ' && ends_bar(row, next));
        bar_fills_row || (self.evidence >= Evidence::Padded && self.gaps.score(self.columns) > 0)
    }

    fn wrap_column(&mut self, frame: &Frame<'_>, width: usize, cause: Cause) -> Option<usize> {
        if width < 2 * MIN_COLUMNS {
            return None;
        }
        let known = self.evidence > Evidence::None && width > self.columns;
        let is_multiple = known && width.is_multiple_of(self.columns);
        if is_multiple && self.evidence >= Evidence::Steady && matches!(cause, Cause::Up(_)) {
            return Some(self.columns);
        }
        self.gaps.find(frame.text, width);
        if is_multiple && self.fits_again(width, cause) {
            return Some(self.columns);
        }
        // The program may measure an emoji or a tab otherwise than the terminal does.
        let skew = (width + 4) % self.columns.max(1);
        let nearly_fits = known
            && self.evidence >= Evidence::Padded
            && (self.gaps.score(self.columns) >= Gaps::CLEAR
                || (skew <= 8 && width > self.columns + 4 && is_padded(frame.text)));
        let rivals_frame = |_: &usize| frame.above.is_none_or(|above| width_of(above) != width);
        self.best_divisor(frame, width, cause)
            .filter(rivals_frame)
            .or((nearly_fits && !is_multiple).then_some(self.columns))
    }

    /// Whether a line that is a multiple of the last frame's width is several rows of it.
    fn fits_again(&self, width: usize, cause: Cause) -> bool {
        let score = self.gaps.score(self.columns);
        match cause {
            Cause::Up(count) if width / self.columns == count + 1 => score >= -1,
            Cause::Overwritten if self.evidence < Evidence::Steady => score >= Gaps::CLEAR,
            // One row with a long padding would be that of a terminal that has been widened.
            _ if self.evidence >= Evidence::Steady => {
                score >= 0 || width > MAX_COLUMNS || !self.gaps.ends_in_blank_row(self.columns)
            }
            _ => score > 0,
        }
    }

    /// The width that the line's own padding points to.
    fn best_divisor(&self, frame: &Frame<'_>, width: usize, cause: Cause) -> Option<usize> {
        let padded = is_padded(frame.text);
        let rate = |columns: usize| {
            let rows = width / columns;
            let score = self.gaps.score(columns);
            let likely = columns >= LIKELY_COLUMNS;
            let needed = match cause {
                Cause::Up(count) if rows == count + 1 => {
                    let full_rows = likely && !frame.redrawn && width >= 160;
                    return (score > 0 || (score == 0 && full_rows)).then_some(score + 3);
                }
                Cause::Up(count) if rows > count => Gaps::CLEAR,
                _ if width > MAX_COLUMNS => 1,
                Cause::Cleared if padded && likely => 1,
                Cause::Cleared if padded || (likely && frame.cursor_visible) => Gaps::CLEAR,
                Cause::Overwritten if padded && likely => Gaps::CLEAR,
                _ if padded => 2 * Gaps::CLEAR,
                _ => return None,
            };
            (score >= needed).then_some(score)
        };
        // Of equals, the widest wins.
        (width.div_ceil(MAX_COLUMNS).max(2)..=width / MIN_COLUMNS)
            .filter(|&rows| width.is_multiple_of(rows))
            .map(|rows| width / rows)
            .filter_map(|columns| Some((rate(columns)?, columns)))
            .max()
            .map(|(_, columns)| columns)
    }
}

fn width_of(text: &str) -> usize {
    Place::default().forward_to(usize::MAX, text).column
}

fn split_at_column(text: &str, column: usize) -> (&str, &str) {
    text.split_at(Place::default().forward_to(column, text).offset)
}

/// One blank may just be the space between two words.
fn is_padded(row: &str) -> bool {
    row.ends_with("  ")
}

/// Whether a full `row` ends its line, rather than wrapping in mid-text before `next`.
pub(super) fn ends_line(row: &str, next: char, redrawn: bool) -> bool {
    is_padded(row) || (redrawn && ends_bar(row, next))
}

fn ends_bar(row: &str, next: char) -> bool {
    !(is_bar_part(next) && row.ends_with(next)) && has_bar(row)
}

fn is_bar_part(character: char) -> bool {
    matches!(character, '#' | '=' | '-' | '>' | '\u{2500}'..='\u{25ff}')
}

/// Whether `text` has something like a progress bar in it.
pub(super) fn has_bar(text: &str) -> bool {
    text.split(|character| !is_bar_part(character)).any(|run| run.chars().nth(9).is_some())
}
