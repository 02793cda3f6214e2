//! Bounds the empty rows that moves of the cursor make, since a few bytes can skip hundreds.

/// This many skipped rows are all written.
const FREE_ROWS: usize = 10_000;
/// After those, a run of skipped rows is cut to this length.
const SHORT_RUN: usize = 2;

#[derive(Debug, Default)]
pub(super) struct SkippedRows {
    total: usize,
    run: usize,
}

impl SkippedRows {
    /// Counts the next row, and returns whether it is to be written.
    #[inline]
    pub(super) fn keeps(&mut self, is_skipped: bool) -> bool {
        if !is_skipped {
            self.run = 0;
            return true;
        }
        self.total = self.total.saturating_add(1);
        self.run = self.run.saturating_add(1);
        self.total <= FREE_ROWS || self.run <= SHORT_RUN
    }
}
