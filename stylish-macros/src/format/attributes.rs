//! The list in parentheses: the style grammar, and attributes that take an argument.

use stylish_style::{Color, StyleDiff};

use super::cursor::Cursor;
use super::syntax::{Attribute, Key, Reference};

pub(super) fn parse(list: &str) -> Result<Vec<Attribute<'_>>, String> {
    let mut attributes = Vec::new();
    for item in list.trim().split_inclusive(',') {
        if let Some(attribute) = with_argument(item.trim_end_matches(',').trim())? {
            attributes.push(attribute);
            continue;
        }
        let diff = item.parse::<StyleDiff>().map_err(|error| {
            let piece = error.piece();
            let may_be_argument = error.suggestion().is_none()
                && piece.starts_with(char::is_alphabetic)
                && matches!(item.split_once('='), Some((key, _)) if matches!(key.trim(), "fg" | "bg" | "ul"));
            if may_be_argument { format!("{error}, or `{piece}$` for an argument") } else { error.to_string() }
        })?;
        match attributes.last_mut() {
            Some(Attribute::Literal(earlier)) => *earlier = earlier.then(diff),
            _ => attributes.push(Attribute::Literal(diff)),
        }
    }
    Ok(attributes)
}

/// `key=argument$`, or `None` for an attribute of the style grammar.
fn with_argument(item: &str) -> Result<Option<Attribute<'_>>, String> {
    let (name, value) = item.split_once('=').unwrap_or((item, ""));
    let (name, argument) = (name.trim(), value.trim().strip_suffix('$'));
    let key = match (name, argument) {
        ("style" | "link", None) => {
            return Err(format!("`{name}` takes an argument, as in `{name}=name$` or `{name}=1$`"));
        }
        (_, None) => return Ok(None),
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
    match cursor.reference()? {
        reference if reference != Reference::Next && cursor.0.is_empty() => {
            Ok(Some(Attribute::Argument(key, reference)))
        }
        _ => Err(format!("expected the name or number of an argument before `$` in `{item}`")),
    }
}

/// Whether `list` is made of nothing but what attributes are made of.
pub(super) fn has_shape_of_list(list: &str) -> bool {
    !list.trim().is_empty() && list.chars().all(|c| c.is_alphanumeric() || "_=#$, ".contains(c))
}

/// Whether `list`, though it may not parse, reads like an attempt at attributes.
pub(super) fn seems_meant(list: &str) -> bool {
    list.split(',').map(str::trim).filter(|item| item.starts_with(char::is_lowercase)).any(|item| {
        item.contains('=')
            || matches!(item, "fg" | "bg" | "ul")
            || item.parse::<Color>().is_ok()
            || item.parse::<StyleDiff>().map_or_else(|error| error.suggestion().is_some(), |_| true)
    })
}
