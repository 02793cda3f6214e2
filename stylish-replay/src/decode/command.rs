//! The controls that move the cursor or change the screen, by xterm's *Control Sequences*.

use crate::read_sgr::Params;

/// No count or column in a control sequence goes further than this.
pub(crate) const MAX_COUNT: usize = 1024;

/// Counts are at least 1, and positions start at 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Command {
    Return,
    Backspace,
    Up(usize),
    Down(usize),
    Left(usize),
    Right(usize),
    PreviousLine(usize),
    NextLine(usize),
    ToColumn(usize),
    ToRow(usize),
    To {
        row: usize,
        column: usize,
    },
    TabForward(usize),
    TabBack(usize),
    /// Down one row, scrolling if need be.
    Index,
    /// Up one row, scrolling if need be.
    ReverseIndex,
    SaveCursor,
    RestoreCursor,
    EraseLine(Extent),
    EraseScreen(Extent),
    EraseChars(usize),
    InsertChars(usize),
    DeleteChars(usize),
    InsertLines(usize),
    DeleteLines(usize),
    ScrollUp(usize),
    ScrollDown(usize),
    /// Scroll only the rows `first..=last`; without `last`, those down to the bottom.
    ScrollRegion {
        first: usize,
        last: Option<usize>,
    },
    /// Print the previous character again.
    Repeat(usize),
    Set(Mode, bool),
    Reset,
}

/// Which part to erase. Each includes the cursor's own cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Extent {
    FromCursor,
    ToCursor,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Insert,
    AutoWrap,
    CursorVisible,
    AlternateScreen,
    /// Line editors turn this on while they read a line.
    BracketedPaste,
}

impl Command {
    /// The meaning of `ESC [ params action`.
    #[inline]
    pub(super) fn from_csi(mut params: Params<'_>, action: u8) -> Option<Self> {
        let first = usize::from(params.next().unwrap_or(0));
        let second = usize::from(params.next().unwrap_or(0));
        let count = first.clamp(1, MAX_COUNT);
        let position = |number: usize| number.clamp(1, MAX_COUNT) - 1;
        let extent = [Extent::FromCursor, Extent::ToCursor, Extent::All].get(first).copied();
        Some(match action {
            b'@' => Self::InsertChars(count),
            b'A' => Self::Up(count),
            b'B' | b'e' => Self::Down(count),
            b'C' | b'a' => Self::Right(count),
            b'D' => Self::Left(count),
            b'E' => Self::NextLine(count),
            b'F' => Self::PreviousLine(count),
            b'G' | b'`' => Self::ToColumn(position(first)),
            b'H' | b'f' => Self::To { row: position(first), column: position(second) },
            b'I' => Self::TabForward(count),
            b'J' => Self::EraseScreen(extent?),
            b'K' => Self::EraseLine(extent?),
            b'L' => Self::InsertLines(count),
            b'M' => Self::DeleteLines(count),
            b'P' => Self::DeleteChars(count),
            b'S' => Self::ScrollUp(count),
            // With more numbers, this one starts mouse tracking.
            b'T' if second == 0 => Self::ScrollDown(count),
            b'X' => Self::EraseChars(count),
            b'Z' => Self::TabBack(count),
            b'b' => Self::Repeat(count),
            b'd' => Self::ToRow(position(first)),
            b'h' | b'l' if first == 4 => Self::Set(Mode::Insert, action == b'h'),
            b'r' => Self::ScrollRegion { first: position(first), last: second.checked_sub(1) },
            b's' if first == 0 => Self::SaveCursor,
            b'u' => Self::RestoreCursor,
            _ => return None,
        })
    }

    /// The meaning of `ESC [ ? mode h` (on) or `ESC [ ? mode l` (off).
    #[inline]
    pub(super) fn from_private_mode(mode: u16, on: bool) -> Option<Self> {
        Some(match mode {
            7 => Self::Set(Mode::AutoWrap, on),
            25 => Self::Set(Mode::CursorVisible, on),
            47 | 1047 | 1049 => Self::Set(Mode::AlternateScreen, on),
            1048 if on => Self::SaveCursor,
            1048 => Self::RestoreCursor,
            2004 => Self::Set(Mode::BracketedPaste, on),
            _ => return None,
        })
    }

    /// The meaning of `ESC action`.
    #[inline]
    pub(super) fn from_escape(action: u8) -> Option<Self> {
        Some(match action {
            b'7' => Self::SaveCursor,
            b'8' => Self::RestoreCursor,
            b'D' => Self::Index,
            b'M' => Self::ReverseIndex,
            b'c' => Self::Reset,
            _ => return None,
        })
    }
}
