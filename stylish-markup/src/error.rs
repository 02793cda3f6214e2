use alloc::boxed::Box;
use core::fmt;

use stylish_core::ParseStyleError;
use stylish_style::region::{BadTag, MAX_DEPTH};

/// Why a string is not markup, and where.
///
/// ```
/// let error = stylish::markup::parse("one\n{(blod)}two{/}").unwrap_err();
/// assert_eq!((error.offset(), error.line(), error.column()), (6, 2, 3));
/// assert_eq!(error.to_string(), "line 2, column 3: unknown attribute `blod`; did you mean `bold`?");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    problem: Problem,
    offset: usize,
    line: usize,
    column: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    BadTag(BadTag),
    BadStyle(Box<ParseStyleError>),
    BadUrl,
    Argument,
    Placeholder,
    StrayClose,
    OpenRegion,
    TooDeep,
    RepeatedUrls,
}

impl ParseError {
    /// The error for `piece`, which is a slice of `markup`.
    pub(crate) fn new(problem: Problem, markup: &str, piece: &str) -> Self {
        let offset = piece.as_ptr().addr() - markup.as_ptr().addr();
        let lines = markup[..offset].split('\n');
        let column = lines.clone().next_back().unwrap_or_default().chars().count() + 1;
        Self { problem, offset, line: lines.count(), column }
    }

    /// How many bytes come before the mistake.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// Its line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Its character in that line, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: ", self.line, self.column)?;
        f.write_str(match &self.problem {
            Problem::BadStyle(cause) => return write!(f, "{cause}"),
            Problem::TooDeep => return write!(f, "regions nest more than {MAX_DEPTH} deep"),
            Problem::BadTag(BadTag::StrayBrace) => "unmatched `}`; write `}}` for a brace",
            Problem::BadTag(BadTag::NeverClosed) => "this `{` is never closed; write `{{` for a brace",
            Problem::BadTag(BadTag::TextAfterSlash) => "a region ends with `{/}` and nothing more",
            Problem::BadTag(BadTag::TextAfterList) => "only `}` may follow the attributes",
            Problem::BadTag(BadTag::MissingParenthesis) => "missing `)` after the attributes",
            Problem::BadUrl => r"a backslash in a URL must start a code from `\x00` to `\x7f`",
            Problem::Argument => "markup has no arguments, so no attribute can end in `$`",
            Problem::Placeholder => {
                "markup has no placeholders; open a region as in `{(bold)}`, or write `{{` for a brace"
            }
            Problem::StrayClose => "`{/}` closes no region",
            Problem::OpenRegion => "this region is never closed; end it with `{/}`",
            Problem::RepeatedUrls => "a link is too long for the number of styles inside it",
        })
    }
}

impl core::error::Error for ParseError {}
