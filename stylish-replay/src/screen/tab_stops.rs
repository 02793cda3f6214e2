use crate::cells::{TAB_STOP, next_tab_stop};
use crate::interpret::command::MAX_COUNT;

/// The columns where a tab stops, in order, once a program has changed any.
#[derive(Debug, Default)]
pub(super) struct TabStops(Option<Vec<usize>>);

impl TabStops {
    pub(super) fn are_usual(&self) -> bool {
        self.0.is_none()
    }

    pub(super) fn after(&self, column: usize) -> Option<usize> {
        let Some(stops) = &self.0 else { return Some(next_tab_stop(column)) };
        stops.get(stops.partition_point(|&stop| stop <= column)).copied()
    }

    pub(super) fn before(&self, column: usize) -> Option<usize> {
        let Some(stops) = &self.0 else {
            return Some(column.checked_sub(1)? / TAB_STOP * TAB_STOP);
        };
        stops[..stops.partition_point(|&stop| stop < column)].last().copied()
    }

    pub(super) fn set(&mut self, column: usize, is_stop: bool) {
        let stops = self.0.get_or_insert_with(|| (0..MAX_COUNT).step_by(TAB_STOP).collect());
        match stops.binary_search(&column) {
            Ok(index) if !is_stop => drop(stops.remove(index)),
            Err(index) if is_stop && column < MAX_COUNT => stops.insert(index, column),
            _ => {}
        }
    }

    pub(super) fn clear(&mut self) {
        self.0 = Some(Vec::new());
    }
}
