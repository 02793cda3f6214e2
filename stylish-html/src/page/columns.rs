//! Keeps the columns of Hebrew or Arabic text in the order that a terminal gives them.
//!
//! A browser reverses a whole stretch of such words, gaps and numbers included. A left-to-right
//! mark in each gap ends the stretch, so each column still reads from the right but stays in place.

use std::vec::Vec;

/// `lines.css` draws the mark, so that it is not copied with the text.
pub(super) const MARK: &str = "<span class=\"ltr\"></span>";

/// Where `text` has a gap between columns after right-to-left letters, from `start` on, last first.
pub(super) fn gaps(text: &[u8], start: usize) -> Vec<usize> {
    if text[start..].is_ascii() {
        return Vec::new();
    }
    let (mut gaps, mut is_after_letter) = (Vec::new(), false);
    for at in start..text.len() {
        match text[at..] {
            // U+0580 to U+08FF, and the presentation forms from U+FB00 to U+FEFF.
            [0xd6..=0xdf, ..] | [0xe0, 0xa0..=0xa3, ..] | [0xef, 0xac..=0xbb, ..] => {
                is_after_letter = true;
            }
            // Two blanks, a bar, or a character for drawing boxes. Browsers know of tabs already.
            [b' ', b' ', ..] | [b'|', ..] | [0xe2, 0x94 | 0x95, ..] if is_after_letter => {
                gaps.push(at);
                is_after_letter = false;
            }
            _ => {}
        }
    }
    gaps.reverse();
    gaps
}
