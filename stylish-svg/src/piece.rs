//! Cuts a run into pieces that are each put at their own column, so that a font's idea of how
//! wide a character is cannot move the text after it.

use unicode_segmentation::UnicodeSegmentation;

use crate::cell;
use crate::shapes::is_block;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Blanks,
    /// Several characters of one column each, spread evenly over their cells.
    Even,
    /// What a reader sees as one character.
    Single,
    /// One block element, or several of the same.
    Blocks(char),
}

#[derive(Debug, PartialEq)]
pub(crate) struct Piece<'a> {
    pub(crate) text: &'a str,
    pub(crate) columns: usize,
    pub(crate) kind: Kind,
}

pub(crate) fn pieces(mut text: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let piece = first_piece(text)?;
        text = &text[piece.text.len()..];
        Some(piece)
    })
}

fn first_piece(text: &str) -> Option<Piece<'_>> {
    let first = text.chars().next()?;
    let end = match first {
        ' ' | '\u{2500}'..='\u{259f}' => text.find(|c| c != first),
        _ => end_of_phrase(text),
    };
    let (alike, rest) = text.split_at(end.unwrap_or(text.len()));
    // A combining mark takes the character before it along.
    let alike = match (alike.char_indices().next_back(), rest.chars().next()) {
        (Some((last, _)), Some(next)) if !is_common(next) && !is_boundary(&text[last..]) => {
            &alike[..last]
        }
        _ => alike,
    };
    let alike = if first == ' ' { alike } else { alike.trim_end_matches(' ') };
    let columns = alike.chars().count();
    let kind = match columns {
        0 => {
            let text = text.graphemes(true).next()?;
            return Some(Piece { text, columns: cell::columns(text), kind: Kind::Single });
        }
        _ if first == ' ' => Kind::Blanks,
        _ if is_block(first) => Kind::Blocks(first),
        1 => Kind::Single,
        _ => Kind::Even,
    };
    Some(Piece { text: alike, columns, kind })
}

/// Where the common characters at the start of `text` end, or have a gap such as parts the columns
/// of a table. Not every renderer can stretch text, and a gap is the place to make up for that.
fn end_of_phrase(text: &str) -> Option<usize> {
    let is_gap = |at: usize| text.as_bytes()[at..].starts_with(b"  ");
    text.char_indices().find(|&(at, c)| !is_common(c) || is_gap(at)).map(|(at, _)| at)
}

/// Whether `c` takes one column and is in nearly every fixed-width font: Latin, Greek or Cyrillic.
fn is_common(c: char) -> bool {
    matches!(c, ' '..='~' | '\u{a0}'..='¬' | '®'..='ſ' | 'Α'..='ω' | 'Ѐ'..='џ')
}

/// Whether the first character of `text` is a whole grapheme.
fn is_boundary(text: &str) -> bool {
    text.graphemes(true).next().is_none_or(|first| first.chars().nth(1).is_none())
}
