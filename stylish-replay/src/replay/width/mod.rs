//! Infers the width of the terminal from the lines that a program redraws.
//!
//! indicatif, and so nextest and uv, never sends a line feed. It pads every row to the width of
//! the terminal and lets it wrap. A frame is then one long line whose length is a multiple of the
//! width, with a run of blanks before each wrap.

mod gaps;

use self::gaps::Gaps;
use super::cells::{Place, trailing_blanks};

/// No narrower terminal is inferred.
pub(super) const MIN_COLUMNS: usize = 20;
/// No wider terminal is inferred.
const MAX_COLUMNS: usize = 512;
/// Below this, a width needs more evidence: short rows match by chance more often.
const LIKELY_COLUMNS: usize = 60;
/// Above this, a line is more likely several rows than one.
const LIKELY_MAX_COLUMNS: usize = 256;
/// By how many columns a program and the terminal may disagree about a line.
const MAX_SKEW: usize = 4;

/// What the cursor does after a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cause {
    /// It goes on below.
    Left,
    /// It erases the whole row, as the programs that pad do.
    Cleared,
    /// It returns in some other way.
    Overwritten,
    /// It moves up.
    Up(usize),
    /// It goes on below, and then moves up.
    UpFromBelow(usize),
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
    #[inline]
    pub(super) fn columns(&self) -> Option<usize> {
        (self.evidence >= Evidence::Padded).then_some(self.columns)
    }

    #[inline]
    pub(super) fn has_wrapped(&self) -> bool {
        self.evidence == Evidence::Wrapped
    }

    /// Whether a finished line is worth judging.
    #[inline]
    pub(super) fn may_wrap(&self, text: &str) -> bool {
        self.evidence >= Evidence::Steady && text.len() > self.columns
    }

    #[inline]
    pub(super) fn judge(&mut self, frame: &Frame<'_>, cause: Cause) -> Verdict {
        let width = frame.width;
        if cause == Cause::Left {
            let wrapped = width > self.columns && self.wrapped_when_left(frame, width);
            return if wrapped { Verdict::WrappedAt(self.columns) } else { Verdict::OneRow };
        }
        let is_doubtful = matches!(cause, Cause::Up(_)) && self.evidence < Evidence::Padded;
        if width != self.columns || is_doubtful {
            if let Some(columns) = self.wrap_column(frame, cause) {
                (self.columns, self.evidence) = (columns, Evidence::Wrapped);
                return Verdict::WrappedAt(columns);
            }
            if width > MAX_COLUMNS
                && self.gaps.has_padding()
                && !matches!(cause, Cause::UpFromBelow(_))
            {
                return Verdict::TooLongToErase;
            }
        }
        if (MIN_COLUMNS..=MAX_COLUMNS).contains(&width) {
            self.saw_row(frame, width, cause);
        }
        Verdict::OneRow
    }

    #[inline]
    fn saw_row(&mut self, frame: &Frame<'_>, width: usize, cause: Cause) {
        let repeated = width == self.columns;
        let evidence = match cause {
            Cause::Cleared if is_padded(frame.text) => Evidence::Padded,
            Cause::Up(_) if trailing_blanks(frame.text) >= MIN_COLUMNS / 2 => Evidence::Padded,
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
    #[inline]
    fn wrapped_when_left(&mut self, frame: &Frame<'_>, width: usize) -> bool {
        self.gaps.find(frame.text, width);
        let (row, rest) = split_at_column(frame.text, self.columns);
        let bar_fills_row = width >= self.columns + 3
            && rest.chars().next().is_some_and(|next| next != ' ' && ends_bar(row, next));
        bar_fills_row || (self.evidence >= Evidence::Padded && self.gaps.score(self.columns) > 0)
    }

    #[inline]
    fn wrap_column(&mut self, frame: &Frame<'_>, cause: Cause) -> Option<usize> {
        let width = frame.width;
        if width < 2 * MIN_COLUMNS {
            return None;
        }
        let known = self.evidence > Evidence::None && width > self.columns;
        let is_multiple = known && width.is_multiple_of(self.columns);
        // A program that pads moves up only within its frame.
        let holds_move = matches!(cause, Cause::Up(count) if count < width / self.columns.max(1));
        if is_multiple && holds_move && self.evidence >= Evidence::Steady {
            return Some(self.columns);
        }
        self.gaps.find(frame.text, width);
        let fits = is_multiple && self.fits_again(width, cause);
        if fits && (holds_move || !matches!(cause, Cause::Up(_))) {
            return Some(self.columns);
        }
        // The program may measure an emoji or a tab otherwise than the terminal does.
        let nearly_fits = known
            && !is_multiple
            && self.evidence >= Evidence::Padded
            && (self.gaps.score(self.columns) >= Gaps::CLEAR
                || (width > self.columns + MAX_SKEW
                    && (width + MAX_SKEW) % self.columns <= 2 * MAX_SKEW
                    && is_padded(frame.text)));
        let is_unlike_above = |_: &usize| frame.above.is_none_or(|above| width_of(above) != width);
        let rival = self.best_divisor(frame, cause).filter(is_unlike_above);
        let as_before = (fits || nearly_fits).then_some(self.columns);
        if nearly_fits && self.evidence == Evidence::Wrapped {
            return rival
                .filter(|&rival| self.gaps.score(rival) > self.gaps.score(self.columns))
                .or(as_before);
        }
        rival.or(as_before)
    }

    /// Whether a line that is a multiple of the last frame's width is several rows of it.
    #[inline]
    fn fits_again(&self, width: usize, cause: Cause) -> bool {
        let score = self.gaps.score(self.columns);
        match cause {
            Cause::Up(count) if width / self.columns == count + 1 => score >= -1,
            Cause::Overwritten | Cause::UpFromBelow(_) if self.evidence < Evidence::Steady => {
                score >= Gaps::FAIR
            }
            // One row with a long padding would be that of a terminal that has been widened.
            _ if self.evidence >= Evidence::Steady => {
                score >= 0 || width > MAX_COLUMNS || !self.gaps.ends_in_blank_row(self.columns)
            }
            _ => score > 0,
        }
    }

    /// The width that the line's own padding points to.
    #[inline]
    fn best_divisor(&self, frame: &Frame<'_>, cause: Cause) -> Option<usize> {
        let width = frame.width;
        let rate = |rows: usize| {
            let (columns, score) = (width / rows, self.gaps.score(width / rows));
            let convinces = match cause {
                Cause::Up(count) if rows == count + 1 => {
                    let rows_are_full = columns >= LIKELY_COLUMNS && width >= 160 && !frame.redrawn;
                    let convinces = score > 0 || (score == 0 && rows_are_full);
                    return convinces.then_some((score + Gaps::CLEAR - 1, columns));
                }
                Cause::Up(count) if rows > count => score >= Gaps::CLEAR,
                Cause::Up(_) if width <= MAX_COLUMNS => false,
                Cause::UpFromBelow(count) if rows == count => score >= Gaps::FAIR,
                _ => self.outweighs_one_row(frame, columns, score, cause),
            };
            convinces.then_some((score, columns))
        };
        // Of equals, the widest wins.
        (width.div_ceil(MAX_COLUMNS).max(2)..=width / MIN_COLUMNS)
            .filter(|&rows| width.is_multiple_of(rows))
            .filter_map(rate)
            .max()
            .map(|(_, columns)| columns)
    }

    /// Whether a line is rows of `columns` when no move up says that it is several rows at all.
    /// It could as well be one row with a gap that happens to end in the right place.
    #[inline]
    fn outweighs_one_row(
        &self,
        frame: &Frame<'_>,
        columns: usize,
        score: i32,
        cause: Cause,
    ) -> bool {
        let edges = (frame.width / columns - 1) as i32;
        let all_clear = score >= Gaps::CLEAR * edges;
        // A row with a gap that stretches has little padding left over.
        let well_padded = trailing_blanks(frame.text) >= columns / 4;
        let is_cleared = cause == Cause::Cleared;
        match columns {
            _ if frame.width > MAX_COLUMNS => score > 0,
            40.. if well_padded && edges > 1 && score >= Gaps::FAIR * edges => true,
            LIKELY_COLUMNS.. if is_cleared && frame.width > LIKELY_MAX_COLUMNS => score > 0,
            80.. if well_padded => score >= if is_cleared { 1 } else { Gaps::FAIR },
            LIKELY_COLUMNS.. if well_padded => score >= Gaps::CLEAR,
            LIKELY_COLUMNS.. => is_cleared && frame.cursor_visible && score >= Gaps::CLEAR,
            40.. => well_padded && all_clear,
            _ => well_padded && all_clear && edges > 1,
        }
    }
}

#[inline]
fn width_of(text: &str) -> usize {
    Place::default().forward_to(usize::MAX, text).column
}

#[inline]
fn split_at_column(text: &str, column: usize) -> (&str, &str) {
    text.split_at(Place::default().forward_to(column, text).offset)
}

/// One blank may just be the space between two words.
#[inline]
fn is_padded(row: &str) -> bool {
    row.ends_with("  ")
}

/// Whether a full `row` ends its line, rather than wrapping in mid-text before `next`.
#[inline]
pub(super) fn ends_line(row: &str, next: char, redrawn: bool) -> bool {
    is_padded(row) || (redrawn && ends_bar(row, next))
}

#[inline]
fn ends_bar(row: &str, next: char) -> bool {
    !(is_bar_part(next) && row.ends_with(next)) && has_bar(row)
}

#[inline]
fn is_bar_part(character: char) -> bool {
    matches!(character, '#' | '=' | '-' | '>' | '\u{2500}'..='\u{25ff}')
}

/// Whether `text` has something like a progress bar in it.
#[inline]
pub(super) fn has_bar(text: &str) -> bool {
    text.split(|character| !is_bar_part(character)).any(|run| run.chars().nth(9).is_some())
}
