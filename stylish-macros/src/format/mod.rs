//! Parses a format string. Nothing here touches the compiler, so it can be tested and fuzzed.

mod attributes;
mod placeholder;

use std::fmt::Alignment;

use stylish_core::StyleDiff;

use placeholder::Cursor;

#[derive(Debug, Default)]
pub(crate) struct Format<'a> {
    /// Each placeholder with the text before it.
    pub(crate) fields: Vec<(String, Placeholder<'a>)>,
    pub(crate) tail: String,
}

#[derive(Debug, Default)]
pub(crate) struct Placeholder<'a> {
    /// All of it as written, for messages.
    pub(crate) source: &'a str,
    pub(crate) argument: Reference<'a>,
    pub(crate) fill: Option<char>,
    pub(crate) align: Option<Alignment>,
    pub(crate) sign: Option<char>,
    pub(crate) alternate: bool,
    pub(crate) zero: bool,
    pub(crate) width: Option<Count<'a>>,
    pub(crate) precision: Option<Count<'a>>,
    pub(crate) attributes: Vec<Attribute<'a>>,
    pub(crate) kind: Kind,
}

/// Which argument is meant.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Reference<'a> {
    #[default]
    Next,
    Index(usize),
    Name(&'a str),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Count<'a> {
    Literal(u16),
    Argument(Reference<'a>),
}

#[derive(Debug)]
pub(crate) enum Attribute<'a> {
    /// A run of attributes that take no argument.
    Literal(StyleDiff),
    Argument(Key, Reference<'a>),
}

/// The attributes that can take an argument.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Key {
    Foreground,
    Background,
    UnderlineColor,
    Restyle,
    Link,
}

/// The trait that formats the argument.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Kind {
    #[default]
    Display,
    Stylish,
    Debug,
    DebugLowerHex,
    DebugUpperHex,
    LowerHex,
    UpperHex,
    Octal,
    Binary,
    LowerExp,
    UpperExp,
    Pointer,
}

/// Parses `text`, or says what is wrong with it.
pub(crate) fn parse(mut text: &str) -> Result<Format<'_>, String> {
    let mut format = Format::default();
    while let Some(at) = text.find(['{', '}', '<']) {
        format.tail.push_str(&text[..at]);
        text = &text[at..];
        let (piece, len) = if text.starts_with('<') { angle(text)? } else { brace(text)? };
        match piece {
            Piece::Text(literal) => format.tail.push_str(literal),
            Piece::Placeholder(placeholder) => {
                let placeholder = Placeholder { source: &text[..len], ..placeholder };
                format.fields.push((std::mem::take(&mut format.tail), placeholder));
            }
        }
        text = &text[len..];
    }
    format.tail.push_str(text);
    Ok(format)
}

enum Piece<'a> {
    Text(&'a str),
    Placeholder(Placeholder<'a>),
}

/// What starts with the brace at the start of `text`, and its length.
fn brace(text: &str) -> Result<(Piece<'_>, usize), String> {
    if text.starts_with("{{") || text.starts_with("}}") {
        return Ok((Piece::Text(&text[..1]), 2));
    } else if text.starts_with('}') {
        return Err("unmatched `}` in the format string; write `}}` for a brace".into());
    }
    let Some(end) = text.find('}') else {
        return Err(format!("`{}` is never closed; write `{{{{` for a brace", excerpt(text)));
    };
    let in_context = |problem| format!("{problem} in `{}`", excerpt(&text[..=end]));
    let mut cursor = Cursor(&text[1..]);
    let (mut placeholder, list) = cursor.placeholder().map_err(in_context)?;
    cursor.skip_spaces();
    if !cursor.eat('}') {
        let hint = match cursor.0.chars().next() {
            Some('(') if list.is_none() && !text[..text.len() - cursor.0.len()].contains(':') => {
                "attributes follow a colon, as in `{:(bold)}`"
            }
            Some('(') if list.is_none() => "attributes go before the type, as in `{:(bold)?}`",
            _ if list.is_some() => "only the type may follow the attributes, as in `{:>8(bold)?}`",
            Some('.' | '[') => "a placeholder holds a name or a number, not an expression",
            _ => "write `{{` for a brace",
        };
        let found = cursor.0.chars().next().unwrap_or('}').escape_debug();
        return Err(format!("{}; {hint}", in_context(format!("unexpected `{found}`"))));
    }
    placeholder.attributes = attributes::parse(list.unwrap_or_default())?;
    Ok((Piece::Placeholder(placeholder), text.len() - cursor.0.len()))
}

/// What starts with the `<` at the start of `text`, and its length.
fn angle(text: &str) -> Result<(Piece<'_>, usize), String> {
    if let Some((_, len)) = angle_placeholder(&text[1..])
        && text[1 + len..].starts_with('>')
    {
        return Ok((Piece::Text(&text[1..=len]), len + 2));
    }
    match angle_placeholder(text) {
        Some((placeholder, len)) => Ok((Piece::Placeholder(placeholder?), len)),
        None => Ok((Piece::Text("<"), 1)),
    }
}

/// The placeholder that `text` starts with, right or wrong, and its length. `None` if it is text.
fn angle_placeholder(text: &str) -> Option<(Result<Placeholder<'_>, String>, usize)> {
    let mut cursor = Cursor(text.strip_prefix('<')?);
    let (placeholder, Some(list)) = cursor.placeholder().ok()? else { return None };
    let len = text.len() - cursor.0.strip_prefix('>')?.len();
    let head = &text[..text[..len].rfind('(')?];
    let is_whole = !head.contains(['{', '}']) && !head.starts_with("< ") && !head.contains(" :");
    if !is_whole || !attributes::has_shape_of_list(list) {
        return None;
    }
    match attributes::parse(list) {
        Ok(attributes) => Some((Ok(Placeholder { attributes, ..placeholder }), len)),
        // `<T:(Clone)>` is likelier to be text than a mistake.
        Err(_)
            if matches!(placeholder.argument, Reference::Name(_))
                && !attributes::seems_meant(list) =>
        {
            None
        }
        Err(problem) => Some((Err(problem), len)),
    }
}

/// The start of `text`, fit to quote.
fn excerpt(text: &str) -> String {
    const LIMIT: usize = 40;
    let shown = text.chars().take(LIMIT).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(LIMIT).map(|_| '…')).collect()
}
