//! Cuts a format string into text, placeholders and regions.

use std::mem::{replace, take};

use stylish_style::region::{BadTag, MAX_DEPTH, Tag, read_tag};

use super::attributes;
use super::cursor::Cursor;
use super::syntax::{Attribute, Field, Format, Placeholder, Reference, Region};

/// Parses `text`, or says what is wrong with it.
pub(crate) fn parse(mut text: &str) -> Result<Format<'_>, String> {
    let mut format = Format::default();
    // For each open region: its tag, its attributes, and what came before it.
    let mut open = Vec::new();
    while let Some(at) = text.find(['{', '}', '<']) {
        format.tail.push_str(&text[..at]);
        text = &text[at..];
        let (piece, len) = if text.starts_with('<') { angle(text)? } else { brace(text)? };
        let source;
        (source, text) = text.split_at(len);
        let field = match piece {
            Piece::Text(literal) => {
                format.tail.push_str(literal);
                continue;
            }
            Piece::Open(_) if open.len() == MAX_DEPTH => {
                return Err(format!("regions nest more than {MAX_DEPTH} deep"));
            }
            Piece::Open(attributes) => {
                open.push((source, attributes, take(&mut format)));
                continue;
            }
            Piece::Close => {
                let (source, attributes, outer) = open.pop().ok_or(STRAY_CLOSE)?;
                Field::Region(Region { source, attributes, inside: replace(&mut format, outer) })
            }
            Piece::Placeholder(placeholder) => {
                Field::Placeholder(Placeholder { source, ..placeholder })
            }
        };
        format.fields.push((take(&mut format.tail), field));
    }
    if let Some((source, ..)) = open.last() {
        return Err(format!(
            "the region `{}` is never closed; end it with `{{/}}`, or for a placeholder put a \
             colon before the attributes",
            excerpt(source)
        ));
    }
    format.tail.push_str(text);
    Ok(format)
}

const STRAY_CLOSE: &str = "`{/}` closes no region; open one with attributes, as in `{(bold)}`";

enum Piece<'a> {
    Text(&'a str),
    Placeholder(Placeholder<'a>),
    Open(Vec<Attribute<'a>>),
    Close,
}

/// What starts with the brace at the start of `text`, and its length.
fn brace(text: &str) -> Result<(Piece<'_>, usize), String> {
    let (tag, source) = read_tag(text);
    let piece = match tag.map_err(|bad| explain(bad, &excerpt(source)))? {
        Tag::Text(brace) => Piece::Text(brace),
        Tag::Open(list) => Piece::Open(attributes::parse(list)?),
        Tag::Close => Piece::Close,
        Tag::Other => return placeholder(text, source),
    };
    Ok((piece, source.len()))
}

/// The placeholder that `text` starts with, and its length. `source` is up to the first `}`.
fn placeholder<'a>(text: &'a str, source: &str) -> Result<(Piece<'a>, usize), String> {
    let in_context = |problem| format!("{problem} in `{}`", excerpt(source));
    let mut cursor = Cursor(&text[1..]);
    let (mut placeholder, list) = cursor.placeholder().map_err(in_context)?;
    cursor.skip_spaces();
    if !cursor.eat('}') {
        let hint = match cursor.0.chars().next() {
            Some('(') if list.is_none() && !text[..text.len() - cursor.0.len()].contains(':') => {
                "attributes follow a colon, as in `{:(bold)}`"
            }
            Some('(') if list.is_none() => "attributes go before the type, as in `{:(bold)?}`",
            Some('0'..='9' | '<' | '^' | '>' | '.' | '+' | '#') if list.is_some() => {
                "the width and the other flags come before the attributes, as in `{:>5(fg=red)}`"
            }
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

fn explain(bad: BadTag, quoted: &str) -> String {
    match bad {
        BadTag::StrayBrace => "unmatched `}` in the format string; write `}}` for a brace".into(),
        BadTag::NeverClosed => format!("`{quoted}` is never closed; write `{{{{` for a brace"),
        BadTag::TextAfterSlash => {
            format!("`{quoted}` is not a tag; `{{/}}` closes the innermost region")
        }
        BadTag::TextAfterList => format!(
            "only attributes can open a region, in `{quoted}`; in a placeholder they follow a \
             colon, as in `{{name:(bold)}}`"
        ),
        BadTag::MissingParenthesis => format!("missing `)` after the attributes in `{quoted}`"),
    }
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
