//! Tells a log's format from its lines.

use crate::format::Format;
use crate::formats::{
    asciicast, azure, buildkite, cri, docker, github, gitlab, jenkins, script, teamcity, travis,
};
use crate::lines::Piece;
use crate::syntax::text::{self, BOM};

/// A log that gives no evidence in this many bytes is terminal output and nothing more.
pub(crate) const WINDOW: usize = 256 << 10;

type Test = fn(&[u8]) -> bool;

/// What only the first line can prove. Where two could match, the stricter comes first.
const FIRST_LINE: [(Format, Test); 5] = [
    (Format::Docker, docker::is_record),
    (Format::Asciicast, asciicast::may_be_header),
    (Format::Cri, cri::is_record),
    (Format::Script, script::is_header),
    (Format::Jenkins, jenkins::is_first_line),
];

/// What any line can prove.
const ANY_LINE: [(Format, Test); 7] = [
    (Format::Azure, azure::is_evidence),
    (Format::Github, github::is_evidence),
    (Format::Gitlab, gitlab::is_evidence),
    (Format::Buildkite, buildkite::is_evidence),
    (Format::Jenkins, jenkins::is_evidence),
    (Format::Travis, travis::is_evidence),
    (Format::Teamcity, teamcity::is_evidence),
];

/// What the first two lines can prove. The second counts because `tail -c` cuts the first.
const EARLY_LINE: [(Format, Test); 2] =
    [(Format::Github, github::is_stamped), (Format::Jenkins, jenkins::is_stamped)];

/// The format that this line is evidence of.
pub(crate) fn evidence(piece: Piece<'_>) -> Option<Format> {
    let find = |tests: &[(Format, Test)], last_line: u64| {
        let tests = if piece.starts_line && piece.line <= last_line { tests } else { &[] };
        tests.iter().find(|(_, test)| test(piece.text)).map(|&(format, _)| format)
    };
    find(&FIRST_LINE, 1).or_else(|| find(&ANY_LINE, u64::MAX)).or_else(|| find(&EARLY_LINE, 2))
}

/// How the lines start that must be read whole. `0` stands for any digit.
const LINE_STARTS: [&[u8]; 14] = [
    BOM,
    b"{",
    b"[0",
    b"0000-00-00T",
    b"##",
    b"::",
    b"[Pipeline]",
    b"\x1b_bk;",
    b"\x1b[0K",
    b"section_",
    b"travis_",
    b"Script ",
    b"Started by ",
    b"~~~ ",
];

/// How much of an `unfinished` line can be shown now without the risk of misreading it.
pub(crate) fn safe_len(unfinished: &[u8]) -> usize {
    let may_be_markup = LINE_STARTS.iter().any(|start| text::agrees(unfinished, start))
        || text::ends_in_escape(unfinished)
        || jenkins::may_hold_note(unfinished);
    if !may_be_markup {
        return unfinished.len();
    }
    // The finished frames of a progress bar. A return at the very end may be half a line end.
    let before_last = &unfinished[..unfinished.len().saturating_sub(1)];
    memchr::memrchr(b'\r', before_last).map_or(0, |at| at + 1)
}
