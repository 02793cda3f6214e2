//! The VT100 line-drawing characters, which curses programs still use.

/// What `_` to `~` show in the DEC Special Graphics set.
const LINE_DRAWING: [char; 32] = [
    ' ', '◆', '▒', '␉', '␌', '␍', '␊', '°', '±', '␤', '␋', '┘', '┐', '┌', '└', '┼', '⎺', '⎻', '─',
    '⎼', '⎽', '├', '┤', '┴', '┬', '│', '≤', '≥', 'π', '≠', '£', '·',
];

/// Which of the character sets G0 and G1 draw lines, and which is in use.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Charsets {
    pub(super) g0_draws: bool,
    pub(super) g1_draws: bool,
    pub(super) shifted_out: bool,
}

impl Charsets {
    #[inline]
    pub(super) fn draws_lines(self) -> bool {
        if self.shifted_out { self.g1_draws } else { self.g0_draws }
    }
}

pub(super) fn line_drawing(letter: char) -> char {
    match letter {
        '_'..='~' => LINE_DRAWING[letter as usize - '_' as usize],
        _ => letter,
    }
}
