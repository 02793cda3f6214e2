//! Writing rows before they leave the window, for a reader who follows a live log.
//!
//! No row in the window is certain to be final, so each waits as long as it seems likely to be
//! redrawn. One that changes after all is written again.

use super::Screen;
use crate::replay::width::has_bar;
use crate::replay::window::Line;

/// How many ticks an ordinary line waits.
const ORDINARY_TICKS: u8 = 3;
/// How many ticks a line waits that may be the first frame of a progress display.
const PROGRESS_TICKS: u8 = 15;
/// How many ticks after its last frame a progress display counts as finished.
const REDRAW_TICKS: u8 = 25;

/// What is known about recent moves up.
#[derive(Debug, Default)]
pub(super) struct Redraws {
    /// Where the latest move ended.
    top: Line,
    /// The furthest that a move ended from the last row.
    reach: Line,
    ticks_left: u8,
}

impl Redraws {
    #[inline]
    pub(super) fn moved_up(&mut self, line: Line, last: Line) {
        *self = Self { top: line, reach: self.reach.max(last - line), ticks_left: REDRAW_TICKS };
    }

    /// The first row that the next frame may replace.
    #[inline]
    fn tick(&mut self, last: Line) -> Option<Line> {
        self.ticks_left = self.ticks_left.saturating_sub(1);
        if self.ticks_left == 0 {
            self.reach = 0;
            return None;
        }
        Some(self.top.min(last.saturating_sub(self.reach)))
    }
}

impl Screen {
    pub(in crate::replay) fn tick(&mut self) {
        let waiting = self.window.first_unwritten()..self.line;
        let held = self.redraws.tick(self.window.last()).into_iter().chain(self.first_painted());
        let mut end = held.fold(waiting.end, Line::min);
        for line in waiting {
            let row = &mut self.window[line];
            row.age = row.age.saturating_add(1);
            let may_be_frame = !self.modes.cursor_visible || looks_like_progress(row.text());
            if row.age < if may_be_frame { PROGRESS_TICKS } else { ORDINARY_TICKS } {
                end = end.min(line);
            }
        }
        self.window.write_before(end);
    }
}

#[inline]
fn looks_like_progress(text: &str) -> bool {
    let is_spinner = |character| matches!(character, '\u{2800}'..='\u{28ff}');
    let is_percentage = |pair: &[u8]| matches!(pair, [b'0'..=b'9', b'%']);
    text.as_bytes().windows(2).any(is_percentage) || text.contains(is_spinner) || has_bar(text)
}
