//! Markers that hide from a terminal behind a return and an erase, as GitLab's and Travis's do.

use memchr::memmem::Finder;

use crate::output::Out;

const MAX_MARKER: usize = 1024;

pub(super) struct Found<'a, M> {
    before: &'a [u8],
    marker: &'a [u8],
    meaning: M,
    /// What follows the marker's return.
    after: &'a [u8],
}

/// The first marker in `text`. It begins with what `start` finds, and `parse` must accept it.
pub(super) fn find<'a, M>(
    text: &'a [u8],
    start: &Finder<'_>,
    parse: impl Fn(&'a [u8]) -> Option<M>,
) -> Option<Found<'a, M>> {
    start.find_iter(text).find_map(|at| {
        let (before, rest) = text.split_at(at);
        let len = memchr::memchr(b'\r', &rest[..rest.len().min(MAX_MARKER)])?;
        let (marker, after) = (&rest[..len], &rest[len + 1..]);
        Some(Found { before, marker, meaning: parse(marker)?, after })
    })
}

/// Writes `text` up to its last marker, calls `act` for each, and returns the rest.
pub(super) fn read<'a, M>(
    mut text: &'a [u8],
    start: &Finder<'_>,
    parse: impl Fn(&'a [u8]) -> Option<M>,
    act: impl Fn(M, &mut Out<'_>),
    out: &mut Out<'_>,
) -> &'a [u8] {
    while let Some(Found { before, marker, meaning, after }) = find(text, start, &parse) {
        out.text(before);
        out.erased_marker(marker);
        act(meaning, out);
        text = after;
    }
    text
}
