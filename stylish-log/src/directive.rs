//! The grammar of `RUST_LOG`, as `env_logger` and `tracing-subscriber` read it.

use std::error::Error;
use std::fmt;

use log::LevelFilter;

/// Records of `level` or more severe are wanted from the targets that start with `target`.
pub(crate) struct Directive<'a> {
    pub(crate) target: Option<&'a str>,
    pub(crate) level: LevelFilter,
}

/// Why a string is not a [`Filter`](crate::Filter). The message quotes the piece.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseFilterError {
    directive: String,
    problem: String,
}

impl ParseFilterError {
    pub(crate) fn new(directive: &str, problem: impl fmt::Display) -> Self {
        Self { directive: directive.to_owned(), problem: problem.to_string() }
    }
}

impl fmt::Display for ParseFilterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "invalid log directive '{}': {}", self.directive, self.problem)
    }
}

impl Error for ParseFilterError {}

/// The directives in `text`, and the `/text` at its end that a message must have.
pub(crate) fn split(text: &str) -> (Vec<&str>, Option<&str>) {
    let (directives, pattern) = match text.find(outside_brackets('/')) {
        Some(slash) => (&text[..slash], Some(&text[slash..])),
        None => (text, None),
    };
    let directives = directives.split(outside_brackets(',')).map(str::trim);
    (directives.filter(|directive| !directive.is_empty()).collect(), pattern)
}

/// Finds `wanted`, but not in the `[span{field=value}]` of one of tracing's directives.
fn outside_brackets(wanted: char) -> impl FnMut(char) -> bool {
    let mut depth = 0_usize;
    move |c| {
        depth = (depth + usize::from(c == '[')).saturating_sub(usize::from(c == ']'));
        c == wanted && depth == 0
    }
}

pub(crate) fn parse(text: &str) -> Result<Directive<'_>, ParseFilterError> {
    if text.contains('[') {
        let problem = "to filter by spans or fields, use tracing-subscriber's EnvFilter";
        return Err(ParseFilterError::new(text, problem));
    }
    if let Some(level) = parse_level(text) {
        return Ok(Directive { target: None, level });
    }
    let (target, level) = text.split_once('=').unwrap_or((text, ""));
    // Taken for a target, each of these would match nothing, and so silence everything.
    if let Some(stray) = target.chars().find(|c| "]{}*;\"'".contains(*c)) {
        return Err(ParseFilterError::new(text, format_args!("a target has no {stray} in it")));
    }
    if text.parse::<usize>().is_ok() {
        return Err(ParseFilterError::new(text, "levels go from 0 to 5"));
    }
    let level = match level.trim() {
        "" => LevelFilter::Trace,
        name => parse_level(name)
            .ok_or_else(|| ParseFilterError::new(text, format_args!("'{name}' is not a level")))?,
    };
    Ok(Directive { target: Some(target.trim()), level })
}

/// A name, or a number from 0 for off to 5 for trace.
fn parse_level(text: &str) -> Option<LevelFilter> {
    text.parse().ok().or_else(|| LevelFilter::iter().nth(text.parse().ok()?))
}
