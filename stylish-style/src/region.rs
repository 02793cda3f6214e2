//! The tags of regions, `{(attributes)}` and `{/}`, as format strings and markup both have them.

/// How deep regions can nest. In a format string each level is one of recursion in the compiler.
pub const MAX_DEPTH: usize = 32;

/// What a brace starts.
#[derive(Clone, Copy, Debug)]
pub enum Tag<'a> {
    /// Text, such as the one brace that two stand for.
    Text(&'a str),
    /// The start of a region, with its list of attributes.
    Open(&'a str),
    /// The end of the innermost region.
    Close,
    /// Anything else in braces, such as a placeholder.
    Other,
}

/// Why a brace starts no tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadTag {
    /// A `}` on its own.
    StrayBrace,
    /// A `{` with no `}` after it.
    NeverClosed,
    /// Something after the `/`.
    TextAfterSlash,
    /// Something after the `)`.
    TextAfterList,
    /// A `(` with no `)`.
    MissingParenthesis,
}

/// Reads what the brace at the start of `text` starts. Also returns the text that this takes up.
pub fn read_tag(text: &str) -> (Result<Tag<'_>, BadTag>, &str) {
    if text.starts_with("{{") || text.starts_with("}}") {
        return (Ok(Tag::Text(&text[..1])), &text[..2]);
    }
    let source = match text.find('}') {
        None => return (Err(BadTag::NeverClosed), text),
        Some(0) => return (Err(BadTag::StrayBrace), &text[..1]),
        Some(end) => &text[..=end],
    };
    let tag = match source[1..source.len() - 1].trim() {
        "/" => Ok(Tag::Close),
        inside if inside.starts_with('/') => Err(BadTag::TextAfterSlash),
        inside => match inside.strip_prefix('(').map(|list| list.split_once(')')) {
            None => Ok(Tag::Other),
            Some(Some((list, ""))) => Ok(Tag::Open(list)),
            Some(Some(_)) => Err(BadTag::TextAfterList),
            Some(None) => Err(BadTag::MissingParenthesis),
        },
    };
    (tag, source)
}
