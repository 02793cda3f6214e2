//! Where a line may break, and where it does.

use alloc::vec::Vec;

use super::measure::{Line, Piece};

/// Text with no place to break inside it, and the blanks after it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Word {
    pub(super) text: Piece,
    blanks: Piece,
}

/// The words of `line`. If it starts with blanks, the first word has no text.
///
/// A line may break after any blank, and next to a character outside ASCII wherever Unicode's rules
/// allow. Within ASCII those rules would part `--color` and `src/main.rs`, and join `ls /a /b`.
pub(super) fn words(line: Line<'_>) -> impl Iterator<Item = Word> {
    let mut allowed = unicode_linebreak::linebreaks(line.text).map(|(at, _)| at).peekable();
    let mut is_allowed = move |at: usize| {
        if line.text.as_bytes()[at - 1..=at].is_ascii() {
            return false;
        }
        while allowed.next_if(|&earlier| earlier < at).is_some() {}
        allowed.peek() == Some(&at)
    };
    let is_blank =
        move |piece: Piece| piece.end - piece.start == 1 && line.first_byte(piece) == b' ';

    let mut graphemes = line.graphemes();
    let mut next = graphemes.next();
    core::iter::from_fn(move || {
        let mut text = Piece::empty_at(next?.start);
        while let Some(grapheme) = next
            && !is_blank(grapheme)
            && (text.is_empty() || !is_allowed(grapheme.start - line.start))
        {
            text = text.join(grapheme);
            next = graphemes.next();
        }
        let mut blanks = Piece::empty_at(text.end);
        while let Some(blank) = next
            && is_blank(blank)
        {
            blanks = blanks.join(blank);
            next = graphemes.next();
        }
        Some(Word { text, blanks })
    })
}

/// Breaks `line` into one row or more, each as full as can be, without the blanks at the breaks.
///
/// The first row has `room` columns and the others `later_room`. A row is wider only where a
/// single grapheme is.
pub(super) fn rows(line: Line<'_>, mut room: usize, later_room: usize) -> Vec<Piece> {
    let mut rows = Vec::new();
    let mut row = Piece::empty_at(line.start);
    let mut blanks = row;
    for word in words(line) {
        let longer = row.join(blanks).join(word.text);
        blanks = word.blanks;
        if longer.width <= room {
            row = longer;
            continue;
        }
        if !row.is_empty() {
            rows.push(row);
            room = later_room;
        }
        row = Piece::empty_at(word.text.start);
        for grapheme in line.part(word.text).graphemes() {
            if row.width > 0 && grapheme.width > 0 && row.width + grapheme.width > room {
                rows.push(row);
                room = later_room;
                row = Piece::empty_at(grapheme.start);
            }
            row = row.join(grapheme);
        }
    }
    let kept = blanks.width.min(room.saturating_sub(row.width));
    rows.push(row.join(Piece { end: blanks.start + kept, width: kept, ..blanks }));
    rows
}
