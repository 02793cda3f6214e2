//! A short cut for progress bars, which overwrite a row from its start and nearly always to its
//! end. The old text is set aside, so that the new text is appended rather than spliced in.

use core::mem;

use super::{Column, Screen};

impl Screen {
    /// Call before printing.
    #[inline]
    pub(super) fn cover_row(&mut self) {
        let at_start = matches!(self.column, Column::Returned | Column::Start);
        if at_start && self.columns.is_none() && !self.modes.insert && !self.row().is_empty() {
            self.spare_row.reset();
            self.window[self.line].swap_text(&mut self.spare_row);
            self.row().redrawn = true;
            self.column = Column::Covering;
        }
    }

    /// Call before anything but printing.
    #[inline]
    pub(super) fn uncover_row(&mut self) {
        if self.column == Column::Covering {
            self.column = Column::End;
            let row = &mut self.window[self.line];
            // A tab skips over text without hiding it.
            let has_tab = memchr::memchr(b'\t', row.text().as_bytes()).is_some();
            if has_tab || self.spare_row.seek(row.width()).offset < self.spare_row.text().len() {
                self.overwrite_covered();
            }
        }
    }

    #[inline]
    fn overwrite_covered(&mut self) {
        let mut new = mem::take(&mut self.spare_row);
        self.row().swap_text(&mut new);
        self.column = Column::At(0);
        for (run, pen) in new.runs().starting_at(0) {
            self.print_wrapping(&new.text()[run], pen, usize::MAX);
        }
        self.spare_row = new;
    }
}
