//! The list in parentheses: the style grammar, and attributes that take an argument.

use stylish_style::{Color, ParseStyleError, StyleDiff};

use super::cursor::Cursor;
use super::syntax::{Attribute, Key};

pub(super) fn parse(list: &str) -> Result<Vec<Attribute<'_>>, String> {
    let mut attributes = Vec::new();
    for item in list.trim().split_inclusive(',') {
        if let Some(attribute) = with_argument(item.trim_end_matches(',').trim())? {
            attributes.push(attribute);
            continue;
        }
        let diff = item.parse::<StyleDiff>().map_err(|error| explain(item, &error))?;
        match attributes.last_mut() {
            Some(Attribute::Literal(earlier)) => *earlier = earlier.then(diff),
            _ => attributes.push(Attribute::Literal(diff)),
        }
    }
    Ok(attributes)
}

/// The message for `error`, with a hint if `item` may only lack its `$`.
fn explain(item: &str, error: &ParseStyleError) -> String {
    let piece = error.piece();
    let is_name = piece.starts_with(char::is_alphabetic);
    let is_path = piece.contains(['.', ':']) || !piece.contains(char::is_lowercase);
    match item.split_once('=').map(|(key, _)| key.trim()) {
        Some("fg" | "bg" | "ul") if is_name && error.suggestion().is_none() => {
            format!("{error}, or `{piece}$` for an argument")
        }
        None if is_name && is_path => {
            format!("unknown attribute `{piece}`; did you mean the role `{piece}$`?")
        }
        _ => error.to_string(),
    }
}

/// `key=argument$` or `role$`, or `None` for an attribute of the style grammar.
fn with_argument(item: &str) -> Result<Option<Attribute<'_>>, String> {
    let is_role = item.ends_with('$') && !item.contains('=');
    let (name, value) =
        item.split_once('=').unwrap_or(if is_role { ("", item) } else { (item, "") });
    let (name, argument) = (name.trim(), value.trim().strip_suffix('$'));
    let key = match (name, argument) {
        ("style" | "link", None) => {
            return Err(format!("`{name}` takes an argument, as in `{name}=name$` or `{name}=1$`"));
        }
        (_, None) => return Ok(None),
        _ if is_role => Key::Role,
        ("fg", _) => Key::Foreground,
        ("bg", _) => Key::Background,
        ("ul", _) => Key::UnderlineColor,
        ("style", _) => Key::Restyle,
        ("link", _) => Key::Link,
        _ => {
            return Err(format!(
                "`{name}` cannot take an argument; only `fg`, `bg`, `ul`, `style` and `link` can"
            ));
        }
    };
    let mut cursor = Cursor(argument.unwrap_or_default());
    match cursor.path()? {
        Some(path) if cursor.0.is_empty() => Ok(Some(Attribute::Argument(key, path))),
        Some(_) if is_role || cursor.0.starts_with(['(', '[']) => Err(format!(
            "expected a name or a path such as `theme.error` before `$` in `{item}`; give an \
             expression a name among the arguments"
        )),
        _ => Err(format!("expected the name or number of an argument before `$` in `{item}`")),
    }
}

/// Whether `list` is made of nothing but what attributes are made of.
pub(super) fn has_shape_of_list(list: &str) -> bool {
    let has_shape = |item: &str| {
        let signs = if item.trim_end().ends_with('$') { "_=#$ .:" } else { "_=#$ " };
        item.chars().all(|c| c.is_alphanumeric() || signs.contains(c))
    };
    !list.trim().is_empty() && list.split(',').all(has_shape)
}

/// Whether `list`, though it may not parse, reads like an attempt at attributes.
pub(super) fn seems_meant(list: &str) -> bool {
    list.split(',').map(str::trim).filter(|item| item.starts_with(char::is_lowercase)).any(|item| {
        item.contains('=')
            || matches!(item, "fg" | "bg" | "ul")
            || item.parse::<Color>().is_ok()
            || item.split(' ').next().is_some_and(|word| word.parse::<StyleDiff>().is_ok())
            || item.parse::<StyleDiff>().map_or_else(|error| error.suggestion().is_some(), |_| true)
    })
}
