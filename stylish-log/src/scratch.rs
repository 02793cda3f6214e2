//! Memory that each thread reuses from one record to the next.

use std::cell::Cell;

use crate::record::Record;

/// The memory of a record longer than this is not kept.
pub(crate) const KEPT_BYTES: usize = 64 * 1024;

pub(crate) struct Scratch {
    pub(crate) record: Record,
    /// The record in a user's layout.
    pub(crate) line: stylish::String,
}

thread_local! {
    static SPARE: Cell<Option<Box<Scratch>>> = const { Cell::new(None) };
}

/// The memory is taken rather than borrowed, so a record made by a value that is being formatted,
/// or while the thread ends, just gets its own.
pub(crate) fn with_scratch(work: impl FnOnce(&mut Scratch)) {
    let mut scratch = SPARE.try_with(Cell::take).ok().flatten().unwrap_or_else(|| {
        Box::new(Scratch { record: Record::new(), line: stylish::String::new() })
    });
    work(&mut scratch);
    scratch.record.spans.clear();
    let Scratch { record, line } = &*scratch;
    let values: usize = record.fields().iter().map(|field| field.value().text().len()).sum();
    if values + record.message().text().len() + line.text().len() <= KEPT_BYTES {
        let _ = SPARE.try_with(|spare| spare.set(Some(scratch)));
    }
}
